#include <array>

#include "field/arithmetic/integers.hpp"
#include "field/dense/entries.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/formats/xxh64.hpp"

namespace codequiv::detail {
namespace {

constexpr Word magic =
    0x0a1a0a0d4d514389;  // "\x89CQM\r\n\x1a\n", which a text-mode transfer mangles
constexpr Word format_version = 1;

/// The header's words. A checksum of its own lets the sizes be trusted before the rows are read.
enum Slot {
  magic_slot,
  version_slot,
  prime_slot,
  degree_slot,
  modulus_slot,
  rows_slot,
  columns_slot,
  checksum_slot
};
using Header = std::array<Word, checksum_slot + 1>;

Word checksum_of(const Header& header) {
  Xxh64 hash;
  hash.update(std::span(header).first(checksum_slot));
  return hash.digest();
}

std::string_view as_text(std::span<const Word> words) {
  return {reinterpret_cast<const char*>(words.data()), words.size_bytes()};
}

bool read_words(Source& source, std::span<Word> words) {
  return source.read({reinterpret_cast<char*>(words.data()), words.size_bytes()}) ==
         words.size_bytes();
}

Header read_header(Source& source) {
  Header header{};
  const bool whole = read_words(source, header);
  if (header[magic_slot] != magic && whole)
    source.fail("not a .cqm file, or one that was copied as text: its magic number is wrong");
  if (!whole) source.fail("the file is cut off inside the header of a .cqm file");
  if (header[version_slot] != format_version) {
    source.fail("this is version " + std::to_string(header[version_slot]) +
                " of the .cqm format, and this release reads version 1");
  }
  if (header[checksum_slot] != checksum_of(header))
    source.fail("the header is damaged: its checksum is wrong");
  if (header[columns_slot] == 0) source.fail("the matrix has no columns");
  return header;
}

Field field_of(const Source& source, const Header& header) {
  const Word p = header[prime_slot];
  const auto order = checked_power(p, header[degree_slot]);
  if (!order || *order < 2 || !is_prime(p) || header[modulus_slot] >= *order)
    source.fail("the header names no field");
  std::vector<std::uint64_t> modulus;
  for (Word rest = header[modulus_slot]; modulus.size() < header[degree_slot]; rest /= p)
    modulus.push_back(rest % p);
  modulus.push_back(1);
  try {
    return {*order, modulus};
  } catch (const std::invalid_argument& fault) {
    source.fail(fault.what());
  }
}

/// Refuses a size that the file cannot hold, or the memory, before anything is allocated.
void check_size(const Source& source, const Field& field, std::size_t rows, std::size_t columns) {
  source.admit(field, rows, columns);
  if (rows * divide_up(columns * entry_width(field), word_bits) >=
      source.remaining().value_or(UINT64_MAX) / sizeof(Word)) {
    source.fail("the file is cut off: it is too short for its " + std::to_string(rows) +
                " rows of " + std::to_string(columns) + " entries");
  }
}

bool is_well_formed(ConstView row, Element order) {
  const std::size_t used = row.columns * row.width % word_bits;
  if (used != 0 && row.data[row.words() - 1] >> used != 0) return false;
  if (low_bits(row.width) < order) return true;
  return with_entry_type(row.width, [&]<class Entry>(Entry greatest) {
    for (std::size_t j = 0; j < row.columns; ++j)
      greatest = std::max(greatest, load<Entry>(row.data, j));
    return greatest < order;
  });
}

}  // namespace

CodeRecord read_cqm(Source& source) {
  const Header header = read_header(source);
  const Field field = field_of(source, header);
  check_size(source, field, header[rows_slot], header[columns_slot]);
  Matrix matrix(field, header[rows_slot], header[columns_slot]);
  const View rows = view(matrix);
  Xxh64 hash;
  std::size_t bad_row = 0;
  for (std::size_t i = 0; i < rows.rows; ++i) {
    const std::span row(rows.row(i), rows.words());
    if (!read_words(source, row))
      source.fail("the file is cut off in row " + std::to_string(i + 1));
    hash.update(row);
    if (bad_row == 0 && !is_well_formed(rows.row_range(i, 1), field.order())) bad_row = i + 1;
  }
  Word checksum = 0;
  if (!read_words(source, {&checksum, 1})) source.fail("the file is cut off before its checksum");
  if (checksum != hash.digest()) source.fail("the rows are damaged: their checksum is wrong");
  if (bad_row != 0)
    source.fail("row " + std::to_string(bad_row) + " has an entry outside " + field.name() +
                ", or bits past its end");
  if (!source.peek().empty()) source.fail("there is more data after the checksum");
  return {Presentation{std::move(matrix)}};
}

void write_cqm(Sink& sink, const Matrix& generator) {
  const Field& field = generator.field();
  Word modulus = 0;
  for (auto i = field.modulus().size(); i > 1; --i)
    modulus = modulus * field.characteristic() + field.modulus()[i - 2];
  Header header{magic,   format_version,   field.characteristic(), field.degree(),
                modulus, generator.rows(), generator.columns()};
  header[checksum_slot] = checksum_of(header);
  sink.write(as_text(header));
  const ConstView rows = view(generator);
  Xxh64 hash;
  for (std::size_t i = 0; i < rows.rows; ++i, sink.monitor().advance(1)) {
    hash.update({rows.row(i), rows.words()});
    sink.write(as_text({rows.row(i), rows.words()}));
  }
  const Word checksum = hash.digest();
  sink.write(as_text({&checksum, 1}));
}

}  // namespace codequiv::detail
