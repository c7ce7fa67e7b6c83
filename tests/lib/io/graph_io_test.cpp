#include <fstream>

#include <codequiv/codequiv.hpp>

#include "tests/support/errors.hpp"
#include "tests/support/families.hpp"
#include "tests/support/scratch.hpp"

namespace codequiv {
namespace {

using gi::Graph;
using testing_support::contains;
using testing_support::contents_of;
using testing_support::fails_with;
using testing_support::reference;
using Arcs = std::vector<gi::Arc>;

class GraphFiles : public testing::Test {
 protected:
  std::vector<Graph> read(const std::string& text) const {
    GraphReader reader(scratch.write("g", text));
    std::vector<Graph> graphs;
    while (const auto record = reader.next()) graphs.push_back(record->graph);
    return graphs;
  }

  testing_support::Scratch scratch;
};

std::string order_of(const Graph& graph) {
  return gi::automorphism_group(graph).value.value().order;
}

TEST_F(GraphFiles, DimacsWithColoursWeightsArcsAndSeveralGraphs) {
  const Graph first(3, Arcs{{0, 1}, {2, 2, 0}}, Arcs{{2, 1, -4}}, {0, 9, 0});
  EXPECT_EQ(read("c a note\r\nc\r\np edge 3 4\r\nn 2 9\r\ne 1 2\r\ne 2 1 1\r\n\r\ne\t3 3 0\r\na 3 "
                 "2 -4\r\np col 2 1\ne 1 2\ne 2 1"),
            (std::vector{first, families::path(2)}));
  EXPECT_EQ(read(graph_text(first, GraphFormat::dimacs)), std::vector{first});
}

// The examples of McKay's description of the formats.
TEST_F(GraphFiles, SixBitExamples) {
  const std::vector<std::tuple<std::string, GraphFormat, Graph>> examples{
      {"DQc\n", GraphFormat::graph6, Graph(5, Arcs{{0, 2}, {0, 4}, {1, 3}, {3, 4}})},
      {":Fa@x^\n", GraphFormat::sparse6, Graph(7, Arcs{{0, 1}, {0, 2}, {1, 2}, {5, 6}})},
      {"&DI?AO?\n", GraphFormat::digraph6, Graph(5, {}, Arcs{{0, 2}, {0, 4}, {3, 1}, {3, 4}})}};
  for (const auto& [text, format, graph] : examples) {
    EXPECT_EQ(read(text + text), (std::vector{graph, graph}));
    EXPECT_EQ(graph_text(graph, format), text);
  }
  EXPECT_EQ(read(">>graph6<<DQc"), read("DQc"));
}

TEST_F(GraphFiles, RoundTripsAroundEveryChangeOfEncoding) {
  for (const gi::Vertex n : {0U, 1U, 2U, 4U, 8U, 16U, 36U, 49U, 62U, 63U, 64U}) {
    // A last vertex without edges meets the special padding of sparse6.
    for (const Graph& graph :
         {families::random_weighted(n, 2, n),
          families::disjoint_union({families::cycle(n < 4 ? 0 : n - 1), Graph(1)})}) {
      for (const auto format : {GraphFormat::dimacs, GraphFormat::graph6, GraphFormat::sparse6,
                                GraphFormat::digraph6}) {
        EXPECT_EQ(read(graph_text(graph, format)), std::vector{graph}) << n;
      }
    }
  }
  const Graph multigraph(300000, Arcs{{0, 0, 2}, {5, 299999, 3}});
  EXPECT_EQ(read(graph_text(multigraph, GraphFormat::sparse6)), std::vector{multigraph});
  EXPECT_THROW(graph_text(Graph(2, Arcs{{0, 1, 2}}), GraphFormat::graph6), std::invalid_argument);
  EXPECT_THROW(graph_text(Graph(2, {}, Arcs{{0, 1}}), GraphFormat::sparse6), std::invalid_argument);
  EXPECT_THROW(graph_text(Graph(1, {}, {}, {1}), GraphFormat::digraph6), std::invalid_argument);
}

TEST_F(GraphFiles, FaultsNameFileLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"c nothing\n", "g: the file holds no graph"},
      {"e 1 2\n", "g:1: expected 'p edge VERTICES EDGES'"},
      {"p edge 9999999999 0\n", "g:1: a graph has at most 2^31 vertices"},
      {"p edge 2 2\ne 1 2\n",
       "g:1: the header counts 2 edges and arcs, but 1 follow: is the file cut off?"},
      {"p edge 3 1\ne 1 2\ne 2 3\n", "g:1: the header counts 1 edges and arcs, but 2 follow"},
      {"p edge 2 1\ne 0 1\n", "g:2: '0' is not a vertex from 1 to 2"},
      {"p edge 2 1\ne 1\n", "g:2: a vertex is missing"},
      {"p edge 2 1\ne 1 2 0.5\n", "g:2: the weight '0.5' is not a 64-bit integer"},
      {"p edge 2 1\ne 1 2 3 4\n", "g:2: '4' is one value too many"},
      {"p edge 2 0\nx 1 2\n", "g:2: a line starts with 'x'"},
      {"p edge 2 0\nn 1 2\nn 1 3\n", "g:3: vertex 1 has another colour"},
      {"p edge 2 2\na 2 1 5\ne 1 2\n", "g:3: line 2 joins the same vertices with another weight"},
      {"DQc\nDQ\n", "g:2: as graph6 this line has 5 vertices, which take 2 more characters, not 1"},
      {"D1c\n", "g:1: '1' is not a character"},
      {"~?\n", "g:1: the line is cut off"},
      {";Fa\n", "g:1: incremental sparse6"}};
  for (const auto& fault : faults)
    EXPECT_TRUE(fails_with<FileError>([&] { read(fault.first); }, fault.second));
}

