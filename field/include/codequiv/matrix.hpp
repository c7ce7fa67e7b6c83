// Dense matrices over a finite field.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>

#include <codequiv/field.hpp>

namespace codequiv {

namespace detail {
struct MatrixAccess;
}

/// A matrix that owns its entries: a bit each over GF(2), else the narrowest of 8, 16, 32 and 64.
class Matrix {
 public:
  /// No rows and no columns, over GF(2).
  Matrix() = default;

  /// The zero matrix. Throws std::bad_alloc if it does not fit in memory.
  Matrix(Field field, std::size_t rows, std::size_t columns);

  /// Throws std::invalid_argument for ragged rows or an entry outside the field.
  Matrix(Field field, std::initializer_list<std::initializer_list<Element>> rows);

  Matrix(const Matrix& other);
  Matrix(Matrix&& other) noexcept;
  Matrix& operator=(const Matrix& other);
  Matrix& operator=(Matrix&& other) noexcept;
  ~Matrix();

  const Field& field() const { return field_; }
  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }

  /// Throws std::out_of_range outside the matrix.
  Element at(std::size_t row, std::size_t column) const;
  /// As at(), and throws std::invalid_argument for a value outside the field.
  void set(std::size_t row, std::size_t column, Element value);

  friend bool operator==(const Matrix& a, const Matrix& b);

 private:
  friend struct detail::MatrixAccess;
  struct Release {
    void operator()(void* block) const;
  };

  Field field_;
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::size_t stride_ = 0;  // in words
  std::unique_ptr<void, Release> block_;
  std::uint64_t* words_ = nullptr;  // the first cache-line boundary in block_
};

}  // namespace codequiv
