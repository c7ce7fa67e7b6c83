#pragma once

#include <vector>

#include "gi/partition/hash.hpp"

namespace codequiv::gi {

/// What one refinement saw, as a sequence of invariant values. It is compared with the best such
/// sequence while it grows, so that a refinement that has lost can stop at once.
class Trace {
 public:
  enum class Standing { worse, equal, better };
  using Values = std::vector<Hash>;

  /// Starts a sequence. If it beats `best` lexicographically it replaces it. Without a rival it
  /// stays equal, and only its hash is kept.
  void start(Values* best) {
    best_ = best;
    length_ = 0;
    hash_ = 0;
    standing_ = Standing::equal;
  }

  /// Folds a value into the next record, at no cost in comparisons.
  void note(Hash value) { hash_ = combine(hash_, value); }

  void record(Hash value) {
    note(value);
    compare(hash_);
  }

  /// Ends the sequence with a value that is compared as it is, unhashed.
  Standing finish(Hash last) {
    compare(last);
    if (best_ != nullptr && length_ < best_->size()) standing_ = Standing::worse;
    return standing_;
  }

  bool lost() const { return standing_ == Standing::worse; }
  Hash hash() const { return hash_; }

 private:
  void compare(Hash value) {
    if (best_ == nullptr || lost()) return;
    if (length_ < best_->size() && value <= (*best_)[length_]) {
      if (value < (*best_)[length_]) standing_ = Standing::worse;
    } else {
      standing_ = Standing::better;
      best_->resize(length_);
      best_->push_back(value);
    }
    ++length_;
  }

  Values* best_ = nullptr;
  std::size_t length_ = 0;
  Hash hash_ = 0;
  Standing standing_ = Standing::equal;
};

}  // namespace codequiv::gi
