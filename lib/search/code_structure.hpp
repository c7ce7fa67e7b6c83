#pragma once

#include "gi/search/structure.hpp"
#include "lib/parts/coloured_codes.hpp"
#include "lib/refiners/hull_refiners.hpp"
#include "lib/refiners/word_refiner.hpp"

namespace codequiv::detail {

/// Codes on their coordinates, refined by their projectors, by the Schur squares of their hulls if
/// the root stays open, and by any words that they are given. At a leaf the codes themselves
/// decide, so the refiners affect only speed. They may be changed between one search and the next.
class CodeStructure final : public gi::Structure {
 public:
  /// The context and codes must outlive the structure.
  CodeStructure(const Context& context, const ColouredCodes& codes)
      : context_(context), codes_(codes), hulls_(context) {}

  HullRefiners& hulls() { return hulls_; }
  LabelledWords& words() { return words_.words(); }

  /// Adds words that need not be invariant. The automorphisms are then only those that keep the
  /// words, so a search can find a map but refutes none.
  void add_sample(const LabelledWords& sample);

  /// What refining a node is taken to cost. Canonical forms depend on it.
  Count node_cost() const;
  /// refine() throws this once a search has spent more than it is allowed.
  struct Exhausted {};
  void allow(Count effort) { allowance_ = effort.value() / 8; }  // a budget's unit is some 8 cycles

  gi::Vertex order() const override { return static_cast<gi::Vertex>(codes_.length()); }
  void colour(gi::Refinement& refinement) override;
  void refine(gi::Refinement& refinement) override;
  gi::Cell target_cell(const gi::Partition& partition) override;
  bool maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) override;
  std::strong_ordering compare(gi::VertexSpan a, gi::VertexSpan b, gi::Budget& budget) override;

  /// The words determine the codes, so that no anchor is worth a branch of its own.
  void trust_words() { words_suffice_ = true; }

 private:
  void stabilise(gi::Refinement& refinement);
  std::size_t entries() const;

  const Context& context_;
  const ColouredCodes& codes_;
  HullRefiners hulls_;
  WordRefiner words_;
  bool words_suffice_ = false;
  bool sampled_ = false;
  std::uint64_t allowance_ = UINT64_MAX;
};

}  // namespace codequiv::detail
