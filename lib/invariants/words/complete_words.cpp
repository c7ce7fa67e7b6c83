#include "lib/invariants/words/complete_words.hpp"

#include <numeric>

#include "lib/code/projector.hpp"
#include "lib/invariants/words/walks.hpp"

namespace codequiv::detail {
namespace {

using Way = WordPlan::Way;

constexpr std::size_t most_blocks = 32;

/// The rows of a systematic basis are no heavier, so the words up to this weight span the code.
std::size_t spanning_weight(BlockShape shape) { return shape.length - shape.dimension + 1; }

std::size_t heaviest_row(const SystematicForm& form) {
  std::size_t heaviest = 0;
  for (std::size_t i = 0; i < form.dimension(); ++i)
    heaviest = std::max(heaviest, row_weight(view(form.redundancy), i));
  return heaviest + 1;
}

/// So few words repay no table, and are distinct as they come.
std::vector<WordClass> classes_of_tiny_code(const Context& context, const SystematicForm& form) {
  const Matrix basis = basis_of(context, form);
  ConstView word = view(basis).row_range(0, 1);
  std::vector<WordClass> classes(heaviest_row(form) + 1);
  GrayCode(context, view(basis)).for_each(word.data, [&](const Word* sum) {
    word.data = sum;
    const std::size_t weight = row_weight(word, 0);
    if (weight == 0 || weight >= classes.size() || word.at(0, leading_column(word, 0)) != 1) return;
    WordClass& words = classes[weight];
    if (std::exchange(words.weight, weight) == 0) {
      words.coordinates.reserve(16 * weight);
      words.entries.reserve(16 * weight);
    }
    for_each_entry(word, 0, [&](std::size_t j, Element entry) {
      words.coordinates.push_back(static_cast<gi::Vertex>(j));
      words.entries.push_back(entry);
    });
  });
  return classes;
}

}  // namespace

// Each step takes the cheapest next level of any block, and so gains one in weight.
WordPlan plan_blocks(Way way, BlockShape shape, std::span<const Indices> blocks, Count effort,
                     std::size_t goal) {
  WordPlan plan{way, 0, 0, Indices(blocks.size(), 0), blocks};
  const auto cost_of_next = [&](std::size_t i) {
    shape.rank = blocks[i].size();
    const auto cost = way == Way::multiples ? cost_of_multiples : cost_of_hyperplanes;
    return cost(shape, plan.levels[i]) + (plan.levels[i] == 0 ? cost_of_block(shape) : 0);
  };
  std::vector<Count> costs;
  for (std::size_t i = 0; i < blocks.size(); ++i) costs.push_back(cost_of_next(i));
  for (std::size_t steps = 0; plan.weight < std::min(goal, spanning_weight(shape)); ++steps) {
    const auto i = static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin());
    if (plan.cost + costs[i] >= effort) break;
    plan.cost = plan.cost + costs[i];
    plan.weight = ++plan.levels[i] > blocks[i].size() ? spanning_weight(shape) : steps;
    costs[i] = cost_of_next(i);
  }
  return plan;
}

