// Many codes: joined by --and, dealt out by --shard, and merged from lists of hashes.
#include "tests/support/shell.hpp"

namespace {

using testing_support::contains;

class Classification : public testing_support::ShellTest {
 protected:
  void SetUp() override {
    scratch.write("x", "# field 2\n1100\n# field 2\n0011\n");
    scratch.write("z", "# field 2\n0110\n# field 2\n1100\n");
  }
};

TEST_F(Classification, AndJoinsCodesUnderOneMap) {
  EXPECT_EQ(run("codequiv equiv x:1 x:2 --and z:1 z:2").status, 1);
  EXPECT_TRUE(contains(output_of("codequiv equiv x:1 z:1 --and z:1 x:2 --json >r; codequiv verify "
                                 "x:1 z:1 r --and z:1 x:2"),
                       "verified"));
  EXPECT_EQ(run("codequiv verify x:1 z:1 r --and z:1 z:2").status, 1);
  EXPECT_EQ(output_of("codequiv aut --each x --and z | grep order"), "order 1\norder 4\n");
  EXPECT_EQ(output_of("codequiv canon x:1 --and z:1 --and x:2 | grep -c field"), "3\n");
  EXPECT_TRUE(output_of("codequiv classify x --and z").starts_with("classes 2\n"));
}

TEST_F(Classification, AndRefusesWhatDoesNotFit) {
  EXPECT_TRUE(is_refused("codequiv aut --each x --and z:1", "x:3: this code has no partner in z"));
  EXPECT_TRUE(is_refused("codequiv equiv x:1 x:2 --and z:1 --json", "--and needs a value: A2 B2"));
  EXPECT_TRUE(is_refused("echo 111 | codequiv aut x:1 --and -",
                         "this code has length 3, but --and joins it to x:1"));
  EXPECT_TRUE(
      is_refused("printf '# field 3\\n1111' | codequiv aut x:1 --and -", "two different fields"));
  EXPECT_TRUE(is_refused("codequiv canon x z --and z", "--and goes with one file"));
  output_of("echo XZZX >s; codequiv equiv x:1 x:1 --json >r");
  EXPECT_TRUE(
      is_refused("codequiv verify x:1 x:1 r --and z:1 s", "s:1: this is a stabiliser code"));
  EXPECT_TRUE(is_refused("codequiv verify x:1 x:1 r --and s z:1", "one is a stabiliser code"));
}

TEST_F(Classification, ShardsUnderGnuParallelGiveTheClassesOfOneRun) {
  if (run("parallel --version | grep -q GNU").status != 0)
    GTEST_SKIP() << "GNU parallel is missing";
  const std::string single = output_of(
      "for s in $(seq 40); do codequiv random --length 6 --dimension 2 --seed $s; done >many\n"
      "codequiv classify many x | sed 's/\\(:[0-9]*\\)  [0-9 ]*$/\\1/'");
  EXPECT_TRUE(contains(single, "members\n  many:"));
  EXPECT_EQ(
      output_of("HOME=. parallel 'codequiv canon --hash many x --shard {}/3 >{}.hashes' ::: 1 2 3\n"
                "codequiv classify 3.hashes 1.hashes 2.hashes"),
      single);
  EXPECT_EQ(output_of("wc -l <2.hashes"), "14\n");
  EXPECT_EQ(output_of("cat *.hashes 1.hashes | codequiv classify --hashes -"), single);
}

TEST_F(Classification, MergingRefusesMixedOrDamagedLists) {
  output_of("codequiv canon --hash x >good; codequiv canon --hash x --shard 3/3 >empty");
  EXPECT_TRUE(output_of("codequiv classify empty good").starts_with("classes 1\n"));
  EXPECT_TRUE(is_refused("sed s/^c2/c9/ good >new; codequiv classify good new",
                         "new:1: two different hash versions: this is c9, but good has c2"));
  EXPECT_TRUE(
      is_refused("head -c -1 good >cut; codequiv classify cut", "cut:2: the line has no end"));
  EXPECT_TRUE(is_refused("codequiv classify good x", "x:1: not a line 'HASH  FILE:INDEX'"));
  EXPECT_TRUE(
      is_refused("echo 111 >x; codequiv canon --hash x >other; codequiv classify good other",
                 "x:1 is listed before with another hash"));
  for (const std::string shard : {"0/3", "4/3", "1", "1/", "1/2x"})
    EXPECT_TRUE(is_refused("codequiv canon z --shard " + shard, "with I from 1 to N"));
}

TEST_F(Classification, AHardCodeEndsUndecidedAndSaysWhatWasTried) {
  // The progress bar needs a terminal, and once it shows the words the tool is well under way.
  if (run("script --version").status != 0) GTEST_SKIP() << "util-linux's script is missing";
  const std::string shown = output_of(
      "codequiv random --length 1000 --dimension 500 --hull 500 -o hard.cqm; : >shown\n"
      "{ until grep -q 'light words' shown; do sleep 0.05; done; printf '\\003'; sleep 1; } |\n"
      "  script -qefc 'exec codequiv aut hard.cqm --timeout 100' shown >/dev/null || echo status "
      "$?; cat shown");
  EXPECT_TRUE(contains(shown, "status 3"));
  EXPECT_TRUE(contains(
      shown, "undecided: interrupted; the hull has dimension 500 at length 1000; tried: "));
}

}  // namespace
