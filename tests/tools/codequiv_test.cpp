#include "tests/support/shell.hpp"

namespace {

using testing_support::contains;
using testing_support::contents_of;
using testing_support::Outcome;

class Codequiv : public testing_support::ShellTest {
 protected:
  void SetUp() override {
    scratch.write("a.txt", "# field 7\n1 2 4 3\n");
    scratch.write("b.txt", "# field 7\n4 6 1 2\n");
    scratch.write("c.txt", "# field 7\n1 1 1 3\n");
  }
};

TEST_F(Codequiv, EquivCountsFromOneInTextAndFromZeroInJson) {
  EXPECT_TRUE(contains(output_of("codequiv equiv a.txt b.txt"), "\n2 4 3 1\n"));
  EXPECT_EQ(output_of("codequiv equiv - b.txt --json <a.txt"),
            R"({"verdict": "equivalent", "method": "projector", "permutation": [1, 3, 2, 0], )"
            R"("inputs": [{"file": "-", "index": 0, "format": "text", "rows": 1, )"
            R"("parity_check": false, "field_source": "stated"}, {"file": "b.txt", "index": 0, )"
            R"("format": "text", "rows": 1, "parity_check": false, "field_source": "stated"}]})"
            "\n");
}

TEST_F(Codequiv, EachVerdictHasItsExitStatus) {
  const Outcome no = run("codequiv equiv a.txt c.txt --json");
  EXPECT_EQ(no.status, 1);
  EXPECT_TRUE(contains(no.out, R"("verdict": "inequivalent", "method": "parts", "reason": )"));
  for (const std::string limit : {"--timeout 0", "--memory-limit 1"}) {
    const Outcome spent = run("codequiv equiv a.txt c.txt --json " + limit);
    EXPECT_EQ(spent.status, 3);
    EXPECT_TRUE(contains(spent.out, R"("verdict": "undecided")"));
  }
}

TEST_F(Codequiv, RandomScrambleConvertEquivAndVerifyFitTogether) {
  EXPECT_EQ(
      output_of("codequiv random --length 300 --dimension 170 --hull 0 --seed 1 -o r.cqm\n"
                "codequiv scramble r.cqm --seed 2 | codequiv convert - -o s.alist\n"
                "codequiv equiv r.cqm s.alist --json --backend portable --threads=3 >result.json\n"
                "codequiv verify r.cqm s.alist result.json --json"),
      "{\"verified\": true}\n");
  EXPECT_EQ(run("codequiv verify s.alist r.cqm result.json").status, 1);
}

TEST_F(Codequiv, AnOptionWithoutEffectGetsAWarning) {
  scratch.write("five.txt", "XZZXI\nIXZZX\nXIXZZ\nZXIXZ\n");
  scratch.write("xz.txt", "1001\n0110\n");
  output_of("codequiv canon --hash a.txt > a.hashes; codequiv convert a.txt -o a.cqm");
  for (const auto& [command, option] : std::vector<std::pair<std::string, std::string>>{
           {"aut a.txt", "--method shortening"},
           {"canon a.txt b.txt", "--method shortening"},
           {"classify a.txt", "--method projector"},
           {"classify a.hashes", "--form 3"},
           {"aut a.txt --to gap", "--cycles"},
           {"convert a.txt", "--group monomial"},
           {"convert a.cqm", "--blank-lines ignore"},
           {"random --length 4 --dimension 2", "--group monomial"},
           {"aut xz.txt --symplectic", "--parity-check"},
           {"equiv a.txt b.txt", "--method hermitian"},
           {"equiv a.txt b.txt --group monomial", "--method projector"},
           {"equiv five.txt five.txt --group clifford", "--method projector"}}) {
    const std::string plain = "codequiv " + command + " ";
    const Outcome warned = run(plain + option);
    EXPECT_TRUE(
        contains(warned.err, "warning: " + option.substr(0, option.find(' ')) + " has no effect"));
    EXPECT_EQ(warned.out, output_of(plain)) << command;
    EXPECT_EQ(warned.status, 0);
  }
}

TEST_F(Codequiv, InfoGivesTheHullThatTheGroupKeeps) {
  scratch.write("d.txt", "# field 7\n1 1 1 1\n");
  scratch.write("e.txt", "# field 4\n1 2\n");
  for (const std::string file : {"d.txt", "e.txt"}) {
    EXPECT_TRUE(contains(output_of("codequiv info --json " + file), R"("hull": 0)"));
    EXPECT_TRUE(
        contains(output_of("codequiv info --json --group monomial " + file), R"("hull": 1)"));
  }
}

// QDistRnd takes the third line for a remark.
TEST_F(Codequiv, MatrixMarketHasARemarkAfterItsField) {
  EXPECT_EQ(output_of("codequiv convert a.txt --to mtx | sed -n 2,3p | cut -c1-3"), "% F\n% W\n");
  EXPECT_EQ(output_of("echo XZ | codequiv convert - --to mtx | sed -n 2,3p | cut -c1-3"),
            "% F\n% W\n");
}

TEST_F(Codequiv, FormThreeIsAskedForAndFormTwoNamesIt) {
  EXPECT_TRUE(output_of("codequiv canon --hash a.txt").starts_with("c2:"));
  EXPECT_TRUE(
      output_of("codequiv canon --hash a.txt --form 3 --group monomial").starts_with("m3:"));
  EXPECT_EQ(output_of("codequiv classify a.txt b.txt c.txt --form 3 --json").find("c2:"),
            std::string::npos);
  EXPECT_TRUE(is_refused("codequiv canon a.txt --form 1", "--form"));
  output_of("codequiv random --length 400 --dimension 200 --hull 200 -o hard.txt");
  EXPECT_TRUE(contains(run("codequiv canon hard.txt --timeout 0.2").out, "--form 3"));
  EXPECT_FALSE(contains(run("codequiv canon hard.txt --timeout 0.2 --form 3").out, "--form 3"));
}

TEST_F(Codequiv, VerboseTellsOfMethodsOnStandardErrorAlone) {
  output_of("codequiv random --length 40 --dimension 20 --hull 20 --seed 1 -o r.txt");
  const Outcome told = run("codequiv aut r.txt --verbose");
  EXPECT_EQ(told.out, output_of("codequiv aut r.txt"));
  EXPECT_TRUE(contains(told.err, "search at length 40, hull 20: "));
  EXPECT_TRUE(contains(told.err, "\n  light words: 1 step, up to weight "));
  EXPECT_TRUE(contains(told.err, "\n  incidence of words: split off "));
}

TEST_F(Codequiv, SeededOutputsNeverChange) {
  EXPECT_EQ(output_of("codequiv random --length 8 --dimension 2 --seed 1"),
            "# field 2\n10000011\n11100110\n");
  EXPECT_EQ(output_of("codequiv random --field 9 --length 5 --dimension 2 --hull 1 --seed 7"),
            "# field 9\n# modulus x^2+2x+2\n4 2 7 1 0\n6 1 6 3 3\n");
  EXPECT_EQ(output_of("codequiv scramble a.txt --seed 5"), "# field 7\n2 3 4 1\n");
}

TEST_F(Codequiv, InfoDescribesTheCodeOrItsDual) {
  EXPECT_EQ(
      output_of("codequiv info a.txt --json"),
      R"({"field": 7, "length": 4, "dimension": 1, "hull": 0, "hulls": [0], "method": "projector", )"
      R"("format": "text", "rows": 1, "parity_check": false, "field_source": "stated"})"
      "\n");
  EXPECT_TRUE(contains(output_of("echo 110 | codequiv info - --field 4 --parity-check"),
                       "modulus    x^2+x+1\nlength     3\ndimension  2\nhull       1\n"));
}

TEST_F(Codequiv, CanonAutAndClassifyTakeManyCodes) {
  EXPECT_EQ(output_of("codequiv canon a.txt"),
            output_of("codequiv canon b.txt | codequiv canon -"));
  EXPECT_EQ(output_of("cat ?.txt >all; codequiv canon --hash all | sed 's/^c2:[0-9a-f]*  //'"),
            "all:1\nall:2\nall:3\n");
  EXPECT_TRUE(contains(output_of("codequiv aut all:3"), "code all:3\norder 6\n"));
  const std::string classes = output_of("codequiv classify all a.txt --json");
  EXPECT_TRUE(contains(
      classes,
      R"({"file": "all", "index": 1, "permutation": [3, 0, 2, 1]}, {"file": "a.txt", "index": 0, "permutation": [0, 1, 2, 3]}]}, {"hash")"));
  EXPECT_TRUE(output_of("codequiv classify all").starts_with("classes 2\n"));
  EXPECT_TRUE(is_refused("codequiv equiv all a.txt",
                         "all:3: a second code starts here, and one is expected: pick one by "
                         "FILE:INDEX, as in all:2"));
  EXPECT_TRUE(is_refused(
      "printf '# field 9\\n1\\n# field 9\\n# modulus x^2+1\\n1\\n' | codequiv classify -",
      "two different moduli"));
}

TEST_F(Codequiv, WiderGroupsCarryTheirScalars) {
  scratch.write("d.txt", "# field 7\n1 1 1 1\n");
  EXPECT_TRUE(contains(run("codequiv equiv a.txt d.txt").out, "pass --group monomial"));
  EXPECT_TRUE(contains(output_of("codequiv equiv a.txt d.txt --group monomial"),
                       "\n1 2 3 4\nscalars 1 4 2 5\n"));
  EXPECT_TRUE(
      contains(output_of("codequiv equiv a.txt d.txt --group semilinear --json | tee r.json"),
               R"("scalars": [1, 4, 2, 5], "frobenius": 0, )"));
  EXPECT_TRUE(
      output_of("codequiv verify a.txt d.txt r.json --group monomial").starts_with("verified"));
  EXPECT_TRUE(
      contains(run("codequiv verify a.txt d.txt r.json").out, "failed: the map has scalars"));
  EXPECT_TRUE(contains(output_of("codequiv aut a.txt --group monomial"), "order 144\n"));
  EXPECT_TRUE(output_of("codequiv classify ?.txt --group monomial").starts_with("classes 1\nm2:"));
  EXPECT_TRUE(contains(output_of("codequiv equiv a.txt d.txt --group monomial --to gap"),
                       "DiagonalMat([1, 4, 2, 5] * One(F))"));
}

TEST_F(Codequiv, AJobTooLargeForMemoryIsRefusedWithItsEstimate) {
  const Outcome outcome = run("codequiv random --length 9000000 --dimension 4000000 -o big.cqm");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "would take about 16.4 TiB"));
  EXPECT_TRUE(is_refused("cat ?.txt >all; codequiv aut all", "as in all:2, or pass --each"));
  EXPECT_TRUE(is_refused("printf '10\\n01\\n\\n11\\n01\\n' | codequiv info -",
                         "pass --blank-lines ignore"));
}

