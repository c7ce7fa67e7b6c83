#pragma once

#include "gi/group/growing_chain.hpp"

namespace codequiv::gi {

/// A permutation group whose order is known. Its stabilisers are then exact, unlike those of a
/// StabiliserChain: random Schreier-Sims goes on until the chain has that order.
class KnownGroup {
 public:
  /// The generators must generate a group whose order is the product of the factors. The budget
  /// must outlive this.
  KnownGroup(Vertex degree, Generators generators, std::span<const std::uint64_t> order_factors,
             Budget& budget);

  const Generators& generators() const { return generators_; }
  /// On the vertices.
  Vertex orbit_count() const { return orbit_count_; }
  /// Valid as long as this is.
  KnownGroup& stabiliser(Vertex point);
  /// What all the stabilisers take.
  std::size_t bytes() const { return all_->bytes; }

  /// Calls visit(stabiliser) for one of each orbit of the paths, until that returns false, and
  /// returns whether it never did. The paths are sorted and equally long. Among those that share a
  /// start, every orbit of its stabiliser that any of the whole set reaches must be present.
  using Paths = std::span<const std::vector<Vertex>>;
  bool for_each_orbit(Paths paths, const std::function<bool(const KnownGroup&)>& visit,
                      std::size_t depth = 0);

 private:
  /// The stabilisers that have been found, by their sorted points: the order of those is
  /// immaterial.
  struct Stabilisers {
    std::map<std::vector<Vertex>, std::unique_ptr<KnownGroup>> by_points;
    std::size_t bytes = 0;
  };

  KnownGroup(Vertex degree, Generators generators, PrimePowers order, Budget& budget);
  std::unique_ptr<KnownGroup> find_stabiliser(Vertex point);

  Vertex degree_;
  Generators generators_;
  PrimePowers order_;
  Budget& budget_;
  std::vector<Vertex> least_;  // of each vertex's orbit; empty for the trivial group
  Vertex orbit_count_;
  std::vector<Vertex> fixed_;  // the points that this is the stabiliser of
  std::map<Vertex, KnownGroup*> stabilisers_;
  std::unique_ptr<Stabilisers> owned_;  // by the whole group
  Stabilisers* all_ = nullptr;
};

}  // namespace codequiv::gi
