// The small operations that know a field's arithmetic or an instruction set. Everything in
// field/dense is written once against this table.
#pragma once

#include <memory>

#include <codequiv/execution.hpp>

#include "field/dense/view.hpp"

namespace codequiv::detail {

/// Where the blocked algorithms change method. Speed depends on these and no result does, so tests
/// shrink them to reach every branch on small matrices.
struct Tuning {
  std::size_t strassen_cutoff;   ///< Strassen-Winograd takes products with no side below this.
  std::size_t symmetric_cutoff;  ///< A symmetric product is not halved below this order.
  std::size_t inverse_cutoff;    ///< Nor is a symmetric matrix, to be inverted.
  std::size_t plain_rows;        ///< Elimination takes this many rows a pivot at a time.
  std::size_t tile;              ///< No side of one kernel call is longer: it bounds stop latency.
  double parallel_work;          ///< Multiply-adds that are worth a thread.
  std::size_t band_words = std::size_t{1} << 17;  ///< Words of memory that are worth a thread.
};

/// Which entries of a square product the caller needs.
enum class Part {
  whole,
  lower,  ///< Those on and below the diagonal. The rest end as unspecified field elements.
};

/// Kernels are immutable and run on the calling thread. Rows are `words` words long, and a target
/// may be one of the source rows. Views obey the contract of BasicView and do not overlap.
class Kernels {
 public:
  virtual ~Kernels() = default;

  virtual Tuning tuning() const = 0;

  /// target = a + b.
  virtual void add(Word* target, const Word* a, const Word* b, std::size_t words) const = 0;
  /// target = a - b.
  virtual void subtract(Word* target, const Word* a, const Word* b, std::size_t words) const = 0;
  /// target = factor * target, for a non-zero factor.
  virtual void scale(Word* target, Element factor, std::size_t words) const = 0;
  /// target = target - factor * source, for a non-zero factor.
  virtual void subtract_multiple(Word* target, Element factor, const Word* source,
                                 std::size_t words) const = 0;

  /// c = c + a b, none of them empty.
  virtual void multiply_add(View c, ConstView a, ConstView b, Part part) const = 0;
  /// Overwrites the target with the transpose of the source.
  virtual void transpose(View target, ConstView source) const = 0;
};

/// Cuts an inner dimension into slabs of equal depth, since a thin last one would cost a whole pass
/// over the product. The depth is a multiple of `unit`, as `deepest` must be.
constexpr std::size_t slab_depth(std::size_t total, std::size_t deepest, std::size_t unit) {
  return round_up(divide_up(total, divide_up(total, deepest)), unit);
}

Backend fastest_backend();

/// Throws std::invalid_argument if this CPU does not run the back end.
std::shared_ptr<const Kernels> select_kernels(const Field& field, Backend backend);

}  // namespace codequiv::detail
