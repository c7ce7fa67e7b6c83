// The readers' promise, as a property: text that people add changes nothing or is refused, and a
// slip in one token changes that entry or is refused. No row is ever lost.
#include <regex>

#include "tests/support/reading.hpp"

namespace codequiv {
namespace {

using Lines = std::vector<std::string>;
using testing_support::contents_of;

Lines lines_of(const std::string& text) {
  Lines lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) lines.push_back(line);
  return lines;
}

std::string joined(const Lines& lines) {
  std::string text;
  for (const std::string& line : lines) (text += line) += '\n';
  return text;
}

class Decoration : public testing_support::Reading {
 protected:
  struct Sample {
    std::string name;
    std::string text;
    Matrix rows;
  };

  static std::string printed(const Matrix& rows, const char* between, const char* between_rows) {
    std::string text;
    for (std::size_t i = 0; i < rows.rows(); ++i) {
      text += i == 0 ? "" : between_rows;
      for (std::size_t j = 0; j < rows.columns(); ++j)
        (text += j == 0 ? "" : between) += std::to_string(rows.at(i, j));
    }
    return text;
  }

  /// Every writer's output over several fields, and the same rows as people and systems print them.
  std::vector<Sample> samples() {
    std::vector<Sample> all;
    for (const Field& field : {Field(2), Field(3), Field(4), Field(11)}) {
      const Matrix rows = naive::random_matrix(field, 3, 5 + random() % 3, random);
      for (const char* name : {"a.txt", "a.csv", "a.mtx", "a.magma", "a.sage", "a.g", "a.alist"}) {
        if (std::string(name) == "a.alist" && field.order() > 2) continue;
        write_code(scratch / name, {rows, std::string(name) == "a.alist"});
        all.push_back({name, contents_of(scratch / name), rows});
      }
      const std::string title = field.order() == 2 ? "" : "over " + field.name() + "\n";
      const auto add = [&](const std::string& start, const char* between, const char* row_end,
                           const char* end) {
        all.push_back({"a.txt", title + start + printed(rows, between, row_end) + end, rows});
      };
      add("", " ", "\n", "\n");
      if (field.order() < 10) add("", "", "\n", "\n");
      add("[", " ", "]\n[", "]\n");
      add("[", ", ", "]\n[", "]\n");
      add("[[", " ", "]\n [", "]]\n");
      add("G = [", " ", ";\n", "];\n");
      add("G = [", ", ", "\n", "];\n");
      add("\\begin{pmatrix}\n", " & ", " \\\\\n", "\n\\end{pmatrix}\n");
    }
    return all;
  }

  /// How many entries differ. None if the text is refused.
  std::optional<std::size_t> changes(const Sample& sample, const std::string& text) const {
    try {
      const Matrix found = read(text, {}, sample.name).matrix;
      if (found.field() != sample.rows.field() || found.rows() != sample.rows.rows() ||
          found.columns() != sample.rows.columns())
        return SIZE_MAX;
      std::size_t count = 0;
      for (std::size_t i = 0; i < found.rows(); ++i) {
        for (std::size_t j = 0; j < found.columns(); ++j)
          count += found.at(i, j) != sample.rows.at(i, j) ? 1U : 0U;
      }
      return count;
    } catch (const FileError&) {
      return std::nullopt;
    }
  }

  naive::Random random{1};
};

TEST_F(Decoration, TitlesLabelsAndRemarksChangeNothingOrAreRefused) {
  const Lines titles{"My code",
                     "Code 12",
                     "# a note\\",
                     "% saved 2024-05-01",
                     "Generator matrix:",
                     "-----",
                     "n = 24",
                     "Table 3: the [7,4,3] code",
                     "G",
                     "The end."};
  const Lines labels{"G = ", "G: ", "row 2: ", "g1 = ", "first ", "H := ", "R3 ", "(a) ", "2: "};
  const Lines remarks{" # note",  " % note",  " // note", " first row", " (weight 3)",
                      " <- here", " -- note", " note\\",  " !",         " /* note */"};
  std::size_t accepted = 0;
  std::size_t tried = 0;
  for (const Sample& sample : samples()) {
    ASSERT_EQ(changes(sample, sample.text), 0U) << sample.text;
    for (int trial = 0; trial < 60; ++trial, ++tried) {
      Lines lines = lines_of(sample.text);
      for (std::size_t count = 1 + random() % 2; count > 0; --count) {
        const std::size_t at = random() % lines.size();
        const auto pick = [&](const Lines& choices) { return choices[random() % choices.size()]; };
        const auto kind = random() % 3;
        if (kind == 0)
          lines.insert(lines.begin() + std::ptrdiff_t(at + random() % 2), pick(titles));
        if (kind == 1 && lines[at][0] != '#' && lines[at][0] != '%')
          lines[at].insert(0, pick(labels));
        if (kind == 2) lines[at] += pick(remarks);
      }
      const auto outcome = changes(sample, joined(lines));
      EXPECT_EQ(outcome.value_or(0), 0U) << joined(lines);
      accepted += outcome ? 1U : 0U;
    }
  }
  EXPECT_GT(3 * accepted, tried);  // or refusing everything would pass
}

TEST_F(Decoration, ADamagedEntryIsThatEntryOrIsRefused) {
  const Lines slips{"0",   "1", "O", "l",  "?", "NA", "one", "1O", "w²",
                    "1.5", "*", "-", "x1", "=", ":",  "<",   "é",  "1'"};
  const std::regex entry(R"(\d+)");
  for (const Sample& sample : samples()) {
    const std::string& text = sample.text;
    const bool is_packed = std::regex_search(text, std::regex(R"(\d{5})"));
    for (std::sregex_iterator at(text.begin(), text.end(), entry); at != std::sregex_iterator();
         ++at) {
      const auto start = static_cast<std::size_t>(at->position());
      const std::string line = lines_of(text.substr(text.rfind('\n', start) + 1)).front();
      // Another field, or another place in a sparse matrix, is no damaged entry.
      if (std::regex_search(line, std::regex("field|modulus|GF|^%")) || sample.name == "a.mtx")
        continue;
      for (int trial = 0; trial < 3; ++trial) {
        const auto length = static_cast<std::size_t>(at->length());
        std::string damaged = text;
        damaged.replace(start + (is_packed ? random() % length : 0), is_packed ? 1 : length,
                        slips[random() % slips.size()]);
        EXPECT_LE(changes(sample, damaged).value_or(0), 1U) << damaged;
      }
    }
  }
}

}  // namespace
}  // namespace codequiv
