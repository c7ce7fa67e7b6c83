// All the words of one weight in a code, its dual or its hull are an invariant set. So are those of
// minimal support, and those outside the span of the lighter ones.
#include "lib/invariants/sparse/sparse_sides.hpp"
#include "lib/invariants/steps/steps.hpp"

namespace codequiv::detail {
namespace {

struct SourceWork {
  SourceWork(const Context& context, const Code& code)
      : finder(context, code), supply(context, code) {}

  WordFinder finder;
  WordSupply supply;
};

SourceWork& source_work(const Facts& facts, WordSource source) {
  const Context& context = *facts.context;
  return facts.workshop->get<SourceWork>(3 * source.code + source.side, [&] {
    if (source.side == WordSource::own)
      return std::make_shared<SourceWork>(context, facts.code(source.code));
    SystematicForm form =
        source.side == WordSource::dual
            ? dual_form(context, facts.codes->form(source.code))
            : row_space(context, facts.of_code[source.code].projector->hull(context));
    return std::make_shared<SourceWork>(context, std::move(form).into_code());
  });
}

SparseSides& sparse_sides(const Facts& facts, std::size_t code, std::size_t capacity) {
  return facts.workshop->get<SparseSides>(capacity * facts.of_code.size() + code, [&] {
    return std::make_shared<SparseSides>(*facts.context, facts.code(code), capacity);
  });
}

}  // namespace

WordFinder& word_finder(const Facts& facts, WordSource source) {
  return source_work(facts, source).finder;
}
WordSupply& word_supply(const Facts& facts, WordSource source) {
  return source_work(facts, source).supply;
}

Outcome ListWords::take(Facts& facts) const {
  SourceWork& work = source_work(facts, source);
  const Code& code = work.finder.code();
  Listing& listing = facts.of_code[source.code].listings[source.side];
  const std::size_t before = facts.words.size() + facts.relations.size();
  const auto offer = [&](const KeepWords& keep) { return algorithm(work.finder, request, keep); };
  const std::span<const WordClass> classes = work.supply.extend(listing, request, offer);
  Indices counts(2 * classes.size());
  for (std::size_t i = 0; const WordClass& words : classes) {
    counts[i++] = words.weight;
    counts[i++] = words.size();
    if (words.coordinates.size() >= as_bits.entries && words.weight >= as_bits.weight &&
        words.size() >= as_bits.words &&
        words.weight <= facts.codes->group->heaviest_telling_word(code)) {
      facts.relations.push_back(support_counts(*facts.context, words, facts.length()));
    } else {
      facts.add_words(words, code, mark);
    }
  }
  const auto is_bits = [](const auto& r) { return r->kind == Relation::Kind::support_counts; };
  if (listing.spans && source.side != WordSource::hull)
    facts.note_span(source.code, code, listing.reached,
                    std::ranges::any_of(facts.relations, is_bits));
  return {facts.words.size() + facts.relations.size() > before, std::move(counts)};
}

bool GrowWords::prepare(const Facts& facts, Count patience) const {
  const std::size_t weight = facts.cluster_weight + 1;
  return std::ranges::all_of(codes, [&](std::size_t i) {
    SparseSides& sides = sparse_sides(facts, i, capacity);
    return sides.complete(0, weight, patience) &&
           (sides.new_words(0, weight).spans || sides.complete(1, weight, patience));
  });
}

Outcome GrowWords::take(Facts& facts) const {
  prepare(facts, UINT64_MAX);
  const std::size_t before = facts.words.size();
  const std::size_t weight = ++facts.cluster_weight;
  Indices counts;
  for (const std::size_t i : codes) {
    const SparseSides& sides = sparse_sides(facts, i, capacity);
    for (std::size_t s = 0; s < 2 && !facts.of_code[i].clusters_span; ++s) {
      const auto& [words, spans] = sides.new_words(s, weight);
      if (words.size() > 0) facts.add_words(words, sides.side(s), ~(2 * i + s) << 32);
      facts.cluster_words += counts.emplace_back(words.size());
      facts.of_code[i].clusters_span = spans;
      if (spans) facts.note_span(i, sides.side(s), weight, false);
    }
  }
  return {facts.words.size() > before, std::move(counts)};
}

}  // namespace codequiv::detail
