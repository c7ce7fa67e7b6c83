// What holds for every step, splitter and policy. A step that joins the live policy is tested here,
// and fails until it is of use on one of the subjects.
#include <gtest/gtest.h>

#include "lib/base/call.hpp"
#include "lib/invariants/steps/support_code.hpp"
#include "lib/maps/product_choice.hpp"
#include "lib/solve/policies/form_3.hpp"
#include "lib/solve/search/code_search.hpp"
#include "lib/solve/solver.hpp"
#include "tests/support/coloured.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/varied_codes.hpp"

namespace codequiv::detail {
namespace {

using namespace testing_support;

CodeSearch::Given given_of(const Context& context, const ColouredCodes& whole,
                           const Policy& policy) {
  CodeSearch::Given given{smaller_sides(context, whole)};
  if (!policy.has_projectors) return given;
  for (ProductChoice& choice : choose_products(context, given.codes, Method::automatic))
    given.grams.push_back(std::move(choice.gram));
  return given;
}

/// The cells, and a hash of the trace, at each node on the way down from the root. Each time the
/// next of `names` that is not yet a singleton becomes one.
std::vector<std::vector<std::uint64_t>> path_through(gi::Structure& structure, IndexSpan names) {
  std::vector<std::vector<std::uint64_t>> path;
  gi::Refinement refinement(structure.order(), {});
  const gi::Partition& partition = refinement.partition();
  const auto cell_of = [&](std::size_t j) { return partition.cell_of(static_cast<gi::Vertex>(j)); };
  structure.colour(refinement);
  while (path.size() < 7) {
    structure.refine(refinement);
    std::ranges::transform(
        names, std::back_inserter(path.emplace_back(1, refinement.trace().hash())), cell_of);
    const auto next =
        std::ranges::find_if(names, [&](std::size_t j) { return partition.is_open(cell_of(j)); });
    if (next == names.end()) break;
    refinement.individualise(static_cast<gi::Vertex>(*next));
  }
  return path;
}

/// Notes which of its rules give a step.
Policy watched(Policy policy, std::set<std::size_t>& givers) {
  for (std::size_t r = 0; r < policy.in_turns.size(); ++r) {
    policy.in_turns[r] = [rule = policy.in_turns[r], r, &givers](const Summary& summary) {
      auto step = rule(summary);
      if (step) givers.insert(r);
      return step;
    };
  }
  return policy;
}

/// Takes turns on a subject and a disguise of it, whose paths must correspond after each.
void expect_invariant_turns(Subject subject, const Policy& policy, std::string& log) {
  if (subject.group == Group::semilinear) subject.group = Group::monomial;
  const Subject other = subject.disguised(1);
  Call call({.log = [&](std::string_view lines) { log += lines; }});
  const Context context = call.context(field_of(subject));
  const ColouredCodes a = coloured(context, subject);
  const ColouredCodes b = coloured(context, other);
  Call silent({});
  const Indices names =
      Solver().decide(silent.context(context.field), a, b).map.value().permutation;
  std::array given{given_of(context, a, policy), given_of(context, b, policy)};
  CodeSearch search(context, policy, given);
  const auto expect_alike = [&] {
    if (dynamic_cast<CodeStructure*>(&search.search().structure()) == nullptr) return;
    EXPECT_TRUE(path_through(search.search(0).structure(), names) ==
                path_through(search.search(1).structure(), index_range(0, names.size())));
  };
  search.accounted([&] {
    expect_alike();
    search.take_turns(true, [&] {
      if (search.has_gained()) expect_alike();
      return search.effort() > (subject.name.starts_with("reed-muller") ? 1 << 29 : 1 << 26);
    });
    expect_alike();
  });
}

TEST(Policies, EveryStepAndSplitterIsInvariantAndOfUse) {
  std::array<std::set<std::size_t>, 2> givers;
  const Policies& live = live::policies();
  const std::array policies{watched(live.linear, givers[0]), watched(live.on_qubits, givers[1])};
  std::string log;
  for (const Subject& subject : is_sanitized() ? quick_subjects() : method_subjects()) {
    SCOPED_TRACE(subject.name);
    if (subject.name != "sum")
      expect_invariant_turns(subject, policies[subject.qubits ? 1 : 0], log);
  }
  if (is_sanitized()) return;  // a sample is not of use to all
  EXPECT_EQ(givers[0].size(), live.linear.in_turns.size());
  EXPECT_EQ(givers[1].size(), live.on_qubits.in_turns.size());
  for (const std::string name :
       {"projectors", "evaluation points", "colours", "incidence of words", "relations",
        "common neighbours", "short cycles", "incidence of letters", "anchors"}) {
    bool has_split = false;
    const std::string start = name + ": split off ";
    for (std::size_t at = 0; (at = log.find(start, at)) != std::string::npos;)
      has_split = log[at += start.size()] != '0' || has_split;
    EXPECT_TRUE(has_split) << name;
  }
}

// The 14 generators' supports span 105 of the 200 dimensions.
TEST(Supports, TellTheQubitsOfACodeOfHighRateApart) {
  Call call({});
  const Context context = call.context(Field());
  const ColouredCodes codes = on_qubits(context, random_stabiliser_code(200, 186, 1));
  Workshop workshop;
  Facts facts(context, codes, workshop);
  EXPECT_EQ(ProjectSupports::take(facts), (Outcome{true, {105}}));
  Ledger ledger;
  const Splitters splitters = live::policies().on_qubits.splitters({facts, {}, {false}, 0});
  EXPECT_TRUE(Root(facts, splitters.list, {}, ledger).partition().is_discrete());
}

TEST(Policies, LeaveOneNodeOnRandomCodes) {
  for (const CodeParameters& wanted : std::vector<CodeParameters>{{Field(2), 400, 200, 1},
                                                                  {Field(2), 400, 200, 6},
                                                                  {Field(2), 400, 200, 20},
                                                                  {Field(3), 150, 70, 10},
                                                                  {Field(127), 80, 40, 10}}) {
    const Code code(random_generator_matrix(wanted, 1));
    Call call({});
    const Context context = call.context(code.field());
    const Policy& policy = live::policies().linear;
    std::array given{given_of(context, uncoloured({code}), policy)};
    EXPECT_TRUE(CodeSearch(context, policy, given).search().finished())
        << code.field().name() << ", hull " << *wanted.hull;
  }
}

/// The live policy, with each price multiplied by a new random factor from 1/8 to 8 in each turn.
Policies with_random_prices(naive::Random& random) {
  Policies policies = live::policies();
  for (Policy* policy : {&policies.linear, &policies.on_qubits}) {
    policy->first_effort = 1 << 15;
    policy->spared_anchors = 2;
    std::ranges::shuffle(policy->in_turns, random);
    for (Rule& rule : policy->in_turns) {
      rule = [rule, &random, turn = Count(), effort = Count()](Summary summary) mutable {
        if (std::exchange(turn, summary.effort) != summary.effort)
          effort = turn.value() / 8 << random() % 7;
        summary.effort = effort;
        return rule(summary);
      };
    }
  }
  return policies;
}

/// Whether it gives the matrices of form 3, whose hashes `Forms` holds to the stored ones.
bool is_stored(const Subject& subject, const Solver& solver, const Policies& form,
               const Context& context) {
  const CanonicalForm stored = subject.form({.form = 3});
  const Relabelled found = solver.canonical(context, coloured(context, subject), form);
  return subject.qubits ? Code(subject.qubits->under(found.map).rows()) == Code(stored.matrices[0])
                        : found.bases == stored.matrices;
}

TEST(Policies, NoPriceOfTheLiveOneChangesAnAnswerOrAForm) {
  naive::Random random(1);
  const Policies live = with_random_prices(random);
  const Solver solver(live);
  std::vector<Subject> subjects = quick_subjects();
  for (std::uint64_t number = 0; number < 39; ++number) {
    const VariedCase varied = varied_case(number);
    subjects.push_back({std::to_string(number), varied.group, varied.codes});
  }
  for (const Subject& subject : subjects) {
    SCOPED_TRACE(subject.name);
    Call call({});
    const Context context = call.context(field_of(subject));
    const ColouredCodes codes = coloured(context, subject);
    EXPECT_TRUE(is_stored(subject, solver, form_3::policies(), context));
    EXPECT_EQ(solver.group(context, codes).order, subject.automorphisms().order);
    EXPECT_TRUE(solver.decide(context, codes, coloured(context, subject.disguised(2))).map);
  }
}

/// Another algorithm than the cheapest: one information set, or else matching.
std::size_t list_words_otherwise(WordFinder& finder, const WordRequest& request,
                                 const KeepWords& keep) {
  using Way = WordPlan::Way;
  const Code& code = finder.code();
  const BlockShape shape{code.field().order(), code.length(), code.dimension(), 0};
  const std::size_t weight = std::min(request.weight, code.length() - code.dimension() + 1);
  const WordPlan usual = finder.plan(never, weight, request.minimal_only);
  const Count effort = usual.cost * 8 + (1 << 22);
  WordPlan plan = plan_matching(shape, effort, weight);
  if (plan.weight < weight || request.minimal_only || usual.way == Way::matching)
    plan = plan_blocks(request.minimal_only ? Way::hyperplanes : Way::multiples, shape,
                       finder.information_sets(1), effort, weight);
  if (plan.weight < weight) return list_words(finder, request, keep);
  const auto fill = [&](WordPool& pool) {
    carry_out(finder.context(), SystematicForm::of(code), plan, pool);
  };
  return offer_pooled(*finder.context().monitor, request, weight, fill, keep);
}

TEST(Policies, NoAlgorithmBehindAStepChangesAForm) {
  std::size_t swapped = 0;
  Policies form = form_3::policies();
  for (Rule& rule : form.linear.in_turns) {
    rule = [rule, &swapped](const Summary& summary) -> std::optional<Step> {
      std::optional<Step> step = rule(summary);
      if (!step || step->as<ListWords>() == nullptr) return step;
      ListWords request = *step->as<ListWords>();
      request.algorithm = list_words_otherwise;
      ++swapped;
      return request;
    };
  }
  for (const Subject& subject : quick_subjects()) {
    Call call({});
    EXPECT_TRUE(is_stored(subject, Solver(), form, call.context(field_of(subject))))
        << subject.name;
  }
  EXPECT_GT(swapped, is_sanitized() ? 10U : 100U);
}

}  // namespace
}  // namespace codequiv::detail
