#include "lib/solve/search/code_search.hpp"

#include "lib/solve/search/both_sides.hpp"
#include "lib/solve/search/projector_graph.hpp"

namespace codequiv::detail {

CodeSearch::Side::Side(const Context& context, ColouredCodes codes)
    : context(context),
      codes(std::move(codes)),
      words(*context.monitor),
      tree(*context.monitor),
      facts(this->context, this->codes, workshop) {}

/// At once, with a share of the threads each, when the work is long.
template <class Act>
void CodeSearch::on_each_side(Act act) {
  if (side_count_ == 1) return act(0);
  const unsigned jobs = threads_ > 1 && (is_large_ || effort_ >= 1 << 24) ? 2 : 1;
  for (auto& side : sides_) side->context.threads = threads_ / jobs;
  parallel_for(jobs, 2, act);
}

CodeSearch::CodeSearch(const Context& context, const Policy& policy, std::span<Given> sides)
    : policy_(policy),
      side_count_(sides.size()),
      threads_(context.threads),
      is_large_(BothSides::repays(context, sides[0].codes.form(0))),
      is_anchored_(sides[0].codes.codes.size()),
      effort_(policy.first_effort) {
  for (std::size_t i = 0; i < side_count_; ++i)
    sides_[i].emplace(context, std::move(sides[i].codes));
  const std::vector<GramInverse>& grams = sides[0].grams;
  if (grams.size() == 1 && grams[0].hull() == 0 && facts().scalars.is_trivial()) {
    const Stopwatch stopwatch(monitor(), searching_);
    on_each_side([&](std::size_t i) {
      side(i).structure = std::make_unique<ProjectorGraph>(side(i).context, side(i).codes,
                                                           std::move(sides[i].grams[0]), policy);
      side(i).search.emplace(*side(i).structure, checkpoint(i));
    });
    return;
  }
  on_each_side([&](std::size_t i) {
    Side& own = side(i);
    for (std::size_t code = 0; code < sides[i].grams.size(); ++code) {
      own.facts.of_code[code].projector = std::make_shared<CodeProjector>(
          own.context, own.codes.form(code), std::move(sides[i].grams[code]), *own.codes.group);
      own.facts.projectors.push_back({own.facts.of_code[code].projector, code});
    }
  });
  for (const Choice choice : policy.opening) {
    for (std::optional<Step> step; !sides_differ_ && (step = choice(summary()));) take(*step);
  }
  if (sides_differ_) return;
  restart();
  for (std::size_t code = 0; code < grams.size() && is_open(); ++code) {
    is_anchored_[code] =
        facts().of_code[code].projector->anchors_beside(
            context, singletons_of(side(0).root->partition())) <= policy.spared_anchors;
  }
  note_turn(0);
  note_cells();
}

bool CodeSearch::is_settled() const {
  const Side& first = *sides_[0];
  return sides_differ_ || !first.root || first.root->partition().is_discrete() ||
         (first.search && first.search->finished()) || summary().all_determined();
}

bool CodeSearch::take(const Step& step) {
  Seconds unread{};
  const Stopwatch stopwatch(monitor(), monitor().has_log() ? steps_[step.name].time : unread);
  std::array<Outcome, 2> outcomes;
  on_each_side([&](std::size_t i) {
    outcomes[i] = step.take(side(i).facts);
    // The supplies keep the words too, and a sample copies them.
    side(i).words.resize("the light words", 40 * static_cast<double>(facts(i).words.incidences()));
  });
  script_.push_back(step);
  if (side_count_ == 2 && outcomes[0] != outcomes[1]) sides_differ_ = true;
  return outcomes[0].has_gained;
}

bool CodeSearch::prepare(const Step& step, Count patience) {
  if (!step.needs_luck()) return true;
  const Stopwatch stopwatch(monitor(), steps_[step.name].time);
  std::array is_ready{true, true};
  on_each_side([&](std::size_t i) { is_ready[i] = step.prepare(facts(i), patience); });
  return is_ready[0] && is_ready[1];
}

/// Compares the roots, and returns whether they are alike and not yet leaves.
bool CodeSearch::is_open() {
  if (side_count_ == 2 && side(0).root->trace() != side(1).root->trace()) sides_differ_ = true;
  return !sides_differ_ && !side(0).root->partition().is_discrete();
}

void CodeSearch::restart() {
  const Splitters splitters = policy_.splitters(summary());
  const auto refine = [&](auto act) {
    const Stopwatch stopwatch(monitor(), searching_);
    on_each_side(act);
  };
  refine([&](std::size_t i) {
    side(i).search.reset();
    side(i).root.emplace(facts(i), splitters.list, checkpoint(i), side(i).splits);
  });
  for (const Choice choice : policy_.at_root) {
    for (std::optional<Step> step; is_open() && (step = choice(summary()));) {
      if (take(*step) && !sides_differ_) refine([&](std::size_t i) { side(i).root->refine(); });
    }
  }
  if (is_open() && !splitters.late.empty())
    refine([&](std::size_t i) { side(i).root->show_to(splitters.late); });
  is_open();
}

void CodeSearch::take_turns(bool insist, const std::function<bool()>& search_turn) {
  while (!is_settled() && !search_turn()) take_turn(insist);
}

void CodeSearch::take_turn(bool insist) {
  if (!side(0).first_facts) {
    for (std::size_t i = 0; i < side_count_; ++i) side(i).first_facts = facts(i);
    opening_steps_ = script_.size();
    rules_ = policy_.in_turns;
  }
  has_gained_ = false;
  for (const Rule& rule : rules_) {
    for (std::optional<Step> step;
         !sides_differ_ && (step = rule(summary())) && prepare(*step, insist ? never : effort_);)
      has_gained_ = take(*step) || has_gained_;
  }
  if (has_gained_ && !sides_differ_) {
    const std::size_t depth = side(0).search ? side(0).search->depth() : 0;
    restart();
    note_turn(depth);
  }
  note_cells();
  effort_ = effort_ * 2;
}

void CodeSearch::note_cells() {
  for (std::size_t i = 0; i < side_count_ && !is_settled(); ++i) {
    std::vector<gi::Cell>& cells = side(i).facts.root_cells;
    cells.resize(length());
    for (gi::Vertex v = 0; v < cells.size(); ++v) cells[v] = side(i).root->partition().cell_of(v);
  }
}

void CodeSearch::rewind() {
  for (std::size_t i = 0; i < side_count_ && side(i).first_facts; ++i) {
    side(i).facts = *std::exchange(side(i).first_facts, std::nullopt);
    script_.erase(script_.begin() + static_cast<std::ptrdiff_t>(opening_steps_), script_.end());
  }
  turns_.resize(std::min<std::size_t>(turns_.size(), 1));
  effort_ = policy_.first_effort;
  restart();
}

gi::Budget::Checkpoint CodeSearch::checkpoint(std::size_t i) {
  return [&own = side(i)](std::size_t bytes) {
    own.context.monitor->advance();
    own.tree.resize("the search", static_cast<double>(bytes));
  };
}

gi::Search& CodeSearch::search(std::size_t i) {
  Side& own = side(i);
  if (!own.search) {
    own.structure = std::make_unique<CodeStructure>(own.root.value());
    own.search.emplace(*own.structure, checkpoint(i));
    if (!own.search->finished()) own.search->assume(own.automorphisms);
  }
  return *own.search;
}

void CodeSearch::advance(gi::KnownGroup* group) {
  const Stopwatch stopwatch(monitor(), searching_);
  monitor().begin("search");
  deepest_ = std::max(deepest_, search().depth() + 1);
  search().advance(group);
}

gi::Solution CodeSearch::solution(const gi::Request& request) {
  Side& own = side(0);
  if (own.root && own.root->partition().is_discrete())
    return {own.root->partition().vertices(), {}, {}};
  const Stopwatch stopwatch(monitor(), searching_);
  monitor().begin("search");
  gi::Solution solution = gi::solution_of(search(), request);
  own.automorphisms = search().generators();
  const Indices& order = own.codes.form(0).order;
  if (!own.root) solution.rename(gi::Permutation(order.begin(), order.end()));
  return solution;
}

std::optional<Indices> CodeSearch::match() {
  if (sides_differ_) return std::nullopt;
  const Stopwatch stopwatch(monitor(), searching_);
  monitor().begin("search");
  for (auto& side : sides_) side->context.threads = threads_;
  const auto map = gi::find_isomorphism(search(0), search(1));
  if (!map) return std::nullopt;
  return side(0).root
             ? Indices(map->begin(), map->end())
             : on_coordinates(side(0).codes.form(0).order, side(1).codes.form(0).order, *map);
}

/// With a sample it has a root of its own, and its automorphisms keep the sample.
struct CodeSearch::Attempt {
  Attempt(CodeSearch& owner, std::size_t i, const Facts* sampled = nullptr,
          const Splitters& splitters = {})
      : owner(owner), side(owner.side(i)) {
    owner.monitor().begin("search");
    if (sampled != nullptr)
      root.emplace(*sampled, splitters.list, owner.checkpoint(i), side.splits)
          .show_to(splitters.late);
    structure.emplace(root ? *root : side.root.value()).allow(owner.effort_ * (root ? 4 : 1));
    if (root) structure->distrust_words();
    search.emplace(*structure, owner.checkpoint(i));
    if (!root) search->assume(side.automorphisms);
  }
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;
  ~Attempt() {
    owner.deepest_ = std::max(owner.deepest_, search->depth());
    if (!root) side.automorphisms = search->generators();
  }

