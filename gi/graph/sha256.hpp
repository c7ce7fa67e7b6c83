#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace codequiv::gi {

/// SHA-256, as in FIPS 180-4.
class Sha256 {
 public:
  Sha256();

  void add_byte(std::uint8_t byte) {
    block_[length_++ % block_.size()] = byte;
    if (length_ % block_.size() == 0) compress();
  }

  /// Seven bits to a byte, lowest first, with the top bit set on all but the last (LEB128).
  void add_number(std::uint64_t number) {
    for (; number >= 0x80; number >>= 7) add_byte(static_cast<std::uint8_t>(number | 0x80));
    add_byte(static_cast<std::uint8_t>(number));
  }

  /// Ends the message.
  std::string hex_digest();

 private:
  void compress();

  std::array<std::uint32_t, 8> state_{};
  std::array<std::uint8_t, 64> block_{};
  std::uint64_t length_ = 0;
};

}  // namespace codequiv::gi
