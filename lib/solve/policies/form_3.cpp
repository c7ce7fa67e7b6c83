// FROZEN: stored hashes rest on every number and comparison here, and in form 2.
#include "lib/solve/policies/form_3.hpp"

#include "gi/group/known_group.hpp"
#include "lib/code/map_check.hpp"
#include "lib/code/schur_product.hpp"
#include "lib/invariants/splitters/splitters.hpp"
#include "lib/invariants/steps/support_code.hpp"
#include "lib/solve/search/code_search.hpp"

namespace codequiv::detail::form_3 {
namespace {

using Kind = Relation::Kind;
using MaybeStep = std::optional<Step>;

Indices open_codes(const Summary& summary) {
  Indices codes = index_range(0, summary.facts.of_code.size());
  std::erase_if(codes, [&](std::size_t i) { return summary.is_determined(i); });
  return codes;
}

// Relations.

Count table_price(const Code& code) {
  const Field& field = code.field();
  const std::uint64_t p = field.characteristic();
  if (p > 7 || field.order() > 64 || coset_count(code) > 1 << 28 ||
      (p > 2 && field.degree() * code.dimension() > 16))
    return never;
  return coset_count(code) * (p == 2 ? 8 : 48 * p) + (1 << 21);
}

bool has_small_table(const Code& code) { return table_price(code) < 1 << 30; }

Count relation_price(const Relation& relation, std::size_t targets) {
  if (relation.kind == Kind::words_through_base) return Count(relation.size) * relation.size * 2;
  if (relation.kind == Kind::support_counts)
    return Count(targets + 4) * (16 + divide_up(relation.size, 64) / 2);
  const std::uint64_t units = relation.code.field().order() - 1;
  return Count(targets) * units * std::min<std::uint64_t>(units, 8) *
         (relation.size > 1 << 23 ? 16 : 6);
}

Count graph_price(const Relation& relation, std::size_t order) {
  return Count(order) *
         (Count(relation_price(relation, order).value() / 2) + order * (2 + order / 1024));
}

const Relation* cheapest_relation(const Facts& facts, std::size_t base_size) {
  const Relation* best = nullptr;
  for (const auto& relation : facts.relations) {
    if (relation->takes(base_size) &&
        (best == nullptr ||
         relation_price(*relation, facts.length()) < relation_price(*best, facts.length())))
      best = relation.get();
  }
  return best;
}

// Whether a code has sparse checks cannot be known by invariants at any fair cost. So the price of
// a weight is what it would cost if there were checks as light as the words. Where that is wrong, a
// canonical form must wait for the enumeration, so clusters serve only codes that have no other
// way.
class Clusters {
 public:
  MaybeStep operator()(const Summary& summary) {
    const Facts& facts = summary.facts;
    if (!served_) choose_codes(facts);
    Indices open = *served_;
    std::erase_if(open, [&](std::size_t i) {
      return summary.is_determined(i) || facts.of_code[i].clusters_span;
    });
    if (open.empty() || facts.cluster_weight == 16 || price(facts) > summary.effort) return {};
    return GrowWords{std::move(open), 64 * facts.length()};
  }

 private:
  /// Whether enumeration would take over a second to reach checks of weight 10.
  static bool is_long(const Code& code) {
    const std::size_t level = divide_up(11, code.length() / code.dimension()) - 1;
    const Count words =
        Count::binomial(code.dimension(), level) * Count::power(code.field().order() - 1, level);
    return code.length() >= 128 && words * divide_up(code.length(), 512) > 1 << 29;
  }

  // The anchors have a head start until a light word shows, except on a CSS pair whose root they
  // have left coarse.
  void choose_codes(const Facts& facts) {
    const ColouredCodes& codes = *facts.codes;
    const std::size_t n = facts.length();
    is_css_ = codes.codes.size() == 2 && std::ranges::all_of(codes.codes, is_long) &&
              are_orthogonal(*facts.context, codes.form(0), codes.form(1));
    served_ = index_range(0, codes.codes.size());
    std::erase_if(*served_, [&](std::size_t i) {
      return !is_long(facts.code(i)) || (!is_css_ && facts.hull(i).value() <= 12);
    });
    const std::vector<gi::Cell>& cells = facts.root_cells;
    head_start_ =
        is_css_ && 2 * std::set(cells.begin(), cells.end()).size() < n ? 0 : Count(64) * n * n;
  }

