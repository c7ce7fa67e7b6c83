#pragma once

#include "lib/io/source.hpp"

namespace codequiv::detail {

/// The text up to the next square or curly bracket, without comments and prompts.
struct Piece {
  std::string text = {};
  std::size_t first_line = 0;
  char bracket = 0;      ///< Zero at the end of the file.
  std::size_t line = 0;  ///< The bracket's.

  bool opens() const { return bracket == '[' || bracket == '{'; }
  bool closes() const { return bracket == ']' || bracket == '}'; }
};

/// Cuts a printout into pieces, and checks that its brackets match.
class Brackets {
 public:
  /// The source must outlive this.
  explicit Brackets(Source& source) : source_(source) {}

  Piece next();

 private:
  bool next_line(std::string& text);
  void match(char bracket);

  Source& source_;
  std::string line_;
  std::size_t read_ = 0;                            // of it
  std::vector<std::pair<char, std::size_t>> open_;  // with their lines
};

}  // namespace codequiv::detail
