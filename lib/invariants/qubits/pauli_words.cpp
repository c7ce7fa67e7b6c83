#include "lib/invariants/qubits/pauli_words.hpp"

#include "lib/code/qubits/qubit_echelon.hpp"
#include "lib/invariants/words/complete_words.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t most_qubit_sets = 32;
constexpr Count hopeless = UINT64_MAX;

/// The pivots of an echelon, and then its other rows in pairs.
std::vector<QubitEchelon::Pivot> groups_of(QubitEchelon& echelon, IndexSpan candidates) {
  std::vector<QubitEchelon::Pivot> groups = echelon.whole_pivots();
  std::ranges::copy(echelon.add_half_pivots(candidates), std::back_inserter(groups));
  for (std::size_t row = echelon.rank(); row < echelon.rows().rows; row += 2)
    groups.push_back({SIZE_MAX, row, std::min<std::size_t>(2, echelon.rows().rows - row)});
  return groups;
}

/// A letter becomes the two letters that it anticommutes with, so that a distance in bits is twice
/// that in qubits.
Block block_of(const Context& context, ConstView strings, IndexSpan outside) {
  Matrix storage = context.matrix(strings.rows, strings.rows + 3 * outside.size());
  const View rows = view(storage);
  for (std::size_t i = 0; i < strings.rows; ++i) {
    rows.set(i, i, 1);
    for (std::size_t j = 0; j < outside.size(); ++j) {
      const unsigned letter = bits_of(letter_at(strings, i, outside[j]));
      for (unsigned other = 1; letter != 0 && other < 4; ++other)
        rows.set(i, strings.rows + 3 * j + other - 1, other != letter ? 1 : 0);
    }
  }
  return {context, rows, index_range(0, rows.columns), strings.rows};
}

}  // namespace

Count PauliWords::level_cost(std::size_t strings, std::size_t level) const {
  return Count(Count::binomial(strings, std::min(level, strings / 2)).value() / 2) *
             (1 + qubits() / 256) +
         5000;
}

Count PauliWords::matching_cost(std::size_t weight) const {
  return cost_of_matching(2, 3 * qubits(), weight) * 2 +
         cost_of_block({2, 3 * qubits(), qubits() + code_.dimension(), 0});
}

std::size_t PauliWords::letters() {
  if (letters_ == 0) {
    for (const LetterSpan& span : letter_spans(view(basis_of(context_, SystematicForm::of(code_)))))
      letters_ += std::max(span.rank, 1U);
  }
  return letters_;
}

Count PauliWords::ideal_cost(std::size_t weight) {
  const std::size_t rank = code_.dimension();
  const std::size_t groups = std::min(rank, divide_up(rank * qubits(), letters()));
  const std::size_t strings = groups + 2 * (rank - groups);
  std::vector<Shape> ideal;
  for (std::size_t left = qubits(); 4 * left >= 3 * groups && ideal.size() < most_qubit_sets;
       left -= std::min(left, groups))
    ideal.push_back({groups, strings, groups - std::min(left, groups)});
  const Count blocks = cost_of_block({2, 3 * qubits(), strings, 0}) * ideal.size();
  return std::min(blocks + plan(ideal, weight).cost, matching_cost(weight));
}

Count PauliWords::cost(std::size_t weight) {
  if (sets_.empty()) find_sets();
  return std::min(plan(shapes_, weight).cost, matching_cost(weight));
}

