// The summands are the components of the graph that joins each row of [I | R] to its support.
#include "field/dense/column_runs.hpp"
#include "field/dense/rows.hpp"
#include "gi/group/orbits.hpp"
#include "lib/maps/reductions/reduction.hpp"

namespace codequiv::detail {
namespace {

using gi::Vertex;

void join_supports(const Context& context, const SystematicForm& form, std::size_t width,
                   gi::Orbits& parts) {
  const ConstView r = view(form.redundancy);
  const auto coordinate = [&](std::size_t place) {
    return static_cast<Vertex>(form.order[place] / width);
  };
  // Once the columns of R hang together, as they do after a few dense rows, one entry a row is
  // enough.
  gi::Orbits columns(static_cast<Vertex>(r.columns));
  std::size_t apart = r.columns;
  for (std::size_t i = 0; i < r.rows; ++i) {
    const std::size_t leader = leading_column(r, i);
    if (leader == r.columns) continue;
    parts.join(coordinate(i), coordinate(r.rows + leader));
    if (apart == 1) continue;
    if (i % 64 == 63) context.monitor->advance();
    for_each_entry(r, i, [&](std::size_t j, Element /*entry*/) {
      if (!columns.join(static_cast<Vertex>(leader), static_cast<Vertex>(j))) return;
      parts.join(coordinate(i), coordinate(r.rows + j));
      --apart;
    });
  }
}

/// `places` are the part's in the form, ascending. `name` numbers the columns within their
/// parts.
Code restricted(const Context& context, const SystematicForm& form, const Indices& places,
                IndexSpan name) {
  const std::size_t k = form.dimension();
  Indices order;
  Indices rows;
  Indices columns;
  for (const std::size_t place : places) {
    order.push_back(name[form.order[place]]);
    (place < k ? rows : columns).push_back(place < k ? place : place - k);
  }
  SystematicForm part{std::move(order), context.matrix(rows.size(), columns.size())};
  const ColumnRuns runs(columns, entry_width(context.field));
  for (std::size_t i = 0; i < rows.size(); ++i)
    runs.gather(view(part.redundancy).row_range(i, 1), view(form.redundancy).row_range(rows[i], 1));
  return std::move(part).into_code();
}

gi::Orbits components_of(const Context& context, const ColouredCodes& whole) {
  gi::Orbits parts(static_cast<Vertex>(whole.length()));
  for (std::size_t i = 0; i < whole.codes.size(); ++i)
    join_supports(context, whole.form(i), whole.form(i).length() / whole.length(), parts);
  return parts;
}

}  // namespace

Indices summand_leaders(const Context& context, const ColouredCodes& whole) {
  gi::Orbits parts = components_of(context, whole);
  Indices leaders(whole.length());
  for (Vertex v = 0; v < leaders.size(); ++v) leaders[v] = parts.least(v);
  return leaders;
}

std::optional<Reduction> direct_summands(const Context& context, const ColouredCodes& whole) {
  const auto n = static_cast<Vertex>(whole.length());
  const std::size_t width = whole.form(0).length() / n;
  gi::Orbits parts = components_of(context, whole);
  Vertex joined = 0;
  while (joined < n && parts.least(joined) == 0) ++joined;
  if (joined == n) return std::nullopt;

  std::vector<Piece> summands;
  Indices summand_of(n);
  Indices name(n * width);
  for (Vertex v = 0; v < n; ++v) {
    summand_of[v] = parts.least(v) == v ? summands.size() : summand_of[parts.least(v)];
    Piece& summand = parts.least(v) == v ? summands.emplace_back() : summands[summand_of[v]];
    for (std::size_t c = 0; c < width; ++c)
      name[v * width + c] = summand.members.size() * width + c;
    summand.members.push_back(v);
    summand.codes.group = whole.group;
    summand.codes.colours.push_back(whole.colours[v]);
  }
  for (std::size_t i = 0; i < whole.codes.size(); ++i) {
    const SystematicForm& form = whole.form(i);
    std::vector<Indices> places(summands.size());
    for (std::size_t place = 0; place < form.length(); ++place)
      places[summand_of[form.order[place] / width]].push_back(place);
    for (std::size_t s = 0; s < summands.size(); ++s)
      summands[s].codes.codes.push_back(restricted(context, form, places[s], name));
  }
  return Reduction{Reduction::Kind::summands, {}, std::move(summands)};
}

}  // namespace codequiv::detail
