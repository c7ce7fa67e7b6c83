#include "lib/code/map_check.hpp"

#include <algorithm>
#include <atomic>

#include "field/dense/entrywise.hpp"
#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"
#include "field/runtime/parallel.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t band_rows = 5120;
constexpr unsigned most_jobs = 4;  // each holds a band

/// Let X be the basis [I | R_A] with its columns permuted, and then put in the order of [I | R_B].
/// Its rows lie in B exactly when X[:, k:] = X[:, :k] R_B. The unit columns of X need no product.
class MapCheck {
 public:
  MapCheck(const Context& context, const SystematicForm& a, const SystematicForm& b,
           IndexSpan permutation)
      : context_(context), a_(view(a.redundancy)), b_(view(b.redundancy)), unit_place_(k()) {
    const Indices place_in_a = inverse_permutation(a.order);
    Indices dense;  // the places below k that hold a column of R_A
    for (std::size_t place = 0; place < b.length(); ++place) {
      if (place == k()) sources_.resize(round_up(dense.size(), word_bits), zero_column);
      const std::size_t column = place_in_a[permutation[b.order[place]]];
      if (column < k()) unit_place_[column] = place;
      if (column >= k() && place < k()) dense.push_back(place);
      if (column >= k() || place >= k())
        sources_.push_back(column < k() ? zero_column : column - k());
    }
    dense_rows_ = context.matrix(dense.size(), b_.columns);
    context.for_row_bands(view(dense_rows_), [&](std::size_t first, std::size_t count) {
      gather_rows(view(dense_rows_).row_range(first, count), b_,
                  IndexSpan(dense).subspan(first, count));
    });
    negate(context, view(dense_rows_));
  }

  /// The threads share out the rows, so that they are as busy between products as in them.
  bool holds() const {
    const double work =
        static_cast<double>(k() * dense_rows_.rows()) * static_cast<double>(b_.columns);
    const auto jobs = static_cast<unsigned>(std::clamp<double>(
        work / context_.tuning.parallel_work, 1, std::min<double>(context_.threads, most_jobs)));
    const Context share = context_.shared_among(jobs);
    const std::size_t height = divide_up(k(), round_up(divide_up(k(), band_rows), jobs));
    std::atomic<bool> failed = false;
    parallel_for(jobs, jobs, [&](std::size_t job) {
      Matrix band = context_.matrix(height, sources_.size());
      for (std::size_t top = job * height; top < k() && !failed; top += jobs * height) {
        if (!rows_lie_in_b(share, view(band).row_range(0, std::min(height, k() - top)), top))
          failed = true;
      }
    });
    return !failed;
  }

 private:
  std::size_t k() const { return a_.rows; }

  bool rows_lie_in_b(const Context& context, View band, std::size_t top) const {
    select_columns(context, band, a_.row_range(top, band.rows), sources_);
    const View residue = band.column_range(band.columns - b_.columns, b_.columns);
    for (std::size_t i = 0; i < band.rows; ++i) {
      const std::size_t place = unit_place_[top + i];
      if (place >= k()) {
        residue.set(i, place - k(), 1);
      } else {
        context.kernels->subtract(residue.row(i), residue.row(i), b_.row(place), b_.words());
      }
    }
    multiply_add(context, residue, band.column_range(0, dense_rows_.rows()), view(dense_rows_));
    return is_zero(residue);
  }

  const Context& context_;
  ConstView a_;
  ConstView b_;
  Indices unit_place_;  // where the unit column of each row of X lies
  Indices sources_;     // in R_A: the dense columns of X[:, :k], padding to a word, then X[:, k:]
  Matrix dense_rows_;   // minus the rows of R_B that those dense columns multiply
};

/// The same an entry at a time, which is quicker for short codes.
bool holds_row_by_row(const Context& context, const SystematicForm& a, const SystematicForm& b,
                      IndexSpan permutation) {
  const std::size_t k = a.dimension();
  const ConstView from = view(a.redundancy);
  const ConstView onto = view(b.redundancy);
  const Indices place_in_a = inverse_permutation(a.order);
  Matrix scratch = context.matrix(1, onto.columns);
  const View residue = view(scratch);
  for (std::size_t i = 0; i < k; ++i) {
    const auto entry = [&](std::size_t place) {
      const std::size_t column = place_in_a[permutation[b.order[place]]];
      return column >= k ? from.at(i, column - k) : column == i ? 1 : 0;
    };
    for (std::size_t j = 0; j < onto.columns; ++j) residue.set(0, j, entry(k + j));
    for (std::size_t j = 0; j < k; ++j) {
      if (const Element factor = entry(j); factor != 0)
        context.kernels->subtract_multiple(residue.data, factor, onto.row(j), onto.words());
    }
    if (!is_zero(residue)) return false;
  }
  return true;
}

}  // namespace

bool carries_onto(const Context& context, const SystematicForm& a, const SystematicForm& b,
                  IndexSpan permutation) {
  if (a.dimension() != b.dimension()) return false;
  if (a.dimension() == 0 || a.dimension() == a.length()) return true;
  if (a.dimension() * a.length() <= 512) return holds_row_by_row(context, a, b, permutation);
  return MapCheck(context, a, b, permutation).holds();
}

// One row tells for most codes.
bool are_orthogonal(const Context& context, const SystematicForm& a, const SystematicForm& b) {
  const Matrix rows = basis_of(context, a);
  const Matrix columns = transposed(context, view(basis_of(context, b)));
  return is_zero(view(product(context, view(rows).row_range(0, 1), view(columns)))) &&
         is_zero(view(product(context, view(rows), view(columns))));
}

}  // namespace codequiv::detail
