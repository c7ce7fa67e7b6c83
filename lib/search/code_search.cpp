// Canonical forms depend on every constant and comparison here.
#include "lib/search/code_search.hpp"

#include "lib/code/schur_product.hpp"
#include "lib/refiners/cross_ratios.hpp"
#include "lib/search/projector_graph.hpp"

namespace codequiv::detail {
namespace {

constexpr Count fewest_nodes = 16;  // that are worth an attempt

}  // namespace

CodeSearch::CodeSearch(Context context, ColouredCodes codes, std::vector<GramInverse> grams)
    : context_(std::move(context)),
      codes_(std::move(codes)),
      projectors_(*context_.monitor),
      words_(*context_.monitor),
      tree_(*context_.monitor),
      coordinates_(index_range(0, codes_.length())),
      determined_(codes_.codes.size(), false) {
  for (const GramInverse& gram : grams) hulls_.push_back(gram.hull());
  const auto before_forming = [this, count = grams.size()] {
    double bytes = 0;
    for (std::size_t i = 0; i < count; ++i) {
      bytes += hulls_[i] < codes_.codes[i].dimension() ? Projector::bytes(codes_.form(i))
                                                       : 8 * codes_.form(i).bytes();
    }
    projectors_.resize("the projectors", bytes);
  };
  if (hulls_ == Indices{0} && !codes_.scaled) {
    coordinates_ = codes_.form(0).order;
    graph_ =
        std::make_unique<ProjectorGraph>(context_, codes_, std::move(grams[0]), before_forming);
    search_.emplace(*graph_, checkpoint());
    determined_[0] = true;
    return;
  }
  before_forming();
  structure_.emplace(context_, codes_);
  for (std::size_t i = 0; i < grams.size(); ++i) {
    const bool hermitian = grams[i].frobenius != 0 && !codes_.scaled;
    structure_->hulls().add(i, codes_.form(i), std::move(grams[i]), codes_.scaled);
    // A large hull is of use only if its square is small, as the Euclidean one of an algebraic code
    // is.
    if (hermitian && hulls_[i] * (hulls_[i] + 1) > 2 * codes_.length())
      structure_->hulls().add(i, codes_.form(i), invert_gram(context_, codes_.form(i)), false, 1);
  }
  if (grams.empty()) add_words();
  search_.emplace(*structure_, checkpoint());
  // One anchor is at most n nodes, and below it the projector is that of a graph.
  for (std::size_t i = 0; i < grams.size(); ++i)
    determined_[i] = hulls_[i] <= structure_->hulls().of(i).anchor_count() + 1;
}

gi::Budget::Checkpoint CodeSearch::checkpoint() {
  return [this](std::size_t bytes) {
    context_.monitor->advance();
    tree_.resize("the search", static_cast<double>(bytes));
  };
}

gi::Solution CodeSearch::solution(const gi::Request& request) {
  context_.monitor->begin("search");
  gi::Solution solution = gi::solution_of(*search_, request);
  if (graph_) solution.rename(gi::Permutation(coordinates_.begin(), coordinates_.end()));
  return solution;
}

bool CodeSearch::climb(Count symmetry) {
  context_.monitor->begin("search");
  while (!is_settled()) {
    const Count nodes = search_->paths() * divide_up(codes_.length(), search_->cell_count());
    if (structure_->node_cost() * divide_up(nodes.value(), symmetry.value()) > effort_)
      return false;
    deepest_ = std::max(deepest_, search_->depth() + 1);
    search_->advance();
  }
  return true;
}

/// Only the search that is kept may use the structure itself.
struct CodeSearch::Attempt {
  Attempt(CodeSearch& owner, const LabelledWords& sample)
      : owner(owner), structure(*owner.structure_) {
    owner.context_.monitor->begin("search");
    structure.add_sample(sample);
    structure.allow(owner.effort_ * (sample.size() > 0 ? 4 : 1));
    search.emplace(structure, owner.checkpoint());
  }

  void advance() {
    owner.deepest_ = std::max(owner.deepest_, search->depth() + 1);
    search->advance();
  }

