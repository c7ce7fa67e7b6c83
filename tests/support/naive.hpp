// Schoolbook linear algebra through Matrix::at() and Field alone: the oracle for the fast code.
#pragma once

#include <ostream>
#include <random>
#include <vector>

#include <codequiv/matrix.hpp>

namespace codequiv {
void PrintTo(const Matrix& matrix, std::ostream* out);  // NOLINT(readability-identifier-naming)
}

namespace naive {

using codequiv::Element;
using codequiv::Field;
using codequiv::Matrix;
using Indices = std::vector<std::size_t>;
using Random = std::mt19937_64;

/// One field for each width of entry and kind of arithmetic, with the largest prime of each width.
std::vector<Field> sample_fields();

Matrix random_matrix(const Field& field, std::size_t rows, std::size_t columns, Random& random);
/// About one entry in `spacing` is drawn, and the rest are zero.
Matrix sparse_matrix(const Field& field, std::size_t rows, std::size_t columns, std::size_t spacing,
                     Random& random);
Matrix constant_matrix(const Field& field, std::size_t rows, std::size_t columns, Element value);
Matrix identity(const Field& field, std::size_t order);
Indices random_permutation(std::size_t size, Random& random);

Matrix sum(const Matrix& a, const Matrix& b);
Matrix product(const Matrix& a, const Matrix& b);
Matrix transpose(const Matrix& a);
Matrix columns_of(const Matrix& a, const Indices& columns);

struct Echelon {
  Matrix basis;  ///< Reduced, without zero rows.
  Indices pivots;
};
Echelon echelon(Matrix a);
std::size_t rank(const Matrix& a);
/// The matrix must be invertible.
Matrix inverse(const Matrix& a);

/// Tries every order of the columns.
bool equivalent(const Matrix& a, const Matrix& b);

/// The reduced basis of every subspace of F^n of dimension k.
std::vector<Matrix> all_subspaces(const Field& field, std::size_t n, std::size_t k);

}  // namespace naive
