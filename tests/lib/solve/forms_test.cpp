// The released canonical forms, against what their releases gave.
#include <gtest/gtest.h>

#include <fstream>
#include <map>
#include <set>
#include <sstream>

#include "tests/support/code_families.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/later_forms.hpp"
#include "tests/support/scratch.hpp"
#include "tests/support/subjects.hpp"
#include "tests/support/varied_codes.hpp"

namespace codequiv::detail {
namespace {

using namespace testing_support;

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

TEST(Forms, KeepTheirStoredHashesAndTurnsUnderEveryMethod) {
  std::string records;
  for (const Subject& subject : method_subjects()) {
    for (const unsigned form : subject.quick_forms()) records += subject.record(form);
  }
  EXPECT_EQ(records, contents_of(testing_support::reference("stored/turns.txt")));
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
    ASSERT_EQ(
        canonical_form(Subject{"", subject.group, subject.codes}.disguised(number).codes, others)
            .hash,
        form.hash)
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

TEST(Forms, ThereIsNoOtherForm) {
  for (const unsigned form : {0U, 1U, 4U}) {
    EXPECT_TRUE(fails_with<std::invalid_argument>(
        [&] { canonical_form(bch(3, 1), {.form = form}); }, "the canonical forms are 2 and 3"));
  }
}

}  // namespace
}  // namespace codequiv::detail