void PauliWords::find_sets() {
  const Matrix basis = basis_of(context_, SystematicForm::of(code_));
  Indices unused = index_range(0, qubits());
  while (sets_.size() < most_qubit_sets) {
    QubitEchelon echelon(context_, basis, unused);
    const auto groups = groups_of(echelon, unused);
    if (echelon.rank() == 0 || (!sets_.empty() && 4 * echelon.rank() < 3 * basis.rows())) return;
    Matrix strings = context_.matrix(3 * groups.size(), basis.columns());
    Indices group_of;
    Indices inside;
    for (std::size_t g = 0; g < groups.size(); ++g) {
      const auto [qubit, row, rows] = groups[g];
      const View sums = view(strings).row_range(group_of.size(), 3);
      copy(sums.row_range(0, rows), echelon.rows().row_range(row, rows));
      if (rows == 2) context_.kernels->add(sums.row(2), sums.row(0), sums.row(1), sums.words());
      group_of.insert(group_of.end(), 2 * rows - 1, g);
      if (qubit != SIZE_MAX) inside.push_back(qubit);
      std::erase(unused, qubit);
    }
    MatrixAccess::truncate(strings, group_of.size());
    Block block = block_of(context_, view(strings), complement(inside, qubits()));
    shapes_.push_back({groups.size(), group_of.size(), groups.size() - inside.size()});
    sets_.push_back({std::move(strings), std::move(group_of), std::move(block)});
  }
}

// A string that takes more groups of each set than its level is heavier than the sum of the
// levels, less the slacks, plus the number of sets.
PauliWords::Plan PauliWords::plan(std::span<const Shape> sets, std::size_t weight) const {
  Plan plan{Indices(sets.size()), 0};
  const auto next_cost = [&](std::size_t s) {
    return level_cost(sets[s].strings, std::max(plan.levels[s], sets[s].slack));
  };
  const Indices numbers = index_range(0, sets.size());
  for (std::size_t step = 0; step <= weight && plan.cost < hopeless; ++step) {
    const std::size_t s = std::ranges::min(numbers, {}, next_cost);
    plan.cost = plan.cost + next_cost(s);
    plan.levels[s] = std::max(plan.levels[s], sets[s].slack) + 1;
    if (plan.levels[s] > sets[s].groups) break;  // that set alone gives them all
  }
  return plan;
}

void PauliWords::enumerate(std::size_t s, std::size_t level, WordPool& pool) const {
  const QubitSet& set = sets_[s];
  const std::size_t slack = shapes_[s].slack;
  if (level > pool.bound() + slack) return;
  const ConstView strings = view(set.strings);
  const auto forward = [&](gi::VertexSpan support, std::span<const Element> /*ones*/) {
    std::vector<Word> sum(strings.words());
    for (std::size_t i = 0; i < level; ++i) {
      // Two of one group are a third, which a lower level has met.
      if (i > 0 && set.group_of[support[i]] == set.group_of[support[i - 1]]) return false;
      context_.kernels->add(sum.data(), sum.data(), strings.row(support[i]), sum.size());
    }
    offer_string({sum.data(), 1, strings.columns, sum.size(), 1}, pool);
    return false;
  };
  WordPool relay(*context_.monitor, 2 * (pool.bound() + slack) - level, 0, forward);
  enumerate_multiples(context_, set.block, level, relay);
}

void PauliWords::match(WordPool& pool) const {
  const auto forward = [&](gi::VertexSpan support, std::span<const Element> ones) {
    const auto share_qubit = [](gi::Vertex a, gi::Vertex b) { return a / 3 == b / 3; };
    if (std::ranges::adjacent_find(support, share_qubit) == support.end()) pool.add(support, ones);
    return false;
  };
  WordPool relay(*context_.monitor, pool.bound(), 0, forward);
  const Code letters = letter_code(context_, view(basis_of(context_, SystematicForm::of(code_))));
  match_syndromes(context_, SystematicForm::of(letters), relay);
}

void PauliWords::fill(WordPool& pool) {
  if (sets_.empty()) find_sets();
  const Plan plan = this->plan(shapes_, pool.bound());
  const Count by_matching = matching_cost(pool.bound());
  context_.monitor->begin("light words", std::min(plan.cost, by_matching).real());
  if (by_matching < plan.cost) return match(pool);
  for (std::size_t s = 0; s < sets_.size(); ++s) {
    for (std::size_t level = 1; level < plan.levels[s]; ++level) enumerate(s, level, pool);
  }
}

}  // namespace codequiv::detail
