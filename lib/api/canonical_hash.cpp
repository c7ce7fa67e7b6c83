#include "lib/api/canonical_hash.hpp"

#include "field/dense/view.hpp"
#include "gi/graph/sha256.hpp"

namespace codequiv::detail {

std::string digest_of(const std::vector<Matrix>& matrices, std::string_view group,
                      Monitor& monitor) {
  gi::Sha256 hash;
  for (const char letter : group) hash.add_byte(static_cast<std::uint8_t>(letter));
  hash.add_number(matrices[0].field().order());
  for (const auto coefficient : matrices[0].field().modulus()) hash.add_number(coefficient);
  hash.add_number(matrices[0].columns());
  for (const Matrix& matrix : matrices) {
    hash.add_number(matrix.rows());
    const ConstView rows = view(matrix);
    for (std::size_t i = 0; i < rows.rows; ++i) {
      if (i % 64 == 63) monitor.advance();
      const auto* bytes = reinterpret_cast<const std::uint8_t*>(rows.row(i));
      for (std::size_t b = 0; b < divide_up(rows.columns * rows.width, 8); ++b)
        hash.add_byte(bytes[b]);
    }
  }
  return hash.hex_digest();
}

}  // namespace codequiv::detail
