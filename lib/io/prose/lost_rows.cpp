#include "lib/io/prose/lost_rows.hpp"

#include "lib/io/tokens.hpp"

namespace codequiv::detail {

void LostRows::pass_over(std::string_view text, std::size_t line) {
  for (; !text.empty(); ++line) {
    const std::string_view one = trim(take_line(text));
    if (one.find_first_not_of(" \t\f,;<>()[]{}=_`|") == std::string_view::npos) continue;
    source_.monitor().require_memory(
        "the text between two matrices",
        400.0 * static_cast<double>(since_.size()) + 40.0 * static_cast<double>(one.size()));
    Footprint footprint(one);
    if ((footprint.resembles_data() && !counts_) ||
        (length_ != 0 && footprint.resembles_row(length_, domain_)))
      refuse(one, line);
    since_.push_back({std::move(footprint), std::string(one.substr(0, 40)), line});
  }
}

void LostRows::matrix(std::size_t length, const Domain& domain) {
  for (const Passed& passed : since_) {
    if (passed.footprint.resembles_row(length, domain)) refuse(passed.start, passed.line);
  }
  since_.clear();
  length_ = length;
  domain_ = domain;
}

void LostRows::refuse(std::string_view text, std::size_t line) const {
  source_.fail_at(line, "the line " + quote(text) +
                            " may hold entries of a matrix, but does not read as a row. If it is "
                            "one, leave only its entries; if not, remove it or put '#' before it");
}

}  // namespace codequiv::detail