WordPlan plan_matching(BlockShape shape, Count effort, std::size_t goal) {
  WordPlan plan{.cost = Count(shape.length) * (shape.length - shape.dimension) * 4 + 10'000};
  while (plan.weight < std::min(goal, spanning_weight(shape))) {
    const Count cost = plan.cost + cost_of_matching(shape.order, shape.length, plan.weight + 1);
    if (cost >= effort) break;
    plan.cost = cost;
    ++plan.weight;
  }
  return plan;
}

void carry_out(const Context& context, const SystematicForm& form, const WordPlan& plan,
               WordPool& pool) {
  context.monitor->begin("light words", plan.cost.real());
  if (plan.way == Way::matching) return match_syndromes(context, form, pool);
  const Matrix basis = basis_of(context, form);
  std::vector<std::optional<Block>> blocks(plan.blocks.size());
  std::vector<char> taken(form.length());
  const auto make_block = [&](std::size_t i) {
    Indices order = plan.blocks[i];
    std::ranges::copy(complement(plan.blocks[i], form.length()), std::back_inserter(order));
    blocks[i].emplace(context, view(basis), order, plan.blocks[i].size());
    // Completeness rests on blocks that are independent and disjoint.
    const auto is_taken = [&](std::size_t j) { return std::exchange(taken[j], 1) != 0; };
    if (blocks[i]->rank() != plan.blocks[i].size() || std::ranges::any_of(plan.blocks[i], is_taken))
      throw std::logic_error("the information sets for light words failed their check");
  };
  // The pool may lower its bound, and then needs fewer levels.
  const auto enumerate = plan.way == Way::multiples ? enumerate_multiples : enumerate_hyperplanes;
  for (std::size_t level = 0, steps = 0; level < std::ranges::max(plan.levels); ++level) {
    for (std::size_t i = 0; i < blocks.size() && steps <= pool.bound(); ++i) {
      if (level >= plan.levels[i]) continue;
      if (level == 0) make_block(i);
      enumerate(context, *blocks[i], level, pool);
      ++steps;
    }
  }
}

std::span<const Indices> WordFinder::information_sets(std::size_t most) {
  if (most > sets_sought_) {
    sets_ = disjoint_information_sets(context_, view(basis_of(context_, SystematicForm::of(code_))),
                                      most);
    sets_sought_ = most;
  }
  return std::span(sets_).first(std::min(most, sets_.size()));
}

// Weights are congruent to inner products modulo 2 over GF(2), and modulo 3 over GF(3). Those of a
// self-orthogonal binary code add modulo 4.
std::size_t WordFinder::weight_divisor() {
  if (divisor_ != 0) return divisor_;
  const SystematicForm& form = SystematicForm::of(code_);
  const Element q = context_.field.order();
  std::size_t divisor = q == 2 ? 4 : q == 3 ? 3 : 1;
  for (std::size_t i = 0; i < form.dimension(); ++i)
    divisor = std::gcd(divisor, 1 + row_weight(view(form.redundancy), i));
  if (divisor > 2 && invert_gram(context_, form).hull() < form.dimension())
    divisor = divisor == 4 ? 2 : 1;
  return divisor_ = divisor;
}

WordPlan WordFinder::plan(Count effort, std::size_t goal, std::optional<bool> minimal_only) const {
  WordPlan best = minimal_only.value_or(false) ? WordPlan() : plan_matching(shape(), effort, goal);
  for (const std::span<const Indices> blocks : {std::span(&no_coordinates_, 1), std::span(sets_)}) {
    for (const Way way : {Way::multiples, Way::hyperplanes}) {
      const bool is_minimal = way == Way::hyperplanes;
      if (blocks.empty() || minimal_only.value_or(is_minimal) != is_minimal) continue;
      WordPlan other = plan_blocks(way, shape(), blocks, effort, goal);
      // A plan may overshoot its goal, by spanning the code.
      const auto reach = [goal](const WordPlan& plan) { return std::min(plan.weight, goal); };
      if (reach(other) > reach(best) || (reach(other) == reach(best) && other.cost < best.cost))
        best = std::move(other);
    }
  }
  return best;
}

void WordFinder::consider_sets(Count effort) {
  const std::size_t count = std::min(most_blocks, divide_up(code_.length(), code_.dimension()));
  const Count cost = cost_of_block(shape()) * count * 2;
  if (sets_.empty() && cost < effort && plan(cost).weight < spanning_weight(shape()))
    information_sets(count);
}

// The heaviest row is no invariant, but all that it cuts off comes after the classes span.
std::size_t list_words(WordFinder& finder, const WordRequest& request, const KeepWords& keep) {
  const Context& context = finder.context();
  const SystematicForm& form = SystematicForm::of(finder.code());
  if (request == WordRequest{0, form.length()} &&
      Count::power(context.field.order(), form.dimension()) <= 256) {
    for (WordClass& words : classes_of_tiny_code(context, form)) {
      if (words.size() > 0 && !keep(std::move(words))) break;
    }
    return request.weight;
  }
  const std::size_t bound = std::min(request.weight, heaviest_row(form));
  const auto cheapest = [&] { return finder.plan(UINT64_MAX, bound, request.minimal_only); };
  const WordPlan first = cheapest();
  finder.consider_sets(first.weight < bound ? UINT64_MAX : first.cost);
  const WordPlan plan = cheapest();
  if (plan.weight < bound) throw Stopped("the words that were asked for are too many to try");
  const auto fill = [&](WordPool& pool) { carry_out(context, form, plan, pool); };
  return offer_pooled(*context.monitor, request, bound, fill, keep);
}

}  // namespace codequiv::detail
