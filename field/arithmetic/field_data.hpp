#pragma once

#include <mutex>
#include <variant>

#include "field/arithmetic/logarithm_field.hpp"
#include "field/arithmetic/quotients.hpp"

namespace codequiv::detail {

/// What a Field shares among its copies. Kernels pick the arithmetic once, outside their loops.
struct FieldData {
  using Arithmetic = std::variant<PrimeField, LogarithmField, ResidueRing>;

  struct Lazy {
    std::once_flag made;
    Quotients::Tables quotients;
  };

  std::uint64_t order;
  PrimePower factored;
  Polynomial modulus;
  Arithmetic arithmetic;
  std::unique_ptr<Lazy> lazy = std::make_unique<Lazy>();

  static const FieldData& of(const Field& field) { return *field.data_; }
};

}  // namespace codequiv::detail
