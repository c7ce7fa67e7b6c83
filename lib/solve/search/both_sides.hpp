#pragma once

#include "field/runtime/parallel.hpp"
#include "lib/code/projector.hpp"

namespace codequiv::detail {

/// Runs the steps of a pair of codes. A side to a thread keeps the cores busier than sharing each
/// product among them does.
class BothSides {
 public:
  BothSides(const Context& context, const SystematicForm& either)
      : jobs_(repays(context, either) ? 2 : 1), share_(context.shared_among(jobs_)) {}

  static bool repays(const Context& context, const SystematicForm& either) {
    return Projector::work(either) > context.tuning.parallel_work / 8 && context.threads % 2 == 0;
  }

  /// What one side may use in a step.
  const Context& share() const { return share_; }

  /// Calls step(0) and step(1).
  void run(const std::function<void(std::size_t)>& step) const { parallel_for(jobs_, 2, step); }

 private:
  unsigned jobs_;
  Context share_;
};

}  // namespace codequiv::detail
