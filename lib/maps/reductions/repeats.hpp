#pragma once

#include <optional>

#include "lib/maps/coloured_codes.hpp"

namespace codequiv::detail {

/// Codes with one coordinate for each class of repeated columns. Any permutation within a class
/// keeps the codes, and the folded codes with the sizes of the classes determine them.
struct Folding {
  /// What two foldings must share if their codes are equivalent.
  struct Key {
    bool of_checks;  ///< The columns are repeated in the parity checks, not in the generators.
    /// For each new colour, the former one and the size of the class.
    std::vector<std::pair<std::size_t, std::size_t>> palette;

    bool operator==(const Key&) const = default;
  };

  /// The coordinates that became coordinate j.
  IndexSpan members(std::size_t j) const {
    return IndexSpan(by_class).subspan(starts[j], starts[j + 1] - starts[j]);
  }

  Key key;
  Indices by_class;  ///< All the coordinates.
  Indices starts;    ///< Of each class among them, and the end.
  ColouredCodes folded;
};

/// Folds the coordinates of one colour whose columns are equal in every generator matrix or,
/// failing that, in every parity-check matrix. Zero columns are among them. Nothing, if there are
/// none.
std::optional<Folding> fold_repeats(const Context& context, const ColouredCodes& whole);

}  // namespace codequiv::detail
