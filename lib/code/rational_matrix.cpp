#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <set>

#include <codequiv/rational.hpp>

#include "lib/base/text.hpp"

namespace codequiv {
namespace {

constexpr double bits_a_digit = 3.33;  // rounded up

bool is_natural(std::string_view digits) {
  return !digits.empty() && std::ranges::all_of(digits, detail::is_digit);
}

std::string without_leading_zeros(const std::string& digits) {
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

/// A bound on log2 of a common multiple.
double common_multiple_bits(const std::set<std::string>& numbers) {
  double bits = 0;
  std::vector<std::uint64_t> factors;  // their product is a multiple of every small number so far
  for (const std::string& digits : numbers) {
    auto rest = detail::to_number(digits);
    if (!rest) {
      bits += bits_a_digit * static_cast<double>(digits.size());
      continue;
    }
    for (const auto factor : factors) *rest /= std::gcd(*rest, factor);
    if (*rest > 1) factors.push_back(*rest);
    bits += static_cast<double>(std::bit_width(*rest - 1));
  }
  return bits;
}

Element residue(const Field& field, std::string_view digits) {
  constexpr std::size_t step = 18;  // digits that fit 64 bits
  const Element shift = 1'000'000'000'000'000'000 % field.order();
  Element value = 0;
  for (std::size_t count = (digits.size() - 1) % step + 1; !digits.empty();
       digits.remove_prefix(count), count = step) {
    value = field.add(field.multiply(value, shift),
                      detail::to_number(digits.substr(0, count)).value() % field.order());
  }
  return value;
}

}  // namespace

void RationalMatrix::add_row(const std::vector<std::string_view>& entries) {
  if (entries.size() != columns_) {
    throw std::invalid_argument("this row has " + std::to_string(entries.size()) +
                                " entries, not " + std::to_string(columns_));
  }
  std::vector<Fraction> row;
  std::set<std::string> denominators;
  std::size_t longest = 0;
  for (const std::string_view entry : entries) {
    const std::string_view text =
        entry.substr(entry.starts_with('-') || entry.starts_with('+') ? 1 : 0);
    const std::size_t mark = text.find_first_of("/.");
    const std::string before(text.substr(0, mark));
    const std::string after(mark == std::string_view::npos ? "1" : text.substr(mark + 1));
    const bool decimal = mark != std::string_view::npos && text[mark] == '.';
    if (!is_natural(before) || !is_natural(after) ||
        (!decimal && without_leading_zeros(after) == "0")) {
      throw std::invalid_argument("entry " + std::to_string(row.size() + 1) + ", " +
                                  detail::quote(entry) +
                                  ", is not a rational number such as -7, 22/7 or 0.125");
    }
    row.push_back({entry[0] == '-', without_leading_zeros(decimal ? before + after : before),
                   decimal ? "1" + std::string(after.size(), '0') : without_leading_zeros(after)});
    denominators.insert(row.back().denominator);
    longest = std::max(longest, row.back().numerator.size());
  }
  entries_.insert(entries_.end(), row.begin(), row.end());
  row_bits_.push_back(bits_a_digit * static_cast<double>(longest) +
                      common_multiple_bits(denominators) + std::log2(columns_ + 1) / 2);
}

std::optional<Matrix> RationalMatrix::modulo(const Field& prime_field) const {
  if (prime_field.degree() != 1)
    throw std::invalid_argument(prime_field.name() + " is not a prime field");
  Matrix matrix(prime_field, rows(), columns_);
  // One inversion serves all denominators: each is the quotient of two running products.
  std::vector<Element> products{1};
  for (const Fraction& entry : entries_)
    products.push_back(
        prime_field.multiply(products.back(), residue(prime_field, entry.denominator)));
  if (products.back() == 0) return std::nullopt;
  Element inverse = prime_field.inverse(products.back());
  for (std::size_t i = entries_.size(); i-- > 0;) {
    const Element value = prime_field.multiply(residue(prime_field, entries_[i].numerator),
                                               prime_field.multiply(inverse, products[i]));
    matrix.set(i / columns_, i % columns_,
               entries_[i].negative ? prime_field.negate(value) : value);
    inverse = prime_field.multiply(inverse, residue(prime_field, entries_[i].denominator));
  }
  return matrix;
}

}  // namespace codequiv
