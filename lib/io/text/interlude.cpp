#include "lib/io/text/interlude.hpp"

#include <algorithm>

#include "lib/io/printouts/list.hpp"
#include "lib/io/prose/words.hpp"
#include "lib/io/rows/row_collector.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

using LineKind = TextLine::Kind;

constexpr std::size_t plainly_a_row = 4;  // entries: fewer may be a code's parameters

/// "row1 1 0 1 1", "G 1011", "1) 1 0 1 1": a name with no mark after it, and then numbers only.
std::optional<Labelled> split_name(const TextLine& line) {
  if (line.kind == LineKind::blank || line.kind == LineKind::labelled) return std::nullopt;
  const std::string_view text = trim(line.text);
  std::string_view rest = text;
  std::string_view last;
  for (std::string_view more = rest; !more.empty();) {
    last = take_entry(more);
    if (kind_of(last) == Token::number) break;
    rest = more;
  }
  const std::string_view label = row_in(text.substr(0, text.size() - rest.size()));
  if (label.empty() || rest.empty() || has_any(lower_case(label), "poly mod gf( ,") ||
      rest.find_first_not_of("0123456789 \t,;.-") != std::string_view::npos)
    return std::nullopt;
  return Labelled{label, rest};
}

bool is_value(const TextLine& line) {
  return names_number(line.label) && count_entries(line.entries) == 1;
}

}  // namespace

Interlude::Interlude(std::span<const TextLine> lines, std::size_t before, bool packs)
    : lines_(lines), before_(before), packs_(packs) {
  if (!lines.empty() && lines.back().kind == LineKind::row)
    after_ = row_length(lines.back().entries, packs);
  if (before_ != 0 || after_ != 0) return;
  for (const TextLine& line : lines) {  // every row has a label
    if (line.kind == LineKind::labelled && !is_value(line) && !has(line.entries, "(") &&
        line.entries.size() > 1)
      after_ = std::max(after_, row_length(line.entries, packs));
  }
}

bool Interlude::is_row(std::size_t i, TextLine& line, bool has_symbols) const {
  const std::size_t length = row_length(line.entries, packs_);
  if (line.kind == LineKind::labelled) {
    // "n = 10" above rows of length 2 would be a strange code.
    return fits(length) && (length > 2 || !is_value(line)) &&
           (length > 1 || kind_of(line.entries) == Token::number);
  }
  if (is_named_row(i, line, has_symbols)) return true;
  if (line.kind != LineKind::symbols) return line.kind == LineKind::row;
  const bool alone = before_ == 0 && after_ == 0;
  if (line.entries.starts_with('['))
    return !parameters_in(std::string_view(line.entries).substr(1, line.entries.find(']') - 1));
  return has_ellipsis(line.entries) || fits(length) || (length > 1 && (has_symbols || alone));
}

/// A name alone could be a first entry with a slip in it. It counts if the rest is as long as the
/// rows without names, or if the next or last line has another name before as many entries.
bool Interlude::is_named_row(std::size_t i, TextLine& line, bool has_symbols) const {
  const auto named = split_name(line);
  if (!named || (has_symbols && line.kind != LineKind::prose)) return false;
  const std::size_t length = row_length(named->rest, packs_);
  const auto is_like = [&](std::size_t other) {
    const auto neighbour = other < lines_.size() ? split_name(lines_[other]) : std::nullopt;
    return neighbour && neighbour->label != named->label &&
           row_length(neighbour->rest, packs_) == length;
  };
  const bool is_packed = count_entries(named->rest) == 1;
  if (length < plainly_a_row ||
      (is_packed && named->rest.find_first_not_of("01") != std::string_view::npos) ||
      !(fits(length) || (before_ + after_ == 0 && (is_like(i + 1) || is_like(i - 1)))))
    return false;
  line.label = named->label;
  line.entries = named->rest;
  return true;
}

bool are_blocks_codes(std::string_view start) {
  std::vector<BlockSize> blocks;
  for (bool inside = false; !start.empty();) {
    const TextLine line(take_line(start));
    if (directive(line.remark, "field")) return false;
    if (line.kind == LineKind::blank && !line.remark.empty()) continue;
    const std::size_t length = row_length(line.entries, true);
    const bool is_row = line.kind == LineKind::row ||
                        (line.kind == LineKind::symbols && length > 1) ||
                        (line.kind == LineKind::labelled && length > 1 && !is_value(line));
    if (is_row && !inside) blocks.emplace_back(0, length);
    if (is_row) ++blocks.back().first;
    inside = is_row;
  }
  return are_blocks_codes(std::move(blocks));
}

bool are_blocks_codes(std::vector<BlockSize> blocks) {
  std::size_t rows = 0;
  for (const BlockSize& block : blocks) rows += block.first;
  if (blocks.size() < 2 || rows == blocks.size()) return false;
  if (blocks.size() > 100) blocks.pop_back();  // it may go on beyond what is seen
  const auto all_share = [&](auto part) {
    return std::ranges::all_of(blocks,
                               [&](const auto& block) { return block.*part == blocks[0].*part; });
  };
  return !all_share(&BlockSize::second) || all_share(&BlockSize::first) ||
         (blocks.size() > 2 && rows > blocks[0].second);
}

}  // namespace codequiv::detail
