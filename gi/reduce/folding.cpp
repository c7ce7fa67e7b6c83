#include "gi/reduce/folding.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace codequiv::gi {
namespace {

auto kind(const Folding::Fold& fold) { return std::pair(fold.colour, fold.link); }

/// Calls visit() on each longest run of folds with one key.
template <class Key, class Visit>
void for_each_run(std::span<const Folding::Fold> folds, Key key, Visit visit) {
  while (!folds.empty()) {
    std::size_t length = 1;
    while (length < folds.size() && key(folds[length]) == key(folds[0])) ++length;
    visit(folds.first(length));
    folds = folds.subspan(length);
  }
}

}  // namespace

Folding::Folding(const Adjacency& adjacency, std::vector<Colour> colours, const Request& request)
    : adjacency_(adjacency),
      request_(request),
      colours_(std::move(colours)),
      next_colour_(colours_.empty() ? 0 : std::ranges::max(colours_) + 1),
      remaining_(adjacency.order()),
      is_head_(remaining_, 1),
      degrees_(remaining_),
      next_(remaining_, no_vertex),
      last_(remaining_) {
  std::iota(last_.begin(), last_.end(), 0);
  for (Vertex v = 0; v < remaining_; ++v) degrees_[v] = adjacency.degree(v);
}

void Folding::append_block(std::vector<Vertex>& out, Vertex head) const {
  for (Vertex v = head; v != no_vertex; v = next_[v]) out.push_back(v);
}

void Folding::absorb(std::vector<Fold>& folds, bool twins) {
  if (request_.checkpoint && folds.size() > 1000) request_.checkpoint(0);
  for (Fold& fold : folds) fold.colour = colours_[fold.vertex];
  std::ranges::sort(folds, {}, [](const Fold& fold) {
    return std::tie(fold.head, fold.colour, fold.link, fold.vertex);
  });
  groups_.clear();
  for_each_run(
      folds, [](const Fold& fold) { return fold.head; },
      [&](Folds group) {
        groups_.push_back(group);
        for_each_run(group, kind, [&](Folds alike) { record_symmetries(alike, twins); });
      });
  recolour(groups_);
  for (const Fold& fold : folds) {
    next_[last_[fold.head]] = fold.vertex;
    last_[fold.head] = last_[fold.vertex];
    is_head_[fold.vertex] = 0;
    for (const Vertex u : adjacency_.of(fold.vertex)) --degrees_[u];
  }
  remaining_ -= static_cast<Vertex>(folds.size());
}

void Folding::record_symmetries(Folds folds, bool twins) {
  const std::size_t count = folds.size() + (twins ? 1 : 0);
  if (count < 2) return;
  std::vector<Vertex> blocks;
  if (twins) append_block(blocks, folds[0].head);
  for (const Fold& fold : folds) append_block(blocks, fold.vertex);
  inner_.add_symmetric_group(blocks, blocks.size() / count, request_);
}

/// Unused colours go to the heads in the order of their old colours and of what they take.
void Folding::recolour(std::vector<Folds>& groups) {
  const auto before = [this](Folds a, Folds b) {
    const Colour left = colours_[a[0].head];
    const Colour right = colours_[b[0].head];
    return left != right ? left < right
                         : std::ranges::lexicographical_compare(a, b, {}, kind, kind);
  };
  std::ranges::sort(groups, before);
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const bool last_of_its_kind = i + 1 == groups.size() || before(groups[i], groups[i + 1]);
    colours_[groups[i][0].head] = next_colour_;
    if (last_of_its_kind) ++next_colour_;
  }
}

Solution Folding::unfold(const Solution& core, VertexSpan heads) && {
  for (const Vertex j : core.labelling) append_block(inner_.labelling, heads[j]);
  inner_.order_factors.insert(inner_.order_factors.end(), core.order_factors.begin(),
                              core.order_factors.end());
  for (const Moves& generator : core.generators) {
    Moves& moves = inner_.generators.emplace_back();
    for (const auto& [from, to] : generator) {
      for (Vertex u = heads[from], v = heads[to]; u != no_vertex; u = next_[u], v = next_[v])
        moves.emplace_back(u, v);
    }
  }
  return std::move(inner_);
}

Solution solve_sparse(const Adjacency& adjacency, std::vector<Colour> colours,
                      const Request& request, unsigned nesting) {
  Folding folding(adjacency, std::move(colours), request);
  // A pass reads the whole graph, so another follows only one that took an eighth of what was left.
  for (Vertex before = no_vertex; folding.remaining() < before - before / 8;) {
    fold_trees(folding);
    before = folding.remaining();
    fold_twins(folding);
  }
  if (folding.remaining() == adjacency.order())
    return solve_components(adjacency, folding.colours(), request, nesting);

  std::vector<Vertex> heads;
  std::vector<Colour> head_colours;
  for (Vertex v = 0; v < adjacency.order(); ++v) {
    if (!folding.is_head(v)) continue;
    heads.push_back(v);
    head_colours.push_back(folding.colour(v));
  }
  return std::move(folding).unfold(
      solve_components(induced(adjacency, heads), head_colours, request, nesting), heads);
}

}  // namespace codequiv::gi