TEST_F(Codequiv, RationalCodesAreDecidedAndVerified) {
  scratch.write("p.txt", "# field Q\n1/2 1 3\n");
  scratch.write("q.txt", "6 1 2\n");
  EXPECT_TRUE(contains(
      output_of(
          "codequiv equiv p.txt q.txt --field Q --json | codequiv verify p.txt q.txt - --field Q"),
      "verified"));
  EXPECT_TRUE(contains(output_of("codequiv info p.txt --parity-check"),
                       "field      Q\nlength     3\ndimension  2\n"));
  EXPECT_TRUE(
      is_refused("codequiv equiv p.txt a.txt", "this code is over GF(7), but p.txt:1 is over Q"));
  EXPECT_TRUE(is_refused("codequiv canon p.txt", "p.txt:1: a code over Q works with"));
}

TEST_F(Codequiv, BadFilesExitWithTwo) {
  scratch.write("ragged.txt", "101\n10\n101\n");
  scratch.write("gf5.txt", "# a note\n# field 5\n1 2 3 4\n");
  EXPECT_TRUE(is_refused("codequiv equiv a.txt ragged.txt",
                         "codequiv: ragged.txt:2: this row has 2 entries"));
  EXPECT_TRUE(is_refused("codequiv info - <ragged.txt", "standard input:2:"));
  EXPECT_TRUE(is_refused(
      "codequiv equiv a.txt gf5.txt",
      "gf5.txt:2: two different fields: this code is over GF(5), but a.txt:1 is over GF(7)"));
  EXPECT_TRUE(is_refused("codequiv convert a.txt --to cqm | head -c 70 | codequiv info -",
                         "cut off in row 1"));
}

