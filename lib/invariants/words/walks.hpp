// Walks through sums of rows, at one row operation a step.
#pragma once

#include <atomic>
#include <utility>

#include "field/dense/copy.hpp"
#include "field/runtime/context.hpp"
#include "gi/partition/count.hpp"

namespace codequiv::detail {

/// The sums of a few of the rows, with non-zero factors. One thread's.
class Combinations {
 public:
  struct Term {
    std::size_t row;
    Element factor;
  };
  using Terms = std::span<const Term>;

  /// Which terms to choose.
  struct Choice {
    std::size_t count;
    std::size_t first;   ///< The least row.
    std::size_t spared;  ///< So many of the last rows are left out.
    bool monic;          ///< The first factor is 1.
  };

  /// The context and rows must outlive this. No choice takes more than `most` terms.
  Combinations(const Context& context, ConstView rows, std::size_t most)
      : context_(context),
        rows_(rows),
        storage_(context.matrix(most + 1, rows.columns)),
        sums_(view(storage_)) {}

  /// Calls visit(sum, terms) for each choice, with rows ascending, in lexicographic order. The sum
  /// is `start` minus the terms, and a null start is zero.
  template <class Visit>
  void for_each(const Word* start, Choice choice, Visit visit) {
    terms_.resize(choice.count);
    extend(start != nullptr ? start : sums_.row(sums_.rows - 1), 0, choice, visit);
  }

 private:
  template <class Visit>
  void extend(const Word* start, std::size_t depth, Choice choice, Visit& visit) {
    if (depth == choice.count) return visit(start, Terms(terms_));
    const Element factors = choice.monic && depth == 0 ? 1 : context_.field.order() - 1;
    const std::size_t words = rows_.words();
    Word* sum = sums_.row(depth);
    for (std::size_t i = choice.first; i + choice.count - depth + choice.spared <= rows_.rows;
         ++i) {
      context_.kernels->subtract(sum, start, rows_.row(i), words);
      for (Element factor = 1;; ++factor) {
        terms_[depth] = {i, factor};
        extend(sum, depth + 1, {choice.count, i + 1, choice.spared, choice.monic}, visit);
        if (factor == factors) break;
        const Element step = context_.field.subtract(factor + 1, factor);
        context_.kernels->subtract_multiple(sum, step, rows_.row(i), words);
      }
    }
  }

  const Context& context_;
  ConstView rows_;
  Matrix storage_;
  View sums_;  // one for each depth, and a row of zeros
  std::vector<Term> terms_;
};

/// All the sums of some rows, by the p-ary Gray code on a basis over GF(p). One thread's.
class GrayCode {
 public:
  /// The context must outlive this.
  GrayCode(const Context& context, ConstView rows);

  /// Calls visit(sum) for each sum of `start` and a word of the rows' span.
  template <class Visit>
  void for_each(const Word* start, Visit visit) {
    if (digits_.empty()) return visit(start);
    const View steps = view(steps_);
    const std::size_t words = steps.words();
    const Element p = context_.field.characteristic();
    Word* sum = steps.row(digits_.size());
    std::copy_n(start, words, sum);
    for (;;) {
      visit(sum);
      // The step is the row of the digit that a counter in base p would raise.
      std::size_t i = 0;
      while (i < digits_.size() && ++digits_[i] == p) digits_[i++] = 0;
      if (i == digits_.size()) return;
      context_.kernels->add(sum, sum, steps.row(i), words);
    }
  }

 private:
  const Context& context_;
  Matrix steps_;  // and the sum, in a last row
  std::vector<Element> digits_;
};

/// One thread's part in a walk that all threads make: each step is taken by just one of them.
class Share {
 public:
  Share(std::atomic<std::uint64_t>& unclaimed, Monitor& monitor)
      : unclaimed_(unclaimed), monitor_(monitor) {}

  bool takes_step() {
    if (mine_ < position_) mine_ = unclaimed_++;
    return mine_ == position_++;
  }

  /// Counts work towards the progress, and now and then heeds the limits.
  void spend(std::uint64_t work) {
    if ((unreported_ += work) >= 1 << 21)
      monitor_.advance(static_cast<double>(std::exchange(unreported_, 0)));
  }

 private:
  std::atomic<std::uint64_t>& unclaimed_;
  Monitor& monitor_;
  std::uint64_t mine_ = 0;
  std::uint64_t position_ = 1;
  std::uint64_t unreported_ = 0;
};

/// Runs the walk on every thread, or on one if it costs too little to share.
void share_walk(const Context& context, gi::Count cost, const std::function<void(Share&)>& walk);

}  // namespace codequiv::detail
