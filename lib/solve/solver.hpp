#pragma once

#include <codequiv/canonical.hpp>

#include "lib/maps/reductions/reduction.hpp"
#include "lib/solve/policies/live.hpp"

namespace codequiv::detail {

/// How a pair is compared.
struct Comparison {
  Method method = Method::automatic;
  /// A search whose effort passes this throws OutOfPatience.
  Count patience = never;
  struct OutOfPatience {};
};

/// The three questions, under any group. Each goes the same way: through the group's twists, then
/// its reductions, and then a search on each piece that is left. A spent budget throws Stopped,
/// which says what was tried.
class Solver {
 public:
  /// For all but canonical forms. The policies must outlive this.
  explicit Solver(const Policies& live = live::policies()) : live_(live) {}

  /// The codes have equal lengths and dimensions. The map was checked on them.
  EquivalenceResult decide(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                           Method method = Method::automatic) const;
  /// With the map onto it. The policies are canonical.
  Relabelled canonical(const Context& context, const ColouredCodes& whole,
                       const Policies& form) const;
  AutomorphismGroup group(const Context& context, const ColouredCodes& whole) const;

 private:
  // All that follows finds permutations, and twists.

  struct Goal {
    const Policies& policies;
    bool generators = false;
  };
  struct Labelled : gi::Solution {
    unsigned twist = 0;  ///< That the labelling is of.
    /// Unless 0, the last generator goes with this twist, and the others with none.
    unsigned period = 0;
  };
  /// If it is to be compared with others, with its canonical form.
  struct LabelledPiece {
    gi::Solution solution;
    std::optional<Relabelled> form;
  };

  // solver.cpp
  Labelled label(const Context& context, const ColouredCodes& whole, Goal goal) const;
  /// The twist of `a` that a map starts with is its `frobenius`.
  EquivalenceResult compare(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                            Comparison how) const;

  // twists.cpp
  Labelled label_twists(const Context& context, const ColouredCodes& whole, Goal goal) const;
  EquivalenceResult compare_twists(const Context& context, const ColouredCodes& a,
                                   const ColouredCodes& b, Method method) const;

  // pieces.cpp
  gi::Solution label_pieces(const Context& context, const Reduction& whole, Goal goal) const;
  LabelledPiece label_piece(const Context& context, const Piece& piece, Goal goal,
                            bool with_form) const;
  EquivalenceResult compare_pieces(const Context& context, const Reduction& a, const Reduction& b,
                                   std::size_t length, Comparison how) const;
  bool pair_off(const Context& context, std::span<const Piece* const> a,
                std::span<const Piece* const> b, Indices& permutation) const;

  const Policies& live_;
};

/// Decides by two searches in step. The codes have equal lengths and dimensions, and not all are
/// zero or everything.
EquivalenceResult search_pair(const Context& context, const Policy& policy, const ColouredCodes& a,
                              const ColouredCodes& b, Comparison how);

}  // namespace codequiv::detail
