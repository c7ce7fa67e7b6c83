#pragma once

#include <cstdint>
#include <functional>

namespace codequiv::gi {

/// Counts work in rough units of one memory access, the same on every machine. Now and then it asks
/// its owner whether to go on.
class Budget {
 public:
  /// Is told how many bytes the search has taken for itself. It ends the search by throwing.
  using Checkpoint = std::function<void(std::size_t bytes)>;

  explicit Budget(Checkpoint checkpoint) : checkpoint_(std::move(checkpoint)) {}

  void spend(std::uint64_t work) {
    spent_ += work;
    if (spent_ < next_check_) return;
    next_check_ = spent_ + interval;
    if (checkpoint_) checkpoint_(bytes_);
  }

  std::uint64_t spent() const { return spent_; }
  void set_memory(std::size_t bytes) { bytes_ = bytes; }

 private:
  static constexpr std::uint64_t interval = 1 << 18;

  Checkpoint checkpoint_;
  std::uint64_t spent_ = 0;
  std::uint64_t next_check_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace codequiv::gi
