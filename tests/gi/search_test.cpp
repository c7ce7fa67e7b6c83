#include "gi/search/search.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "gi/group/decimal.hpp"
#include "tests/support/table_graph.hpp"

namespace codequiv::gi {
namespace {

using testing_support::PackedGraph;
using testing_support::TableGraph;
using Entry = testing_support::Weight;

/// Exact tests and no refinement at all, as if every hash collided. The results must not change.
class Blind final : public Structure {
 public:
  explicit Blind(Structure& exact) : exact_(exact) {}
  Vertex order() const override { return exact_.order(); }
  void colour(Refinement& /*refinement*/) override {}
  void refine(Refinement& /*refinement*/) override {}
  bool maps_onto(const Structure& other, VertexSpan map, Budget& budget) override {
    return exact_.maps_onto(dynamic_cast<const Blind&>(other).exact_, map, budget);
  }
  std::strong_ordering compare(VertexSpan a, VertexSpan b, Budget& budget) override {
    return exact_.compare(a, b, budget);
  }

 private:
  Structure& exact_;
};

struct Solved {
  TableGraph form;
  std::string order;
  std::vector<Permutation> generators;
};

Solved solve(const TableGraph& graph, bool blind = false) {
  PackedGraph packed(graph);
  Blind unrefined(packed.structure());
  Search search(blind ? static_cast<Structure&>(unrefined) : packed.structure());
  search.finish();
  Solved solved{graph.relabelled(search.labelling()), decimal_product(search.order_factors()), {}};
  for (const auto& generator : search.generators()) {
    EXPECT_EQ(graph.relabelled(generator->image), graph);
    solved.generators.push_back(generator->image);
  }
  return solved;
}

bool isomorphic(const TableGraph& g, const TableGraph& h) {
  PackedGraph from(g);
  PackedGraph onto(h);
  Search a(from.structure());
  Search b(onto.structure());
  const auto map = find_isomorphism(a, b);
  EXPECT_TRUE(!map || g.relabelled(*map) == h);
  return map.has_value();
}

TableGraph random_graph(Vertex order, Entry weights, bool symmetric, std::mt19937_64& random) {
  const TableGraph arcs(order, [&](Vertex, Vertex) { return random() % weights; });
  return symmetric ? TableGraph(order,
                                [&](Vertex u, Vertex v) {
                                  return arcs.weights[std::min(u, v)][std::max(u, v)];
                                })
                   : arcs;
}

TableGraph cayley_graph_of_z4_squared(const std::vector<Vertex>& steps) {
  return {
      16, [&](Vertex u, Vertex v) {
        return static_cast<Entry>(std::ranges::count(steps, (u / 4 - v / 4) % 4 * 4 + (u - v) % 4));
      }};
}

TableGraph rook() { return cayley_graph_of_z4_squared({1, 2, 3, 4, 8, 12}); }
TableGraph shrikhande() { return cayley_graph_of_z4_squared({1, 3, 4, 12, 5, 15}); }

TableGraph disjoint_union(const std::vector<TableGraph>& parts) {
  const Vertex n = parts[0].order();
  return {n * static_cast<Vertex>(parts.size()), [&](Vertex u, Vertex v) {
            return u / n == v / n ? parts[u / n].weights[u % n][v % n] : 0;
          }};
}

TEST(Search, AgreesWithBruteForceEvenWithoutRefinement) {
  std::mt19937_64 random(1);
  for (unsigned round = 0; round < 240; ++round) {
    const auto order = static_cast<Vertex>(round % 7);
    const TableGraph steps = random_graph(order, 2 + round % 2, round % 3 == 0, random);
    // Every other graph is circulant, to have a group.
    TableGraph graph = round % 4 < 2 ? steps : TableGraph(order, [&](Vertex u, Vertex v) {
      return steps.weights[0][(u + order - v) % order];
    });
    if (round % 5 == 0) std::ranges::generate(graph.colours, [&] { return random() % 2; });
    const std::size_t automorphisms = graph.count_automorphisms();
    for (const bool blind : {false, true}) {
      const Solved solved = solve(graph, blind);
      EXPECT_EQ(solved.order, std::to_string(automorphisms));
      EXPECT_EQ(testing_support::group_size(order, solved.generators), automorphisms);
      EXPECT_EQ(solve(graph.shuffled(random), blind).form, solved.form);
    }
  }
}

TEST(Search, ClassifiesAllDigraphsWithLoopsOnFourVertices) {
  std::map<TableGraph, std::pair<int, std::string>> classes;
  for (unsigned bits = 0; bits < 1U << 16; ++bits) {
    Solved solved = solve({4, [bits](Vertex u, Vertex v) { return bits >> (4 * u + v) & 1; }});
    auto& [size, order] = classes[std::move(solved.form)];
    ++size;
    order = solved.order;
  }
  EXPECT_EQ(classes.size(), 3044U);  // OEIS A000595
  for (const auto& [form, found] : classes) ASSERT_EQ(found.first * std::stoi(found.second), 24);
}

TEST(Search, FindsTheGroupsOfRegularGraphs) {
  const auto paley = [](Vertex p) {
    std::vector<Entry> square(p);
    for (Vertex x = 1; x < p; ++x) square[x * x % p] = 1;
    return TableGraph(p, [&](Vertex u, Vertex v) { return square[(u + p - v) % p]; });
  };
  const std::vector<std::pair<TableGraph, std::string>> cases{
      {rook(), "1152"},
      {shrikhande(), "192"},
      {disjoint_union({rook(), shrikhande(), rook(), shrikhande()}), "195689447424"},
      {paley(101), "5050"},
      {paley(67), "2211"},  // a tournament
      {TableGraph(
           128, [](Vertex u, Vertex v) { return static_cast<Entry>(std::popcount(u ^ v)) << 40; }),
       "645120"},
      {TableGraph(25, [](Vertex, Vertex) { return 0U; }), "15511210043330985984000000"}};
  std::mt19937_64 random(2);
  for (const auto& [graph, order] : cases) {
    const TableGraph other = graph.shuffled(random);
    EXPECT_EQ(solve(graph).order, order);
    EXPECT_EQ(solve(other).form, solve(graph).form);
    EXPECT_TRUE(isomorphic(graph, other));
  }
}

TEST(Isomorphism, TellsApartGraphsThatRefinementCannot) {
  EXPECT_FALSE(isomorphic(rook(), shrikhande()));
  EXPECT_FALSE(isomorphic(disjoint_union({rook(), rook(), shrikhande()}),
                          disjoint_union({rook(), shrikhande(), shrikhande()})));
}

TEST(Isomorphism, NoticesOneChangedArcAtEveryWidth) {
  std::mt19937_64 random(3);
  for (const Entry weights : {2ULL, 200ULL, 60000ULL, 1ULL << 30, 1ULL << 63}) {
    for (const bool symmetric : {false, true}) {
      const TableGraph graph = random_graph(150, weights, symmetric, random);
      TableGraph other = graph.shuffled(random);
      EXPECT_TRUE(isomorphic(graph, other));
      other.weights[149][70] ^= 1;
      other.weights[70][149] ^= 1;
      EXPECT_FALSE(isomorphic(graph, other));
    }
  }
}

TEST(Search, EndsWhenItsCheckpointThrows) {
  PackedGraph packed(disjoint_union({rook(), shrikhande(), rook(), shrikhande()}));
  Blind unrefined(packed.structure());  // whose search would never end
  int calls = 0;
  Search search(unrefined, [&](std::size_t /*bytes*/) {
    if (++calls == 3) throw std::runtime_error("stop");
  });
  EXPECT_THROW(search.finish(), std::runtime_error);
}

}  // namespace
}  // namespace codequiv::gi
