// Whole classes of small graphs against counting formulas, and random ones against brute force.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <utility>

#include <codequiv/gi/gi.hpp>

#include "gi/group/decimal.hpp"
#include "gi/search/search.hpp"
#include "tests/support/table_graph.hpp"

namespace codequiv::gi {
namespace {

using testing_support::TableGraph;

Graph form_of(const Graph& graph) { return canonical_form(graph).value.value().graph; }

/// Isolated vertices of a colour of their own, which send a small graph down the path for sparse
/// ones.
TableGraph padded(const TableGraph& graph, Vertex extra) {
  TableGraph larger(graph.order() + extra, [&](Vertex u, Vertex v) {
    return std::max(u, v) < graph.order() ? graph.weights[u][v] : 0;
  });
  for (Vertex v = 0; v < larger.order(); ++v)
    larger.colours[v] = v < graph.order() ? graph.colours[v] : -Colour{v};
  return larger;
}

struct Kind {
  std::uint64_t weights;  ///< Zero among them.
  bool directed_with_loops;
  Vertex padding;
};

/// A new last vertex, whose arcs are the digits of `choice`.
TableGraph extended(const TableGraph& graph, Kind kind, std::uint64_t choice) {
  const Vertex last = graph.order();
  TableGraph larger = padded(graph, 1);
  larger.colours[last] = 0;
  const auto digit = [&] { return std::exchange(choice, choice / kind.weights) % kind.weights; };
  for (Vertex v = 0; v < last; ++v) {
    larger.weights[last][v] = digit();
    larger.weights[v][last] = kind.directed_with_loops ? digit() : larger.weights[last][v];
  }
  larger.weights[last][last] = digit();
  return larger;
}

/// Every class on n vertices extends one on n - 1. Checks the number of classes, and that the sum
/// of n! / |Aut| over them is the number of labelled graphs.
void expect_census(Kind kind, const std::vector<std::size_t>& class_counts) {
  std::map<std::string, TableGraph> classes{{"", TableGraph(0, {})}};
  std::uint64_t labelled = 1;
  std::uint64_t factorial = 1;
  for (Vertex n = 1; n <= class_counts.size(); factorial *= ++n) {
    std::uint64_t choices = 1;
    for (Vertex i = 0; i < (kind.directed_with_loops ? 2 * n - 1 : n - 1); ++i)
      choices *= kind.weights;
    labelled *= choices;
    for (const auto& [hash, smaller] : std::exchange(classes, {})) {
      for (std::uint64_t choice = 0; choice < choices; ++choice) {
        const TableGraph graph = extended(smaller, kind, choice);
        classes.emplace(
            canonical_hash(canonical_form(padded(graph, kind.padding).graph()).value.value()),
            graph);
      }
    }
    std::uint64_t mass = 0;
    for (const auto& [hash, graph] : classes)
      mass +=
          factorial /
          std::stoull(automorphism_group(padded(graph, kind.padding).graph()).value.value().order);
    EXPECT_EQ(classes.size(), class_counts[n - 1]) << n;
    EXPECT_EQ(mass, labelled) << n;
  }
}

TEST(Census, GraphsOnUpToSevenVertices) {
  for (const Vertex padding : {0U, 12U})
    expect_census({2, false, padding}, {1, 2, 4, 11, 34, 156, 1044});  // OEIS A000088
}

// By Burnside's lemma, (3^9 + 3 * 3^5 + 2 * 3^3) / 6 = 3411.
TEST(Census, WeightedDigraphsWithLoopsOnUpToThreeVertices) {
  for (const Vertex padding : {0U, 5U}) expect_census({3, true, padding}, {3, 45, 3411});
}

/// Grown by leaves, twins and isolated vertices, with a few weights, arcs and colours: all that the
/// reductions strip, mixed.
TableGraph foldable_graph(Vertex order, std::mt19937_64& random) {
  TableGraph graph(order, [](Vertex, Vertex) { return 0U; });
  auto& w = graph.weights;
  for (Vertex v = 1; v < order; ++v) {
    const auto u = static_cast<Vertex>(random() % v);
    const auto move = random() % 8;
    for (Vertex x = 0; x < v && move < 3; ++x)
      std::tie(w[v][x], w[x][v]) = std::pair(w[u][x], w[x][u]);
    if (move >= 2 && move < 7) w[u][v] = w[v][u] = random() % 8 == 0 ? 2 : 1;
    if (random() % 12 == 0) w[u][v] = 0;
    if (random() % 12 == 0) graph.colours[v] = 1;
  }
  return graph;
}

TEST(Reductions, AgreeWithBruteForce) {
  std::mt19937_64 random(1);
  for (unsigned round = 0; round < 300; ++round) {
    const TableGraph small = foldable_graph(2 + round % 5, random);
    const TableGraph graph = padded(small, 12);
    const Group group = automorphism_group(graph.graph()).value.value();
    std::vector<Permutation> generators;
    for (const Moves& moves : group.generators) {
      generators.push_back(to_permutation(moves, graph.order()));
      EXPECT_EQ(graph.relabelled(generators.back()), graph);
    }
    EXPECT_EQ(group.order, std::to_string(small.count_automorphisms()));
    EXPECT_EQ(group.order, std::to_string(testing_support::group_size(graph.order(), generators)));
  }
}

TEST(Reductions, KeepJoinsWhoseLinksDiffer) {
  // Two cells, completely joined: the identity pattern of weights is all that ties them together.
  const TableGraph graph(
      8, [](Vertex u, Vertex v) { return u / 4 == v / 4 ? 0U : (u % 4 == v % 4 ? 2U : 1U); });
  EXPECT_EQ(automorphism_group(padded(graph, 12).graph()).value.value().order, "48");
  TableGraph coloured = graph;
  std::fill_n(coloured.colours.begin(), 4, 1);
  EXPECT_EQ(automorphism_group(padded(coloured, 12).graph()).value.value().order, "24");
}

TEST(Reductions, AgreeWithTheUnreducedSearchOnLargerGraphs) {
  std::mt19937_64 random(2);
  for (unsigned round = 0; round < 200; ++round) {
    const TableGraph part = foldable_graph(5 + round % 20, random);
    const Vertex n = part.order();
    // Three copies, and on odd rounds a triangle through them.
    TableGraph graph(3 * n, [&](Vertex u, Vertex v) {
      return u / n == v / n ? part.weights[u % n][v % n] : (u % n + v % n == 0 ? round % 2 : 0);
    });
    for (Vertex v = 0; v < 3 * n; ++v) graph.colours[v] = part.colours[v % n];
    testing_support::PackedGraph packed(graph);
    Search search(packed.structure());
    search.finish();
    const Group group = automorphism_group(graph.graph()).value.value();
    EXPECT_EQ(group.order, decimal_product(search.order_factors()));
    for (const Moves& moves : group.generators)
      EXPECT_EQ(graph.relabelled(to_permutation(moves, 3 * n)), graph);
    EXPECT_EQ(form_of(graph.shuffled(random).graph()), form_of(graph.graph()));
  }
}

}  // namespace
}  // namespace codequiv::gi
