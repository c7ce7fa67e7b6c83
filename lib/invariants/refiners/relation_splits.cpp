// Splits cells by the relations that the other refiners have built. A base is made of singletons,
// or of singletons and, summed over it, each member of one cell. Which are taken depends on the
// partition and on the order in which its singletons came, so it is invariant.
#include "lib/invariants/refiners/refiner.hpp"

namespace codequiv::detail {
namespace {

using gi::Vertex;
using Base = std::vector<Vertex>;

constexpr std::size_t most_idle_singletons = 3;
constexpr std::size_t most_idle_cells = 2;
constexpr std::size_t large_cell = 512;
// What a node may spend on bases from cells.
constexpr std::uint64_t node_allowance = 1 << 23;
constexpr std::uint64_t root_allowance = 1 << 26;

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

class RelationSplits final : public CopiedRefiner<RelationSplits> {
 public:
  std::string_view name() const override { return "relations"; }

  Count node_cost(const Findings& findings) const override {
    Count cost = 0;
    for (const auto& relation : findings.relations)
      cost = cost + relation->cost(findings.codes().length()) * 4;
    return cost;
  }

  void colour(const Findings& findings, gi::Refinement& refinement) override {
    relations_ = &findings.relations;
    if (relations_->empty()) return;
    path_.clear();
    singletons_.clear();
    leaders_.clear();
    is_listed_.assign(refinement.partition().order(), false);
    keys_.resize(is_listed_.size());
    used_ = 0;
    begin_node(root_allowance);
    add_keys({}, 0, list_targets(refinement.partition()), refinement.budget());
    refinement.split_all(keys_);
  }

  void enter(gi::Refinement& refinement) override {
    if (relations_->empty()) return;
    begin_node(node_allowance);
    list_singletons(refinement.partition());
    if (used_ < singletons_.size()) split_by_singleton(refinement, true);
  }

  bool split(gi::Refinement& refinement) override {
    if (relations_->empty()) return false;
    const Vertex before = refinement.partition().cell_count();
    list_singletons(refinement.partition());
    while (used_ < singletons_.size() && idle_ < most_idle_singletons) {
      if (split_by_singleton(refinement, false)) return true;
      ++idle_;
    }
    used_ = singletons_.size();
    split_by_cells(refinement);
    return refinement.partition().cell_count() > before;
  }

  void keep(const gi::Partition& partition) override {
    if (relations_->empty()) return;
    list_singletons(partition);
    path_.push_back({partition.cell_count(), singletons_.size(), leaders_.size()});
  }

  void return_to(Vertex cell_count) override {
    while (!path_.empty() && path_.back().cell_count > cell_count) path_.pop_back();
    if (path_.empty() || relations_->empty()) return;
    used_ = path_.back().singletons;
    for (; singletons_.size() > used_; singletons_.pop_back())
      is_listed_[singletons_.back()] = false;
    leaders_.resize(path_.back().leaders);
  }

 private:
  struct Node {
    Vertex cell_count;
    std::size_t singletons;
    std::size_t leaders;
  };

  void begin_node(std::uint64_t allowance) {
    allowance_ = allowance;
    idle_ = 0;
  }

  void list_singletons(const gi::Partition& partition) {
    for (gi::Cell cell = 0; cell < partition.order(); cell += partition.size(cell)) {
      const Vertex v = partition.members(cell)[0];
      if (partition.size(cell) > 1 || is_listed_[v]) continue;
      is_listed_[v] = true;
      singletons_.push_back(v);
    }
  }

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
    for (const auto& relation : *relations_) {
      salt = gi::combine(salt, 1);
      if (!relation->takes(base.size())) continue;
      relation->values(base, targets, values_);
      for (std::size_t i = 0; i < targets.size(); ++i)
        keys_[targets[i]] += gi::mix(salt + values_[i]);
      budget.spend(relation->cost(targets.size()).value() / 8);
    }
  }

  bool split_by_keys(gi::Refinement& refinement) {
    const Vertex before = refinement.partition().cell_count();
    refinement.split_all(keys_);
    return refinement.partition().cell_count() > before;
  }

  bool split_by_singleton(gi::Refinement& refinement, bool is_chosen) {
    const Vertex v = singletons_[used_++];
    const Base targets = list_targets(refinement.partition());
    for (gi::Hash salt = 0; const Base& base : bases_with(v, leaders_, is_chosen))
      add_keys(base, ++salt, targets, refinement.budget());
    if (is_chosen || leaders_.size() < 2) leaders_.push_back(v);
    return split_by_keys(refinement);
  }

  /// By the smallest cells first, until one splits another or the node's allowance is spent.
  void split_by_cells(gi::Refinement& refinement) {
    const gi::Partition& partition = refinement.partition();
    std::vector<std::pair<Vertex, gi::Cell>> cells;
    partition.for_each_open_cell(
        [&](gi::Cell cell) { cells.emplace_back(partition.size(cell), cell); });
    std::ranges::sort(cells);
    cells.resize(std::min(cells.size(), most_idle_cells));
    const auto last = gi::VertexSpan(leaders_).last(std::min<std::size_t>(leaders_.size(), 2));
    for (const auto& [size, cell] : cells) {
      for (Base& base : bases_with(0, last, false)) {
        if (split_by_cell(refinement, cell, base)) return;
      }
    }
  }

  /// Each member takes the first place of the base in turn. A large cell splits only itself.
  bool split_by_cell(gi::Refinement& refinement, gi::Cell cell, Base& base) {
    const gi::VertexSpan members = refinement.partition().members(cell);
    Base targets = list_targets(refinement.partition());
    if (members.size() >= large_cell) targets.assign(members.begin(), members.end());
    Count cost = 0;
    for (const auto& relation : *relations_)
      cost = cost +
             relation->cost(targets.size()) * (relation->takes(base.size()) ? members.size() : 0);
    if (cost == 0 || cost > allowance_) return false;
    allowance_ -= cost.value();
    for (const Vertex u : members) {
      base[0] = u;
      add_keys(base, 0, targets, refinement.budget());
    }
    return split_by_keys(refinement);
  }

  const std::vector<std::shared_ptr<const Relation>>* relations_ = nullptr;
  std::vector<Node> path_;
  Base singletons_;  // in the order in which they came
  std::vector<bool> is_listed_;
  std::size_t used_ = 0;         // so many of them have been tried
  Base leaders_;                 // the first two of them, and those that the search chose
  std::size_t idle_ = 0;         // singletons of this node that split nothing
  std::uint64_t allowance_ = 0;  // what is left of it
  std::vector<gi::Hash> keys_;
  std::vector<gi::Hash> values_;
};

}  // namespace

std::unique_ptr<Refiner> relation_splits(Ingredients /*from*/) {
  return std::make_unique<RelationSplits>();
}

}  // namespace codequiv::detail
