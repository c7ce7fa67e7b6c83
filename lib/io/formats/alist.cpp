// MacKay's format for sparse parity-check matrices, which lists every one twice: by column and by
// row. Over a larger field the header has its order too, and each index is followed by its entry.
#include <algorithm>

#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"
#include "lib/code/systematic_form.hpp"
#include "lib/io/formats/counted_lines.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// The degrees say where each list ends, so line breaks and padding zeros carry no meaning.
class AlistReader {
 public:
  AlistReader(Source& source, Fields& fields)
      : source_(source), fields_(fields), lines_(source, fields) {}

  CodeRecord read() {
    refuse_lift(source_, fields_.given());
    const std::size_t columns = number("the number of columns");
    const std::size_t rows = number("the number of rows");
    const std::size_t line = source_.line_number();
    has_entries_ = count_entries(line_) == 1;
    const Domain domain =
        has_entries_ ? fields_.resolve_order(number("the order"), line) : fields_.resolve_finite();
    fields_.use(domain, line);
    if (columns == 0) source_.fail("the matrix has no columns");
    source_.admit(*domain.field, rows, columns);
    const std::size_t column_limit = number("the largest column degree");
    const std::size_t row_limit = number("the largest row degree");
    const Indices column_degrees = degrees("column", columns, std::min(column_limit, rows));
    const Indices row_degrees = degrees("row", rows, std::min(row_limit, columns));

    checks_ = Matrix(*domain.field, rows, columns);
    const Indices found = read_columns(view(checks_), column_degrees);
    check_rows(view(checks_), row_degrees, found);
    while (const auto extra = next()) {
      if (*extra != 0) source_.fail("there is more data after the last row");
    }
    fields_.look_back(true);
    return {.rows = Presentation{std::move(checks_), true},
            .line = line,
            .field_assumed = !domain.stated};
  }

 private:
  using List = std::vector<std::pair<std::size_t, Element>>;

  std::optional<std::uint64_t> next() {
    if (line_.empty()) line_ = lines_.next().value_or("");
    if (line_.empty()) return std::nullopt;
    const std::string_view word = take_entry(line_);
    if (const auto value = to_number(word)) return value;
    source_.fail(quote(word) + " is not a count or an index");
  }

  std::size_t number(const std::string& what) {
    if (const auto value = next()) return *value;
    source_.fail("the file is cut off before " + what);
  }

  static std::string name(const std::string& kind, std::size_t index) {
    return kind + " " + std::to_string(index + 1);
  }

  Indices degrees(const std::string& kind, std::size_t count, std::size_t limit) {
    Indices list;  // grows with the file, whatever the header claims
    while (list.size() < count) {
      list.push_back(number("the degree of " + name(kind, list.size())));
      if (list.back() > limit) {
        source_.fail(name(kind, list.size() - 1) + " has degree " + std::to_string(list.back()) +
                     ", but the header allows " + std::to_string(limit));
      }
    }
    return list;
  }

  /// One list of distinct indices, from 0, with their entries.
  List list(const std::string& owner, std::size_t degree, const std::string& kind,
            std::size_t bound) {
    List entries;
    while (entries.size() < degree) {
      const std::size_t index = number("the end of " + owner);
      if (index > bound)
        source_.fail(owner + " lists " + name(kind, index - 1) + " of " + std::to_string(bound));
      if (index != 0) entries.emplace_back(index - 1, has_entries_ ? entry(owner) : 1);
    }
    std::ranges::sort(entries);
    const auto twice = std::ranges::adjacent_find(entries, {}, &List::value_type::first);
    if (twice != entries.end())
      source_.fail(owner + " lists " + name(kind, twice->first) + " twice");
    return entries;
  }

  Element entry(const std::string& owner) {
    const Element value = number("the end of " + owner);
    if (value == 0)
      source_.fail(owner + " lists an entry 0: if the entries are exponents, write the elements");
    if (value >= checks_.field().order())
      source_.fail(owner + " has an entry outside " + checks_.field().name());
    return value;
  }

  /// Returns how many ones each row received.
  Indices read_columns(View checks, IndexSpan degrees) {
    Indices found(checks.rows);
    for (std::size_t j = 0; j < checks.columns; ++j) {
      for (const auto& [i, value] : list(name("column", j), degrees[j], "row", checks.rows)) {
        checks.set(i, j, value);
        ++found[i];
      }
    }
    return found;
  }

  void check_rows(ConstView checks, IndexSpan degrees, IndexSpan found) {
    for (std::size_t i = 0; i < checks.rows; ++i) {
      for (const auto& [j, value] : list(name("row", i), degrees[i], "column", checks.columns)) {
        if (checks.at(i, j) == 0)
          source_.fail(name("row", i) + " lists " + name("column", j) +
                       ", which does not list that row");
        if (checks.at(i, j) != value)
          source_.fail(name("row", i) + " and " + name("column", j) + " list different entries");
      }
      if (degrees[i] != found[i]) {
        source_.fail(name("row", i) + " has degree " + std::to_string(degrees[i]) + ", but " +
                     std::to_string(found[i]) + " columns list it");
      }
    }
  }

  Source& source_;
  Fields& fields_;
  CountedLines lines_;
  bool has_entries_ = false;
  Matrix checks_;
  std::string_view line_;  // what is left of the latest one
};

Indices weights_of(ConstView rows) {
  Indices weights(rows.rows);
  for (std::size_t i = 0; i < rows.rows; ++i) weights[i] = row_weight(rows, i);
  return weights;
}

void write_numbers(Sink& sink, const Indices& numbers) {
  std::string line;
  for (const auto number : numbers) {
    if (!line.empty()) line += ' ';
    append_number(line, number);
  }
  sink.write(line + '\n');
}

void write_lists(Sink& sink, ConstView rows, std::size_t padded_length) {
  for (std::size_t i = 0; i < rows.rows; ++i, sink.monitor().advance(0.5)) {
    Indices ones;
    for_each_entry(rows, i, [&](std::size_t j, Element /*one*/) { ones.push_back(j + 1); });
    ones.resize(padded_length, 0);
    write_numbers(sink, ones);
  }
}

}  // namespace

CodeRecord read_alist(Source& source, Fields& fields) { return AlistReader(source, fields).read(); }

bool seems_transposed(const Context& context, const Matrix& checks) {
  constexpr std::size_t long_code = 32;
  const std::size_t n = checks.columns();
  if (checks.rows() <= n) return false;
  const std::size_t dimension = n - row_space(context, checks).dimension();
  return dimension == 0 || (n >= long_code && 4 * dimension <= n);
}

void write_alist(Sink& sink, const Context& context, const Matrix& checks) {
  const Matrix columns = transposed(context, view(checks));
  const Indices column_degrees = weights_of(view(columns));
  const Indices row_degrees = weights_of(view(checks));
  const Indices limits{std::ranges::max(column_degrees), std::ranges::max(row_degrees)};
  write_numbers(sink, {checks.columns(), checks.rows()});
  write_numbers(sink, limits);
  write_numbers(sink, column_degrees);
  write_numbers(sink, row_degrees);
  write_lists(sink, view(columns), limits[0]);
  write_lists(sink, view(checks), limits[1]);
}

}  // namespace codequiv::detail
