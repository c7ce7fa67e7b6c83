#include "lib/invariants/words/labelled_words.hpp"

#include <algorithm>

#include "field/arithmetic/quotients.hpp"

namespace codequiv::detail {
namespace {

using gi::Hash;

/// The values that most entries of a word have. Only these need be tried as divisors.
void find_commonest(Tally& tally, std::span<const Element> entries, std::vector<Element>& values) {
  std::size_t most = 0;
  tally.count(entries, [&](Element value, std::size_t count) {
    if (count > most) values.clear();
    if (count >= most) values.push_back(value);
    most = std::max(most, count);
  });
}

}  // namespace

void LabelledWords::add(const Context& context, const WordClass& words, Hash source,
                        const MapGroup& group) {
  const Field& field = context.field;
  const bool alike = group.blurs_entries(field);
  context.monitor->require_memory(
      "the light words", 16 * static_cast<double>(incidences() + words.coordinates.size()));
  const Quotients quotient(field);
  Tally tally(field);
  std::vector<Element> divisors{1};
  std::vector<Incidence> multiple(words.weight);
  if (size() == 0) {  // a short code's words come in many small classes
    signatures_.reserve(32);
    starts_.reserve(32);
    incidences_.reserve(128);
  }
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i % 256 == 255) context.monitor->advance();
    const std::size_t before = size();
    if (!alike) find_commonest(tally, words.entries_of(i), divisors);
    for (const Element divisor : divisors) {
      Hash signature = gi::mix(source);
      for (std::size_t j = 0; j < words.weight; ++j) {
        const Hash label = gi::mix(alike ? 1 : quotient(words.entries_of(i)[j], divisor));
        multiple[j] = {words.support(i)[j], static_cast<std::uint32_t>(label | 1)};
        signature += label;
      }
      if (size() > before && signature < signatures_.back()) {
        signatures_.resize(before);
        starts_.resize(before + 1);
        incidences_.resize(starts_.back());
      }
      if (size() == before || signature == signatures_.back()) add(signature, multiple);
    }
  }
}

void LabelledWords::add(Hash signature, std::span<const Incidence> word) {
  signatures_.push_back(signature);
  incidences_.insert(incidences_.end(), word.begin(), word.end());
  starts_.push_back(incidences_.size());
}

void LabelledWords::add_strings(const WordClass& strings, Hash source) {
  std::vector<Incidence> word(strings.weight);
  for (std::size_t i = 0; i < strings.size(); ++i) {
    std::ranges::transform(strings.support(i), word.begin(), [](gi::Vertex letter) {
      return Incidence{letter / 3, letter % 3};
    });
    add(gi::mix(source + 1), word);
  }
}

std::vector<std::vector<std::uint64_t>> LabelledWords::relabelled(gi::VertexSpan labelling) const {
  const Indices position = inverse_permutation(Indices(labelling.begin(), labelling.end()));
  std::vector<std::vector<std::uint64_t>> words(size());
  for (std::size_t i = 0; i < size(); ++i) {
    for (const auto [v, label] : word(i)) words[i].push_back(position[v] << 32 | label);
    std::ranges::sort(words[i]);
    words[i].push_back(signatures_[i]);
  }
  std::ranges::sort(words);
  return words;
}

}  // namespace codequiv::detail
