// The ways in which a dense algorithm can be run, all of which must agree.
#pragma once

#include <string>
#include <vector>

#include "field/runtime/context.hpp"

namespace testing_support {

/// Those that this CPU runs.
std::vector<codequiv::Backend> available_backends();

struct Setting {
  std::string name;
  codequiv::detail::Context context;
};

/// Each available back end, as tuned, and again with cutoffs so small that tiny
/// matrices take every recursive and parallel branch.
std::vector<Setting> settings_for(const codequiv::Field& field);

}  // namespace testing_support
