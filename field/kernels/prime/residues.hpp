// Arithmetic modulo p without division or branches, so that loops over it vectorise.
#pragma once

#include <algorithm>
#include <type_traits>

#include "field/arithmetic/integers.hpp"

namespace codequiv::detail {

/// Twice as wide.
template <class U>
using Doubled = std::conditional_t<
    sizeof(U) == 1, std::uint16_t,
    std::conditional_t<sizeof(U) == 2, std::uint32_t,
                       std::conditional_t<sizeof(U) == 4, std::uint64_t, Uint128>>>;

/// Holds 2p for every p whose residues are of type Entry, given that p < 2^63.
template <class Entry>
using Roomy = std::conditional_t<sizeof(Entry) == 8, Entry, Doubled<Entry>>;

template <class U>
U subtract_residues(U a, U b, U p) {
  return static_cast<U>(a - b + (a < b ? p : U{0}));
}

template <class U>
U add_residues(U a, U b, U p) {
  return subtract_residues(a, static_cast<U>(p - b), p);
}

/// Shoup's multiplication by a fixed residue f, in an unsigned type of w bits that holds 2p.
///
/// With f' = floor(f 2^w / p), the estimate floor(x f' / 2^w) of floor(x f / p) is short by at most
/// one, for every x. So the remainder is below 2p, and its low w bits are all of it.
template <class U>
class Multiplier {
 public:
  Multiplier(std::uint64_t factor, std::uint64_t p)
      : factor_(static_cast<U>(factor)),
        scaled_(static_cast<U>((Doubled<U>{factor_} << bits) / static_cast<U>(p))),
        p_(static_cast<U>(p)) {}

  /// x f modulo p.
  U operator()(U x) const {
    const U rest = remainder(x, estimate(x));
    return std::min(rest, static_cast<U>(rest - p_));
  }

  /// floor(x f / p).
  U quotient(U x) const {
    const U short_by_one = estimate(x);
    return static_cast<U>(short_by_one + (remainder(x, short_by_one) >= p_ ? 1 : 0));
  }

 private:
  static constexpr unsigned bits = 8 * sizeof(U);
  using Unsigned = std::common_type_t<U, unsigned>;  // which no promotion makes signed

  U estimate(U x) const { return static_cast<U>(Doubled<U>{x} * scaled_ >> bits); }
  U remainder(U x, U quotient) const {
    return static_cast<U>(Unsigned{x} * factor_ - Unsigned{quotient} * p_);
  }

  U factor_;
  U scaled_;
  U p_;
};

}  // namespace codequiv::detail
