// GF(p^m) for odd p, whose planes are the base-p digits of the entries.
#pragma once

#include <array>

#include "field/dense/entries.hpp"
#include "field/kernels/extension/extension_kernels.hpp"
#include "field/kernels/lanes.hpp"
#include "field/kernels/prime/residues.hpp"

namespace codequiv::detail {

template <class Isa, class Entry, class Digit>
class OddExtensionKernels final : public ExtensionKernels {
 public:
  using ExtensionKernels::ExtensionKernels;

 private:
  // No vector instruction multiplies bytes. Since p^2 fits an entry, so does 2p.
  using Value = std::conditional_t<sizeof(Entry) == 1, std::uint16_t, Entry>;
  static constexpr std::size_t chunk = 1024;

  void split(View planes, const Word* row) const override {
    for (std::size_t i = 0; i < planes.rows; ++i) planes.row(i)[planes.words() - 1] = 0;
    for (std::size_t first = 0; first < planes.columns; first += chunk) {
      const View part = planes.column_range(first, std::min(chunk, planes.columns - first));
      Isa::run([&] { split_chunk(part, row + first / entries_in<Entry>(1)); });
    }
  }

  CODEQUIV_INLINE void split_chunk(View planes, const Word* row) const {
    std::array<Value, chunk> rest;
    for (std::size_t j = 0; j < planes.columns; ++j) rest[j] = load<Entry>(row, j);
    for (std::size_t i = 0; i + 1 < planes.rows; ++i) {
      fill_entries<Digit>(planes.row(i), planes.columns,
                          [&rest, p = p_, by = by_p_](std::size_t j) {
                            const Value value = rest[j];
                            rest[j] = by.quotient(value);
                            return value - rest[j] * p;
                          });
    }
    fill_entries<Digit>(planes.row(planes.rows - 1), planes.columns,
                        [&rest](std::size_t j) { return rest[j]; });
  }

  /// By Horner's rule.
  void join(Word* row, ConstView planes) const override {
    Isa::run([row, planes, p = p_] {
      for (std::size_t i = planes.rows - 1; i-- > 0;) {
        const Word* digits = planes.row(i);
        const auto add_digits = [=](const Word* upper, auto type) {
          fill_entries<Entry>(row, planes.columns, [=](std::size_t j) {
            return load<decltype(type)>(upper, j) * p + load<Digit>(digits, j);
          });
        };
        i + 2 == planes.rows ? add_digits(planes.row(i + 1), Digit{}) : add_digits(row, Entry{});
      }
    });
  }

  Value p_ = static_cast<Value>(field().characteristic());
  Multiplier<Value> by_p_{1, p_};
};

template <class Isa>
std::shared_ptr<const Kernels> odd_extension_kernels(const Field& field,
                                                     const std::shared_ptr<const Kernels>& base) {
  return with_entry_type(entry_width(field), [&]<class Entry>(Entry /*zero*/) {
    return with_entry_type(entry_width(field.characteristic()), [&]<class Digit>(Digit /*zero*/) {
      std::shared_ptr<const Kernels> kernels;
      // As m >= 2, a digit is narrower than an entry, unless both are bytes.
      if constexpr (sizeof(Digit) < std::max<std::size_t>(sizeof(Entry), 2)) {
        kernels = std::make_shared<OddExtensionKernels<Isa, Entry, Digit>>(field, base);
      }
      return kernels;
    });
  });
}

}  // namespace codequiv::detail
