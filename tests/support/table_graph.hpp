#pragma once

#include <functional>
#include <random>
#include <tuple>

#include <codequiv/gi/graph.hpp>

#include "gi/dense/dense_graph.hpp"

namespace testing_support {

using codequiv::gi::Colour;
using codequiv::gi::Permutation;
using codequiv::gi::Vertex;
using Weight = std::uint64_t;  ///< Zero is no arc.

/// A weighted, coloured digraph as a plain table, with brute-force answers.
struct TableGraph {
  TableGraph(Vertex order, const std::function<Weight(Vertex, Vertex)>& weight);

  Vertex order() const { return static_cast<Vertex>(colours.size()); }
  bool is_symmetric() const;
  /// Vertex j of the result is vertex permutation[j].
  TableGraph relabelled(const Permutation& permutation) const;
  TableGraph shuffled(std::mt19937_64& random) const;
  std::size_t count_automorphisms() const;
  codequiv::gi::Graph graph() const;

  bool operator==(const TableGraph&) const = default;
  bool operator<(const TableGraph& other) const {
    return std::tie(weights, colours) < std::tie(other.weights, other.colours);
  }

  std::vector<std::vector<Weight>> weights;
  std::vector<Colour> colours;
};

/// The same, packed into the narrowest width that holds it.
class PackedGraph {
 public:
  explicit PackedGraph(const TableGraph& graph);
  codequiv::gi::DenseGraph& structure() { return structure_; }

 private:
  codequiv::gi::WeightMatrix pack(const TableGraph& graph);

  std::vector<std::uint64_t> words_;
  std::vector<Colour> colours_;
  codequiv::gi::DenseGraph structure_;
};

/// The size of the group that these generate, by listing it.
std::size_t group_size(Vertex order, const std::vector<Permutation>& generators);

}  // namespace testing_support
