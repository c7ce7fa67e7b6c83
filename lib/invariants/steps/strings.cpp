// All the strings of one Pauli weight in a code, or in its commutant, are an invariant set. So are
// those outside the span of the lighter ones.
#include "lib/invariants/qubits/pauli_sides.hpp"
#include "lib/invariants/steps/steps.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t walked_rank = 11;  // up to which it is quickest to try all the strings

bool add_string(const Context& context, WordSpan& span, const WordClass& strings, std::size_t i) {
  std::vector<gi::Vertex> bits;
  bits.reserve(2 * strings.weight);
  for (const gi::Vertex letter : strings.support(i)) {
    if (letter_of(letter) != Pauli::z) bits.push_back(letter / 3 * 2);
    if (letter_of(letter) != Pauli::x) bits.push_back(letter / 3 * 2 + 1);
  }
  return span.add(context, bits, {});
}

struct StringWork {
  StringWork(const Context& context, const Code& code)
      : finder(context, code), supply(context, code, add_string) {}

  PauliWords finder;
  WordSupply supply;
};

StringWork& string_work(const Facts& facts, WordSource::Side side) {
  return facts.workshop->get<StringWork>(side, [&] {
    return std::make_shared<StringWork>(
        *facts.context, side == WordSource::own
                            ? facts.code(0)
                            : commutant(*facts.context, facts.codes->form(0)).into_code());
  });
}

bool is_walked(const Code& code, const WordRequest& request) {
  return code.dimension() <= walked_rank && request == WordRequest{0, code.length() / 2};
}

std::size_t walk_strings(const Context& context, const Code& code, const KeepWords& keep) {
  const Matrix basis = basis_of(context, SystematicForm::of(code));
  Matrix storage = context.matrix(std::size_t{1} << basis.rows(), basis.columns());
  const View all = view(storage);
  std::vector<std::uint32_t> weights(all.rows);
  for (std::size_t i = 1; i < all.rows; ++i) {
    const Word* row = view(basis).row(static_cast<std::size_t>(std::countr_zero(i)));
    for (std::size_t w = 0; w < all.words(); ++w) {
      const Word word = all.row(i)[w] = all.row(i - 1)[w] ^ row[w];
      weights[i] += static_cast<std::uint32_t>(std::popcount((word | word >> 1) & x_bits));
    }
  }
  for (std::size_t weight = 1;; ++weight) {
    WordClass words{weight};
    for (auto at = weights.begin(); (at = std::find(at, weights.end(), weight)) != weights.end();
         ++at) {
      for_each_letter(all, static_cast<std::size_t>(at - weights.begin()),
                      [&](std::size_t j, Pauli letter) {
                        words.coordinates.push_back(letter_coordinate(j, letter));
                      });
    }
    if (!keep(std::move(words))) return code.length() / 2;
  }
}

PauliSides& pauli_sides(const Facts& facts, std::size_t capacity) {
  return facts.workshop->get<PauliSides>(capacity, [&] {
    return std::make_shared<PauliSides>(*facts.context, facts.code(0), capacity);
  });
}

}  // namespace

PauliWords& string_finder(const Facts& facts, WordSource::Side side) {
  return string_work(facts, side).finder;
}

bool ListStrings::prepare(const Facts& facts, Count patience) const {
  StringWork& work = string_work(facts, side);
  return work.supply.has_answered(facts.listing({0, side}), request) ||
         is_walked(work.finder.code(), request) || work.finder.cost(request.weight) <= patience * 8;
}

Outcome ListStrings::take(Facts& facts) const {
  StringWork& work = string_work(facts, side);
  const auto offer = [&](const KeepWords& keep) {
    if (is_walked(work.finder.code(), request))
      return walk_strings(*facts.context, work.finder.code(), keep);
    const auto fill = [&](WordPool& pool) { work.finder.fill(pool); };
    return offer_pooled(*facts.context->monitor, request, request.weight, fill, keep);
  };
  Listing& listing = facts.of_code[0].listings[side];
  Indices counts;
  for (const WordClass& strings : work.supply.extend(listing, request, offer)) {
    facts.words.add_strings(strings, side == WordSource::own ? 0 : 1);
    counts.insert(counts.end(), {strings.weight, strings.size()});
  }
  if (listing.spans) facts.of_code[0].span = {facts.words.incidences(), false};
  return {!counts.empty(), std::move(counts)};
}

bool GrowStrings::prepare(const Facts& facts, Count patience) const {
  return pauli_sides(facts, capacity).complete(0, facts.cluster_weight + 1, patience);
}

Outcome GrowStrings::take(Facts& facts) const {
  prepare(facts, UINT64_MAX);
  const auto& [strings, spans] = pauli_sides(facts, capacity).new_words(0, ++facts.cluster_weight);
  facts.words.add_strings(strings, ~gi::Hash{0});
  if (spans) facts.of_code[0].span = {facts.words.incidences(), false};
  return {strings.size() > 0, {strings.size()}};
}

}  // namespace codequiv::detail
