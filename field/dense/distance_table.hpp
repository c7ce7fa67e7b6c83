#pragma once

#include "field/kernels/distances.hpp"
#include "field/runtime/context.hpp"

namespace codequiv::detail {

/// A copy of some rows, from which those near another row are picked at the speed of vectors.
class DistanceTable {
 public:
  DistanceTable(const Context& context, ConstView rows);

  /// For entries of one byte: row i (q - 1) + f - 1 is f times row i. No such row is ever formed.
  static DistanceTable of_multiples(const Context& context, ConstView rows);

  /// Lists, in order, the rows from `first` on that differ from `query` in at most `radius`
  /// entries. Beyond order 256 it may list others too.
  void find_near(const Word* query, std::size_t first, std::size_t radius,
                 std::vector<std::uint32_t>& near) const {
    near.clear();
    kernel_(rows_, query, first, radius, near);
  }

 private:
  DistanceTable(const Context& context, std::size_t units, std::size_t count, std::size_t width);

  NearKernel kernel_;
  Matrix storage_;
  TurnedRows rows_;
};

}  // namespace codequiv::detail
