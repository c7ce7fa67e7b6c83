#pragma once

#include "lib/invariants/words/complete_words.hpp"
#include "lib/invariants/words/word_span.hpp"

namespace codequiv::detail {

/// The complete classes of one code, as far as each adds to the span of those before it.
class WordSupply {
 public:
  explicit WordSupply(Code code) : words_(std::move(code)) {}

  const Code& code() const { return words_.code(); }
  std::size_t reached() const { return words_.reached(); }
  /// With so many times the greatest effort that it has had, or than `effort`.
  std::size_t reach(Count effort, Count times) const {
    return words_.plan(std::max(effort, spent_) * times).weight;
  }
  /// Then the classes have just the automorphisms of the code.
  bool spans() const { return is_full() && given_ == classes_.size(); }

  /// How many classes it has given, and the span of the first so many.
  std::size_t class_count() const { return given_; }
  Code span_of(const Context& context, std::size_t classes) const;

  /// The weight of the last class that it has given, if it has.
  std::size_t heaviest() const { return given_ == 0 ? 0 : classes_[given_ - 1].weight; }

  /// As CompleteWords::next_classes(). They are valid until the next call.
  std::span<const WordClass> next_classes(const Context& context, Count effort, WordRule rule = {});
  /// The same efforts will give the same classes again, at no cost.
  void rewind() { given_ = 0; }

 private:
  bool is_full() const { return origins_.size() == code().dimension(); }
  /// The words are to be the next class.
  bool enlarges_span(const Context& context, const WordClass& words);

  CompleteWords words_;
  std::vector<WordClass> classes_;
  std::vector<Count> efforts_;  // that found each
  Count spent_;
  std::size_t given_ = 0;

  std::optional<WordSpan> span_;
  std::vector<std::pair<std::size_t, std::size_t>> origins_;  // each row's class and word
};

}  // namespace codequiv::detail
