#include "tests/support/table_graph.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace testing_support {
namespace {

Permutation identity(Vertex order) {
  Permutation permutation(order);
  std::iota(permutation.begin(), permutation.end(), 0);
  return permutation;
}

}  // namespace

TableGraph::TableGraph(Vertex order, const std::function<Weight(Vertex, Vertex)>& weight)
    : weights(order, std::vector<Weight>(order)), colours(order) {
  for (Vertex u = 0; u < order; ++u) {
    for (Vertex v = 0; v < order; ++v) weights[u][v] = weight(u, v);
  }
}

bool TableGraph::is_symmetric() const {
  return TableGraph(order(), [this](Vertex u, Vertex v) { return weights[v][u]; }).weights ==
         weights;
}

TableGraph TableGraph::relabelled(const Permutation& permutation) const {
  TableGraph result(order(),
                    [&](Vertex u, Vertex v) { return weights[permutation[u]][permutation[v]]; });
  for (Vertex v = 0; v < order(); ++v) result.colours[v] = colours[permutation[v]];
  return result;
}

TableGraph TableGraph::shuffled(std::mt19937_64& random) const {
  Permutation permutation = identity(order());
  std::ranges::shuffle(permutation, random);
  return relabelled(permutation);
}

std::size_t TableGraph::count_automorphisms() const {
  std::size_t count = 0;
  Permutation permutation = identity(order());
  do {
    if (relabelled(permutation) == *this) ++count;
  } while (std::ranges::next_permutation(permutation).found);
  return count;
}

codequiv::gi::Graph TableGraph::graph() const {
  std::vector<codequiv::gi::Arc> arcs;
  for (Vertex u = 0; u < order(); ++u) {
    for (Vertex v = 0; v < order(); ++v) {
      if (weights[u][v] != 0)
        arcs.push_back({u, v, static_cast<codequiv::gi::Weight>(weights[u][v])});
    }
  }
  return codequiv::gi::Graph(order(), {}, arcs, colours);
}

PackedGraph::PackedGraph(const TableGraph& graph)
    : colours_(graph.colours), structure_(pack(graph), colours_) {}

codequiv::gi::WeightMatrix PackedGraph::pack(const TableGraph& graph) {
  Weight greatest = 0;
  for (const auto& row : graph.weights) greatest = std::max(greatest, std::ranges::max(row));
  const std::size_t width =
      greatest < 2 ? 1 : std::bit_ceil(std::max<std::size_t>(8, std::bit_width(greatest)));
  const std::size_t stride = graph.order() * width / 64 + 1;
  words_.resize(graph.order() * stride);
  for (Vertex u = 0; u < graph.order(); ++u) {
    for (Vertex v = 0; v < graph.order(); ++v)
      words_[u * stride + v * width / 64] |= graph.weights[u][v] << v * width % 64;
  }
  return {words_.data(), graph.order(), stride, width, graph.is_symmetric()};
}

std::size_t group_size(Vertex order, const std::vector<Permutation>& generators) {
  std::set<Permutation> group{identity(order)};
  std::vector<Permutation> fresh{identity(order)};
  while (!fresh.empty()) {
    const Permutation element = std::move(fresh.back());
    fresh.pop_back();
    for (const Permutation& generator : generators) {
      Permutation product = element;
      for (Vertex& v : product) v = generator[v];
      if (group.insert(product).second) fresh.push_back(product);
    }
  }
  return group.size();
}

}  // namespace testing_support
