// Portable kernels for every field but GF(2), from its scalar arithmetic.
#include <algorithm>
#include <array>
#include <cstring>

#include "field/arithmetic/field_data.hpp"
#include "field/kernels/families.hpp"

namespace codequiv::detail {
namespace {

// Rows are stored as words, so narrower entries are reached through memcpy.
template <class Entry>
Entry load(const Word* row, std::size_t j) {
  Entry entry;
  std::memcpy(&entry, reinterpret_cast<const char*>(row) + j * sizeof entry, sizeof entry);
  return entry;
}

template <class Entry>
void store(Word* row, std::size_t j, Element value) {
  const auto entry = static_cast<Entry>(value);
  std::memcpy(reinterpret_cast<char*>(row) + j * sizeof entry, &entry, sizeof entry);
}

template <class Entry, Ring Arithmetic>
class ScalarKernels : public Kernels {
 public:
  ScalarKernels(Field field, const Arithmetic& ring) : field_(std::move(field)), ring_(ring) {}

  Tuning tuning() const override {
    const std::size_t tile = std::is_same_v<Arithmetic, ResidueRing> ? 32 : 256;
    return {.strassen_cutoff = 2 * tile,
            .symmetric_cutoff = 64,
            .plain_rows = 4,
            .tile = tile,
            .parallel_work = 5e5};
  }

  void add(Word* target, const Word* a, const Word* b, std::size_t words) const override {
    combine(target, a, b, words, [this](Element x, Element y) { return ring_.add(x, y); });
  }

  void subtract(Word* target, const Word* a, const Word* b, std::size_t words) const override {
    combine(target, a, b, words, [this](Element x, Element y) { return ring_.subtract(x, y); });
  }

  void scale(Word* target, Element factor, std::size_t words) const override {
    combine(target, target, target, words,
            [this, factor](Element x, Element /*same*/) { return ring_.multiply(factor, x); });
  }

  void subtract_multiple(Word* target, Element factor, const Word* source,
                         std::size_t words) const override {
    add_multiple(target, ring_.subtract(0, factor), source, words);
  }

  void multiply_add(View c, ConstView a, ConstView b, Part /*part*/) const override {
    for (std::size_t i = 0; i < a.rows; ++i) {
      for (std::size_t k = 0; k < a.columns; ++k) {
        const auto factor = load<Entry>(a.row(i), k);
        if (factor != 0) add_multiple(c.row(i), factor, b.row(k), c.words());
      }
    }
  }

  void transpose(View target, ConstView source) const override {
    constexpr std::size_t band = 64;
    if (target.empty()) return;
    for (std::size_t j = 0; j < target.rows; ++j) target.row(j)[target.words() - 1] = 0;
    for (std::size_t top = 0; top < source.rows; top += band) {
      for (std::size_t j = 0; j < source.columns; ++j) {
        for (std::size_t i = top; i < std::min(source.rows, top + band); ++i) {
          store<Entry>(target.row(j), i, load<Entry>(source.row(i), j));
        }
      }
    }
  }

 protected:
  const Arithmetic& ring() const { return ring_; }

 private:
  template <class Operation>
  static void combine(Word* target, const Word* a, const Word* b, std::size_t words,
                      Operation operation) {
    for (std::size_t j = 0; j < words * sizeof(Word) / sizeof(Entry); ++j) {
      store<Entry>(target, j, operation(load<Entry>(a, j), load<Entry>(b, j)));
    }
  }

  void add_multiple(Word* target, Element factor, const Word* source, std::size_t words) const {
    combine(target, target, source, words, [this, factor](Element x, Element y) {
      return ring_.add(x, ring_.multiply(factor, y));
    });
  }

  Field field_;  // keeps ring_ alive
  const Arithmetic& ring_;
};

/// GF(p) adds products as integers of type Sum, and reduces only when one more might overflow.
template <class Entry, class Product, class Sum>
class PrimeKernels final : public ScalarKernels<Entry, PrimeField> {
 public:
  using ScalarKernels<Entry, PrimeField>::ScalarKernels;

  void multiply_add(View c, ConstView a, ConstView b, Part /*part*/) const override {
    for (std::size_t first = 0; first < c.columns; first += strip) {
      const std::size_t count = std::min(strip, c.columns - first);
      for (std::size_t i = 0; i < c.rows; ++i) {
        multiply_row(c.block(i, first, 1, count), a.row(i), b.column_range(first, count));
      }
    }
  }

 private:
  static constexpr std::size_t strip = 256;

  void multiply_row(View c, const Word* factors, ConstView b) const {
    // A residue and `safe` products are at most (p - 1) + safe (p - 1)^2, which Sum holds.
    const Sum p = static_cast<Sum>(this->ring().order());
    const Sum safe = (static_cast<Sum>(~Sum{0}) - (p - 1)) / ((p - 1) * (p - 1));
    const auto batch = static_cast<std::size_t>(std::min(safe, static_cast<Sum>(b.rows)));
    std::array<Sum, strip> sums;
    for (std::size_t j = 0; j < c.columns; ++j) sums[j] = load<Entry>(c.data, j);
    for (std::size_t first = 0; first < b.rows; first += batch) {
      for (std::size_t k = first; k < std::min(b.rows, first + batch); ++k) {
        const Product factor = load<Entry>(factors, k);
        for (std::size_t j = 0; j < c.columns; ++j) {
          sums[j] += static_cast<Product>(factor * load<Entry>(b.row(k), j));
        }
      }
      for (std::size_t j = 0; j < c.columns; ++j) sums[j] %= p;
    }
    for (std::size_t j = 0; j < c.columns; ++j)
      store<Entry>(c.data, j, static_cast<Element>(sums[j]));
  }
};

using std::make_shared;
using std::uint16_t;
using std::uint32_t;
using std::uint64_t;
using std::uint8_t;

std::shared_ptr<const Kernels> kernels_for(const Field& field, const PrimeField& ring) {
  switch (entry_width(field)) {
    case 8:
      return make_shared<PrimeKernels<uint8_t, uint16_t, uint32_t>>(field, ring);
    case 16:
      return make_shared<PrimeKernels<uint16_t, uint32_t, uint64_t>>(field, ring);
    case 32:
      return make_shared<PrimeKernels<uint32_t, uint64_t, Uint128>>(field, ring);
    default:
      return make_shared<PrimeKernels<uint64_t, Uint128, Uint128>>(field, ring);
  }
}

std::shared_ptr<const Kernels> kernels_for(const Field& field, const LogarithmField& ring) {
  if (entry_width(field) == 8)
    return make_shared<ScalarKernels<uint8_t, LogarithmField>>(field, ring);
  return make_shared<ScalarKernels<uint16_t, LogarithmField>>(field, ring);
}

std::shared_ptr<const Kernels> kernels_for(const Field& field, const ResidueRing& ring) {
  if (entry_width(field) == 32)
    return make_shared<ScalarKernels<uint32_t, ResidueRing>>(field, ring);
  return make_shared<ScalarKernels<uint64_t, ResidueRing>>(field, ring);
}

}  // namespace

std::shared_ptr<const Kernels> portable_scalar_kernels(const Field& field) {
  return std::visit([&](const auto& ring) { return kernels_for(field, ring); },
                    FieldData::of(field).arithmetic);
}

}  // namespace codequiv::detail
