#include "lib/search/sample_match.hpp"

#include <algorithm>

#include "field/runtime/parallel.hpp"

namespace codequiv::detail {
namespace {

using gi::Hash;

constexpr Count first_effort = 1 << 23;
constexpr std::size_t most_candidates = 256;

/// One side's sampled words, with their numbers in the order of their signatures.
struct Sorted {
  void sort() {
    for (std::size_t i = 0; i < words.size(); ++i) order.emplace_back(words.signature(i), i);
    std::ranges::sort(order);
  }

  std::size_t class_size(std::size_t first) const {
    std::size_t end = first;
    while (end < order.size() && order[end].first == order[first].first) ++end;
    return end - first;
  }

  LabelledWords words;
  std::vector<std::pair<Hash, std::size_t>> order;
};

/// A signature that equally many words have on both sides.
struct Candidate {
  std::array<std::size_t, 2> first;
  std::size_t size;
  std::size_t weight;
};

/// The largest and then the lightest come first. They are the likeliest to be right, and then keep
/// wrong ones out.
std::vector<Candidate> candidates(const std::array<Sorted, 2>& sides) {
  const auto& [a, b] = sides;
  std::vector<Candidate> found;
  for (std::size_t i = 0, j = 0; i < a.order.size() && j < b.order.size();) {
    if (a.order[i].first != b.order[j].first) {
      ++(a.order[i].first < b.order[j].first ? i : j);
      continue;
    }
    const std::size_t size = a.class_size(i);
    if (size == b.class_size(j))
      found.push_back({{i, j}, size, a.words.word(a.order[i].second).size()});
    i += size;
    j += b.class_size(j);
  }
  std::ranges::stable_sort(found, {},
                           [](const Candidate& c) { return std::pair(~c.size, c.weight); });
  return found;
}

/// A few rounds of colour refinement, and a hash of what they show.
Hash fingerprint(const LabelledWords& words, std::size_t length) {
  std::vector<Hash> colours(length, 1);
  Hash sum = 0;
  for (int round = 0; round < 3; ++round) {
    std::vector<Hash> keys(length);
    for (std::size_t i = 0; i < words.size(); ++i) words.spread(i, colours.data(), keys.data());
    for (std::size_t v = 0; v < length; ++v)
      sum += colours[v] = gi::mix(gi::combine(gi::mix(colours[v]), keys[v]));
  }
  return sum;
}

}  // namespace

std::optional<gi::Permutation> SampleMatch::find_map() {
  auto [a, b] = searches_;
  if (a->effort() < first_effort || a->sources().size() != b->sources().size() ||
      !sample(a->effort() * a->sources().size()))
    return std::nullopt;
  const Both words = matching_classes();
  if (words[0].size() == 0) return std::nullopt;
  return a->attempt_match(*b, words).map;
}

std::uint64_t SampleMatch::trials() const {
  std::uint64_t sum = 0;
  for (const auto& sample : samples_[1]) sum += sample->trials();
  return sum;
}

// The source with the best yield gets most of the effort. One whose lightest words will soon be
// complete gets none. Whether any was sampled.
bool SampleMatch::sample(Count effort) {
  const auto& sources = searches_[0]->sources();
  for (std::size_t side = 0; side < 2 && samples_[side].empty(); ++side) {
    for (const auto& source : searches_[side]->sources())
      samples_[side].push_back(std::make_unique<SampledWords>(context_, source.supply.code()));
  }
  std::size_t leader = SIZE_MAX;
  for (std::size_t s = 0; s < sources.size(); ++s) {
    if (sources[s].supply.spans()) continue;
    // The margin keeps two that are about equal from taking turns.
    if (leader == SIZE_MAX || samples_[0][s]->yield() > 8 * samples_[0][leader]->yield())
      leader = s;
  }
  bool sampled = false;
  for (std::size_t s = 0; s < sources.size(); ++s) {
    const WordSupply& supply = sources[s].supply;
    const std::size_t lightest = samples_[0][s]->lightest();
    if (supply.spans() ||
        (supply.reached() < lightest && supply.reach(searches_[0]->effort() * 4) >= lightest))
      continue;
    const bool leads = s == leader || samples_[0][s]->trials() == 0;
    for (const auto& side : samples_) side[s]->sample(context_, effort.value() / (leads ? 1 : 8));
    sampled = true;
  }
  return sampled;
}

SampleMatch::Both SampleMatch::matching_classes() const {
  const auto& sources = searches_[0]->sources();
  const bool scaled = searches_[0]->is_scaled();
  std::array<Sorted, 2> sides;
  parallel_for(context_.threads, 2, [&](std::size_t side) {
    for (std::size_t s = 0; s < sources.size(); ++s) {
      const auto& own = samples_[side][s]->classes();
      const auto& other = samples_[1 - side][s]->classes();
      for (std::size_t w = sources[s].supply.reached() + 1; w < std::min(own.size(), other.size());
           ++w) {
        // Over GF(2), and under scalars, the weight is the whole signature.
        if (own[w].size() > 0 &&
            ((context_.field.order() > 2 && !scaled) || own[w].size() == other[w].size()))
          sides[side].words.add(context_, own[w], s, scaled);
      }
    }
    sides[side].sort();
  });

  const std::size_t n = searches_[0]->coordinates().size();
  Both chosen;
  for (std::size_t tried = 0; const Candidate& candidate : candidates(sides)) {
    if (++tried > most_candidates) break;
    context_.monitor->advance();
    Both more = chosen;
    for (std::size_t side = 0; side < 2; ++side) {
      const auto& [words, order] = sides[side];
      for (const auto& [signature, i] :
           std::span(order).subspan(candidate.first[side], candidate.size))
        more[side].add(signature, words.word(i));
    }
    if (fingerprint(more[0], n) == fingerprint(more[1], n)) chosen = std::move(more);
  }
  return chosen;
}

}  // namespace codequiv::detail
