#pragma once

#include <array>

#include "lib/maps/reductions/reduction.hpp"

namespace codequiv::detail {

inline EquivalenceResult equivalent(std::string method, Indices permutation) {
  return {Verdict::equivalent, Map{std::move(permutation)}, std::move(method)};
}

inline EquivalenceResult inequivalent(std::string method, std::string reason) {
  return {Verdict::inequivalent, std::nullopt, std::move(method), std::move(reason)};
}

/// The reductions of this kind differ, or only one side has any.
inline EquivalenceResult differing(Reduction::Kind kind) {
  constexpr std::array reasons{
      "their repeated columns differ", "their direct summands differ",
      "gates make one of them a CSS code or linear over GF(4), and the other no "
      "such code of those dimensions"};
  return inequivalent("parts", reasons.at(static_cast<std::size_t>(kind)));
}

/// A map of a wider group lists its scalars, even over GF(2).
inline void spell_out(Map& map, Group group) {
  if (group != Group::permutation) map.scalars.resize(map.permutation.size(), 1);
}

/// A spent budget is a verdict.
template <class Decide>
EquivalenceResult or_undecided(Decide decide) {
  try {
    return decide();
  } catch (const Stopped& stop) {
    return {Verdict::undecided, std::nullopt, "none", stop.what()};
  } catch (const std::bad_alloc&) {
    return {Verdict::undecided, std::nullopt, "none", "memory ran out"};
  }
}

inline std::string difference(const std::string& what, std::size_t a, std::size_t b) {
  return "the " + what + " differ: " + std::to_string(a) + " and " + std::to_string(b);
}

}  // namespace codequiv::detail
