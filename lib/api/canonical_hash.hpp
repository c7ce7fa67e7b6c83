#pragma once

#include <codequiv/matrix.hpp>

#include "field/runtime/monitor.hpp"

namespace codequiv::detail {

/// A canonical form's hash after its prefix, as docs/classification.md defines it. It never
/// changes.
std::string digest_of(const std::vector<Matrix>& matrices, std::string_view group,
                      Monitor& monitor);

}  // namespace codequiv::detail
