#include "lib/io/printouts/printed_matrix.hpp"

#include <numeric>

#include "field/arithmetic/modulus.hpp"
#include "lib/io/prose/words.hpp"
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

/// The names that are called in a text, in lower case, each with whether its call is still open.
std::vector<std::pair<std::string, bool>> calls_in(std::string_view text) {
  std::vector<std::pair<std::string, bool>> calls;
  std::vector<std::size_t> open;
  for (std::size_t at = 0, start = 0; at < text.size(); ++at) {
    if (text[at] == '(') {
      open.push_back(calls.size());
      calls.emplace_back(lower_case(text.substr(start, at - start)), true);
    } else if (text[at] == ')' && !open.empty()) {
      calls[open.back()].second = false;
      open.pop_back();
    }
    if (!is_letter(text[at]) && text[at] != '_') start = at + 1;
  }
  return calls;
}

}  // namespace

std::optional<std::string> operation_on(std::string_view before, std::string_view after) {
  constexpr std::string_view stems =
      "transpos dual check join stack block concat horzcat vertcat augment kron null kernel "
      "punctur shorten extend reshape circulant toeplitz diag repmat bind flip inverse";
  for (const auto& [name, is_open] : calls_in(before)) {
    if (is_open ? has_any(name, stems) : has_any(name, "eye identity zeros ones")) return name;
  }
  const std::string_view rest = after.substr(std::min(after.size(), after.find_first_not_of(") ")));
  if ((after.starts_with('\'') && !has(before, "'")) || rest.starts_with(".'")) return "'";
  if (rest.starts_with(".T") || rest.starts_with("^T") || rest.starts_with("^t")) return "T";
  for (const auto& [name, is_open] : calls_in(after)) {
    if (has_any(name, stems) || has_any(name, "eye identity")) return name;
  }
  return std::nullopt;
}

Domain PrintedMatrix::domain(const Source& source, Fields& fields, std::string& inferred) const {
  const std::size_t line = rows[0].second;
  const auto least = fields.is_named() ? std::nullopt : field_of_entries(*this);
  Domain domain =
      least ? fields.resolve_as(
                  std::to_string(least->prime) + "^" + std::to_string(least->exponent), line)
            : fields.resolve();
  domain.is_source = is_source;
  if (!least) return domain;
  const std::string name = domain.field->name();
  if (!inferred.empty() && inferred != name) {
    source.fail_at(line, "the entries of this matrix generate " + name +
                             ", and those of an earlier one " + inferred +
                             ": pass --field for all, or name the field before each");
  }
  inferred = name;
  return domain;
}

RowCollector PrintedMatrix::read(const Source& source, const Domain& domain) const {
  const std::size_t line = rows[0].second;
  const auto has_power = [](const auto& row) {
    return row.first.find_first_not_of("0123456789 ,-.") != std::string::npos;
  };
  if (domain.field && domain.field->degree() > 1 && domain.field->order() > conway_limit &&
      !domain.modulus_known && std::ranges::any_of(rows, has_power))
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
  return collector;
}

}  // namespace codequiv::detail
