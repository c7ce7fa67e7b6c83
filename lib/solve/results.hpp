#pragma once

#include <codequiv/equivalence.hpp>

#include "field/dense/copy.hpp"

namespace codequiv::detail {

inline EquivalenceResult equivalent(std::string method, Indices permutation) {
  return {Verdict::equivalent, Map{std::move(permutation)}, std::move(method)};
}

inline EquivalenceResult inequivalent(std::string method, std::string reason) {
  return {Verdict::inequivalent, std::nullopt, std::move(method), std::move(reason)};
}

inline EquivalenceResult undecided(std::string reason) {
  return {Verdict::undecided, std::nullopt, "none", std::move(reason)};
}

/// A spent budget is a verdict.
template <class Decide>
EquivalenceResult or_undecided(Decide decide) {
  try {
    return decide();
  } catch (const Stopped& stop) {
    return undecided(stop.what());
  } catch (const std::bad_alloc&) {
    return undecided("memory ran out");
  }
}

inline std::string difference(const std::string& what, std::size_t a, std::size_t b) {
  return "the " + what + " differ: " + std::to_string(a) + " and " + std::to_string(b);
}

}  // namespace codequiv::detail
