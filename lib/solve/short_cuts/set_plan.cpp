#include "lib/solve/short_cuts/set_plan.hpp"

#include <cmath>

#include "lib/code/scalar_free_product.hpp"
#include "lib/invariants/words/support_walk.hpp"

namespace codequiv::detail {
namespace {

double log_binomial(std::size_t n, std::size_t k) {
  double sum = 0;
  for (std::size_t j = 0; j < k; ++j)
    sum += std::log(static_cast<double>(n - j) / static_cast<double>(j + 1));
  return sum;
}

/// The product lies in the hyperplane of sum zero. Both it and what it leaves of that must be large
/// enough to have about as many columns as there are coordinates.
bool tells_apart(double q, std::size_t dimension, std::size_t length) {
  return dimension > 0 && dimension + 2 <= length &&
         std::pow(q, std::min(dimension, length - 1 - dimension)) >= static_cast<double>(length);
}

std::optional<SetPlan> plan_supports(std::uint64_t order, std::size_t n, std::size_t k,
                                     std::size_t weight, SetPlan::Source source) {
  if (order > SupportWalk::largest_order || n - k > SupportWalk::most_checks || weight >= k ||
      weight > n - k)
    return std::nullopt;
  const auto q = static_cast<double>(order);
  // The word is a dependency among the dual's columns, which so loses one dimension less.
  const std::size_t dimension = (k - weight) * (n - k - weight + 1);
  if (!tells_apart(q, dimension, n - weight)) return std::nullopt;
  const double words =
      std::exp(log_binomial(n, weight) + static_cast<double>(weight - 1) * std::log(q - 1) -
               static_cast<double>(n - k) * std::log(q));
  if (words < 8) return std::nullopt;  // there might be none
  const double yield = SupportWalk::step_yield(q, n, k, weight);
  const double step = SupportWalk::step_cost(n, k) + yield * ScalarFreeProduct::cost(n, dimension);
  return SetPlan{source, weight, 2 * std::sqrt(words) / yield * step, step};
}

std::optional<SetPlan> plan_any(std::uint64_t order, std::size_t n, std::size_t k,
                                std::size_t size) {
  const std::size_t dimension = (k - size) * (n - k - size);
  if (!tells_apart(static_cast<double>(order), dimension, n - size)) return std::nullopt;
  const double step = ScalarFreeProduct::cost(n, dimension);
  return SetPlan{SetPlan::Source::any, size, 2 * std::exp(log_binomial(n, size) / 2) * step, step};
}

}  // namespace

std::optional<SetPlan> plan_sets(std::uint64_t order, std::size_t length, std::size_t dimension) {
  std::optional<SetPlan> best;
  const auto consider = [&](const std::optional<SetPlan>& plan) {
    if (plan && std::isfinite(plan->cost) && (!best || plan->cost < best->cost)) best = plan;
  };
  const std::size_t checks = length - dimension;
  for (std::size_t size = 1; size <= std::min(dimension, checks); ++size) {
    consider(plan_any(order, length, dimension, size));
    if (size < 2) continue;
    consider(plan_supports(order, length, dimension, size, SetPlan::Source::words));
    consider(plan_supports(order, length, checks, size, SetPlan::Source::checks));
  }
  return best;
}

}  // namespace codequiv::detail
