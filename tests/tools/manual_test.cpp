// The manual against the product.
#include <regex>

#include "tests/support/shell.hpp"

namespace {

using testing_support::contains;
using testing_support::contents_of;
using testing_support::reference;

class Manual : public testing_support::ShellTest {
 protected:
  const std::filesystem::path root = reference("../..");

  std::vector<std::string> pages() const {
    std::vector<std::string> texts{contents_of(root / "README.md")};
    for (const auto& file : std::filesystem::directory_iterator(root / "docs")) {
      if (file.path().extension() == ".md") texts.push_back(contents_of(file.path()));
    }
    return texts;
  }
};

// The blocks that are marked `sh` run among the files of docs/examples. Those marked `cpp` are the
// install test's.
TEST_F(Manual, ItsCommandsRun) {
  int count = 0;
  for (const std::string& page : pages()) {
    for (std::size_t at = page.find("```sh\n"); at != std::string::npos;
         at = page.find("```sh\n", at + 1)) {
      const std::string block = page.substr(at + 6, page.find("```\n", at) - at - 6);
      if (block.starts_with("parallel") && run("parallel --version").status != 0) continue;
      const auto outcome =
          run("cp '" + root.string() +
              "'/docs/examples/* .; export HOME=. SLURM_ARRAY_TASK_ID=1\n" + block);
      EXPECT_EQ(outcome.status, 0) << block << outcome.err;
      ++count;
    }
  }
  EXPECT_GE(count, 5);
}

TEST_F(Manual, TheTestsAndFunctionsThatItCitesExist) {
  const std::string sources =
      output_of("cd '" + root.string() + "'; find field gi lib tests -name '*.?pp' | xargs cat");
  const std::regex test(R"(`([A-Z]\w+)\.([A-Z]\w+)`)");
  const std::regex function(R"(`(?:\w+::)*([a-z]+_[a-z_]+|[A-Z][a-z]+[A-Z]\w+)`)");
  for (const std::string& page : pages()) {
    for (std::sregex_iterator at(page.begin(), page.end(), test); at != std::sregex_iterator();
         ++at)
      EXPECT_NE(sources.find("(" + at->str(1) + ", " + at->str(2) + ")"), std::string::npos)
          << at->str();
    for (std::sregex_iterator at(page.begin(), page.end(), function); at != std::sregex_iterator();
         ++at)
      EXPECT_NE(sources.find(at->str(1)), std::string::npos) << at->str();
  }
}

TEST_F(Manual, NamesEveryOption) {
  const std::string page = contents_of(root / "docs/command-line.md");
  const std::string options =
      output_of("codequiv help --bash | grep -o -e ' --[a-z-]\\+' | sort -u | tr -d '\\n'");
  std::istringstream words(options);
  for (std::string option; words >> option;) EXPECT_TRUE(contains(page, option)) << option;
}

}  // namespace
