// The files of stabiliser codes. Most hold XZI and -ZXY.
#include "tests/support/reading.hpp"

namespace codequiv {
namespace {

using testing_support::fails_with;
using Texts = std::vector<std::string>;

class PauliReading : public testing::Test {
 protected:
  /// Each code as Pauli strings, and "linear" for any other.
  Texts read(const std::string& text, ReadOptions reading = {}) const {
    if (reading.qubits == Qubits::never) reading.qubits = Qubits::if_shown;
    Texts codes;
    for (CodeReader reader(scratch.write("a", text), reading); const auto record = reader.next();)
      codes.push_back(record->stabiliser ? pauli_text(*record->stabiliser) : "linear");
    return codes;
  }

  void expect_codes(const Texts& texts, const Texts& expected,
                    const ReadOptions& reading = {}) const {
    for (const std::string& text : texts) {
      try {
        EXPECT_EQ(read(text, reading), expected) << text;
      } catch (const FileError& fault) {
        ADD_FAILURE() << fault.what() << "\n" << text;
      }
    }
  }

  void expect_refused(const testing_support::Faults& faults,
                      const ReadOptions& reading = {}) const {
    for (const auto& fault : faults)
      EXPECT_TRUE(fails_with<FileError>([&] { read(fault.first, reading); }, fault.second))
          << fault.first;
  }

