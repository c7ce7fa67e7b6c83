// Looks for a map by sampling light words of both sides (Leon; Beullens, ePrint 2020/801). A class
// of words with one signature may well be the same on both sides if it is equally large on both:
// over a large field because the signature is rare, and over a small one because the samples are
// complete. Such classes refine a search of their own, which proves nothing if it fails.
#include <algorithm>

#include "field/runtime/parallel.hpp"
#include "lib/invariants/words/sampled_words.hpp"
#include "lib/solve/policies/form_3.hpp"
#include "lib/solve/search/code_search.hpp"
#include "lib/solve/short_cuts/short_cut.hpp"

namespace codequiv::detail {
namespace {

using gi::Hash;

constexpr Count first_sample_effort = 1 << 23;
constexpr Count fewest_words = 1 << 20;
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

/// The search is then likelier to end than a light word of a long code is to be met.
bool needs_few_anchors(const Facts& facts) {
  const auto is_small = [&](std::size_t i) { return facts.hull(i).value_or(SIZE_MAX) <= 12; };
  return facts.length() >= 2048 &&
         std::ranges::all_of(index_range(0, facts.of_code.size()), is_small);
}

class SampleMatch {
 public:
  std::string account() const {
    std::uint64_t trials = 0;
    for (const auto& sample : samples_[1]) trials += sample->trials();
    return trials == 0 ? "" : ", samples from " + std::to_string(trials) + " information sets";
  }

  std::optional<Map> find_map(const Pair& pair) {
    CodeSearch& search = *pair.search;
    const bool is_unlikely =
        form_3::looks_algebraic(search.facts()) || needs_few_anchors(search.facts());
    const Count effort = search.effort().value() / (is_unlikely ? 8 : 1);
    if (effort < first_sample_effort || !search.affords_root()) return std::nullopt;
    sources_ = form_2::word_sources(search.summary());
    if (!sample(pair, effort * std::min<std::size_t>(sources_.size(), 3))) return std::nullopt;
    const Both words = matching_classes(pair);
    const auto map = words[0].size() == 0 ? std::nullopt : search.attempt_match(words).map;
    return map ? std::optional(Map{Indices(map->begin(), map->end())}) : std::nullopt;
  }

 private:
  using Both = std::array<LabelledWords, 2>;

  bool sample(const Pair& pair, Count effort);
  Both matching_classes(const Pair& pair) const;

  std::vector<WordSource> sources_;
  std::array<std::vector<std::unique_ptr<SampledWords>>, 2> samples_;  // by source
};

// The source with the best yield gets most of the effort. One whose lightest words will soon be
// complete gets none. Whether any was sampled.
bool SampleMatch::sample(const Pair& pair, Count effort) {
  const Summary summary = pair.search->summary();
  for (std::size_t side = 0; side < 2 && samples_[side].empty(); ++side) {
    for (const WordSource source : sources_)
      samples_[side].push_back(std::make_unique<SampledWords>(
          pair.context, word_finder(pair.search->facts(side), source).code()));
  }
  const auto is_done = [&](std::size_t s) {
    // A sample of a tiny code meets the same words again and again.
    const Code& code = word_finder(summary.facts, sources_[s]).code();
    return Count::power(code.field().order(), code.dimension()) <= fewest_words ||
           summary.facts.listing(sources_[s]).spans || summary.is_determined(sources_[s].code);
  };
  std::size_t leader = SIZE_MAX;
  for (std::size_t s = 0; s < sources_.size(); ++s) {
    if (is_done(s)) continue;
    // The margin keeps two that are about equal from taking turns.
    if (leader == SIZE_MAX || samples_[0][s]->yield() > 8 * samples_[0][leader]->yield())
      leader = s;
  }
  bool sampled = false;
  for (std::size_t s = 0; s < sources_.size(); ++s) {
    const WordFinder& finder = word_finder(summary.facts, sources_[s]);
    const Count share = form_3::word_terms(summary, finder.code()).share.value() / 2;
    const Count soon = std::max(summary.effort, share) * (pair.context.field.order() == 2 ? 16 : 4);
    const std::size_t lightest = samples_[0][s]->lightest();
    if (is_done(s) || (summary.facts.listing(sources_[s]).reached < lightest &&
                       finder.plan(soon).weight >= lightest))
      continue;
    const bool leads = s == leader || samples_[0][s]->trials() == 0;
    for (const auto& side : samples_)
      side[s]->sample(pair.context, effort.value() / (leads ? 1 : 8));
    sampled = true;
  }
  return sampled;
}

SampleMatch::Both SampleMatch::matching_classes(const Pair& pair) const {
  std::array<Sorted, 2> sides;
  parallel_for(pair.context.threads, 2, [&](std::size_t side) {
    for (std::size_t s = 0; s < sources_.size(); ++s) {
      const auto& own = samples_[side][s]->classes();
      const auto& other = samples_[1 - side][s]->classes();
      for (std::size_t w = pair.search->facts().listing(sources_[s]).reached + 1;
           w < std::min(own.size(), other.size()); ++w) {
        // Over GF(2), and under scalars, the weight is the whole signature.
        if (own[w].size() > 0 &&
            (!pair.group.blurs_entries(pair.context.field) || own[w].size() == other[w].size()))
          sides[side].words.add(pair.context, own[w], s, pair.group);
      }
    }
    sides[side].sort();
  });

  const std::size_t n = pair.search->length();
  Both chosen;
  for (std::size_t tried = 0; const Candidate& candidate : candidates(sides)) {
    if (++tried > most_candidates) break;
    pair.context.monitor->advance();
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

}  // namespace

ShortCut samples() { return ShortCut::with_memory<SampleMatch>("samples"); }

}  // namespace codequiv::detail
