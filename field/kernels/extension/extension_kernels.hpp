#pragma once

#include <mutex>

#include "field/kernels/entry_kernels.hpp"
#include "field/kernels/extension/karatsuba.hpp"

namespace codequiv::detail {

/// GF(p^m) on the kernels of GF(p). A matrix is split into m *planes* over GF(p), one for each
/// coefficient, and a product is Karatsuba's few products of planes. Nothing here can overflow.
/// Operands too small to repay the splitting take the field's scalar arithmetic.
class ExtensionKernels : public EntryKernels {
 public:
  ExtensionKernels(Field field, std::shared_ptr<const Kernels> base);

  Tuning tuning() const override;
  void add(Word* target, const Word* a, const Word* b, std::size_t words) const final;
  void subtract(Word* target, const Word* a, const Word* b, std::size_t words) const final;
  void scale(Word* target, Element factor, std::size_t words) const override;
  void subtract_multiple(Word* target, Element factor, const Word* source,
                         std::size_t words) const override;
  void multiply_add(View c, ConstView a, ConstView b, Part part) const final;

 protected:
  /// Row i of `planes` becomes the coefficients of x^i in the first planes.columns entries.
  virtual void split(View planes, const Word* row) const = 0;
  /// The inverse. In characteristic 2, where that costs nothing, it adds to the row instead.
  virtual void join(Word* row, ConstView planes) const = 0;
  /// Whether multiply_thin() is quicker than planes.
  virtual bool is_thin(ConstView a, ConstView b) const;
  /// c = c + a b, by a row operation for each entry of a.
  virtual void multiply_thin(View c, ConstView a, ConstView b) const;

  const Field& field() const { return field_; }

 private:
  class Planes;

  Planes planes(std::size_t count, std::size_t rows, std::size_t columns) const;
  Planes split_all(ConstView matrix) const;
  ConstView as_row(const Word* row, std::size_t words) const;
  /// Planes to add to, and then to join() into this matrix.
  Planes start_sum(ConstView matrix) const;
  void subtract_planes(const Planes& target, Element factor, const Word* plane) const;
  ConstView sum_of(const Planes& all, std::uint64_t chosen, View scratch) const;

  const std::vector<KaratsubaTerm>& terms() const;

  Field field_;
  std::shared_ptr<const Kernels> base_;
  std::size_t width_;
  std::size_t base_width_;
  mutable std::once_flag expanded_;  // small codes never need the terms
  mutable std::vector<KaratsubaTerm> terms_;
};

}  // namespace codequiv::detail
