#include "field/kernels/extension/extension_kernels.hpp"

#include <cmath>

#include "field/arithmetic/field_data.hpp"
#include "field/dense/entries.hpp"
#include "field/kernels/lanes.hpp"

namespace codequiv::detail {
namespace {

/// target = operation(ring, a, b), entry by entry, unless the rows are long enough for planes.
template <class Operation>
bool combine_short_rows(const Field& field, Word* target, const Word* a, const Word* b,
                        std::size_t words, Operation operation) {
  const auto& arithmetic = FieldData::of(field).arithmetic;
  const auto* tables = std::get_if<LogarithmField>(&arithmetic);
  const std::size_t m = field.degree();
  if (words > (tables != nullptr ? 2 * m * m : m / 2)) return false;
  const auto combine = [&](const auto& ring) {
    with_entry_type(entry_width(field), [&](auto entry) {
      using Entry = decltype(entry);
      fill_entries<Entry>(target, entries_in<Entry>(words), [&](std::size_t j) {
        return operation(ring, load<Entry>(a, j), load<Entry>(b, j));
      });
    });
  };
  tables != nullptr ? combine(*tables) : combine(std::get<ResidueRing>(arithmetic));
  return true;
}

}  // namespace

/// Matrices of one shape over GF(p), with no gaps, so that one row operation covers a whole plane.
class ExtensionKernels::Planes {
 public:
  Planes(std::size_t count, View shape)
      : count_(count), shape_(shape), words_(count * shape.rows * shape.words()) {
    shape_.stride = shape.words();
  }

  std::size_t plane_words() const { return shape_.rows * shape_.stride; }
  std::size_t words() const { return count_ * plane_words(); }
  Word* data(std::size_t plane = 0) const { return words_.data() + plane * plane_words(); }

  View operator[](std::size_t plane) const {
    return {data(plane), shape_.rows, shape_.columns, shape_.stride, shape_.width};
  }

  /// Row i of every plane.
  View rows(std::size_t i) const {
    return {(*this)[0].row(i), count_, shape_.columns, plane_words(), shape_.width};
  }

