// Once the root is refined, the links between two cells that are completely joined say nothing
// more. The components that are left without them are solved apart, coloured by cell.
#include <algorithm>

#include "gi/reduce/solution.hpp"
#include "gi/sparse/sparse_graph.hpp"

namespace codequiv::gi {
namespace {

/// Keeps the recursion shallow, whatever the graph. Anything deeper is left to the search.
constexpr unsigned deepest_nesting = 8;

struct Component {
  std::vector<Vertex> vertices;
  Solution solution = {};            // on the whole graph's vertices
  std::vector<Colour> colours = {};  // these two in canonical order
  Adjacency form = {};
};

std::strong_ordering compare(const Component& a, const Component& b) {
  const auto by_colours = a.colours <=> b.colours;
  return std::is_neq(by_colours) ? by_colours : compare(a.form, b.form);
}

/// Also fills `place` with each vertex's index in its component. A vertex that is alone both in its
/// component and in its cell is left out.
std::vector<Component> find_components(const Adjacency& graph, const Partition& partition,
                                       std::vector<Vertex>& place) {
  std::vector<Component> components;
  const auto is_new = [&](Vertex v) {
    return place[v] == no_vertex &&
           (graph.degree(v) > 0 || partition.size(partition.cell_of(v)) > 1);
  };
  for (Vertex start = 0; start < graph.order(); ++start) {
    if (!is_new(start)) continue;
    std::vector<Vertex> reached{start};
    place[start] = 0;
    for (std::size_t done = 0; done < reached.size();) {
      for (const Vertex v : graph.of(reached[done++])) {
        if (!is_new(v)) continue;
        place[v] = static_cast<Vertex>(reached.size());
        reached.push_back(v);
      }
    }
    components.push_back({std::move(reached)});
  }
  return components;
}

void solve(Component& component, const Adjacency& graph, const Partition& partition,
           VertexSpan place, const Request& request, unsigned nesting) {
  const std::vector<Vertex>& names = component.vertices;
  const Adjacency part = induced(graph, names, place);
  std::vector<Colour> colours(names.size());
  std::ranges::transform(names, colours.begin(), [&](Vertex v) { return partition.cell_of(v); });
  component.solution = solve_sparse(part, colours, request, nesting + 1);
  component.form = induced(part, component.solution.labelling);
  for (const Vertex v : component.solution.labelling) component.colours.push_back(colours[v]);
  component.solution.rename(names);
}

}  // namespace

Solution solve_components(const Adjacency& adjacency, std::span<const Colour> colours,
                          const Request& request, unsigned nesting) {
  SparseGraph graph(adjacency, colours);
  Search search(graph, request.checkpoint);
  if (search.finished() || nesting == deepest_nesting) return solution_of(search, request);
  const Partition& partition = search.root();
  std::vector<Vertex> place(adjacency.order(), no_vertex);
  const auto pruned = without_complete_joins(adjacency, partition);
  const Adjacency& rest = pruned ? *pruned : adjacency;
  std::vector<Component> components = find_components(rest, partition, place);
  if (components.size() == 1) return solution_of(search, request);

  for (Component& component : components)
    solve(component, rest, partition, place, request, nesting);
  Solution whole;
  std::ranges::copy_if(partition.vertices(), std::back_inserter(whole.labelling),
                       [&](Vertex v) { return place[v] == no_vertex; });
  add_parts(
      whole, components, [](const auto& a, const auto& b) { return compare(a, b); }, request);
  return whole;
}

}  // namespace codequiv::gi