TEST_F(Codequiv, BadUsageExitsWithTwo) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "no command"},
      {"equal a b", "unknown command 'equal'"},
      {"equiv a.txt", "equiv takes A B, and 1 was given"},
      {"equiv - -", "only once"},
      {"info a.txt --fast", "unknown option '--fast'"},
      {"info a.txt --threads", "--threads needs a value"},
      {"info a.txt --threads -1", "--threads takes a whole number"},
      {"info a.txt --timeout soon", "--timeout takes a number of seconds"},
      {"info a.txt --memory-limit 4X", "--memory-limit takes a size"},
      {"info a.txt --backend avx", "--backend takes auto|portable|avx2|avx512, not 'avx'"},
      {"info a.txt --field 6", "no field of order 6"},
      {"info a.txt --field 7 --field 5", "given twice"},
      {"random --length 5", "needs --length and --dimension"},
      {"random --length 5 --dimension 6", "the dimension exceeds the length"},
      {"convert a.txt --json", "pass -o FILE"}};
  for (const auto& [words, message] : cases) EXPECT_TRUE(is_refused("codequiv " + words, message));
}

TEST_F(Codequiv, EveryCommandHasHelpWithAnExample) {
  const std::string overview = output_of("codequiv --help");
  for (const std::string command : {"equiv", "verify", "canon", "aut", "classify", "info", "graph",
                                    "random", "scramble", "convert"}) {
    EXPECT_TRUE(contains(overview, "\n  " + command + " "));
    EXPECT_TRUE(
        contains(output_of("codequiv " + command + " --help"), "\n  codequiv " + command + " "));
  }
  EXPECT_TRUE(output_of("codequiv --version").starts_with("codequiv 0."));
}

