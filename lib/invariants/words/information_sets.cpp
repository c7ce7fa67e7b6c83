// Edmonds' matroid partition. Each set starts greedily, and then grows along shortest chains of
// exchanges with the sets before it, which keep their sizes.
#include <algorithm>

#include "field/dense/elimination.hpp"
#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"
#include "lib/invariants/words/block.hpp"

namespace codequiv::detail {
namespace {

class MatroidPartition {
 public:
  MatroidPartition(const Context& context, ConstView basis)
      : context_(context), basis_(basis), owner_(basis.columns, none) {}

  void add_set() {
    Indices order = index_range(0, basis_.columns);
    std::stable_partition(order.begin(), order.end(),
                          [&](std::size_t j) { return owner_[j] == none; });
    Tableau& tableau =
        tableaux_.emplace_back(Tableau{context_.matrix(basis_.rows, basis_.columns)});
    const View rows = view(tableau.rows);
    select_columns(context_, rows, basis_, order);
    const Pivots pivots = eliminate(context_, rows);
    select_columns(context_, rows, rows, inverse_permutation(order));
    for (const std::size_t column : pivots.columns) {
      rows.set(tableau.pivots.size(), order[column], 1);
      tableau.pivots.push_back(order[column]);
      if (owner_[order[column]] == none) owner_[order[column]] = tableaux_.size() - 1;
    }
    while (augment()) context_.monitor->advance();
  }

  std::vector<Indices> sets() const {
    std::vector<Indices> sets(tableaux_.size());
    for (std::size_t j = 0; j < owner_.size(); ++j) {
      if (owner_[j] != none) sets[owner_[j]].push_back(j);
    }
    std::erase(sets, Indices());
    return sets;
  }

 private:
  static constexpr std::size_t none = SIZE_MAX;

  /// The basis in systematic form on a set, and on further columns if that is too small.
  struct Tableau {
    Matrix rows;
    Indices pivots = {};
  };

  /// A column can take the place of this row's pivot if its entry there is not zero.
  struct Place {
    std::size_t set = none;
    std::size_t row = 0;
  };

  /// Searches back from the last set's vacancies for a column that no set has.
  bool augment() {
    std::vector<Place> wanted(owner_.size());
    Indices queue;
    const auto offer = [&](std::size_t set, std::size_t row) {
      for_each_entry(view(tableaux_[set].rows), row, [&](std::size_t j, Element /*entry*/) {
        if (wanted[j].set != none) return;
        wanted[j] = {set, row};
        queue.push_back(j);
      });
    };
    const std::size_t last = tableaux_.size() - 1;
    for (std::size_t row = 0; row < basis_.rows; ++row) {
      if (owner_[tableaux_[last].pivots[row]] != last) offer(last, row);
    }
    for (std::size_t done = 0; done < queue.size();) {
      const std::size_t j = queue[done++];
      if (owner_[j] == none) {
        move_in(j, wanted);
        return true;
      }
      const Indices& pivots = tableaux_[owner_[j]].pivots;
      offer(owner_[j], static_cast<std::size_t>(std::ranges::find(pivots, j) - pivots.begin()));
    }
    return false;
  }

  /// The chain has no shortcut, so a pivot nearer to the vacancy leaves this column as it is.
  void move_in(std::size_t column, const std::vector<Place>& wanted) {
    const auto [set, row] = wanted[column];
    Tableau& tableau = tableaux_[set];
    if (owner_[tableau.pivots[row]] == set) move_in(tableau.pivots[row], wanted);
    pivot(context_, view(tableau.rows), row, column);
    tableau.pivots[row] = column;
    owner_[column] = set;
  }

  const Context& context_;
  ConstView basis_;
  Indices owner_;  // the set of each column
  std::vector<Tableau> tableaux_;
};

}  // namespace

std::vector<Indices> disjoint_information_sets(const Context& context, ConstView basis,
                                               std::size_t most) {
  context.monitor->require_memory(
      "the information sets", matrix_bytes(context.field, (most + 2) * basis.rows, basis.columns));
  MatroidPartition partition(context, basis);
  for (std::size_t i = 0; i < most; ++i) partition.add_set();
  return partition.sets();
}

}  // namespace codequiv::detail
