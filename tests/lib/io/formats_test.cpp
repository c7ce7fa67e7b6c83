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

TEST_F(Formats, QDistRndWithTheFieldFromElsewhere) {
  const ReadOptions four{.field = Field(4)};
  const std::string powers = "% Powers of GF(4) primitive element and -1 for Zero are given\n";
  const Matrix rows(Field(4), {{1, 2, 3}});
  expect_all({banner + "1 3 3\n1 1 0\n1 2 1\n1 3 -2\n"}, {Matrix(Field(4), {{1, 2, 2}})}, four);
  expect_all({banner + powers + "1 3 3\n1 1 3\n1 2 1\n1 3 2\n",
              banner + "% Field: GF(4) PrimitiveP(x): x^2+3*x-1\n1 3 3\n1 1 0\n1 2 1\n1 3 2\n"},
             {rows});
  expect_all({banner + "1 2 1\n1 1 1\n"}, {Matrix(Field(4), {{1, 0}})}, four);
  expect_all({banner + "1 1 1\n1 1 5\n", banner + "% Values Z(3) are given\n1 1 1\n1 1 2\n"},
             {Matrix(Field(3), {{2}})}, {.field = Field(3)});
  expect_faults("a.mtx", {{banner + "1 2 2\n1 1 1\n1 2 2\n", ": the entries may be exponents"}},
                four);
  expect_faults("a.mtx", {{banner + "% Field: GF(9) PrimitiveP(x): x^2+1\n1 1 0\n",
                           ":2: the entries are exponents of the modulus's root, but x^2+1 is not "
                           "primitive"}});
}

TEST_F(Formats, ShiftsAreLiftedToCirculants) {
  const Matrix checks(Field(), {{0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1},
                                {0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0},
                                {1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0}});
  for (const Presentation& found :
       {read("1 -1 0 2\n", {.lift = 3}), read("B = [4 - 0 2]", {.lift = 3}),
        read(npy("|i1", "4,", "\1\xff\0\2"s), {.lift = 3}), read("4 1 3\n\n1 -1 0 2\n"),
        read("# AFF3CT\n4 1 3\n\n1 -1 0 2\n\n1 1 1 0\n", {}, "a.qc")}) {
    EXPECT_TRUE(found.parity_check);
    EXPECT_EQ(found.matrix, checks);
  }
  expect_faults("a.txt", {{"1 -1 0 2\n",
                           ":1: entry 2, '-1', is not 0 or 1, and no field is stated. "
                           "If the entries are the shifts of circulant blocks, pass --lift"},
                          {"4 1 3\n1 2 0 2\n", ":1: entry 1, '4'"}});
  expect_faults("a.txt",
                {{"1 -2\n", ":1: entry 2, '-2', is neither a shift nor -1"},
                 {"1 .\n", ":1: entry 2, '.', is neither"},
                 {banner + "1 1 0\n", ": --lift is for a table of shifts"}},
                {.lift = 3});
  expect_faults("a.qc", {{"2 2 3\n0 1\n", ":2: the file is cut off before row 2"},
                         {"2 1 3\n0 1\n1 0\n", ":3: there are more rows than the header says"},
                         {"2 1 3\n0 1 2\n", ":2: this row has 3 entries, but the header says 2"},
                         {"2 1\n0 1\n", ":1: a .qc file starts with"}});
}

