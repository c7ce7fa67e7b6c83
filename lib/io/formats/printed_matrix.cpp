#include "lib/io/formats/printed_matrix.hpp"

#include <numeric>

#include "field/arithmetic/modulus.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// The least field with every Z(q) of the rows in it. Any other characteristic is the parser's to
/// refuse.
std::optional<PrimePower> field_of_entries(const PrintedMatrix& matrix) {
  std::optional<PrimePower> field;
  std::string_view latest;
  for (const auto& [row, line] : matrix.rows) {
    for (std::size_t at = row.find('Z'); at != std::string::npos; at = row.find('Z', at + 1)) {
      const std::string_view name = std::string_view(row).substr(at, 64);
      if (!latest.empty() && name.starts_with(latest)) continue;
      Scanner scanner(name);
      const bool residue = scanner.take("ZmodpZObj(") && scanner.take_number() && scanner.take(",");
      const auto subfield = residue || scanner.take("Z(") ? take_order(scanner) : std::nullopt;
      if (!subfield || (field && field->prime != subfield->prime)) continue;
      latest = name.substr(0, name.size() - scanner.rest().size() + 1);
      field = {subfield->prime,
               std::min(64U, std::lcm(subfield->exponent, field ? field->exponent : 1))};
    }
  }
  return field;
}

Domain domain_of(const PrintedMatrix& matrix, const Source& source, Fields& fields,
                 std::string& inferred) {
  const std::size_t line = matrix.rows[0].second;
  const auto least =
      matrix.field.line == 0 && !fields.given().field ? field_of_entries(matrix) : std::nullopt;
  if (!least) return fields.resolve(matrix.field);
  Domain domain =
      fields.resolve({std::to_string(least->prime) + "^" + std::to_string(least->exponent), line});
  const std::string name = domain.field->name();
  if (!inferred.empty() && inferred != name) {
    source.fail_at(line, "the entries of this matrix generate " + name +
                             ", and those of an earlier one " + inferred +
                             ": pass --field for all, or name the field before each");
  }
  inferred = name;
  return domain;
}

/// On one line, and without the bars of Sage's block matrices.
std::string as_row(std::string_view text) {
  std::string row;
  for (const char c : text) {
    const bool blank = is_blank(c) || c == '\n' || c == '\f' || c == '|';
    if (!blank || !row.ends_with(' ')) row += blank ? ' ' : c;
  }
  return std::string(row_in(row));
}

}  // namespace

std::optional<Parameters> parameters_in(std::string_view list) {
  Scanner scanner(list);
  const std::uint64_t n = scanner.take_number().value_or(0);
  const std::uint64_t k =
      scanner.take(",") ? scanner.take_number().value_or(UINT64_MAX) : UINT64_MAX;
  if (scanner.take(",") && !scanner.take_number()) return std::nullopt;
  if (n < 2 || k > n || !scanner.at_end()) return std::nullopt;
  return Parameters{n, k};
}

std::vector<std::string> rows_in(std::string_view list, bool by_lines) {
  const bool tuples = Scanner(list).take("(");
  std::vector<std::string> rows;
  while (!list.empty()) {
    std::string_view part = list.substr(0, list.find_first_of(tuples     ? ")"
                                                              : by_lines ? ";\n"
                                                                         : ";"));
    list.remove_prefix(std::min(list.size(), part.size() + 1));
    if (tuples) part.remove_prefix(std::min(part.size(), part.find_first_not_of(" \t\n,(")));
    std::string row = as_row(part);
    if (row.find_first_not_of("-+") != std::string::npos) rows.push_back(std::move(row));
  }
  return rows;
}

CodeRecord PrintedMatrix::read(const Source& source, Fields& fields, std::string& inferred) const {
  const std::size_t line = rows[0].second;
  Domain domain = domain_of(*this, source, fields, inferred);
  domain.is_source = is_source;
  const auto has_power = [](const auto& row) {
    return row.first.find_first_not_of("0123456789 ,-.") != std::string::npos;
  };
  if (domain.field && domain.field->degree() > 1 && domain.field->order() > conway_limit &&
      field.modulus_line == 0 && !fields.given().field && std::ranges::any_of(rows, has_power))
    source.fail_at(line,
                   "beyond order 2^20 systems differ in their moduli: pass --field and --modulus");

  RowCollector collector(source, domain);
  if (flat) {
    const std::size_t count = count_entries(rows[0].first);
    if (flat->length == 0 || count % flat->length != 0 || count / flat->length != flat->dimension) {
      source.fail_at(line, "the list has " + std::to_string(count) + " entries, for " +
                               std::to_string(flat->dimension) + " rows of " +
                               std::to_string(flat->length));
    }
    add_flat(collector, rows[0].first, flat->length, line);
  } else {
    for (const auto& [row, row_line] : rows) collector.add(row, row_line);
  }
  if (announced && announced->length == collector.columns() &&
      announced->dimension > collector.rows()) {
    source.fail_at(rows.back().second,
                   "the code is said to have dimension " + std::to_string(announced->dimension) +
                       ", but its matrix ends here with " + std::to_string(collector.rows()) +
                       " rows: is it cut off?");
  }
  CodeRecord record = std::move(collector).finish(line);
  record.after_blank_line = after_blank_line;
  return record;
}

}  // namespace codequiv::detail
