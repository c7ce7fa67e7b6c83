// A pair of long codes with a small hull, refined in step by images under their implicit
// projectors. That forms no projector. It is not canonical, so it serves only to decide a pair.
#pragma once

#include "gi/search/search.hpp"
#include "lib/invariants/projectors/implicit_projector.hpp"
#include "lib/maps/coloured_codes.hpp"
#include "lib/solve/search/both_sides.hpp"

namespace codequiv::detail {

/// One code under permutations, and the inverse of its Gram matrix.
struct InvertedCode {
  const ColouredCodes& code;
  const GramInverse& gram;
};

/// Whether an ImagePair applies, and is likely to repay its cost.
bool suits_images(const ColouredCodes& codes, const GramInverse& gram);

/// Vertex v of a side is its coordinate form.order[v].
class ImagePair {
 public:
  struct Side {
    Side(const Context& context, InvertedCode inverted);
    const gi::Partition& partition() const { return refinement.partition(); }

    ImplicitProjector projector;
    gi::Refinement refinement;
  };

  /// The codes have the same shape, product and dimension of the hull. All must outlive this.
  ImagePair(const Context& context, InvertedCode a, InvertedCode b);

  struct Outcome {
    bool settled = false;         ///< Otherwise the images have stalled.
    std::optional<Map> map = {};  ///< On the coordinates. It has passed carries_onto().
  };
  /// Settles whether some map keeps the present cells. Before any guess, that is the verdict.
  Outcome refine();

  std::size_t hull() const { return a_.gram.hull(); }
  Side& side(std::size_t i) { return sides_[i].value(); }
  const BothSides& both() const { return both_; }
  /// The first smallest that is not a singleton.
  gi::Cell smallest_open_cell();

  /// The cells of both sides, to come back to after a guess.
  using Cells = std::array<gi::Refinement, 2>;
  Cells cells() { return {side(0).refinement, side(1).refinement}; }
  void restore(const Cells& cells);

 private:
  std::optional<Map> checked_map();

  const Context& context_;
  InvertedCode a_;
  InvertedCode b_;
  BothSides both_;
  std::array<std::optional<Side>, 2> sides_;
};

}  // namespace codequiv::detail
