// Canonical forms depend on every constant and comparison here.
#include "lib/search/code_search.hpp"

#include "lib/search/projector_graph.hpp"

namespace codequiv::detail {

CodeSearch::CodeSearch(Context context, ColouredCodes codes, std::vector<GramInverse> grams,
                       int copies)
    : context_(std::move(context)),
      codes_(std::move(codes)),
      copies_(copies),
      coordinates_(index_range(0, codes_.length())),
      determined_(codes_.codes.size(), false) {
  for (const GramInverse& gram : grams) hulls_.push_back(gram.hull());
  const auto before_forming = [this, count = grams.size()] {
    for (std::size_t i = 0; i < count; ++i) held_bytes_ += Projector::bytes(codes_.form(i));
    context_.monitor->require_memory("the projectors", copies_ * held_bytes_);
  };
  if (hulls_ == Indices{0}) {
    coordinates_ = codes_.form(0).order;
    graph_ =
        std::make_unique<ProjectorGraph>(context_, codes_, std::move(grams[0]), before_forming);
    search_.emplace(*graph_, checkpoint());
    determined_[0] = true;
    return;
  }
  before_forming();
  structure_.emplace(context_, codes_);
  for (std::size_t i = 0; i < grams.size(); ++i)
    structure_->hulls().add(i, codes_.form(i), std::move(grams[i]));
  if (grams.empty()) add_words(first_effort);
  restart();
  // One anchor is at most n nodes, and below it the projector is that of a graph.
  for (std::size_t i = 0; i < grams.size(); ++i)
    determined_[i] = hulls_[i] <= structure_->hulls().of(i).anchor_count() + 1;
}

gi::Budget::Checkpoint CodeSearch::checkpoint() {
  return [this](std::size_t bytes) {
    context_.monitor->advance();
    context_.monitor->require_memory("the search",
                                     copies_ * (held_bytes_ + static_cast<double>(bytes)));
  };
}

void CodeSearch::restart() {
  if (search_) deepest_ = std::max(deepest_, search_->depth());
  search_.emplace(*structure_, checkpoint());
}

Count CodeSearch::cost_of_level(const gi::Search& search, Count nodes) {
  const std::size_t n = codes_.length();
  const std::size_t anchors = structure_->hulls().dimension() * entry_width(context_.field) / 4;
  const Count node = Count(n) * (100 + anchors) + 4 * structure_->words().incidences() + 20'000;
  return nodes * divide_up(n, search.cell_count()) * node;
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
    if (!hulls_.empty() && 2 * hulls_[i] < code.length())
      sources_.push_back({i, false, WordSupply(dual_form(context_, codes_.form(i)).into_code())});
  }
  return sources_;
}

bool CodeSearch::add_words(Count effort) {
  const std::size_t before = structure_->words().size();
  for (std::size_t s = 0; s < sources().size(); ++s) {
    auto& [code, is_hull, supply] = sources_[s];
    if (determined_[code]) continue;
    for (const WordClass& words : supply.next_classes(context_, effort))
      structure_->words().add(context_, words, s);
    if (supply.spans() && !is_hull) settle(code);
  }
  return structure_->words().size() > before;
}

/// Words that span leave anchors nothing to tell, but anchors may tell it sooner.
void CodeSearch::settle(std::size_t code) {
  determined_[code] = true;
  const std::size_t entries = codes_.length() * codes_.codes[code].dimension();
  structure_->hulls().retire(code, structure_->words().incidences() < 16 * entries);
  if (is_settled()) structure_->trust_words();
}

gi::Solution CodeSearch::solve(const gi::Request& request, bool canonical) {
  context_.monitor->begin("search");
  for (Count effort = first_effort; !is_settled() && !search_->finished();) {
    // How many nodes are kept depends on luck, and how many they stand for does not.
    if (cost_of_level(*search_, canonical ? search_->paths() : search_->width()) <= effort) {
      search_->advance();
      continue;
    }
    if (add_words(effort)) restart();
    context_.monitor->begin("search");
    effort = effort * 2;
  }
  gi::Solution solution = gi::solution_of(*search_, request);
  if (graph_) solution.rename(gi::Permutation(coordinates_.begin(), coordinates_.end()));
  return solution;
}

std::string CodeSearch::account() const {
  std::string text;
  for (std::size_t i = 0; i < hulls_.size(); ++i) {
    text += (i == 0 ? "the hull has dimension " : " and ") + std::to_string(hulls_[i]);
  }
  text += " at length " + std::to_string(codes_.length()) + "; tried: a search to depth " +
          std::to_string(std::max(deepest_, search_ ? search_->depth() : 0));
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
