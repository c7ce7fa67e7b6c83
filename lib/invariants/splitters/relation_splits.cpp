// Splits cells by the relations that steps have made. A base is made of singletons,
// or of singletons and, summed over it, each member of one cell. Which are taken depends on the
// partition and on the order in which its singletons came, so it is invariant.
#include "lib/invariants/splitters/splitters.hpp"

namespace codequiv::detail {
namespace {

using gi::Vertex;
using Base = std::vector<Vertex>;

/// Those for a new singleton: with each subset of the last three leaders, and with the last four.
/// One that the search chose also meets each two neighbouring leaders, with the first.
std::vector<Base> bases_with(Vertex v, gi::VertexSpan leaders, bool is_chosen) {
  std::vector<Base> bases{{v}};
  for (const Vertex leader : leaders.last(std::min<std::size_t>(leaders.size(), 3))) {
    for (std::size_t i = 0, end = bases.size(); i < end; ++i)
      bases.emplace_back(Base(bases[i])).push_back(leader);
  }
  if (leaders.size() < 4) return bases;
  bases.emplace_back(leaders.end() - 4, leaders.end()).push_back(v);
  for (std::size_t i = 2; is_chosen && i < leaders.size(); ++i)
    bases.push_back({leaders[0], leaders[i - 1], leaders[i], v});
  return bases;
}

class RelationSplits final : public Splitter {
 public:
  RelationSplits(const Facts& facts, Bases bases)
      : relations_(facts.relations),
        bases_(bases),
        keys_(facts.length()),
        allowance_(bases.at_root) {}

  std::string_view name() const override { return "relations"; }

  State root(gi::Refinement& refinement) override {
    add_keys({}, 0, list_targets(refinement.partition()), refinement.budget());
    refinement.split_all(keys_);
    return Path{std::vector<bool>(keys_.size())};
  }

  void enter(State& state, gi::Refinement& refinement) override {
    Path& path = std::any_cast<Path&>(state);
    allowance_ = bases_.at_node;
    idle_ = 0;
    used_ = path.singletons.size();
    path.list_singletons(refinement.partition());
    if (used_ < path.singletons.size()) split_by_singleton(path, refinement, true);
  }

  bool split(State& state, gi::Refinement& refinement) override {
    Path& path = std::any_cast<Path&>(state);
    path.list_singletons(refinement.partition());
    for (; used_ < path.singletons.size() && idle_ < bases_.most_idle_singletons; ++idle_) {
      if (split_by_singleton(path, refinement, false)) return true;
    }
    used_ = path.singletons.size();
    return split_by_cells(path, refinement);
  }

 private:
  struct Path {
    std::vector<bool> is_listed;
    Base singletons = {};  ///< In the order in which they came.
    Base leaders = {};     ///< The first two of them, and those that the search chose.

    void list_singletons(const gi::Partition& partition) {
      for (const Vertex v : singletons_of(partition)) {
        if (!is_listed[v]) singletons.push_back(v);
        is_listed[v] = true;
      }
    }
  };

  /// The members of the open cells, whose keys it clears.
  Base list_targets(const gi::Partition& partition) {
    Base targets;
    partition.for_each_open_cell([&](gi::Cell cell) {
      targets.insert(targets.end(), partition.members(cell).begin(), partition.members(cell).end());
    });
    for (const Vertex v : targets) keys_[v] = 0;
    return targets;
  }

  void add_keys(gi::VertexSpan base, gi::Hash salt, gi::VertexSpan targets, gi::Budget& budget) {
    values_.resize(targets.size());
    for (const auto& relation : relations_) {
      salt = gi::combine(salt, 1);
      if (!relation->takes(base.size())) continue;
      relation->values(base, targets, values_);
      for (std::size_t i = 0; i < targets.size(); ++i)
        keys_[targets[i]] += gi::mix(salt + values_[i]);
      budget.spend(bases_.tariff(*relation, targets.size()).value() / 8);
    }
  }

  bool split_by_singleton(Path& path, gi::Refinement& refinement, bool is_chosen) {
    const Vertex v = path.singletons[used_++];
    const Base targets = list_targets(refinement.partition());
    for (gi::Hash salt = 0; const Base& base : bases_with(v, path.leaders, is_chosen))
      add_keys(base, ++salt, targets, refinement.budget());
    if (is_chosen || path.leaders.size() < 2) path.leaders.push_back(v);
    return split_by(keys_, refinement);
  }

  /// By the smallest cells first, until one splits another or the node's allowance is spent.
  bool split_by_cells(const Path& path, gi::Refinement& refinement) {
    const gi::Partition& partition = refinement.partition();
    std::vector<std::pair<Vertex, gi::Cell>> cells;
    partition.for_each_open_cell(
        [&](gi::Cell cell) { cells.emplace_back(partition.size(cell), cell); });
    std::ranges::sort(cells);
    cells.resize(std::min(cells.size(), bases_.most_cells));
    const auto last =
        gi::VertexSpan(path.leaders).last(std::min<std::size_t>(path.leaders.size(), 2));
    for (const auto& [size, cell] : cells) {
      for (Base& base : bases_with(0, last, false)) {
        if (split_by_cell(refinement, cell, base)) return true;
      }
    }
    return false;
  }

  /// Each member takes the first place of the base in turn. A large cell splits only itself.
  bool split_by_cell(gi::Refinement& refinement, gi::Cell cell, Base& base) {
    const gi::VertexSpan members = refinement.partition().members(cell);
    Base targets = list_targets(refinement.partition());
    if (members.size() >= bases_.large_cell) targets.assign(members.begin(), members.end());
    Count cost = 0;
    for (const auto& relation : relations_)
      cost = cost + bases_.tariff(*relation, targets.size()) *
                        (relation->takes(base.size()) ? members.size() : 0);
    if (cost == 0 || cost > allowance_) return false;
    allowance_ -= cost.value();
    for (const Vertex u : members) {
      base[0] = u;
      add_keys(base, 0, targets, refinement.budget());
    }
    return split_by(keys_, refinement);
  }

  std::vector<std::shared_ptr<const Relation>> relations_;
  Bases bases_;
  std::vector<gi::Hash> keys_;
  std::vector<gi::Hash> values_;
  std::size_t used_ = 0;     // so many of the singletons have been tried
  std::size_t idle_ = 0;     // those of this node that split nothing
  std::uint64_t allowance_;  // what is left of it
};

}  // namespace

MakeSplitter by_relations(Bases bases) { return splitter_of<RelationSplits>(bases); }

}  // namespace codequiv::detail
