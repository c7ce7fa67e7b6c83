// A non-zero minor is at most the product of its rows' norms (Hadamard), so only so many large
// primes can divide it. Everything here counts primes against that bound.
#include <algorithm>
#include <numeric>

#include <codequiv/rational.hpp>

#include "field/arithmetic/integers.hpp"
#include "lib/base/call.hpp"
#include "lib/solve/results.hpp"

namespace codequiv {
namespace {

constexpr double prime_bits = 60;  // every prime used is above 2^60

/// log2 of a bound on the minors of up to this order, among rows with these norms.
double minor_bits(std::vector<double> row_bits, std::size_t order) {
  std::ranges::sort(row_bits, std::greater{});
  row_bits.resize(std::min(order, row_bits.size()));
  return std::accumulate(row_bits.begin(), row_bits.end(), 1.0);
}

}  // namespace

/// The calls of one computation over Q, under one time limit.
class detail::Modular {
 public:
  explicit Modular(const Options& options) : deadline_(options) {
    if (options.group != Group::permutation)
      throw std::invalid_argument("over Q the only group is that of the permutations");
  }

  Options options() const { return deadline_.remaining(); }

  /// Both matrices modulo the next prime below `prime` that divides no denominator.
  static std::pair<Matrix, Matrix> next(std::uint64_t& prime, const RationalMatrix& a,
                                        const RationalMatrix& b) {
    for (;;) {
      if (!detail::is_prime(--prime)) continue;
      const Field field(prime);
      auto left = a.modulo(field);
      auto right = &a == &b ? left : b.modulo(field);
      if (left && right) return {std::move(*left), std::move(*right)};
    }
  }

  /// The greatest rank modulo primes, once too many have been seen to all divide a larger minor.
  std::size_t dimension(const RationalMatrix& rows) const {
    std::size_t rank = 0;
    std::uint64_t prime = first_bound;
    for (double bits = 0; rank < std::min(rows.rows(), rows.columns()) &&
                          bits <= minor_bits(rows.row_bits_, rank + 1);
         bits += prime_bits) {
      rank = std::max(rank, Code(next(prime, rows, rows).first, options()).dimension());
    }
    return rank;
  }

  /// The two codes modulo the next prime that keeps their dimension k.
  std::pair<Code, Code> next_codes(std::uint64_t& prime, const RationalMatrix& a,
                                   const RationalMatrix& b, std::size_t k) const {
    for (;;) {
      auto [left, right] = next(prime, a, b);
      std::pair codes{Code(std::move(left), options()), Code(std::move(right), options())};
      if (codes.first.dimension() == k && codes.second.dimension() == k) return codes;
    }
  }

  /// Whether a map holds over Q, given a test modulo p. A false map passes only where p divides one
  /// minor of the stacked rows. A true map fails only where it divides one of A or one of B.
  template <class Test>
  static bool holds(const RationalMatrix& a, const RationalMatrix& b, Test test) {
    std::vector<double> row_bits = a.row_bits_;
    row_bits.insert(row_bits.end(), b.row_bits_.begin(), b.row_bits_.end());
    const double bound = minor_bits(row_bits, std::min({a.rows(), b.rows(), a.columns()}) + 1);
    double passed = 0;
    double failed = 0;
    for (std::uint64_t prime = first_bound; passed <= bound && failed <= 2 * bound;) {
      auto [left, right] = next(prime, a, b);
      (test(std::move(left), std::move(right)) ? passed : failed) += prime_bits;
    }
    return passed > bound;
  }

  bool carries(const RationalMatrix& a, const RationalMatrix& b, const Map& map) const {
    return holds(a, b, [&](Matrix left, Matrix right) {
      return permute(Code(std::move(left), options()), map.permutation) ==
             Code(std::move(right), options());
    });
  }

  static constexpr std::uint64_t first_bound = std::uint64_t{1} << 61;

 private:
  detail::Deadline deadline_;
};

using detail::Modular;

namespace {

// An equivalence over Q is one modulo every prime that keeps the dimension, so "inequivalent" there
// is a proof. A map found there is a candidate, and only finitely many primes give a false one.
EquivalenceResult decide(const Modular& modular, const RationalMatrix& a, const RationalMatrix& b) {
  if (a.columns() != b.columns()) return detail::inequivalent("parameters", "the lengths differ");
  const std::size_t k = modular.dimension(a);
  if (k != modular.dimension(b)) return detail::inequivalent("parameters", "the dimensions differ");
  for (std::uint64_t prime = Modular::first_bound;;) {
    const auto [left, right] = modular.next_codes(prime, a, b, k);
    EquivalenceResult result = decide_equivalence(left, right, modular.options());
    if (result.verdict == Verdict::inequivalent)
      result.reason = "modulo " + std::to_string(prime) + ", " + result.reason;
    if (!result.map || modular.carries(a, b, *result.map)) return result;
  }
}

}  // namespace

std::size_t dimension(const RationalMatrix& rows, const Options& options) {
  return Modular(options).dimension(rows);
}

EquivalenceResult decide_equivalence(const RationalMatrix& a, const RationalMatrix& b,
                                     const Options& options) {
  return detail::or_undecided([&] { return decide(Modular(options), a, b); });
}

bool verify_map(const RationalMatrix& a, const RationalMatrix& b, const Map& map,
                const Options& options) {
  const Modular modular(options);
  return Modular::holds(a, b, [&](Matrix left, Matrix right) {
    return verify_map({std::move(left)}, {std::move(right)}, map, modular.options());
  });
}

// The group modulo p contains the true one, and equals it if its generators hold over Q.
AutomorphismGroup automorphism_group(const RationalMatrix& rows, const Options& options) {
  const Modular modular(options);
  const std::size_t k = modular.dimension(rows);
  for (std::uint64_t prime = Modular::first_bound;;) {
    AutomorphismGroup group =
        automorphism_group(modular.next_codes(prime, rows, rows, k).first, modular.options());
    if (std::ranges::all_of(group.generators,
                            [&](const Map& map) { return modular.carries(rows, rows, map); }))
      return group;
  }
}

}  // namespace codequiv
