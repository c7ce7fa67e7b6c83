#include "lib/io/text/table.hpp"

#include <algorithm>
#include <span>

#include "lib/io/prose/words.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

using Cells = std::span<const std::string_view>;

/// "V1", "V2", ...; "[,7]", "[,8]", ...; "0", "1", ...; "a", "b", ...
struct Numbering {
  std::uint64_t first;
  bool bare;     // numbers and nothing else
  bool letters;  // in place of numbers
};

std::optional<Numbering> numbering_of(Cells names) {
  if (names.empty()) return std::nullopt;
  const std::size_t start = names[0].find_first_of("0123456789");
  const std::size_t end = names[0].find_first_not_of("0123456789", start);
  if (start == std::string_view::npos) {
    for (std::size_t j = 0; j < names.size(); ++j) {
      if (names[j].size() != 1 || !is_letter(names[j][0]) ||
          static_cast<std::size_t>(names[j][0] - names[0][0]) != j)
        return std::nullopt;
    }
    return names.size() > 1 ? std::optional(Numbering{0, false, true}) : std::nullopt;
  }
  const std::string stem(names[0].substr(0, start));
  const std::string tail(names[0].substr(std::min(end, names[0].size())));
  const auto first = to_number(names[0].substr(start, end - start));
  if (!first || has_any(stem + tail, "^ * + - (") || (stem.empty() && !tail.empty()))
    return std::nullopt;
  for (std::size_t j = 0; j < names.size(); ++j) {
    if (names[j] != (stem + std::to_string(*first + j)).append(tail)) return std::nullopt;
  }
  return Numbering{*first, stem.empty(), false};
}

bool is_index_name(std::string_view name) {
  const std::string lower = lower_case(name);
  return lower.empty() || lower.starts_with("unnamed") ||
         is_among(lower, "index idx id row rows rowname row.names name label no no. nr nr. ...1");
}

/// Names of any kind: distinct, and none a number.
bool are_names(Cells cells) {
  return std::ranges::none_of(cells,
                              [](auto cell) {
                                return cell.find_first_not_of("0123456789,.- ") ==
                                           std::string_view::npos ||
                                       kind_of(cell) == Token::number || has_any(cell, "= ( ) [ ^");
                              }) &&
         std::set(cells.begin(), cells.end()).size() == cells.size();
}

/// A printed table has each name flush right with its column.
bool are_aligned(const TextLine& header, Cells names, const TextLine& next, Cells cells) {
  const auto end = [](const TextLine& line, std::string_view cell) {
    return cell.data() + cell.size() - line.text.data();
  };
  for (std::size_t j = 1; j <= names.size(); ++j) {
    if (end(header, names[names.size() - j]) != end(next, cells[cells.size() - j])) return false;
  }
  return true;
}

/// For a line 0 to n - 1, or 1 to n, with no index beside it.
bool is_header_of_numbers(const TextLine& line, const Numbering& numbering, std::size_t columns,
                          const Domain& domain, const Source& source) {
  if (columns < 3 || numbering.first > 1) return false;
  if (has(line.text, "\"")) return true;
  const bool saved = separator_of(line.text) != ' ';
  const bool any_number = !domain.field || domain.lift != 0;
  // With two numbers outside the field it is no row, not even with a slip.
  if (!any_number && numbering.first + columns >= domain.field->order() + 2)
    return saved || domain.stated;
  if (numbering.first == 1 || (domain.lift != 0 && !saved)) return false;
  if (saved && domain.lift == 0) return true;
  if (!domain.stated && domain.lift == 0) return false;
  source.fail_at(line.number,
                 "this line may be a header or a row. If it is a header, remove it; if it is a "
                 "row, begin the file with a line such as '# field 5'");
}

/// Whether the first cell of a header names the index, and no column.
bool starts_with_corner(Cells header) {
  const bool odd_first =
      header.size() > 2 && !numbering_of(header) && numbering_of(header.subspan(1));
  return header.size() > 1 &&
         (is_index_name(header[0]) ||
          (odd_first && (is_among(header[0], "X i # n k r") || kind_of(header[0]) == Token::word)));
}

bool is_printed(const TextLine& header) {
  return separator_of(header.text) == ' ' || has(header.text, "[,");
}

/// Whether the two lines were saved or printed as a table. A title with commas in it is no reason
/// to drop a column, so separators count only if `may_be_saved`.
bool is_laid_out(const TextLine& header, const TextLine& next, Cells names, bool may_be_saved) {
  return (may_be_saved && !is_printed(header) && names.size() > 2 &&
          separator_of(header.text) == separator_of(next.text)) ||
         (header.text.starts_with(' ') && are_aligned(header, names, next, cells_of(next.text)));
}

