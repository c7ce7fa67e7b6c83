#include "lib/solve/search/code_structure.hpp"

#include <numeric>
#include <utility>

namespace codequiv::detail {

CodeStructure::CodeStructure(const CodeStructure& other, const Findings& findings)
    : findings_(findings), ledgers_(other.ledgers_) {
  for (const auto& refiner : other.refiners_) refiners_.push_back(refiner->clone());
}

Count CodeStructure::node_cost() const {
  Count cost = Count(order()) * 100 + 20'000;
  for (const auto& refiner : refiners_) cost = cost + refiner->node_cost(findings_);
  return cost;
}

/// Lets the refiners take a step in their order, until one returns true, and keeps their ledgers.
template <class Step>
bool CodeStructure::until_true(gi::Refinement& refinement, Step step) {
  for (std::size_t i = 0; i < refiners_.size(); ++i) {
    const Stopwatch stopwatch(*findings_.context().monitor, ledgers_[i].splitting);
    const gi::Vertex before = refinement.partition().cell_count();
    const bool result = step(*refiners_[i]);
    ledgers_[i].cells += refinement.partition().cell_count() - before;
    if (result) return true;
  }
  return false;
}

void CodeStructure::colour(gi::Refinement& refinement) {
  at_root_ = true;
  refinement.split_all(
      std::vector<gi::Refinement::Key>(codes().colours.begin(), codes().colours.end()));
  until_true(refinement, [&](Refiner& refiner) {
    refiner.colour(findings_, refinement);
    return false;
  });
}

void CodeStructure::refine(gi::Refinement& refinement) {
  refinement.budget().spend(500 + order());
  if (refinement.budget().spent() > allowance_) throw Exhausted{};
  const bool root = std::exchange(at_root_, false);
  if (!root) {
    // The search backtracks without a word, but the partition tells how far.
    for (const auto& refiner : refiners_)
      refiner->return_to(refinement.partition().cell_count() - 1);
    until_true(refinement, [&](Refiner& refiner) {
      refiner.enter(refinement);
      return false;
    });
  }
  const auto split = [&](Refiner& refiner) {
    return !refinement.is_over() && refiner.split(refinement);
  };
  const auto deepen = [&](Refiner& refiner) { return refiner.deepen(refinement); };
  while (until_true(refinement, split) ||
         (root && !refinement.is_over() && until_true(refinement, deepen))) {
  }
  for (const auto& refiner : refiners_) {
    if (!refinement.is_over()) refiner->keep(refinement.partition());
  }
}

gi::Cell CodeStructure::target_cell(const gi::Partition& partition) {
  for (const auto& refiner : refiners_) {
    refiner->return_to(partition.cell_count());
    if (const auto cell = refiner->wanted_cell(partition)) return *cell;
  }
  return Structure::target_cell(partition);
}

std::size_t CodeStructure::entries() const {
  std::size_t count = 0;
  for (const Code& code : codes().codes) count += code.length() * code.dimension();
  return count;
}

bool CodeStructure::maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) {
  budget.spend(entries() / 2 + 1000);
  if (!carries_onto(findings_.context(), codes(), dynamic_cast<const CodeStructure&>(other).codes(),
                    Indices(map.begin(), map.end())))
    return false;
  if (!sampled_ || &other != this) return true;
  gi::Permutation identity(order());
  std::iota(identity.begin(), identity.end(), 0);
  return findings_.words.relabelled(map) == findings_.words.relabelled(identity);
}

std::strong_ordering CodeStructure::compare(gi::VertexSpan a, gi::VertexSpan b,
                                            gi::Budget& budget) {
  budget.spend(2 * entries());
  const auto by_codes =
      Relabelled(findings_.context(), codes(), Indices(a.begin(), a.end()))
          .compare(Relabelled(findings_.context(), codes(), Indices(b.begin(), b.end())));
  return sampled_ && std::is_eq(by_codes)
             ? findings_.words.relabelled(a) <=> findings_.words.relabelled(b)
             : by_codes;
}

gi::Hash CodeStructure::fingerprint(gi::VertexSpan labelling, gi::Budget& budget) {
  budget.spend(entries() / 2 + 1000);
  const Relabelled relabelled(findings_.context(), codes(),
                              Indices(labelling.begin(), labelling.end()));
  gi::Hash hash = 0;
  for (const Matrix& basis : relabelled.bases) {
    const ConstView rows = view(basis);
    for (std::size_t i = 0; i < rows.rows; ++i)
      hash = std::accumulate(rows.row(i), rows.row(i) + rows.words(), hash, gi::combine);
  }
  return hash;
}

}  // namespace codequiv::detail
