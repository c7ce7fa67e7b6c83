// The formats with a header of their own, and each writer against its reader.
#include "tests/support/reading.hpp"

namespace codequiv {
namespace {

using namespace std::string_literals;
using testing_support::contents_of;
using testing_support::fails_with;
using Formats = testing_support::Reading;

const Matrix ternary(Field(3), {{1, 0, 2}, {0, 1, 1}});
const std::string banner = "%%MatrixMarket matrix coordinate integer general\n";

std::string npy(const std::string& type, const std::string& shape, const std::string& data,
                bool fortran = false) {
  const std::string header = "{'descr': '" + type +
                             "', 'fortran_order': " + (fortran ? "True" : "False") +
                             ", 'shape': (" + shape + "), }\n";
  return "\x93NUMPY\1\0"s + static_cast<char>(header.size()) + '\0' + header + data;
}

template <class Number>
std::string bytes_of(const std::vector<Number>& numbers, bool big_endian) {
  std::string bytes;
  for (const Number number : numbers) {
    std::string one(reinterpret_cast<const char*>(&number), sizeof number);
    bytes += big_endian ? std::string(one.rbegin(), one.rend()) : one;
  }
  return bytes;
}

TEST_F(Formats, NpyOfEveryTypeAndOrder) {
  expect_all(
      {npy("|u1", "2, 3", "\1\0\2\0\1\1"s), npy("|i1", "2, 3", "\1\0\0\1\xff\1"s, true),
       npy("<i8", "2L, 3L", bytes_of<std::int64_t>({1, 0, -1, 0, 1, 1}, false)),
       npy(">i2", "1, 2, 3", bytes_of<std::int16_t>({1, 0, -1, 0, 1, 1}, true)),
       npy(">f8", "2, 3", bytes_of<double>({1, -0.0, 2, 0, 1, -2}, true)),
       npy("<f4", "2, 3", bytes_of<float>({1, 0, 2, 0, 1, 1}, false)),
       npy("<f2", "2, 3", bytes_of<std::uint16_t>({0x3c00, 0, 0x4000, 0, 0x3c00, 0xc000}, false))},
      {ternary}, {.field = Field(3)});
  const Matrix row(Field(), {{1, 0}});
  expect_all(
      {npy("|b1", "2, 1, 2", "\1\0\1\0"s), npy("|b1", "2,", "\1\0"s) + npy("|u1", "1, 2", "\1\0"s)},
      {row, row});
  expect_faults("a.npy",
                {{npy("|u1", "1, 2", "\1\2"),
                  ": the entry in row 1, column 2 is not 0 or 1, and no field is stated"},
                 {npy("<f8", "1,", bytes_of<double>({0.5}, false)),
                  ": the entry in row 1, column 1 is not an exact whole number"},
                 {npy("<c16", "1,", ""), ": the array's type is"},
                 {npy("|O", "1,", ""), ": the array's type is"},
                 {npy("|u1", "", "\1"), ": the array must be a row"},
                 {npy("|u1", "2, 2", "\1"), ": the file is cut off"},
                 {npy("|u1", "1,", "\1junk and more"), ": a .npy array should start here"},
                 {npy("|u1", "999999999999, 999999999", ""), ": a matrix of 999999999999 rows"}});
}

TEST_F(Formats, MatrixMarketWithAndWithoutAField) {
  expect_all(
      {banner + "% Field: GF(3)\n% A note\n\n2 3 4\n1 1 1\n1 3 -1\n2 2 4\n2 3 1\n",
       "%%MatrixMarket matrix array real general\n% Field: GF(3)\n2 3\n1.0e+00\n0\n0\n1\n2\n1\n"},
      {ternary});
  expect_all({"%%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n",
              "%%MatrixMarket matrix array integer symmetric\n2 2\n1\n1\n0\n"},
             {Matrix(Field(), {{1, 1}, {1, 0}})});
  expect_all({"%%MatrixMarket matrix array integer skew-symmetric\n2 2\n1\n"},
             {Matrix(Field(3), {{0, 2}, {1, 0}})}, {.field = Field(3)});
  // By default an entry of an extension field is an exponent. Here x^2 = x + 3.
  expect_all({banner + "% Field: GF(5^2) PrimitiveP(x): x^2-x+2\n1 3 3\n1 1 0\n1 2 -1\n1 3 2\n",
              banner + "% Field: GF(25) Format: VectorInt\n1 3 2\n1 1 1\n1 3 8\n"},
             {Matrix(Field(25), {{1, 0, 8}})});
  expect_faults(
      "a.mtx", {{banner + "1 2 2\n1 1 1\n", ":3: the file is cut off before its last entry"},
                {banner + "1 2 1\n1 1 1\n1 2 1\n", ":4: there are more entries"},
                {banner + "1 2 2\n1 1 1\n1 1 1\n", ":4: row 1, column 1 is given twice"},
                {banner + "1 2 1\n0 1 1\n", ":3: this entry is outside the matrix"},
                {banner + "1 2 1\n1 1 -1\n", ":3: the entry '-1' is not 0 or 1"},
                {banner + "1000000000 1000000000 1\n",
                 ":2: a matrix of 1000000000 rows and 1000000000 columns would take about 111 PiB"},
                {"%%MatrixMarket matrix coordinate complex general\n",
                 ":1: complex entries are a stabiliser code"},
                {"1 2 1\n", ":1: a MatrixMarket file starts with"}});
  EXPECT_TRUE(fails_with<Stopped>([&] { read(banner + "60000000 60000000 0\n"); },
                                  "would take about 409 TiB"));
}

TEST_F(Formats, LeonAndQExtension) {
  expect_all({"LIBRARY t;\n\" Two; codes \"\nt = seq( 3, 2, 3, seq( & rows\n 1,0,2,\n 0,1,1,\n "
              "));\nFINISH;\nLIBRARY u;\nu=seq(3,2,3,seq(1,0,-1,0,1,1));\nFINISH;",
              "? 2 3 3 first\n102\n011\nAUT: 4\n1z^0+2z^2\n\n?2 3 3\n1,0,2\n0,1,1\n"},
             {ternary, ternary});
  expect_faults(
      "a.txt",
      {{"LIBRARY t;\nt = seq(2, 2, 2, seq(1,0,1));", ":2: the code has 3 entries, for 2 rows of 2"},
       {"LIBRARY t;\nt = seq(2, 2, 2, seq(1,0", ":2: the file is cut off"},
       {"? 2 2 2\n10\n", ":2: the code on line 1 is cut off after 1 of its 2 rows"},
       {"? 1 2 2\n10\n01\n", ":3: the code has more rows"},
       {"? 1 2 2\n101\n", ":2: this row has 3 entries, but the length is 2"},
       {"? 1 2 9\n13\n", ":1: the file does not say which elements of GF(9)"}});
}

TEST_F(Formats, TheCallerMayNameTheFormat) {
  const std::string alist = "2 1\n1 2\n1 1\n2\n1\n1\n1 2\n";
  EXPECT_EQ(read(alist, {.format = Format::alist}).matrix, Matrix(Field(), {{1, 1}}));
  expect_faults("a.txt", {{"[1 0]\n", ":1: entry 1, '[1'"}}, {.format = Format::text});
}

TEST_F(Formats, WhatIsWrittenIsReadBack) {
  naive::Random random(1);
  for (const Field& field : {Field(2), Field(7), Field(16), Field(65537),
                             Field::parse("9", "x^2+1"), Field(1ULL << 40)}) {
    for (const char* name : {"a.txt", "a.csv", "a.npy", "a.mtx", "a.magma", "a.sage", "a.g"}) {
      if (name == "a.g"s && field.degree() > 1 && field.order() != 16) {
        EXPECT_THROW(write_code(scratch / name, {Matrix(field, 1, 1)}), FileError);
        continue;
      }
      for (const std::size_t k : {1U, 3U}) {
        const Matrix rows = naive::random_matrix(field, k, k + 2, random);
        write_code(scratch / name, {rows});
        const ReadOptions given{.field = name == "a.npy"s ? std::optional(field) : std::nullopt};
        expect_all({contents_of(scratch / name)}, {rows}, given);
      }
    }
  }
}

TEST(Statements, FollowEachSystemsConventions) {
  const Map map{{1, 2, 0}};
  EXPECT_EQ(map_text(map, Field(), Format::gap),
            "# PermutedCode(A, perm) = B\nperm := PermList([3, 1, 2]);;\n");
  EXPECT_EQ(map_text(map, Field(), Format::magma), "// A^perm eq B\nperm := Sym(3) ! [3, 1, 2];\n");
  EXPECT_TRUE(map_text(map, Field(), Format::sage).ends_with("\ncolumns = [1, 2, 0]\n"));
  EXPECT_EQ(group_text({"1", {}, {{0}, {1}}}, Field(), Format::magma),
            "// Of order 1\ngroup := PermutationGroup<2 |\n  Sym(2) ! [1, 2]>;\n");
  EXPECT_THROW(map_text(map, Field(), Format::npy), std::invalid_argument);
}

}  // namespace
}  // namespace codequiv
