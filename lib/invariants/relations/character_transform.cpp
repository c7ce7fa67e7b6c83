#include "lib/invariants/relations/character_transform.hpp"

#include <algorithm>
#include <array>

#include "field/runtime/parallel.hpp"

namespace codequiv::detail {
namespace {

using Residues = std::span<std::uint32_t>;

constexpr std::size_t cached_residues = 1 << 13;
constexpr std::size_t lanes = least_butterfly_stride;

void transform_in_cache(Butterflies butterflies, Residues block) {
  butterflies(block, lanes, block.size());
  for (std::size_t tile = 0; tile < block.size(); tile += lanes * lanes) {
    for (std::size_t i = 0; i < lanes; ++i) {
      for (std::size_t j = 0; j < i; ++j)
        std::swap(block[tile + i * lanes + j], block[tile + j * lanes + i]);
    }
  }
  butterflies(block, lanes, lanes * lanes);
}

/// The levels from `stride` on that `rows` entries take part in. Entries so far apart would share a
/// few lines of the cache, so a strip of them is copied out.
void transform_strips(const Context& context, Residues table, std::size_t stride,
                      std::size_t rows) {
  constexpr std::size_t width = 256;
  const Butterflies butterflies = butterflies_for(context.backend);
  const std::size_t strips = stride / width;
  parallel_for(context.threads, table.size() / (rows * width), [&](std::size_t task) {
    context.monitor->advance();
    std::uint32_t* const first = &table[task / strips * stride * rows + task % strips * width];
    std::vector<std::uint32_t> strip(rows * width);
    for (std::size_t i = 0; i < rows; ++i)
      std::copy_n(first + i * stride, width, &strip[i * width]);
    butterflies(strip, width, strip.size());
    for (std::size_t i = 0; i < rows; ++i)
      std::copy_n(&strip[i * width], width, first + i * stride);
  });
}

void hadamard_transform(const Context& context, Residues table) {
  const std::size_t block = std::min(table.size(), cached_residues);
  parallel_for(
      table.size() > 16 * block ? context.threads : 1, table.size() / block, [&](std::size_t b) {
        context.monitor->advance();
        transform_in_cache(butterflies_for(context.backend), table.subspan(b * block, block));
      });
  for (std::size_t stride = block; stride < table.size(); stride *= 256)
    transform_strips(context, table, stride, std::min<std::size_t>(256, table.size() / stride));
}

/// The powers of a root of unity of order p. 13 is no square, cube, fifth or seventh power.
template <std::size_t P>
std::array<std::uint64_t, P> roots_of_unity() {
  const Field residues(transform_prime);
  std::array<std::uint64_t, P> roots{};
  for (std::size_t i = 0; i < P; ++i) roots[i] = residues.power(13, (transform_prime - 1) / P * i);
  return roots;
}

template <std::size_t P>
void odd_butterfly(const std::array<std::uint64_t, P>& roots, std::uint32_t* first,
                   std::size_t stride) {
  std::array<std::uint64_t, P> sums{};
  for (std::size_t u = 0; u < P; ++u) {
    for (std::size_t s = 0; s < P; ++s) {
      sums[s] += first[u * stride] * roots[u * s % P];
      if (u == 3) sums[s] %= transform_prime;  // four products fill a word
    }
  }
  for (std::size_t s = 0; s < P; ++s)
    first[s * stride] = static_cast<std::uint32_t>(sums[s] % transform_prime);
}

template <std::size_t P>
void odd_transform(const Context& context, Residues table) {
  const auto roots = roots_of_unity<P>();
  const std::size_t count = table.size() / P;
  for (std::size_t stride = 1; stride < table.size(); stride *= P) {
    parallel_for(context.threads, divide_up(count, 8 * cached_residues), [&](std::size_t task) {
      context.monitor->advance();
      const std::size_t begin = task * 8 * cached_residues;
      std::size_t block = begin / stride * stride * P;
      for (std::size_t i = begin, offset = begin % stride;
           i < std::min(count, begin + 8 * cached_residues); ++i) {
        odd_butterfly(roots, &table[block + offset], stride);
        if (++offset < stride) continue;
        offset = 0;
        block += stride * P;
      }
    });
  }
}

}  // namespace

void character_transform(const Context& context, Residues table) {
  const std::uint64_t p = context.field.characteristic();
  assert(p <= 7 && (p > 2 || table.size() >= least_binary_table));
  (p == 2   ? hadamard_transform
   : p == 3 ? odd_transform<3>
   : p == 5 ? odd_transform<5>
            : odd_transform<7>)(context, table);
}

}  // namespace codequiv::detail
