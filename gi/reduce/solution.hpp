#pragma once

#include <codequiv/gi/gi.hpp>

#include "gi/search/search.hpp"
#include "gi/sparse/adjacency.hpp"

namespace codequiv::gi {

struct Solution;

/// A graph that nothing has made smaller, and its search, which has an open root.
struct Core {
  Search& search;
  /// The same graph, by lists that may not be made until then.
  std::function<const Adjacency&()> lists;
  const Budget::Checkpoint& checkpoint;
  unsigned nesting;
};

/// What is asked of a graph, and within what budget.
struct Request {
  bool generators = false;
  Budget::Checkpoint checkpoint = {};
  /// One of those in parts.hpp. By default the search just runs to its end.
  Solution (*finish)(const Core& core, const Request& request) = nullptr;
};

/// A canonical labelling and the automorphism group.
struct Solution {
  Permutation labelling;
  std::vector<std::uint64_t> order_factors;
  std::vector<Moves> generators;  ///< Only if requested, and with their moves in any order.

  /// Notes that the equal runs of `length` vertices in `blocks` can be permuted at will, vertex for
  /// vertex, while all else stays.
  void add_symmetric_group(VertexSpan blocks, std::size_t length, const Request& request);

  /// Appends parts that are equal under their labellings, and independent of all else. Their group
  /// is a wreath product: the first one's, and all their permutations.
  void add_equal_parts(std::span<Solution> parts, const Request& request);

  /// The generators as a search holds them, and what those take.
  Generators whole_generators() const;
  void set_generators(const Generators& whole);
  std::size_t generator_bytes() const {
    return 2 * sizeof(Vertex) * labelling.size() * generators.size();
  }

  /// Vertex v becomes names[v].
  void rename(VertexSpan names);
};

/// Sorts parts that have a `solution` by `compare`, and appends them to the whole.
template <class Part, class Compare>
void add_parts(Solution& whole, std::vector<Part>& parts, Compare compare, const Request& request) {
  std::vector<Part*> sorted(parts.size());
  std::ranges::transform(parts, sorted.begin(), [](Part& part) { return &part; });
  std::ranges::stable_sort(sorted, [&](Part* a, Part* b) { return std::is_lt(compare(*a, *b)); });
  std::vector<Solution> equal;
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    const bool last = i + 1 == sorted.size() || std::is_neq(compare(*sorted[i], *sorted[i + 1]));
    equal.push_back(std::move(sorted[i]->solution));
    if (!last) continue;
    whole.add_equal_parts(equal, request);
    equal.clear();
  }
}

Moves moves_of(VertexSpan permutation);
Group group_of(Solution solution);

/// Finishes a search.
Solution solution_of(Search& search, const Request& request);

/// The same in the way that is requested.
Solution finish(const Core& core, const Request& request);

/// Strips hanging trees and twins, splits what is left into components, and searches only those.
/// `nesting` counts the components that this graph lies in.
Solution solve_sparse(const Adjacency& adjacency, std::vector<Colour> colours,
                      const Request& request, unsigned nesting = 0);

/// The graph without the links that the cells alone determine, or nothing if it has none such. With
/// the cells as colours it has the same automorphisms.
std::optional<Adjacency> without_complete_joins(const Adjacency& graph, const Partition& equitable);

/// The part of solve_sparse() that follows the stripping.
Solution solve_components(const Adjacency& adjacency, std::span<const Colour> colours,
                          const Request& request, unsigned nesting);

}  // namespace codequiv::gi