  // A small square is the mark of an algebraic code, whose derived codes tell more.
  Count price(const Facts& facts) {
    const std::size_t weight = facts.cluster_weight + 1;
    if (weight == 2 && !is_css_ && !std::exchange(has_squared_, true))
      is_algebraic_ = std::ranges::all_of(served_.value(), [&](std::size_t i) {
        const Matrix basis = basis_of(*facts.context, facts.codes->form(i));
        return schur_product(*facts.context, view(basis), view(basis)).has_value();
      });
    const Count branches = Count(weight) * (facts.context->field.order() - 1);
    const Count price = (facts.cluster_words > 0 ? 0 : head_start_) *
                            Count::power(2, std::max<std::size_t>(weight, 4) - 4) +
                        Count::power(branches, weight / 2) * facts.length() * 4;
    if (is_algebraic_) return std::max<Count>(price, std::uint64_t{1} << 35);
    return price * (!is_css_ && looks_algebraic(facts) ? 32 : 1);
  }

  std::optional<Indices> served_;
  bool is_css_ = false;
  bool has_squared_ = false;
  bool is_algebraic_ = false;
  Count head_start_;
};

/// Which members of the closure are combined next, and which are worth a projector.
class Pairings {
 public:
  using Members = std::span<const CodeClosure::Member>;

  void take_in(Members all) {
    for (std::size_t j = is_dropped_.size(); j < all.size(); ++j) {
      const bool is_dropped = !all[j].is_seed && all[j].hull > small_hull && !makes_room(all, j);
      is_dropped_.push_back(is_dropped);
      for (std::size_t i = 0; i <= j && !is_dropped; ++i) {
        if (!is_dropped_[i]) waiting_.insert({urgency(all[i], all[j]), j, i});
      }
    }
  }

  bool empty() const { return waiting_.empty(); }
  std::pair<std::size_t, std::size_t> next() {
    const auto [urgency, first, second] = waiting_.extract(waiting_.begin()).value();
    return {first, second};
  }

  // Codes with different repeated columns see different things, so the smallest of each kind comes
  // first. A few more may follow if they have few words or a projector.
  Indices best(const CodeClosure& closure, std::size_t given) const {
    const Members all = closure.members();
    std::multimap<std::size_t, std::size_t> by_dimension;
    for (std::size_t i = given; i < all.size(); ++i) {
      if (!is_dropped_[i] && !all[i].is_conjugate)
        by_dimension.emplace(all[i].small.code.dimension(), i);
    }
    Indices chosen = closure.conductors();
    std::erase_if(chosen, [&](std::size_t i) { return all[i].is_seed; });
    std::map<std::size_t, std::size_t> of_kind;
    for (const std::size_t i : chosen) of_kind[all[i].small.distinct_columns] += 3;
    bool has_graph = false;
    for (const auto& [k, i] : by_dimension) {
      const std::size_t kind = all[i].small.distinct_columns;
      const bool repeats = kind < all[i].large.length();
      const bool is_graph =
          !has_graph && all[i].hull <= small_hull && k > 2 * small_hull && !repeats;
      const bool is_small = (repeats || k <= 40) && of_kind[kind]++ < (repeats ? 1U : 3U);
      has_graph = has_graph || is_graph;
      if ((is_graph || is_small) && chosen.size() < 16) chosen.push_back(i);
    }
    return chosen;
  }

 private:
  static constexpr std::size_t small_hull = 2;

  // Small codes first. But two with repeated columns tell little that the tower does not, while one
  // of them with a seed may add a floor.
  static std::size_t urgency(const CodeClosure::Member& a, const CodeClosure::Member& b) {
    const std::size_t n = a.large.length();
    const std::size_t sum = a.small.code.dimension() + b.small.code.dimension();
    if (a.small.distinct_columns == n && b.small.distinct_columns == n) return sum;
    return a.is_seed ? b.small.code.dimension() : b.is_seed ? a.small.code.dimension() : sum + n;
  }

