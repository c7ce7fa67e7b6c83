#include "gi/sparse/sparse_graph.hpp"

#include <utility>

namespace codequiv::gi {

SparseGraph::SparseGraph(const Adjacency& adjacency, std::span<const Colour> colours)
    : adjacency_(adjacency),
      colours_(colours),
      keys_(adjacency.order()),
      touched_(adjacency.order() + 1) {}

void SparseGraph::colour(Refinement& refinement) {
  refinement.split_all(std::vector<Refinement::Key>(colours_.begin(), colours_.end()));
}

void SparseGraph::refine(Refinement& refinement) {
  while (const auto cell = refinement.next_splitter()) {
    const VertexSpan splitter = refinement.partition().members(*cell);
    if (splitter.size() == 1 && adjacency_.links.empty()) {
      refinement.budget().spend(4 + adjacency_.degree(splitter[0]));
      refinement.split_off(adjacency_.of(splitter[0]));
      continue;
    }
    const VertexSpan touched = touch_neighbours(splitter, refinement.budget());
    refinement.split_some(touched, keys_);
    for (const Vertex v : touched) keys_[v] = 0;
  }
}

/// The low half of a key counts links, so that no sum of hashes makes it zero again.
VertexSpan SparseGraph::touch_neighbours(VertexSpan splitter, Budget& budget) {
  Refinement::Key* const keys = keys_.data();
  Vertex* end = touched_.data();
  const auto touch = [&](Vertex v, Refinement::Key term) {
    *end = v;
    end += keys[v] == 0 ? 1 : 0;
    keys[v] += term;
  };
  std::uint64_t work = 4;
  for (const Vertex u : splitter) {
    work += adjacency_.degree(u);
    if (adjacency_.links.empty()) {
      for (const Vertex v : adjacency_.of(u)) touch(v, 1);
    } else {
      adjacency_.for_each(u, [&](Vertex v, Link link) { touch(v, mix(link) << 32 | 1); });
    }
  }
  budget.spend(work);
  return {touched_.data(), end};
}

/// The cells to which this one is joined, but not completely: those that branching on it splits at
/// once. The partition is equitable, so any one member tells.
Vertex SparseGraph::joins(const Partition& partition, Cell cell) {
  const VertexSpan neighbours = adjacency_.of(partition.members(cell)[0]);
  for (const Vertex v : neighbours) ++keys_[partition.cell_of(v)];
  Vertex count = 0;
  for (const Vertex v : neighbours) {
    const Cell other = partition.cell_of(v);
    const auto joined = std::exchange(keys_[other], 0);
    count += joined != 0 && joined < partition.size(other) ? 1U : 0U;
  }
  return count;
}

Cell SparseGraph::target_cell(const Partition& partition) {
  Cell best = 0;
  std::pair<Vertex, Vertex> best_score{0, 0};
  partition.for_each_open_cell([&](Cell cell) {
    const Vertex size = partition.size(cell);
    if (std::pair(adjacency_.degree(partition.members(cell)[0]), size) <= best_score) return;
    const std::pair score(joins(partition, cell), size);
    if (score <= best_score) return;
    best = cell;
    best_score = score;
  });
  return best;
}

bool SparseGraph::keeps_arcs_at(Vertex v, const SparseGraph& other, VertexSpan map) {
  if (other.colours_[v] != colours_[map[v]] ||
      other.adjacency_.degree(v) != adjacency_.degree(map[v]))
    return false;
  adjacency_.for_each(map[v], [&](Vertex u, Link link) { keys_[u] = link; });
  bool kept = true;
  other.adjacency_.for_each(v, [&](Vertex u, Link link) { kept &= keys_[map[u]] == link; });
  for (const Vertex u : adjacency_.of(map[v])) keys_[u] = 0;
  return kept;
}

bool SparseGraph::maps_onto(const Structure& other, VertexSpan map, Budget& budget) {
  const auto& target = dynamic_cast<const SparseGraph&>(other);
  for (Vertex v = 0; v < order(); ++v) {
    // A link is in the lists of both its ends, so an automorphism need only be checked where it
    // moves.
    if (&target == this && map[v] == v) continue;
    budget.spend(1 + adjacency_.degree(v));
    if (!keeps_arcs_at(v, target, map)) return false;
  }
  return true;
}

std::strong_ordering SparseGraph::compare(VertexSpan a, VertexSpan b, Budget& budget) {
  for (Vertex j = 0; j < order(); ++j) {
    if (colours_[a[j]] != colours_[b[j]]) return colours_[a[j]] <=> colours_[b[j]];
  }
  budget.spend(2 * (order() + adjacency_.neighbours.size()));
  return gi::compare(induced(adjacency_, a), induced(adjacency_, b));
}

}  // namespace codequiv::gi
