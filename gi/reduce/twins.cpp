#include "gi/reduce/folding.hpp"

namespace codequiv::gi {
namespace {

/// Hashes propose the pairs and an exact test decides, so no class is missed and none is false.
/// Being twins is an equivalence, and the least vertex of a class takes the others.
class TwinFinder {
 public:
  explicit TwinFinder(const Folding& folding)
      : folding_(folding),
        graph_(folding.adjacency()),
        hashes_(graph_.order()),
        taken_(graph_.order()) {
    for (Vertex v = 0; v < graph_.order(); ++v) {
      if (!folding.is_head(v)) continue;
      Hash hash = mix(~static_cast<Hash>(folding.colour(v)));
      graph_.for_each(v,
                      [&](Vertex u, Link link) { hash += folding.is_head(u) ? term(u, link) : 0; });
      hashes_[v] = hash;
    }
  }

  std::vector<Folding::Fold> find() && {
    // Twins that are not neighbours have equal hashes.
    std::vector<Vertex> table(std::bit_ceil(2 * std::size_t{folding_.remaining()} + 1), no_vertex);
    for (Vertex v = 0; v < graph_.order(); ++v) {
      if (!folding_.is_head(v) || taken_[v]) continue;
      std::size_t slot = hashes_[v] % table.size();
      while (table[slot] != no_vertex &&
             !(hashes_[table[slot]] == hashes_[v] && take(table[slot], v, 0))) {
        slot = (slot + 1) % table.size();
      }
      if (taken_[v]) continue;
      table[slot] = v;
      take_neighbours(v);
    }
    return std::move(folds_);
  }

 private:
  static Hash term(Vertex u, Link link) { return mix(link * 0xe7037ed1a0b428db + u); }

  /// Twins that are neighbours have equal hashes but for each other's terms.
  void take_neighbours(Vertex head) {
    graph_.for_each(head, [&](Vertex v, Link link) {
      if (v > head && hashes_[v] - term(head, link) == hashes_[head] - term(v, link) &&
          folding_.is_head(v) && !taken_[v]) {
        take(head, v, link);
      }
    });
  }

  /// The links of v to the heads other than `except`.
  std::vector<std::pair<Vertex, Link>> links_of(Vertex v, Vertex except, Link& to_except) const {
    std::vector<std::pair<Vertex, Link>> links;
    graph_.for_each(v, [&](Vertex u, Link link) {
      if (u == except) to_except = link;
      if (u != except && folding_.is_head(u)) links.emplace_back(u, link);
    });
    return links;
  }

  bool take(Vertex head, Vertex v, Link link) {
    Link there = 0;
    Link back = 0;
    if (folding_.colour(head) != folding_.colour(v) ||
        links_of(head, v, there) != links_of(v, head, back))
      return false;
    if (there != link || back != link) return false;
    folds_.push_back({head, v, link});
    taken_[v] = true;
    return true;
  }

  const Folding& folding_;
  const Adjacency& graph_;
  std::vector<Hash> hashes_;
  std::vector<bool> taken_;
  std::vector<Folding::Fold> folds_;
};

}  // namespace

void fold_twins(Folding& folding) {
  auto folds = TwinFinder(folding).find();
  folding.absorb(folds, true);
}

}  // namespace codequiv::gi
