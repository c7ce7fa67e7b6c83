#pragma once

#include "field/dense/rows.hpp"
#include "lib/code/systematic_form.hpp"
#include "lib/invariants/words/word_pool.hpp"

namespace codequiv::detail {

/// The span of some light words of a code, which grows by one at a time.
class WordSpan {
 public:
  WordSpan(const Context& context, std::size_t length, std::size_t dimension)
      : rows_(context.matrix(dimension, length)), row_of_(length, none) {}

  std::size_t rank() const { return rank_; }
  bool is_full() const { return rank_ == rows_.rows(); }

  /// Returns whether the word was outside it. It must not be full. No entries stand for ones.
  bool add(const Context& context, gi::VertexSpan support, std::span<const Element> entries) {
    const View rows = view(rows_);
    const auto entry = [&](std::size_t j) { return entries.empty() ? 1 : entries[j]; };
    for (std::size_t j = 0; j < support.size(); ++j) rows.set(rank_, support[j], entry(j));
    for (std::size_t j = 0; j < support.size(); ++j) {
      if (const std::size_t row = row_of_[support[j]]; row != none)
        context.kernels->subtract_multiple(rows.row(rank_), entry(j), rows.row(row), rows.words());
    }
    const std::size_t column = leading_column(rows, rank_);
    if (column == rows.columns) return false;
    pivot(context, rows.row_range(0, rank_ + 1), rank_, column);
    row_of_[column] = rank_++;
    return true;
  }

 private:
  static constexpr std::size_t none = SIZE_MAX;

  Matrix rows_;  // in reduced form, and zero from the rank on
  std::size_t rank_ = 0;
  Indices row_of_;  // each pivot's
};

/// Asks for the words of each weight in a range, up to scalars. It gets the lightest of those
/// classes that together have no more entries than the capacity, or the lightest alone if that has
/// no more than the lone capacity.
struct WordRequest {
  std::size_t above;  ///< The range starts after this weight.
  std::size_t weight;
  std::size_t capacity = SIZE_MAX;
  std::size_t lone_capacity = 0;
  bool minimal_only = false;  ///< Only the words of minimal support.

  bool operator==(const WordRequest&) const = default;
};

/// How far some requests have come.
struct Listing {
  std::size_t requests = 0;
  std::size_t reached = 0;     ///< No class up to this weight is missing.
  std::size_t classes = 0;     ///< So many of them added to the span.
  std::size_t blocked_at = 0;  ///< A capacity that the next class does not fit.
  bool spans = false;          ///< Then the classes have just the automorphisms of the code.
};

/// Takes classes, lightest first, and returns whether it wants more.
using KeepWords = std::function<bool(WordClass)>;
/// Offers what a request gets, and returns the weight up to which that is complete.
using OfferWords = std::function<std::size_t(const KeepWords&)>;

/// For an algorithm that fills a pool. All classes beyond the `bound` come after those that span.
std::size_t offer_pooled(Monitor& monitor, const WordRequest& request, std::size_t bound,
                         const std::function<void(WordPool&)>& fill, const KeepWords& keep);

/// The complete classes of one code, as far as each adds to the span of those before it. The same
/// requests give the same classes again, at no cost.
class WordSupply {
 public:
  /// Adds a word to the span, and returns whether it was outside.
  using AddWord = bool (*)(const Context&, WordSpan&, const WordClass&, std::size_t word);
  static bool add_entries(const Context& context, WordSpan& span, const WordClass& words,
                          std::size_t word) {
    return span.add(context, words.support(word), words.entries_of(word));
  }

  /// The context must outlive this.
  WordSupply(const Context& context, const Code& code, AddWord add = add_entries)
      : context_(context), length_(code.length()), dimension_(code.dimension()), add_(add) {}

  bool has_answered(const Listing& listing, const WordRequest& request) const {
    return listing.requests < answers_.size() && answers_[listing.requests].first == request;
  }
  /// Takes the listing a request further, and returns its new classes until the next call.
  std::span<const WordClass> extend(Listing& listing, const WordRequest& request,
                                    const OfferWords& offer);

  /// Of the first so many classes.
  Code span_of(std::size_t classes) const;

 private:
  Listing answer(Listing listing, const WordRequest& request, const OfferWords& offer);
  bool keep(WordClass words);

  const Context& context_;
  std::size_t length_;
  std::size_t dimension_;
  AddWord add_;
  std::vector<std::pair<WordRequest, Listing>> answers_;
  std::vector<WordClass> classes_;
  std::optional<WordSpan> span_;
  std::vector<std::pair<std::size_t, std::size_t>> origins_;  // each row's class and word
};

}  // namespace codequiv::detail
