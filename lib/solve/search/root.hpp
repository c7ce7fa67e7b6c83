#pragma once

#include "lib/base/ledger.hpp"
#include "lib/invariants/facts.hpp"

namespace codequiv::detail {

/// Some splitters, and the root of a search as they have refined it. Any number of searches may
/// start from it, one node at a time.
class Root {
 public:
  using States = std::vector<Splitter::State>;

  /// The facts and the ledger must outlive this.
  Root(const Facts& facts, std::span<const MakeSplitter> splitters,
       gi::Budget::Checkpoint checkpoint, Ledger& ledger);

  /// Goes on after the facts have grown.
  void refine() { settle(states_, refinement_); }
  /// Lets these look at the root once.
  void show_to(std::span<const MakeSplitter> late);

  const Facts& facts() const { return facts_; }
  const gi::Partition& partition() const { return refinement_.partition(); }
  const States& states() const { return states_; }
  /// Equal for equivalent codes.
  std::pair<gi::Hash, gi::Vertex> trace() {
    return {refinement_.trace().hash(), partition().cell_count()};
  }
  std::uint64_t work() { return refinement_.budget().spent(); }

  /// Refines a node, given the states of its parent.
  void refine_child(States& states, gi::Refinement& refinement);
  std::optional<gi::Cell> wanted_cell(const States& states, const gi::Partition& partition) const;

 private:
  template <class Act>
  void noted(const Splitter& splitter, const gi::Refinement& refinement, Act act);
  void settle(States& states, gi::Refinement& refinement);

  const Facts& facts_;
  Ledger& ledger_;
  std::vector<std::unique_ptr<Splitter>> splitters_;
  States states_;
  gi::Refinement refinement_;
};

}  // namespace codequiv::detail
