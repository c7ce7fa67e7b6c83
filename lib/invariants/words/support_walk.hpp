#pragma once

#include <functional>

#include "field/runtime/context.hpp"
#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

/// Draws the supports of random light words over a larger field: those that take two rows of a
/// systematic basis, which moves on by one pivot a step. They are no invariant of the code.
class SupportWalk {
 public:
  static constexpr std::uint64_t largest_order = 1 << 16;
  static constexpr std::size_t most_checks = 255;

  /// For words of at most this weight, which is from 2 to n - k. The field's order and n - k are
  /// within the limits above, and k >= 2.
  SupportWalk(const Context& context, const SystematicForm& form, std::size_t weight);

  /// Calls visit(support), ascending and once for each. The seed alone decides which they are.
  void run(const Context& context, std::uint64_t seed, std::size_t steps,
           const std::function<void(IndexSpan)>& visit) const;

  /// For a random code: the cycles of a step, and how many new words it shows.
  static double step_cost(std::size_t n, std::size_t k);
  static double step_yield(double q, std::size_t n, std::size_t k, std::size_t weight);

 private:
  Matrix basis_;
  std::size_t zeros_;  // that such a word has outside the information set
  std::vector<std::uint16_t> logarithm_;
};

}  // namespace codequiv::detail
