#include "gi/search/cursor.hpp"

namespace codequiv::gi {

Permutation map_between(VertexSpan from, VertexSpan onto) {
  Permutation map(from.size());
  for (std::size_t i = 0; i < from.size(); ++i) map[onto[i]] = from[i];
  return map;
}

Cursor::Cursor(Structure& structure, Budget::Checkpoint checkpoint, Trace::Values& root_trace)
    : structure_(structure), refinement_(structure.order(), std::move(checkpoint)) {
  budget().spend(structure.order());
  refinement_.trace().start(&root_trace);
  refinement_.trace().note(structure.order());
  structure_.colour(refinement_);
  refine();
}

Trace::Standing Cursor::descend(Vertex v, Trace::Values* best) {
  path_.push_back(v);
  cell_counts_.push_back(partition().cell_count());
  budget().spend(16);
  refinement_.trace().start(best);
  refinement_.individualise(v);
  return refine();
}

Trace::Standing Cursor::refine() {
  structure_.refine(refinement_);
  Trace& trace = refinement_.trace();
  trace.record(partition().cell_count());
  // The last value is exact, so that no collision puts leaves and inner nodes on one level.
  const auto standing = trace.finish(partition().cell_count());
  hashes_.push_back(combine(hashes_.empty() ? 0 : hash(), trace.hash()));
  return standing;
}

void Cursor::retreat_to(std::size_t depth) {
  if (depth >= path_.size()) return;
  refinement_.backtrack(cell_counts_[depth]);
  path_.resize(depth);
  cell_counts_.resize(depth);
  hashes_.resize(depth + 1);
}

}  // namespace codequiv::gi
