// One light word breaks a monomial pair. The scalar-free product on a word's support labels that
// word. Words are drawn from both codes until two labels agree, and the two projectors then pair
// most of the coordinates. A search with those pairs finds the rest, and proves nothing if it
// fails.
#include <unordered_map>

#include "field/runtime/parallel.hpp"
#include "lib/base/sampler.hpp"
#include "lib/code/scalar_free_product.hpp"
#include "lib/invariants/words/support_walk.hpp"
#include "lib/solve/policies/form_3.hpp"
#include "lib/solve/search/code_search.hpp"
#include "lib/solve/short_cuts/set_plan.hpp"
#include "lib/solve/short_cuts/short_cut.hpp"

namespace codequiv::detail {
namespace {

using CoordinateHashes = std::vector<gi::Hash>;

gi::Hash label_of(const CoordinateHashes& hashes) {
  gi::Hash sum = 0;
  for (const gi::Hash hash : hashes) sum += hash;
  return sum;
}

/// The sets of one code, in walks that can be repeated from their seeds.
class SetWalks {
 public:
  SetWalks(const Context& context, const SystematicForm& form, const SetPlan& plan)
      : form_(form), size_(plan.size) {
    if (plan.source == SetPlan::Source::words) supports_.emplace(context, form, plan.size);
    if (plan.source == SetPlan::Source::checks)
      supports_.emplace(context, dual_form(context, form), plan.size);
  }

  void run(const Context& context, std::uint64_t seed, std::size_t steps,
           const std::function<void(CoordinateHashes)>& visit) const {
    ScalarFreeProduct product(context, form_);
    const auto take = [&](IndexSpan set) {
      if (CoordinateHashes hashes = product.hashes(set); !hashes.empty()) visit(std::move(hashes));
    };
    if (supports_) return supports_->run(context, seed, steps, take);
    Sampler sampler(context, seed);
    Indices order = sampler.permutation(form_.length());
    const auto set = std::span(order).first(size_);
    for (std::size_t step = 0; step < steps; ++step) {
      const std::size_t leaving = sampler.below(size_);
      std::swap(order[leaving], order[size_ + sampler.below(order.size() - size_)]);
      std::ranges::sort(set);
      take(set);
    }
  }

 private:
  const SystematicForm& form_;
  std::size_t size_;
  std::optional<SupportWalk> supports_;
};

class OneWord {
 public:
  std::string account() const {
    if (walks_ == 0) return {};
    return ", products on " + std::to_string(seeds_[0].size()) + " sets of " +
           std::to_string(plan_.size) + " coordinates";
  }

  std::optional<Map> find_map(const Pair& pair) {
    CodeSearch& a = *pair.search;
    if (a.facts().scalars.is_trivial() || !a.affords_root()) return std::nullopt;
    if (!memory_) prepare(pair);
    // Its cost is known, so it may take far more than a step's share of a turn.
    const bool gives_way = walks_ == 0 && form_3::looks_algebraic(a.facts());
    const double effort = a.effort().real() * (gives_way ? 0.125 : 32);
    if (sides_.empty() || plan_.cost > patience * effort) return std::nullopt;
    pair.context.monitor->begin("one word", plan_.cost);
    for (std::size_t failures = 0; spent() < std::min(effort, limit * plan_.cost + 0x1p24);) {
      for (const gi::Hash label : draw(pair.context)) {
        if (auto map = complete(pair, label)) return map;
        if (++failures == most_failures) return std::nullopt;
      }
    }
    return std::nullopt;
  }

 private:
  static constexpr double patience = 16;  // it starts once its share is this part of its cost
  static constexpr double limit = 6;      // after so many times its cost, there is hardly a map
  static constexpr std::size_t most_failures = 4;  // in a turn: a structured code has false labels
  static constexpr std::size_t batch = 16;         // walks on each side between two comparisons

  void prepare(const Pair& pair);
  double spent() const { return 2 * static_cast<double>(walks_ * steps_) * plan_.step_cost; }
  std::vector<gi::Hash> draw(const Context& context);
  std::optional<Map> complete(const Pair& pair, gi::Hash label) const;

  SetPlan plan_{};
  std::vector<SetWalks> sides_;
  std::size_t steps_ = 0;  // of a walk
  std::uint64_t walks_ = 0;
  std::array<std::unordered_map<gi::Hash, std::uint64_t>, 2> seeds_;  // of a walk with each label
  std::optional<Reservation> memory_;
};

// Of joined codes, any one will do.
void OneWord::prepare(const Pair& pair) {
  memory_.emplace(*pair.context.monitor);
  const auto codes = [&](std::size_t side) { return pair.search->facts(side).codes; };
  std::optional<std::size_t> best;
  for (std::size_t i = 0; const Code& code : codes(0)->codes) {
    const auto plan = plan_sets(code.field().order(), code.length(), code.dimension());
    if (plan && (!best || plan->cost < plan_.cost)) std::tie(plan_, best) = std::pair(*plan, i);
    ++i;
  }
  if (!best) return;
  for (std::size_t side = 0; side < 2; ++side)
    sides_.emplace_back(pair.context, codes(side)->form(*best), plan_);
  const double walk_cost = std::clamp(plan_.cost / (32 * batch), 0x1p18, 0x1p24);
  steps_ = 1 + static_cast<std::size_t>(walk_cost / plan_.step_cost);
}

/// Takes a batch of walks, and returns the labels that have come to be on both sides.
std::vector<gi::Hash> OneWord::draw(const Context& context) {
  const std::uint64_t first = 2 * std::exchange(walks_, walks_ + batch);
  const Context alone = context.shared_among(context.threads);
  std::array<std::vector<gi::Hash>, 2 * batch> labels;
  parallel_for(context.threads, labels.size(), [&](std::size_t i) {
    sides_[i % 2].run(alone, gi::mix(first + i), steps_, [&](const CoordinateHashes& hashes) {
      labels[i].push_back(label_of(hashes));
    });
    context.monitor->advance(static_cast<double>(steps_) * plan_.step_cost);
  });
  std::vector<gi::Hash> shared;
  for (std::size_t i = 0; i < labels.size(); ++i) {
    for (const gi::Hash label : labels[i]) {
      if (seeds_[i % 2].emplace(label, gi::mix(first + i)).second &&
          seeds_[1 - i % 2].contains(label))
        shared.push_back(label);
    }
  }
  if (memory_)
    memory_->resize("the labels", 48 * static_cast<double>(seeds_[0].size() + seeds_[1].size()));
  return shared;
}

// The hashes enter the search as words of one coordinate each.
std::optional<Map> OneWord::complete(const Pair& pair, gi::Hash label) const {
  std::array<LabelledWords, 2> marks;
  parallel_for(pair.context.threads, 2, [&](std::size_t side) {
    const auto mark = [&](const CoordinateHashes& hashes) {
      if (marks[side].size() > 0 || label_of(hashes) != label) return;
      for (gi::Vertex v = 0; v < hashes.size(); ++v)
        marks[side].add(hashes[v], std::array{LabelledWords::Incidence{v, 1}});
    };
    sides_[side].run(pair.context.shared_among(2), seeds_[side].at(label), steps_, mark);
  });
  const auto map = pair.search->attempt_match(marks).map;
  return map ? std::optional(Map{Indices(map->begin(), map->end())}) : std::nullopt;
}

}  // namespace

ShortCut one_word() { return ShortCut::with_memory<OneWord>("one-word"); }

}  // namespace codequiv::detail
