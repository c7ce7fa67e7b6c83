#include "lib/io/prose/footprint.hpp"

#include <algorithm>
#include <set>

#include "lib/io/prose/words.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t long_run = 4;

template <class Range>
std::size_t count_distinct(const Range& items) {
  return std::set(items.begin(), items.end()).size();
}

/// Takes the next token, whatever punctuation is around it. "a + 1" and "3 x 7" are one each.
std::string_view take_token(std::string_view& text) {
  constexpr std::string_view marks = " \t\f,;()[]{}<>|&\"'=:!";
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(marks)));
  std::size_t end = std::min(text.size(), text.find_first_of(marks));
  while (end + 3 < text.size() && text[end] == ' ' && text[end + 2] == ' ' &&
         has("+-*x", text.substr(end + 1, 1)))
    end = std::min(text.size(), text.find_first_of(marks, end + 3));
  const std::string_view token = text.substr(0, end);
  text.remove_prefix(end);
  return token;
}

/// Where the bracket that opens here closes, or else the end of the line. A long call is looked at
/// in parts, so that the time is linear.
std::size_t end_of_call(std::string_view line, std::size_t open) {
  std::size_t at = open;
  for (int depth = 0; at < std::min(line.size(), open + 200); ++at) {
    depth += line[at] == '(' || line[at] == '<' ? 1 : line[at] == ')' || line[at] == '>' ? -1 : 0;
    if (depth == 0) break;
  }
  return at;
}

}  // namespace

Footprint::Footprint(std::string_view line) {
  const std::string lower = lower_case(trim(line));
  std::string_view start = lower;
  is_statement_ = has_any(lower, "= :") ||
                  is_among(take_token(start), "code matrix table example class no. nr. #");
  of_weights_ = has_any(lower, "distribution spectrum enumerator weights");
  read_cells(lower);
  const std::string text = without_groups(lower);
  count_tokens(text);
  for (std::size_t at = 0; (at = text.find_first_of("0123456789", at)) != std::string::npos;) {
    const std::size_t end = std::min(text.size(), text.find_first_not_of("0123456789", at));
    // Not the parts of a decimal, a date or a time.
    const bool is_part =
        (at > 1 && is_digit(text[at - 2]) && has(".-:/", text.substr(at - 1, 1))) ||
        (end + 1 < text.size() && is_digit(text[end + 1]) && has(".-:/", text.substr(end, 1)));
    if (end - at > 1 && !is_part) digit_strings_.push_back(text.substr(at, end - at));
    at = end;
  }
  has_long_run_ = has_long_run_ || (tokens_ == 1 && lower.size() >= 8 &&
                                    lower.find_first_not_of("01") == std::string::npos);
}

/// In an unknown notation a row is known only by its number of cells, or of characters if it is
/// packed. Words show themselves by being long, and all different.
void Footprint::read_cells(std::string_view line) {
  std::vector<std::string_view> cells;
  for (std::string_view rest = line; !rest.empty();) {
    const std::size_t end = std::min(rest.size(), rest.find_first_of(" \t,;"));
    if (end > 0) cells.push_back(rest.substr(0, end));
    rest.remove_prefix(std::min(rest.size(), end + 1));
  }
  const auto is_long_word = [](std::string_view cell) {
    return cell.size() > 2 && kind_of(cell) == Token::word;
  };
  if (cells.size() > 1) {
    if (!is_statement_ &&
        (count_distinct(cells) < cells.size() || std::ranges::none_of(cells, is_long_word)))
      odd_cells_ = cells.size();
    return;
  }
  if (line.find_first_of("./-_") == std::string_view::npos)
    digits_alone_ = static_cast<std::size_t>(std::ranges::count_if(line, is_digit));
  is_rule_ = count_distinct(line) == 1 && !is_letter(line[0]) && !is_digit(line[0]);
  const bool is_name = is_long_word(line) && is_letter(line[0]) && is_letter(line[2]);
  if (!is_statement_ && !is_name && !line.starts_with("**") && !has_any(line, "( [ { <"))
    odd_characters_ = static_cast<std::size_t>(
        std::ranges::count_if(line, [](char c) { return (c & 0xc0) != 0x80; }));
}

/// Without the innermost brackets that are known to hold something other than a row.
std::string Footprint::without_groups(std::string_view line) {
  std::string text;
  // The last arguments of a call that began before a list.
  if (const std::size_t close = line.find(')');
      line.starts_with(',') && close < line.find('(') && explains(line.substr(0, close), true))
    line.remove_prefix(close);
  for (std::size_t open = 0; (open = line.find_first_of("([<{")) != std::string_view::npos;) {
    const char lead = open > 0 ? line[open - 1] : text.empty() ? ' ' : text.back();
    const bool is_call = has("(<", line.substr(open, 1)) && is_letter(lead);
    const std::size_t end = is_call
                                ? end_of_call(line, open)
                                : std::min(line.size(), line.find_first_of("()[]<>{}", open + 1));
    const bool known = explains(line.substr(open + 1, end - open - 1), is_call);
    // A call may be an entry, as Z(4) is. Parameters and cycles part a run, as words do.
    text += line.substr(0, known ? open : is_call ? open + 1 : end);
    if (known && !is_call) text += " tuple ";
    line.remove_prefix(!is_call ? end : known ? std::min(end + 1, line.size()) : open + 1);
  }
  return text += line;
}