  /// Six of a kind are kept, and the largest gives way to a smaller one.
  bool makes_room(Members all, std::size_t j) {
    Indices alike = index_range(0, j);
    std::erase_if(alike, [&](std::size_t i) {
      return all[i].is_seed || is_dropped_[i] ||
             all[i].small.distinct_columns != all[j].small.distinct_columns;
    });
    if (alike.size() < 6) return true;
    const auto dimension = [&](std::size_t i) { return all[i].small.code.dimension(); };
    const std::size_t largest = std::ranges::max(alike, {}, dimension);
    if (dimension(largest) <= dimension(j)) return false;
    is_dropped_[largest] = true;
    std::erase_if(waiting_,
                  [&](const auto& pair) { return pair[1] == largest || pair[2] == largest; });
    return true;
  }

  std::vector<bool> is_dropped_;
  std::set<std::array<std::size_t, 3>> waiting_;  // the urgency, and two members
};

/// In a turn it sows the seeds that have come up, combines while the effort lasts, and projects.
class Derivation {
 public:
  MaybeStep operator()(const Summary& summary) {
    const Facts& facts = summary.facts;
    if (facts.closure) pairings_.take_in(facts.closure->members());
    if (!is_busy_ && (summary.all_determined() || price(facts) > summary.effort)) {
      note_spans(summary);
      return {};
    }
    is_busy_ = true;
    if (codes_sown_ == 0) fixed_ = facts.derived.size();
    if (codes_sown_ < facts.of_code.size())
      return SeedClosure{{codes_sown_++, WordSource::own}, 0, limits};
    if (given_ == 0) given_ = facts.closure.value().members().size();
    if (spans_sown_ < spans_.size()) return spans_[spans_sown_++];
    if (price(facts) <= summary.effort) {
      spent_ = price(facts);
      return ExtendClosure{facts.closure.value().has_new_floor() ? std::nullopt
                                                                 : std::optional(pairings_.next())};
    }
    is_busy_ = false;
    return ProjectMembers{pairings_.best(facts.closure.value(), given_), fixed_};
  }

 private:
  static constexpr CodeClosure::Limits limits{.members = 400, .slices = 24};

  // On a long code a coset table is likelier to serve.
  Count price(const Facts& facts) const {
    const std::size_t n = facts.length();
    const Count area = Count(n) * n;
    const Count surcharge =
        n > 1024 && std::ranges::all_of(facts.codes->codes, has_small_table) ? 16 : 1;
    if (given_ == 0 || spans_sown_ < spans_.size()) return spent_ + area * 16 * surcharge;
    const bool descends = facts.closure.value().has_new_floor();
    if (!descends &&
        (pairings_.empty() || facts.closure.value().members().size() >= limits.members))
      return never;
    const std::size_t width = entry_width(facts.context->field);
    return spent_ + (area * (width == 1 ? 16 + n / 128 : 100 + n * width / 64) + 100'000) *
                        (descends ? 4 : 1) * surcharge;
  }

  /// Those of the first four classes of each source are seeds from the next turn on.
  void note_spans(const Summary& summary) {
    const std::vector<WordSource> sources = form_2::word_sources(summary);
    noted_.resize(sources.size());
    for (std::size_t s = 0; s < sources.size(); ++s) {
      while (noted_[s] < std::min<std::size_t>(summary.facts.listing(sources[s]).classes, 4))
        spans_.push_back({sources[s], ++noted_[s], limits});
    }
  }

  Pairings pairings_;
  bool is_busy_ = false;
  std::size_t fixed_ = 0;  // so many derived codes were there from the start
  std::size_t codes_sown_ = 0;
  std::size_t given_ = 0;  // the members that those gave
  Indices noted_;          // classes, of each source
  std::vector<SeedClosure> spans_;
  std::size_t spans_sown_ = 0;
  Count spent_ = 1 << 21;  // short codes are done before
};

// Pauli strings.

/// With sets of qubits as small as their ranks let one expect, or else by matching.
Count strings_price(PauliWords& finder, std::size_t weight) {
  const std::size_t n = finder.code().length() / 2;
  const std::size_t rank = finder.code().dimension();
  const std::size_t groups = std::min(rank, divide_up(rank * n, finder.letters()));
  const std::size_t strings = groups + 2 * (rank - groups);
  using Level = std::pair<Count, std::size_t>;  // with its price first
  const auto priced = [&](std::size_t level) {
    const Count sums = Count::binomial(strings, std::min(level, strings / 2)).value() / 2;
    return Level(sums * (1 + n / 256) + 5000, level);
  };
  std::vector<Level> levels;  // the next of each set
  for (std::size_t left = n; 4 * left >= 3 * groups && levels.size() < 32;
       left -= std::min(left, groups))
    levels.push_back(priced(groups - std::min(left, groups)));
  Count price = form_2::block_price({2, 3 * n, strings, 0}) * levels.size();
  for (std::size_t step = 0; step <= weight && price < never; ++step) {
    Level& next = *std::ranges::min_element(levels, {}, &Level::first);
    price = price + next.first;
    if (next.second >= groups) break;
    next = priced(next.second + 1);
  }
  return std::min(price, form_2::matching_price(2, 3 * n, weight) * 2 +
                             form_2::block_price({2, 3 * n, n + rank, 0}));
}

/// The cheaper of the code and its commutant goes first. The few strings of a short code span it.
struct LightStrings {
  using Goal = std::pair<Count, std::size_t>;  // a price, and its weight

