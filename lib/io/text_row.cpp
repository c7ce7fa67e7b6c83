#include "lib/io/text_row.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// Packs 64 characters '0' and '1'. Any other leaves a bit in `stray`.
Word pack_bits(const char* text, Word& stray) {
  constexpr Word ones = 0x0101010101010101;
  Word bits = 0;
  for (std::size_t i = 0; i < 8; ++i) {
    Word eight = 0;
    std::memcpy(&eight, text + 8 * i, sizeof eight);
    eight ^= '0' * ones;
    stray |= eight & ~ones;
    bits |= (eight * 0x0102040810204080 >> 56) << 8 * i;  // byte t lands in bit 56 + t
  }
  return bits;
}

}  // namespace

RowParser::RowParser(const Source& source, Field field, bool stated)
    : source_(source),
      field_(std::move(field)),
      order_(field_.order()),
      width_(entry_width(field_)),
      stated_(stated) {}

ConstView RowParser::parse(std::string_view line) {
  if (order_ != 2 || !parse_bits(line)) {
    words_.clear();
    length_ = 0;
    if (order_ < 10 && std::ranges::all_of(line, is_digit)) {
      parse_digits(line);
    } else {
      parse_entries(line);
    }
  }
  return {words_.data(), 1, length_, words_.size(), width_};
}

/// The fast twin of parse_digits(), which is left to name any fault.
bool RowParser::parse_bits(std::string_view line) {
  length_ = line.size();
  words_.resize(divide_up(length_, word_bits));
  Word stray = 0;
  const std::size_t whole = length_ / word_bits;
  for (std::size_t w = 0; w < whole && stray == 0; ++w)
    words_[w] = pack_bits(&line[w * word_bits], stray);
  if (whole < words_.size()) {
    std::array<char, word_bits> tail{};
    tail.fill('0');
    line.copy(tail.data(), word_bits, whole * word_bits);
    words_.back() = pack_bits(tail.data(), stray);
  }
  return stray == 0;
}

void RowParser::parse_digits(std::string_view digits) {
  for (const char& digit : digits) {
    const auto entry = static_cast<Element>(digit - '0');
    if (entry >= order_) fail_outside({&digit, 1});
    append(entry);
  }
}

void RowParser::parse_entries(std::string_view line) {
  while (!line.empty()) append(parse_entry(take_entry(line)));
}

Element RowParser::parse_entry(std::string_view word) const {
  if (word.empty()) source_.fail("entry " + std::to_string(length_ + 1) + " is empty");
  const bool negative = word[0] == '-';
  const std::string_view digits = word.substr(negative || word[0] == '+' ? 1 : 0);
  if (digits.size() > 1 && digits[0] == '0' && is_digit(digits[1])) {
    fail_entry(word,
               "has a leading zero. Digits may be packed only below order 10, and only as one "
               "unbroken row");
  }
  auto value = to_number(digits);
  if (!value) value = to_whole_number(digits);
  if (!value) fail_entry(word, "is not a whole number");
  if (*value >= order_ || (negative && *value != 0 && !stated_)) fail_outside(word);
  return negative ? field_.negate(*value) : *value;
}

void RowParser::append(Element entry) {
  const std::size_t shift = length_++ * width_ % word_bits;
  if (shift == 0) words_.push_back(0);
  words_.back() |= entry << shift;
}

void RowParser::fail_entry(std::string_view word, const std::string& cause) const {
  source_.fail("entry " + std::to_string(length_ + 1) + ", " + quote(word) + ", " + cause);
}

void RowParser::fail_outside(std::string_view word) const {
  fail_entry(word, stated_ ? "is outside " + field_.name()
                           : "is not 0 or 1, and no field is stated: pass --field, or begin the "
                             "file with a line such as '# field 3'");
}

}  // namespace codequiv::detail
