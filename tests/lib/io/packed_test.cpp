// gzip and .npz, against files that Python, NumPy and SciPy wrote.
#include "lib/io/packed/crc32.hpp"
#include "lib/io/packed/inflate.hpp"
#include "tests/support/reading.hpp"

namespace codequiv {
namespace {

using namespace std::string_literals;
using testing_support::contents_of;
using testing_support::fails_with;
using Packed = testing_support::Reading;

std::string packed(const std::string& name) {
  return contents_of(testing_support::reference("packed/" + name));
}

TEST(Crc32, MatchesTheDivisionBitByBit) {
  EXPECT_EQ(detail::crc32("123456789"), 0xcbf43926U);
  naive::Random random(1);
  std::uint32_t remainder = ~0U;
  for (std::string bytes; bytes.size() < 100;) {
    EXPECT_EQ(detail::crc32(bytes), ~remainder);
    bytes += static_cast<char>(random());
    remainder ^= static_cast<unsigned char>(bytes.back());
    for (int bit = 0; bit < 8; ++bit) remainder = remainder >> 1 ^ (remainder & 1) * 0xedb88320;
  }
}

TEST_F(Packed, EveryKindOfBlockAndOfSparseMatrix) {
  const Matrix rows = read(packed("rows.txt")).matrix;
  for (const char* name : {"stored.gz", "fixed.gz", "dynamic.gz", "two-members.gz", "savez.npz"})
    expect_all({packed(name)}, {rows});
  for (const std::string kind : {"csr", "csc", "coo", "dia", "bsr", "repeats"})
    expect_all({packed(kind + ".npz")}, {rows}, {.field = Field(3)});
  expect_all({packed("two-arrays.npz")}, {rows, rows}, {.field = Field(3)});
  expect_faults("a.npz", {{packed("csr.npz"), ": the entry in row 1, column 7 is not 0 or 1"}});
  expect_faults("a.gz", {{packed("fixed.gz") + "x", ": there is other data after the end"}});
}

TEST_F(Packed, EveryCutIsRefusedAndNoFlippedBitChangesTheMatrix) {
  const Matrix rows = read(packed("rows.txt")).matrix;
  for (const char* name : {"fixed.gz", "dynamic.gz", "savez.npz", "csr.npz"}) {
    const std::string good = packed(name);
    for (std::size_t i = 2; i < good.size(); ++i) {
      // The last two bytes of an archive only count its comment.
      if (i + 2 < good.size()) {
        EXPECT_THROW(read(good.substr(0, i), {.field = Field(3)}), FileError) << name << i;
      }
      std::string bad = good;
      bad[i] = static_cast<char>(bad[i] ^ 1 << i % 8);
      try {
        EXPECT_EQ(read(bad, {.field = Field(3)}).matrix, rows) << name << i;
      } catch (const FileError&) {  // times and attributes carry no checksum, and all else does
      }
    }
  }
}

TEST(Inflate, StopsAtItsLimits) {
  // A fixed block of one zero and then, 13 bits at a time, 258 more.
  std::string bomb = "\x63\x18\x05"s;
  for (int i = 0; i < 2000; ++i) bomb += "\xa3\x60\x14\x8c\x82\x51\x30\x0a\x46\xc1\x28\x18\x05"s;
  detail::Monitor monitor({.memory = 1 << 20}, {});
  std::string out;
  EXPECT_TRUE(
      fails_with<Stopped>([&] { detail::inflate(bomb, out, 0, monitor); }, "the unpacked file"));
  EXPECT_LE(out.size(), 1U << 20);
  EXPECT_TRUE(fails_with<std::invalid_argument>(
      [&] { detail::admit_unpacked(detail::unpacked_limit + 1, monitor); }, "the limit of 4 GiB"));
}

}  // namespace
}  // namespace codequiv
