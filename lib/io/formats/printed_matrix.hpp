// One matrix of a printout. It stays text until it ends, since its field may come after it.
#pragma once

#include "lib/io/rows/fields.hpp"

namespace codequiv::detail {

/// The [n, k] that a printout announces.
struct Parameters {
  std::size_t length;
  std::size_t dimension;
};

/// From "24, 12" or "24, 12, 8".
std::optional<Parameters> parameters_in(std::string_view list);

/// The rows in one pair of brackets: one, or else those that semicolons or round brackets part.
std::vector<std::string> rows_in(std::string_view list, bool by_lines);

struct PrintedMatrix {
  std::vector<std::pair<std::string, std::size_t>> rows = {};  ///< With their lines.
  FieldStatement field = {};
  bool is_source = false;                    ///< It is a statement of Magma, GAP or Sage.
  std::optional<Parameters> announced = {};  ///< It may be that of another code.
  std::optional<Parameters> flat = {};       ///< The one row holds all the rows.
  bool after_blank_line = false;

  /// GAP's entries name subfields. `inferred` is the least field that holds those of earlier
  /// matrices.
  CodeRecord read(const Source& source, Fields& fields, std::string& inferred) const;
};

}  // namespace codequiv::detail
