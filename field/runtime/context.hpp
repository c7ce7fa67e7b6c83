#pragma once

#include <functional>
#include <memory>

#include "field/kernels/kernels.hpp"
#include "field/runtime/monitor.hpp"

namespace codequiv::detail {

/// All that a dense algorithm needs besides its operands. Cheap to copy.
struct Context {
  /// Zero threads means one for each core. The monitor must outlive the context.
  Context(const Field& field, Backend backend, unsigned threads, Monitor& monitor);

  Field field;
  Backend backend;  ///< Never `automatic`.
  std::shared_ptr<const Kernels> kernels;
  Tuning tuning;
  unsigned threads;
  Monitor* monitor;

  Matrix matrix(std::size_t rows, std::size_t columns) const { return {field, rows, columns}; }

  /// The same, for one of `jobs` that run side by side.
  Context shared_among(unsigned jobs) const;

  /// Cuts the rows of a pass over memory into bands, which start at multiples of 512, and runs
  /// pass(first, count) on each: in parallel, if the matrix is large enough to gain.
  void for_row_bands(ConstView matrix,
                     const std::function<void(std::size_t, std::size_t)>& pass) const;
};

}  // namespace codequiv::detail
