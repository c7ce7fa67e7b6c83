#include "lib/search/sample_match.hpp"

#include <algorithm>

#include "field/runtime/parallel.hpp"

namespace codequiv::detail {
namespace {

using gi::Hash;

/// One side's sampled words of one weight, by signature.
struct Sorted {
  void fill(const Context& context, const WordClass& sampled, Hash source) {
    words.add(context, sampled, source);
    for (std::size_t i = 0; i < words.size(); ++i) order.emplace_back(words.signature(i), i);
    std::ranges::sort(order);
  }

  /// Those with the signature of the next one, which are then passed.
  Indices take_class() {
    Indices members;
    for (const Hash first = signature(); !is_done() && signature() == first; ++next)
      members.push_back(order[next].second);
    return members;
  }

  bool is_done() const { return next == order.size(); }
  Hash signature() const { return order[next].first; }

  LabelledWords words;
  std::vector<std::pair<Hash, std::size_t>> order;
  std::size_t next = 0;
};

/// Takes pairs of classes for as long as they colour the coordinates alike on both sides.
class Selection {
 public:
  explicit Selection(std::size_t length) { colours_.fill(std::vector<Hash>(length, 1)); }

  void offer_all(std::array<Sorted, 2>& sides, std::size_t enough) {
    auto& [a, b] = sides;
    while (!a.is_done() && !b.is_done() && chosen[0].size() < enough) {
      if (a.signature() != b.signature()) {
        ++(a.signature() < b.signature() ? a : b).next;
      } else {
        offer(sides, {a.take_class(), b.take_class()});
      }
    }
  }

  /// No more words could tell the coordinates further apart.
  bool is_discrete() const {
    std::vector<Hash> sorted = colours_[0];
    std::ranges::sort(sorted);
    return std::ranges::adjacent_find(sorted) == sorted.end();
  }

  std::array<LabelledWords, 2> chosen;

 private:
  void offer(const std::array<Sorted, 2>& sides, const std::array<Indices, 2>& classes) {
    if (classes[0].size() != classes[1].size()) return;
    auto colours = colours_;
    if (recolour(colours[0], chosen[0], sides[0].words, classes[0]) !=
        recolour(colours[1], chosen[1], sides[1].words, classes[1]))
      return;
    colours_ = std::move(colours);
    for (std::size_t side = 0; side < 2; ++side) {
      const LabelledWords& words = sides[side].words;
      for (const std::size_t i : classes[side]) chosen[side].add(words.signature(i), words.word(i));
    }
  }

  /// Returns a hash of the multiset of colours.
  static Hash recolour(std::vector<Hash>& colours, const LabelledWords& earlier,
                       const LabelledWords& words, IndexSpan members) {
    Hash sum = 0;
    for (int round = 0; round < 3; ++round) {
      std::vector<Hash> keys(colours.size());
      for (std::size_t i = 0; i < earlier.size(); ++i)
        earlier.spread(i, colours.data(), keys.data());
      for (const std::size_t i : members) words.spread(i, colours.data(), keys.data());
      for (std::size_t v = 0; v < keys.size(); ++v)
        sum += colours[v] = gi::mix(gi::combine(gi::mix(colours[v]), keys[v]));
    }
    return sum;
  }

  std::array<std::vector<Hash>, 2> colours_;
};

}  // namespace

std::optional<gi::Permutation> SampleMatch::find_map(Count effort) {
  if (searches_[0]->sources().size() != searches_[1]->sources().size()) return std::nullopt;
  sample(effort);
  const Both words = matching_classes();
  if (words[0].size() == 0) return std::nullopt;
  return search(words, effort);
}

std::uint64_t SampleMatch::trials() const {
  std::uint64_t sum = 0;
  for (const auto& sample : samples_[1]) sum += sample->trials();
  return sum;
}

// Of each code's sources, the one with the best yield gets most of the effort.
void SampleMatch::sample(Count effort) {
  const auto& sources = searches_[0]->sources();
  for (std::size_t side = 0; side < 2 && samples_[side].empty(); ++side) {
    for (const auto& source : searches_[side]->sources())
      samples_[side].push_back(std::make_unique<SampledWords>(context_, source.supply.code()));
  }
  Indices best(sources.back().code + 1, SIZE_MAX);
  for (std::size_t s = 0; s < sources.size(); ++s) {
    std::size_t& leader = best[sources[s].code];
    if (sources[s].supply.spans()) continue;
    // The margin keeps two that are about equal from taking turns.
    if (leader == SIZE_MAX || samples_[0][s]->yield() > 8 * samples_[0][leader]->yield())
      leader = s;
  }
  for (std::size_t s = 0; s < sources.size(); ++s) {
    if (sources[s].supply.spans()) continue;
    const bool leads = best[sources[s].code] == s || samples_[0][s]->trials() == 0;
    for (const auto& side : samples_) side[s]->sample(context_, effort.value() / (leads ? 1 : 8));
  }
}

// The lightest classes are the likeliest to be right, and they then keep wrong ones out.
SampleMatch::Both SampleMatch::matching_classes() const {
  const auto& sources = searches_[0]->sources();
  Selection selection(searches_[0]->coordinates().size());
  for (std::size_t s = 0; s < sources.size(); ++s) {
    const auto& a = samples_[0][s]->classes();
    const auto& b = samples_[1][s]->classes();
    const std::size_t enough = selection.chosen[0].size() + sources[s].supply.code().dimension();
    for (std::size_t w = sources[s].supply.reached() + 1; w < std::min(a.size(), b.size()); ++w) {
      // Over GF(2) the weight is the whole signature.
      if (a[w].size() == 0 || selection.chosen[0].size() >= enough ||
          (context_.field.order() == 2 && a[w].size() != b[w].size()))
        continue;
      std::array<Sorted, 2> sides;
      parallel_for(a[w].size() > 1024 ? context_.threads : 1, 2, [&](std::size_t side) {
        sides[side].fill(context_, (side == 0 ? a : b)[w], s);
      });
      selection.offer_all(sides, enough);
      if (selection.is_discrete()) return std::move(selection.chosen);
    }
  }
  return std::move(selection.chosen);
}

std::optional<gi::Permutation> SampleMatch::search(const Both& words, Count effort) const {
  context_.monitor->begin("search");
  CodeStructure from = searches_[0]->structure().with_sample(words[0]);
  CodeStructure onto = searches_[1]->structure().with_sample(words[1]);
  gi::Search a(from, searches_[0]->checkpoint());
  gi::Search b(onto, searches_[1]->checkpoint());
  for (Count spent = 0;; a.advance(), b.advance()) {
    if (gi::Match match = gi::match_levels(a, b); match.settled) return std::move(match.map);
    spent = spent + searches_[0]->cost_of_level(a, std::max(a.width(), b.width()));
    if (spent > effort) return std::nullopt;
  }
}

}  // namespace codequiv::detail
