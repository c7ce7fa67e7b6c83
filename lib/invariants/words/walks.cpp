#include "lib/invariants/words/walks.hpp"

#include "field/runtime/parallel.hpp"

namespace codequiv::detail {

GrayCode::GrayCode(const Context& context, ConstView rows)
    : context_(context),
      steps_(context.matrix(rows.rows * context.field.degree() + 1, rows.columns)),
      digits_(steps_.rows() - 1) {
  const View steps = view(steps_);
  Element monomial = 1;
  for (std::size_t i = 0; i < digits_.size(); ++i) {
    if (i > 0 && i % rows.rows == 0) monomial *= context.field.characteristic();
    copy(steps.row_range(i, 1), rows.row_range(i % rows.rows, 1));
    context.kernels->scale(steps.row(i), monomial, steps.words());
  }
}

void share_walk(const Context& context, gi::Count cost, const std::function<void(Share&)>& walk) {
  const unsigned threads = cost > 8 * context.tuning.band_words ? context.threads : 1;
  std::atomic<std::uint64_t> unclaimed = 1;
  parallel_for(threads, threads, [&](std::size_t /*thread*/) {
    Share share(unclaimed, *context.monitor);
    walk(share);
  });
}

}  // namespace codequiv::detail
