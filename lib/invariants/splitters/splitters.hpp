// The splitters that the released forms use. Each is a file of this folder, whose first lines say
// why it is invariant. How they split may never change.
#pragma once

#include "lib/invariants/facts.hpp"

namespace codequiv::detail {

/// By these of the facts' projectors, as far as anchors make them known, and by any that the facts
/// gain at the root. With `wants_anchors` it asks to branch where a given code needs one.
MakeSplitter by_projectors(Indices projected, bool wants_anchors);
MakeSplitter by_evaluation_points();
/// The root, by the facts' colours.
MakeSplitter by_colours();

/// By the words. With `pencils`, a node starts with those through its singletons.
MakeSplitter by_incidence(bool pencils);
/// The root, by the short cycles that the words form, if it has a cell of this size or more.
MakeSplitter by_short_cycles(std::size_t least_cell, std::uint64_t most_passes);

/// What a policy charges for one call of Relation::values().
using Tariff = Count (*)(const Relation& relation, std::size_t targets);
/// Which bases a node tries.
struct Bases {
  std::size_t most_idle_singletons;  ///< That split nothing.
  std::size_t most_cells;
  std::size_t large_cell;  ///< From this size on, a cell splits only itself.
  Tariff tariff;
  std::uint64_t at_root;  ///< What may be spent on bases from cells.
  std::uint64_t at_node;
};
MakeSplitter by_relations(Bases bases);

/// Where the graph of a relation is looked at.
struct Neighbourhoods {
  std::size_t most_singletons;
  std::size_t least_cell;
  /// The relation to take for a base of this size, or null.
  const Relation* (*choose)(const Facts& facts, std::size_t base_size);
  Tariff tariff;  ///< For a whole graph of some order.
  Count allowance;
};
/// The top of the tree, by the triangles in that graph.
MakeSplitter by_common_neighbours(Neighbourhoods where);

// For qubits.

/// By the strings. Unless it `wakes_others`, those before it do not look again.
MakeSplitter by_letters(bool wakes_others);
/// By how each qubit depends on the singletons, once there are so many.
MakeSplitter by_qubit_anchors(std::size_t least_singletons);

}  // namespace codequiv::detail
