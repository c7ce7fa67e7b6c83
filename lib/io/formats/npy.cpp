// NumPy's .npy, versions 1 to 3: a magic string, a Python dictionary, and the bare array.
#include <cmath>
#include <cstring>

#include "lib/io/formats/formats.hpp"
#include "lib/io/rows/notation.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::string_view npy_magic = "\x93NUMPY";
constexpr std::size_t longest_header = 1 << 16;

struct ArrayHeader {
  char kind = 0;  ///< 'b', 'i', 'u' or 'f'.
  std::size_t bytes = 0;
  bool big_endian = false;
  bool fortran_order = false;
  std::size_t count = 1;  ///< Of matrices.
  std::size_t rows = 1;
  std::size_t columns = 0;
};

std::string read_bytes(Source& source, std::size_t count) {
  std::string bytes(count, '\0');
  if (source.read(bytes) != count)
    source.fail("the file is cut off inside the header of a .npy array");
  return bytes;
}

std::uint64_t number_in(std::string_view bytes, bool big_endian) {
  std::uint64_t number = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i)
    number = number << 8 | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  return number;
}

Scanner value_of(const Source& source, std::string_view dictionary, const std::string& key) {
  const std::size_t at = dictionary.find(key);
  Scanner scanner(at == std::string_view::npos ? "" : dictionary.substr(at + key.size()));
  if (!(scanner.take("'") || scanner.take("\"")) || !scanner.take(":"))
    source.fail("the header of the .npy array has no '" + key + "'");
  return scanner;
}

void read_type(const Source& source, Scanner type, ArrayHeader& header) {
  const std::string_view written = trim(type.rest().substr(0, type.rest().find(',')));
  const bool quoted = type.take("'") || type.take("\"");
  header.big_endian = type.take(">");
  const bool ordered = header.big_endian || type.take("<") || type.take("|");
  header.kind = type.take_letter().value_or('?');
  header.bytes = type.take_number().value_or(0);
  if (!quoted || !ordered || !has("biuf", {&header.kind, 1}) ||
      !std::has_single_bit(header.bytes) || header.bytes > (header.kind == 'b' ? 1 : 8) ||
      (header.kind == 'f' && header.bytes == 1))
    source.fail("the array's type is " + quote(written) +
                ": save it as integers, as with astype(int)");
}

void read_shape(const Source& source, Scanner shape, ArrayHeader& header) {
  std::vector<std::size_t> sides;
  const bool opened = shape.take("(");
  for (; const auto side = shape.take_number(); shape.take(",")) {
    sides.push_back(*side);
    shape.take("L");  // as Python 2 wrote it
  }
  if (!opened || !shape.take(")") || sides.empty() || sides.size() > 3)
    source.fail("the array must be a row, a matrix or a stack of matrices, with 1 to 3 axes");
  if (sides.size() == 3 && header.fortran_order)
    source.fail("a stack of matrices must be in C order: save numpy.ascontiguousarray of it");
  sides.insert(sides.begin(), 3 - sides.size(), 1);
  std::tie(header.count, header.rows, header.columns) = std::tuple(sides[0], sides[1], sides[2]);
  if (header.count == 0 || header.columns == 0 || (header.rows == 0 && header.count > 1))
    source.fail("the array is empty");
}

ArrayHeader read_array_header(Source& source) {
  const std::string start = read_bytes(source, npy_magic.size() + 2);
  if (!start.starts_with(npy_magic))
    source.fail("a .npy array should start here, and its magic string is wrong");
  const char version = start[npy_magic.size()];
  if (version < 1 || version > 3)
    source.fail("this is version " + std::to_string(version) +
                " of the .npy format, and 1 to 3 are known");
  const std::uint64_t length = number_in(read_bytes(source, version == 1 ? 2 : 4), false);
  if (length > longest_header)
    source.fail("the header of the .npy array claims " + std::to_string(length) + " bytes");
  const std::string dictionary = read_bytes(source, length);
  ArrayHeader header;
  read_type(source, value_of(source, dictionary, "descr"), header);
  Scanner order = value_of(source, dictionary, "fortran_order");
  header.fortran_order = order.take("True");
  if (!header.fortran_order && !order.take("False"))
    source.fail("'fortran_order' is neither True nor False");
  read_shape(source, value_of(source, dictionary, "shape"), header);
  return header;
}

