// The kernels of every field, from the few instructions that an Isa supplies:
//
//   run(work)                   calls work(), inlined and so compiled for the instruction set
//   Binary                      the kernels of GF(2)
//   ByteDot, ShortDot, LongDot  for primes up to greatest_byte_prime, 2^16 and 2^63
//   Bytes                       a vector of bytes, and on it:
//   gather_bits(bytes, i)       bit i of each byte, as an integer of type Bits
//   shift_in(bytes, bits)       doubles byte j and adds bit j
//   byte_map(images)            a linear map of bytes, in the form that add_image() takes
//   add_image(sum, map, bytes)  adds the image of each byte
//   thin_side                   times m + 1: products with a shorter side are quicker by
//   add_image()
//
// portable.cpp has the plain twin of each.
#pragma once

#include "field/kernels/extension/byte_field.hpp"
#include "field/kernels/extension/odd_extension.hpp"
#include "field/kernels/isa/families.hpp"
#include "field/kernels/prime/prime_kernels.hpp"

namespace codequiv::detail {

template <class Isa>
std::shared_ptr<const Kernels> binary_extension_kernels(
    const Field& field, const std::shared_ptr<const Kernels>& base) {
  return with_entry_type(entry_width(field), [&](auto entry) -> std::shared_ptr<const Kernels> {
    if constexpr (sizeof entry == 1) {
      return std::make_shared<ByteFieldKernels<Isa>>(field, base);
    } else {
      return std::make_shared<BinaryExtensionKernels<Isa, decltype(entry)>>(field, base);
    }
  });
}

template <class Isa>
std::shared_ptr<const Kernels> kernels_of(const Field& field) {
  const std::uint64_t p = field.characteristic();
  auto base = p == 2 ? std::make_shared<typename Isa::Binary>() : odd_prime_kernels<Isa>(p);
  if (field.degree() == 1) return base;
  return p == 2 ? binary_extension_kernels<Isa>(field, base)
                : odd_extension_kernels<Isa>(field, base);
}

}  // namespace codequiv::detail
