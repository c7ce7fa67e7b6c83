// Table 1 of the paper: random binary [n, n/2] codes with a trivial hull, on all cores.
#include <benchmark/benchmark.h>

#include <codequiv/codequiv.hpp>

#include "gi/dense/dense_graph.hpp"
#include "gi/search/search.hpp"
#include "lib/base/call.hpp"
#include "lib/code/projector.hpp"

namespace codequiv::detail {
namespace {

Matrix random_basis(const benchmark::State& state) {
  const auto n = static_cast<std::size_t>(state.range(0));
  return random_generator_matrix({Field(), n, n / 2, 0}, 1);
}

Projector projector_of(const Context& context, const SystematicForm& form) {
  return {context, form, invert_gram(context, form)};
}

gi::DenseGraph graph_of(const Projector& projector) {
  const ConstView sigma = projector.matrix();
  return gi::DenseGraph(
      {sigma.data, static_cast<gi::Vertex>(sigma.rows), sigma.stride, sigma.width, true});
}

/// One projector from a dense basis, elimination included.
void paper_projector(benchmark::State& state) {
  Call call({});
  const Context context = call.context(Field());
  const Matrix basis = random_basis(state);
  while (state.KeepRunning()) {
    state.PauseTiming();
    Matrix rows = basis;
    state.ResumeTiming();
    benchmark::DoNotOptimize(projector_of(context, row_space(context, std::move(rows))));
  }
}

/// The isomorphism between two projectors, with the exact check of the map on the graphs.
void paper_graph(benchmark::State& state) {
  Call call({});
  const Context context = call.context(Field());
  const Code code(random_basis(state));
  const SystematicForm& a = SystematicForm::of(code);
  const SystematicForm b = row_space(context, scramble(code, 2));
  const Projector sigma_a = projector_of(context, a);
  const Projector sigma_b = projector_of(context, b);
  while (state.KeepRunning()) {
    gi::DenseGraph graph_a = graph_of(sigma_a);
    gi::DenseGraph graph_b = graph_of(sigma_b);
    gi::Search from(graph_a);
    gi::Search onto(graph_b);
    if (!gi::find_isomorphism(from, onto)) state.SkipWithError("the planted map was not found");
  }
}

void lengths(benchmark::internal::Benchmark* benchmark) {
  benchmark->ArgName("n")->Unit(benchmark::kMillisecond)->UseRealTime();
  for (const std::int64_t n : {1000, 5000, 10000, 20000, 30000, 40000, 50000}) benchmark->Arg(n);
}

BENCHMARK(paper_projector)->Apply(lengths);
BENCHMARK(paper_graph)->Apply(lengths);

}  // namespace
}  // namespace codequiv::detail
