// A generator is dropped only if it sifts through a chain for those that were kept, or if that
// chain has the whole order. So the rest generate the group, whatever the luck. If the chain is
// exact, each that is kept at least doubles the group so far.
#include "gi/group/few_generators.hpp"

#include <cmath>

#include "gi/group/growing_chain.hpp"

namespace codequiv::gi {
namespace {

constexpr std::size_t handful = 4;
constexpr double cheap_work = 1 << 27;

/// The chain is taken to be exact once so many random elements in a row have sifted through it.
Generators independent_ones(const Generators& group, const PrimePowers& order, unsigned patience,
                            Budget& budget) {
  GrowingChain chain(static_cast<Vertex>(group[0]->image.size()), 0, order);
  Generators kept;
  for (const auto& generator : group) {
    if (chain.is_complete() || !chain.add(generator->image, budget)) continue;
    kept.push_back(generator);
    if (patience == 0) continue;
    RandomElements random(kept);
    for (unsigned idle = 0; idle < patience && !chain.is_complete();)
      idle = chain.add(random.next(), budget) ? 0 : idle + 1;
  }
  return kept;
}

}  // namespace

Generators few_generators(const Generators& group, std::span<const std::uint64_t> order_factors,
                          Budget& budget) {
  if (group.empty()) return {};
  double log_order = 1e-9;  // so that rounding cannot take a power of two below its exponent
  for (const std::uint64_t factor : order_factors) log_order += std::log2(factor);
  const auto is_few = [&](const Generators& some) {
    return static_cast<double>(some.size()) <= log_order;
  };
  const auto base = static_cast<double>(order_factors.size());
  const bool is_cheap =
      8 * log_order * base * static_cast<double>(group[0]->image.size()) <= cheap_work;
  if (is_few(group) && (group.size() <= handful || !is_cheap)) return group;
  for (unsigned patience = is_cheap ? 6 : 0;; patience = 2 * patience + 2) {
    Generators kept = independent_ones(group, factored_product(order_factors), patience, budget);
    if (is_few(kept)) return kept;
  }
}

}  // namespace codequiv::gi
