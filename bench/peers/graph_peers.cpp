#include "bench/peers/graph_peers.hpp"

#include <bliss/graph.hh>

#include <bit>
#include <map>
#include <memory>
#include <numeric>

#define _Thread_local thread_local  // NOLINT: the headers of Traces are C11
#include <nauty/nausparse.h>
#include <nauty/traces.h>

namespace peers {
namespace {

using codequiv::gi::Arc;

struct Colouring {
  explicit Colouring(const PlainGraph& input)
      : labels(input.neighbours.size()), continues(labels.size()), orbits(labels.size()) {
    std::iota(labels.begin(), labels.end(), 0);
    for (const int v : labels) continues[static_cast<std::size_t>(v)] = (v + 1) % input.layer_size;
  }

  std::vector<int> labels;
  std::vector<int> continues;
  std::vector<int> orbits;
};

/// Runs `label` on nauty's sparse form of the graph.
Work on_lists(const PlainGraph& input,
              void (*label)(sparsegraph*, Colouring&, sparsegraph*, bool directed)) {
  std::vector<std::size_t> starts;
  std::vector<int> degrees;
  std::vector<int> ends;
  for (const auto& list : input.neighbours) {
    starts.push_back(ends.size());
    degrees.push_back(static_cast<int>(list.size()));
    ends.insert(ends.end(), list.begin(), list.end());
  }
  return [=, &input]() mutable {
    sparsegraph lists{ends.size(), starts.data(), input.order(),  degrees.data(), ends.data(),
                      nullptr,     starts.size(), degrees.size(), ends.size(),    0};
    sparsegraph form{};
    Colouring colouring(input);
    label(&lists, colouring, &form, input.directed);
    SG_FREE(form);
  };
}

template <class Native>
Work bliss_on(const PlainGraph& input) {
  const auto native = std::make_shared<Native>();
  for (int v = 0; v < input.order(); ++v)
    native->add_vertex(static_cast<unsigned>(v / input.layer_size));
  for (unsigned u = 0; u < input.neighbours.size(); ++u) {
    for (const int v : input.neighbours[u]) {
      if (input.directed || u < static_cast<unsigned>(v))
        native->add_edge(u, static_cast<unsigned>(v));
    }
  }
  native->set_splitting_heuristic(Native::shs_fsm);  // the default of the bliss command
  return [native] {
    ::bliss::Stats statistics;
    const std::unique_ptr<Native> form(
        native->permute(native->canonical_form(statistics, nullptr, nullptr)));
  };
}

}  // namespace

PlainGraph::PlainGraph(const codequiv::gi::Graph& graph)
    : directed(!graph.is_undirected()), layer_size(static_cast<int>(graph.order())) {
  std::map<codequiv::gi::Weight, std::size_t> ranks;
  graph.for_each_arc([&](const Arc& arc) { ranks[arc.weight] = 0; });
  for (std::size_t next = 1; auto& entry : ranks) entry.second = next++;
  const std::size_t n = graph.order();
  neighbours.resize(n * std::bit_width(ranks.size() | 1));
  graph.for_each_arc([&](const Arc& arc) {
    for (std::size_t bits = ranks[arc.weight], first = 0; bits != 0; bits /= 2, first += n) {
      if (bits % 2 != 0) neighbours[first + arc.from].push_back(static_cast<int>(first + arc.to));
    }
  });
  for (std::size_t v = n; v < neighbours.size(); ++v) {
    neighbours[v].push_back(static_cast<int>(v - n));
    neighbours[v - n].push_back(static_cast<int>(v));
  }
}

Work dense_nauty(const PlainGraph& input) {
  const std::size_t words = SETWORDSNEEDED(input.neighbours.size());
  std::vector<graph> matrix(input.neighbours.size() * words);
  for (std::size_t u = 0; u < input.neighbours.size(); ++u) {
    for (const int v : input.neighbours[u]) ADDELEMENT(&matrix[u * words], v);
  }
  return [=, &input]() mutable {
    DEFAULTOPTIONS_GRAPH(options);
    options.getcanon = TRUE;
    options.defaultptn = FALSE;
    options.digraph = input.directed ? TRUE : FALSE;
    statsblk statistics;
    Colouring c(input);
    std::vector<graph> form(matrix.size());
    densenauty(matrix.data(), c.labels.data(), c.continues.data(), c.orbits.data(), &options,
               &statistics, static_cast<int>(words), input.order(), form.data());
  };
}

Work sparse_nauty(const PlainGraph& input) {
  return on_lists(input, [](sparsegraph* lists, Colouring& c, sparsegraph* form, bool directed) {
    DEFAULTOPTIONS_SPARSEGRAPH(options);
    options.getcanon = TRUE;
    options.defaultptn = FALSE;
    options.digraph = directed ? TRUE : FALSE;
    statsblk statistics;
    sparsenauty(lists, c.labels.data(), c.continues.data(), c.orbits.data(), &options, &statistics,
                form);
  });
}

Work traces(const PlainGraph& input) {
  return on_lists(input,
                  [](sparsegraph* lists, Colouring& c, sparsegraph* form, bool /*directed*/) {
                    DEFAULTOPTIONS_TRACES(options);
                    options.getcanon = TRUE;
                    options.defaultptn = FALSE;
                    TracesStats statistics;
                    Traces(lists, c.labels.data(), c.continues.data(), c.orbits.data(), &options,
                           &statistics, form);
                  });
}

Work bliss(const PlainGraph& input) {
  return input.directed ? bliss_on<::bliss::Digraph>(input) : bliss_on<::bliss::Graph>(input);
}

}  // namespace peers
