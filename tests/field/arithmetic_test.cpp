#include <fstream>
#include <sstream>

#include "field/arithmetic/logarithm_field.hpp"
#include "field/arithmetic/modulus.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/scratch.hpp"

namespace codequiv::detail {
namespace {

using testing_support::fails_with;

TEST(Integers, PrimalityAgreesWithTrialDivision) {
  for (std::uint64_t n = 0; n < 5000; ++n)
    EXPECT_EQ(is_prime(n), n > 1 && prime_divisors(n)[0] == n) << n;
}

TEST(Integers, StrongPseudoprimesAreComposite) {
  for (const std::uint64_t n : {2047ULL, 3215031751ULL, 341550071728321ULL, 3825123056546413051ULL})
    EXPECT_FALSE(is_prime(n)) << n;
  EXPECT_TRUE(is_prime((1ULL << 61) - 1));
  EXPECT_TRUE(is_prime((1ULL << 63) - 25));
}

TEST(Integers, PrimePowersAreFoundUpToTheLimit) {
  for (const std::uint64_t p : {2ULL, 3ULL, 7ULL, 251ULL, 2097143ULL, 3037000493ULL}) {
    for (unsigned m = 1; checked_power(p, m); ++m) {
      const auto found = as_prime_power(checked_power(p, m).value());
      ASSERT_TRUE(found) << p << '^' << m;
      EXPECT_EQ(std::pair(found->prime, found->exponent), std::pair(p, m));
    }
  }
  for (const std::uint64_t n : {0ULL, 1ULL, 6ULL, 36ULL, 3037000493ULL * 3037000453ULL})
    EXPECT_FALSE(as_prime_power(n)) << n;
}

void expect_axioms(const Field& f, Element a, Element b, Element c) {
  EXPECT_EQ(f.add(f.add(a, b), c), f.add(a, f.add(c, b)));
  EXPECT_EQ(f.multiply(f.multiply(a, b), c), f.multiply(a, f.multiply(c, b)));
  EXPECT_EQ(f.multiply(a, f.add(b, c)), f.add(f.multiply(a, b), f.multiply(a, c)));
  EXPECT_EQ(f.add(f.subtract(a, b), b), a);
  EXPECT_EQ(f.add(a, f.negate(a)), 0U);
  EXPECT_EQ(a == 0 ? 1 : f.multiply(a, f.inverse(a)), 1U);
  EXPECT_EQ(f.frobenius(f.add(a, b)), f.add(f.frobenius(a), f.frobenius(b)));
  EXPECT_EQ(f.frobenius(a), f.power(a, f.characteristic()));
  EXPECT_EQ(f.frobenius(f.frobenius(a, f.degree() - 1)), a);
}

TEST(Field, AxiomsHoldOnAllOfSmallFields) {
  for (const Element q : {2U, 3U, 4U, 5U, 8U, 9U, 16U, 25U}) {
    const Field field(q);
    for (Element i = 0; i < q * q * q; ++i) expect_axioms(field, i % q, i / q % q, i / q / q);
  }
}

TEST(Field, AxiomsHoldOnSamplesOfLargeFields) {
  naive::Random random(1);
  auto fields = naive::sample_fields();
  for (const char* name : {"3^39", "2097143^3", "55103^4", "2^33", "127^9"})
    fields.push_back(Field::parse(name));
  for (const Field& field : fields) {
    SCOPED_TRACE(field.name());
    const Element q = field.order();
    expect_axioms(field, q - 1, q - 1, q - 1);
    for (int i = 0; i < 20; ++i) expect_axioms(field, random() % q, random() % q, random() % q);
  }
}

TEST(Field, DigitsAreCoefficients) {
  EXPECT_EQ(Field(9).multiply(3, 3), 4U);  // x^2 = x + 1 modulo x^2 + 2x + 2
  EXPECT_EQ(Field(9).add(5, 7), 0U);
  EXPECT_EQ(Field::parse("256", "x^8+x^4+x^3+x+1").multiply(0x57, 0x83), 0xc1U);  // FIPS 197
}

TEST(Field, LogarithmTablesAgreeWithPolynomials) {
  // x is not primitive modulo the first two.
  for (const ResidueRing& ring : {ResidueRing(3, {1, 0, 1}), ResidueRing(2, {1, 1, 1, 1, 1}),
                                  ResidueRing(5, default_modulus(5, 3))}) {
    const LogarithmField tables(ring);
    for (Element i = 0; i < ring.order() * ring.order(); ++i) {
      const Element a = i / ring.order();
      const Element b = i % ring.order();
      ASSERT_EQ(tables.add(a, b), ring.add(a, b));
      ASSERT_EQ(tables.subtract(a, b), ring.subtract(a, b));
      ASSERT_EQ(tables.multiply(a, b), ring.multiply(a, b));
    }
  }
}

TEST(Modulus, DefaultsAreConwaysUpToTheLimit) {
  std::ifstream table(testing_support::reference("conway.txt"));
  int count = 0;
  for (std::string line; std::getline(table, line); ++count) {
    std::istringstream numbers(line);
    std::uint64_t p = 0;
    unsigned m = 0;
    numbers >> p >> m;
    EXPECT_EQ(default_modulus(p, m), Polynomial(std::istream_iterator<std::uint64_t>(numbers), {}))
        << p << '^' << m;
  }
  EXPECT_EQ(count, 242);
}

TEST(Modulus, DefaultsBeyondTheLimitAreTheDocumentedOnes) {
  EXPECT_EQ(Field::parse("2^21").modulus_text(), "x^21+x^2+1");
  EXPECT_EQ(Field::parse("2^32").modulus_text(), "x^32+x^7+x^3+x^2+1");
  EXPECT_EQ(Field::parse("2147483647^2").modulus_text(), "x^2+1");
}

TEST(Modulus, IrreduciblesMeetGaussCount) {
  struct Case {
    std::uint64_t p;
    unsigned m;
    int count;
  };
  for (const auto [p, m, expected] :
       {Case{2, 6, 9}, Case{2, 12, 335}, Case{3, 4, 18}, Case{3, 6, 116}, Case{7, 3, 112}}) {
    int count = 0;
    for (std::uint64_t value = 0; value < checked_power(p, m); ++value) {
      Polynomial f;
      for (std::uint64_t rest = value; f.size() < m; rest /= p) f.push_back(rest % p);
      f.push_back(1);
      count += is_irreducible(p, f) ? 1 : 0;
    }
    EXPECT_EQ(count, expected) << p << '^' << m;
  }
}

TEST(FieldText, SpellingsOfOneField) {
  for (const char* name : {"9", "3^2", "GF(9)", "GF(3^2)", " 3 ** 2 "})
    EXPECT_EQ(Field::parse(name), Field(9)) << name;
  for (const char* modulus : {"x^2+2x+2", "x^2 + 2*x + 2", "2+2a+a^2", "x^2-x-1"})
    EXPECT_EQ(Field::parse("9", modulus), Field(9)) << modulus;
  EXPECT_NE(Field::parse("9", "x^2+1"), Field(9));
  for (const Field& field : naive::sample_fields())
    EXPECT_EQ(Field::parse(field.name(), field.modulus_text()), field);
}

TEST(FieldText, FaultsAreNamed) {
  const std::vector<std::array<std::string, 3>> cases{
      {"6", "", "not a prime power"},     {"1", "", "not a prime power"},
      {"2^63", "", "not below 2^63"},     {"99999999999999999999999", "", "not below 2^63"},
      {"nine", "", "names no field"},     {"GF(9", "", "names no field"},
      {"9", "x^2+2", "reducible"},        {"9", "2x^2+1", "monic"},
      {"9", "x^3+2x+1", "degree 2"},      {"9", "x+1", "degree 2"},
      {"9", "x^2+5", "outside GF(3)"},    {"9", "x^2+y", "not a polynomial"},
      {"9", "x^2 1", "not a polynomial"}, {"16", "x^4+x^2+1", "reducible"}};
  for (const auto& fault : cases) {
    EXPECT_TRUE(
        fails_with<std::invalid_argument>([&] { Field::parse(fault[0], fault[1]); }, fault[2]));
  }
  EXPECT_THROW(Field(5).inverse(0), std::invalid_argument);
}

}  // namespace
}  // namespace codequiv::detail
