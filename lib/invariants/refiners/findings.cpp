#include "lib/invariants/refiners/findings.hpp"

namespace codequiv::detail {

Findings::Findings(const Context& context, const ColouredCodes& codes)
    : of_code(codes.codes.size()),
      context_(&context),
      codes_(&codes),
      sources_(std::make_shared<std::vector<WordSource>>()) {}

bool Findings::all_determined() const { return std::ranges::all_of(of_code, &OfCode::determined); }

bool Findings::looks_algebraic() const {
  return !relations.empty() || std::ranges::any_of(derived, [](const DerivedCode& d) {
    return d.code.dimension() <= 32 && d.distinct_columns >= 32;
  });
}

void Findings::add_words(const WordClass& found, const Code& source, gi::Hash mark) {
  if (found.weight <= codes_->group->heaviest_telling_word(source))
    words.add(*context_, found, mark, *codes_->group);
}

void Findings::add_strings(const WordClass& found, gi::Hash mark) {
  std::vector<LabelledWords::Incidence> word(found.weight);
  for (std::size_t i = 0; i < found.size(); ++i) {
    std::ranges::transform(found.support(i), word.begin(), [](gi::Vertex letter) {
      return LabelledWords::Incidence{letter / 3, letter % 3};
    });
    words.add(gi::mix(mark + 1), word);
  }
}

// Supports alone leave much that anchors can tell.
void Findings::note_span(std::size_t code, const Code& side, std::size_t heaviest) {
  if (heaviest > codes_->group->heaviest_telling_word(side)) return;
  of_code[code].determined = true;
  if (codes_->group->keeps_entries()) of_code[code].spanned_at = words.incidences();
}

std::vector<WordSource>& Findings::word_sources() {
  if (has_word_sources() || codes_->group->width() > 1) return *sources_;
  const bool has_product = codes_->group->products(context_->field, Method::automatic).has_value();
  for (std::size_t i = 0; i < of_code.size(); ++i) {
    if (of_code[i].determined) continue;
    const Code& code = codes_->codes[i];
    const auto hull = of_code[i].hull;
    if (hull && *hull < code.dimension()) {
      Code words = row_space(*context_, of_code[i].projector->hull()).into_code();
      sources_->push_back({i, true, WordSupply(std::move(words))});
    }
    sources_->push_back({i, false, WordSupply(code)});
    if (hull && (2 * *hull != code.length() || !has_product))
      sources_->push_back(
          {i, false, WordSupply(dual_form(*context_, codes_->form(i)).into_code()), true});
  }
  return *sources_;
}

}  // namespace codequiv::detail
