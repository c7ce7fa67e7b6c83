#pragma once

#include "field/dense/copy.hpp"
#include "field/runtime/context.hpp"

namespace codequiv::detail {

/// Uniform draws from the stream of SplitMix64. The standard library's distributions differ between
/// its implementations, so none is used. Seeded outputs depend on every draw and on their order.
class Sampler {
 public:
  Sampler(const Context& context, std::uint64_t seed) : context_(context), state_(seed) {}

  std::uint64_t below(std::uint64_t bound);
  Element element() { return below(context_.field.order()); }
  Indices permutation(std::size_t size);
  Matrix matrix(std::size_t rows, std::size_t columns);
  /// With independent rows, so rows <= columns.
  Matrix full_rank_matrix(std::size_t rows, std::size_t columns);

 private:
  Word word();

  const Context& context_;
  std::uint64_t state_;
};

}  // namespace codequiv::detail
