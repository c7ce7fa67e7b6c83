// A graph's state has a generator for each vertex: X there, and Z on its neighbours.
#include "lib/io/graphs/graph_formats.hpp"
#include "lib/io/paulis/qubit_formats.hpp"

namespace codequiv::detail {

NextCode graph_state_reader(Source& source) {
  return [&source]() -> std::optional<CodeRecord> {
    auto line = source.next_line();
    while (line && trim(*line).empty()) line = source.next_line();
    if (!line) return std::nullopt;
    const gi::Graph graph = read_six_bit(source, trim(*line)).graph;
    const std::size_t n = graph.order();
    if (n == 0 || !graph.is_undirected())
      source.fail("a graph state needs an undirected graph with a vertex");
    source.admit(Field(), n, 2 * n);
    Matrix storage(Field(), n, 2 * n);
    const View rows = view(storage);
    for (std::size_t j = 0; j < n; ++j) rows.set(j, j, 1);
    graph.for_each_arc([&](const gi::Arc& arc) {
      if (arc.from == arc.to || arc.weight != 1)
        source.fail("a graph state has no loop and no multiple edge");
      rows.set(arc.from, n + arc.to, 1);
    });
    return CodeRecord{.line = source.line_number(),
                      .stabiliser = StabiliserCode::of_rows(std::move(storage))};
  };
}

}  // namespace codequiv::detail
