// MacKay's format for sparse parity-check matrices, which lists every one twice: by column and by
// row.
#include <algorithm>

#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

std::string_view without_comment(std::string_view line) {
  return row_in(line.substr(0, line.find('%')));
}

/// The degrees say where each list ends, so line breaks and padding zeros carry no meaning.
class AlistReader {
 public:
  explicit AlistReader(Source& source) : source_(source) {}

  Matrix read(const Field& field) {
    const std::size_t columns = number("the number of columns");
    const std::size_t rows = number("the number of rows");
    if (count_entries(line_) == 1)
      source_.fail("three numbers start a non-binary alist file, which is not supported");
    if (columns == 0) source_.fail("the matrix has no columns");
    source_.admit(field, rows, columns);
    const std::size_t column_limit = number("the largest column degree");
    const std::size_t row_limit = number("the largest row degree");
    const Indices column_degrees = degrees("column", columns, std::min(column_limit, rows));
    const Indices row_degrees = degrees("row", rows, std::min(row_limit, columns));

    Matrix checks(field, rows, columns);
    const Indices found = read_columns(view(checks), column_degrees);
    check_rows(view(checks), row_degrees, found);
    while (const auto extra = next()) {
      if (*extra != 0) source_.fail("there is more data after the last row");
    }
    return checks;
  }

 private:
  std::optional<std::uint64_t> next() {
    while (trim(line_).empty()) {
      const auto line = source_.next_line();
      if (!line) return std::nullopt;
      line_ = without_comment(*line);
      if (!started_ && is_title(line_)) line_ = {};
    }
    started_ = true;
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

  /// One list of distinct indices, from 0.
  Indices list(const std::string& owner, std::size_t degree, const std::string& kind,
               std::size_t bound) {
    Indices indices;
    while (indices.size() < degree) {
      const std::size_t index = number("the end of " + owner);
      if (index > bound)
        source_.fail(owner + " lists " + name(kind, index - 1) + " of " + std::to_string(bound));
      if (index != 0) indices.push_back(index - 1);
    }
    std::ranges::sort(indices);
    if (const auto twice = std::ranges::adjacent_find(indices); twice != indices.end()) {
      source_.fail(owner + " lists " + name(kind, *twice) + " twice");
    }
    return indices;
  }

  /// Returns how many ones each row received.
  Indices read_columns(View checks, IndexSpan degrees) {
    Indices found(checks.rows);
    for (std::size_t j = 0; j < checks.columns; ++j) {
      for (const auto i : list(name("column", j), degrees[j], "row", checks.rows)) {
        checks.set(i, j, 1);
        ++found[i];
      }
    }
    return found;
  }

  void check_rows(ConstView checks, IndexSpan degrees, IndexSpan found) {
    for (std::size_t i = 0; i < checks.rows; ++i) {
      for (const auto j : list(name("row", i), degrees[i], "column", checks.columns)) {
        if (checks.at(i, j) == 0)
          source_.fail(name("row", i) + " lists " + name("column", j) +
                       ", which does not list that row");
      }
      if (degrees[i] != found[i]) {
        source_.fail(name("row", i) + " has degree " + std::to_string(degrees[i]) + ", but " +
                     std::to_string(found[i]) + " columns list it");
      }
    }
  }

  Source& source_;
  bool started_ = false;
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

CodeRecord read_alist(Source& source, Fields& fields) {
  return {Presentation{AlistReader(source).read(*fields.resolve_finite({}).field), true}};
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
