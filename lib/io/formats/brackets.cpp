#include "lib/io/formats/brackets.hpp"

#include "lib/io/formats/formats.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t deepest_nesting = 64;

std::string_view without_prompt(std::string_view line) {
  for (const std::string_view prompt : {"gap> ", "sage: ", "....: ", ">>> ", "> "}) {
    if (line.starts_with(prompt)) return line.substr(prompt.size());
  }
  // Python's second prompt looks like NumPy's mark for rows that are left out.
  return line.starts_with("... ") && trim(line.substr(3)).starts_with('[') ? line.substr(3) : line;
}

}  // namespace

Piece Brackets::next() {
  Piece piece{.first_line = std::max<std::size_t>(source_.line_number(), 1)};
  do {
    const std::size_t end = std::min(line_.find_first_of("[]{}", read_), line_.size());
    piece.text.append(line_, read_, end - read_);
    read_ = std::min(end + 1, line_.size());
    piece.bracket = end < line_.size() ? line_[end] : '\0';
    piece.line = source_.line_number();
  } while (piece.bracket == 0 && next_line(piece.text));
  match(piece.bracket);
  return piece;
}

/// A line that is all comment leaves a mark in the text, so that it counts but is not blank.
bool Brackets::next_line(std::string& text) {
  const bool first = source_.line_number() == 0;
  const auto raw = source_.next_unwrapped_line();
  if (!raw) return false;
  source_.monitor().require_memory("the text between two brackets",
                                   4 * static_cast<double>(text.size()));
  if (!first) text += '\n';
  const std::string_view line = trim(without_prompt(*raw));
  line_ = line.substr(0, std::min(comment_start(line), line.find("//")));
  read_ = 0;
  if (!line_.empty() || line.empty()) return true;
  const auto field = directive(line, "field");
  const auto modulus = directive(line, "modulus");
  if (modulus && text.ends_with(")\n"))
    text.replace(text.size() - 2, 1, ", modulus=" + std::string(*modulus) + ")");
  if (modulus && !text.ends_with(")\n"))
    source_.fail("a modulus belongs on the line after '# field'");
  line_ = "\f";
  if (field)
    line_ = field == "Q"               ? "QQ"
            : field->starts_with("GF") ? std::string(*field)
                                       : "GF(" + std::string(*field) + ")";
  return true;
}

void Brackets::match(char bracket) {
  if (bracket == '[' || bracket == '{') {
    if (open_.size() == deepest_nesting) source_.fail("brackets are nested more than 64 deep");
    open_.emplace_back(bracket, source_.line_number());
  } else if (open_.empty()) {
    if (bracket != 0)
      source_.fail(quote({&bracket, 1}) +
                   " closes no bracket: is the start of the printout missing?");
  } else if (bracket == (open_.back().first == '[' ? ']' : '}')) {
    open_.pop_back();
  } else {
    source_.fail(
        "the bracket on line " + std::to_string(open_.back().second) + " is not closed" +
        (bracket == 0 ? ": is the file cut off?" : " before this " + quote({&bracket, 1})));
  }
}

}  // namespace codequiv::detail
