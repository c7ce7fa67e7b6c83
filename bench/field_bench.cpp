// The dense kernels on one thread. The rate counts classical multiply-adds.
#include <benchmark/benchmark.h>

#include "field/dense/elimination.hpp"
#include "field/dense/product.hpp"
#include "lib/base/sampler.hpp"

namespace codequiv::detail {
namespace {

/// Times an operation of `cubes` k^3 multiply-adds on a fresh copy of a k x (`aspect` k) matrix.
void measure(benchmark::State& state, std::size_t aspect, double cubes,
             const std::function<void(const Context&, View)>& operation) {
  const auto backend = static_cast<Backend>(state.range(2));
  if (!is_available(backend)) return state.SkipWithError("this CPU cannot run the back end");
  Monitor monitor;
  const Context context(Field(static_cast<std::uint64_t>(state.range(0))), backend, 1, monitor);
  const auto k = static_cast<std::size_t>(state.range(1));
  const Matrix input = Sampler(context, 1).matrix(k, aspect * k);
  Matrix work = input;
  while (state.KeepRunning()) {
    copy(view(work), view(input));
    operation(context, view(work));
  }
  state.counters["rate"] = {cubes * static_cast<double>(k * k * k),
                            benchmark::Counter::kIsIterationInvariantRate};
}

void multiplication(benchmark::State& state) {
  measure(state, 1, 1,
          [](const Context& context, View a) { benchmark::DoNotOptimize(product(context, a, a)); });
}

void elimination(benchmark::State& state) { measure(state, 2, 4.0 / 3, eliminate); }
void inversion(benchmark::State& state) { measure(state, 1, 1, invert); }

void sizes(benchmark::internal::Benchmark* benchmark) {
  benchmark->ArgNames({"q", "k", "backend"})->Unit(benchmark::kMillisecond);
  for (const Backend backend : {Backend::portable, Backend::avx2, Backend::avx512}) {
    for (const std::int64_t k : {1000, 10000}) benchmark->Args({2, k, static_cast<int>(backend)});

    for (const std::int64_t q : {3L, 4L, 9L, 127L, 256L, 65521L, (1L << 61) - 1})
      benchmark->Args({q, 1000, static_cast<int>(backend)});
  }
}

BENCHMARK(multiplication)->Apply(sizes);
BENCHMARK(elimination)->Apply(sizes);
BENCHMARK(inversion)->Apply(sizes);

}  // namespace
}  // namespace codequiv::detail