 private:
  std::size_t count_;
  View shape_;
  Buffer<Word> words_;
};

ExtensionKernels::ExtensionKernels(Field field, std::shared_ptr<const Kernels> base)
    : field_(std::move(field)),
      base_(std::move(base)),
      width_(entry_width(field_)),
      base_width_(entry_width(field_.characteristic())) {}

Tuning ExtensionKernels::tuning() const {
  Tuning tuning = base_->tuning();
  const double products = std::pow(field_.degree(), 1.6);
  while (products * std::pow(static_cast<double>(tuning.tile), 3) > 500 * tuning.parallel_work)
    tuning.tile /= 2;
  tuning.strassen_cutoff = std::max(tuning.strassen_cutoff, 2 * tuning.tile);
  tuning.parallel_work /= products;
  tuning.plain_rows = 2;
  return tuning;
}

ExtensionKernels::Planes ExtensionKernels::planes(std::size_t count, std::size_t rows,
                                                  std::size_t columns) const {
  return {count, {nullptr, rows, columns, 0, base_width_}};
}

ExtensionKernels::Planes ExtensionKernels::split_all(ConstView matrix) const {
  Planes all = planes(field_.degree(), matrix.rows, matrix.columns);
  for (std::size_t i = 0; i < matrix.rows; ++i) {
    if (i + 2 < matrix.rows) prefetch(matrix.row(i + 2), matrix.words());
    split(all.rows(i), matrix.row(i));
  }
  return all;
}

ExtensionKernels::Planes ExtensionKernels::start_sum(ConstView matrix) const {
  if (base_width_ != 1) return split_all(matrix);
  Planes zero = planes(field_.degree(), matrix.rows, matrix.columns);
  std::fill_n(zero.data(), zero.words(), 0);
  return zero;
}

ConstView ExtensionKernels::as_row(const Word* row, std::size_t words) const {
  return {row, 1, words * word_bits / width_, words, width_};
}

void ExtensionKernels::add(Word* target, const Word* a, const Word* b, std::size_t words) const {
  if (base_width_ == 1) return base_->add(target, a, b, words);
  const auto sum = [](const auto& ring, Element x, Element y) { return ring.add(x, y); };
  if (combine_short_rows(field_, target, a, b, words, sum)) return;
  const Planes left = split_all(as_row(a, words));
  base_->add(left.data(), left.data(), split_all(as_row(b, words)).data(), left.words());
  join(target, left.rows(0));
}

void ExtensionKernels::subtract(Word* target, const Word* a, const Word* b,
                                std::size_t words) const {
  if (base_width_ == 1) return base_->add(target, a, b, words);
  const auto less = [](const auto& ring, Element x, Element y) { return ring.subtract(x, y); };
  if (combine_short_rows(field_, target, a, b, words, less)) return;
  const Planes left = split_all(as_row(a, words));
  base_->subtract(left.data(), left.data(), split_all(as_row(b, words)).data(), left.words());
  join(target, left.rows(0));
}

void ExtensionKernels::scale(Word* target, Element factor, std::size_t words) const {
  if (factor != 1) subtract_multiple(target, field_.subtract(1, factor), target, words);
}

/// target = target - factor * plane, where the plane's entries lie in GF(p).
void ExtensionKernels::subtract_planes(const Planes& target, Element factor,
                                       const Word* plane) const {
  const std::uint64_t p = field_.characteristic();
  for (std::size_t i = 0; factor != 0; ++i, factor = p == 2 ? factor >> 1 : factor / p) {
    if (const Element digit = p == 2 ? factor & 1 : factor % p; digit != 0)
      base_->subtract_multiple(target.data(i), digit, plane, target.plane_words());
  }
}

void ExtensionKernels::subtract_multiple(Word* target, Element factor, const Word* source,
                                         std::size_t words) const {
  const auto less_multiple = [factor](const auto& ring, Element x, Element y) {
    return ring.subtract(x, ring.multiply(factor, y));
  };
  if (combine_short_rows(field_, target, target, source, words, less_multiple)) return;
  const Planes result = start_sum(as_row(target, words));
  const Planes operand = split_all(as_row(source, words));
  for (std::size_t i = 0; i < field_.degree(); ++i) {
    subtract_planes(result, factor, operand.data(i));
    factor = field_.multiply(factor, field_.characteristic());  // times x
  }
  join(target, result.rows(0));
}

bool ExtensionKernels::is_thin(ConstView a, ConstView b) const {
  const bool tables = field_.order() <= LogarithmField::max_order;
  return a.rows * a.columns * b.columns < std::size_t{tables ? 256U : 16U} * field_.degree();
}

void ExtensionKernels::multiply_thin(View c, ConstView a, ConstView b) const {
  for (std::size_t i = 0; i < a.rows && !c.empty(); ++i) {
    for (std::size_t k = 0; k < a.columns; ++k) {
      if (const Element factor = a.at(i, k); factor != 0)
        subtract_multiple(c.row(i), base_width_ == 1 ? factor : field_.negate(factor), b.row(k),
                          c.words());
    }
  }
}

const std::vector<KaratsubaTerm>& ExtensionKernels::terms() const {
  std::call_once(expanded_, [this] { terms_ = karatsuba_terms(field_); });
  return terms_;
}

ConstView ExtensionKernels::sum_of(const Planes& all, std::uint64_t chosen, View scratch) const {
  const auto lowest = [&] { return static_cast<std::size_t>(std::countr_zero(chosen)); };
  View sum = all[lowest()];
  for (chosen &= chosen - 1; chosen != 0; chosen &= chosen - 1, sum = scratch)
    base_->add(scratch.data, sum.data, all.data(lowest()), all.plane_words());
  return sum;
}

void ExtensionKernels::multiply_add(View c, ConstView a, ConstView b, Part part) const {
  if (is_thin(a, b)) return multiply_thin(c, a, b);
  const Planes left = split_all(a);
  const Planes right = split_all(b);
  const Planes result = start_sum(c);
  const Planes left_sum = planes(1, a.rows, a.columns);
  const Planes right_sum = planes(1, b.rows, b.columns);
  const Planes product = planes(1, c.rows, c.columns);
  for (const auto& [coefficients, weight] : terms()) {
    std::fill_n(product.data(), product.words(), 0);
    base_->multiply_add(product[0], sum_of(left, coefficients, left_sum[0]),
                        sum_of(right, coefficients, right_sum[0]), part);
    subtract_planes(result, field_.negate(weight), product.data());
  }
  for (std::size_t i = 0; i < c.rows; ++i) {
    if (i + 2 < c.rows) prefetch(c.row(i + 2), c.words());
    join(c.row(i), result.rows(i));
  }
}

}  // namespace codequiv::detail
