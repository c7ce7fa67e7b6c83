#pragma once

#include "lib/base/sampler.hpp"

namespace codequiv::detail {

/// Whether F^n has a self-orthogonal subspace of this dimension.
bool has_self_orthogonal_code(const Field& field, std::size_t length, std::size_t dimension);

/// A basis of a random one, which must exist: a fixed one under a random isometry.
Matrix random_self_orthogonal(const Context& context, Sampler& sampler, std::size_t length,
                              std::size_t dimension);

}  // namespace codequiv::detail
