#include "lib/words/sampled_words.hpp"

#include "gi/partition/hash.hpp"
#include "lib/words/walks.hpp"

namespace codequiv::detail {

SampledWords::SampledWords(const Context& context, const Code& code)
    : basis_(basis_of(context, SystematicForm::of(code))),
      pool_(*context.monitor, code.length() - code.dimension() + 1, 1 << 12) {
  const BlockShape shape{code.field().order(), code.length(), code.dimension(), code.dimension()};
  // A higher level finds fewer light words for its cost, so it only has to outweigh the
  // elimination.
  trial_cost_ = cost_of_block(shape);
  for (std::size_t level = 1; level <= shape.rank; ++level) {
    const Count multiples = cost_of_multiples(shape, level);
    const Count cost = std::min(multiples, cost_of_hyperplanes(shape, level));
    if (level > 2 && cost > cost_of_block(shape) * 8) break;
    by_hyperplanes_.push_back(cost < multiples);
    trial_cost_ = trial_cost_ + cost;
  }
}

void SampledWords::sample(const Context& context, Count effort) {
  const std::uint64_t end = effort.value() / trial_cost_.value();
  if (end <= trials_) return;
  pool_.widen(std::min<std::size_t>(effort.value() / 1024, 1 << 23));
  const Count cost = trial_cost_ * (end - trials_);
  context.monitor->begin("sampling", cost.real());
  // The products within a trial would count their own work.
  Monitor unheeded;
  Context alone = context.shared_among(context.threads);
  alone.monitor = trial_cost_ < 1 << 26 ? &unheeded : context.monitor;
  share_walk(context, cost, [&](Share& share) {
    for (std::uint64_t trial = trials_; trial < end; ++trial) {
      if (!share.takes_step()) continue;
      try_one(alone, trial);
      share.spend(trial_cost_.value());
    }
  });
  trials_ = end;
}

void SampledWords::try_one(const Context& context, std::uint64_t seed) {
  Indices order = index_range(0, basis_.columns());
  for (std::size_t j = 1; j < order.size(); ++j)
    std::swap(order[j], order[gi::mix(gi::combine(gi::mix(seed), j)) % (j + 1)]);
  const Block block(context, view(basis_), order, order.size());
  for (std::size_t level = 1; const bool by_hyperplanes : by_hyperplanes_)
    (by_hyperplanes ? enumerate_hyperplanes : enumerate_multiples)(context, block, level++, pool_);
}

}  // namespace codequiv::detail
