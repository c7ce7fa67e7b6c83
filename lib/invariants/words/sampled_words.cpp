#include "lib/invariants/words/sampled_words.hpp"

#include <cmath>

#include "gi/partition/hash.hpp"
#include "lib/invariants/words/walks.hpp"

namespace codequiv::detail {

SampledWords::SampledWords(const Context& context, const Code& code)
    : basis_(basis_of(context, SystematicForm::of(code))),
      exchanges_(divide_up(std::min(code.dimension(), code.length() - code.dimension()), 3)),
      capacity_(std::max<std::size_t>(1 << 13, 4 * code.length())),
      pool_(*context.monitor, code.length() - code.dimension() + 1, 1 << 12) {
  const std::size_t k = code.dimension();
  const BlockShape shape{code.field().order(), code.length(), k, k};
  const auto cost_of = [&](std::size_t level) {
    return std::min(cost_of_multiples(shape, level), cost_of_hyperplanes(shape, level));
  };
  // A higher level finds fewer light words for its cost, and so do exchanges that outweigh the
  // level.
  const std::size_t exchange = k * (60 + view(basis_).words() / 2);
  while (level_ < k && (level_ < 2 || cost_of(level_ + 1) <= Count(exchange) * exchanges_ * 2))
    ++level_;
  exchanges_ = std::min(exchanges_, divide_up(cost_of(level_).value(), exchange) * 2);
  by_hyperplanes_ = cost_of(level_) < cost_of_multiples(shape, level_);
  const Count trial = Count(exchange) * exchanges_ + cost_of(level_);
  walk_length_ = 1 + (cost_of_block(shape) * 8).value() / trial.value();
  walk_cost_ = cost_of_block(shape) + trial * walk_length_;
}

void SampledWords::sample(const Context& context, Count effort) {
  const std::uint64_t end = effort.value() / walk_cost_.value();
  if (end <= walks_) return;
  // A pool that is large before its bound has come down fills with heavy words.
  capacity_ = std::min<std::size_t>({effort.value() / 512, 4 * capacity_, 1 << 23});
  pool_.widen(capacity_);
  const Count cost = walk_cost_ * (end - walks_);
  context.monitor->begin("sampling", cost.real());
  const Context alone = context.shared_among(context.threads);
  share_walk(context, cost, [&](Share& share) {
    for (std::uint64_t seed = walks_; seed < end; ++seed) {
      if (!share.takes_step()) continue;
      walk(alone, seed);
      share.spend(walk_cost_.value());
    }
  });
  walks_ = end;
}

void SampledWords::walk(const Context& context, std::uint64_t seed) {
  gi::Hash state = gi::mix(seed);
  const auto below = [&](std::size_t bound) { return gi::mix(++state) % bound; };
  Indices order = index_range(0, basis_.columns());
  for (std::size_t j = 1; j < order.size(); ++j) std::swap(order[j], order[below(j + 1)]);
  Block block(context, view(basis_), order, order.size());
  for (std::uint64_t trial = 0; trial < walk_length_; ++trial) {
    context.monitor->advance();
    (by_hyperplanes_ ? enumerate_hyperplanes : enumerate_multiples)(context, block, level_, pool_);
    // A sparse basis may offer few exchanges, and then the next walk starts afresh.
    for (std::size_t done = 0, tries = 0; done < exchanges_ && tries < 64 * exchanges_; ++tries) {
      const std::size_t row = below(block.rank());
      done += block.exchange(context, row, below(block.outside())) ? 1U : 0U;
    }
  }
}

double SampledWords::yield() const {
  const auto lightest = std::ranges::find_if(classes(), [](const auto& c) { return c.size() > 0; });
  if (lightest == classes().end()) return 0;
  // The hypergeometric chance that just `level` of its coordinates are in the information set.
  const auto n = static_cast<double>(basis_.columns());
  const auto k = static_cast<double>(basis_.rows());
  const auto level = static_cast<double>(level_);
  double chance = Count::binomial(lightest->weight, level_).real();
  const auto q = static_cast<double>(basis_.field().order());
  double expected = -(n - k) * std::log2(q);  // the logarithm of how many a random code has
  for (std::size_t j = 0; j < lightest->weight; ++j) {
    const auto placed = static_cast<double>(j);
    chance *= (j < level_ ? k - placed : n - k - (placed - level)) / (n - placed);
    expected += std::log2((n - placed) / (placed + 1) * (q - 1));
  }
  return (expected < -16 ? 256 : 1) * chance * static_cast<double>(walk_length_) /
         walk_cost_.real();
}

}  // namespace codequiv::detail
