#include <algorithm>
#include <stdexcept>
#include <utility>

#include "gi/dense/strips.hpp"
#include "gi/graph/graph_data.hpp"

namespace codequiv::gi {
namespace {

void check_permutation(const Permutation& permutation, Vertex order) {
  std::vector<bool> seen(order);
  const auto is_new = [&](Vertex v) { return v < order && !seen[v] && (seen[v] = true); };
  if (permutation.size() != order || !std::ranges::all_of(permutation, is_new)) {
    throw std::invalid_argument("not a permutation of the graph's vertices");
  }
}

}  // namespace

Graph::Graph(Vertex order, std::span<const Arc> edges, std::span<const Arc> arcs,
             std::vector<Colour> colours)
    : data_(
          std::make_shared<const GraphData>(build_graph(order, edges, arcs, std::move(colours)))) {}

Vertex Graph::order() const { return data_->order(); }
Colour Graph::colour(Vertex v) const { return data_->colours.at(v); }
bool Graph::is_undirected() const { return data_->undirected; }

void Graph::for_each_arc(const std::function<void(const Arc&)>& visit) const {
  const WeightMatrix matrix = data_->matrix();
  for (Vertex u = 0; u < order(); ++u) {
    Label loop = data_->loops[u];
    const auto report = [&](Vertex v, std::uint64_t label) {
      if (loop != 0 && v >= u) visit({u, u, data_->palette[std::exchange(loop, 0) - 1]});
      if (label != 0) visit({u, v, data_->palette[label - 1]});
    };
    if (data_->is_dense()) {
      for (Vertex v = 0; v < order(); ++v) report(v, matrix.at(u, v));
    } else {
      data_->lists.for_each(u, [&](Vertex v, Link link) { report(v, link >> 32); });
    }
    report(order(), 0);
  }
}

Graph Graph::relabelled(const Permutation& permutation) const {
  check_permutation(permutation, order());
  GraphData data{{}, data_->palette, {}, data_->undirected, data_->arc_count, {}, {}};
  for (const Vertex v : permutation) {
    data.colours.push_back(data_->colours[v]);
    data.loops.push_back(data_->loops[v]);
  }
  if (data.is_dense()) {
    data.words = relabelled_words(data_->matrix(), permutation);
  } else {
    data.lists = induced(data_->lists, permutation);
  }
  Graph result = *this;
  result.data_ = std::make_shared<const GraphData>(std::move(data));
  return result;
}

bool operator==(const Graph& a, const Graph& b) { return *a.data_ == *b.data_; }

}  // namespace codequiv::gi