TEST_F(GraphFiles, GroupOrdersMatchThoseOfBliss) {
  std::ifstream table(reference("graph_orders.txt"));
  int count = 0;
  for (std::string text, order; table >> text >> order; ++count) {
    const Graph graph = read(text).at(0);
    EXPECT_EQ(order_of(graph), order) << text;
    EXPECT_EQ(order_of(families::complement(graph)), order) << text;
  }
  EXPECT_EQ(count, 81);
}

// The digits are those of version 1 of the canonical form, which must never change.
TEST_F(GraphFiles, StoredGraphsKeepTheirOrdersAndHashes) {
  const std::vector<std::array<std::string, 3>> stored{
      {"cfi-200", "2535301200456458802993406410752", "g1:a8b75d2bce83c3ff"},
      {"hadamard-44", "158928", "g1:627a67d69715f618"},
      {"hughes-plane-9", "67392", "g1:f9f60078718c5f7a"},
      {"shrikhande-and-rook-times-6", "60699797133097375263815974586312294400",
       "g1:feb1ed78b4984050"},
      {"steiner-37", "3", "g1:9cb94528f9aec69a"},
      {"weighted-directed-circulant", "186", "g1:c06c7abd3c60e24b"},
      {"weighted-directed-two-sheets", "384", "g1:4a3614db86d5ec5b"}};
  const auto hash_of = [](const Graph& graph) {
    return gi::canonical_hash(gi::canonical_form(graph).value.value());
  };
  for (const auto& [name, order, hash] : stored) {
    const Graph graph = GraphReader(reference("graphs/" + name + ".dimacs")).next().value().graph;
    EXPECT_EQ(order_of(graph), order) << name;
    EXPECT_EQ(hash_of(graph).substr(0, hash.size()), hash) << name;
  }
  std::ifstream table(reference("graph_orders.txt"));
  std::ifstream hashes(reference("stored/graph_hashes.txt"));
  for (std::string text, order, hash; table >> text >> order;) {
    hashes >> hash;
    EXPECT_EQ(hash_of(read(text).at(0)), hash) << text;
  }
}

TEST_F(GraphFiles, AMatrixIsWrittenAsItsGraph) {
  const Matrix sigma(Field(5), {{2, 0, 4}, {0, 0, 1}, {4, 1, 0}});
  const auto written = [&](DrawingFormat format) {
    write_graph_of(scratch / "out", sigma, format);
    return contents_of(scratch / "out");
  };
  EXPECT_EQ(written(DrawingFormat::dimacs), "p edge 3 3\ne 1 1 2\ne 1 3 4\ne 2 3 1\n");
  EXPECT_TRUE(contains(written(DrawingFormat::dot),
                       "  3;\n  1 -- 1 [label=2];\n  1 -- 3 [label=4];\n  2 -- 3 [label=1];\n}\n"));
  EXPECT_TRUE(contains(written(DrawingFormat::svg), "<path d='M 170 20 L 40 245'"));
  const std::string png = written(DrawingFormat::png);
  EXPECT_TRUE(png.starts_with("\x89PNG") && png.ends_with("IEND\xae\x42\x60\x82"));
  EXPECT_THROW(
      write_graph_of(scratch / "out", Matrix(Field(), {{0, 1}, {0, 0}}), DrawingFormat::dot),
      std::invalid_argument);
}

}  // namespace
}  // namespace codequiv
