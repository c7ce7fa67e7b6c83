#pragma once

#include <optional>

#include "gi/partition/budget.hpp"
#include "gi/partition/partition.hpp"
#include "gi/partition/splitter_queue.hpp"
#include "gi/partition/trace.hpp"

namespace codequiv::gi {

/// A partition as a structure sees it. That gives vertices keys, and cells are split by them
/// in an order, and with a trace, that depend on the keys alone and not on the vertices' names.
class Refinement {
 public:
  using Key = std::uint64_t;

  Refinement(Vertex order, Budget::Checkpoint checkpoint);

  const Partition& partition() const { return partition_; }
  Trace& trace() { return trace_; }
  Budget& budget() { return budget_; }

  /// Whether the partition is discrete or the trace has lost, so that no split can matter.
  bool is_over() const { return trace_.lost() || partition_.is_discrete(); }

  /// The next cell to split by. None when the partition is stable, or the refinement over.
  std::optional<Cell> next_splitter() {
    if (queue_.empty() || is_over()) return std::nullopt;
    return queue_.pop();
  }

  /// Splits every cell by keys[v], which must be set for the vertices that are not yet singletons.
  void split_all(std::span<const Key> keys);

  /// The same where only these distinct vertices have keys, at a cost of their number. The others
  /// of a cell stay together, in front.
  void split_some(VertexSpan touched, std::span<const Key> keys);

  /// The same where all their keys are equal.
  void split_off(VertexSpan touched);

  /// Makes every cell a splitter again, for a structure that has come to see more.
  void requeue();

  /// Goes on from a partition of the same vertices that is known to be stable.
  void resume(const Partition& stable) {
    partition_ = stable;
    queue_.clear();
  }

  /// Makes v a cell, the last of its former cell's place, and the only splitter.
  void individualise(Vertex v);

  /// Returns to the partition that had `cell_count` cells.
  void backtrack(Vertex cell_count) { partition_.merge_back(cell_count); }

 private:
  struct Keyed {
    Key key;
    Vertex vertex;
  };

  /// The vertices of `cell` from position `from` on have keys. Those before stay together, in
  /// front.
  void split(Cell cell, Vertex from, const Key* keys);
  void move_to_back(VertexSpan touched);
  void sort_by_key(Vertex from, Vertex end, const Key* keys, Key least, Key greatest);
  void queue_fragments(Cell cell, Vertex end, Cell largest);

  Partition partition_;
  SplitterQueue queue_;
  Trace trace_;
  Budget budget_;
  std::vector<Cell> touched_cells_;
  std::vector<Vertex> touched_count_;  // by cell, and all zero between uses
  std::vector<Keyed> keyed_;           // scratch for sorting
  std::vector<Vertex> counts_;         // the same
};

}  // namespace codequiv::gi
