#pragma once

#include "gi/search/structure.hpp"
#include "lib/solve/search/root.hpp"

namespace codequiv::detail {

/// Codes on their coordinates, for one search from a root. It keeps the splitters' states along the
/// search's path. At a leaf the codes themselves decide, so the splitters affect only speed.
class CodeStructure final : public gi::Structure {
 public:
  /// The root must outlive the structure.
  explicit CodeStructure(Root& root) : root_(root), facts_(root.facts()) {}

  /// The facts have words that need not be invariant. The automorphisms are then only those that
  /// keep the words, so a search can find a map but refutes none.
  void distrust_words() { sampled_ = true; }

  /// refine() throws this once a search has spent more below its root than it is allowed.
  struct Exhausted {};
  void allow(Count effort) { allowance_ = root_.work() + effort.value() / cycles_per_unit; }
  static constexpr std::uint64_t cycles_per_unit = 8;  // of a gi::Budget

  gi::Vertex order() const override { return static_cast<gi::Vertex>(codes().length()); }
  void colour(gi::Refinement& refinement) override;
  void refine(gi::Refinement& refinement) override;
  gi::Cell target_cell(const gi::Partition& partition) override;
  bool maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) override;
  std::strong_ordering compare(gi::VertexSpan a, gi::VertexSpan b, gi::Budget& budget) override;
  gi::Hash fingerprint(gi::VertexSpan labelling, gi::Budget& budget) override;

 private:
  struct Node {
    gi::Vertex cell_count;
    Root::States states;
  };

  const ColouredCodes& codes() const { return *facts_.codes; }
  const Root::States& return_to(gi::Vertex cell_count);
  std::size_t entries() const;

  Root& root_;
  const Facts& facts_;
  std::vector<Node> path_;  // below the root
  bool at_root_ = false;
  bool sampled_ = false;
  std::uint64_t allowance_ = UINT64_MAX;
};

}  // namespace codequiv::detail
