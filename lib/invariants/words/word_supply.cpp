#include "lib/invariants/words/word_supply.hpp"

namespace codequiv::detail {

std::size_t offer_pooled(Monitor& monitor, const WordRequest& request, std::size_t bound,
                         const std::function<void(WordPool&)>& fill, const KeepWords& keep) {
  WordPool pool(monitor, bound, request.capacity);
  pool.favour_lightest(request.above, request.lone_capacity);
  fill(pool);
  const std::size_t complete = pool.bound() < bound ? pool.bound() : request.weight;
  for (WordClass& words : std::move(pool).take_classes()) {
    if (words.size() > 0 && !keep(std::move(words))) break;
  }
  return complete;
}

std::span<const WordClass> WordSupply::extend(Listing& listing, const WordRequest& request,
                                              const OfferWords& offer) {
  if (!has_answered(listing, request)) {
    answers_.resize(listing.requests);
    if (classes_.size() > listing.classes) {  // from other requests
      std::vector<WordClass> earlier = std::exchange(classes_, {});
      span_.reset();
      origins_.clear();
      for (std::size_t i = 0; i < listing.classes; ++i) keep(std::move(earlier[i]));
    }
    answers_.emplace_back(request, answer(listing, request, offer));
  }
  const std::size_t first = std::exchange(listing, answers_[listing.requests].second).classes;
  return std::span(classes_).subspan(first, listing.classes - first);
}

Listing WordSupply::answer(Listing listing, const WordRequest& request, const OfferWords& offer) {
  bool has_any = false;
  const std::size_t complete = offer([&](WordClass words) {
    has_any = true;
    return words.weight <= listing.reached || keep(std::move(words));
  });
  ++listing.requests;
  listing.classes = classes_.size();
  listing.spans = origins_.size() == dimension_;
  // What comes after the classes that span depends on the algorithm.
  listing.reached = listing.spans ? classes_.back().weight : std::max(listing.reached, complete);
  // A lone class that fitted says nothing about the next.
  if (!listing.spans && complete < request.weight && (request.lone_capacity == 0 || !has_any))
    listing.blocked_at = std::max(request.capacity, request.lone_capacity);
  return listing;
}

bool WordSupply::keep(WordClass words) {
  if (!span_) {
    span_.emplace(context_, length_, dimension_);
    origins_.reserve(dimension_);
    classes_.reserve(8);
  }
  const std::size_t before = origins_.size();
  for (std::size_t i = 0; i < words.size() && !span_->is_full(); ++i) {
    if (i % 64 == 63) context_.monitor->advance();
    if (add_(context_, *span_, words, i)) origins_.emplace_back(classes_.size(), i);
  }
  if (origins_.size() > before) classes_.push_back(std::move(words));
  return !span_->is_full();
}

Code WordSupply::span_of(std::size_t classes) const {
  Matrix rows = context_.matrix(origins_.size(), length_);
  for (std::size_t row = 0; row < origins_.size() && origins_[row].first < classes; ++row) {
    const WordClass& words = classes_[origins_[row].first];
    const std::size_t i = origins_[row].second;
    for (std::size_t e = 0; e < words.weight; ++e)
      view(rows).set(row, words.support(i)[e], words.entries_of(i)[e]);
  }
  return row_space(context_, std::move(rows)).into_code();
}

}  // namespace codequiv::detail
