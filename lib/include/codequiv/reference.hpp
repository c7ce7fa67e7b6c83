// The paper's general reduction, written plainly and for any field: the reference for the fast
// code.
//
// The paper's own three-step test is unsound (docs/audit.md has a counterexample). This is the
// sound one. For an ordered information set I of the hull, U is the direct sum of the hull and of U
// shortened at I. The latter has a projector, and the former a systematic basis on I whose columns
// colour its vertices. That coloured graph determines U, and an equivalence carries I to some
// ordered set J.
#pragma once

#include <algorithm>
#include <concepts>
#include <map>
#include <numeric>

#include <codequiv/equivalence.hpp>
#include <codequiv/gi/gi.hpp>

namespace codequiv::reference {

/// Exact arithmetic on values that can be sorted in some way. Equal elements must be equal values.
template <class F>
concept ExactField = std::totally_ordered<typename F::Value> &&
    requires(const F field, const typename F::Value a) {
  { field.zero() } -> std::same_as<typename F::Value>;

  { field.subtract(a, a) } -> std::same_as<typename F::Value>;
  { field.multiply(a, a) } -> std::same_as<typename F::Value>;
  { field.inverse(a) } -> std::same_as<typename F::Value>;
};

template <ExactField F>
using Rows = std::vector<std::vector<typename F::Value>>;

}  // namespace codequiv::reference

namespace codequiv::detail {

template <reference::ExactField F>
class Shortening {
 public:
  using Value = typename F::Value;
  using Rows = reference::Rows<F>;
  using Indices = std::vector<std::size_t>;

  Shortening(const F& field, std::size_t length, const Options& options)
      : field_(field), length_(length), options_(options) {}

  EquivalenceResult decide(Rows a, Rows b) {
    if (reduce(a, first(length_)).size() != reduce(b, first(length_)).size())
      return inequivalent("the dimensions differ");
    Rows hull_a = hull(a);
    const Rows hull_b = hull(b);
    if (hull_a.size() != hull_b.size()) return inequivalent("the dimensions of the hulls differ");
    const gi::Graph graph_a = graph(a, hull_a, reduce(hull_a, first(length_)));
    Indices anchors;
    const auto map = try_every_set(graph_a, b, hull_b, anchors);
    if (!map) return inequivalent("no information set of the hull gives an isomorphic graph");
    if (!carries(a, b, *map)) throw std::logic_error("the field's arithmetic is not exact");
    return {Verdict::equivalent, map, "shortening"};
  }

 private:
  static EquivalenceResult inequivalent(const char* reason) {
    return {Verdict::inequivalent, std::nullopt, "shortening", reason};
  }

  static Indices first(std::size_t count) {
    Indices indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
  }

  void check_budget() const {
    if (options_.progress) options_.progress({"shortening", std::nullopt});
    if (options_.stop.stop_requested()) throw Stopped("stopped on request");
    if (options_.time_limit && std::chrono::steady_clock::now() - start_ >= *options_.time_limit)
      throw Stopped("the time limit was reached");
  }

  void subtract_multiple(std::vector<Value>& row, const Value factor,
                         const std::vector<Value>& other) const {
    if (factor == field_.zero()) return;
    for (std::size_t j = 0; j < row.size(); ++j)
      row[j] = field_.subtract(row[j], field_.multiply(factor, other[j]));
  }

  /// Gauss-Jordan with pivots among these columns, which it returns. Their rows come first, and
  /// rows of zeros are dropped.
  Indices reduce(Rows& rows, const Indices& columns) const {
    Indices pivots;
    for (const std::size_t j : columns) {
      check_budget();
      const auto top = rows.begin() + static_cast<std::ptrdiff_t>(pivots.size());
      const auto found =
          std::find_if(top, rows.end(), [&](const auto& row) { return row[j] != field_.zero(); });
      if (found == rows.end()) continue;
      std::iter_swap(top, found);
      const Value scale = field_.inverse((*top)[j]);
      for (std::size_t t = 0; t < top->size(); ++t) (*top)[t] = field_.multiply(scale, (*top)[t]);
      for (auto row = rows.begin(); row != rows.end(); ++row) {
        if (row != top) subtract_multiple(*row, (*row)[j], *top);
      }
      pivots.push_back(j);
    }
    const auto is_zero = [&](const Value& entry) { return entry == field_.zero(); };
    std::erase_if(rows, [&](const auto& row) { return std::ranges::all_of(row, is_zero); });
    return pivots;
  }

