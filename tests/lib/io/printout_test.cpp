// What Magma, GAP, Sage and NumPy print, and what they read.
#include "tests/support/reading.hpp"

namespace codequiv {
namespace {

using Printouts = testing_support::Reading;

const Matrix binary(Field(), {{1, 0, 1}, {0, 1, 1}});
const Matrix quaternary(Field(4), {{1, 0, 2}, {0, 1, 3}});

TEST_F(Printouts, OfMagma) {
  expect_all(
      {"[1 0 1]\n[0 1 1]\n", "[101]\n[011]", "[1 0\n    1]\n[0 1\n    1]\n", "[1 0 1]\n\n[0 1 1]\n",
       "[3, 2, 2] Cyclic Linear Code over GF(2)\nGenerator matrix:\n[1 0 1]\n\n\n[0 1 1]\nTime: "
       "0.010\n6\n(1, 2)(3)\n",
       "> C;\n[3, 2]\n[101]\n[011]\n> WeightDistribution(C);\n[ <0, 1>, <2, 3> ]\n[ 1, 0, 3, 0 ]\n",
       "[1]:  [3, 2, 2] Linear Code over GF(2)\n     Dual of [2]\n[1 0 1]\n[0 1 1]\n",
       "C := LinearCode<GF(2), 3 | [1,0,1], [0,1,1]>;",
       "LinearCode<GF(2), 3 |\n [ GF(2) | 1, 0, 1 ],\n [ GF(2) | 0, 1, 1 ] >",
       "LinearCode<GF(2), 3 | [[1,0,1],[0,1,1]]>",
       "G := Matrix(GF(2), 2, 3, [1,0,1, 0,1,1]); // [9, 9]",
       "KMatrixSpace(GF(2), 2, 3) ! [1,0,1,\n0,1,1];",
       "Matrix(GF(2), 2, 3, \\[ 1, 0, 1, 0, 1, 1 ])"},
      {binary});
  expect_all(
      {"[3, 2, 2] Linear Code over GF(2^2)\nGenerator matrix:\n[  1   0   w]\n[  0   1 w^2]\n",
       "[3, 2] Linear Code over GF(4)\n[    1     0   $.1]\n[    0     1 $.1^2]\n",
       "F<a> := GF(2, 2);\nC := LinearCode<F, 3 | [1, 0, a], [0, 1, a + 1]>;",
       "F := GF(4); LinearCode<F, 3 | [F.1^0, 0, F.1], [0, 1, F.1^-1]>",
       "# field 4\n[1 0 2]\n[0 1 3]\n"},
      {quaternary});
  expect_all({"F<w> := ext<GF(3) | x^2+1>;\nLinearCode<F, 2 | [w, w^2]>",
              "# field 9\n# modulus x^2+1\n[3 2]\n"},
             {Matrix(Field::parse("9", "x^2+1"), {{3, 2}})});
}

TEST_F(Printouts, OfSeveralMatrices) {
  expect_all(
      {"{\n  [1 0 1]\n  [0 1 1],\n\n  [1 0 1]\n  [0 1 1]\n}",
       "[1 0 1]\n[0 1 1]\n\n[1 0 1]\n[0 1 1]\n",
       "[\n [\n  <1, [3, 2, 2]\n  [101]\n  [011]>,\n  <2, [3, 2, 2] Cyclic\n  [101]\n  [011]>\n "
       "]\n];",
       "[[[1,0,1],[0,1,1]], [[1,0,1],[0,1,1]]]", "[[[1 0 1]\n  [0 1 1]]\n\n [[1 0 1]\n  [0 1 1]]]",
       "[\n[1 0 1]  \n[0 1 1],\n[1 0 1]\n[0 1 1]\n]"},
      {binary, binary});
  expect_all({"{\n [1 1],\n\n [1 1]\n}", "[[[1, 1]], [[1, 1]]]"},
             {Matrix(Field(), {{1, 1}}), Matrix(Field(), {{1, 1}})});
}

TEST_F(Printouts, OfGap) {
  expect_all({"[ [ Z(2)^0, 0*Z(2), Z(2)^0 ], \n  [ 0*Z(2), Z(2)^0, Z(2)^0 ] ]",
              "gap> G := [[1,0,1],\n> [0,1,1]] * Z(2);;\n",
              "C := GeneratorMatCode([[1,0,1],[0,1,1]], GF(2));"},
             {binary});
  expect_all({"[ [ Z(2)^0, 0*Z(2), Z(2^2) ], [ 0*Z(2), Z(2)^0, Z(\\\n4)^2 ] ]",
              "[[1, 0, Z(2,2)], [0, 1, Z(2,2)+Z(2)^0]] * One(GF(4))"},
             {quaternary});
  // Z(4) is Z(16)^5, which is x^2 + x, and Z(7) is 3.
  expect_all({"[[Z(2^2), Z(2^4), Z(2)^0]]"}, {Matrix(Field(16), {{6, 2, 1}})});
  expect_all({"[[Z(4), Z(2)]]"}, {Matrix(Field(16), {{6, 1}})}, {.field = Field(16)});
  expect_all({"[[Z(7), Z(7)^2, 0*Z(7)]]", "[[3, 2, 0]] * Z(7)^0", "Z(7)^0 * [[3, 2, 0]]"},
             {Matrix(Field(7), {{3, 2, 0}})});
  expect_all({"[ [ ZmodpZObj( 3, 65537 ), Z(65537)^2 ] ]"}, {Matrix(Field(65537), {{3, 9}})});
}

TEST_F(Printouts, OfSageNumPyAndOthers) {
  expect_all(
      {"[[1 0 1]\n [0 1 1]]", "array([[1, 0, 1],\n       [0, 1, 1]], dtype=uint8)",
       "[[1. 0. 1.]\n\n [0. 1.\n  1.]]",
       "array([[ True, False,  True],\n       [False,  True,  True]])", "[1, 0, 1]\n[0, 1, 1]\n",
       "[(1, 0, 1), (0, 1, 1)]", "{{1, 0, 1}, {0, 1, 1}}", "G = [1 0 1; 0 1 1];",
       "G = [1 0 1\n     0 1 1]", "[1 0|1]\n[---+-]\n[0 1|1]\n",
       R"({"name": "even", "G": [[1, 0, 1], [0, 1, 1]], "d": [2]})",
       "[[np.int64(1), 0, 1], [0, 1, 1]]", "sage: matrix(GF(2), [[1, 0, 1],\n....: [0, 1, 1]])",
       "The [[3,1,1]] code\n[[1,0,1],[0,1,1]]"},
      {binary});
  expect_all({"Linear code over Finite Field in z2 of size 2^2\n[     1      0     z2]\n[     0    "
              "  1 z2 + 1]\n",
              "GF([[1, 0, 2],\n    [0, 1, 3]], order=2^2)",
              "F.<a> = GF(4)\nmatrix(F, 2, 3, [1, 0, a, 0, 1, a^2])"},
             {quaternary});
  expect_all({"[2*a + 1       a]"}, {Matrix(Field(9), {{7, 3}})}, {.field = Field(9)});
  expect_all({"[1, 1, 0]", "[1 1 0]"}, {Matrix(Field(), {{1, 1, 0}})});
  CodeReader rational(scratch.write("q", "matrix(QQ, [[1/2, 3], [1, 6]])"));
  EXPECT_EQ(dimension(std::get<RationalMatrix>(rational.next().value().rows)), 1U);
}

TEST_F(Printouts, FaultsNameTheCauseAndTheWayOut) {
  expect_faults(
      "a.txt",
      {{"[[0 0 ... 0]\n [0 0 ... 0]]",
        ":1: the printout is cut short with '...': print it in full"},
       {"[[0 0]\n ...\n [0 0]]", ":3: the printout is cut short"},
       {"[1 0]\n[0 1]\n...\n", ":3: the printout is cut short"},
       {"[[1, 0],\n[0, 1]", ":2: the bracket on line 1 is not closed: is the file cut off?"},
       {"[0, 1]]", ":1: ']' closes no bracket"},
       {"[3, 2, 2] Linear Code\n[1 0 1]\n", ":2: the code is said to have dimension 2"},
       {"[1 0]\n[0 1 1]\n", ":2: this row has 3 entries"},
       {"[1 0]\n[0 x]\n", ":2: entry 2, 'x', is not 0 or 1"},
       {"[  1 w^2]\n", ":1: entry 2, 'w^2', is not 0 or 1, and no field is stated: pass --field"},
       {"over GF(4)\n[w v]\n", ":2: entry 2, 'v', calls the generator 'v'"},
       {"over GF(5)\n[1 w]\n",
        ":2: entry 2, 'w', is not a whole number, and GF(5) has no generator"},
       {"over GF(6)\n[1 0]\n", ":1: there is no field of order 6"},
       {"over GF(2^30)\n[1 w]\n", ":2: beyond order 2^20 systems differ"},
       {"LinearCode<Integers(4), 2 | [1, 2]>", ":1: the integers modulo 4 are not a field"},
       {"Matrix(GF(4), [[1, 2]])", ":1: entry 2, '2', is ambiguous"},
       {"Matrix(GF(2), 2, [1, 0, 0, 1])", ":1: a flat list of entries needs both"},
       {"Matrix(GF(2), 2, 3, [1, 0, 0, 1])", ":1: the list has 4 entries, for 2 rows of 3"},
       {"[[Z(2), Z(3)]]", ":1: entry 2, 'Z(3)', is outside GF(2)"},
       {"[[[Z(4)]], [[Z(2)]]]", ":1: the entries of this matrix generate GF(2)"},
       {"[[[1, 0]]] * Z(3)^0", ":1: the field is named only after a list"},
       {"[1 0]\n\n[0 1]\n[1 1]\n\n[1 1]\n", ":2: a blank line between rows"},
       {"<an immutable 12x23 matrix over GF2>\n", ": the file holds no rows of a matrix"},
       {std::string(100, '[') + "1", ":1: brackets are nested more than 64 deep"}});
  expect_faults("a.txt", {{"[[Z(9)]]", ":1: entry 1, 'Z(9)', means a root of Conway's polynomial"}},
                {.field = Field::parse("9", "x^2+1")});
}

}  // namespace
}  // namespace codequiv
