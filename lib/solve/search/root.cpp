#include "lib/solve/search/root.hpp"

namespace codequiv::detail {

template <class Act>
void Root::noted(const Splitter& splitter, const gi::Refinement& refinement, Act act) {
  if (!facts_.context->monitor->has_log()) return act();
  Ledger::Entry& entry = ledger_[splitter.name()];
  const Stopwatch stopwatch(*facts_.context->monitor, entry.time);
  const gi::Vertex before = refinement.partition().cell_count();
  act();
  entry.count += refinement.partition().cell_count() - before;
}

Root::Root(const Facts& facts, std::span<const MakeSplitter> splitters,
           gi::Budget::Checkpoint checkpoint, Ledger& ledger)
    : facts_(facts),
      ledger_(ledger),
      states_(splitters.size()),
      refinement_(static_cast<gi::Vertex>(facts.length()), std::move(checkpoint)) {
  const Indices& colours = facts.codes->colours;
  refinement_.split_all(std::vector<gi::Refinement::Key>(colours.begin(), colours.end()));
  for (std::size_t i = 0; i < splitters.size() && !refinement_.is_over(); ++i) {
    Splitter& splitter = *splitters_.emplace_back(splitters[i](facts));
    noted(splitter, refinement_, [&] { states_[i] = splitter.root(refinement_); });
  }
  refine();
}

void Root::show_to(std::span<const MakeSplitter> late) {
  for (const MakeSplitter& make : late) {
    const gi::Vertex before = partition().cell_count();
    const auto splitter = make(facts_);
    noted(*splitter, refinement_, [&] { splitter->root(refinement_); });
    if (partition().cell_count() > before) refine();
  }
}

void Root::refine_child(States& states, gi::Refinement& refinement) {
  for (std::size_t i = 0; i < splitters_.size(); ++i)
    noted(*splitters_[i], refinement, [&] { splitters_[i]->enter(states[i], refinement); });
  settle(states, refinement);
}

void Root::settle(States& states, gi::Refinement& refinement) {
  for (std::size_t i = 0; i < splitters_.size() && !refinement.is_over();) {
    Splitter& splitter = *splitters_[i];
    noted(splitter, refinement, [&] { i = splitter.split(states[i], refinement) ? 0 : i + 1; });
  }
}

std::optional<gi::Cell> Root::wanted_cell(const States& states,
                                          const gi::Partition& partition) const {
  for (std::size_t i = 0; i < splitters_.size(); ++i) {
    if (const auto cell = splitters_[i]->wanted_cell(states[i], partition)) return cell;
  }
  return std::nullopt;
}

}  // namespace codequiv::detail
