// The manual against the product.
#include <optional>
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
    for (const auto& file : std::filesystem::recursive_directory_iterator(root / "docs")) {
      if (file.path().extension() == ".md") texts.push_back(contents_of(file.path()));
    }
    return texts;
  }
};

/// The unmarked block that follows the one that ends here, if nothing else comes between.
std::optional<std::string> shown_output(const std::string& page, std::size_t end) {
  const std::size_t start = page.find_first_not_of('\n', end + 4);
  if (start == std::string::npos || page.compare(start, 4, "```\n") != 0) return std::nullopt;
  return page.substr(start + 4, page.find("```\n", start + 4) - start - 4);
}

// The blocks that are marked `sh` run among the files of docs/examples. Those in C and C++ are the
// install test's, and those in Python the package's.
TEST_F(Manual, ItsCommandsPrintWhatItShows) {
  int count = 0;
  for (const std::string& page : pages()) {
    for (std::size_t at = page.find("```sh\n"); at != std::string::npos;
         at = page.find("```sh\n", at + 1)) {
      const std::size_t end = page.find("```\n", at);
      const std::string block = page.substr(at + 6, end - at - 6);
      if (block.starts_with("parallel") && run("parallel --version").status != 0) continue;
      const auto outcome =
          run("cp '" + root.string() +
              "'/docs/examples/* .; export HOME=. SLURM_ARRAY_TASK_ID=1\n" + block);
      EXPECT_EQ(outcome.status, 0) << block << outcome.err;
      const auto shown = shown_output(page, end);
      EXPECT_EQ(outcome.out, shown.value_or(outcome.out)) << block;
      count += shown ? 1 : 0;
    }
  }
  EXPECT_GE(count, 15);
}

TEST_F(Manual, TheTestsAndFunctionsThatItCitesExist) {
  const std::string sources = output_of(
      "cd '" + root.string() +
      "'; find field gi lib tests tools -name '*.?pp' -o -name '*.h' -o -name '*.py' | xargs cat");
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

TEST_F(Manual, ItsLinksLeadToPagesAndHeadings) {
  const std::string script = R"(
    for page in README.md $(find docs -name '*.md'); do
      grep -o ']([^):]*)' "$page" | tr -d '])(' | while IFS='#' read -r file heading; do
        file=$(dirname "$page")/${file:-$(basename "$page")}
        grep '^#' "$file" | sed 's/^#* //; s/[^A-Za-z0-9 -]//g; y/ /-/' | grep -qix -e "$heading" ||
          { test -e "$file" && test -z "$heading"; } || echo "$page: $file#$heading"
      done
    done)";
  EXPECT_EQ(output_of("cd '" + root.string() + "'" + script), "");
}

TEST_F(Manual, ACommandsHelpListsOnlyWhatAppliesToIt) {
  EXPECT_TRUE(contains(output_of("codequiv equiv --help"), "--method"));
  EXPECT_FALSE(contains(output_of("codequiv aut --help"), "--method"));
  EXPECT_FALSE(contains(output_of("codequiv random --help"), "--transpose"));
  EXPECT_EQ(run("codequiv random --length 1 --dimension 1 --method auto").out, "# field 2\n1\n");
}

TEST_F(Manual, NamesEveryOption) {
  const std::string page = contents_of(root / "docs/command-line.md");
  const std::string options =
      output_of("codequiv help --bash | grep -o -e ' --[a-z-]\\+' | sort -u | tr -d '\\n'");
  std::istringstream words(options);
  for (std::string option; words >> option;) EXPECT_TRUE(contains(page, option)) << option;
}

}  // namespace
