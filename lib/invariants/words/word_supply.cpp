#include "lib/invariants/words/word_supply.hpp"

namespace codequiv::detail {

std::span<const WordClass> WordSupply::next_classes(const Context& context, Count effort,
                                                    WordRule rule) {
  if (effort > spent_ && !is_full()) {
    spent_ = effort;
    classes_.reserve(8);
    for (WordClass& words : words_.next_classes(context, effort, rule)) {
      if (enlarges_span(context, words)) classes_.push_back(std::move(words));
    }
    efforts_.resize(classes_.size(), effort);
  }
  const std::size_t first = given_;
  while (given_ < classes_.size() && efforts_[given_] <= effort) ++given_;
  return std::span(classes_).subspan(first, given_ - first);
}

Code WordSupply::span_of(const Context& context, std::size_t classes) const {
  Matrix rows = context.matrix(origins_.size(), code().length());
  for (std::size_t row = 0; row < origins_.size() && origins_[row].first < classes; ++row) {
    const WordClass& words = classes_[origins_[row].first];
    const std::size_t i = origins_[row].second;
    for (std::size_t e = 0; e < words.weight; ++e)
      view(rows).set(row, words.support(i)[e], words.entries_of(i)[e]);
  }
  return row_space(context, std::move(rows)).into_code();
}

bool WordSupply::enlarges_span(const Context& context, const WordClass& words) {
  if (!span_) {
    span_.emplace(context, code().length(), code().dimension());
    origins_.reserve(code().dimension());
  }
  const std::size_t before = origins_.size();
  for (std::size_t i = 0; i < words.size() && !is_full(); ++i) {
    if (i % 64 == 63) context.monitor->advance();
    if (span_->add(context, words.support(i), words.entries_of(i)))
      origins_.emplace_back(classes_.size(), i);
  }
  return origins_.size() > before;
}

}  // namespace codequiv::detail
