#include "lib/solve/search/code_structure.hpp"

#include <numeric>
#include <utility>

namespace codequiv::detail {

void CodeStructure::colour(gi::Refinement& refinement) {
  at_root_ = true;
  refinement.resume(root_.partition());
  refinement.budget().spend(root_.work());  // probes may waste a share of all the work
  refinement.trace().note(root_.trace().first);
}

/// The search backtracks without a word, but the partition tells how far.
const Root::States& CodeStructure::return_to(gi::Vertex cell_count) {
  while (!path_.empty() && path_.back().cell_count > cell_count) path_.pop_back();
  return path_.empty() ? root_.states() : path_.back().states;
}

void CodeStructure::refine(gi::Refinement& refinement) {
  if (std::exchange(at_root_, false)) return;
  refinement.budget().spend(500 + order());
  if (refinement.budget().spent() > allowance_) throw Exhausted{};
  Root::States states = return_to(refinement.partition().cell_count() - 1);
  root_.refine_child(states, refinement);
  if (!refinement.is_over())
    path_.push_back({refinement.partition().cell_count(), std::move(states)});
}

gi::Cell CodeStructure::target_cell(const gi::Partition& partition) {
  const auto cell = root_.wanted_cell(return_to(partition.cell_count()), partition);
  return cell ? *cell : Structure::target_cell(partition);
}

std::size_t CodeStructure::entries() const {
  std::size_t count = 0;
  for (const Code& code : codes().codes) count += code.length() * code.dimension();
  return count;
}

bool CodeStructure::maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) {
  budget.spend(entries() / 2 + 1000);
  if (!carries_onto(*facts_.context, codes(), dynamic_cast<const CodeStructure&>(other).codes(),
                    Indices(map.begin(), map.end())))
    return false;
  if (!sampled_ || &other != this) return true;
  gi::Permutation identity(order());
  std::iota(identity.begin(), identity.end(), 0);
  return facts_.words.relabelled(map) == facts_.words.relabelled(identity);
}

std::strong_ordering CodeStructure::compare(gi::VertexSpan a, gi::VertexSpan b,
                                            gi::Budget& budget) {
  budget.spend(2 * entries());
  const auto by_codes =
      Relabelled(*facts_.context, codes(), Indices(a.begin(), a.end()))
          .compare(Relabelled(*facts_.context, codes(), Indices(b.begin(), b.end())));
  return sampled_ && std::is_eq(by_codes)
             ? facts_.words.relabelled(a) <=> facts_.words.relabelled(b)
             : by_codes;
}

gi::Hash CodeStructure::fingerprint(gi::VertexSpan labelling, gi::Budget& budget) {
  budget.spend(entries() / 2 + 1000);
  const Relabelled relabelled(*facts_.context, codes(),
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
