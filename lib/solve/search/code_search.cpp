#include "lib/solve/search/code_search.hpp"

#include "field/runtime/parallel.hpp"
#include "lib/solve/search/projector_graph.hpp"

namespace codequiv::detail {
namespace {

constexpr Count fewest_nodes = 16;  // that are worth an attempt

}  // namespace

struct CodeSearch::Start {
  explicit Start(const CodeSearch& search)
      : findings(search.findings_), structure(*search.structure_, findings) {}

  Findings findings;
  CodeStructure structure;
};

CodeSearch::~CodeSearch() = default;

CodeSearch::CodeSearch(Context context, ColouredCodes codes, std::vector<GramInverse> grams,
                       const Schedule& schedule)
    : context_(std::move(context)),
      codes_(std::move(codes)),
      projectors_(*context_.monitor),
      words_(*context_.monitor),
      tree_(*context_.monitor),
      coordinates_(index_range(0, codes_.length())),
      findings_(context_, codes_),
      ledgers_(schedule.refiners.size()) {
  for (std::size_t i = 0; i < grams.size(); ++i) findings_.of_code[i].hull = grams[i].hull();
  if (grams.size() == 1 && grams[0].hull() == 0 && codes_.group->keeps_entries()) {
    const Stopwatch stopwatch(*context_.monitor, searching_);
    coordinates_ = codes_.form(0).order;
    graph_ = std::make_unique<ProjectorGraph>(context_, codes_, std::move(grams[0]),
                                              [this] { reserve_projectors(); });
    search_.emplace(*graph_, checkpoint());
    findings_.of_code[0].determined = true;
    return;
  }
  reserve_projectors();
  std::vector<std::unique_ptr<Refiner>> refiners;
  refiners.reserve(schedule.refiners.size());
  for (const MakeRefiner make : schedule.refiners) {
    const Stopwatch stopwatch(*context_.monitor, ledgers_[refiners.size()].building);
    refiners.push_back(make({findings_, grams}));
  }
  structure_.emplace(findings_, std::move(refiners), ledgers_);
  for (std::size_t r = 0; grams.empty() && r < ledgers_.size(); ++r) {
    if (is_due(r)) build_step(r);
  }
  restart();
  review();
}

void CodeSearch::reserve_projectors() {
  double bytes = 0;
  for (std::size_t i = 0; i < codes_.codes.size() && findings_.of_code[i].hull; ++i) {
    bytes += findings_.of_code[i].hull < codes_.codes[i].dimension()
                 ? Projector::bytes(codes_.form(i))
                 : 8 * codes_.form(i).bytes();
  }
  projectors_.resize("the projectors", bytes);
}

void CodeSearch::restart() {
  const Stopwatch stopwatch(*context_.monitor, searching_);
  search_.emplace(*structure_, checkpoint());
  if (search_->finished()) return;
  search_->assume(automorphisms_);
  root_cost_ = Count(search_->budget().spent()) * CodeStructure::cycles_per_unit;
  findings_.root_cells.resize(codes_.length());
  for (gi::Vertex v = 0; v < codes_.length(); ++v)
    findings_.root_cells[v] = search_->root().cell_of(v);
}

void CodeSearch::review() {
  for (std::size_t r = 0; r < ledgers_.size(); ++r) structure_->refiner(r).review(findings_);
}

gi::Budget::Checkpoint CodeSearch::checkpoint() {
  return [this](std::size_t bytes) {
    context_.monitor->advance();
    tree_.resize("the search", static_cast<double>(bytes));
  };
}

gi::Solution CodeSearch::solution(const gi::Request& request) {
  const Stopwatch stopwatch(*context_.monitor, searching_);
  context_.monitor->begin("search");
  gi::Solution solution = gi::solution_of(*search_, request);
  automorphisms_ = search_->generators();
  if (graph_) solution.rename(gi::Permutation(coordinates_.begin(), coordinates_.end()));
  return solution;
}

std::optional<gi::Permutation> CodeSearch::match(CodeSearch& other) {
  const Stopwatch stopwatch(*context_.monitor, searching_);
  context_.monitor->begin("search");
  return gi::find_isomorphism(*search_, *other.search_);
}

void CodeSearch::advance(gi::KnownGroup* group) {
  const Stopwatch stopwatch(*context_.monitor, searching_);
  context_.monitor->begin("search");
  deepest_ = std::max(deepest_, search_->depth() + 1);
  search_->advance(group);
}

/// Only the search that is kept may use the structure itself.
struct CodeSearch::Attempt {
  Attempt(CodeSearch& owner, const LabelledWords& sample)
      : owner(owner),
        with_sample(sample.size() > 0 ? std::optional(owner.findings_) : std::nullopt),
        structure(*owner.structure_, with_sample ? *with_sample : owner.findings_) {
    owner.context_.monitor->begin("search");
    for (std::size_t i = 0; i < sample.size(); ++i)
      with_sample->words.add(sample.signature(i), sample.word(i));
    if (with_sample) structure.distrust_words();
    structure.allow(owner.root_cost_ + owner.effort_ * (with_sample ? 4 : 1));
    search.emplace(structure, owner.checkpoint());
    if (!with_sample) search->assume(owner.automorphisms_);
  }
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;
  ~Attempt() {
    if (!with_sample) owner.automorphisms_ = search->generators();
  }

