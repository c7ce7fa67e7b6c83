#include "field/dense/entrywise.hpp"

#include <span>

#include "field/dense/entries.hpp"
#include "field/dense/transpose.hpp"

namespace codequiv::detail {
namespace {

template <class RowOperation>
void for_each_row(const Context& context, ConstView target, RowOperation operation) {
  context.for_row_bands(target, [&](std::size_t first, std::size_t count) {
    for (std::size_t i = first; i < first + count; ++i) operation(i);
  });
}

}  // namespace

void add(const Context& context, View target, ConstView a, ConstView b) {
  for_each_row(context, target, [&](std::size_t i) {
    context.kernels->add(target.row(i), a.row(i), b.row(i), target.words());
  });
}

void subtract(const Context& context, View target, ConstView a, ConstView b) {
  for_each_row(context, target, [&](std::size_t i) {
    context.kernels->subtract(target.row(i), a.row(i), b.row(i), target.words());
  });
}

void negate(const Context& context, View target) {
  if (context.field.characteristic() == 2) return;
  const std::vector<Word> zero(target.words());
  for_each_row(context, target, [&](std::size_t i) {
    context.kernels->subtract(target.row(i), zero.data(), target.row(i), target.words());
  });
}

void conjugate(const Context& context, View target, unsigned e) {
  if (e == 0) return;
  const Field& field = context.field;
  std::vector<Element> table(field.order() < target.rows * target.columns ? field.order() : 0);
  for (Element a = 0; a < table.size(); ++a) table[a] = field.frobenius(a, e);
  for_each_row(context, target, [&](std::size_t i) {
    context.monitor->advance();
    with_entry_type(target.width, [&, row = target.row(i)]<class Entry>(Entry /*zero*/) {
      fill_entries<Entry>(row, target.columns,
                          [&field, e, row, images = std::span(table)](std::size_t j) {
                            const auto a = load<Entry>(row, j);
                            return images.empty() ? field.frobenius(a, e) : images[a];
                          });
    });
  });
}

void scale_rows(const Context& context, View target, std::span<const Element> factors) {
  context.for_row_bands(target, [&](std::size_t first, std::size_t count) {
    for (std::size_t i = first; i < first + count; ++i) {
      if (factors[i] != 1) context.kernels->scale(target.row(i), factors[i], target.words());
    }
  });
}

void scale_columns(const Context& context, View target, std::span<const Element> factors) {
  Matrix turned = transposed(context, target);
  scale_rows(context, view(turned), factors);
  transpose(context, target, view(turned));
}

void add_identity(const Context& context, View target) {
  for (std::size_t i = 0; i < target.rows; ++i) {
    target.set(i, i, context.field.add(target.at(i, i), 1));
  }
}

}  // namespace codequiv::detail
