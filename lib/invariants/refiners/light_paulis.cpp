// All the strings of one Pauli weight in a code, or in its commutant, are an invariant set. Which
// weights an effort reaches depends on the parameters and on the sizes of those sets alone.
#include <deque>

#include "lib/code/map_check.hpp"
#include "lib/invariants/qubits/pauli_words.hpp"
#include "lib/invariants/refiners/refiner.hpp"
#include "lib/invariants/words/walks.hpp"
#include "lib/invariants/words/word_span.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t tiny_rank = 11;  // up to which all the strings are walked through
constexpr std::size_t pauli_capacity = 1 << 22;
constexpr Count least_pauli_step = 1 << 17;

/// One side's classes that add to the span of those before, in steps. Each is sought once.
class PauliSupply {
 public:
  PauliSupply(const Context& context, Code code)
      : context_(context),
        span_(context, code.length(), code.dimension()),
        words_(context, std::move(code)),
        goals_{is_tiny() ? Goal(qubits(), 0) : goal_after(0)} {}

  struct Step {
    std::size_t weight;  ///< Up to which all strings are known after it.
    std::vector<WordClass> classes = {};
    bool spans = false;
    bool is_last = false;
  };

  /// Of a step that follows one that was not the last.
  Count price(std::size_t step) const { return goals_[step].second; }
  Count cost(std::size_t step) {
    return step < steps_.size() || is_tiny() ? 0 : words_.cost(goals_[step].first);
  }

  const Step& step(std::size_t number) {
    if (number < steps_.size()) return steps_[number];
    Step step{goals_[number].first};
    if (is_tiny()) {
      walk(step);
    } else {
      WordPool pool(*context_.monitor, step.weight, pauli_capacity);
      pool.favour_lightest(reached(number), 0);
      words_.fill(pool);
      step.is_last = pool.bound() < step.weight;
      for (WordClass& words : std::move(pool).take_classes()) keep(std::move(words), step);
    }
    step.spans = span_.is_full();
    step.is_last = step.is_last || step.spans;
    if (!step.is_last) goals_.push_back(goal_after(step.weight));
    return steps_.emplace_back(std::move(step));
  }

  std::size_t reached(std::size_t steps) const { return steps == 0 ? 0 : steps_[steps - 1].weight; }

 private:
  using Goal = std::pair<std::size_t, Count>;  // a weight and its price

  std::size_t qubits() const { return words_.code().length() / 2; }
  bool is_tiny() const { return words_.code().dimension() <= tiny_rank; }

  /// The next weight, and those after it that cost little more.
  Goal goal_after(std::size_t reached) {
    const Count allowed = std::max(least_pauli_step, words_.price(reached + 1) * 2);
    std::size_t weight = reached + 1;
    for (std::size_t leap = std::bit_floor(qubits()); leap > 0; leap /= 2) {
      if (weight + leap <= qubits() && words_.price(weight + leap) < allowed) weight += leap;
    }
    return {weight, words_.price(weight)};
  }

  void walk(Step& step) {
    const Matrix basis = basis_of(context_, SystematicForm::of(words_.code()));
    Matrix storage = context_.matrix(std::size_t{1} << basis.rows(), basis.columns());
    const View all = view(storage);
    std::vector<std::uint32_t> weights(all.rows);
    for (std::size_t i = 1; i < all.rows; ++i) {
      const Word* row = view(basis).row(static_cast<std::size_t>(std::countr_zero(i)));
      for (std::size_t w = 0; w < all.words(); ++w) {
        const Word word = all.row(i)[w] = all.row(i - 1)[w] ^ row[w];
        weights[i] += static_cast<std::uint32_t>(std::popcount((word | word >> 1) & x_bits));
      }
    }
    for (std::size_t weight = 1; !span_.is_full(); ++weight) {
      WordClass words{weight};
      for (auto at = weights.begin(); (at = std::find(at, weights.end(), weight)) != weights.end();
           ++at) {
        for_each_letter(all, static_cast<std::size_t>(at - weights.begin()),
                        [&](std::size_t j, Pauli letter) {
                          words.coordinates.push_back(letter_coordinate(j, letter));
                        });
      }
      keep(std::move(words), step);
    }
  }

  void keep(WordClass words, Step& step) {
    const std::size_t before = span_.rank();
    const std::vector<Element> ones(2 * words.weight, 1);
    std::vector<gi::Vertex> bits;
    for (std::size_t i = 0; i < words.size() && !span_.is_full(); ++i, bits.clear()) {
      if (i % 256 == 255) context_.monitor->advance();
      for (const gi::Vertex letter : words.support(i)) {
        if (letter_of(letter) != Pauli::z) bits.push_back(letter / 3 * 2);
        if (letter_of(letter) != Pauli::x) bits.push_back(letter / 3 * 2 + 1);
      }
      span_.add(context_, bits, ones);
    }
    if (span_.rank() > before) step.classes.push_back(std::move(words));
  }

  const Context& context_;
  WordSpan span_;
  PauliWords words_;
  std::vector<Goal> goals_;  // of each step, and of the next
  std::deque<Step> steps_;
};

class LightPaulis final : public CopiedRefiner<LightPaulis> {
 public:
  explicit LightPaulis(const Findings& findings) {
    const Context& context = findings.context();
    const SystematicForm& form = findings.codes().form(0);
    sides_.push_back({std::make_shared<PauliSupply>(context, findings.codes().codes[0])});
    // The few strings of a short code span it at once.
    if (form.dimension() <= tiny_rank) return;
    SystematicForm other = commutant(context, form);
    if (!is_same_code(context, form, other))
      sides_.push_back({std::make_shared<PauliSupply>(context, std::move(other).into_code())});
  }

  std::string_view name() const override { return "light strings"; }

  std::string account(Findings& /*findings*/) const override {
    std::string text;
    for (const Side& side : sides_) {
      text += (text.empty() ? "all strings up to weight " : ", and on the other side up to ") +
              std::to_string(side.supply->reached(side.steps));
    }
    return text;
  }

  Count price(const Findings& findings) const override {
    return findings.all_determined() ? never : sides_[cheapest()].price();
  }

  bool prepare(const Findings& /*findings*/, Count patience) override {
    const Side& side = sides_[cheapest()];
    return side.supply->cost(side.steps) <= patience * 8;
  }

  bool build(Findings& findings, Count /*effort*/) override {
    const std::size_t s = cheapest();
    const PauliSupply::Step& step = sides_[s].supply->step(sides_[s].steps);
    ++sides_[s].steps;  // only now, since a step may be stopped
    sides_[s].is_closed = step.is_last;
    for (const WordClass& words : step.classes) findings.add_strings(words, s);
    if (step.spans) findings.of_code[0].determined = true;
    return !step.classes.empty();
  }

 private:
  struct Side {
    std::shared_ptr<PauliSupply> supply;
    std::size_t steps = 0;
    bool is_closed = false;

    Count price() const { return is_closed ? never : supply->price(steps); }
  };

  std::size_t cheapest() const { return sides_.back().price() < sides_[0].price() ? 1 : 0; }

  std::vector<Side> sides_;
};

}  // namespace

std::unique_ptr<Refiner> light_paulis(Ingredients from) {
  return std::make_unique<LightPaulis>(from.findings);
}

}  // namespace codequiv::detail
