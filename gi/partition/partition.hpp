#pragma once

#include <bit>
#include <cassert>
#include <span>
#include <vector>

#include <codequiv/gi/types.hpp>

namespace codequiv::gi {

using VertexSpan = std::span<const Vertex>;

/// A cell is named by the position of its first vertex, which no relabelling of the input changes.
using Cell = std::uint32_t;

/// An ordered partition of the vertices, whose splits can be undone in time proportional to their
/// cost. The order within a cell means nothing.
class Partition {
 public:
  /// One cell, or none if there are no vertices.
  explicit Partition(Vertex order);

  Vertex order() const { return static_cast<Vertex>(vertices_.size()); }
  Vertex cell_count() const { return static_cast<Vertex>(splits_.size()) + (order() > 0 ? 1 : 0); }
  bool is_discrete() const { return cell_count() == order(); }

  Cell cell_of(Vertex v) const { return cell_of_[v]; }
  Vertex size(Cell cell) const { return size_[cell]; }
  VertexSpan members(Cell cell) const { return {&vertices_[cell], size_[cell]}; }
  /// All vertices by position: a labelling, once the partition is discrete.
  const Permutation& vertices() const { return vertices_; }

  /// Whether a cell of two vertices or more starts at this position.
  bool is_open(Vertex position) const { return (open_[position / 64] >> position % 64 & 1) != 0; }

  /// Visits those cells in order. The visitor must split none.
  template <class Visit>
  void for_each_open_cell(Visit visit) const {
    for (std::size_t word = 0; word < open_.size(); ++word) {
      for (std::uint64_t bits = open_[word]; bits != 0; bits &= bits - 1) {
        visit(static_cast<Cell>(64 * word + static_cast<std::size_t>(std::countr_zero(bits))));
      }
    }
  }

  /// Swaps v with the vertex at `position`, which is in the same cell.
  void move_to(Vertex v, Vertex position) {
    place(vertices_[position], position_of_[v]);
    place(v, position);
  }

  /// Overwrites a position. The caller must end with the cell's vertices rearranged among it.
  void place(Vertex v, Vertex position) {
    vertices_[position] = v;
    position_of_[v] = position;
  }

  /// The vertices of `cell` from `position` on become a cell, at a cost of their number.
  void split(Cell cell, Vertex position) {
    assert(cell < position && position < cell + size_[cell]);
    const Vertex end = cell + size_[cell];
    size_[cell] = position - cell;
    size_[position] = end - position;
    for (Vertex i = position; i < end; ++i) cell_of_[vertices_[i]] = position;
    if (size_[cell] == 1) toggle_open(cell);
    if (size_[position] > 1) toggle_open(position);
    splits_.push_back(position);
  }

  /// Undoes the latest splits until `count` cells are left.
  void merge_back(Vertex count);

 private:
  void toggle_open(Cell cell) { open_[cell / 64] ^= std::uint64_t{1} << cell % 64; }

  Permutation vertices_;
  std::vector<Vertex> position_of_;
  std::vector<Cell> cell_of_;
  std::vector<Vertex> size_;         // at the first position of each cell
  std::vector<std::uint64_t> open_;  // a bit for each cell of two or more
  std::vector<Cell> splits_;
};

}  // namespace codequiv::gi
