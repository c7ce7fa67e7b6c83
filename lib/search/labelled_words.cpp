#include "lib/search/labelled_words.hpp"

#include <algorithm>

#include "field/dense/rows.hpp"

namespace codequiv::detail {
namespace {

using gi::Hash;

/// The values that most entries of a word have. Only their inverses need be tried as scalars.
class Commonest {
 public:
  explicit Commonest(const Field& field) : counts_(field.order() <= 1 << 16 ? field.order() : 0) {}

  const std::vector<Element>& of(std::span<const Element> entries) {
    values_.clear();
    std::size_t most = 0;
    const auto note = [&](Element value, std::size_t count) {
      if (count > most) values_.clear();
      if (count >= most) values_.push_back(value);
      most = std::max(most, count);
    };
    for (std::size_t j = 0; j < entries.size(); ++j) {
      const Element x = entries[j];
      note(x, counts_.empty()
                  ? static_cast<std::size_t>(std::ranges::count(entries.first(j + 1), x))
                  : ++counts_[x]);
    }
    for (std::size_t j = 0; j < entries.size() && !counts_.empty(); ++j) counts_[entries[j]] = 0;
    return values_;
  }

 private:
  std::vector<std::uint32_t> counts_;  // all zero between uses
  std::vector<Element> values_;
};

}  // namespace

void LabelledWords::add(const Context& context, const WordClass& words, Hash source) {
  const Field& field = context.field;
  context.monitor->require_memory(
      "the light words", 32 * static_cast<double>(incidences() + words.coordinates.size()));
  Commonest commonest(field);
  Inverses inverse(field);
  std::vector<Incidence> multiple(words.weight);
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i % 256 == 255) context.monitor->advance();
    const std::size_t before = size();
    for (const Element value : commonest.of(words.entries_of(i))) {
      const Element scalar = inverse(value);
      Hash signature = gi::mix(source);
      for (std::size_t j = 0; j < words.weight; ++j) {
        const Element entry = words.entries_of(i)[j];
        const Hash label = gi::mix(scalar == 1 ? entry : field.multiply(scalar, entry));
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
