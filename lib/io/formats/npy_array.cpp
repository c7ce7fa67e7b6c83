#include "lib/io/formats/npy_array.hpp"

#include <cmath>

#include "field/arithmetic/scanner.hpp"
#include "field/dense/view.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t longest_header = 1 << 16;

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

/// False, unless it is numeric or text.
bool take_type(Scanner& type, ArrayHeader& header) {
  header.big_endian = type.take(">");
  const bool ordered = header.big_endian || type.take("<") || type.take("|");
  header.kind = type.take_letter().value_or('?');
  header.bytes = type.take_number().value_or(0);
  if (!ordered || header.is_text()) return ordered;
  return has("biuf", {&header.kind, 1}) && std::has_single_bit(header.bytes) &&
         header.bytes <= (header.kind == 'b' ? 1 : 8) && (header.kind != 'f' || header.bytes > 1);
}

void read_type(const Source& source, Scanner type, ArrayHeader& header) {
  const std::string_view written = trim(type.rest().substr(0, type.rest().find(',')));
  if (!(type.take("'") || type.take("\"")) || !take_type(type, header))
    source.fail("the array's type is " + quote(written) + ", and not integer, bool or real");
}

void read_shape(const Source& source, Scanner shape, ArrayHeader& header) {
  const bool opened = shape.take("(");
  for (; const auto side = shape.take_number(); shape.take(",")) {
    header.shape.push_back(*side);
    shape.take("L");  // as Python 2 wrote it
  }
  if (!opened || !shape.take(")")) source.fail("the array's shape is not a tuple of numbers");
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

}  // namespace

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

std::optional<ArrayHeader> numeric_type(std::string_view name) {
  Scanner type(name);
  ArrayHeader header;
  if (!take_type(type, header) || header.is_text() || !type.at_end()) return std::nullopt;
  return header;
}

SignedNumber number_of(std::string_view item, const ArrayHeader& header) {
  const std::uint64_t bits = number_in(item, header.big_endian);
  if (header.kind == 'f') {
    const double real = real_of(bits, header.bytes);
    // From 2^53 on a double may be another number, rounded.
    if (real != std::floor(real) || std::abs(real) >= 0x1p53)
      throw std::invalid_argument("is not an exact whole number");
    return {real < 0, static_cast<std::uint64_t>(std::abs(real))};
  }
  const bool negative = header.kind == 'i' && bits >> (8 * header.bytes - 1) != 0;
  return {negative, negative ? -bits & low_bits(8 * header.bytes) : bits};
}

std::string entry_fault(std::size_t i, std::size_t j, const std::exception& fault) {
  return "the entry in row " + std::to_string(i + 1) + ", column " + std::to_string(j + 1) + " " +
         fault.what();
}

void refuse_entry(const Source& source, std::size_t i, std::size_t j, const std::exception& fault) {
  source.fail(entry_fault(i, j, fault));
}

}  // namespace codequiv::detail
