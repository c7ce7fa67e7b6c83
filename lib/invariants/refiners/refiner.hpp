// The one interface for sources of invariants, and the list of those that there are.
#pragma once

#include <utility>

#include "gi/partition/refinement.hpp"
#include "lib/invariants/refiners/findings.hpp"

namespace codequiv::detail {

/// A source of invariants. It is built in steps between searches, and splits cells within one.
///
/// Contract: price(), build() and all splitting are *invariant*. Given equivalent codes and
/// corresponding partitions, they return the same, leave the same trace and split alike. How much a
/// refiner splits affects only speed, since at a leaf the codes themselves decide. Every default
/// does nothing, so a refiner overrides only what it has.
class Refiner {
 public:
  static constexpr Count never = UINT64_MAX;

  virtual ~Refiner() = default;
  /// With the same steps built. Work that was done for later steps is shared.
  virtual std::unique_ptr<Refiner> clone() const = 0;

  virtual std::string_view name() const = 0;
  /// For people: how far it has come. Empty, if there is nothing to say.
  virtual std::string account(Findings& /*findings*/) const { return {}; }

  // Between searches.

  /// What its next step is taken to cost, in steps of about a cycle.
  virtual Count price(const Findings& /*findings*/) const { return never; }
  /// The part of that step whose cost is a matter of luck. It may give up once it has spent about
  /// `patience`, and go on at the next call. Returns whether the step can be built.
  virtual bool prepare(const Findings& /*findings*/, Count /*patience*/) { return true; }
  /// Takes the step. Returns whether a new search would see more.
  virtual bool build(Findings& /*findings*/, Count /*effort*/) { return false; }
  /// After the first root is refined, after every round of steps, and after each new root.
  virtual void review(Findings& /*findings*/) {}
  /// What it adds to the cost of refining a node.
  virtual Count node_cost(const Findings& /*findings*/) const { return 0; }

  // Within a search. The findings outlive it, and do not change.

  /// Starts a search, and splits its root by what coordinates show alone.
  virtual void colour(const Findings& /*findings*/, gi::Refinement& /*refinement*/) {}
  /// Comes first at each node but the root, when one coordinate has just become a cell.
  virtual void enter(gi::Refinement& /*refinement*/) {}
  /// Returns whether the refiners before it in the schedule should look again.
  virtual bool split(gi::Refinement& /*refinement*/) { return false; }
  /// At a stable root that has open cells: builds more that is cheap, and splits by it. Returns
  /// whether there was any.
  virtual bool deepen(gi::Refinement& /*refinement*/) { return false; }
  /// The node is refined, and the search may come back to it.
  virtual void keep(const gi::Partition& /*partition*/) {}
  /// Goes back to the deepest kept node with no more cells than this.
  virtual void return_to(gi::Vertex /*cell_count*/) {}
  /// The cell that it would gain most from branching on, if it has a wish.
  virtual std::optional<gi::Cell> wanted_cell(const gi::Partition& /*partition*/) const {
    return std::nullopt;
  }
};

/// For a refiner that is copied as a value.
template <class Self>
class CopiedRefiner : public Refiner {
 public:
  std::unique_ptr<Refiner> clone() const final {
    return std::make_unique<Self>(static_cast<const Self&>(*this));
  }
};

/// What refiners are made from. The one for projectors takes the Gram matrices, of which there is
/// one for each code or none at all.
struct Ingredients {
  Findings& findings;
  std::vector<GramInverse>& grams;
};
using MakeRefiner = std::unique_ptr<Refiner> (*)(Ingredients);

// Each is a file of this folder, whose first lines say why it is invariant.

/// The projectors, as far as anchors make them known, and those of the hulls' Schur squares.
std::unique_ptr<Refiner> projectors(Ingredients from);
/// The same, where one anchor that is left to choose counts as none.
std::unique_ptr<Refiner> projectors_sparing_an_anchor(Ingredients from);
/// What a projector shows between coordinates that have one column in the hull, without an anchor.
std::unique_ptr<Refiner> switching_classes(Ingredients from);
/// Finds complete classes of light words, by enumeration.
std::unique_ptr<Refiner> light_words(Ingredients from);
/// The same, with a share of the effort that follows their promise, and large classes held as bits.
std::unique_ptr<Refiner> light_words_by_promise(Ingredients from);
/// Finds them by growing clusters through sparse checks.
std::unique_ptr<Refiner> cluster_words(Ingredients from);
/// Finds sets of coordinates by their j-invariants, where there are scalars.
std::unique_ptr<Refiner> cross_ratios(Ingredients from);
/// Recognises generalised Reed-Solomon codes, and splits by their evaluation points.
std::unique_ptr<Refiner> reed_solomon_points(Ingredients from);
/// Finds small codes by duals, sums and Schur products, for the projectors to split by.
std::unique_ptr<Refiner> derived_codes(Ingredients from);
/// Makes a relation of each code or derived code that has few cosets.
std::unique_ptr<Refiner> coset_tables(Ingredients from);
/// Makes one of the dual's words through four singletons.
std::unique_ptr<Refiner> local_words(Ingredients from);
/// Splits by the relations that the others have made.
std::unique_ptr<Refiner> relation_splits(Ingredients from);
/// Splits the top of the tree by the triangles in their graphs.
std::unique_ptr<Refiner> common_neighbours(Ingredients from);
/// Splits by the words and sets that the others have found.
std::unique_ptr<Refiner> incidence(Ingredients from);
/// Splits the root by the short cycles that those words form.
std::unique_ptr<Refiner> short_cycles(Ingredients from);

// For qubits.

/// Finds complete classes of light Pauli strings, by enumeration.
std::unique_ptr<Refiner> light_paulis(Ingredients from);
/// Finds them by growing clusters through sparse checks.
std::unique_ptr<Refiner> pauli_clusters(Ingredients from);
/// Finds the binary code that the supports span, for the projectors to split by.
std::unique_ptr<Refiner> support_code(Ingredients from);
/// Splits by the strings that the others have found.
std::unique_ptr<Refiner> letter_incidence(Ingredients from);
/// Splits by how each qubit depends on the singletons.
std::unique_ptr<Refiner> qubit_anchors(Ingredients from);

}  // namespace codequiv::detail
