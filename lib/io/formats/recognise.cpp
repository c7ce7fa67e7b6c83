#include "lib/io/formats/formats.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv {
namespace detail {
namespace {

// Two lines of two numbers, then one of as many as the first number says. No matrix is so ragged.
bool looks_like_alist(std::string_view start) {
  std::vector<std::string_view> lines;
  while (lines.size() < 3 && !start.empty()) {
    const std::string_view line = take_line(start);
    if (line.starts_with("# field")) return false;
    const std::string_view row = row_in(line.substr(0, line.find('%')));
    if (!row.empty() && !(lines.empty() && is_title(row))) lines.push_back(row);
  }
  if (lines.size() < 3 || count_entries(lines[0]) != 2 || count_entries(lines[1]) != 2)
    return false;
  const std::uint64_t columns = to_number(take_entry(lines[0])).value_or(0);
  const std::size_t degrees = count_entries(lines[2]);
  return degrees > 2 && (degrees == columns || (start.empty() && degrees < columns));
}

std::optional<Format> marked_format(std::string_view start) {
  while (!start.empty()) {
    const std::string_view line = trim(take_line(start));
    const std::string head = lower_case(line.substr(0, 16));
    if (head.starts_with("%%matrixmarket")) return Format::matrix_market;
    if (head.starts_with("library ") && row_in(line).size() < line.size() && has(start, "seq"))
      return Format::leon;
    if (line.starts_with('?') && Scanner(line.substr(1)).take_number()) return Format::q_extension;
  }
  return std::nullopt;
}

}  // namespace

bool looks_bracketed(std::string_view start) {
  int depth = 0;
  std::ptrdiff_t lead = 0;
  while (!start.empty()) {
    const std::string_view line = row_in(take_line(start));
    const bool bare =
        depth == 0 && line.find_first_of("[]{}=<") == std::string_view::npos && !is_title(line);
    const int outside = bare ? -1 : 0;
    for (const char c : line) {
      depth += static_cast<int>(c == '[' || c == '{');
      depth -= static_cast<int>((c == ']' || c == '}') && depth > 0);
      if (is_digit(c) || is_letter(c) || c == '.') lead += depth > 0 ? 1 : outside;
    }
  }
  return lead > 0;
}

std::optional<Format> recognise_binary(std::string_view start, Format named) {
  if (start.starts_with("\x89"
                        "CQM"))
    return Format::cqm;
  if (start.starts_with("\x93NUMPY")) return Format::npy;
  // A file that is named so and lacks the mark is damaged, and its reader says how.
  return named == Format::cqm ? std::optional(named) : std::nullopt;
}

Format recognise_text(std::string_view start, Format named) {
  if (const auto marked = marked_format(start)) return *marked;
  if (named == Format::alist || named == Format::matrix_market) return named;
  if (looks_like_alist(start)) return Format::alist;
  return looks_bracketed(start) ? Format::magma : Format::text;
}

}  // namespace detail

Format format_of(const std::filesystem::path& file) {
  const std::string extension = detail::lower_case(file.extension().string());
  for (const auto& [known, format] : {std::pair(".csv", Format::csv),
                                      {".cqm", Format::cqm},
                                      {".alist", Format::alist},
                                      {".npy", Format::npy},
                                      {".mtx", Format::matrix_market},
                                      {".m", Format::magma},
                                      {".magma", Format::magma},
                                      {".g", Format::gap},
                                      {".gap", Format::gap},
                                      {".sage", Format::sage}}) {
    if (extension == known) return format;
  }
  return Format::text;
}

}  // namespace codequiv
