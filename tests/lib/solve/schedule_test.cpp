// What holds for every refiner and every form. A refiner that joins a schedule is tested here, and
// fails until it is of use on one of the subjects.
#include <gtest/gtest.h>

#include <fstream>
#include <set>
#include <sstream>

#include "lib/base/call.hpp"
#include "lib/code/qubits/paulis.hpp"
#include "lib/maps/product_choice.hpp"
#include "lib/solve/search/turns.hpp"
#include "tests/support/code_families.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/hulls.hpp"
#include "tests/support/later_forms.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/scratch.hpp"
#include "tests/support/sparse_families.hpp"
#include "tests/support/stabilisers.hpp"
#include "tests/support/subjects.hpp"
#include "tests/support/varied_codes.hpp"

namespace codequiv::detail {
namespace {

using namespace testing_support;

/// The same codes under a random map of the group, and that map's permutation.
std::pair<VariedCase, Indices> disguise(const VariedCase& subject, std::uint64_t seed) {
  naive::Random random(seed);
  const Code& first = subject.codes[0];
  if (subject.group == Group::clifford) {
    Map map{naive::random_permutation(first.length() / 2, random)};
    while (map.cliffords.size() < map.permutation.size())
      map.cliffords.push_back(all_gates[random() % 6]);
    Call call({});
    return {{{Code(image_of(call.context(Field()), view(first.generator_matrix()), map))},
             Group::clifford},
            map.permutation};
  }
  Map map{naive::random_permutation(first.length(), random)};
  for (std::size_t j = 0; j < first.length() && subject.group != Group::permutation; ++j)
    map.scalars.push_back(1 + random() % (first.field().order() - 1));
  VariedCase other{{}, subject.group};
  for (const Code& code : subject.codes) other.codes.push_back(apply(map, code));
  return {other, map.permutation};
}

struct TurnSubject {
  VariedCase codes;
  unsigned turns = 5;
};

std::vector<TurnSubject> subjects() {
  const auto with_ones = [](Element q, std::size_t n, Group group) {
    return VariedCase{{Code(code_around(all_ones(Field(q), n), 21, 1))}, group};
  };
  // Each column twice: the code is its own hull, and its light words form a regular graph.
  const Matrix regular = lifted_checks(3, 5, 23, 2);
  Indices twice = index_range(0, 230);
  for (std::size_t& j : twice) j /= 2;
  const auto binary = [](const Code& code) { return VariedCase{{code}, Group::permutation}; };
  const Code random_code(random_generator_matrix({Field(127), 10, 4}, 1));
  return {
      {{{random_code}, Group::monomial}},
      {{{reed_solomon(Field(13), 11, 5)}, Group::monomial}},
      {binary(bch(5, 2))},
      {with_ones(2, 128, Group::permutation)},
      {binary(Code(naive::columns_of(regular, twice)))},
      {{toric(14), Group::permutation}},
      {binary(bch(9, 2)), 6},
      {binary(power_function(8, 57)), 9},
      {binary(polar(8, 128)), 8},
      {{{hermitian(4, 37)}, Group::permutation}, 7},
      {binary(reed_muller(3, 9)), 10},
      {binary(reed_muller(2, 9)), 11},
      {with_ones(2, 126, Group::permutation)},
      {with_ones(3, 90, Group::permutation)},
      {with_ones(3, 90, Group::monomial)},
      {with_ones(4, 80, Group::permutation)},
      {{{reed_solomon(Field(16), 15, 4)}, Group::permutation}},
      {{{random_code, Code(random_generator_matrix({Field(127), 10, 2}, 2))}, Group::monomial}}};
}

std::vector<TurnSubject> subjects_on_qubits() {
  Call call({});
  const auto of = [&](const StabiliserCode& code) {
    return VariedCase{{pauli_span(call.context(Field()), code)}, Group::clifford};
  };
  return {{of(cyclic_paulis("XZZXI"))},
          {of(random_stabiliser_code(24, 2, 1))},
          {of(random_stabiliser_code(200, 186, 1))},
          {of(StabiliserCode::of_css(lifted_checks(3, 5, 29, 2), Matrix(Field(), 0, 145))), 6},
          {of(css(toric(8))), 6}};
}

/// The cells, and a hash of the trace, at each node that was visited.
using History = std::set<std::vector<std::uint64_t>>;

/// Goes down from the root, each time by the next of `names` that is not yet a singleton.
void record_a_path(gi::Structure& structure, IndexSpan names, History& history) {
  gi::Refinement refinement(structure.order(), {});
  const gi::Partition& partition = refinement.partition();
  const auto cell_of = [&](std::size_t j) { return partition.cell_of(static_cast<gi::Vertex>(j)); };
  structure.colour(refinement);
  for (std::size_t depth = 0; depth < 7; ++depth) {
    structure.refine(refinement);
    std::vector<std::uint64_t> node{refinement.trace().hash()};
    std::ranges::transform(names, std::back_inserter(node), cell_of);
    history.insert(std::move(node));
    const auto next =
        std::ranges::find_if(names, [&](std::size_t j) { return partition.is_open(cell_of(j)); });
    if (next == names.end()) return;
    refinement.individualise(static_cast<gi::Vertex>(*next));
  }
}

History history_of(const VariedCase& subject, unsigned turns, const Schedule& schedule,
                   IndexSpan names) {
  Call call({});
  const Context context = call.context(subject.codes[0].field());
  ColouredCodes codes = uncoloured(subject.codes);
  const bool on_qubits = subject.group == Group::clifford;
  codes.group = on_qubits ? &MapGroup::cliffords() : &MapGroup::of(subject.group, context.field);
  codes.colours.resize(names.size());
  codes = smaller_sides(context, codes);
  std::vector<GramInverse> grams;
  for (ProductChoice& choice : choose_products(context, codes, Method::automatic)) {
    if (!on_qubits) grams.push_back(std::move(choice.gram));
  }
  CodeSearch search(context, codes, std::move(grams), schedule);
  History history;
  record_a_path(search.search().structure(), names, history);
  for (unsigned turn = 0; turn < turns && !search.is_settled(); ++turn) {
    if (CodeSearch::build(std::array{&search}, true))
      record_a_path(search.search().structure(), names, history);
  }
  return history;
}

History invariant_history(const TurnSubject& subject, const Schedule& schedule) {
  const auto [other, permutation] = disguise(subject.codes, 1);
  History history = history_of(subject.codes, subject.turns, schedule, permutation);
  EXPECT_TRUE(history ==
              history_of(other, subject.turns, schedule, index_range(0, permutation.size())))
      << "length " << permutation.size() << " over " << other.codes[0].field().name();
  return history;
}

// The first refiner of a schedule supplies the hulls, and so is never left out.
TEST(Schedules, EveryRefinerIsInvariantAndOfUse) {
  for (const auto& [schedule, cases] :
       {std::pair(&schedule_of_form(2), subjects()),
        {&schedule_of_form(3), subjects()},
        {&schedule_for(MapGroup::cliffords()), subjects_on_qubits()}}) {
    const Schedule& whole = *schedule;
    std::set<std::size_t> idle;
    for (std::size_t r = 1; r < whole.refiners.size(); ++r) idle.insert(r);
    for (const TurnSubject& subject : cases) {
      const History with_all = invariant_history(subject, whole);
      std::erase_if(idle, [&](std::size_t r) {
        Schedule others = whole;
        std::erase(others.refiners, whole.refiners[r]);
        return invariant_history(subject, others) != with_all;
      });
    }
    EXPECT_EQ(idle, std::set<std::size_t>()) << "of " << whole.refiners.size();
  }
}

TEST(Schedules, RefinersLeaveOneNodeOnRandomCodes) {
  for (const CodeParameters& wanted : std::vector<CodeParameters>{{Field(2), 400, 200, 1},
                                                                  {Field(2), 400, 200, 6},
                                                                  {Field(2), 400, 200, 20},
                                                                  {Field(3), 150, 70, 10},
                                                                  {Field(127), 80, 40, 10}}) {
    const Code code(random_generator_matrix(wanted, 1));
    Call call({});
    const Context context = call.context(code.field());
    std::vector<GramInverse> grams;
    grams.push_back(invert_gram(context, SystematicForm::of(code)));
    CodeSearch search(context, uncoloured({code}), std::move(grams), fullest_schedule());
    EXPECT_TRUE(search.search().finished()) << code.field().name() << ", hull " << *wanted.hull;
  }
}

/// A line of stored/varied_hashes.txt.
struct Recorded {
  std::uint64_t number = 0;
  std::string hash;
  bool is_slow = false;
};

std::vector<Recorded> recorded_hashes() {
  std::ifstream table(testing_support::reference("stored/varied_hashes.txt"));
  std::vector<Recorded> list;
  for (std::string line; std::getline(table, line);) {
    Recorded recorded;
    if (std::istringstream(line) >> recorded.number >> recorded.hash >> recorded.is_slow)
      list.push_back(recorded);
  }
  return list;
}

TEST(FormTwo, KeepsTheHashesOfThousandsOfVariedCodes) {
  const std::vector<Recorded> list = recorded_hashes();
  EXPECT_EQ(list.size(), 3974U);
  for (const auto& [number, hash, is_slow] : list) {
    const auto [codes, group] = varied_case(number);
    ASSERT_EQ(canonical_form(codes, {.group = group}).hash.substr(0, hash.size()), hash) << number;
  }
}

TEST(LaterForms, KeepTheirStoredHashes) {
  std::ifstream table(testing_support::reference("stored/later_hashes.txt"));
  for (const auto& [name, find_hash] : subjects_of_later_forms()) {
    std::string line;
    std::getline(table, line);
    ASSERT_EQ(name + ' ' + find_hash().substr(0, 19), line);
  }
  EXPECT_EQ(table.peek(), EOF);
}

TEST(Forms, KeepTheirStoredHashesUnderEveryMethod) {
  const std::string stored = contents_of(testing_support::reference("stored/turns.txt"));
  for (const auto& subject : method_subjects()) {
    for (const unsigned form : subject.quick_forms())
      EXPECT_TRUE(contains(stored, subject.record(form))) << subject.name << " in form " << form;
  }
}

TEST(FormThree, IsInvariantAndHasTheClassesOfFormTwo) {
  std::map<std::string, std::string> of_form_2;
  std::set<std::string> of_form_3;
  for (const auto& [number, hash, is_slow] : recorded_hashes()) {
    if (is_slow || number % 4 != 0) continue;
    const VariedCase subject = varied_case(number);
    const CanonicalForm form = canonical_form(subject.codes, {.group = subject.group, .form = 3});
    ASSERT_EQ(form.hash.substr(0, 3), hash.substr(0, 1) + "3:");
    const Options others{
        .threads = 1, .backend = Backend::portable, .group = subject.group, .form = 3};
    ASSERT_EQ(canonical_form(disguise(subject, number).first.codes, others).hash, form.hash)
        << number;
    ASSERT_EQ(of_form_2.try_emplace(hash, form.hash).first->second, form.hash) << number;
    of_form_3.insert(form.hash);
  }
  EXPECT_EQ(of_form_3.size(), of_form_2.size());
}

// Form 2 would list words that the group makes needless.
TEST(FormThree, CountsNodesByOrbits) {
  const std::vector code{bch(7, 3)};
  EXPECT_EQ(canonical_form(code, {.form = 3}).hash,
            canonical_form(shuffled(code, 1), {.form = 3}).hash);
}

TEST(Schedules, ThereIsNoOtherForm) {
  for (const unsigned form : {0U, 1U, 4U}) {
    EXPECT_TRUE(fails_with<std::invalid_argument>(
        [&] { canonical_form(bch(3, 1), {.form = form}); }, "the canonical forms are 2 and 3"));
  }
}

}  // namespace
}  // namespace codequiv::detail
