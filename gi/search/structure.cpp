#include "gi/search/structure.hpp"

namespace codequiv::gi {

Cell Structure::target_cell(const Partition& partition) {
  Cell best = 0;
  Vertex largest = 0;
  partition.for_each_open_cell([&](Cell cell) {
    if (partition.size(cell) <= largest) return;
    best = cell;
    largest = partition.size(cell);
  });
  return best;
}

}  // namespace codequiv::gi