TEST_F(Formats, AlistOverLargerFieldsAndRowsFirst) {
  const std::string lists = "2 2\n1 1 2\n2 2\n1 1 0 0\n2 1 0 0\n1 2 2 1\n1 1 3 2\n2 1 3 ";
  expect_all({"3 2 3\n" + lists + "1\n"}, {ternary});
  expect_faults("a.txt",
                {{"3 2 3\n" + lists + "2\n", ":9: row 2 and column 3 list different entries"},
                 {"3 2 3\n" + lists + "0\n", ":9: row 2 lists an entry 0"},
                 {"3 2 8\n" + lists + "1\n", ":1: the file does not say which elements"}});
  const std::string rows_first = "2 3\n2 2\n2 2\n1 2 1\n1 2\n2 3\n1\n1 2\n2\n";
  expect_faults("a.alist", {{rows_first,
                             ":1: read so, the matrix has 3 checks on 2 coordinates, "
                             "which leave no code or hardly any. If the file has its "
                             "rows first, pass --transpose"}});
  EXPECT_EQ(read(rows_first, {.transpose = true}, "a.alist").matrix,
            Matrix(Field(), {{1, 1, 0}, {0, 1, 1}}));
  EXPECT_EQ(read(rows_first, {.parity_check = true}, "a.alist").matrix.rows(), 3U);
}

TEST_F(Formats, AnyMatrixMayBeTransposed) {
  expect_all({"# field 3\n10\n01\n21\n", "Matrix(GF(3), [[1, 0], [0, 1], [2, 1]])"}, {ternary},
             {.transpose = true});
  CodeReader reader(scratch.write("q", "# field Q\n1 2\n2 4\n1/2 1\n"), {.transpose = true});
  const auto rows = std::get<RationalMatrix>(reader.next().value().rows);
  EXPECT_EQ(std::tuple(rows.rows(), rows.columns(), dimension(rows)), std::tuple(2U, 3U, 1U));
}

TEST_F(Formats, LatexMatrices) {
  expect_all({R"(Over $\mathbb{F}_3$, $G = \begin{pmatrix} 1 & 0 & 2 \\ 0 & 1 & 1 \end{pmatrix}$.)",
              "\\section{A ternary code}\n\\[ G = \\left[\\begin{array}{cc|r} % 1 & 1 \\\\\n"
              "\\hline 1 & \\phantom{-}0 & -1 \\\\[2pt]\n\\cdot & {1} &\n 1 "
              "\\\\\n\\end{array}\\right] \\]",
              R"(q = 3 \begin{smallmatrix} 102 \\ 011 \end{smallmatrix})"},
             {ternary});
  expect_all(
      {R"($\mathbb{F}_{2^3}$, $\alpha^3 = \alpha^2 + 1$ \begin{bmatrix} \alpha & \alpha^{3} \end{bmatrix})"},
      {Matrix(Field::parse("8", "x^3+x^2+1"), {{2, 5}})});
  const auto matrix = [](const std::string& body) {
    return "\\begin{matrix}" + body + "\\end{matrix}";
  };
  expect_faults("a.tex",
                {{matrix("1 & \\cdots & 1"), ":1: the printout is cut short"},
                 {matrix("1 & 1 \\\\\n & 1"), ":2: entry 1 is empty"},
                 {matrix("1 & \\mathbf{1}"), ":1: entry 2, '\\mathbf~1'"},
                 {matrix("1 & 0") + "^T", ":1: the matrix is part of an expression"},
                 {"G = (I_2 \\mid " + matrix("1 & 0") + ")", ":1: the matrix is part of an"},
                 {"\\begin{matrix} 1 & 0", ":1: the matrix on line 1 has no end"}});
}

TEST_F(Formats, RecordsSayHowTheyWereRead) {
  const auto how = [&](const std::string& text, const ReadOptions& given = {}) {
    const CodeRecord record = CodeReader(scratch.write("a", text), given).next().value();
    return std::string(format_name(record.format)) +
           (record.field_assumed ? " assumed" : " stated");
  };
  EXPECT_EQ(how("1 0\n"), "text assumed");
  EXPECT_EQ(how("1,0\n", {.field = Field()}), "csv stated");
  EXPECT_EQ(how("[[Z(2)]]"), "printout stated");
  EXPECT_EQ(how(banner + "1 1 0\n"), "mtx assumed");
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
       {"? 1 2 2\n10\n01\n", ":3: the line '01' may hold entries"},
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
