#include "lib/io/rows/row_parser.hpp"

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

RowParser::RowParser(const Domain& domain)
    : notation_(domain),
      of_shifts_(domain.lift != 0),
      order_(notation_.field().order()),
      width_(entry_width(order_)) {}

ConstView RowParser::parse(std::string_view line) {
  if (const auto bits = parse_bits(line)) return *bits;
  words_.clear();
  length_ = 0;
  if (order_ < 10 && std::ranges::all_of(line, is_digit)) {
    for (const char& digit : line) append({&digit, 1});
  } else {
    while (!line.empty()) append(take_cell(line));
  }
  return row();
}

/// Among shifts a dash is a zero block, and "4 - 0" is three entries.
std::string_view RowParser::take_cell(std::string_view& line) const {
  if (!of_shifts_ ||
      !line.substr(std::min(line.size(), line.find_first_of(" ,;\t"))).starts_with(" - "))
    return take_entry(line);
  const std::string_view word = take_word(line);
  line = trim(line);
  return word;
}

std::optional<ConstView> RowParser::parse_bits(std::string_view line) {
  if (order_ != 2) return std::nullopt;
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
  return stray == 0 ? std::optional(row()) : std::nullopt;
}

void RowParser::append(std::string_view word) {
  const auto name = [&] { return "entry " + std::to_string(length_ + 1); };
  if (word.empty()) throw std::invalid_argument(name() + " is empty");
  Element entry = 0;
  try {
    entry = word.size() == 1 && is_digit(word[0])
                ? notation_.integer(false, static_cast<Element>(word[0] - '0'))
                : notation_.parse(word);
  } catch (const std::invalid_argument& fault) {
    throw std::invalid_argument(
        has_ellipsis(word) ? cut_short : name() + ", " + quote(word) + ", " + fault.what());
  }
  const std::size_t shift = length_++ * width_ % word_bits;
  if (shift == 0) words_.push_back(0);
  words_.back() |= entry << shift;
}

}  // namespace codequiv::detail
