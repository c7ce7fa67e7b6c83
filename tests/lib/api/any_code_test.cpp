// What the tools and the C interface share: codes of any kind, classes, and options by name.
#include <codequiv/codequiv.hpp>

#include "tests/support/errors.hpp"

namespace {

using codequiv::AnyCode;

AnyCode span_of_word(const codequiv::Field& field, const std::vector<codequiv::Element>& word) {
  codequiv::Matrix row(field, 1, word.size());
  for (std::size_t j = 0; j < word.size(); ++j) row.set(0, j, word[j]);
  return AnyCode::of({std::move(row)});
}

AnyCode binary_pair(const std::vector<codequiv::Element>& first,
                    const std::vector<codequiv::Element>& second) {
  return {AnyCode::Linear{span_of_word({}, first).as<AnyCode::Linear>()->at(0),
                          span_of_word({}, second).as<AnyCode::Linear>()->at(0)}};
}

AnyCode rational_word(const std::vector<std::string_view>& word, bool is_check = false) {
  codequiv::RationalMatrix row(word.size());
  row.add_row(word);
  return {row, is_check};
}

AnyCode pauli_word(const std::string& word) {
  return {codequiv::StabiliserCode::of_paulis({word})};
}

testing::AssertionResult is_bad_argument(const std::function<void()>& call,
                                         const std::string& cause) {
  return testing_support::fails_with<std::invalid_argument>(call, cause);
}

TEST(AnyKind, EachKindAnswersTheQuestions) {
  struct Case {
    AnyCode code, equivalent, other;
    std::string order;
  };
  const codequiv::Field three(3);
  for (const auto& [code, equivalent, other, order] :
       std::vector<Case>{{span_of_word(three, {1, 2, 0}), span_of_word(three, {0, 1, 2}),
                          span_of_word(three, {1, 1, 0}), "2"},
                         {binary_pair({1, 1, 0}, {0, 1, 1}), binary_pair({1, 1, 0}, {1, 0, 1}),
                          binary_pair({1, 1, 0}, {1, 1, 0}), "1"},
                         {rational_word({"1/2", "1", "1"}), rational_word({"2", "2", "1"}),
                          rational_word({"1", "3", "3"}), "2"},
                         {pauli_word("XZZ"), pauli_word("ZZX"), pauli_word("XXZ"), "2"}}) {
    SCOPED_TRACE(code.kind_text());
    EXPECT_EQ(code.length(), 3U);
    EXPECT_TRUE(verify_map(code, equivalent, decide_equivalence(code, equivalent).map.value()));
    EXPECT_FALSE(verify_map(code, equivalent, {{0, 1, 2}}));
    EXPECT_EQ(decide_equivalence(code, other).verdict, codequiv::Verdict::inequivalent);
    EXPECT_EQ(automorphism_group(code).order, order);
    if (code.as<codequiv::RationalMatrix>() != nullptr) continue;
    EXPECT_EQ(canonical_form(code).hash, canonical_form(equivalent).hash);
    EXPECT_NE(canonical_form(code).hash, canonical_form(other).hash);
  }
}

TEST(AnyKind, RefusesWhatDoesNotFit) {
  const AnyCode one = rational_word({"1"});
  const AnyCode none{AnyCode::Linear()};
  EXPECT_TRUE(is_bad_argument([&] { decide_equivalence(one, pauli_word("X")); },
                              "one is a code over Q, and the other a stabiliser code"));
  EXPECT_TRUE(is_bad_argument([&] { verify_map(one, rational_word({"1"}, true), {{0}}); },
                              "both by parity checks"));
  EXPECT_TRUE(
      is_bad_argument([&] { verify_map(span_of_word({}, {1}), binary_pair({1}, {1}), {{0}}); },
                      "different numbers"));
  EXPECT_TRUE(is_bad_argument([&] { canonical_form(one); }, "finite field"));
  EXPECT_TRUE(is_bad_argument([&] { verify_map(none, none, {}); }, "no code"));
}

TEST(AnyKind, TheClassifierMapsOntoTheFirstMemberAndRefusesASecondModulus) {
  const auto nine = codequiv::Field::parse("9", "x^2+1");
  const std::vector codes{span_of_word({}, {1, 0, 0}), span_of_word(nine, {1, 3, 0}),
                          span_of_word(nine, {0, 3, 1})};
  codequiv::Classifier classifier;
  EXPECT_EQ(classifier.add(canonical_form(codes[0])).number, 0U);
  EXPECT_EQ(classifier.add(canonical_form(codes[1])).number, 1U);
  const auto place = classifier.add(canonical_form(codes[2]));
  EXPECT_EQ(place.number, 1U);
  EXPECT_TRUE(verify_map(codes[2], codes[1], place.map));
  EXPECT_TRUE(is_bad_argument(
      [&] { classifier.add(canonical_form(span_of_word(codequiv::Field(9), {1}))); },
      "different moduli"));
  EXPECT_EQ(classifier.first_over(9), std::pair(nine, std::size_t{1}));
}

TEST(AnyKind, SettingsTakeOptionsByName) {
  codequiv::Settings settings;
  EXPECT_FALSE(settings.set("colour", "red"));
  EXPECT_TRUE(settings.set("group", "clifford"));
  EXPECT_EQ(settings.reading().qubits, codequiv::Qubits::preferred);
  for (const char* name : {"", "mono", "permutation|monomial"})
    EXPECT_TRUE(is_bad_argument([&] { settings.set("group", name); }, "group takes permutation|"));
  EXPECT_EQ(settings.options.group, codequiv::Group::clifford);

  settings.set("modulus", "x^2+1");
  EXPECT_TRUE(is_bad_argument([&] { settings.reading(); }, "a modulus needs a field"));
  settings.set("field", "9");
  EXPECT_EQ(settings.reading().field, codequiv::Field::parse("9", "x^2+1"));
  settings.modulus.reset();
  settings.set("field", "Q");
  EXPECT_TRUE(settings.reading().rational);
  EXPECT_FALSE(settings.reading().field.has_value());
}

}  // namespace
