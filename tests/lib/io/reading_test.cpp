// Text, alist and JSON as people save them, and the message for each fault.
#include "tests/support/reading.hpp"

namespace codequiv {
namespace {

using namespace std::string_literals;
using testing_support::fails_with;
using testing_support::Faults;
using testing_support::Reading;

std::string utf16(const std::string& text, bool little) {
  std::string wide = little ? "\xFF\xFE" : "\xFE\xFF";
  for (const char c : text) wide += little ? std::string{c, '\0'} : std::string{'\0', c};
  return wide;
}

TEST_F(Reading, SpellingsOfOneMatrix) {
  const std::string clean = "# field 3\n1 0 2\n0 1 1\n";
  for (const std::string& text : std::vector<std::string>{
           clean, "# field 3\n1.0 -0.0 2.000e+00\n\"0\" 10E-1 0.1e1\n", "# field 3\n102\n011",
           "#field GF(3)\r\n1 0 2\r\n0 1 1\r\n", "# field 3\r102\r011\r", "\xEF\xBB\xBF" + clean,
           utf16(clean, true), utf16(clean, false),
           "# A title\n# Field: 3\n\n 1\t0\t2 \n\n0 1 1 # a note\n\n",
           "# field 3,,\n1,0,-1,\n,,\n0; 1; +1;\n"}) {
    EXPECT_EQ(read(text).matrix, Matrix(Field(3), {{1, 0, 2}, {0, 1, 1}})) << text;
  }
}

TEST_F(Reading, TheFieldComesFromTheFileOrTheCaller) {
  const Field other = Field::parse("9", "x^2+1");
  EXPECT_EQ(read("101\n").matrix, Matrix(Field(2), {{1, 0, 1}}));
  EXPECT_EQ(read("101\n", {.field = Field(127)}).matrix, Matrix(Field(127), {{101}}));
  EXPECT_EQ(read("# field 3^2\n# modulus x^2+1\n8 3\n").matrix, Matrix(other, {{8, 3}}));
  EXPECT_EQ(read("# modulus x^2+1\n8 3\n", {.field = Field(9)}).matrix.field(), other);

  EXPECT_TRUE(read("101\n", {.parity_check = true}).parity_check);
  EXPECT_TRUE(fails_with<FileError>([&] { read("# field 3\n1\n", {.field = Field(5)}); },
                                    "a.txt:1: the file is over GF(3), but GF(5)"));
}

TEST_F(Reading, EachFieldLineStartsACode) {
  CodeReader reader(scratch.write(
      "a.txt", "11\n# field 9\n# modulus x^2+1\n8\n# field Q\n1/2 3\n# field 9\n8\n"));
  const auto next_matrix = [&] {
    return std::get<Presentation>(reader.next().value().rows).matrix;
  };
  EXPECT_EQ(next_matrix(), Matrix(Field(), {{1, 1}}));
  EXPECT_EQ(next_matrix(), Matrix(Field::parse("9", "x^2+1"), {{8}}));
  EXPECT_EQ(reader.next().value().line, 5U);
  EXPECT_EQ(next_matrix(), Matrix(Field(9), {{8}}));
  EXPECT_FALSE(reader.next());
}

TEST_F(Reading, PackedBitsMatchSpacedOnesAtEveryLength) {
  naive::Random random(1);
  const auto twice = [](const std::string& row) { return row + "\n" + row; };
  for (const std::size_t length : {1U, 63U, 64U, 65U, 129U, 300000U}) {
    std::string packed;
    std::string spaced;
    for (std::size_t j = 0; j < length; ++j) {
      packed += static_cast<char>('0' + random() % 2);
      spaced += {packed.back(), ' '};
    }
    EXPECT_EQ(read(twice(packed)).matrix, read(twice(spaced)).matrix);
    packed[length / 2] = '2';
    EXPECT_TRUE(
        fails_with<FileError>([&] { read("# field 2\n" + packed); },
                              ":2: entry " + std::to_string(length / 2 + 1) + ", '2', is outside"));
  }
}

TEST_F(Reading, RowsShorterThanTheFirstLineStillFit) {
  std::string text = "1" + std::string(500, ' ') + "0\n";
  for (int i = 0; i < 300; ++i) text += "01\n";
  const Matrix rows = read(text).matrix;
  EXPECT_EQ(rows.rows(), 301U);
  EXPECT_EQ(rows.at(0, 0) + rows.at(300, 1), 2U);
}

TEST_F(Reading, TitlesAndHeadersArePassedOver) {
  expect_all(
      {"```\n\x1b[1;32m1\x1b[0m\u00a0"
       "0 1\n0 1 1\n```\n",
       "My code\n1 0 1\n0 1 1\n", "[3, 2, 2] parity code\n101\n011\nEnd of file\n",
       "sep=;\nc1;c2;c3\n1;0;1\n0;1;1\n", "G =\n-----\n1 0 1\n0 1 1\n",
       "a,b,c\nTRUE,FALSE,TRUE\nFALSE,TRUE,TRUE\n", "1 0 1\n\n0 1 1\n\n", " 1 . 1\n . 1\\\n 1\n"},
      {Matrix(Field(), {{1, 0, 1}, {0, 1, 1}})});
  expect_all({"A code over GF(4)\n1 2\n0 3\n", "z = Z(4)\n   1 z^1\n   . z^2\n",
              "# field 4\n1 w\n0 w + 1\n"},
             {Matrix(Field(4), {{1, 2}, {0, 3}})});
  expect_all({"# field 4\nw w\n"}, {Matrix(Field(4), {{2, 2}})});
  expect_faults("a.txt", {{"O110\n1011\n", ":1: entry 1, 'O110', is not a whole number"},
                          {"x 1 0\n1 0 1\n", ":1: entry 1, 'x', is not 0 or 1"},
                          {"NaN,NaN\n1,0\n", ":1: entry 1, 'NaN', is not a whole number"},
                          {"# field 4\n1 NA\n", ":2: entry 2, 'NA', is not a whole number"},
                          {"1 0\n...\n0 1\n", ":2: the printout is cut short"},
                          {"\xfd\x37zXZ", ": this is an archive"}});
}

TEST_F(Reading, BlankLinesSeparateCodesOnlyWhereTheFileShowsIt) {
  const Matrix one(Field(), {{1, 0, 0, 0}, {0, 1, 0, 0}});
  expect_all({"1000\n0100\n\n1000\n0100\n", "First\n1000\n0100\nSecond\n1000\n0100\n"}, {one, one});
  EXPECT_EQ(read_all("10\n01\n\n111\n").size(), 2U);
  const std::string open = "1000\n0100\n\n0010\n";
  expect_faults(
      "a.txt",
      {{open,
        ":3: a blank line between rows might separate two codes: remove it, or pass --blank-lines"},
       {"# field 2\n10\n01\n\n11\n\n01\n", ":4: a blank line"}});
  EXPECT_EQ(read_all(open, {.blank_lines = BlankLines::separate}).size(), 2U);
  EXPECT_EQ(read(open, {.blank_lines = BlankLines::ignore}).matrix.rows(), 3U);
  EXPECT_EQ(read_all("# field 3\n1\n\n2\n", {.blank_lines = BlankLines::separate}).at(1),
            Matrix(Field(3), {{2}}));
}

TEST_F(Reading, TwoModuliAreRefused) {
  expect_faults("a.txt", {{"# field 9\n# modulus x^2+x+2\n1\n", ":2: two different moduli"}},
                {.field = Field::parse("9", "x^2+1")});
}

TEST_F(Reading, TextFaultsNameFileLineAndCause) {
  expect_faults(
      "a.txt",
      {{"", ": the file holds no rows"},
       {"# field 2\n", ":1: this code holds no rows"},
       {"101\n1011\n", ":2: this row has 4 entries, but the row on line 1 has 3"},
       {"101\n101\n1",
        ":3: this row has 1 entries, but the row on line 1 has 3: is the file cut off?"},
       {"# field 5\n1 5\n", ":2: entry 2, '5', is outside GF(5)"},
       {"# field 5\n1 99999999999999999999999\n",
        ":2: entry 2, '99999999999999999999999', is outside"},
       {"1 0\n1 2\n", ":2: entry 2, '2', is not 0 or 1, and no field is stated: pass --field"},
       {"1 -1\n", ":1: entry 2, '-1', is not 0 or 1"},
       {"# field 11\n0110\n", ":2: entry 1, '0110', has a leading zero"},
       {"1 x\x1b\n", ":1: entry 2, 'x\\x1b', is not a whole number"},
       {"1,0\n#DIV/0!,1\n", ":2: entry 1, '#DIV/0!', is not a whole number"},
       {"1 1.0000000000000000001\n", ":1: entry 2, '1.0000000000000000001', is not a whole number"},
       {"# field Q\n1 2/0\n", ":2: entry 2, '2/0', is not a rational number"},
       {"# field Q\n1 2\n", ":1: this code is over Q"},
       {"1,,0\n", ":1: entry 2 is empty"},
       {"\n# field 6\n1\n", ":2: there is no field of order 6"},
       {"# field 9\n# modulus x^2+2\n1\n", ":2: the modulus is reducible"},
       {"# modulus x^2+1\n1\n", ":1: a modulus needs"},
       {"# field 9\n1\n# modulus x^2+1\n", ":3: a code has one modulus"},
       {"# field 2\n1\n# field 2\n1\n", ":3: a second code starts here"},

       {"1\n\0\n"s, ":2: a zero byte"}});
  EXPECT_TRUE(fails_with<FileError>([&] { read_code(scratch / "missing"); },
                                    "missing: cannot open: No such file"));
  EXPECT_TRUE(
      fails_with<FileError>([&] { read_code(scratch.root()); }, "cannot read: Is a directory"));
}

TEST_F(Reading, AlistWithCommentsPaddingAndAnyName) {
  const std::string padded = "# H\r\n3 2\r\n2 2\r\n1 2 1\r\n2 2\r\n1 0\r\n1 2\r\n2 0\r\n1 2\r\n3 2";
  for (const std::string& text : {padded, "3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n2\n1 2\n2 3\n\n"s}) {
    for (const char* name : {"h.alist", "h.ALIST", "h"}) {
      const Presentation checks = read(text, {}, name);
      EXPECT_TRUE(checks.parity_check);
      EXPECT_EQ(checks.matrix, Matrix(Field(), {{1, 1, 0}, {0, 1, 1}}));
    }
  }
}

TEST_F(Reading, AlistFaultsNameFileLineAndCause) {
  const std::string head = "3 2\n2 2\n1 2 1\n2 2\n";
  expect_faults(
      "h.alist",
      {{head + "1\n1 2\n2\n1 2\n2", ":9: the file is cut off before the end of row 2"},
       {head + "3\n", ":5: column 1 lists row 3 of 2"},
       {head + "1\n2 2\n", ":6: column 2 lists row 2 twice"},
       {head + "1\n1 2\n2\n1 3\n", ":8: row 1 lists column 3, which does not list that row"},
       {head + "1\n1 2\n2\n1 2\n2 3\n1\n", ":10: there is more data"},
       {head + "x\n", ":5: 'x' is not a count or an index"},
       {"2 1\n1 2\n1 1\n1\n1\n1\n1\n", ":7: row 1 has degree 1, but 2 columns list it"},
       {"3 2\n1 2\n1 2 1\n", ":3: column 2 has degree 2, but the header allows 1"},
       {"99999999999999 99999999999999\n1 1\n1\n",
        ":1: a matrix of 99999999999999 rows and 99999999999999 columns would take about"}});
}

TEST_F(Reading, MapsIgnoreUnknownKeysAndRefuseTheRest) {
  const auto map_in = [&](const std::string& text) {
    return read_map(scratch.write("r.json", text)).permutation;
  };
  EXPECT_EQ(map_in("{\"x\": {\"permutation\": [\"\\\"\", 1e3]},\n \"permutation\":\n[2,0, 1]}\n"),
            (naive::Indices{2, 0, 1}));
  const Faults faults{{"equivalent", "r.json:1: expected '{'"},
                      {"{\"permutation\": [1,\n0", "r.json:2: the JSON is cut off"},
                      {R"({"permutation": [-1]})", "'-1' in the permutation"},
                      {R"({"verdict": "undecided"})", "the verdict is 'undecided'"},
                      {R"({"permutation": [0], "scalars": [2.5]})", "'2.5' in the scalars"},
                      {R"({"permutation": [0], "permutation": [0]})", "given twice"},
                      {R"({"permutation": [0]} {)", "more text"},
                      {"{}", "no \"permutation\""},
                      {"{\"x\":" + std::string(100, '['), "nested"}};
  for (const auto& fault : faults)
    EXPECT_TRUE(fails_with<FileError>([&] { map_in(fault.first); }, fault.second));
}

}  // namespace
}  // namespace codequiv
