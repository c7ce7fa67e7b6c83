#pragma once

#include <variant>

#include "field/arithmetic/logarithm_field.hpp"

namespace codequiv::detail {

/// What a Field shares among its copies. Kernels pick the arithmetic once, outside their loops.
struct FieldData {
  using Arithmetic = std::variant<PrimeField, LogarithmField, ResidueRing>;

  std::uint64_t order;
  PrimePower factored;
  Polynomial modulus;
  Arithmetic arithmetic;

  static const FieldData& of(const Field& field) { return *field.data_; }
};

}  // namespace codequiv::detail