  void advance() {
    owner.deepest_ = std::max(owner.deepest_, search->depth() + 1);
    search->advance();
  }

  CodeSearch& owner;
  std::optional<Findings> with_sample;
  CodeStructure structure;
  std::optional<gi::Search> search;
};

bool CodeSearch::affords_attempt() const {
  return effort_ >= node_cost() * fewest_nodes && affords_root();
}

std::optional<gi::Solution> CodeSearch::attempt(const gi::Request& request) {
  if (!affords_attempt()) return std::nullopt;
  const Stopwatch stopwatch(*context_.monitor, searching_);
  try {
    Attempt attempt(*this, {});
    while (!attempt.search->finished()) attempt.advance();
    return gi::solution_of(*attempt.search, request);
  } catch (const CodeStructure::Exhausted&) {
    return std::nullopt;
  }
}

gi::Match CodeSearch::attempt_match(CodeSearch& other,
                                    const std::array<LabelledWords, 2>& samples) {
  if (samples[0].size() == 0 && !affords_attempt()) return {};
  const Stopwatch stopwatch(*context_.monitor, searching_);
  try {
    Attempt a(*this, samples[0]);
    Attempt b(other, samples[1]);
    for (;;) {
      if (gi::Match match = gi::match_levels(*a.search, *b.search); match.settled) return match;
      on_any(std::array{this, &other}, [&](CodeSearch* side) {
        (side == this ? a : b).advance();
        return false;
      });
    }
  } catch (const CodeStructure::Exhausted&) {
    return {};
  }
}

void CodeSearch::rewind() {
  search_.reset();
  if (start_) {
    findings_ = start_->findings;
    structure_.emplace(start_->structure, findings_);
  }
  effort_ = first_effort;
  restart();
}

bool CodeSearch::build_step(std::size_t refiner) {
  const Stopwatch stopwatch(*context_.monitor, ledgers_[refiner].building);
  ++ledgers_[refiner].steps;
  const bool gained = structure_->refiner(refiner).build(findings_, effort_);
  // The supplies keep the words too, and a sample copies them.
  words_.resize("the light words", 40 * static_cast<double>(findings_.words.incidences()));
  return gained;
}

bool CodeSearch::build(std::span<CodeSearch* const> sides, bool insist) {
  for (CodeSearch* side : sides) {
    if (side->start_) continue;
    side->findings_.word_sources();  // now, since luck may soon determine a code
    side->start_ = std::make_unique<Start>(*side);
  }
  bool gained = false;
  for (std::size_t r = 0; r < sides[0]->ledgers_.size(); ++r) {
    const auto is_due = [&](CodeSearch* side) { return side->is_due(r); };
    const auto must_wait = [&](CodeSearch* side) {
      const Stopwatch stopwatch(*side->context_.monitor, side->ledgers_[r].building);
      return is_due(side) && !side->structure_->refiner(r).prepare(
                                 side->findings_, insist ? Refiner::never : side->effort_);
    };
    // If it is due on one side only, the codes are inequivalent, and any step is sound.
    while (std::ranges::any_of(sides, is_due) && !on_any(sides, must_wait))
      gained |=
          on_any(sides, [&](CodeSearch* side) { return is_due(side) && side->build_step(r); });
  }
  on_any(sides, [&](CodeSearch* side) {
    side->review();
    if (gained) {
      side->restart();
      side->review();
    }
    return false;
  });
  for (CodeSearch* side : sides) side->effort_ = side->effort_ * 2;
  return gained;
}

/// Takes the step on every side: at once, with a share of the threads each, when steps are long.
bool CodeSearch::on_any(std::span<CodeSearch* const> sides,
                        const std::function<bool(CodeSearch*)>& step) {
  const unsigned threads = sides[0]->context_.threads;
  const auto jobs =
      static_cast<unsigned>(sides[0]->effort_ >= 1 << 24 && threads > 1 ? sides.size() : 1);
  const auto restore = [threads](const auto* all) {
    for (CodeSearch* side : *all) side->set_threads(threads);
  };
  const std::unique_ptr<decltype(sides), decltype(restore)> at_exit(&sides, restore);
  for (CodeSearch* side : sides) side->set_threads(threads / jobs);
  std::atomic<bool> any = false;
  parallel_for(jobs, sides.size(), [&](std::size_t i) {
    if (step(sides[i])) any = true;
  });
  return any;
}

std::string CodeSearch::account() {
  std::string text;
  for (const Findings::OfCode& code : findings_.of_code) {
    if (!code.hull) break;
    text += (!text.empty() ? " and "
             : codes_.group->products(context_.field, Method::automatic)
                 ? "the hull has dimension "
                 : "the scalars keep no inner product, so all the code is hull: dimension ") +
            std::to_string(*code.hull);
  }
  text += (text.empty() ? "at length " : " at length ") + std::to_string(codes_.length()) +
          "; tried: a search to depth " +
          std::to_string(std::max(deepest_, search_ ? search_->depth() : 0));
  for (std::size_t r = 0; structure_ && r < ledgers_.size(); ++r) {
    if (const std::string part = structure_->refiner(r).account(findings_); !part.empty())
      text += ", " + part;
  }
  return text;
}

void CodeSearch::report() {
  Monitor& monitor = *context_.monitor;
  if (!monitor.has_log()) return;
  std::string hulls;
  for (const Findings::OfCode& code : findings_.of_code)
    hulls += code.hull ? (hulls.empty() ? ", hull " : " and ") + std::to_string(*code.hull) : "";
  std::string text = "search at length " + std::to_string(codes_.length()) + hulls + ": " +
                     seconds_text(searching_) + (graph_ ? ", on the graph of the projector" : "");
  for (std::size_t r = 0; structure_ && r < ledgers_.size(); ++r) {
    const auto& [building, splitting, steps, cells] = ledgers_[r];
    if (steps == 0 && cells == 0 && building < Ledger::Seconds(0.0005)) continue;
    const std::string reach = structure_->refiner(r).account(findings_);
    text += "\n  " + std::string(structure_->refiner(r).name()) + ": built in " +
            seconds_text(building) + ", split off " + std::to_string(cells) + " cells in " +
            seconds_text(splitting) + (reach.empty() ? "" : "; " + reach);
  }
  monitor.log(text);
}

}  // namespace codequiv::detail