double real_of(std::uint64_t bits, std::size_t bytes) {
  if (bytes == 8) return std::bit_cast<double>(bits);
  if (bytes == 4) return std::bit_cast<float>(static_cast<std::uint32_t>(bits));
  const auto exponent = static_cast<int>(bits >> 10 & 31);
  const auto fraction = static_cast<double>((bits & 1023) + (exponent > 0 ? 1024 : 0));
  return exponent == 31
             ? NAN
             : std::ldexp(bits >> 15 != 0 ? -fraction : fraction, std::max(exponent, 1) - 25);
}

Element entry_of(std::uint64_t bits, const ArrayHeader& header, const Notation& notation) {
  if (header.kind == 'f') {
    const double real = real_of(bits, header.bytes);
    // From 2^53 on a double may be another number, rounded.
    if (real != std::floor(real) || std::abs(real) >= 0x1p53)
      throw std::invalid_argument("is not an exact whole number");
    return notation.integer(real < 0, static_cast<std::uint64_t>(std::abs(real)));
  }
  const bool negative = header.kind == 'i' && bits >> (8 * header.bytes - 1) != 0;
  return notation.integer(negative, negative ? -bits & low_bits(8 * header.bytes) : bits);
}

Matrix read_matrix(Source& source, const ArrayHeader& header, const Notation& notation) {
  source.admit(notation.field(), header.rows, header.columns);
  if (source.remaining().value_or(UINT64_MAX) < header.rows * header.columns * header.bytes) {
    source.fail("the file is cut off: it is too short for its " + std::to_string(header.rows) +
                " rows of " + std::to_string(header.columns) + " entries");
  }
  Matrix matrix(notation.field(), header.rows, header.columns);
  const View rows = view(matrix);
  const auto [runs, length] = header.fortran_order ? std::pair(rows.columns, rows.rows)
                                                   : std::pair(rows.rows, rows.columns);
  std::string run(runs == 0 ? 0 : length * header.bytes, '\0');
  for (std::size_t a = 0; a < runs && length > 0; ++a) {
    if (source.read(run) != run.size()) source.fail("the file is cut off inside the array");
    for (std::size_t b = 0; b < length; ++b) {
      const auto [i, j] = header.fortran_order ? std::pair(b, a) : std::pair(a, b);
      const std::uint64_t bits = number_in(
          std::string_view(run).substr(b * header.bytes, header.bytes), header.big_endian);
      try {
        if (bits != 0) rows.set(i, j, entry_of(bits, header, notation));
      } catch (const std::invalid_argument& fault) {
        source.fail("the entry in row " + std::to_string(i + 1) + ", column " +
                    std::to_string(j + 1) + " " + fault.what());
      }
    }
  }
  return matrix;
}

}  // namespace

// numpy.save may be called on one open file again and again.
NextCode npy_reader(Source& source, Fields& fields) {
  return [&source, notation = Notation(fields.resolve_finite({})),
          header = ArrayHeader{.count = 0}]() mutable -> std::optional<CodeRecord> {
    if (header.count == 0 && header.columns != 0 && source.peek().empty()) return std::nullopt;
    if (header.count == 0) header = read_array_header(source);
    --header.count;
    return CodeRecord{Presentation{read_matrix(source, header, notation)}};
  };
}

void write_npy(Sink& sink, const Matrix& generator) {
  const ConstView rows = view(generator);
  const std::size_t bytes = divide_up(rows.width, 8);
  std::string header = std::string("{'descr': '") + (bytes == 1 ? "|u" : "<u") +
                       std::to_string(bytes) + "', 'fortran_order': False, 'shape': (" +
                       std::to_string(rows.rows) + ", " + std::to_string(rows.columns) + "), }";
  const std::size_t start = npy_magic.size() + 4;
  header.resize(round_up(start + header.size() + 1, 64) - start - 1, ' ');
  header += '\n';
  sink.write(std::string(npy_magic) + std::string{1, 0, static_cast<char>(header.size()), 0} +
             header);
  std::string row(rows.columns * bytes, '\0');
  for (std::size_t i = 0; i < rows.rows; ++i, sink.monitor().advance(1)) {
    if (rows.width > 1) std::memcpy(row.data(), rows.row(i), row.size());
    for (std::size_t j = 0; j < rows.columns && rows.width == 1; ++j)
      row[j] = static_cast<char>(rows.at(i, j));
    sink.write(row);
  }
}

}  // namespace codequiv::detail
