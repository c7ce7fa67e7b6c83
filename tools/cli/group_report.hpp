#pragma once

#include <codequiv/gi/gi.hpp>

#include "cli/inputs.hpp"

namespace cli {

inline constexpr Option cycles_option{"--cycles", "",
                                      "in JSON, give generators by their cycles: far shorter"};

/// A permutation group on `degree` points, as the job's options want it printed. Any `maps` give
/// its generators' scalars.
std::string group_report(const Job& job, const std::string& noun, const Origin& origin,
                         const codequiv::gi::Group& group, codequiv::gi::Vertex degree,
                         std::span<const codequiv::Map> maps = {});

}  // namespace cli
