#include "field/runtime/context.hpp"

#include <algorithm>

#include "field/runtime/parallel.hpp"

namespace codequiv::detail {

Context::Context(const Field& field, Backend backend, unsigned threads, Monitor& monitor)
    : field(field),
      backend(backend == Backend::automatic ? fastest_backend() : backend),
      kernels(select_kernels(field, this->backend)),
      tuning(kernels->tuning()),
      threads(threads == 0 ? available_cores() : threads),
      monitor(&monitor) {}

Context Context::shared_among(unsigned jobs) const {
  Context part = *this;
  part.threads = static_cast<unsigned>(divide_up(threads, jobs));
  return part;
}

void Context::for_row_bands(ConstView matrix,
                            const std::function<void(std::size_t, std::size_t)>& pass) const {
  if (matrix.empty()) return;
  const std::size_t band = round_up(divide_up(tuning.band_words, matrix.words()), 512);
  if (matrix.rows <= band) return pass(0, matrix.rows);
  parallel_for(threads, divide_up(matrix.rows, band), [&](std::size_t i) {
    monitor->advance();
    pass(i * band, std::min(band, matrix.rows - i * band));
  });
}

}  // namespace codequiv::detail
