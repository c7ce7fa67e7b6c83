// FROZEN: stored hashes rest on every number and comparison here. The prices were once estimates of
// the algorithms' costs, and stay as they are when those change.
#include "lib/solve/policies/form_2.hpp"

#include "lib/invariants/splitters/splitters.hpp"
#include "lib/solve/search/code_search.hpp"

namespace codequiv::detail::form_2 {
namespace {

constexpr Count few_words = 256;

// Light words.

/// The words up to this weight span the code.
std::size_t spanning(BlockShape shape) { return shape.length - shape.dimension + 1; }

/// Of the words that have weight `level` on a block of independent coordinates.
Count multiples_price(BlockShape shape, std::size_t level) {
  const auto [q, n, k, rank] = shape;
  if (level == 0 && k == rank) return 0;
  const Count words = level > 0 ? Count::binomial(rank, level) * Count::power(q - 1, level - 1) *
                                      Count::power(q, k - rank)
                                : Count::power(q, k - rank - 1) * 2;
  const bool is_pairs = level == 2 && k == rank && q > 2 && q <= 256;
  return words * (1 + (n - rank) / (q == 2 ? 96 : 32)) +
         std::min(words, Count(k) * q) * (is_pairs ? 20
                                          : q == 2 ? 60
                                                   : 250) +
         5000;
}

/// The same for those of minimal support.
Count hyperplanes_price(BlockShape shape, std::size_t level) {
  const auto [q, n, k, rank] = shape;
  const std::size_t rows = level + k - rank;
  if (q == 2 || rows == 0) return q == 2 ? never : 0;
  return Count::binomial(rank, level) *
             Count::binomial(n - rank, std::max<std::size_t>(rows, 2) - 2) * (n - rank + 24) *
             (q > 1 << 16 ? 2000 : 10) +
         5000;
}

/// Each step takes the cheapest next level of any block, and so gains one in weight.
Reach by_blocks(BlockShape shape, std::span<const Indices> blocks, bool minimal_only, Count effort,
                std::size_t goal) {
  Reach reach{0, 0, minimal_only};
  std::vector<std::pair<Count, std::size_t>> next(blocks.size());  // the price, and the level
  const auto set_price = [&](std::size_t i) {
    shape.rank = blocks[i].size();
    auto& [price, level] = next[i];
    price = (minimal_only ? hyperplanes_price : multiples_price)(shape, level) +
            (level == 0 ? block_price(shape) : 0);
  };
  for (std::size_t i = 0; i < blocks.size(); ++i) set_price(i);
  for (std::size_t steps = 0; reach.weight < std::min(goal, spanning(shape)); ++steps) {
    const auto least = std::ranges::min_element(next, {}, &std::pair<Count, std::size_t>::first);
    if (reach.price + least->first >= effort) break;
    const auto i = static_cast<std::size_t>(least - next.begin());
    reach.price = reach.price + least->first;
    reach.weight = ++least->second > blocks[i].size() ? spanning(shape) : steps;
    set_price(i);
  }
  return reach;
}

Reach furthest(BlockShape shape, std::span<const Indices> sets, Count effort, std::size_t goal) {
  Reach best{0, Count(shape.length) * (shape.length - shape.dimension) * 4 + 10'000};
  for (; best.weight < std::min(goal, spanning(shape)); ++best.weight) {
    const Count price = best.price + matching_price(shape.order, shape.length, best.weight + 1);
    if (price >= effort) break;
    best.price = price;
  }
  const std::array<Indices, 1> no_coordinates;
  for (const std::span<const Indices> blocks : {std::span<const Indices>(no_coordinates), sets}) {
    for (const bool minimal_only : {false, true}) {
      const Reach other =
          blocks.empty() ? Reach() : by_blocks(shape, blocks, minimal_only, effort, goal);
      if (other.weight > best.weight || (other.weight == best.weight && other.price < best.price))
        best = other;
    }
  }
  return best;
}

struct LightWords {
  std::optional<Step> operator()(const Summary& summary) {
    if (sources.empty()) sources = word_sources(summary);
    while (next < sources.size()) {
      if (auto step = step_for(summary, next++)) return step;
    }
    next = 0;
    return std::nullopt;
  }

  std::optional<Step> step_for(const Summary& summary, std::size_t s) const {
    const Listing& listing = summary.facts.listing(sources[s]);
    if (summary.is_determined(sources[s].code) || listing.spans) return std::nullopt;
    WordFinder& finder = word_finder(summary.facts, sources[s]);
    const Code& code = finder.code();
    const WordTerms terms = find_terms(summary, code);
    if (Count::power(code.field().order(), code.dimension()) <= few_words)
      return ListWords{sources[s], {0, code.length()}, s, terms.as_bits};
    const std::size_t capacity =
        std::clamp<std::size_t>(terms.share.value() / 32, 1 << 14, terms.greatest_capacity);
    const std::size_t lone_capacity = std::min(terms.share.value() / 16, terms.lone_capacity);
    if (std::max(capacity, lone_capacity) <= listing.blocked_at) return std::nullopt;
    Reach reach = find_reach(finder, terms.share, SIZE_MAX);
    if (terms.skips_weights && reach.price > 1 << 22 &&
        reach.weight <= code.length() - code.dimension())
      reach =
          find_reach(finder, terms.share, reach.weight - reach.weight % finder.weight_divisor());
    if (reach.weight <= listing.reached) return std::nullopt;
    const WordRequest request{lone_capacity > 0 ? listing.reached : 0, reach.weight, capacity,
                              lone_capacity, reach.minimal_only};
    return ListWords{sources[s], request, s, terms.as_bits};
  }

  FindTerms find_terms;
  FindReach find_reach;
  std::vector<WordSource> sources = {};
  std::size_t next = 0;  // in this turn
};

// Splitters.

/// Words that span leave anchors nothing to tell, but anchors may tell it sooner than many words,
/// or than bits.
std::optional<std::size_t> spanning_entries(const Facts& facts, std::size_t code) {
  if (code == Facts::Projected::derived || !facts.scalars.is_trivial()) return std::nullopt;
  const auto& span = facts.of_code[code].span;
  return span && !span->is_beside_bits ? std::optional(span->entries) : std::nullopt;
}

bool is_retired(const Facts& facts, const Facts::Projected& projected) {
  const auto entries = spanning_entries(facts, projected.code);
  return entries && (projected.generation > 0 ||
                     *entries < 16 * facts.length() * facts.code(projected.code).dimension());
}

Splitters splitters(const Summary& summary) {
  Splitters splitters;
  add_projectors(summary, splitters);
  add_incidence(summary, splitters);
  return splitters;
}

Count node_price(const Summary& summary) {
  return price_of_bare_node(summary) + 4 * summary.facts.words.incidences();
}

// The search's turns: it adds the levels whose nodes are within the effort.

/// Counts them as if there were only so many automorphisms. Returns whether the search is settled.
bool climb(CodeSearch& search, Count symmetry) {
  for (; !search.is_settled(); search.advance()) {
    const Count paths = search.search().paths() * children(search, search.length());
    if (divide_up(paths.value(), symmetry.value()) >
        search.effort().value() / search.node_price().value())
      return false;
  }
  return true;
}

/// The group's order, if it is all but transitive, and else 1. A group of many orbits may be large
/// and still leave a rigid part to be searched in full.
Count symmetry_of(const gi::Solution& solution) {
  Count order = 1;
  for (const Count factor : solution.order_factors) order = order * factor;
  return order >= solution.labelling.size() && gi::group_of(solution).orbits.size() <= 4 ? order
                                                                                         : 1;
}

// If that takes long, it starts again and counts with the group. Luck decides only how soon the
// group is known.
gi::Solution label(CodeSearch& search, const gi::Request& request) {
  constexpr Count long_effort = 1 << 26;
  Count symmetry = 0;  // until it is known
  search.take_turns(true, [&] {
    if (climb(search, 1)) return true;
    if (symmetry == 0 && search.effort() > long_effort) {
      if (const auto group = search.attempt({.generators = true})) symmetry = symmetry_of(*group);
    }
    return symmetry > 1;
  });
  if (symmetry == 0 && search.effort() > long_effort)
    symmetry = symmetry_of(search.solution({.generators = true}));
  if (symmetry > 1) {
    search.rewind();
    search.take_turns(true, [&] { return climb(search, symmetry); });
  }
  return search.solution(request);
}

}  // namespace

const Policies& policies() {
  const auto terms = [](const Summary& summary, const Code& /*source*/) {
    return WordTerms{summary.effort, 1 << 23};
  };
  static const Policies form{
      .linear = {.least_reduced_qubits = 16,
                 .has_projectors = true,
                 .few_words = few_words,
                 .least_imaged_length = 512,
                 .images = {.count = 12, .key_bits = 128},
                 // One anchor is at most n nodes, and below it the projector is that of a graph.
                 .spared_anchors = 1,
                 .opening = {euclidean_projector, all_words_of_tiny_codes},
                 .at_root = {next_square},
                 .first_effort = 1 << 18,
                 .in_turns = {light_words(terms, reach), cross_ratios()},
                 .splitters = splitters,
                 .node_price = node_price,
                 .label = label},
      .on_qubits = {},
      .is_canonical = true};
  return form;
}

Count block_price(BlockShape shape) {
  const auto [q, n, k, rank] = shape;
  const Count words = divide_up(n * entry_width(q), word_bits);
  return words * k * (60 + k / (q == 2 ? 16 : 4)) + 100 * k * std::min<std::size_t>(k, 64) +
         100 * n + 10'000;
}

Count matching_price(std::uint64_t order, std::size_t length, std::size_t weight) {
  const std::size_t earlier = weight - weight / 2;
  const Count later = Count::binomial(length, weight / 2) * Count::power(order - 1, weight / 2);
  if (later > 1 << 23) return never;
  return (Count::binomial(length, earlier) * Count::power(order - 1, earlier - 1) + later) * 300;
}

// Disjoint information sets count once they are affordable, unless all the words cost less.
Reach reach(WordFinder& finder, Count effort, std::size_t goal) {
  const Code& code = finder.code();
  const BlockShape shape{code.field().order(), code.length(), code.dimension(), 0};
  const std::size_t count = std::min<std::size_t>(32, divide_up(shape.length, shape.dimension));
  const Count price = block_price(shape) * count * 2;
  const bool has_sets =
      price < effort && furthest(shape, {}, price, SIZE_MAX).weight < spanning(shape);
  return furthest(shape, has_sets ? finder.information_sets(count) : std::span<const Indices>(),
                  effort, goal);
}

std::vector<WordSource> word_sources(const Summary& summary) {
  const Facts& facts = summary.facts;
  const bool has_product =
      facts.codes->group->products(facts.context->field, Method::automatic).has_value();
  std::vector<WordSource> sources;
  for (std::size_t i = 0; i < facts.of_code.size(); ++i) {
    const auto hull = facts.hull(i);
    if (summary.is_shown(i) || !hull) continue;
    if (*hull < facts.code(i).dimension()) sources.push_back({i, WordSource::hull});
    sources.push_back({i, WordSource::own});
    if (2 * *hull != facts.length() || !has_product) sources.push_back({i, WordSource::dual});
  }
  return sources;
}

Rule light_words(FindTerms terms, FindReach reach) { return LightWords{terms, reach}; }

// Entries that stay tell more than their ratios.
Rule cross_ratios() {
  return [listed = std::set<std::size_t>()](const Summary& summary) mutable -> std::optional<Step> {
    const Facts& facts = summary.facts;
    const std::size_t n = facts.length();
    for (std::size_t i = 0; i < facts.of_code.size() && !facts.scalars.is_trivial(); ++i) {
      const std::size_t k = facts.code(i).dimension();
      if (k < 2 || summary.is_determined(i)) continue;
      const Count price = Count::binomial(n, k - 2) * (Count::binomial(n - k + 2, 4) + n * n) *
                          (facts.context->field.order() > 1 << 16 ? 2000 : 100);
      if (price <= summary.effort && listed.insert(i).second) return ListCrossRatios{i, 16 * n};
    }
    return std::nullopt;
  };
}

// A large hull is of use only if its square is small, as the Euclidean one of an algebraic code is.
std::optional<Step> euclidean_projector(const Summary& summary) {
  const Facts& facts = summary.facts;
  for (std::size_t i = 0; i < facts.of_code.size() && facts.scalars.is_trivial(); ++i) {
    const std::size_t h = facts.hull(i).value_or(0);
    if (h * (h + 1) > 2 * facts.length() && facts.of_code[i].projector->frobenius != 0 &&
        std::ranges::count(facts.projectors, i, &Facts::Projected::code) == 1)
      return ProjectEuclidean{i};
  }
  return std::nullopt;
}

std::optional<Step> all_words_of_tiny_codes(const Summary& summary) {
  const Facts& facts = summary.facts;
  for (std::size_t i = 0, mark = 0; i < facts.of_code.size() && facts.projectors.empty(); ++i) {
    if (!summary.is_determined(i))
      return ListWords{{i, WordSource::own}, {0, facts.length()}, mark};
    if (!summary.is_shown(i)) ++mark;
  }
  return std::nullopt;
}

// Twice as many products as coordinates fill the space unless the code is algebraic.
std::optional<Step> next_square(const Summary& summary) {
  const Facts& facts = summary.facts;
  const std::size_t n = facts.length();
  for (std::size_t i = 0; i < facts.projectors.size(); ++i) {
    const auto& [projector, code, generation, is_squared] = facts.projectors[i];
    const std::size_t h = projector->hull_dimension();
    const bool is_cheap =
        Count(h * h) * (n * n) * entry_width(facts.context->field) <= std::uint64_t{1} << 36;
    if (!is_squared && code != Facts::Projected::derived && generation < 8 && h > 0 &&
        (h * (h + 1) <= 4 * n || is_cheap))
      return SquareHull{i, 64};
  }
  return std::nullopt;
}

// Once words show all, no anchor is worth a branch of its own.
void add_projectors(const Summary& summary, Splitters& splitters) {
  const Facts& facts = summary.facts;
  Indices projected;
  bool has_span = false;
  for (std::size_t i = 0; i < facts.projectors.size(); ++i) {
    if (!is_retired(facts, facts.projectors[i])) projected.push_back(i);
    has_span = has_span || spanning_entries(facts, facts.projectors[i].code);
  }
  if (!projected.empty())
    splitters.list.push_back(by_projectors(projected, !has_span || !summary.all_determined()));
}

// The bits of pencils must take no more room than the lists, and those be long enough to matter.
void add_incidence(const Summary& summary, Splitters& splitters) {
  const LabelledWords& words = summary.facts.words;
  const std::size_t n = summary.facts.length();
  if (words.size() > 0)
    splitters.list.push_back(
        by_incidence(words.incidences() >= 64 * n && words.size() * n <= 64 * words.incidences()));
}

Count price_of_bare_node(const Summary& summary) {
  const Facts& facts = summary.facts;
  std::size_t hulls = 0;
  for (const Facts::Projected& projected : facts.projectors)
    hulls += is_retired(facts, projected) ? 0 : projected.projector->hull_dimension();
  return Count(facts.length()) * (100 + hulls * entry_width(facts.context->field) / 4) + 20'000;
}

std::size_t children(CodeSearch& search, std::size_t coordinates) {
  return divide_up(coordinates, search.search().cell_count());
}

}  // namespace codequiv::detail::form_2
