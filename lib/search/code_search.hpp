#pragma once

#include "gi/search/search.hpp"
#include "lib/code/projector.hpp"

namespace codequiv::detail {

/// A code in the one search of gi/, with its root refined. With a trivial hull the structure is the
/// weighted graph of its projector, which has the same isomorphisms by the paper's Theorem 5 and
/// Proposition 8. Otherwise it is a HullStructure.
class CodeSearch {
 public:
  /// The form must outlive the search. `copies` such searches share the memory limit.
  CodeSearch(Context context, const SystematicForm& form, GramInverse gram, Backend backend,
             int copies);

  gi::Search& search() { return *search_; }
  std::size_t coordinate_of(gi::Vertex v) const { return coordinates_[v]; }

  /// A map onto the other code, checked on the codes themselves, or nothing if there is none. Both
  /// searches must be fresh, and under one product with hulls of one dimension.
  std::optional<Indices> find_map(CodeSearch& other, const Context& context);

 private:
  Context context_;
  Indices coordinates_;
  double held_bytes_ = 0;
  std::unique_ptr<gi::Structure> structure_;
  std::unique_ptr<gi::Search> search_;
};

}  // namespace codequiv::detail
