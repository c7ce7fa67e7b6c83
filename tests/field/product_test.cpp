#include "field/dense/product.hpp"

#include <gtest/gtest.h>

#include "field/dense/transpose.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/settings.hpp"

namespace codequiv::detail {
namespace {

using testing_support::settings_for;
using Shape = std::array<std::size_t, 3>;

void expect_product(const Matrix& c, const Matrix& a, const Matrix& b, const Matrix& expected) {
  for (const auto& [name, context] : settings_for(a.field())) {
    Matrix result = c;
    multiply_add(context, view(result), view(a), view(b));
    EXPECT_EQ(result, expected) << name << ", depth " << a.columns();
  }
}

/// The plain twin of the GF(2) kernels: a row of b for each one in a.
Matrix plain_binary_product(Matrix c, const Matrix& a, const Matrix& b) {
  const View sums = view(c);
  const ConstView rows = view(b);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t k = 0; k < a.columns(); ++k) {
      for (std::size_t w = a.at(i, k) == 0 ? 0 : sums.words(); w-- > 0;)
        sums.row(i)[w] ^= rows.row(k)[w];
    }
  }
  return c;
}

TEST(Product, MatchesTheOracleOverEveryField) {
  naive::Random random(1);
  for (const Field& field : naive::sample_fields()) {
    for (const auto& [m, k, n] : {Shape{0, 3, 2},
                                  {3, 0, 2},
                                  {3, 2, 0},
                                  {1, 1, 1},
                                  {16, 16, 16},
                                  {17, 35, 33},
                                  {2, 9, 257}}) {
      const Matrix a = naive::random_matrix(field, m, k, random);
      const Matrix b = naive::random_matrix(field, k, n, random);
      const Matrix c = naive::random_matrix(field, m, n, random);
      expect_product(c, a, b, naive::sum(c, naive::product(a, b)));
    }
  }
}

// The edges are those of a group, tile, slab and panel of the GFNI kernel, and of a step, a strip
// and the change of table size of the Four Russians.
TEST(Product, BinaryKernelsMatchTheirPlainTwinAroundEveryEdge) {
  naive::Random random(2);
  std::vector<Shape> shapes{{257, 259, 261}, {330, 520, 270}, {50, 2100, 2100}};
  for (const std::size_t edge : {8U, 16U, 32U, 48U, 64U, 100U, 192U, 256U, 512U, 2048U}) {
    for (const std::size_t side : {edge - 1, edge, edge + 1}) {
      shapes.insert(shapes.end(), {{side, 37, 70}, {11, side, 70}, {11, 37, side}});
    }
  }
  for (const auto& [m, k, n] : shapes) {
    const Matrix a = naive::random_matrix(Field(), m, k, random);
    const Matrix b = naive::random_matrix(Field(), k, n, random);
    const Matrix c = naive::random_matrix(Field(), m, n, random);
    expect_product(c, a, b, plain_binary_product(c, a, b));
  }
}

TEST(Product, WritesOnlyItsBlock) {
  naive::Random random(3);
  const Matrix a = naive::random_matrix(Field(), 21, 90, random);
  const Matrix b = naive::random_matrix(Field(), 90, 192, random);
  const Matrix small = naive::product(a, b);
  Matrix expected(Field(), 80, 700);
  copy(view(expected).block(5, 64, 21, 192), view(small));
  for (const auto& [name, context] : settings_for(Field())) {
    Matrix c(Field(), 80, 700);
    multiply_add(context, view(c).block(5, 64, 21, 192), view(a), view(b));
    EXPECT_EQ(c, expected) << name;
  }
}

TEST(Product, GramMatricesMatchTheOracle) {
  naive::Random random(4);
  for (const Field& field : naive::sample_fields()) {
    const Indices orders = field.order() == 2 ? Indices{1, 64, 65, 257, 600} : Indices{0, 1, 9, 35};
    for (const std::size_t n : orders) {
      const Matrix a = naive::random_matrix(field, n, 13, random);
      const Matrix expected = naive::product(a, naive::transpose(a));
      for (const auto& [name, context] : settings_for(field))
        EXPECT_EQ(gram_matrix(context, view(a)), expected) << name;
    }
  }
}

TEST(Product, StopsWhenAsked) {
  std::stop_source stop;
  Monitor monitor({.stop = stop.get_token()}, {});
  Context context(Field(3), Backend::automatic, 2, monitor);
  context.tuning.parallel_work = 1;
  const Matrix a(Field(3), 40, 40);
  EXPECT_EQ(product(context, view(a), view(a)), a);
  stop.request_stop();
  EXPECT_THROW(product(context, view(a), view(a)), Stopped);
}

}  // namespace
}  // namespace codequiv::detail
