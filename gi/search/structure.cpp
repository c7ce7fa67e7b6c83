#include "gi/search/structure.hpp"

namespace codequiv::gi {

Cell Structure::target_cell(const Partition& partition) const {
  Cell best = partition.next_open_cell(0);
  for (Cell cell = best; cell < partition.order();
       cell = partition.next_open_cell(cell + partition.size(cell))) {
    if (partition.size(cell) > partition.size(best)) best = cell;
  }
  return best;
}

}  // namespace codequiv::gi
