#include "gi/dense/dense_graph.hpp"

#include <algorithm>
#include <numeric>

#include "gi/dense/strips.hpp"

namespace codequiv::gi {
namespace {

// Keeps the arcs out of a vertex apart from the arcs into it.
constexpr Hash outward_factor = 0x9fb21c651e98df25;

/// The sum of a row's entries and of their squares, modulo 2^32: an invariant that vectorises.
template <class Entry>
Refinement::Key moments(const std::uint64_t* row, std::size_t length) {
  std::uint32_t sum = 0;
  std::uint32_t squares = 0;
  for (std::size_t v = 0; v < length; ++v) {
    const auto entry = static_cast<std::uint32_t>(load<Entry>(row, v));
    sum += entry;
    squares += entry * entry;
  }
  return Refinement::Key{squares} << 32 | sum;
}

}  // namespace

DenseGraph::DenseGraph(WeightMatrix matrix, std::span<const Colour> colours,
                       CountKernel count_common)
    : matrix_(matrix), colours_(colours), count_common_(count_common), keys_(matrix.order) {}

void DenseGraph::colour(Refinement& refinement) {
  for (Vertex v = 0; v < order(); ++v) keys_[v] = static_cast<Refinement::Key>(colour_of(v));
  refinement.split_all(keys_);
  for (Vertex v = 0; v < order(); ++v) keys_[v] = matrix_.at(v, v);
  refinement.split_all(keys_);
  if (matrix_.width == 1) return;
  // With many weights this nearly always ends the refinement, at the speed of memory.
  list_open_vertices(refinement.partition());
  with_entry_type(matrix_.width, [&](auto entry) {
    for (const Vertex v : open_) {
      keys_[v] = moments<decltype(entry)>(matrix_.row(v), order());
      refinement.budget().spend(order());
    }
  });
  refinement.split_all(keys_);
}

void DenseGraph::refine(Refinement& refinement) {
  const Partition& partition = refinement.partition();
  while (const auto cell = refinement.next_splitter()) {
    const VertexSpan splitter = partition.members(*cell);
    list_open_vertices(partition);
    // Counting by words beats testing bit by bit once the splitter has a vertex for most words.
    const bool by_words = matrix_.width == 1 && splitter.size() > matrix_.row_words();
    if (!matrix_.symmetric || !by_words) add_arcs_from(splitter, refinement.budget());
    const Hash factor = matrix_.symmetric ? 1 : outward_factor;
    if (by_words) {
      count_arcs_to(splitter, factor, refinement.budget());
    } else if (!matrix_.symmetric) {
      add_arcs_to(splitter, factor, refinement.budget());
    }
    refinement.split_all(keys_);
  }
}

void DenseGraph::list_open_vertices(const Partition& partition) {
  open_.clear();
  partition.for_each_open_cell([&](Cell cell) {
    open_.insert(open_.end(), partition.members(cell).begin(), partition.members(cell).end());
  });
  for (const Vertex v : open_) keys_[v] = 0;
}

void DenseGraph::add_arcs_from(VertexSpan splitter, Budget& budget) {
  const WeightMatrix matrix = matrix_;  // a copy, which writes to the keys cannot alias
  for (const Vertex u : splitter) {
    if (matrix.width == 1) {
      for (const Vertex v : open_) keys_[v] += matrix.row(u)[v / 64] >> v % 64 & 1;
    } else {
      with_entry_type(matrix.width, [&](auto entry) {
        for (const Vertex v : open_) keys_[v] += mix(load<decltype(entry)>(matrix.row(u), v));
      });
    }
    budget.spend(open_.size());
  }
}

void DenseGraph::add_arcs_to(VertexSpan splitter, Hash factor, Budget& budget) {
  for (const Vertex v : open_) {
    Hash sum = 0;
    for (const Vertex u : splitter)
      sum += matrix_.width == 1 ? matrix_.at(v, u) : mix(matrix_.at(v, u));
    keys_[v] += factor * sum;
    budget.spend(splitter.size());
  }
}

void DenseGraph::count_arcs_to(VertexSpan splitter, Hash factor, Budget& budget) {
  mask_.assign(matrix_.row_words(), 0);
  for (const Vertex u : splitter) mask_[u / 64] |= std::uint64_t{1} << u % 64;
  for (const Vertex v : open_) {
    keys_[v] += factor * count_common_(matrix_.row(v), mask_.data(), mask_.size());
    budget.spend(mask_.size());
  }
}

bool DenseGraph::keeps_arcs_at(Vertex v, const DenseGraph& other, VertexSpan map) const {
  const bool symmetric = matrix_.symmetric && other.matrix_.symmetric;
  for (Vertex u = 0; u < order(); ++u) {
    if (other.matrix_.at(v, u) != matrix_.at(map[v], map[u])) return false;
    if (!symmetric && other.matrix_.at(u, v) != matrix_.at(map[u], map[v])) return false;
  }
  return other.colour_of(v) == colour_of(map[v]);
}

bool DenseGraph::maps_onto(const Structure& other, VertexSpan map, Budget& budget) {
  const auto& target = dynamic_cast<const DenseGraph&>(other);
  // An automorphism need only be checked where it moves something.
  std::vector<Vertex> moved;
  for (Vertex v = 0; v < order(); ++v) {
    if (&target != this || map[v] != v) moved.push_back(v);
  }
  const bool both_bits = matrix_.width == 1 && target.matrix_.width == 1;
  if (both_bits && moved.size() > 4 * matrix_.row_words()) {
    Permutation identity(order());
    std::iota(identity.begin(), identity.end(), 0);
    return std::is_eq(compare_relabelled(map, target, identity, budget));
  }
  return std::ranges::all_of(moved, [&](Vertex v) {
    budget.spend(order());
    return keeps_arcs_at(v, target, map);
  });
}

std::strong_ordering DenseGraph::compare(VertexSpan a, VertexSpan b, Budget& budget) {
  return compare_relabelled(a, *this, b, budget);
}

std::strong_ordering DenseGraph::compare_relabelled(VertexSpan mine, const DenseGraph& other,
                                                    VertexSpan theirs, Budget& budget) const {
  for (Vertex j = 0; j < order(); ++j) {
    const auto by_colour = colour_of(mine[j]) <=> other.colour_of(theirs[j]);
    if (std::is_neq(by_colour)) return by_colour;
  }
  Strips left(matrix_, mine);
  Strips right(other.matrix_, theirs);
  for (Vertex top = 0; top < order(); top += left.height()) {
    budget.spend(8 * std::uint64_t{order()});
    const auto by_strip = left.read(top) <=> right.read(top);
    if (std::is_neq(by_strip)) return by_strip;
  }
  return std::strong_ordering::equal;
}

}  // namespace codequiv::gi
