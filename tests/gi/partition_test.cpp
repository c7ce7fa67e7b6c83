#include <gtest/gtest.h>

#include <set>

#include "gi/dense/bit_kernels.hpp"
#include "gi/group/decimal.hpp"
#include "gi/search/cursor.hpp"
#include "tests/support/test_graph.hpp"

namespace codequiv::gi {
namespace {

using testing_support::PackedGraph;
using testing_support::TestGraph;

std::vector<Cell> cells_of(const Partition& partition) {
  std::vector<Cell> cells;
  for (Vertex v = 0; v < partition.order(); ++v) cells.push_back(partition.cell_of(v));
  return cells;
}

TEST(Refinement, SplitsInTheOrderOfKeysAndBacktracks) {
  Refinement refinement(6, {});
  refinement.split_all(std::vector<Refinement::Key>{9, 1ULL << 63, 9, 0, 1ULL << 63, 9});
  const std::vector<Cell> coarse{1, 4, 1, 0, 4, 1};
  EXPECT_EQ(cells_of(refinement.partition()), coarse);
  refinement.individualise(4);
  refinement.split_all(std::vector<Refinement::Key>{2, 0, 1, 0, 0, 1});
  EXPECT_EQ(cells_of(refinement.partition()), (std::vector<Cell>{3, 4, 1, 0, 5, 1}));
  EXPECT_EQ(refinement.partition().next_open_cell(2), 6U);
  refinement.backtrack(3);
  EXPECT_EQ(cells_of(refinement.partition()), coarse);
  EXPECT_EQ(refinement.partition().next_open_cell(2), 4U);
}

TEST(Trace, KeepsTheGreatestSequence) {
  Trace::Values best;
  const auto standing_of = [&](Hash last) {
    Trace trace;
    trace.start(&best);
    trace.record(7);
    return trace.finish(last);
  };
  EXPECT_EQ(standing_of(5), Trace::Standing::better);
  EXPECT_EQ(standing_of(5), Trace::Standing::equal);
  EXPECT_EQ(standing_of(4), Trace::Standing::worse);
  EXPECT_EQ(standing_of(6), Trace::Standing::better);
  EXPECT_EQ(standing_of(5), Trace::Standing::worse);
}

/// What a vertex sees: the cell at the other end of each of its arcs, and the weights both ways.
std::multiset<std::array<Weight, 3>> neighbourhood(const TestGraph& graph,
                                                   const Partition& partition, Vertex v) {
  std::multiset<std::array<Weight, 3>> seen;
  for (Vertex u = 0; u < graph.order(); ++u) {
    seen.insert({partition.cell_of(u), 0, graph.weights[u][v]});
    seen.insert({partition.cell_of(u), 1, graph.weights[v][u]});
  }
  return seen;
}

TEST(DenseRefinement, IsEquitableAndInvariant) {
  std::mt19937_64 random(1);
  for (unsigned round = 0; round < 60; ++round) {
    // A blown-up graph, so that the stable partition is not discrete.
    const auto order = static_cast<Vertex>(2 + random() % 90);
    const TestGraph base(order, [&](Vertex, Vertex) {
      return random() % 8 == 0 ? 1 + random() % (1U << round % 3 * 9) : 0;
    });
    const TestGraph graph(2 * order, [&](Vertex u, Vertex v) {
      return round % 2 == 0 ? base.weights[u / 2][v / 2]
                            : base.weights[std::min(u, v) / 2][std::max(u, v) / 2];
    });
    PackedGraph packed(graph);
    PackedGraph other(graph.shuffled(random));
    Trace::Values trace;
    Trace::Values other_trace;
    const Cursor cursor(packed.structure(), {}, trace);
    const Cursor other_cursor(other.structure(), {}, other_trace);
    EXPECT_EQ(trace, other_trace);
    const Partition& partition = cursor.partition();
    for (Vertex v = 0; v < graph.order(); ++v) {
      const Vertex first = partition.members(partition.cell_of(v))[0];
      ASSERT_EQ(neighbourhood(graph, partition, v), neighbourhood(graph, partition, first));
    }
  }
}

TEST(BitKernels, CountingMatchesItsPlainTwin) {
  std::mt19937_64 random(2);
  std::vector<std::uint64_t> a;
  std::vector<std::uint64_t> b;
  for (std::uint64_t common = 0; a.size() < 40;
       common += static_cast<unsigned>(std::popcount(a.back() & b.back()))) {
    EXPECT_EQ(count_common_portable(a.data(), b.data(), a.size()), common);
    EXPECT_EQ(fastest_count_kernel()(a.data(), b.data(), a.size()), common);
    a.push_back(random());
    b.push_back(random());
  }
}

TEST(Decimal, ProductsAreExact) {
  EXPECT_EQ(decimal_product({}), "1");
  std::vector<std::uint32_t> factors;
  for (std::uint32_t i = 1; i <= 50; ++i) factors.push_back(i);
  EXPECT_EQ(decimal_product(factors),
            "30414093201713378043612608166064768844377641568960512000000000000");
  EXPECT_EQ(decimal_product(std::vector<std::uint32_t>(40, 1'000'000'000)),
            "1" + std::string(360, '0'));
}

}  // namespace
}  // namespace codequiv::gi
