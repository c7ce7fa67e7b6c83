#include <future>

#include <codequiv/gi/gi.hpp>

#include "tests/support/errors.hpp"
#include "tests/support/families.hpp"

namespace codequiv::gi {
namespace {

using namespace families;
using Arcs = std::vector<Arc>;

std::string hash_of(const Graph& graph) {
  return canonical_hash(canonical_form(graph).value.value());
}
Group group_of(const Graph& graph) { return automorphism_group(graph).value.value(); }

Arcs arcs_of(const Graph& graph) {
  Arcs arcs;
  graph.for_each_arc([&](const Arc& arc) { arcs.push_back(arc); });
  return arcs;
}

TEST(Graph, ListsItsArcsInOrderWhetherSparseOrDense) {
  for (const Vertex order : {3U, 40U}) {
    const Graph graph(order, Arcs{{2, 0, -5}, {0, 2, -5}, {1, 1, 0}}, Arcs{{1, 2, 7}, {1, 0}});
    EXPECT_EQ(arcs_of(graph), (Arcs{{0, 2, -5}, {1, 0, 1}, {1, 1, 0}, {1, 2, 7}, {2, 0, -5}}));
    EXPECT_FALSE(graph.is_undirected());
    EXPECT_EQ(Graph(order, Arcs{{0, 1}}), Graph(order, {}, Arcs{{1, 0}, {0, 1}}));
  }
}

TEST(Graph, RelabelsEveryArc) {
  for (const Graph& graph :
       {paley(137), weighted_circulant(67, 3), random_weighted(40, 300, 1), random_tree(90, 1)}) {
    const Vertex n = graph.order();
    Permutation rotation(n);
    for (Vertex j = 0; j < n; ++j) rotation[j] = (j + 7) % n;
    Arcs expected = arcs_of(graph);
    for (Arc& arc : expected) arc = {(arc.from + n - 7) % n, (arc.to + n - 7) % n, arc.weight};
    EXPECT_EQ(graph.relabelled(rotation), Graph(n, {}, expected));
  }
}

TEST(Graph, RefusesBadArguments) {
  EXPECT_THROW(Graph(2, Arcs{{0, 2}}), std::invalid_argument);
  EXPECT_THROW(Graph(2, Arcs{{0, 1, 1}}, Arcs{{1, 0, 2}}), std::invalid_argument);
  EXPECT_THROW(Graph(2, {}, {}, {1}), std::invalid_argument);
  EXPECT_THROW(Graph(2).relabelled({1, 1}), std::invalid_argument);
}

TEST(Isomorphism, KeepsTheValuesOfColoursAndWeights) {
  const std::vector<Graph> different{Graph(2),
                                     Graph(2, {}, {}, {1, 1}),
                                     Graph(2, Arcs{{0, 1, 0}}),
                                     Graph(2, Arcs{{0, 1, 1}}),
                                     Graph(2, Arcs{{0, 1, -1}}),
                                     Graph(2, {}, Arcs{{0, 1}}),
                                     Graph(2, Arcs{{0, 0}}),
                                     Graph(3),
                                     Graph()};
  for (const Graph& g : different) {
    for (const Graph& h : different) {
      EXPECT_EQ(decide_isomorphism(g, shuffled(h, 3)).verdict,
                &g == &h ? Verdict::isomorphic : Verdict::not_isomorphic);
      EXPECT_EQ(hash_of(g) == hash_of(h), &g == &h);
    }
  }
}

// The orders are those of the classical groups, and of the CFI graph's cycle space.
TEST(Families, HaveTheirKnownGroupsAndOneForm) {
  const Graph mixed =
      disjoint_union({rook(), shrikhande(), rook(), shrikhande(), cycle(5), path(4)});
  const std::vector<std::pair<Graph, std::string>> cases{
      {paley(81), "12960"},
      {hadamard(11), "380160"},
      {projective_plane(4), "241920"},
      {hughes_plane(3), "67392"},
      {hypercube(7), "645120"},
      {weighted_circulant(31, 3), "310"},
      {cfi(random_cubic(60, 1), false), "2147483648"},
      {mixed, "3913788948480"},
      {complement(mixed), "3913788948480"}};
  for (const auto& [graph, order] : cases) {
    const Graph other = shuffled(graph, 1);
    const Group group = group_of(other);
    EXPECT_EQ(group.order, order);
    for (const Moves& moves : group.generators)
      EXPECT_EQ(other.relabelled(to_permutation(moves, other.order())), other);
    const CanonicalForm form = canonical_form(graph).value.value();
    EXPECT_EQ(graph.relabelled(form.labelling), form.graph);
    EXPECT_EQ(canonical_form(other).value.value().graph, form.graph) << order;
    EXPECT_EQ(graph.relabelled(decide_isomorphism(graph, other).permutation), other);
  }
}

TEST(Families, RigidOnesHaveOneForm) {
  for (const Graph& graph : {random_latin_square(9, 1), random_steiner_triples(21, 1),
                             random_cubic(500, 1), random_multipede(60, 1)}) {
    for (std::uint64_t seed = 0; seed < 3; ++seed)
      EXPECT_EQ(hash_of(shuffled(graph, seed)), hash_of(graph));
  }
}

TEST(Families, LookAlikesAreToldApart) {
  const Graph base = random_cubic(40, 2);
  EXPECT_EQ(decide_isomorphism(cfi(base, false), cfi(base, true)).verdict, Verdict::not_isomorphic);
  EXPECT_EQ(decide_isomorphism(projective_plane(9), hughes_plane(3)).verdict,
            Verdict::not_isomorphic);
}

TEST(LargeGraphs, NeedNoDeepRecursion) {
  const Vertex n = 100000;
  for (const auto& [graph, order] : {std::pair(path(n), "2"), {cycle(n), "200000"}}) {
    EXPECT_EQ(group_of(shuffled(graph, 1)).order, order);
  }
  const Group symmetric = group_of(Graph(n));
  EXPECT_EQ(symmetric.order.size(), 456574U);  // the digits of 100000!
  EXPECT_TRUE(symmetric.order.starts_with("28242294079603478742"));
  EXPECT_EQ(symmetric.orbits.size(), 1U);
  EXPECT_EQ(decide_isomorphism(random_tree(n, 1), shuffled(random_tree(n, 1), 2)).verdict,
            Verdict::isomorphic);
}

TEST(Group, ListsItsOrbitsInOrder) {
  EXPECT_EQ(group_of(path(5)).orbits, (std::vector<std::vector<Vertex>>{{0, 4}, {1, 3}, {2}}));
}

TEST(Limits, GiveAReasonAndNoResult) {
  const Graph graph = random_latin_square(20, 1);
  std::stop_source stop;
  int calls = 0;
  const auto stop_soon = [&] { ++calls == 3 && stop.request_stop(); };
  const std::vector<std::pair<Options, std::string>> cases{
      {{.time_limit = std::chrono::seconds(0)}, "time limit"},
      {{.memory_limit = 1}, "memory limit"},
      {{.stop = stop.get_token(), .progress = stop_soon}, "stopped"}};
  for (const auto& [options, reason] : cases) {
    EXPECT_FALSE(automorphism_group(graph, options).value);
    const IsomorphismResult result = decide_isomorphism(graph, graph, options);
    EXPECT_EQ(result.verdict, Verdict::undecided);
    EXPECT_TRUE(testing_support::contains(result.reason, reason));
  }
}

TEST(Threads, ShareAGraphAndGetOneAnswer) {
  const Graph graph = hughes_plane(3);
  std::array<std::future<Group>, 4> groups;
  for (auto& group : groups) group = std::async(std::launch::async, group_of, std::cref(graph));
  const Group expected = group_of(graph);
  for (auto& group : groups) EXPECT_EQ(group.get().generators, expected.generators);
}

}  // namespace
}  // namespace codequiv::gi