  MaybeStep operator()(const Summary& summary) {
    const Facts& facts = summary.facts;
    if (summary.all_determined()) return {};
    if (facts.code(0).dimension() <= 11) return ListStrings{WordSource::own, {0, facts.length()}};
    if (!has_other_side)
      has_other_side =
          !is_same_code(*facts.context, facts.codes->form(0),
                        SystematicForm::of(string_finder(facts, WordSource::dual).code()));
    const Goal own = goal(facts, WordSource::own);
    const Goal other = *has_other_side ? goal(facts, WordSource::dual) : Goal(never, 0);
    const auto side = other.first < own.first ? WordSource::dual : WordSource::own;
    const auto [price, weight] = side == WordSource::own ? own : other;
    if (price > summary.effort) return {};
    return ListStrings{side, {facts.listing({0, side}).reached, weight, 1 << 22}};
  }

  /// The next weight, and those after it that cost little more.
  Goal goal(const Facts& facts, WordSource::Side side) {
    const Listing& listing = facts.listing({0, side});
    if (listing.blocked_at > 0) return {never, 0};
    if (goals[side].second > listing.reached) return goals[side];
    PauliWords& finder = string_finder(facts, side);
    std::size_t weight = listing.reached + 1;
    const Count allowed = std::max<Count>(1 << 17, price_of(finder, weight) * 2);
    for (std::size_t leap = std::bit_floor(facts.length()); leap > 0; leap /= 2) {
      if (weight + leap <= facts.length() && price_of(finder, weight + leap) < allowed)
        weight += leap;
    }
    return goals[side] = {price_of(finder, weight), weight};
  }