void refuse_totals(const TextLine& header, std::string_view last, const Source& source) {
  if (is_among(lower_case(last), "weight wt total sum"))
    source.fail_at(header.number,
                   "the column " + quote(last) + " may not be entries: remove or rename it");
}

/// Over an extension field, letters and "w1 w2" may be elements.
bool may_name_elements(const TextLine& header, std::size_t names, const Domain& domain) {
  return domain.field && domain.field->degree() > 1 && names < domain.field->order() &&
         header.kind != TextLine::Kind::prose;
}

}  // namespace

bool Table::may_start(const TextLine& line) {
  if (line.text.find_first_of(" \t,;") == std::string::npos && line.kind == TextLine::Kind::row)
    return false;
  const auto cells = cells_of(line.text);
  const Cells names = Cells(cells).subspan(cells.size() > 1 && is_index_name(cells[0]) ? 1 : 0);
  if (line.kind == TextLine::Kind::row) return cells.size() > 1 && numbering_of(names);
  return !cells.empty() && (numbering_of(names) || are_names(names));
}

bool Table::is_numbered(const TextLine& line) {
  const auto cells = cells_of(line.text);
  return cells.size() > 2 && is_blank(line.text[0]) && numbering_of(cells);
}

std::optional<Table> Table::start(const TextLine& header, const TextLine& next,
                                  const Domain& domain, bool declared, const Source& source) {
  const auto all = cells_of(header.text);
  const auto cells = cells_of(next.text);
  if (std::min(all.size(), cells.size()) == 0) return std::nullopt;
  const bool printed = is_printed(header);
  const bool corner = all.size() == cells.size() && starts_with_corner(all);
  const Cells names = Cells(all).subspan(static_cast<std::size_t>(corner));
  const auto numbering = numbering_of(names);
  if (!numbering && !are_names(names)) return std::nullopt;

  Table table;
  table.header_ = header.text;
  table.columns_ = names.size();
  table.has_own_names_ = !numbering;
  table.has_index_ = corner || cells.size() == names.size() + 1;
  if ((!table.has_index_ && cells.size() != names.size()) || !Table(table).entries_of(next, source))
    return std::nullopt;
  const bool quoted = has(header.text, "\"");
  if (numbering && printed && !quoted && table.has_index_ && !numbering->letters)
    table.first_column_ = numbering->first;
  const bool shown =
      corner || quoted || is_laid_out(header, next, names, numbering || !table.has_index_);
  const bool is_bare = numbering && numbering->bare;
  if (is_bare && table.has_index_) return shown ? std::optional(table) : std::nullopt;
  if (is_bare &&
      (declared || !is_header_of_numbers(header, *numbering, names.size(), domain, source)))
    return std::nullopt;
  const bool may_be_row = !corner && !quoted && !is_bare && (!numbering || printed) &&
                          may_name_elements(header, names.size(), domain);
  if (may_be_row || (!numbering && !shown)) return std::nullopt;
  refuse_totals(header, names.back(), source);
  return table;
}

std::optional<std::string> Table::entries_of(const TextLine& line, const Source& source) {
  if (!has_index_) {
    if (line.kind != TextLine::Kind::row && line.kind != TextLine::Kind::symbols)
      return std::nullopt;
    return line.entries;
  }
  const auto cells = cells_of(line.text);
  if (cells.size() < 2 || (line.kind == TextLine::Kind::prose && cells.size() != columns_ + 1))
    return std::nullopt;
  std::string_view rest(cells[1].data(), line.text.data() + line.text.size());
  if (*(rest.data() - 1) == '"') rest = {rest.data() - 1, rest.size() + 1};
  if (is_wordy(rest)) return std::nullopt;
  if (cells[0].empty() || !indices_.emplace(cells[0]).second)
    source.fail_at(line.number, "the header shows that the first column is an index, but " +
                                    quote(cells[0]) + " is not a new one");
  return std::string(rest) + (columns_ == 1 ? "," : "");  // or "10" would be two entries
}

bool BareIndex::counts(std::string_view entries) {
  if (rows_ >= 3 || (rows_ > 0 && !next_)) return false;
  const bool saved = separator_of(entries) != ' ';
  const auto first = to_number(take_entry(entries));
  const bool fits = saved && first && (rows_++ == 0 ? *first <= 1 : first == next_);
  next_ = fits ? std::optional(*first + 1) : std::nullopt;
  rows_ = std::max<std::size_t>(rows_, 1);
  return fits && rows_ == 3;
}

}  // namespace codequiv::detail
