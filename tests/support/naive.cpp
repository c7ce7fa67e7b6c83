#include "tests/support/naive.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

void codequiv::PrintTo(const Matrix& matrix, std::ostream* out) {
  *out << matrix.rows() << " x " << matrix.columns() << " over " << matrix.field().name();
  for (std::size_t i = 0; i < std::min<std::size_t>(matrix.rows(), 8); ++i) {
    *out << '\n';
    for (std::size_t j = 0; j < std::min<std::size_t>(matrix.columns(), 24); ++j)
      *out << ' ' << matrix.at(i, j);
  }
}

namespace naive {
namespace {

Matrix tabulate(const Field& field, std::size_t rows, std::size_t columns,
                const std::function<Element(std::size_t, std::size_t)>& entry) {
  Matrix m(field, rows, columns);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j) m.set(i, j, entry(i, j));
  }
  return m;
}

Indices first_indices(std::size_t count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

void add_multiple(Matrix& a, std::size_t target, Element factor, std::size_t source) {
  const Field& field = a.field();
  for (std::size_t j = 0; factor != 0 && j < a.columns(); ++j) {
    a.set(target, j, field.add(a.at(target, j), field.multiply(factor, a.at(source, j))));
  }
}

/// Steps through the values of the entries that a reduced basis with these pivots leaves free.
bool next_filling(Matrix& basis, const Indices& pivots) {
  for (std::size_t i = 0; i < basis.rows(); ++i) {
    for (std::size_t j = pivots[i] + 1; j < basis.columns(); ++j) {
      if (std::ranges::count(pivots, j) != 0) continue;
      basis.set(i, j, (basis.at(i, j) + 1) % basis.field().order());
      if (basis.at(i, j) != 0) return true;
    }
  }
  return false;
}

/// Matrix::at() checks and unpacks, which is too slow for a cubic loop under the sanitizers.
std::vector<std::vector<Element>> rows_of(const Matrix& a) {
  std::vector rows(a.rows(), std::vector<Element>(a.columns()));
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) rows[i][j] = a.at(i, j);
  }
  return rows;
}

}  // namespace

std::vector<Field> sample_fields() {
  std::vector<Field> fields;
  for (const char* name : {"2", "3", "4", "9", "251", "256", "65521", "3^7", "4294967291", "2^20",
                           "3^11", "9223372036854775783", "2^62", "3037000493^2"}) {
    fields.push_back(Field::parse(name));
  }
  return fields;
}

Matrix random_matrix(const Field& field, std::size_t rows, std::size_t columns, Random& random) {
  return sparse_matrix(field, rows, columns, 1, random);
}

Matrix sparse_matrix(const Field& field, std::size_t rows, std::size_t columns, std::size_t spacing,
                     Random& random) {
  return tabulate(field, rows, columns, [&](auto, auto) {
    return random() % spacing == 0 ? random() % field.order() : 0;
  });
}

Matrix constant_matrix(const Field& field, std::size_t rows, std::size_t columns, Element value) {
  return tabulate(field, rows, columns, [&](auto, auto) { return value; });
}

Matrix identity(const Field& field, std::size_t order) {
  return tabulate(field, order, order, [](auto i, auto j) -> Element { return i == j ? 1 : 0; });
}

Indices random_permutation(std::size_t size, Random& random) {
  Indices permutation = first_indices(size);
  std::ranges::shuffle(permutation, random);
  return permutation;
}

Matrix sum(const Matrix& a, const Matrix& b) {
  return tabulate(a.field(), a.rows(), a.columns(),
                  [&](auto i, auto j) { return a.field().add(a.at(i, j), b.at(i, j)); });
}

Matrix product(const Matrix& a, const Matrix& b) {
  const Field& field = a.field();
  const auto rows = rows_of(a);
  const auto columns = rows_of(transpose(b));
  return tabulate(field, rows.size(), columns.size(), [&](auto i, auto j) {
    Element entry = 0;
    const Element* x = rows[i].data();
    const Element* y = columns[j].data();
    for (std::size_t k = 0, inner = a.columns(); k < inner; ++k) {
      if (x[k] != 0 && y[k] != 0) entry = field.add(entry, field.multiply(x[k], y[k]));
    }
    return entry;
  });
}

Matrix transpose(const Matrix& a) {
  return tabulate(a.field(), a.columns(), a.rows(), [&](auto i, auto j) { return a.at(j, i); });
}

Matrix columns_of(const Matrix& a, const Indices& columns) {
  return tabulate(a.field(), a.rows(), columns.size(),
                  [&](auto i, auto j) { return a.at(i, columns[j]); });
}

Echelon echelon(Matrix a) {
  const Field& field = a.field();
  Indices pivots;
  for (std::size_t j = 0; j < a.columns(); ++j) {
    const std::size_t top = pivots.size();
    std::size_t row = top;
    while (row < a.rows() && a.at(row, j) == 0) ++row;
    if (row == a.rows()) continue;
    if (row != top) add_multiple(a, top, 1, row);
    add_multiple(a, top, field.subtract(field.inverse(a.at(top, j)), 1), top);
    for (std::size_t i = 0; i < a.rows(); ++i) {
      if (i != top) add_multiple(a, i, field.negate(a.at(i, j)), top);
    }
    pivots.push_back(j);
  }
  return {tabulate(field, pivots.size(), a.columns(), [&](auto i, auto j) { return a.at(i, j); }),
          pivots};
}

std::size_t rank(const Matrix& a) { return echelon(a).pivots.size(); }

Matrix inverse(const Matrix& a) {
  const std::size_t n = a.rows();
  const Matrix unit = identity(a.field(), n);
  const Matrix both = echelon(tabulate(a.field(), n, 2 * n, [&](auto i, auto j) {
                        return j < n ? a.at(i, j) : unit.at(i, j - n);
                      })).basis;
  return tabulate(a.field(), n, n, [&](auto i, auto j) { return both.at(i, n + j); });
}

bool equivalent(const Matrix& a, const Matrix& b) {
  const Matrix wanted = echelon(b).basis;
  Indices order = first_indices(a.columns());
  do {
    if (echelon(columns_of(a, order)).basis == wanted) return true;
  } while (std::ranges::next_permutation(order).found);
  return false;
}

std::vector<Matrix> all_subspaces(const Field& field, std::size_t n, std::size_t k) {
  std::vector<Matrix> bases;
  for (std::size_t subset = 0; subset < std::size_t{1} << n; ++subset) {
    Indices pivots = first_indices(n);
    std::erase_if(pivots, [&](std::size_t j) { return (subset >> j & 1) == 0; });
    if (pivots.size() != k) continue;
    Matrix basis =
        tabulate(field, k, n, [&](auto i, auto j) -> Element { return pivots[i] == j ? 1 : 0; });
    do {
      bases.push_back(basis);
    } while (next_filling(basis, pivots));
  }
  return bases;
}

}  // namespace naive
