#include "lib/invariants/sparse/clusters.hpp"

#include "lib/invariants/sparse/column_lists.hpp"
#include "lib/invariants/words/walks.hpp"

namespace codequiv::detail {
namespace {

using gi::Vertex;

struct CheckEntry {
  std::uint32_t check;
  Element value;
};

/// What the threads of one task share.
struct Thicket {
  Thicket(const Context& context, const ClusterTask& task, const OfferWord& offer)
      : context(context), task(task), offer(offer), columns(length(), [&](auto add) {
          for (std::uint32_t i = 0; i < task.checks.size(); ++i) {
            for (std::size_t e = 0; e < task.checks.support(i).size(); ++e)
              add(task.checks.support(i)[e], {i, task.checks.entries(i)[e]});
          }
        }) {
    for (std::size_t j = 0; j < length(); ++j) degree = std::max(degree, columns[j].size());
  }

  std::size_t length() const { return task.code.code().length(); }

  const Context& context;
  const ClusterTask& task;
  const OfferWord& offer;
  ColumnLists<CheckEntry> columns;
  std::size_t degree = 0;  // the most checks that one coordinate can mend
  std::atomic<std::uint64_t> spent = 0;
  std::atomic<bool> left_ends = false;
};

class Cluster {
 public:
  explicit Cluster(Thicket& thicket)
      : thicket_(thicket),
        field_(thicket.context.field),
        units_(field_.order() - 1),
        syndrome_(thicket.task.checks.size()),
        barred_(thicket.length()) {}

  /// Finds the words whose first coordinate this is, with a 1 there. False, if the budget is spent.
  bool grow_from(Vertex first) {
    first_ = first;
    barred_[first] = 1;
    push(first, 1);
    grow();
    pop();
    barred_[first] = 0;
    return settle_up();
  }

 private:
  static constexpr std::uint64_t step_cost = 12;

  void grow() {
    if (work_ > 1 << 20) settle_up();
    if (stopped_) return;
    const std::size_t room = thicket_.task.weight - support_.size();
    if (violated_ > room * thicket_.degree) return;
    if (violated_ > 0) return branch(lightest_violated_check(), room);
    work_ += thicket_.task.code.cost(support_.size());
    const auto column = thicket_.task.code.violated_column(support_, values_);
    if (!column) return offer();
    if (room == 0) return;
    if (thicket_.task.thorough) {
      work_ += 8 * thicket_.task.code.code().dimension();
      branch(thicket_.task.code.check_support(*column), room);
    } else {
      thicket_.left_ends = true;
    }
  }

  /// A word has a first coordinate among these, so those before it are barred from its branch.
  void branch(gi::VertexSpan candidates, std::size_t room) {
    const std::size_t mark = bars_.size();
    work_ += 4 * candidates.size();
    for (const Vertex j : candidates) {
      if (j < first_ || barred_[j] != 0) continue;
      barred_[j] = 1;
      bars_.push_back(j);
      for (Element value = 1; value <= units_ && !stopped_ && may_mend(j, room); ++value) {
        push(j, value);
        grow();
        pop();
      }
    }
    for (; bars_.size() > mark; bars_.pop_back()) barred_[bars_.back()] = 0;
  }

  /// Whether the coordinates after j could mend the checks that it would leave violated.
  bool may_mend(Vertex j, std::size_t room) {
    const auto column = thicket_.columns[j];
    std::size_t met = 0;
    for (const CheckEntry& entry : column) met += syndrome_[entry.check] != 0 ? 1U : 0U;
    work_ += 2 * column.size();
    return violated_ + column.size() - 2 * met <= (room - 1) * thicket_.degree;
  }

  /// The checks come lightest first.
  gi::VertexSpan lightest_violated_check() {
    std::uint32_t least = UINT32_MAX;
    for (const Vertex j : support_) {
      for (const CheckEntry& entry : thicket_.columns[j])
        least = syndrome_[entry.check] != 0 ? std::min(least, entry.check) : least;
    }
    work_ += support_.size() * thicket_.degree;
    return thicket_.task.checks.support(least);
  }

  void push(Vertex j, Element value) {
    support_.push_back(j);
    bar_bundle(j, 2);
    values_.push_back(value);
    add_column(j, value);
  }

  void pop() {
    add_column(support_.back(), units_ == 1 ? 1 : field_.negate(values_.back()));
    bar_bundle(support_.back(), -2);
    support_.pop_back();
    values_.pop_back();
  }

  void bar_bundle(Vertex j, int change) {
    const Vertex size = thicket_.task.bundle;
    for (Vertex i = 0; size > 1 && i < size; ++i) barred_[j - j % size + i] += change;
  }

  void add_column(Vertex j, Element factor) {
    for (const auto& [check, value] : thicket_.columns[j]) {
      Element& sum = syndrome_[check];
      violated_ -= sum != 0 ? 1U : 0U;
      sum = units_ == 1 ? sum ^ 1 : field_.add(sum, field_.multiply(factor, value));
      violated_ += sum != 0 ? 1U : 0U;
    }
    work_ += step_cost + thicket_.columns[j].size() * (units_ == 1 ? 3 : 20);
  }

  void offer() const {
    std::vector<Vertex> support = support_;
    std::ranges::sort(support);
    std::vector<Element> entries;
    entries.reserve(support.size());
    for (const Vertex j : support)
      entries.push_back(
          values_[static_cast<std::size_t>(std::ranges::find(support_, j) - support_.begin())]);
    thicket_.offer(support, entries);
  }

  bool settle_up() {
    thicket_.context.monitor->advance();
    stopped_ = (thicket_.spent += std::exchange(work_, 0)) > thicket_.task.budget.value();
    return !stopped_;
  }

  Thicket& thicket_;
  const Field& field_;
  Element units_;
  std::vector<Vertex> support_;
  std::vector<Element> values_;
  std::vector<Element> syndrome_;
  std::size_t violated_ = 0;
  Vertex first_ = 0;
  std::vector<int> barred_;  // in the cluster, or zero in every word of this branch
  std::vector<Vertex> bars_;
  std::uint64_t work_ = 0;
  bool stopped_ = false;
};

}  // namespace

Growth grow_clusters(const Context& context, const ClusterTask& task, const OfferWord& offer) {
  Thicket thicket(context, task, offer);
  share_walk(context, task.budget, [&](Share& share) {
    Cluster cluster(thicket);
    for (std::size_t i = 0; i < thicket.length(); ++i) {
      const auto first = static_cast<Vertex>((task.start + i) % thicket.length());
      if (share.takes_step() && !cluster.grow_from(first)) return;
    }
  });
  if (thicket.spent > task.budget.value()) return Growth::over_budget;
  return thicket.left_ends ? Growth::left_ends : Growth::complete;
}

}  // namespace codequiv::detail