  testing_support::Scratch scratch;
};

TEST_F(PauliReading, StringsInEveryNotation) {
  expect_codes({"XZI\n-ZXY\n",
                "+XZ_\r\n-ZXY",
                "+XZ.\n- ZXY\n",
                "X Z I\n-Z X Y\n",
                "X,Z,I\n-Z,X,Y\n",
                "X⊗Z⊗I\n−Z⊗X⊗Y\n",
                "XZI, -ZXY\n",
                "XZI,\n-ZXY\n",
                "+XZI -ZXY\n",
                "['XZI', '-ZXY']\n",
                "[\n  \"XZI\",\n\n  \"-ZXY\",\n]\n",
                "S = <XZI, -ZXY>\n",
                "[stim.PauliString(\"+XZ_\"), stim.PauliString(\"-ZXY\")]\n",
                "PauliList(['XZI', '-ZXY'])\n",
                "[['X', 'Z', 'I'], ['-Z', 'X', 'Y']]\n",
                "[X Z I]\n[-Z X Y]\n",
                "g1 = XZI\ng2 = -ZXY\n",
                "1) XZI\n2) -ZXY\n",
                "The code of the day\n[[3,1,1]]\nXZI  # first\n// a remark\n-ZXY\nThat is all.\n",
                "XZI\n\n-ZXY\n",
                "X0*Z1\n-Z0*X1*Y2\n",
                "X0Z1\n-Y2 Z0 X1\n",
                "['X_0 Z_{1}', '-Z₀X₁Y₂']\n",
                "# qubits 3\nX1*Z2\n-Z1*X2*Y3\n"},
               {"+XZI\n-ZXY\n"});
  expect_codes({"# qubits 4\nX1*Z2\n", "IXZI\n"}, {"IXZI\n"});
  expect_codes({"III\n", "___\n"}, {"III\n"});
}

TEST_F(PauliReading, BitsAndOtherFormats) {
  const std::string market =
      "%%MatrixMarket matrix coordinate complex general\n% [[3,1]]_p\n2 3 5\n";
  expect_codes(
      {"[1 0 0|0 1 0]\n[0 1 1|1 0 1]\n", "100|010\n011|101\n", "1 0 0 | 0 1 0\n0 1 1 | 1 0 1\n",
       "Construction of a [[3,1,1]] quantum code:\n[1]:  [[3, 1, 1]] quantum code over GF(2^2)\n   "
       "  Construction from a "
       "stored generator matrix\n\n    stabilizer matrix:\n\n      [1 0 0|0 1 0]\n      [0 1 1|1 0 "
       "1]\n\nlast modified: 2005-06-24\n",
       "[[3, 1]] Quantum code over GF(2^2), stabilized by:\n[  1   w   0]\n[  w   1\n   w^2]\n",
       "[3, 1 : 2, 2] GF(2)-Additive Code over GF(2^2)\nGenerator matrix:\n[1 $.1 0]\n[$.1 1 "
       "$.1^2]\n",
       market + "1 1 1 0\n1 2 0 -1\n2 1 0 1\n2 2 1 0\n2 3 1 1\n"},
      {"XZI\nZXY\n"});
  expect_codes({"1 0 0 0 1 0\n0 1 1 1 0 1\n", "[[1,0,0,0,1,0],[0,1,1,1,0,1]]\n", "XZI\nZXY\n"},
               {"XZI\nZXY\n"}, {.qubits = Qubits::symplectic});
  const std::string json =
      R"({"name": "a [1]", "n": 3, "checks": {"X": [[0, 2]], "Z": [[1], []]}, "d": {"X": [[1]]}})";
  expect_codes({json}, {"XIX\nIZI\nIII\n"});
  expect_codes({json + "\n" + json, "[" + json + ", " + json + "]"}, Texts(2, "XIX\nIZI\nIII\n"));
  expect_codes({"Bg\nA_\n", ">>graph6<<Bg\r\nA_\r\n"}, {"XZI\nZXZ\nIZX\n", "XZ\nZX\n"});
}

TEST_F(PauliReading, WhatCouldBeALinearCodeStaysOne) {
  const Texts barred{"[1 0|0 1]\n[0 1|1 0]\n", "[1 0|0 0]\n[1 1|1 0]\n"};
  expect_codes(barred, {"linear"});
  expect_codes(
      {"X1,X2,X3\n1,0,1\n", "X\n1 0\n", "The XZZX code\n1 0 1 1 0\n", "[1 0|1]\n[0 1|1]\n"},
      {"linear"});
  expect_codes({barred[0]}, {"XZ\nZX\n"}, {.qubits = Qubits::preferred});
  expect_codes({"# stabiliser code\n" + barred[1]}, {"XI\nYX\n"});
}

TEST_F(PauliReading, SeveralCodes) {
  expect_codes({"XX\nZZ\n\nXZ\nZX\n", "First\nXX\nZZ\nSecond\nXZ\nZX\n", "XX, ZZ\nXZ, ZX\n",
                "[['XX', 'ZZ'], ['XZ', 'ZX']]", "['X0X1', 'Z0Z1']\n['X0Z1', 'Z0X1']\n",
                "# qubits 2\nXX\nZZ\n# qubits 2\nXZ\nZX\n", "A = XX\nZZ\nB = XZ\nZX\n"},
               {"XX\nZZ\n", "XZ\nZX\n"});
  expect_codes({"XI\n\nZI\n\nXX\n\nYZ\n\nIY\n", "['XI']\n['ZI']\n['XX']\n['YZ']\n['IY']\n"},
               {"XI\n", "ZI\n", "XX\n", "YZ\n", "IY\n"});
  expect_codes({"XXXX\n\nZZZZ\n"}, {"XXXX\n", "ZZZZ\n"}, {.blank_lines = BlankLines::separate});
  expect_codes({"XXII\nIIXX\n\nZZZZ\n"}, {"XXII\nIIXX\nZZZZ\n"},
               {.blank_lines = BlankLines::ignore});
}

TEST_F(PauliReading, NothingIsDroppedInSilence) {
  expect_refused(
      {{"XZZXI\nIXZZ\n", ":2: this row is on 4 qubits"},
       {"XZZXI\nIXZ2X\n", ":2: the line 'IXZ2X' may hold entries"},
       {"XZZXI\nIXZOX\nXIXZZ\n", ":2: the line"},
       {"XZZXI\nixzzx\n", ":2: the line"},
       {"XZZXI\nIXZZX is the second\n", ":2: the line"},
       {"the first is XZZXI\nIXZZX\n", ":1: the line"},
       {"XZZXI\n...\nIXZZX\n", ":2: '...' may stand for rows"},
       {"XZZXI\n1 0 1\n", ":2: the line"},
       {"X,,Z\nZ,,X\n", ":1: the line"},
       {"XXX XXX\n", ":1: these groups of letters"},
       {"XZ\n+iXY\n", ":2: a string with the factor i"},
       {"XXII\nIIXX\n\nZZII\nIIZZ\n", ":4: these rows and those before may be the X and Z checks"},
       {"X checks\nXXXX\nZ checks\nZZZZ\n", ":4: these rows and those before"},
       {"XZIZ\nZXZI\n\nIZXZ\n", ":3: a blank line between rows"},
       {"S1 = XX\nS2 = ZZ\nX_L = XI\n", ":3: the label 'X_L'"},
       {"['XX', 'ZZ'\n", ":1: the file is cut off"},
       {"XX\nZZ, YY\n", ":2: this line lists several strings"},
       {"X1*Z2\n", ":1: no index is 0"},
       {"X0*Z0\n", ":1: the index 0 comes twice"},
       {"# qubits 2\nX0*Z2\n", ":2: an index is outside"},
       {"X0*Z1\nXZ\n", ":2: some strings of this code have indices"},
       {"10|01\n01|1\n", ":2: the two halves"},
       {"10|01\n01|12\n", ":2: the entries of (X | Z) are 0 and 1"},
       {"[[2, 0]] quantum code over GF(3^2)\n[1 1|0 0]\n[0 0|1 1]\n",
        ":2: of additive and quantum codes"},
       {"[[3, 1]] Quantum code over GF(2^2), stabilized by:\n[1 w 0]\n",
        ":2: the heading announces 2 rows"},
       {"[[2, 1]] Quantum code over GF(2^2), stabilized by:\n[w^3 1]\n", ":2: the entry 'w^3'"},
       {R"({"n": 2, "checks": {"X": [[1, 2]], "Z": []}})", ":1: qubit 2 is not below n"},
       {R"({"n": 2, "checks": {"X": [], "Y": [[0]], "Z": []}})", ":1: checks of the kind 'Y'"},
       {R"({"n": 2, "checks": {"X": [], "Z": []}, "gauge": [[0]]})", ":1: 'gauge' may hold more"},
       {"%%MatrixMarket matrix coordinate complex general\n% Field: GF(7)\n1 1 1\n1 1 1 0\n",
        "only qubits"},
       {"%%MatrixMarket matrix coordinate complex general\n1 1 2\n1 1 1 0\n1 1 0 1\n",
        ":4: row 1, column 1 is given twice"}});
  expect_refused(
      {{"1 0 1\n", "two columns for each qubit"},
       {"# field 3\n1 2\n", "is binary"},
       {"%%MatrixMarket matrix coordinate integer general\n% intercalated columns\n1 2 1\n1 1 1\n",
        "alternate"}},
      {.qubits = Qubits::symplectic});
  expect_refused({{"XZ\n", "do not apply"}}, {.transpose = true});
}

TEST_F(PauliReading, WhatIsWrittenReadsBack) {
  for (const std::size_t logical : {0U, 2U, 7U}) {
    const StabiliserCode code = random_stabiliser_code(7, logical, 1);
    for (const Format format : {Format::text, Format::bars, Format::matrix_market, Format::csv,
                                Format::cqm, Format::npy, Format::alist, Format::gap}) {
      write_stabiliser_code(scratch / "b", code, format);
      const bool needs_flag =
          format != Format::text && format != Format::bars && format != Format::matrix_market;
      EXPECT_EQ(pauli_text(read_stabiliser_code(
                    scratch / "b", {.qubits = needs_flag ? Qubits::symplectic : Qubits::if_shown})),
                pauli_text(code))
          << format_name(format);
    }
  }
}

}  // namespace
}  // namespace codequiv
