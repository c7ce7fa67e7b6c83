// Q-Extension: a line "? k n q", perhaps with a name, and then k rows. Other text may come between
// codes.
#include "lib/io/formats/formats.hpp"
#include "lib/io/prose/lost_rows.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

CodeRecord read_code(Source& source, Fields& fields, std::string_view header, LostRows& lost) {
  const std::size_t line = source.line_number();
  Scanner scanner(header.substr(1));
  const auto k = scanner.take_number();
  const auto n = scanner.take_number();
  const auto q = scanner.take_number();
  if (!k || !n || !q || *k == 0) source.fail("expected '? k n q', with k at least 1");
  fields.note(scanner.rest(), line);
  const Domain domain = fields.resolve_order(*q, line);
  fields.use(domain, line);
  source.admit(*domain.field, *k, *n);
  lost.matrix(*n, domain);
  RowCollector rows(source, domain);
  while (rows.rows() < *k) {
    const auto text = source.next_line();
    if (!text || trim(*text).starts_with('?')) {
      source.fail("the code on line " + std::to_string(line) + " is cut off after " +
                  std::to_string(rows.rows()) + " of its " + std::to_string(*k) + " rows");
    }
    if (row_in(*text).empty()) continue;
    rows.add(row_in(*text), source.line_number());
    if (rows.columns() != *n)
      source.fail("this row has " + std::to_string(rows.columns()) +
                  " entries, but the length is " + std::to_string(*n));
  }
  return std::move(rows).finish(line);
}

}  // namespace

NextCode q_extension_reader(Source& source, Fields& fields) {
  refuse_lift(source, fields.given());
  return [&source, &fields, lost = LostRows(source, true)]() mutable -> std::optional<CodeRecord> {
    while (const auto line = source.next_line()) {
      const std::string_view row = row_in(*line);
      if (row.starts_with('?')) return read_code(source, fields, row, lost);
      lost.pass_over(row, source.line_number());
      fields.note(*line, source.line_number());
    }
    fields.look_back(true);
    return std::nullopt;
  };
}

}  // namespace codequiv::detail
