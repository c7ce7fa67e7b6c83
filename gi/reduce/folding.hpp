#pragma once

#include "gi/reduce/solution.hpp"

namespace codequiv::gi {

/// A graph in which some vertices have been folded into others.
///
/// Each remaining vertex heads a *block*: itself and all that it absorbed, in an order. The
/// invariant is that two heads have one colour exactly when their blocks match vertex for vertex,
/// and that colours depend on no vertex's name. The symmetries inside a block are recorded as it is
/// formed.
class Folding {
 public:
  /// A vertex to be absorbed, with its link to the head that takes it.
  struct Fold {
    Vertex head;
    Vertex vertex;
    Link link;
    Colour colour = 0;  ///< Filled in by absorb().
  };

  /// The colours must be small enough to leave room for one more for each vertex.
  Folding(const Adjacency& adjacency, std::vector<Colour> colours, const Request& request);

  const Adjacency& adjacency() const { return adjacency_; }
  Vertex remaining() const { return remaining_; }
  bool is_head(Vertex v) const { return is_head_[v] != 0; }
  Colour colour(Vertex v) const { return colours_[v]; }
  std::span<const Colour> colours() const { return colours_; }
  /// Counts only neighbours that are heads.
  Vertex degree(Vertex v) const { return degrees_[v]; }

  /// Performs one round of folds, which must be an invariant set. Vertices that one head takes with
  /// one colour and link must be interchangeable, and as `twins` interchangeable with their head
  /// too.
  void absorb(std::vector<Fold>& folds, bool twins);

  /// Extends a solution for the graph on `heads`, whose vertex j is heads[j], to the whole graph.
  Solution unfold(const Solution& core, VertexSpan heads) &&;

 private:
  using Folds = std::span<const Fold>;

  void append_block(std::vector<Vertex>& out, Vertex head) const;
  void record_symmetries(Folds folds, bool twins);
  void recolour(std::vector<Folds>& groups);

  const Adjacency& adjacency_;
  const Request& request_;
  std::vector<Colour> colours_;
  Colour next_colour_;
  Vertex remaining_;
  std::vector<char> is_head_;
  std::vector<Vertex> degrees_;
  std::vector<Vertex> next_;   // in its block
  std::vector<Vertex> last_;   // of a head's block
  std::vector<Folds> groups_;  // scratch: a round's folds by head
  Solution inner_;
};

/// Folds vertices with one neighbour into it, round by round, until there are none but lone edges.
void fold_trees(Folding& folding);

/// Folds each class of twins, vertices whose exchange is an automorphism, into one.
void fold_twins(Folding& folding);

}  // namespace codequiv::gi