bool Footprint::explains(std::string_view inside, bool is_call) {
  std::vector<std::uint64_t> numbers;
  std::size_t others = 0;
  for (std::string_view rest = inside, token; !(token = take_token(rest)).empty();) {
    const auto number = to_number(token);
    if (number) numbers.push_back(*number);
    others += number ? 0U : 1U;
  }
  if (is_call) return numbers.size() < long_run || (others > 0 && numbers.size() <= 2 * others);
  if (others > 0 || numbers.size() < 2 || !has(inside, ",")) return false;
  const std::uint64_t greatest = std::ranges::max(numbers);
  const bool parameters = numbers.size() <= 3 && numbers[0] == greatest && greatest > 1;
  if (!parameters && count_distinct(numbers) < numbers.size()) return false;
  tuples_.push_back({numbers.size(), numbers[0], greatest});
  return true;
}

void Footprint::count_tokens(std::string_view text) {
  std::vector<std::string_view> run;
  for (std::string_view token; !(token = take_token(text)).empty(); ++tokens_) {
    const std::string_view after = trim(text.substr(0, 4));
    const bool is_name = (after.starts_with('=') || after.starts_with(':')) && !is_digit(token[0]);
    if (is_name || token == "/" || kind_of(token) == Token::word) {
      ++words_;
      end_run(run);
    } else {
      run.push_back(token);
    }
  }
  end_run(run);
}

void Footprint::end_run(std::vector<std::string_view>& run) {
  const auto numbers = static_cast<std::size_t>(
      std::ranges::count(run, Token::number, [](auto token) { return kind_of(token); }));
  numbers_ += numbers;
  if (run.size() > 1) runs_.push_back({run.size(), numbers});
  // Distinct numbers are an orbit or a permutation.
  if (numbers >= long_run && !of_weights_ && count_distinct(run) < run.size()) has_long_run_ = true;
  run.clear();
}

bool Footprint::run_resembles(const Run& run, std::size_t length, bool has_symbols) const {
  if (2 * run.numbers <= run.tokens && !(has_symbols && run.tokens >= 3)) return false;
  if (of_weights_ && run.tokens == length + 1) return false;
  return run.tokens == length ||
         (run.tokens >= 3 && run.tokens + 1 >= length && run.tokens <= length + 2 && length >= 3);
}

bool Footprint::resembles_row(std::size_t length, const Domain& domain) const {
  const std::uint64_t order = domain.field && domain.lift == 0 ? domain.field->order() : UINT64_MAX;
  const bool has_symbols = domain.field && domain.field->degree() > 1;
  const auto is_run = [&](const Run& run) { return run_resembles(run, length, has_symbols); };
  const auto is_tuple = [&](const Tuple& tuple) {
    return tuple.size == length && tuple.first != length && tuple.greatest < order;
  };
  const auto is_packed = [&](const std::string& digits) {
    const bool in_field = static_cast<std::uint64_t>(std::ranges::max(digits) - '0') < order;
    const bool near = digits.size() + 1 == length || digits.size() == length + 1;
    return order < 10 && (digits.size() == length ? length > 2 || (in_field && !is_statement_)
                                                  : near && in_field && digits.size() >= long_run);
  };
  // Words in the place of some entries: a slip, or a notation that is not known.
  const bool spoilt =
      !is_statement_ && tokens_ == length && length > 1 && numbers_ > 0 && 2 * words_ <= length;
  // Over GF(2) nobody writes entries as dashes.
  const bool unknown = length > 1 && (odd_cells_ == length ||
                                      (odd_characters_ == length && !(is_rule_ && order == 2)));
  const bool mostly_numbers =
      numbers_ + 1 == length &&
      (words_ == 0 ? numbers_ >= 2 : !is_statement_ && numbers_ >= 3 && 2 * numbers_ >= tokens_);
  const bool spoilt_packed = order < 10 && digits_alone_ >= long_run && digits_alone_ + 1 == length;
  return spoilt || spoilt_packed || mostly_numbers || unknown ||
         std::ranges::any_of(runs_, is_run) || std::ranges::any_of(tuples_, is_tuple) ||
         std::ranges::any_of(digit_strings_, is_packed);
}

}  // namespace codequiv::detail
