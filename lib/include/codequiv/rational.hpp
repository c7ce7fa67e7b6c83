// Codes over the rationals, decided exactly through large primes. Their hulls are always trivial.
#pragma once

#include <codequiv/canonical.hpp>

namespace codequiv {

namespace detail {
class Modular;
}

/// The rows that span a code over Q, as they are written. They may be dependent.
class RationalMatrix {
 public:
  explicit RationalMatrix(std::size_t columns = 0) : columns_(columns) {}

  /// Each entry is an integer, a fraction or a decimal of any size: "-7", "22/7", "0.125". Throws
  /// std::invalid_argument, which names the entry, for anything else or for a row of another
  /// length.
  void add_row(const std::vector<std::string_view>& entries);

  std::size_t rows() const { return row_bits_.size(); }
  std::size_t columns() const { return columns_; }

 private:
  friend class detail::Modular;

  struct Fraction {
    bool negative;
    std::string numerator;  // decimal digits
    std::string denominator;
  };

  /// The matrix over a prime field, unless the prime divides a denominator.
  std::optional<Matrix> modulo(const Field& prime_field) const;

  std::size_t columns_;
  std::vector<Fraction> entries_;
  /// For each row, a bound on log2 of its Euclidean norm once its denominators are cleared.
  std::vector<double> row_bits_;
};

/// These are as for a Code, and as exact.
std::size_t dimension(const RationalMatrix& rows, const Options& options = {});
EquivalenceResult decide_equivalence(const RationalMatrix& a, const RationalMatrix& b,
                                     const Options& options = {});
bool verify_map(const RationalMatrix& a, const RationalMatrix& b, const Map& map,
                const Options& options = {});
AutomorphismGroup automorphism_group(const RationalMatrix& rows, const Options& options = {});

}  // namespace codequiv
