#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>

namespace codequiv::gi {

/// A number of things or of steps, which stops at 2^62. Canonical forms depend on comparisons of
/// these, so they must not round as floating point does.
class Count {
 public:
  // NOLINTNEXTLINE(google-explicit-constructor): it stands for an integer.
  constexpr Count(std::uint64_t value = 0) : value_(std::min(value, most)) {}

  constexpr std::uint64_t value() const { return value_; }
  constexpr double real() const { return static_cast<double>(value_); }

  friend constexpr Count operator+(Count a, Count b) { return a.value_ + b.value_; }
  friend constexpr Count operator*(Count a, Count b) {
    std::uint64_t product = 0;
    return __builtin_mul_overflow(a.value_, b.value_, &product) ? most : product;
  }
  friend constexpr bool operator==(Count a, Count b) { return a.value_ == b.value_; }
  friend constexpr std::strong_ordering operator<=>(Count a, Count b) {
    return a.value_ <=> b.value_;
  }

  static constexpr Count power(Count base, std::uint64_t exponent) {
    Count result = 1;
    for (std::uint64_t i = 0; i < std::min<std::uint64_t>(exponent, 62); ++i)
      result = result * base;
    return result;
  }

  /// It may stop early, within a factor n of the limit.
  static constexpr Count binomial(std::uint64_t n, std::uint64_t k) {
    if (k > n) return 0;
    Count result = 1;
    for (std::uint64_t i = 0; i < std::min(k, n - k); ++i) {
      result = result * (n - i);
      if (result == most) break;
      result = result.value_ / (i + 1);
    }
    return result;
  }

 private:
  static constexpr std::uint64_t most = std::uint64_t{1} << 62;

  std::uint64_t value_;
};

}  // namespace codequiv::gi