  CodeSearch& owner;
  CodeStructure structure;
  std::optional<gi::Search> search;
};

std::optional<gi::Solution> CodeSearch::attempt(const gi::Request& request) {
  if (effort_ < structure_->node_cost() * fewest_nodes) return std::nullopt;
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
  if (samples[0].size() == 0 && effort_ < structure_->node_cost() * fewest_nodes) return {};
  try {
    Attempt a(*this, samples[0]);
    Attempt b(other, samples[1]);
    for (;; a.advance(), b.advance()) {
      if (gi::Match match = gi::match_levels(*a.search, *b.search); match.settled) return match;
    }
  } catch (const CodeStructure::Exhausted&) {
    return {};
  }
}

void CodeSearch::rewind() {
  search_.reset();
  structure_.emplace(start_.value().first);
  determined_ = start_->second;
  search_.emplace(*structure_, checkpoint());
  effort_ = first_effort;
  for (Source& source : sources_) source.supply.rewind();
}

bool CodeSearch::raise_effort() {
  if (!start_) start_.emplace(*structure_, determined_);
  const bool gained = add_words();
  if (gained) search_.emplace(*structure_, checkpoint());
  effort_ = effort_ * 2;
  return gained;
}

// For each code the smallest come first, since their words are the cheapest to find.
const std::vector<CodeSearch::Source>& CodeSearch::sources() {
  if (!sources_.empty()) return sources_;
  for (std::size_t i = 0; i < codes_.codes.size(); ++i) {
    if (determined_[i]) continue;
    const Code& code = codes_.codes[i];
    if (!hulls_.empty() && hulls_[i] < code.dimension()) {
      Code hull = row_space(context_, structure_->hulls().of(i).hull()).into_code();
      sources_.push_back({i, true, WordSupply(std::move(hull))});
    }
    sources_.push_back({i, false, WordSupply(code)});
    if (!hulls_.empty() && (2 * hulls_[i] != code.length() || !has_product()))
      sources_.push_back({i, false, WordSupply(dual_form(context_, codes_.form(i)).into_code())});
  }
  return sources_;
}

bool CodeSearch::add_words() {
  const std::size_t before = structure_->words().size();
  for (std::size_t s = 0; s < sources().size(); ++s) {
    auto& [code, is_hull, supply] = sources_[s];
    if (determined_[code]) continue;
    // Supports of the greatest weight that a minimal word can have follow from the lighter ones.
    const std::size_t greatest = codes_.length() - supply.code().dimension() + 1;
    for (const WordClass& words : supply.next_classes(context_, effort_)) {
      if (!codes_.scaled || words.weight < greatest)
        structure_->words().add(context_, words, s, codes_.scaled);
    }
    if (supply.spans() && !is_hull && (!codes_.scaled || supply.heaviest() < greatest))
      settle(code);
  }
  for (std::size_t i = 0; i < codes_.codes.size() && codes_.scaled; ++i) {
    // At just one effort.
    const Count cost = std::max(cost_of_cross_ratios(codes_.codes[i]), first_effort);
    if (!determined_[i] && cost <= effort_ && effort_ < cost * 2)
      add_cross_ratios(context_, codes_.form(i), ~i, structure_->words());
  }
  // The supplies keep the words too, and an attempt copies them.
  words_.resize("the light words", 40 * static_cast<double>(structure_->words().incidences()));
  return structure_->words().size() > before;
}

bool CodeSearch::has_product() const {
  return !codes_.scaled || IsometricPower(context_.field).exponent == 1;
}

/// Words that span leave anchors nothing to tell, but anchors may tell it sooner. Their supports
/// alone leave much.
void CodeSearch::settle(std::size_t code) {
  determined_[code] = true;
  if (codes_.scaled) return;
  const std::size_t entries = codes_.length() * codes_.codes[code].dimension();
  structure_->hulls().retire(code, structure_->words().incidences() < 16 * entries);
  if (is_determined()) structure_->trust_words();
}

std::string CodeSearch::account() const {
  std::string text;
  for (std::size_t i = 0; i < hulls_.size(); ++i) {
    text += (i > 0 ? " and "
             : has_product()
                 ? "the hull has dimension "
                 : "the scalars keep no inner product, so all the code is hull: dimension ") +
            std::to_string(hulls_[i]);
  }
  text += " at length " + std::to_string(codes_.length()) + "; tried: a search to depth " +
          std::to_string(std::max(deepest_, search_->depth()));
  for (std::size_t s = 0; s < sources_.size() && sources_[s].code == sources_[0].code; ++s) {
    const WordSupply& supply = sources_[s].supply;
    text +=
        (s == 0 ? ", all words up to weight " : ", up to ") + std::to_string(supply.reached()) +
        " in the " +
        (sources_[s].is_hull ? "hull"
                             : "side of dimension " + std::to_string(supply.code().dimension()));
  }
  return text;
}

}  // namespace codequiv::detail
