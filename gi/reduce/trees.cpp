#include "gi/reduce/folding.hpp"

namespace codequiv::gi {

void fold_trees(Folding& folding) {
  std::vector<Vertex> leaves;
  for (Vertex v = 0; v < folding.adjacency().order(); ++v) {
    if (folding.is_head(v) && folding.degree(v) == 1) leaves.push_back(v);
  }
  std::vector<Folding::Fold> folds;
  while (!leaves.empty()) {
    folds.clear();
    for (const Vertex leaf : leaves) {
      folding.adjacency().for_each(leaf, [&](Vertex parent, Link link) {
        // Neither end of a lone edge hangs from the other.
        if (folding.is_head(parent) && folding.degree(parent) > 1)
          folds.push_back({parent, leaf, link});
      });
    }
    folding.absorb(folds, false);
    leaves.clear();
    for (const Folding::Fold& fold : folds) {  // now sorted by head
      if (folding.degree(fold.head) == 1 && (leaves.empty() || leaves.back() != fold.head))
        leaves.push_back(fold.head);
    }
  }
}

}  // namespace codequiv::gi
