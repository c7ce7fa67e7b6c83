#pragma once

#include "gi/search/structure.hpp"
#include "lib/base/ledger.hpp"
#include "lib/invariants/refiners/refiner.hpp"

namespace codequiv::detail {

/// Codes on their coordinates, refined by a list of refiners. At a leaf the codes themselves
/// decide, so the refiners affect only speed. They may build more between one search and the next.
class CodeStructure final : public gi::Structure {
 public:
  /// The findings, and a ledger for each refiner, must outlive the structure.
  CodeStructure(const Findings& findings, std::vector<std::unique_ptr<Refiner>> refiners,
                std::span<Ledger> ledgers)
      : findings_(findings), refiners_(std::move(refiners)), ledgers_(ledgers) {}
  /// With clones of the other's refiners.
  CodeStructure(const CodeStructure& other, const Findings& findings);

  Refiner& refiner(std::size_t i) { return *refiners_[i]; }

  /// The findings have words that need not be invariant. The automorphisms are then only those that
  /// keep the words, so a search can find a map but refutes none.
  void distrust_words() { sampled_ = true; }

  /// What refining a node is taken to cost. Canonical forms depend on it.
  Count node_cost() const;
  /// refine() throws this once a search has spent more than it is allowed.
  struct Exhausted {};
  void allow(Count effort) { allowance_ = effort.value() / cycles_per_unit; }
  static constexpr std::uint64_t cycles_per_unit = 8;  // of a gi::Budget

  gi::Vertex order() const override { return static_cast<gi::Vertex>(codes().length()); }
  void colour(gi::Refinement& refinement) override;
  void refine(gi::Refinement& refinement) override;
  gi::Cell target_cell(const gi::Partition& partition) override;
  bool maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) override;
  std::strong_ordering compare(gi::VertexSpan a, gi::VertexSpan b, gi::Budget& budget) override;
  gi::Hash fingerprint(gi::VertexSpan labelling, gi::Budget& budget) override;

 private:
  const ColouredCodes& codes() const { return findings_.codes(); }
  template <class Step>
  bool until_true(gi::Refinement& refinement, Step step);
  std::size_t entries() const;

  const Findings& findings_;
  std::vector<std::unique_ptr<Refiner>> refiners_;
  std::span<Ledger> ledgers_;
  bool at_root_ = false;
  bool sampled_ = false;
  std::uint64_t allowance_ = UINT64_MAX;
};

}  // namespace codequiv::detail
