// Text around the rows: what it says of the field is kept, and no row is taken for it.
#include "tests/support/reading.hpp"

namespace codequiv {
namespace {

using Prose = testing_support::Reading;
using testing_support::fails_with;

const Matrix five(Field(), {{1, 0, 0, 1, 1}, {0, 1, 0, 1, 0}, {0, 0, 1, 0, 1}});

TEST_F(Prose, LabelsAndRemarksLeaveTheRows) {
  expect_all({"G = 10011\n    01010\n    00101\n",
              "G := 1 0 0 1 1\n0 1 0 1 0\n0 0 1 0 1;\n",
              "Generator matrix: 1,0,0,1,1\n0,1,0,1,0\n0,0,1,0,1\n",
              "n = 5\nk = 3\nG: 10011\n01010\n00101\nd = 2\n",
              "g1 = 10011\ng2 = 01010\ng3 = 00101\n",
              "row 1: 1 0 0 1 1\nrow 2: 0 1 0 1 0\nrow 3: 0 0 1 0 1\n",
              "1 0 0 1 1\nrow 2: 0 1 0 1 0\n0 0 1 0 1\n",
              "1. 1 0 0 1 1\n2. 0 1 0 1 0\n3. 0 0 1 0 1\n",
              "1: 10011\n2: 01010\n3: 00101\n",
              "r1 1 0 0 1 1\nr2 0 1 0 1 0\nr3 0 0 1 0 1\n",
              "Hamming 10011\n01010\n00101\n",
              "G 1 0 0 1 1\n  0 1 0 1 0\n  0 0 1 0 1\n",
              "(1 0 0 1 1)\n(0, 1, 0, 1, 0)\n(0 0 1 0 1)\n",
              "10011 % first\n01010 # second\n00101 // third\n",
              "# from D:\\codes\\\n10011 # C:\\\n01010\n00101\n",
              "Saved in D:\\codes\\\n10011\n01010\n00101\n",
              "G: [1 0 0 1 1]\n[0 1 0 1 0]\n[0 0 1 0 1]\n",
              "Generator matrix [1 0 0 1 1]\n[0 1 0 1 0]\n[0 0 1 0 1]\n",
              "G: [1, 0, 0, 1, 1]\n[0, 1, 0, 1, 0]\n[0, 0, 1, 0, 1]\n",
              "r1: [1 0 0 1 1]\nr2: [0 1 0 1 0]\nr3: [0 0 1 0 1]\n",
              "[1 0 0 1 1] first row\n[0 1 0 1 0] (second)\n[0 0 1 0 1] <- the last\n",
              "// in C:\\\n[1 0 0 1 1]\n/* [1 1 1 1 1]\n*/ [0 1 0 1 0]\n[0 0 1 0 1]\n",
              "Code 1 of 2, a 3 x 5 matrix with n = 5, k = 3\n10011\n01010\n00101\nRM(1,3)\n"},
             {five});
  expect_all({"G = 10011\n01010\n00101\nH = 10011\n01010\n00101\n",
              "G: [10011]\n[01010]\n[00101]\nH: [10011]\n[01010]\n[00101]\n"},
             {five, five});
}

TEST_F(Prose, ALineThatMayBeARowIsRefused) {
  const std::string doubt = "may hold entries of a matrix";
  for (const std::string text :
       {"10011 is the first row\n01010\n", "01010\n10011 (last)\n",
        "1 0 0 1 1 <- first\n0 1 0 1 0\n", "G = 1001\n01010\n",
        "the first row is (1,0,0,1,1) here\n0 1 0 1 0\n", "1 foo 0 bar 1\n0 1 0 1 0\n",
        "one nil nil one one\n0 1 0 1 0\n", "abaab\n01010\n", "# field 3\n1111\n+-0+\n",
        "yes no yes\n1 1 1\n", "[1 0 0 1 1]\n[0 1 0 1 0]\n0 0 1 0 1\n",
        "v = [1, 0, 0, 1, 1]\nG = [[0, 1, 0, 1, 0]]\n", "A: 1 1 1 0 1 1 1\n\n1 0 1\n",
        "matrix(c(1, 0, 0, 1, 1, 0), nrow = 2)\n1 0\n"}) {
    EXPECT_TRUE(fails_with<FileError>([&] { read_all(text); }, doubt)) << text;
  }
  expect_faults("a.txt", {{"10011\nsecond: 01010\n00101\n", ":2: some rows have labels"},
                          {"# field 4\n1 1 1\n1 W w\n", ":3: entry 3, 'w', calls the generator"},
                          {"# field 4\n1 1 1\nw' w' 1\n", ":3: entry 1, 'w''"},
                          {"# field 16\nA B C\n1 1 1\n", ":2: entry 2, 'B'"},
                          {"1 0 1; 0 1 1\n", ":1: this row has two kinds of separator"}});
  expect_all({"# field 4\n1 w² w\n", "# field 4\n1 ω^2 ω\n"}, {Matrix(Field(4), {{1, 3, 2}})});
}

TEST_F(Prose, TheFieldInAnySpelling) {
  for (const std::string title : {"Code over F_3",
                                  "over F3",
                                  "over Z_3",
                                  "a code over Z/3Z",
                                  "over $\\mathbb{F}_{3}$",
                                  "over 𝔽₃",
                                  "GF3 code",
                                  "gf(3)",
                                  "q = 3",
                                  "n=4, k=2, q=3",
                                  "# q: 3",
                                  "A ternary code",
                                  "% Ternary",
                                  "3-ary code",
                                  "[4,2,2]_3",
                                  "field: 3",
                                  "The field with 3 elements",
                                  "// over GF(3)",
                                  "p := 3; F := GF(p);",
                                  "alphabet size 3",
                                  "Integers mod 3"}) {
    expect_all({title + "\n1 1 0 0\n0 1 1 0\n", title + "\n[1 1 0 0]\n[0 1 1 0]\n"},
               {Matrix(Field(3), {{1, 1, 0, 0}, {0, 1, 1, 0}})});
  }
  expect_all(
      {"K := GF(3); F := GF(5);\nMatrix(K, [[1, 1]])", "# from RS over GF(9)\nover GF(3)\n1 1\n",
       "F := GF(3); P<x> := PolynomialRing(GF(2));\n[1 1]\n", R"({"q": 3, "G": [[1, 1]]})"},
      {Matrix(Field(3), {{1, 1}})});
}

TEST_F(Prose, WhatSpeaksAgainstBinaryForbidsIt) {
  for (const std::string title :
       {"quaternary", "A non-binary code", "entries mod 3", "p = 5", "over GF(q)", "over GF(2^m)",
        "with a group Z_3", "# zeros in GF(16)", "Binary image of a code over GF(4)",
        "Plane with q = 4", "over the field of three elements", "over Z", "modulus x^2+x+1"}) {
    for (const std::string& text : {title + "\n1 1\n", "1 1\n" + title, title + "\n[1 1]\n"}) {
      EXPECT_TRUE(fails_with<FileError>([&] { read(text); }, "pass --field")) << text;
      expect_all({text}, {Matrix(Field(), {{1, 1}})}, {.field = Field()});
    }
  }
  for (const std::string text :
       {"{\n[1 1]\n[0 1],\n\n[1 1]\n[1 0],\n\n[1 2]\n[0 1]\n}",
        "First\n110\nSecond\n011\nThird\n012\n", "[1 1]\nover GF(3)\n[1 1]\n",
        "array([[1, 1]]) % 3", "G = mod([1 1; 0 1], 3)"}) {
    CodeReader reader(scratch.write("a.txt", text));
    EXPECT_TRUE(fails_with<FileError>([&] { reader.next(); }, "no field is stated")) << text;
  }
  expect_all({"Doubly even: all weights are 0 mod 4\n1 1\n", "A binary code, p = 23\n1 1\n"},
             {Matrix(Field(), {{1, 1}})});
}

TEST_F(Prose, RingsAndAdditiveCodesAreNotLinear) {
  for (const std::string title :
       {"over Z_4", "Z4-linear", "# a code over Z/4Z", "over ℤ₄", "Zmod(4)", "over GR(4,2)",
        "over F_2+uF_2", "matrix over Integers mod 4:", "An additive code over GF(4)",
        "[3, 2/2] GF(2)-Additive Code over GF(2^2)", "F_2-linear code over F_4",
        "[[3, 1]] Quantum code over GF(2^2), stabilized by:"}) {
    for (const ReadOptions& given : {ReadOptions{}, ReadOptions{.field = Field(4)}}) {
      const bool is_additive =
          title.find("over GF(") != std::string::npos || title.ends_with("F_4");
      EXPECT_TRUE(fails_with<FileError>([&] { read(title + "\n[1 1 0 0]\n", given); },
                                        is_additive ? "additive" : "not a field"))
          << title;
    }
  }
}

const Matrix octal(Field::parse("8", "x^3+x^2+1"), {{1, 2, 5}});

TEST_F(Prose, AModulusInAnySpellingIsKept) {
  for (const std::string statement :
       {"F = GF(8, 'a', x^3+x^2+1)", "F.<a> = GF(2^3, modulus=x**3 + x**2 + 1, impl='givaro')",
        "f = x^3+x^2+1\nF.<a> = GF(8, modulus=f)", "GF = galois.GF(2**3, irreducible_poly=13)",
        "F = galois.GF(2, 3, irreducible_poly=\"x^3 + x^2 + 1\")", "F := GF(2, x^3+x^2+1);",
        "K := GF(2); F<a> := ext<K | x^3+x^2+1>;", "F<a> := ExtensionField<GF(2), x | x^3+x^2+1>;",
        "F.<a> = GF(2).extension(x^3+x^2+1)", "over GF(2)[x]/(x^3+x^2+1)",
        "P<x> := PolynomialRing(GF(2)); F<a> := quo<P | x^3+x^2+1>;",
        "over GF(8), where a^3 = a^2 + 1", "over F_8 with a³+a²+1=0",
        "GF(8)\na is a root of 1+x^2+x^3",
        "G = GF(2^3) array. Primitive polynomial = D^3+D^2+1 (13 decimal)",
        "# field 8\n# primitive polynomial: p(x) = x^3+x^2+1", "# modulus x^3+x^2+1\n# field 8",
        "# field 8 # modulus x^3+x^2+1", "GF(8)\nF.modulus()\nx^3 + x^2 + 1"}) {
    for (const std::string heading : {"", "\n[3, 1] Linear Code over GF(2^3)"}) {
      expect_all({statement + heading + "\n1 a a^3\n", statement + heading + "\n[1 a a^3]\n"},
                 {octal});
    }
  }
  expect_all({"G = gf([1 2 5], 3, 13)"}, {octal});
  expect_all({"GF(8), modulus x^3+x^2+1\n1 2 5\nover GF(8)\n1 2 5\n"}, {octal, octal});
  expect_all(
      {"over GF(8)\ngenerator polynomial x^3+x^2+1\n1 2\n", "F = GF(8, modulus='conway')\n1 2\n"},
      {Matrix(Field(8), {{1, 2}})});
}

TEST_F(Prose, AModulusInDoubtIsRefused) {
  const testing_support::Faults faults{
      {"F = GF(8, modulus=[1,0,1,1])\n[1 2 5]\n", ":1: 'GF(8, modulus=' states a modulus"},
      {"F = GF(8, modulus=g)\n1 2 5\n", ":1: 'GF(8, modulus=g)' states a modulus"},
      {"over GF(8)\nprimitive polynomial 1 0 1 1\n[1 2 5]\n", ":2: "},
      {"over GF(8) (x^3+x^2+1)\n1 2 5\n", ":1: 'x^3+x^2+1' may be the modulus"},
      {"F = GF(8, modulus=x^3+x^2+1)\nK = GF(8)\n1 2 5\n", ":2: 'GF(8)' leaves out the modulus"},
      {"over GF(8)\n1 2 5\nwhere a^3 + a^2 + 1 = 0\n", ":3: this modulus comes after"},
      {"over GF(8)\n[1 2 5]\n# modulus x^3+x^2+1\n", ":3: a code has one modulus"}};
  expect_faults("a.txt", faults);
  // The way out that the messages name.
  for (const std::size_t i : {1U, 3U, 4U, 5U})
    expect_all({faults[i].first}, {octal}, {.field = octal.field(), .modulus_stated = true});
}

TEST_F(Prose, GapsDisplayNamesASubfield) {
  const std::string display = "z = Z(4)\n   . z^2 z^1   1\n";
  const Matrix own(Field(4), {{0, 3, 2, 1}});
  expect_all({display}, {own}, {.field = Field(4)});
  expect_all({display + display}, {own, own});
  expect_all({display + "z = Z(9)\n z^1 2\n"}, {own, Matrix(Field(9), {{3, 2}})});
  // Z(4) is Z(16)^5, which is x^2 + x.
  const Matrix larger(Field(16), {{0, 7, 6, 1}});
  expect_all({display}, {larger}, {.field = Field(16)});
  expect_all({"a linear [4,1,3]1 code over GF(16)\n" + display}, {larger});
  expect_faults("a.txt", {{display, ":2: entry 2, 'z^2', is outside GF(8)"}}, {.field = Field(8)});
}

TEST_F(Prose, MatlabMeansWhatItMeansThere) {
  expect_all(
      {"G = [1, 0, 0, 1, 1\n 0, 1, 0, 1, 0\n 0, 0, 1, 0, 1];", "[1 0 0 1 1\n0 1 0 1 0\n0 0 1 0 1]",
       "G = [1 0 0 1 1;\n0 1 0 1 0\n0 0 1 0 1]",
       "% a [5,3] code\nG = [1,0,0,1,1,  % [first]\n0,1,0,1,0,\n% 1,1,1,1,1\n0,0,1,0,1];",
       "G = ...\n[1 0 0 ... and on\n 1 1; ...\n0 1 0 1 0\n0 0 1 ...\n0 1];",
       ">> G = gf([1 0 0 1 1\n0 1 0 1 0\n0 0 1 0 1])",
       "%{\nH = [1 1]\n%}\nG = [\n1 0 0 1 1\n0 1 0 1 0\n0 0 1 0 1\n];",
       "G =\n\n  Columns 1 through 3\n\n 1 0 0\n 0 1 0\n 0 0 1\n\n  Columns 4 through 5\n\n 1 "
       "1\n 1 0\n 0 1\n",
       " Columns 1 and 2:\n\n1 0\n0 1\n0 0\n\n Columns 3 and 4:\n\n0 1\n0 1\n1 0\n\n Column "
       "5:\n\n1\n0\n1\n"},
      {five});
  expect_faults("a.txt",
                {{"G = [1, 0, 1,\n 0, 1, 1]", ":1: the lines of this list may be rows"},
                 {"[1 0 1\n 0 1]", ":2: this row has 2 entries"},
                 {"G = [1 0 ... 1; 0 1 ... 1]", ":1: the printout is cut short"},
                 {"G = [1 0 1; 0 1 1]';", ":1: the matrix is part of an expression"},
                 {"G = [eye(2) [1 1; 1 0]];", ":1: these brackets hold something else"},
                 {"G = [[1 0; 0 1] [1 1; 1 0]];", ":1: these brackets hold something else"},
                 {"G := [[1, 0], v];", ":1: these brackets hold something else"},
                 {"Transpose(Matrix(GF(2), [[1, 0]]))", ":1: the matrix is part of an expression"},
                 {"np.array([[1, 0], [1, 1]]).T", ":1: the matrix is part of an expression"},
                 {"Columns 3 through 4\n1 0\n", ":1: these columns start at 3"},
                 {"Column 1\n1\n0\nColumn 2\n1\n", ":4: these columns have 1 rows"}});
}

TEST_F(Prose, TablesLoseTheirHeaderAndIndex) {
  const Matrix rows(Field(5), {{1, 0, 1, 4}, {0, 1, 3, 0}});
  expect_all({",0,1,2,3\n0,1,0,1,4\n1,0,1,3,0\n", "0,1,2,3\n1,0,1,4\n0,1,3,0\n",
              "\t0\t1\t2\t3\n0\t1\t0\t1\t4\n1\t0\t1\t3\t0\n",
              "   0  1  2  3\n0  1  0  1  4\n1  0  1  3  0\n\n[2 rows x 4 columns]\n",
              ",a,b,c,d\nfirst,1,0,1,4\nsecond,0,1,3,0\n", "id;x;y;u;v\n7;1;0;1;4\n9;0;1;3;0\n",
              "Unnamed: 0,0,1,2,3\n0,1,0,1,4\n1,0,1,3,0\n",
              "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",1,0,1,4\n\"2\",0,1,3,0\n",
              "\"V1\" \"V2\" \"V3\" \"V4\"\n\"1\" 1 0 1 4\n\"2\" 0 1 3 0\n",
              "  V1 V2 V3 V4\n1  1  0  1  4\n2  0  1  3  0\n",
              "     [,1] [,2] [,3]\n[1,]    1    0    1\n[2,]    0    1    3\n     [,4]\n[1,]    "
              "4\n[2,]    0\n",
              "   foo  bar  baz  end\n0    1    0    1    4\n1    0    1    3    0\n",
              "Z1,Z2,Z3,Z4\n1,0,1,4\n0,1,3,0\n", "My nice code\n1 0 1 4\n0 1 3 0\n",
              "1,0;0,0;1,0;4,0\n0;1,00;3;0\n", "1,0\t0,0\t1,0\t4,0\n0\t1\t3\t0\n",
              "\"1,0\",\"0,0\",\"1,0\",\"4,0\"\n0,1,3,0\n"},
             {rows}, {.field = Field(5)});
  expect_all({"# field 5\n0,1,2\n1,1,1\n"}, {Matrix(Field(5), {{0, 1, 2}, {1, 1, 1}})});
  expect_all({"0,1\n1,1\n", ",0,1\n0,0,1\n1,1,1\n"}, {Matrix(Field(), {{0, 1}, {1, 1}})});
  expect_faults("a.txt",
                {{"0 1 2\n1 1 1\n", ":1: this line may be a header or a row"},
                 {"0,1,1\n1,0,1\n2,1,0\n", ":3: the first column counts the rows"},
                 {",a,b\n1,0,1\n1,1,0\n", ":3: the header shows that the first column is an index"},
                 {"1,5;0\n", ":1: a comma in this row may be a decimal comma"},
                 {"a,b,weight\n1,1,2\n", ":1: the column 'weight' may not be entries"}},
                {.field = Field(5)});
}

}  // namespace
}  // namespace codequiv
