#include <codequiv/codequiv.hpp>
#include <codequiv/reference.hpp>

#include "tests/support/errors.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/scratch.hpp"

namespace codequiv {
namespace {

const std::string first_prime = "2305843009213693951";  // 2^61 - 1, the first that is tried

RationalMatrix rational(const std::vector<std::vector<std::string>>& rows) {
  RationalMatrix matrix(rows[0].size());
  for (const auto& row : rows) matrix.add_row({row.begin(), row.end()});
  return matrix;
}

Verdict decide(const RationalMatrix& a, const RationalMatrix& b) {
  const EquivalenceResult result = decide_equivalence(a, b);
  EXPECT_TRUE(!result.map || verify_map(a, b, *result.map));
  return result.verdict;
}

TEST(Rationals, FractionsDecimalsAndLongIntegersAgree) {
  const std::string big(60, '0');
  const RationalMatrix a = rational({{"1/2", "-0.25", "3", "0"}});
  EXPECT_EQ(decide_equivalence(a, rational({{"0", "12" + big, "2" + big, "-1" + big}}))
                .map.value()
                .permutation,
            (naive::Indices{3, 2, 0, 1}));
  EXPECT_EQ(decide(a, rational({{"0", "12" + big, "2" + big, "1" + big}})), Verdict::inequivalent);
  EXPECT_FALSE(verify_map(a, a, {{1, 0, 2, 3}}));
  for (const char* entry : {"1/0", "1/", "x", "", "1e3", "1/-2"})
    EXPECT_THROW(rational({{entry}}), std::invalid_argument) << entry;
}

TEST(Rationals, NoUnluckyPrimeMisleads) {
  // Equal modulo the first prime, with a larger group there.
  const RationalMatrix near = rational({{"1", "2305843009213693952", "5"}});
  EXPECT_EQ(decide(near, rational({{"1", "1", "5"}})), Verdict::inequivalent);
  EXPECT_FALSE(verify_map(near, near, {{1, 0, 2}}));
  EXPECT_EQ(automorphism_group(near).order, "1");
  // The rank drops there, or a denominator vanishes.
  const RationalMatrix drops =
      rational({{"1", "0", "2"}, {"1", first_prime, "2"}, {"2", "0", "4"}});
  EXPECT_EQ(dimension(drops), 2U);
  EXPECT_EQ(decide(drops, rational({{"1/" + first_prime, "0", "0"}, {"0", "2", "1"}})),
            Verdict::equivalent);
  EXPECT_EQ(decide(drops, rational({{"1", "0", "2"}})), Verdict::inequivalent);
}

TEST(Rationals, MatchTheStoredResults) {
  const auto read = [](const std::string& name) {
    return std::get<RationalMatrix>(
        CodeReader(testing_support::reference("codes/" + name + ".txt")).next().value().rows);
  };
  EXPECT_EQ(decide(read("q-12-5-yes.a"), read("q-12-5-yes.b")), Verdict::equivalent);
  EXPECT_EQ(decide(read("q-12-5-no.a"), read("q-12-5-no.b")), Verdict::inequivalent);
  EXPECT_EQ(decide_equivalence(read("q-12-5-yes.a"), read("q-12-5-yes.b"),
                               {.time_limit = std::chrono::seconds(0)})
                .verdict,
            Verdict::undecided);
}

/// A user's own field: the Gaussian integers modulo 3, as pairs.
struct GaussianField {
  using Value = std::pair<int, int>;
  static Value reduced(int re, int im) { return {(re % 3 + 3) % 3, (im % 3 + 3) % 3}; }
  static Value zero() { return {0, 0}; }
  static Value subtract(Value a, Value b) {
    return reduced(a.first - b.first, a.second - b.second);
  }
  static Value multiply(Value a, Value b) {
    return reduced(a.first * b.first - a.second * b.second,
                   a.first * b.second + a.second * b.first);
  }
  static Value inverse(Value a) {
    return multiply({a.first, -a.second}, {a.first * a.first + a.second * a.second, 0});
  }
};

TEST(Reference, WorksOverAFieldOfTheUsersOwn) {
  const Field same = Field::parse("9", "x^2+1");
  const auto rows_of = [](const Matrix& matrix) {
    reference::Rows<GaussianField> rows(matrix.rows());
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
      for (std::size_t j = 0; j < matrix.columns(); ++j)
        rows[i].emplace_back(matrix.at(i, j) % 3, matrix.at(i, j) / 3);
    }
    return rows;
  };
  for (const std::size_t hull : {0U, 1U, 2U}) {
    const Matrix a = random_generator_matrix({same, 8, 4, hull}, 1);
    const Matrix b = scramble(Code(a), 2);
    const auto found = reference::decide_equivalence(GaussianField{}, 8, rows_of(a), rows_of(b));
    EXPECT_TRUE(verify_map({a}, {b}, found.map.value()));
    const Matrix other = random_generator_matrix({same, 8, 4, hull}, 3);
    EXPECT_EQ(reference::decide_equivalence(GaussianField{}, 8, rows_of(a), rows_of(other)).verdict,
              Verdict::inequivalent);
  }
}

}  // namespace
}  // namespace codequiv
