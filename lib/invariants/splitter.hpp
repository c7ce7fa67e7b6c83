#pragma once

#include <any>
#include <memory>

#include "gi/partition/refinement.hpp"

namespace codequiv::detail {

struct Facts;

/// Splits the cells of a search by some facts.
///
/// Contract: it is *invariant*. Given corresponding facts and partitions, it splits alike and
/// leaves the same trace. How much it splits affects only speed, since at a leaf the codes
/// themselves decide. What it must remember of the nodes above is its State, which the engine
/// copies from a node to its children. Its members hold nothing beyond one node.
class Splitter {
 public:
  using State = std::any;

  virtual ~Splitter() = default;
  virtual std::string_view name() const = 0;

  /// Comes first at the root.
  virtual State root(gi::Refinement& /*refinement*/) { return {}; }
  /// Comes first at each other node, when one coordinate has just become a cell.
  virtual void enter(State& /*state*/, gi::Refinement& /*refinement*/) {}
  /// Returns whether the splitters before it should look again.
  virtual bool split(State& /*state*/, gi::Refinement& /*refinement*/) { return false; }
  /// The cell that it would gain most from branching on, if it has a wish.
  virtual std::optional<gi::Cell> wanted_cell(const State& /*state*/,
                                              const gi::Partition& /*partition*/) const {
    return std::nullopt;
  }
};

/// A splitter with all its parameters chosen. The facts must outlive what it makes.
using MakeSplitter = std::function<std::unique_ptr<Splitter>(const Facts&)>;

/// For a splitter that is made of the facts and these parameters.
template <class Kind, class... Parameters>
MakeSplitter splitter_of(Parameters... parameters) {
  return [=](const Facts& facts) { return std::make_unique<Kind>(facts, parameters...); };
}

/// Returns whether that made a new cell.
inline bool split_by(std::span<const gi::Hash> keys, gi::Refinement& refinement) {
  const gi::Vertex before = refinement.partition().cell_count();
  refinement.split_all(keys);
  return refinement.partition().cell_count() > before;
}

/// The vertices that are cells of their own, in the order of those.
inline std::vector<gi::Vertex> singletons_of(const gi::Partition& partition) {
  std::vector<gi::Vertex> singletons;
  for (gi::Cell cell = 0; cell < partition.order(); cell += partition.size(cell)) {
    if (partition.size(cell) == 1) singletons.push_back(partition.members(cell)[0]);
  }
  return singletons;
}

}  // namespace codequiv::detail