  /// Reduces [-G G^T | G] on its left part, whose rank it also returns, and keeps the right part.
  /// The rows past that rank span the hull. If there are none, the result is -(G G^T)^-1 G.
  std::pair<Rows, std::size_t> solve_gram(const Rows& basis) const {
    Rows both;
    for (const auto& x : basis) {
      check_budget();
      auto& row = both.emplace_back(basis.size(), field_.zero());
      for (std::size_t i = 0; i < basis.size(); ++i) {
        for (std::size_t j = 0; j < length_; ++j)
          row[i] = field_.subtract(row[i], field_.multiply(x[j], basis[i][j]));
      }
      row.insert(row.end(), x.begin(), x.end());
    }
    const std::size_t rank = reduce(both, first(basis.size())).size();
    for (auto& row : both)
      row.erase(row.begin(), row.begin() + static_cast<std::ptrdiff_t>(basis.size()));
    return {both, rank};
  }

  Rows hull(const Rows& basis) const {
    const auto [rows, rank] = solve_gram(basis);
    return {rows.begin() + static_cast<std::ptrdiff_t>(rank), rows.end()};
  }

  /// The hull's basis must be systematic on `anchors`.
  gi::Graph graph(Rows shortened, const Rows& hull, const Indices& anchors) {
    reduce(shortened, anchors);
    shortened.erase(shortened.begin(),
                    shortened.begin() + static_cast<std::ptrdiff_t>(anchors.size()));
    const Rows solved = solve_gram(shortened).first;
    std::vector<gi::Arc> arcs;
    std::vector<gi::Colour> colours;
    for (gi::Vertex u = 0; u < length_; ++u, check_budget()) {
      std::vector<Value> sigma_row(length_, field_.zero());
      for (std::size_t i = 0; i < solved.size(); ++i)
        subtract_multiple(sigma_row, shortened[i][u], solved[i]);
      for (gi::Vertex v = 0; v < length_; ++v) {
        if (sigma_row[v] != field_.zero()) arcs.push_back({u, v, name_of({sigma_row[v]})});
      }
      std::vector<Value> column;
      for (const auto& word : hull) column.push_back(word[u]);
      colours.push_back(name_of(column));
    }
    return gi::Graph(static_cast<gi::Vertex>(length_), {}, arcs, colours);
  }

  /// One integer for each list of values, the same in every graph.
  std::int64_t name_of(const std::vector<Value>& values) {
    return names_.try_emplace(values, static_cast<std::int64_t>(names_.size())).first->second;
  }

  /// Extends `anchors`, on which the hull's basis is systematic, in every way to an information
  /// set.
  std::optional<Map> try_every_set(const gi::Graph& graph_a, const Rows& b, const Rows& hull_b,
                                   Indices& anchors) {
    if (anchors.size() == hull_b.size()) {
      const auto known = names_;
      const gi::Graph graph_b = graph(b, hull_b, anchors);
      names_ = known;  // a name that A's graph lacks matches nothing, so it need not be kept
      const auto found = gi::decide_isomorphism(
          graph_a, graph_b,
          {.memory_limit = options_.memory_limit, .progress = [this] { check_budget(); }});
      if (found.verdict == gi::Verdict::undecided) throw Stopped(found.reason);
      if (found.verdict == gi::Verdict::not_isomorphic) return std::nullopt;
      return Map{{found.permutation.begin(), found.permutation.end()}};
    }
    std::optional<Map> map;
    for (std::size_t j = 0; j < length_ && !map; ++j) {
      anchors.push_back(j);
      Rows systematic = hull_b;
      if (reduce(systematic, anchors).size() == anchors.size())
        map = try_every_set(graph_a, b, systematic, anchors);
      anchors.pop_back();
    }
    return map;
  }

  bool carries(Rows a, const Rows& reduced_b, const Map& map) const {
    for (auto& row : a) {
      const auto before = row;
      for (std::size_t j = 0; j < length_; ++j) row[j] = before[map.permutation[j]];
    }
    reduce(a, first(length_));
    return a == reduced_b;
  }

  const F& field_;
  std::size_t length_;
  const Options& options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::map<std::vector<Value>, std::int64_t> names_;
};

}  // namespace codequiv::detail

namespace codequiv::reference {

/// Decides whether the spans of two lists of rows are equivalent, with up to n^h inversions. Throws
/// std::invalid_argument unless every row has this length.
template <ExactField F>
EquivalenceResult decide_equivalence(const F& field, std::size_t length, const Rows<F>& a,
                                     const Rows<F>& b, const Options& options = {}) {
  const auto is_ragged = [length](const auto& row) { return row.size() != length; };
  if (std::ranges::any_of(a, is_ragged) || std::ranges::any_of(b, is_ragged))
    throw std::invalid_argument("a row has the wrong length");
  try {
    return detail::Shortening<F>(field, length, options).decide(a, b);
  } catch (const Stopped& stop) {
    return {Verdict::undecided, std::nullopt, "shortening", stop.what()};
  }
}

}  // namespace codequiv::reference
