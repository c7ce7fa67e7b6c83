// GF(2^m), whose planes are the bits of the entries.
#pragma once

#include <array>

#include "field/dense/entries.hpp"
#include "field/kernels/extension/extension_kernels.hpp"
#include "field/kernels/lanes.hpp"

namespace codequiv::detail {

template <class Isa, class Entry>
class BinaryExtensionKernels : public ExtensionKernels {
 public:
  using ExtensionKernels::ExtensionKernels;

 private:
  using Bytes = typename Isa::Bytes;
  using Bits = typename Isa::Bits;
  static constexpr std::size_t chunk = 4096;  // entries, which stay in L1 for all their planes
  /// One byte of each entry, with zeros up to a whole word of a plane.
  using Line = std::array<Bytes, chunk / sizeof(Bytes)>;

  /// Calls work(eight, first, low) for up to eight planes from `low`, in the chunk from `first`.
  template <class Planes, class Work>
  static void for_each_line(Planes planes, Work work) {
    for (std::size_t first = 0; first < planes.columns; first += chunk) {
      for (std::size_t low = 0; low < planes.rows; low += 8) {
        const Planes eight = planes.block(low, first, std::min<std::size_t>(8, planes.rows - low),
                                          std::min(chunk, planes.columns - first));
        Isa::run([=] { work(eight, first / entries_in<Entry>(1), low); });
      }
    }
  }

  void split(View planes, const Word* row) const final {
    for_each_line(planes, [row](View eight, std::size_t word, std::size_t low) {
      const std::size_t vectors = eight.words() * sizeof(Word) / sizeof(Bits);
      if (sizeof(Entry) == 1 && eight.columns % word_bits == 0)
        return gather_planes(eight, row + word, vectors);
      alignas(line_bytes) Line line;
      for (std::size_t v = vectors - sizeof(Word) / sizeof(Bits); v < vectors; ++v)
        line[v] = Bytes{};
      fill_entries<std::uint8_t>(&line, whole_words(eight), [=](std::size_t j) {
        return load<Entry>(row + word, j) >> (sizeof(Entry) == 1 ? 0 : low);
      });
      gather_planes(eight, &line, vectors);
    });
  }

  CODEQUIV_INLINE static void gather_planes(View eight, const void* line, std::size_t vectors) {
    for (unsigned i = 0; i < eight.rows; ++i) {
      auto* plane = reinterpret_cast<char*>(eight.row(i));
#pragma GCC unroll 4
      for (std::size_t v = 0; v < vectors; ++v) {
        Bytes bytes;
        std::memcpy(&bytes, static_cast<const char*>(line) + v * sizeof bytes, sizeof bytes);
        const Bits bits = Isa::gather_bits(bytes, i);
        std::memcpy(plane + v * sizeof bits, &bits, sizeof bits);
      }
    }
  }

  void join(Word* row, ConstView planes) const final {
    for_each_line(planes, [row](ConstView eight, std::size_t word, std::size_t low) {
      const std::size_t vectors = eight.words() * sizeof(Word) / sizeof(Bits);
      alignas(line_bytes) Line line;
      for (std::size_t v = 0; v < vectors; ++v) {
        line[v] = Bytes{};
        Isa::shift_in(line[v], load<Bits>(eight.row(eight.rows - 1), v));
      }
      for (std::size_t i = eight.rows - 1; i-- > 0;) {
        for (std::size_t v = 0; v < vectors; ++v)
          Isa::shift_in(line[v], load<Bits>(eight.row(i), v));
      }
      fill_entries<Entry>(row + word, whole_words(eight), [=, bytes = &line](std::size_t j) {
        return load<Entry>(row + word, j) ^ Entry { load<std::uint8_t>(bytes, j) }
                                                << (sizeof(Entry) == 1 ? 0 : low);
      });
    });
  }

  /// The entries up to the end of the row's last word.
  static std::size_t whole_words(ConstView planes) {
    return round_up(planes.columns, entries_in<Entry>(1));
  }
};

}  // namespace codequiv::detail
