// Linear codes and the constructions on them. Coordinates count from 0.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include <codequiv/matrix.hpp>
#include <codequiv/options.hpp>

namespace codequiv {

namespace detail {
struct SystematicForm;
}

/// A matrix that describes a code, as a file or a user gave it. Its rows may be dependent.
struct Presentation {
  Matrix matrix;
  bool parity_check = false;  ///< The rows span the dual, not the code.
};

/// A subspace of F^n. Immutable, cheap to copy and safe to share between threads.
class Code {
 public:
  /// The binary code of length 0.
  Code();

  /// The span of the rows, which may be dependent. This costs an elimination: move a large matrix
  /// in.
  explicit Code(Matrix generator, const Options& options = {});
  explicit Code(Presentation presentation, const Options& options = {});

  const Field& field() const;
  std::size_t length() const;
  std::size_t dimension() const;

  /// A basis of the code, in systematic form on some information set.
  Matrix generator_matrix(const Options& options = {}) const;
  /// The same for the dual.
  Matrix parity_check_matrix(const Options& options = {}) const;

  /// The same subspace, over the same field.
  friend bool operator==(const Code& a, const Code& b);

 private:
  friend struct detail::SystematicForm;
  explicit Code(std::shared_ptr<const detail::SystematicForm> form);

  std::shared_ptr<const detail::SystematicForm> form_;
};

/// For the Euclidean product, as are the hull and the projector.
Code dual(const Code& code, const Options& options = {});

/// The intersection of the code with its dual.
Code hull(const Code& code, const Options& options = {});
std::size_t hull_dimension(const Code& code, const Options& options = {});

/// Over GF(p^m), for each e below m, that under the product sum x_i y_i^(p^e). The first is the
/// hull's.
std::vector<std::size_t> hull_dimensions(const Code& code, const Options& options = {});

/// The code with these coordinates deleted. They must be distinct and below the length.
Code puncture(const Code& code, const std::vector<std::size_t>& coordinates,
              const Options& options = {});
/// The words that are zero on these coordinates, which are then deleted.
Code shorten(const Code& code, const std::vector<std::size_t>& coordinates,
             const Options& options = {});

/// Coordinate j of the result is coordinate permutation[j] of the code.
Code permute(const Code& code, const std::vector<std::size_t>& permutation);

/// G^T (G G^T)^-1 G, which projects onto the code along its dual. None if the hull is not trivial.
std::optional<Matrix> projector(const Code& code, const Options& options = {});

}  // namespace codequiv