TEST_F(Codequiv, FileNamesStayTextInJson) {
  EXPECT_TRUE(
      contains(output_of(R"sh(codequiv convert a.txt --json -o "$(printf 'q"\t\303\251\377')")sh"),
               R"("output": "q\"\u0009é\ufffd")"));
}

// Standard input is a pipe that stays open and silent, so only the stop can end these runs.
TEST_F(Codequiv, TimeoutAndSignalsEndARunThatWaits) {
  const Outcome late = run("mkfifo late; codequiv equiv a.txt - --timeout 0.05 0<>late");
  EXPECT_EQ(late.status, 3);
  EXPECT_EQ(late.out, "undecided: the time limit was reached\n");
  // The writer's open returns once the tool has opened the pipe, by when it handles signals.
  const Outcome killed =
      run("mkfifo slow; codequiv equiv a.txt slow & exec 3>slow; kill -TERM $!; wait $!");
  EXPECT_EQ(killed.status, 3);
  EXPECT_EQ(killed.out, "undecided: interrupted\n");
}

TEST_F(Codequiv, AFailedWriteKeepsTheOldFile) {
  EXPECT_TRUE(is_refused("ulimit -f 8; codequiv random --length 500 --dimension 100 -o c.txt",
                         "c.txt: cannot write: File too large"));
  EXPECT_EQ(contents_of(scratch / "c.txt"), "# field 7\n1 1 1 3\n");
  EXPECT_EQ(scratch.file_count(), 3U);
  EXPECT_TRUE(is_refused("codequiv equiv a.txt b.txt >&-", "standard output: cannot write"));
}

}  // namespace
