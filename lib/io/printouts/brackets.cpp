#include "lib/io/printouts/brackets.hpp"

#include <utility>

#include "lib/io/prose/words.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t deepest_nesting = 64;

std::string_view without_prompt(std::string_view line) {
  for (const std::string_view prompt : {"gap> ", "sage: ", "....: ", ">>> ", ">> ", "> "}) {
    if (line.starts_with(prompt)) return line.substr(prompt.size());
  }
  // Python's second prompt looks like NumPy's mark for rows that are left out.
  return line.starts_with("... ") && trim(line.substr(3)).starts_with('[') ? line.substr(3) : line;
}

/// Python's "array(...) % 3" is no comment.
bool is_remainder(std::string_view code, std::string_view remark) {
  return remark.starts_with('%') && (trim(code).ends_with(')') || trim(code).ends_with("]]")) &&
         to_number(trim(remark.substr(1)));
}

}  // namespace

Stretch Brackets::next() {
  Stretch piece{.first_line = std::max<std::size_t>(source_.line_number(), 1)};
  do {
    const std::size_t end = next_bracket();
    piece.text.append(line_, read_, end - read_);
    read_ = std::min(end + 1, line_.size());
    piece.bracket = end < line_.size() ? line_[end] : '\0';
    piece.line = source_.line_number();
  } while (piece.bracket == 0 && next_line(piece));
  piece.in_square = !open_.empty() && open_.back().first == '[';
  match(piece.bracket);
  return piece;
}

std::size_t Brackets::next_bracket() const {
  const auto find = [&](std::size_t start) { return find_any<'[', ']', '{', '}'>(line_, start); };
  std::size_t at = find(read_);
  for (; at < line_.size() && at > 0; at = find(at + 1)) {
    const std::string_view rest = std::string_view(line_).substr(at, 10);
    const std::size_t close = rest.find(rest[0] == '[' ? ']' : '}');
    if (!has("[{", rest.substr(0, 1)) || close == std::string_view::npos) break;
    const std::string_view inside = rest.substr(1, close - 1);
    const char lead = line_[at - 1];
    const bool is_attached = is_letter(lead) || is_digit(lead) || lead == ')';
    const bool is_name = inside.find_first_of("0123456789") == std::string_view::npos;
    if (inside.find_first_of(" ,;[{") != std::string_view::npos ||
        !(lead == '_' || lead == '^' || (is_attached && (is_name || lead == 'F'))))
      break;
    at += close;
  }
  return std::min(at, line_.size());
}

/// A line that is all comment leaves a mark in the text, so that it counts but is not blank.
bool Brackets::next_line(Stretch& piece) {
  const std::size_t previous = source_.line_number();
  if (!comment_.empty())
    piece.comments.push_back({std::exchange(comment_, {}), previous, piece.text.size()});
  auto raw = source_.next_line();
  if (!raw && !block_end_.empty()) source_.fail("the file is cut off inside a comment");
  if (!raw) return false;
  source_.monitor().require_memory(
      "the text between two brackets",
      static_cast<double>(4 * piece.text.size() + 200 * piece.comments.size()));
  if (raw->ends_with('\\') && remark_start(*raw) == std::string_view::npos && block_end_.empty())
    raw = source_.unwrap(*raw);
  if (previous != 0) piece.text += '\n';
  const std::string_view whole = trim(without_prompt(*raw));
  const std::string_view line = without_block_comments(whole);
  const std::size_t start = std::min(line.size(), remark_start(line));
  line_ = line.substr(0, start);
  read_ = 0;
  if (is_remainder(line_, line.substr(start))) {
    line_ += " mod " + std::string(line.substr(start + 1));
  } else {
    has_percent_comments_ = has_percent_comments_ || line.substr(start).starts_with('%');
    comment_.insert(0, line.substr(start));
  }
  if (trim(line_).empty() && !whole.empty()) line_ = "\f";
  return true;
}

/// Magma's "/* */", and MATLAB's "%{" and "%}" on lines of their own.
std::string_view Brackets::without_block_comments(std::string_view line) {
  if (block_end_.empty() && line != "%{" && !has(line, "/*")) return line;
  outside_blocks_.clear();
  while (!line.empty()) {
    const bool inside = !block_end_.empty();
    const std::size_t mark = inside ? line.find(block_end_) : line == "%{" ? 0 : line.find("/*");
    const bool counts = mark != std::string_view::npos &&
                        (inside || mark == 0 || remark_start(line.substr(0, mark)) > mark);
    (inside ? comment_ += ' ' : outside_blocks_) += line.substr(0, counts ? mark : line.size());
    if (!counts) break;
    block_end_ = inside ? "" : line[mark] == '%' ? "%}" : "*/";
    line.remove_prefix(mark + 2);
  }
  return outside_blocks_;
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