  CodeSearch& owner;
  Side& side;
  std::optional<Root> root;
  std::optional<CodeStructure> structure;
  std::optional<gi::Search> search;
};

std::optional<gi::Solution> CodeSearch::attempt(const gi::Request& request) {
  if (!affords_attempt()) return std::nullopt;
  const Stopwatch stopwatch(monitor(), searching_);
  try {
    Attempt attempt(*this, 0);
    return gi::solution_of(*attempt.search, request);
  } catch (const CodeStructure::Exhausted&) {
    return std::nullopt;
  }
}

gi::Match CodeSearch::attempt_match(const std::array<LabelledWords, 2>& samples) {
  if (samples[0].size() == 0 && !affords_attempt()) return {};
  const Stopwatch stopwatch(monitor(), searching_);
  std::vector<Facts> sampled;
  for (std::size_t i = 0; i < 2 && samples[0].size() > 0; ++i) {
    LabelledWords& words = sampled.emplace_back(facts(i)).words;
    for (std::size_t j = 0; j < samples[i].size(); ++j)
      words.add(samples[i].signature(j), samples[i].word(j));
  }
  const Splitters splitters = sampled.empty()
                                  ? Splitters()
                                  : policy_.splitters({sampled[0], script_, is_anchored_, effort_});
  try {
    std::array<std::optional<Attempt>, 2> both;
    on_each_side([&](std::size_t i) {
      both[i].emplace(*this, i, sampled.empty() ? nullptr : &sampled[i], splitters);
    });
    for (;; on_each_side([&](std::size_t i) { both[i]->search->advance(); })) {
      if (gi::Match match = gi::match_levels(*both[0]->search, *both[1]->search); match.settled)
        return match;
    }
  } catch (const CodeStructure::Exhausted&) {
    return {};
  }
}

gi::Solution label_by_luck(CodeSearch& search, const gi::Request& request) {
  std::optional<gi::Solution> solution;
  search.take_turns(false, [&] { return (solution = search.attempt(request)).has_value(); });
  return solution ? std::move(*solution) : search.solution(request);
}

}  // namespace codequiv::detail
