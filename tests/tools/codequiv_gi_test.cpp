#include "tests/support/shell.hpp"

namespace {

using testing_support::contains;
using testing_support::Outcome;

class CodequivGi : public testing_support::ShellTest {
 protected:
  void SetUp() override {
    scratch.write("g.dimacs", "p edge 3 2\na 1 2 5\na 2 3\n");
    scratch.write("h.dimacs", "p edge 3 2\na 3 1 5\na 1 2\n");
    scratch.write("many.g6", "Bg\nBw\nBW\n");  // a path, a triangle and a path
  }
};

TEST_F(CodequivGi, IsoPrintsTheMapOrTheReason) {
  EXPECT_EQ(output_of("codequiv-gi iso g.dimacs h.dimacs --json"),
            R"({"verdict": "equivalent", "method": "search", "permutation": [1, 2, 0]})"
            "\n");
  EXPECT_TRUE(contains(output_of("codequiv-gi iso g.dimacs - <h.dimacs"), "\n2 3 1\n"));
  EXPECT_EQ(run("codequiv-gi iso many.g6:1 many.g6:3").status, 0);
  const Outcome no = run("codequiv-gi iso many.g6:1 many.g6:2");
  EXPECT_EQ(no.status, 1);
  EXPECT_EQ(no.out, "inequivalent: the numbers of arcs differ\n");
  EXPECT_EQ(run("codequiv-gi iso g.dimacs h.dimacs --timeout 0").status, 3);
}

TEST_F(CodequivGi, IsoNeverGuessesAmongSeveralGraphs) {
  EXPECT_TRUE(
      is_refused("codequiv-gi iso many.g6 g.dimacs", "many.g6:2: a second graph starts here"));
  EXPECT_TRUE(
      is_refused("codequiv-gi iso many.g6:4 g.dimacs", "there is no graph 4: the file holds 3"));
  EXPECT_TRUE(is_refused("codequiv-gi iso many.g6:0 g.dimacs", "graphs count from 1"));
}

TEST_F(CodequivGi, AutDescribesEachGraph) {
  EXPECT_EQ(output_of("codequiv-gi aut many.g6:1"),
            "graph many.g6:1\norder 2\ngenerators 1\n  (1,3)\norbits 2\n  1 3\n  2\n");
  EXPECT_TRUE(contains(
      output_of("codequiv-gi aut many.g6 --json | tail -n 1"),
      R"("index": 2, "order": "2", "generators": [{"permutation": [1, 0, 2]}], "orbits": [[0, 1], [2]]})"));
  EXPECT_TRUE(contains(output_of("codequiv-gi aut many.g6:1 --json --cycles"),
                       R"([{"cycles": [[0, 2]]}])"));
}

TEST_F(CodequivGi, CanonGivesEqualFormsToIsomorphicGraphs) {
  EXPECT_EQ(output_of("codequiv-gi canon g.dimacs"),
            output_of("codequiv-gi canon h.dimacs | codequiv-gi canon -"));
  EXPECT_EQ(output_of("codequiv-gi canon many.g6 | sort -u | wc -l"), "2\n");
  EXPECT_EQ(
      output_of("codequiv-gi canon --hash many.g6 g.dimacs | sed 's/^g1:[0-9a-f]\\{64\\}  //'"),
      "many.g6:1\nmany.g6:2\nmany.g6:3\ng.dimacs:1\n");
}

TEST_F(CodequivGi, ManyBatchesComeOutInOrderOnAnyNumberOfThreads) {
  std::string lines;
  for (int i = 0; i < 3000; ++i) lines += "Bg\nBw\nBW\n";
  scratch.write("more.g6", lines);
  EXPECT_EQ(output_of("codequiv-gi canon more.g6 --hash --threads 3"),
            output_of("codequiv-gi canon more.g6 --hash --threads 1"));
}

TEST_F(CodequivGi, ReadsTheGraphOfACode) {
  // The even-weight code of length 5, which every permutation keeps.
  EXPECT_TRUE(
      contains(output_of("echo 11111 | codequiv graph - --parity-check | codequiv-gi aut -"),
               "order 120\n"));
  EXPECT_EQ(output_of("echo 111 | codequiv graph - -o a.dot; head -n 1 a.dot"),
            "graph projector {\n");
  EXPECT_TRUE(is_refused("echo 11 | codequiv graph -", "no projector: its hull has dimension 1"));
}

}  // namespace
