#include "lib/invariants/facts.hpp"

#include "lib/maps/product_choice.hpp"

namespace codequiv::detail {

void Facts::add_words(const WordClass& found, const Code& source, gi::Hash mark) {
  if (found.weight <= codes->group->heaviest_telling_word(source))
    words.add(*context, found, mark, *codes->group);
}

// Supports alone may leave much untold.
void Facts::note_span(std::size_t code, const Code& side, std::size_t heaviest,
                      bool is_beside_bits) {
  if (heaviest <= codes->group->heaviest_telling_word(side))
    of_code[code].span = {words.incidences(), is_beside_bits};
}

void Facts::add_derived(DerivedCode code) {
  const ColouredCodes alone{{code.code}, Indices(code.code.length()), code.group};
  GramInverse gram = std::move(choose_products(*context, alone, Method::automatic)[0].gram);
  projectors.push_back(
      {std::make_shared<CodeProjector>(*context, alone.form(0), std::move(gram), *code.group)});
  derived.push_back(std::move(code));
}

std::string Facts::account() const {
  constexpr std::array sides{" in the hull", " in the side that is searched", " in the other side"};
  std::string text;
  if (cluster_weight > 0)
    text += ", all words up to weight " + std::to_string(cluster_weight) + " by clusters";
  for (std::size_t side = 0; side < sides.size(); ++side) {
    if (const std::size_t reached = of_code[0].listings[side].reached; reached > 0)
      text += ", all words up to weight " + std::to_string(reached) + sides[side];
  }
  for (std::size_t i = 0; i < derived.size(); ++i)
    text += (i == 0 ? ", derived codes of dimension " : " ") +
            std::to_string(derived[i].code.dimension());
  for (const auto& relation : relations) {
    if (relation->kind == Relation::Kind::coset_table)
      text += ", a coset table of dimension " + std::to_string(relation->code.dimension());
  }
  return text;
}

}  // namespace codequiv::detail
