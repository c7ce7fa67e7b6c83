#pragma once

#include "lib/words/complete_words.hpp"

namespace codequiv::detail {

/// The complete classes of one code, as far as each adds to the span of those before it.
class WordSupply {
 public:
  explicit WordSupply(Code code) : words_(std::move(code)) {}

  const Code& code() const { return words_.code(); }
  std::size_t reached() const { return words_.reached(); }
  /// Then the classes have just the automorphisms of the code.
  bool spans() const { return rank_ == code().dimension(); }

  /// As CompleteWords::next_classes().
  std::vector<WordClass> next_classes(const Context& context, Count effort);

 private:
  bool enlarges_span(const Context& context, const WordClass& words);

  CompleteWords words_;
  std::optional<Matrix> span_;  // in reduced form, with rows to spare
  std::size_t rank_ = 0;
  Indices row_of_;  // each pivot's
};

}  // namespace codequiv::detail
