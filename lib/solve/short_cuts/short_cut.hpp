// The interface for methods that can only find a map, and the list of those that there are.
#pragma once

#include <array>

#include "lib/base/ledger.hpp"
#include "lib/maps/map_group.hpp"

namespace codequiv::detail {

class CodeSearch;
class ImagePair;

/// A pair of codes, as far as its decision has come. What is not there at that moment is null.
struct Pair {
  const Context& context;
  const MapGroup& group;
  /// Equally many on both sides, and all of one length.
  std::array<std::span<const Presentation>, 2> given = {};
  /// Refined in step, until the images stalled.
  ImagePair* images = nullptr;
  /// On both sides, and not settled.
  CodeSearch* search = nullptr;
};

/// It may rest on samples and guesses, since it has no way to say "inequivalent".
struct ShortCut {
  std::string_view name;  ///< As EquivalenceResult::method gives it.
  /// A map that it has checked exactly. It has scalars only if it comes from the given rows.
  std::function<std::optional<Map>(const Pair&)> find_map;
  /// For people: what it has tried, after a comma, or nothing.
  std::function<std::string()> account = [] { return std::string(); };

  /// For one that remembers its earlier tries, in a class with those two functions.
  template <class Tries>
  static ShortCut with_memory(std::string_view name) {
    const auto own = std::make_shared<Tries>();
    return {name, std::bind_front(&Tries::find_map, own), std::bind_front(&Tries::account, own)};
  }
};

struct FoundMap {
  Map map;
  std::string_view name;
};
/// Tries each in turn, and tells the monitor's log.
inline std::optional<FoundMap> try_short_cuts(std::span<const ShortCut> list, const Pair& pair) {
  Monitor& monitor = *pair.context.monitor;
  for (const auto& short_cut : list) {
    Seconds time{};
    auto map = (Stopwatch(monitor, time), short_cut.find_map(pair));
    if (monitor.has_log() && (map || time >= Seconds(0.0005)))
      monitor.log("short cut by " + std::string(short_cut.name) + ": " +
                  (map ? "a map" : "no map") + " in " + seconds_text(time));
    if (map) return FoundMap{std::move(*map), short_cut.name};
  }
  return std::nullopt;
}

/// An isomorphism of the graphs that join the given rows to their columns.
ShortCut given_rows();
/// Rows of the two projectors that look alike, where the hull is trivial.
ShortCut guessed_rows();
/// Coordinates of one cell, where that is likely to be an orbit.
ShortCut guessed_coordinates();
/// A light word of each code with the same scalar-free product, under monomial maps.
ShortCut one_word();
/// Light words from random information sets.
ShortCut samples();

}  // namespace codequiv::detail
