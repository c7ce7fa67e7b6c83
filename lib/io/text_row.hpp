#pragma once

#include <vector>

#include "field/dense/view.hpp"
#include "lib/io/source.hpp"

namespace codequiv::detail {

/// Turns a line of text into a packed row, and blames the source's latest line for what is wrong.
class RowParser {
 public:
  /// Unless `stated`, the field is GF(2) for want of another, and messages say so.
  RowParser(const Source& source, Field field, bool stated);

  /// `line` is not empty, and has no comment and no separator at either end. The row is valid until
  /// the next call.
  ConstView parse(std::string_view line);

 private:
  bool parse_bits(std::string_view line);
  void parse_digits(std::string_view digits);
  void parse_entries(std::string_view line);
  Element parse_entry(std::string_view word) const;
  void append(Element entry);
  [[noreturn]] void fail_entry(std::string_view word, const std::string& cause) const;
  [[noreturn]] void fail_outside(std::string_view word) const;

  const Source& source_;
  Field field_;
  Element order_;
  std::size_t width_;
  bool stated_;
  std::vector<Word> words_;
  std::size_t length_ = 0;
};

}  // namespace codequiv::detail
