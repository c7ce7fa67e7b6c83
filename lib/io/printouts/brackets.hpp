#pragma once

#include <vector>

#include "lib/io/source.hpp"

namespace codequiv::detail {

/// The text up to the next square or curly bracket, without comments and prompts.
struct Stretch {
  struct Comment {
    std::string text;
    std::size_t line;
    std::size_t offset;  ///< Where it stood in the piece's text.
  };

  std::string text = {};
  std::vector<Comment> comments = {};
  std::size_t first_line = 0;
  char bracket = 0;        ///< Zero at the end of the file.
  std::size_t line = 0;    ///< The bracket's.
  bool in_square = false;  ///< The innermost bracket around the text is a square one.

  bool opens() const { return bracket == '[' || bracket == '{'; }
  bool closes() const { return bracket == ']' || bracket == '}'; }
};

/// Cuts a printout into pieces, and checks that its brackets match. Those of "GF(2)[x]" and "F_{3}"
/// are text.
class Brackets {
 public:
  /// The source must outlive this.
  explicit Brackets(Source& source) : source_(source) {}

  Stretch next();

  /// Whether a comment so far was MATLAB's.
  bool has_percent_comments() const { return has_percent_comments_; }

 private:
  bool next_line(Stretch& piece);
  std::string_view without_block_comments(std::string_view line);
  std::size_t next_bracket() const;
  void match(char bracket);

  Source& source_;
  std::string line_;
  std::size_t read_ = 0;                            // of it
  std::string comment_;                             // of that line
  std::vector<std::pair<char, std::size_t>> open_;  // with their lines
  std::string_view block_end_;                      // within a block comment, its closing mark
  std::string outside_blocks_;
  bool has_percent_comments_ = false;
};

}  // namespace codequiv::detail
