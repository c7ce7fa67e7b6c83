#include <algorithm>
#include <array>

#include "field/dense/view.hpp"
#include "lib/io/graphs/graph_formats.hpp"
#include "lib/io/packed/crc32.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t least_side = 512;  // pixels; a small matrix is magnified up to this
constexpr std::size_t most_side = 4096;  // and a large one is averaged down to this

std::string big_endian(std::uint64_t value) {
  return {static_cast<char>(value >> 24), static_cast<char>(value >> 16),
          static_cast<char>(value >> 8), static_cast<char>(value)};
}

void write_chunk(Sink& sink, const std::string& type, const std::string& data) {
  sink.write(big_endian(data.size()) + type + data + big_endian(crc32(type + data)));
}

/// White for zero, and from light grey to black for the greatest element.
char shade(ConstView m, Element order, std::size_t top, std::size_t left, std::size_t block) {
  const std::size_t bottom = std::min(m.rows, top + block);
  const std::size_t right = std::min(m.columns, left + block);
  double ink = 0;
  for (std::size_t i = top; i < bottom; ++i) {
    for (std::size_t j = left; j < right; ++j) {
      if (m.at(i, j) != 0)
        ink += 0.25 + 0.75 * static_cast<double>(m.at(i, j)) / static_cast<double>(order - 1);
    }
  }
  return static_cast<char>(
      255 - static_cast<int>(255 * ink / static_cast<double>((bottom - top) * (right - left))));
}

}  // namespace

// Eight-bit grey, with each row an uncompressed block of the zlib stream.
void write_png(Sink& sink, const Matrix& matrix) {
  constexpr std::uint32_t adler_modulus = 65521;
  const std::size_t zoom = std::max<std::size_t>(1, least_side / matrix.rows());
  const std::size_t block = divide_up(matrix.rows(), most_side);
  const std::size_t side = divide_up(matrix.rows(), block) * zoom;
  std::string stream = "\x78\x01";
  std::array<std::uint32_t, 2> adler{1, 0};
  for (std::size_t y = 0; y < side; ++y, sink.monitor().advance()) {
    std::string row(1, '\0');  // no filter
    for (std::size_t x = 0; x < side; ++x)
      row += shade(view(matrix), matrix.field().order(), y / zoom * block, x / zoom * block, block);
    stream += static_cast<char>(y + 1 == side);
    for (const std::size_t length : {row.size(), ~row.size()})
      stream += {static_cast<char>(length), static_cast<char>(length >> 8)};
    stream += row;
    for (const char byte : row) {
      adler[0] = (adler[0] + static_cast<unsigned char>(byte)) % adler_modulus;
      adler[1] = (adler[1] + adler[0]) % adler_modulus;
    }
  }
  sink.write("\x89PNG\r\n\x1a\n");
  write_chunk(sink, "IHDR", big_endian(side) + big_endian(side) + std::string{8, 0, 0, 0, 0});
  write_chunk(sink, "IDAT", stream + big_endian(adler[1] << 16 | adler[0]));
  write_chunk(sink, "IEND", "");
}

}  // namespace codequiv::detail
