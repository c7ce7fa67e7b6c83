#pragma once

#include <codequiv/equivalence.hpp>

#include "cli/command.hpp"

namespace cli {

/// Adds the map's keys: those of its scalars only if it has any.
Json with_map(Json json, const codequiv::Map& map);
Json with_scalars(Json json, const codequiv::Map& map);

/// For people, who count from 1. The parts after the permutation each start with `separator`.
std::string map_words(const codequiv::Map& map, const std::string& separator);
std::string scalar_words(const codequiv::Map& map, const std::string& separator);

/// The verdict "equivalent". `meaning` tells people how to read the map.
Report map_report(std::string_view method, const std::string& meaning, const codequiv::Map& map);

}  // namespace cli
