// With the singletons as its base, a relation is a graph on a cell. In a design that graph is
// regular, and so splits nothing. But it is seldom strongly regular: the numbers of common
// neighbours on a vertex's edges tell the vertices apart, where the search would try each of them.
#include <mutex>
#include <numeric>

#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"
#include "field/runtime/parallel.hpp"
#include "lib/base/count_kernel.hpp"
#include "lib/invariants/splitters/splitters.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t graph_band = 32;  // rows that stay in the cache while the others pass

/// The graph of one relation on a cell. Vertices go by their places in the cell. The relation is
/// symmetric, so each pair is met once, from its later vertex.
class RelationGraph {
 public:
  RelationGraph(const Context& context, const Relation& relation, gi::VertexSpan singletons,
                gi::VertexSpan cell)
      : context_(Field(), context.backend, context.threads, *context.monitor),
        relation_(relation),
        singletons_(singletons),
        cell_(cell),
        edges_(Field(), cell.size(), cell.size()),
        keys_(cell.size()) {}

  /// For each vertex, a hash of its values or, if those are the same for all, of its triangles.
  std::vector<gi::Hash> keys() && {
    // The edges count only if all rows have one mean, so it does not matter whose this is.
    const Keys any = hashed_values(cell_.size() - 1);
    const gi::Hash mean = std::reduce(any.begin(), any.end()) / any.size();
    for_each_band([&](std::size_t first, std::size_t end, Keys& sums) {
      for (std::size_t i = first; i < end; ++i) add_row(i, mean, sums);
    });
    if (std::ranges::count(keys_, keys_[0]) < std::ssize(keys_)) return std::move(keys_);
    complete_edges();
    for_each_band(std::bind_front(&RelationGraph::count_triangles, this));
    return std::move(keys_);
  }

 private:
  using Keys = std::vector<gi::Hash>;

  /// Each band gets zeros for the vertices before its end, and what it leaves there joins the keys.
  void for_each_band(const std::function<void(std::size_t, std::size_t, Keys&)>& visit) {
    const std::size_t order = keys_.size();
    const std::size_t bands = divide_up(order, graph_band);
    std::mutex mutex;
    parallel_for(order < 512 ? 1 : context_.threads, bands, [&](std::size_t turn) {
      context_.monitor->advance();
      const std::size_t first = (bands - 1 - turn) * graph_band;  // the longest first
      Keys sums(std::min(order, first + graph_band));
      visit(first, sums.size(), sums);
      const std::lock_guard lock(mutex);
      std::ranges::transform(sums, keys_, keys_.begin(), std::plus{});
    });
  }

  /// Of vertex i, with those up to itself.
  Keys hashed_values(std::size_t i) const {
    std::vector<gi::Vertex> base(singletons_.size() + 1, cell_[i]);
    std::ranges::copy(singletons_, base.begin());
    Keys values(i + 1);
    relation_.values(base, cell_.first(i + 1), values);
    for (gi::Hash& value : values) value = gi::mix(value + 1) >> 32;
    return values;
  }

  /// The values above the mean are edges.
  void add_row(std::size_t i, gi::Hash mean, Keys& sums) {
    const Keys values = hashed_values(i);
    for (std::size_t j = 0; j < i; ++j) sums[j] += values[j];
    sums[i] += std::reduce(values.begin(), values.end());
    for (std::size_t w = 0; w * word_bits <= i; ++w) {
      Word above = 0;
      for (std::size_t j = std::min(i + 1, (w + 1) * word_bits); j-- > w * word_bits;)
        above = 2 * above + (values[j] > mean ? 1 : 0);
      view(edges_).row(i)[w] = above;
    }
  }

  /// Takes the complement if that has fewer edges.
  void complete_edges() {
    const View edges = view(edges_);
    mirror_lower(context_, edges);
    std::size_t count = 0;
    for (std::size_t i = 0; i < edges.rows; ++i) count += row_weight(edges, i);
    for (std::size_t i = 0; i < edges.rows && 2 * count >= edges.rows * edges.rows; ++i) {
      const std::span row(edges.row(i), edges.words());
      for (Word& word : row) word = ~word;
      row.back() &= ~Word{0} >> (row.size() * word_bits - edges.columns);
    }
  }

  void count_triangles(std::size_t first, std::size_t end, Keys& sums) const {
    const gi::CountKernel count_common = count_kernel(context_);
    const ConstView edges = view(edges_);
    for (std::size_t w = 0; w * word_bits < end; ++w) {
      for (std::size_t i = first; i < end; ++i) {
        for (Word rest = edges.row(i)[w]; rest != 0; rest &= rest - 1) {
          const std::size_t j = w * word_bits + static_cast<std::size_t>(std::countr_zero(rest));
          if (j > i) break;
          const gi::Hash hash =
              gi::mix(1 + count_common(edges.row(i), edges.row(j), edges.words()));
          sums[i] += hash;
          if (j < i) sums[j] += hash;
        }
      }
    }
  }

  Context context_;  // over GF(2), for the edges
  const Relation& relation_;
  gi::VertexSpan singletons_;
  gi::VertexSpan cell_;
  Matrix edges_;
  Keys keys_;
};

class CommonNeighbours final : public Splitter {
 public:
  CommonNeighbours(const Facts& facts, Neighbourhoods where) : facts_(facts), where_(where) {}

  std::string_view name() const override { return "common neighbours"; }

  bool split(State& /*state*/, gi::Refinement& refinement) override {
    const gi::Partition& partition = refinement.partition();
    const std::vector<gi::Vertex> singletons = singletons_of(partition);
    gi::VertexSpan cell;
    partition.for_each_open_cell([&](gi::Cell c) {
      if (partition.size(c) >= where_.least_cell &&
          (cell.empty() || partition.size(c) < cell.size()))
        cell = partition.members(c);
    });
    const Relation* relation = where_.choose(facts_, singletons.size() + 1);
    if (singletons.size() > where_.most_singletons || cell.empty() || relation == nullptr ||
        where_.tariff(*relation, cell.size()) > where_.allowance)
      return false;
    refinement.budget().spend(where_.tariff(*relation, cell.size()).value() / 16);
    const auto found = RelationGraph(*facts_.context, *relation, singletons, cell).keys();
    std::vector<gi::Hash> keys(partition.order());
    for (std::size_t i = 0; i < cell.size(); ++i) keys[cell[i]] = found[i];
    return split_by(keys, refinement);
  }

 private:
  const Facts& facts_;
  Neighbourhoods where_;
};

}  // namespace

MakeSplitter by_common_neighbours(Neighbourhoods where) {
  return splitter_of<CommonNeighbours>(where);
}

}  // namespace codequiv::detail
