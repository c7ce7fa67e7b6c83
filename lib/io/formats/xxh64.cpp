#include "lib/io/formats/xxh64.hpp"

#include <bit>

namespace codequiv::detail {
namespace {

constexpr std::uint64_t prime1 = 0x9E3779B185EBCA87;
constexpr std::uint64_t prime2 = 0xC2B2AE3D27D4EB4F;
constexpr std::uint64_t prime3 = 0x165667B19E3779F9;
constexpr std::uint64_t prime4 = 0x85EBCA77C2B2AE63;
constexpr std::uint64_t prime5 = 0x27D4EB2F165667C5;

std::uint64_t absorb(std::uint64_t lane, std::uint64_t word) {
  return std::rotl(lane + word * prime2, 31) * prime1;
}

}  // namespace

Xxh64::Xxh64() : lanes_{prime1 + prime2, prime2, 0, 0 - prime1} {}

void Xxh64::update(std::span<const std::uint64_t> words) {
  auto lanes = lanes_;  // a copy, which can live in registers
  const auto absorb_stripe = [&lanes](const std::uint64_t* stripe) {
    for (std::size_t i = 0; i < 4; ++i) lanes[i] = absorb(lanes[i], stripe[i]);
  };
  while (!words.empty()) {
    const std::size_t taken = count_ % 4 == 0 && words.size() >= 4 ? words.size() / 4 * 4 : 1;
    if (taken == 1) {
      pending_[count_ % 4] = words[0];
      if (count_ % 4 == 3) absorb_stripe(pending_.data());
    } else {
      for (std::size_t w = 0; w < taken; w += 4) absorb_stripe(&words[w]);
    }
    count_ += taken;
    words = words.subspan(taken);
  }
  lanes_ = lanes;
}

std::uint64_t Xxh64::digest() const {
  std::uint64_t hash = prime5;
  if (count_ >= 4) {
    hash = std::rotl(lanes_[0], 1) + std::rotl(lanes_[1], 7) + std::rotl(lanes_[2], 12) +
           std::rotl(lanes_[3], 18);
    for (const auto lane : lanes_) hash = (hash ^ absorb(0, lane)) * prime1 + prime4;
  }
  hash += 8 * count_;
  for (std::size_t i = 0; i < count_ % 4; ++i)
    hash = std::rotl(hash ^ absorb(0, pending_[i]), 27) * prime1 + prime4;
  hash = (hash ^ hash >> 33) * prime2;
  hash = (hash ^ hash >> 29) * prime3;
  return hash ^ hash >> 32;
}

}  // namespace codequiv::detail