  Count (*price_of)(PauliWords&, std::size_t);
  std::optional<bool> has_other_side = {};
  std::array<Goal, 3> goals = {};
};

MaybeStep first_strings(const Summary& summary) {
  return summary.script.empty() ? LightStrings{strings_price}(summary) : MaybeStep();
}

// Many more supports than qubits fill the space unless the code is algebraic.
Count supports_price(const Facts& facts) {
  const std::size_t n = facts.length();
  const Count r = facts.code(0).dimension();
  return r * r > 32 * n ? never : r * r * n * (2 + n / 4096) + (1 << 18);
}

// The openings.

MaybeStep evaluation_points(const Summary& summary) {
  const bool may_be = summary.facts.length() <= summary.facts.context->field.order() + 1;
  return may_be && !summary.has_taken<FindPoints>() ? FindPoints{} : MaybeStep();
}

// Each code alone may be determined, and still nothing shows how their scalars are tied.
MaybeStep sum_of_all(const Summary& summary) {
  const bool are_tied = summary.facts.of_code.size() > 1 && !summary.facts.scalars.is_trivial();
  return are_tied && !summary.has_taken<ProjectSum>() ? ProjectSum{} : MaybeStep();
}

// Splitters.

// Many words form a design, and heavy ones reach everywhere: their balls are all alike.
void add_last_splitters(const Facts& facts, Splitters& splitters) {
  std::ranges::copy(facts.others, std::back_inserter(splitters.list));
  const LabelledWords& words = facts.words;
  if (facts.length() >= 128 && words.size() > 0 &&
      words.incidences() <= 32 * std::min(facts.length(), words.size()))
    splitters.late.push_back(by_short_cycles(128, 400));
}

Splitters linear_splitters(const Summary& summary) {
  const Facts& facts = summary.facts;
  Splitters splitters;
  form_2::add_projectors(summary, splitters);
  if (std::ranges::any_of(facts.of_code, [](const auto& code) { return code.points != nullptr; }))
    splitters.list.push_back(by_evaluation_points());
  if (!facts.colours.empty()) splitters.list.push_back(by_colours());
  form_2::add_incidence(summary, splitters);
  if (!facts.relations.empty())
    splitters.list.push_back(by_relations({.most_idle_singletons = 3,
                                           .most_cells = 2,
                                           .large_cell = 512,
                                           .tariff = relation_price,
                                           .at_root = 1 << 26,
                                           .at_node = 1 << 23}));
  add_last_splitters(facts, splitters);
  return splitters;
}

Count linear_node_price(const Summary& summary) {
  Count price = form_2::price_of_bare_node(summary) + 4 * summary.facts.words.incidences();
  for (const auto& relation : summary.facts.relations)
    price = price + relation_price(*relation, summary.facts.length()) * 4;
  return price;
}

// Far fewer anchors than determine a string show only what light strings do.
Splitters qubit_splitters(const Summary& summary) {
  const bool is_open = !summary.all_determined();
  Splitters splitters;
  form_2::add_projectors(summary, splitters);
  if (summary.facts.words.size() > 0) splitters.list.push_back(by_letters(is_open));
  if (is_open)
    splitters.list.push_back(by_qubit_anchors(divide_up(summary.facts.code(0).dimension(), 4)));
  add_last_splitters(summary.facts, splitters);
  return splitters;
}

Count qubit_node_price(const Summary& summary) {
  const std::size_t rank = summary.facts.code(0).dimension();
  const Count anchors = Count(2 * summary.facts.length() + 4 * rank) * rank * 4 + 20'000;
  return form_2::price_of_bare_node(summary) + 12 * summary.facts.words.incidences() +
         (summary.all_determined() ? 0 : anchors);
}

// The search's turns: it finds the group first, and then adds the levels whose orbits of nodes are
// within the effort.

/// A node may also split by every row of a projector. And a new one is probed down to a leaf, which
/// takes longer the more anchors there are to choose.
Count full_node_price(const CodeSearch& search) {
  const Summary summary = search.summary();
  std::size_t anchors = 0;
  for (const std::size_t i : open_codes(summary))
    anchors = std::max(anchors, summary.facts.hull(i).value_or(0));
  const Count n = search.length();
  return (search.node_price() + std::min<Count>(n * n * 8, 1 << 22)) *
         (1 + std::min<std::size_t>(anchors, 128) / 8);
}

// The tree holds a node of each orbit, and perhaps several: an upper bound that needs no group.
// Exact stabilisers are dear, and so are taken only where that bound is too high.
bool climb(CodeSearch& search, gi::KnownGroup& group) {
  while (!search.is_settled()) {
    const std::uint64_t nodes = search.effort().value() / full_node_price(search).value();
    const bool is_narrow =
        Count(search.search().width()) * form_2::children(search, search.length()) <= nodes;
    std::uint64_t count = 0;
    const auto fits = [&](const gi::KnownGroup& stabiliser) {
      return (count += form_2::children(search, stabiliser.orbit_count())) <= nodes;
    };
    if (!is_narrow && !group.for_each_orbit(search.search().last_level(), fits)) return false;
    search.advance(is_narrow ? nullptr : &group);
  }
  return true;
}

gi::Solution label(CodeSearch& search, const gi::Request& request) {
  if (search.is_settled()) return search.solution(request);
  const gi::Solution found = label_by_luck(search, {});
  gi::Budget budget(search.checkpoint());
  gi::KnownGroup group(static_cast<gi::Vertex>(search.length()), search.automorphisms(),
                       found.order_factors, budget);
  search.rewind();
  search.take_turns(true, [&] { return climb(search, group); });
  return search.solution(request);
}

Policies make_policies() {
  Policy linear = form_2::policies().linear;
  linear.spared_anchors = 0;
  linear.label = label;
  Policy on_qubits = linear;
  linear.opening = {form_2::euclidean_projector, evaluation_points, sum_of_all,
                    form_2::all_words_of_tiny_codes};
  linear.in_turns = {
      switching_classes(),    clusters(),         form_2::light_words(word_terms, form_2::reach),
      form_2::cross_ratios(), derived_codes(),    coset_table,
      local_words(),          common_neighbours()};
  linear.splitters = linear_splitters;
  linear.node_price = linear_node_price;
  on_qubits.has_projectors = false;
  on_qubits.opening = {first_strings};
  on_qubits.in_turns = {once(ProjectSupports{}, supports_price), string_clusters,
                        light_strings(strings_price)};
  on_qubits.splitters = qubit_splitters;
  on_qubits.node_price = qubit_node_price;
  return {linear, on_qubits, true};
}

}  // namespace

const Policies& policies() {
  static const Policies form = make_policies();
  return form;
}

bool looks_algebraic(const Facts& facts) {
  return !facts.relations.empty() || std::ranges::any_of(facts.derived, [](const DerivedCode& d) {
    return d.code.dimension() <= 32 && d.distinct_columns >= 32;
  });
}

// Words get a sixteenth where something else is likelier to serve: anchors, for a long code whose
// hull has a square that does not fill the space, or a coset table. On a short binary code they get
// more than the search, since a long enumeration runs in vectors and on all cores.
form_2::WordTerms word_terms(const Summary& summary, const Code& source) {
  const Facts& facts = summary.facts;
  const std::size_t n = facts.length();
  const bool is_binary = source.field().order() == 2;
  bool has_rival = true;
  for (std::size_t i = 0; i < facts.of_code.size(); ++i) {
    const std::size_t h = facts.hull(i).value_or(n);
    const bool has_table =
        is_binary ? table_price(facts.code(i)) < never : has_small_table(facts.code(i));
    has_rival = has_rival && ((n >= 512 && 2 * h < facts.code(i).dimension() && h * h < 2 * n) ||
                              (n >= 200 && has_table));
  }
  const std::uint64_t effort = summary.effort.value();
  const bool is_short = is_binary && n < 200 && 2 * source.dimension() <= n + 8;
  const Count share =
      has_rival ? effort / 16
                : Count(effort) * (is_short ? std::clamp<std::uint64_t>(effort >> 24, 1, 16) : 1);
  if (!facts.codes->group->blurs_entries(source.field())) return {share, 1 << 21, 1 << 23, true};
  return {share,
          1 << 21,
          SIZE_MAX,
          true,
          {.entries = (1 << 19) + 1, .weight = divide_up(n, 32), .words = 4 * n}};
}

// One step a turn. The first is quadratic. The second is cubic, and takes the cell where it is
// cheapest: a few singletons are anchors enough.
Rule switching_classes() {
  return [steps = 0U, latest = Count()](const Summary& summary) mutable -> MaybeStep {
    const Facts& facts = summary.facts;
    const Field& field = facts.context->field;
    const bool has_square = field.characteristic() == 2 && facts.scalars.is_trivial();
    if (steps > (has_square ? 1 : 0) || latest == summary.effort) return {};
    SwitchingBlocks blocks{open_codes(summary), 16};
    std::map<gi::Cell, Count> prices;
    for (const auto& [cell, size] : blocks.sizes(facts)) {
      Count& price = prices[steps == 0 ? 0 : cell];
      price = price + Count(size) * (steps == 0 ? entry_width(field) * facts.length() / 64
                                                : size * (8 + size / 512));
    }
    const auto cheapest =
        std::ranges::min_element(prices, {}, [](const auto& p) { return p.second; });
    if (cheapest == prices.end() || cheapest->second > summary.effort) return {};
    latest = summary.effort;
    if (steps == 1) blocks.cell = cheapest->first;
    return ColourSwitchingClasses{blocks, steps++ == 1};
  };
}

Rule clusters() { return Clusters(); }
Rule derived_codes() { return Derivation(); }

// The smallest that is new, and three in all. One of few cosets tells no more than its columns do.
// A derived code has more automorphisms, and so stands in only for a larger table.
MaybeStep coset_table(const Summary& summary) {
  const Facts& facts = summary.facts;
  std::set<const SystematicForm*> tabled;
  for (const auto& relation : facts.relations) {
    if (relation->kind == Kind::coset_table) tabled.insert(&SystematicForm::of(relation->code));
  }
  const Code* best = nullptr;
  MakeCosetTable step{};
  const auto consider = [&](const Code& code, std::size_t i, bool is_derived) {
    if (table_price(code) == never || coset_count(code) <= 8 * code.length() ||
        tabled.contains(&SystematicForm::of(code)) ||
        (best != nullptr && code.dimension() >= best->dimension()))
      return;
    best = &code;
    step = {i, is_derived, 64};
  };
  for (const std::size_t i : open_codes(summary)) consider(facts.code(i), i, false);
  const std::size_t own = std::ranges::min(facts.codes->codes, {}, &Code::dimension).dimension();
  for (std::size_t i = 0; i < facts.derived.size(); ++i) {
    const DerivedCode& derived = facts.derived[i];
    if (derived.code.dimension() + 4 < own && derived.distinct_columns == facts.length())
      consider(derived.code, i, true);
  }
  if (best == nullptr || tabled.size() >= 3 || summary.all_determined()) return {};
  return table_price(*best) <= summary.effort ? step : MaybeStep();
}

// They make every node dear, so they are a last resort, and go once anything else has shown.
Rule local_words() {
  return [own = std::size_t{0}](const Summary& summary) mutable -> MaybeStep {
    const Facts& facts = summary.facts;
    const std::size_t n = facts.length();
    const bool is_last_resort =
        facts.words.size() == 0 && facts.derived.empty() && facts.relations.size() == own;
    if (!is_last_resort) return std::exchange(own, 0) > 0 ? CountLocalWords{false} : MaybeStep();
    if (facts.context->field.order() > 2 || n < 256 || n > 4096 ||
        Count(n) * n * 1024 > summary.effort || summary.has_taken<CountLocalWords>() ||
        summary.all_determined() || std::ranges::max(facts.root_cells) > 0)
      return {};
    own = facts.of_code.size();
    return CountLocalWords{true};
  };
}

// The search first has one turn with the relations alone. Only the top of the tree takes it, so a
// few nodes pay for it.
Rule common_neighbours() {
  return [has_waited = false, is_added = false](const Summary& summary) mutable -> MaybeStep {
    const Facts& facts = summary.facts;
    const Relation* relation = cheapest_relation(facts, 2);
    if (!std::exchange(has_waited, !facts.relations.empty()) || is_added || relation == nullptr ||
        facts.length() < 32 ||
        graph_price(*relation, facts.length()) * 2 + (1 << 24) > summary.effort)
      return {};
    is_added = true;
    return AddSplitter{by_common_neighbours({.most_singletons = 2,
                                             .least_cell = 32,
                                             .choose = cheapest_relation,
                                             .tariff = graph_price,
                                             .allowance = summary.effort})};
  };
}

// Sparse strings that cover the qubits are many, and short codes are soon enumerated.
MaybeStep string_clusters(const Summary& summary) {
  const std::size_t n = summary.facts.length();
  const std::size_t weight = summary.facts.cluster_weight + 1;
  if (summary.all_determined() || weight > 12 || n < 128 ||
      8 * summary.facts.code(0).dimension() < n ||
      (Count::power(weight, weight / 2) + n) * n * 32 > summary.effort)
    return {};
  return GrowStrings{192 * n};
}

Rule light_strings(Count (*price)(PauliWords&, std::size_t)) { return LightStrings{price}; }

}  // namespace codequiv::detail::form_3
