// Codes with a given hull, for tests and benchmarks alike.
#pragma once

#include <codequiv/codequiv.hpp>

namespace testing_support {

/// A dense basis of a random code of this dimension whose hull is exactly the self-orthogonal
/// `hull`. Such a code must exist.
codequiv::Matrix code_around(const codequiv::Code& hull, std::size_t dimension, std::uint64_t seed);

/// The span of the all-ones word.
codequiv::Code all_ones(const codequiv::Field& field, std::size_t length);

}  // namespace testing_support
