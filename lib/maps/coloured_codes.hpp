#pragma once

#include <compare>

#include <codequiv/stabiliser.hpp>

#include "lib/maps/map_group.hpp"

namespace codequiv::detail {

/// What is labelled: codes on the same coordinates, under one permutation that keeps the colours.
struct ColouredCodes {
  std::vector<Code> codes;
  Indices colours;  ///< One for each coordinate.
  /// A permutation counts if the group can make it a map. What else that takes is found only at the
  /// end, so the search and the reductions handle permutations alone.
  const MapGroup* group = &MapGroup::permutations();

  /// In coordinates, each of which may have several columns.
  std::size_t length() const { return colours.size(); }
  const SystematicForm& form(std::size_t i) const { return SystematicForm::of(codes[i]); }
};

/// With one colour. Throws std::invalid_argument unless there are codes, of one field and length.
ColouredCodes uncoloured(std::vector<Code> codes, Group group = Group::permutation);

/// The span of a stabiliser code's rows, under local Cliffords.
ColouredCodes on_qubits(const Context& context, const StabiliserCode& code);

/// The smaller side of each code that is neither zero nor everything. They have the same
/// permutations. Codes that must share their scalars keep their sides.
ColouredCodes smaller_sides(const Context& context, const ColouredCodes& whole);

/// The exact test of a map, as for one code.
bool carries_onto(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                  IndexSpan permutation);

/// The colours and the codes' reduced bases, where coordinate j is the former labelling[j], as
/// their group normalises them.
struct Relabelled {
  Relabelled(const Context& context, const ColouredCodes& codes, IndexSpan labelling);

  /// A total order. Canonical forms depend on it.
  std::strong_ordering compare(const Relabelled& other) const;

  Indices colours;
  std::vector<Matrix> bases;
  Map map;  ///< The scalars or gates that lead to the bases, if the group has any.
};

/// The same for a twist of the codes, and with the whole of the map that leads there.
Relabelled normal_form(const Context& context, const ColouredCodes& codes, Indices labelling,
                       unsigned twist = 0);

}  // namespace codequiv::detail
