#pragma once

#include "lib/refiners/projector_refiner.hpp"

namespace codequiv::detail {

/// The projectors of some codes, and of the Schur squares of their hulls, as they follow a search
/// up and down its tree. Copies share the projectors.
class HullRefiners {
 public:
  /// The context must outlive this.
  explicit HullRefiners(const Context& context) : context_(&context) {}

  /// `code` numbers the code that the form is, or is derived from.
  void add(std::size_t code, const SystematicForm& form, GramInverse gram, bool scaled = false,
           unsigned generation = 0);
  /// Drops a code's squares, and with `all` its own projector too.
  void retire(std::size_t code, bool all);
  /// A code's own refiner, which is not retired.
  const ProjectorRefiner& of(std::size_t code) const;

  /// Starts a search: drops all anchors, and splits the root by what coordinates show alone.
  void colour(gi::Refinement& refinement);
  /// At the root, adds the next square that may tell more, and splits by it. Whether there was one.
  bool add_square(gi::Refinement& refinement);
  /// Anchors and splits until nothing changes.
  void stabilise(gi::Refinement& refinement);

  /// Notes the anchors at a node that is refined.
  void keep(const gi::Partition& partition);
  /// Goes back to the deepest noted node with no more cells. False if there is none.
  bool return_to(gi::Vertex cell_count);

  /// The first smallest cell that some code does not know: each vertex is an anchor to be tried.
  std::optional<gi::Cell> cell_to_anchor(const gi::Partition& partition) const;
  /// Of the hulls, added up.
  std::size_t dimension() const;

 private:
  struct Stage {
    ProjectorRefiner refiner;
    ProjectorRefiner::State unanchored;
    std::size_t code;
    std::size_t dimension;
    unsigned generation;  ///< How many squares were taken to get here.
    bool squared = false;
  };

  struct Node {
    gi::Vertex cell_count;
    std::vector<ProjectorRefiner::State> states;
  };

  std::optional<SystematicForm> derive(const Stage& stage, bool to_power) const;
  bool try_square(Stage& stage, std::size_t length);
  bool anchor(gi::Refinement& refinement);

  const Context* context_;
  std::vector<Stage> stages_;
  std::vector<Node> path_;
  double bytes_ = 0;  // of the squares
};

}  // namespace codequiv::detail
