// Files often hold the same sparse rows in another order. An isomorphism of the graphs that join
// each row to its columns is then a map, and the rows themselves confirm it with no elimination.
// Other rows may span the same code, so a failure proves nothing.
#include "field/runtime/parallel.hpp"
#include "gi/graph/solve.hpp"
#include "lib/code/gauge.hpp"
#include "lib/code/sparse_rows.hpp"
#include "lib/invariants/sparse/word_graph.hpp"
#include "lib/solve/short_cuts/short_cut.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t least_sparse_length = 128;  // below it, an elimination costs next to nothing

/// The rows of all the matrices of one side.
struct GivenRows {
  SparseRows rows;
  Indices kinds;  ///< For each, twice the number of its matrix, plus 1 for a parity check.

  static std::optional<GivenRows> of(std::span<const Presentation> matrices) {
    GivenRows all;
    for (std::size_t m = 0; m < matrices.size(); ++m) {
      const auto rows = SparseRows::of(view(matrices[m].matrix));
      if (!rows) return std::nullopt;
      for (std::size_t i = 0; i < rows->size(); ++i)
        all.rows.add(rows->support(i), rows->entries(i));
      all.kinds.resize(all.rows.size(), 2 * m + (matrices[m].parity_check ? 1 : 0));
    }
    return all;
  }

  std::vector<std::pair<std::size_t, std::size_t>> profile() const {
    std::vector<std::pair<std::size_t, std::size_t>> weights;
    for (std::size_t i = 0; i < rows.size(); ++i)
      weights.emplace_back(kinds[i], rows.support(i).size());
    std::ranges::sort(weights);
    return weights;
  }
};

/// The columns come first, and then the rows.
gi::Graph graph_of(const Pair& pair, const GivenRows& given, std::size_t length) {
  LabelledWords words;
  std::vector<LabelledWords::Incidence> word;
  std::vector<gi::Arc> edges;
  for (std::size_t i = 0; i < given.rows.size(); ++i, word.clear()) {
    for (std::size_t e = 0; const gi::Vertex j : given.rows.support(i)) {
      const auto weight = static_cast<gi::Weight>(pair.group.key_of(given.rows.entries(i)[e++]));
      edges.push_back({j, static_cast<gi::Vertex>(length + i), weight});
      word.push_back({j, 1});
    }
    words.add(0, word);
  }
  const auto cycles = ball_sizes(words, std::vector<gi::Cell>(length), 400, *pair.context.monitor);
  std::vector<gi::Colour> colours(length);
  for (std::size_t j = 0; cycles && j < length; ++j)
    colours[j] = static_cast<gi::Colour>((*cycles)[j] >> 1);
  for (const std::size_t kind : given.kinds) colours.push_back(-1 - static_cast<gi::Colour>(kind));
  const auto order = static_cast<gi::Vertex>(colours.size());
  return gi::Graph(order, edges, {}, std::move(colours));
}

/// A graph may be harder than its code. So the search has about the time of an elimination.
std::optional<gi::Permutation> labelling_of(const Pair& pair, const GivenRows& given,
                                            std::size_t length) {
  struct TooHard {};
  const gi::Count work =
      gi::Count(given.rows.incidences()) * 1000 + gi::Count(length) * length * (length / 8192);
  std::uint64_t checkpoints = 8 + (work.value() >> 18);
  const auto checkpoint = [&](std::size_t bytes) {
    pair.context.monitor->advance();
    if (--checkpoints == 0 || bytes > pair.context.monitor->memory_limit() / 4) throw TooHard{};
  };
  try {
    return gi::solve(gi::GraphData::of(graph_of(pair, given, length)), {false, checkpoint})
        .labelling;
  } catch (const TooHard&) {
    return std::nullopt;
  }
}

/// Calls visit(row, column, entry of A, entry of B) for each entry of B. Returns whether that
/// always said yes, and each row of B has the kind and the support of its partner under the map.
template <class Visit>
bool all_entries(const std::array<GivenRows, 2>& sides, gi::VertexSpan map, std::size_t length,
                 Visit visit) {
  const auto& [a, b] = sides;
  for (std::size_t i = 0; i < b.rows.size(); ++i) {
    const std::size_t partner = map[length + i] - length;
    if (partner >= a.rows.size() || a.kinds[partner] != b.kinds[i]) return false;
    const gi::VertexSpan support = a.rows.support(partner);
    if (support.size() != b.rows.support(i).size()) return false;
    for (std::size_t e = 0; const gi::Vertex j : b.rows.support(i)) {
      const auto at = std::ranges::lower_bound(support, map[j]);
      if (at == support.end() || *at != map[j] ||
          !visit(i, j, a.rows.entries(partner)[static_cast<std::size_t>(at - support.begin())],
                 b.rows.entries(i)[e++]))
        return false;
    }
  }
  return true;
}

/// The exact check: each row of B is a multiple of its partner's image. Scalars d for the columns
/// and r for the rows must give a d = b r in a generator, and b d = a r in a parity check.
std::optional<Map> checked_map(const Pair& pair, const std::array<GivenRows, 2>& sides,
                               gi::VertexSpan map, std::size_t length) {
  const Field& field = pair.context.field;
  Gauge gauge(field, map.size());
  const auto each = [&](auto visit) {
    return all_entries(sides, map, length, [&](std::size_t i, std::size_t j, Element a, Element b) {
      return sides[1].kinds[i] % 2 == 0 ? visit(length + i, j, a, b) : visit(length + i, j, b, a);
    });
  };
  const auto tie = [&](std::size_t row, std::size_t j, Element a, Element b) {
    gauge.join(row, b, j, a);
    return true;
  };
  const auto holds = [&](std::size_t row, std::size_t j, Element a, Element b) {
    return field.multiply(a, gauge.scalar(j)) == field.multiply(b, gauge.scalar(row));
  };
  const bool has_scalars = !pair.group.scalars(field).is_trivial();
  if ((has_scalars && !each(tie)) || !each(holds)) return std::nullopt;
  Map found{Indices(map.begin(), map.begin() + static_cast<std::ptrdiff_t>(length))};
  for (std::size_t j = 0; j < length && has_scalars; ++j) found.scalars.push_back(gauge.scalar(j));
  return found;
}

std::optional<Map> match_given_rows(const Pair& pair) {
  const std::size_t length = pair.given[0][0].matrix.columns();
  auto a = length < least_sparse_length ? std::nullopt : GivenRows::of(pair.given[0]);
  auto b = a ? GivenRows::of(pair.given[1]) : std::nullopt;
  const auto kinds_agree = [](const auto& x, const auto& y) {
    return x.parity_check == y.parity_check;
  };
  if (!b || a->profile() != b->profile() ||
      !std::ranges::equal(pair.given[0], pair.given[1], kinds_agree) ||
      200 * a->rows.incidences() > pair.context.monitor->memory_limit())
    return std::nullopt;
  pair.context.monitor->begin("the given rows");
  const std::array sides{std::move(*a), std::move(*b)};
  std::array<std::optional<gi::Permutation>, 2> labellings;
  parallel_for(pair.context.threads, 2,
               [&](std::size_t i) { labellings[i] = labelling_of(pair, sides[i], length); });
  if (!labellings[0] || !labellings[1]) return std::nullopt;
  return checked_map(pair, sides, gi::map_between(*labellings[0], *labellings[1]), length);
}

}  // namespace

ShortCut given_rows() { return {"rows", match_given_rows}; }

}  // namespace codequiv::detail
