// From a list of edges and arcs in any order to a graph's one normal form.
#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <string>
#include <unordered_set>

#include "gi/graph/graph_data.hpp"

namespace codequiv::gi {
namespace {

class Builder {
 public:
  Builder(std::span<const Arc> edges, std::span<const Arc> arcs, std::vector<Colour> colours)
      : edges_(edges), arcs_(arcs) {
    data_.colours = std::move(colours);
    data_.loops.resize(data_.order());
  }

  GraphData build() && {
    collect_palette();
    enter_links();
    merge_lists();
    if (data_.is_dense()) {
      fill_matrix();
    } else if (std::ranges::all_of(data_.lists.links,
                                   [](Link link) { return link == plain_edge; })) {
      data_.lists.links = std::vector<Link>();
    }
    return std::move(data_);
  }

 private:
  struct Entry {
    Vertex neighbour;
    Label out;
    Label in;
  };

  template <class Visit>
  void for_each_given(Visit visit) const {
    for (const Arc& edge : edges_) visit(edge, true);
    for (const Arc& arc : arcs_) visit(arc, false);
  }

  void collect_palette() {
    std::unordered_set<Weight> seen;
    for_each_given([&](const Arc& arc, bool /*both_ways*/) {
      if (std::max(arc.from, arc.to) >= data_.order())
        throw std::invalid_argument("an arc ends outside the graph");
      if (!data_.palette.empty() && arc.weight == data_.palette.back()) return;
      if (seen.insert(arc.weight).second) data_.palette.push_back(arc.weight);
    });
    if (seen.size() >= UINT32_MAX)
      throw std::invalid_argument("there are too many different weights");
    std::ranges::sort(data_.palette);
  }

  static void join(Label& known, Label given, Vertex u, Vertex v) {
    if (known != 0 && given != 0 && known != given) {
      throw std::invalid_argument("two different weights are given between the vertices " +
                                  std::to_string(u) + " and " + std::to_string(v) +
                                  ", counting from 0");
    }
    known |= given;
  }

  /// Two counting passes: by neighbour, and from there by vertex, which leaves each list sorted.
  void enter_links() {
    first_.assign(std::size_t{data_.order()} + 1, 0);
    for_each_given([&](const Arc& arc, bool /*both_ways*/) {
      if (arc.from == arc.to) return;
      ++first_[arc.from + 1];
      ++first_[arc.to + 1];
    });
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    std::vector<Entry> unsorted(first_.back());
    std::vector<std::size_t> next = first_;
    for_each_given([&](const Arc& arc, bool both_ways) {
      const auto label = static_cast<Label>(std::ranges::upper_bound(data_.palette, arc.weight) -
                                            data_.palette.begin());
      if (arc.from == arc.to) return join(data_.loops[arc.from], label, arc.from, arc.to);
      const Label back = both_ways ? label : 0;
      unsorted[next[arc.from]++] = {arc.to, label, back};
      unsorted[next[arc.to]++] = {arc.from, back, label};
    });
    entries_.resize(unsorted.size());
    next = first_;
    for (Vertex v = 0; v < data_.order(); ++v) {
      for (std::size_t i = first_[v]; i < first_[v + 1]; ++i) {
        entries_[next[unsorted[i].neighbour]++] = {v, unsorted[i].in, unsorted[i].out};
      }
    }
  }

  void merge_lists() {
    Adjacency& lists = data_.lists;
    lists.neighbours.reserve(entries_.size());
    lists.links.reserve(entries_.size());
    for (Vertex v = 0; v < data_.order(); ++v) {
      for (std::size_t i = first_[v]; i < first_[v + 1];) {
        Entry merged = entries_[i];
        while (++i < first_[v + 1] && entries_[i].neighbour == merged.neighbour) {
          join(merged.out, entries_[i].out, v, merged.neighbour);
          join(merged.in, entries_[i].in, v, merged.neighbour);
        }
        lists.neighbours.push_back(merged.neighbour);
        lists.links.push_back(make_link(merged.out, merged.in));
        data_.undirected = data_.undirected && merged.out == merged.in;
        if (merged.out != 0) ++data_.arc_count;
      }
      lists.first.push_back(lists.neighbours.size());
    }
  }

  void fill_matrix() {
    data_.words.resize(data_.order() * data_.stride());
    for (Vertex u = 0; u < data_.order(); ++u) {
      data_.lists.for_each(u, [&](Vertex v, Link link) { data_.set(u, v, link >> 32); });
    }
    data_.lists = {};
  }

  std::span<const Arc> edges_;
  std::span<const Arc> arcs_;
  GraphData data_;
  std::vector<std::size_t> first_;
  std::vector<Entry> entries_;  // sorted lists, with repeats
};

}  // namespace

GraphData build_graph(Vertex order, std::span<const Arc> edges, std::span<const Arc> arcs,
                      std::vector<Colour> colours) {
  if (order > Graph::max_order) throw std::invalid_argument("a graph has at most 2^31 vertices");
  if (colours.empty()) colours.resize(order);
  if (colours.size() != order)
    throw std::invalid_argument("there must be one colour for each vertex");
  return Builder(edges, arcs, std::move(colours)).build();
}

}  // namespace codequiv::gi
