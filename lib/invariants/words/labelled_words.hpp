#pragma once

#include "field/dense/copy.hpp"
#include "lib/invariants/words/word_pool.hpp"
#include "lib/maps/map_group.hpp"

namespace codequiv::detail {

/// Words as a splitter reads them: each entry is a label that a permutation of the code keeps.
///
/// A word is given up to a scalar. Of its multiples, those are taken whose multiset of entries has
/// the least hash, and that hash is their *signature*.
class LabelledWords {
 public:
  struct Incidence {
    gi::Vertex coordinate;
    std::uint32_t label;  ///< Odd.
  };

  std::size_t size() const { return signatures_.size(); }
  std::size_t incidences() const { return incidences_.size(); }
  gi::Hash signature(std::size_t i) const { return signatures_[i]; }
  std::span<const Incidence> word(std::size_t i) const {
    return std::span(incidences_).subspan(starts_[i], starts_[i + 1] - starts_[i]);
  }

  /// `source` enters the signatures, to keep the words of different codes apart. Only what the
  /// group keeps of an entry is kept.
  void add(const Context& context, const WordClass& words, gi::Hash source, const MapGroup& group);
  void add(gi::Hash signature, std::span<const Incidence> word);
  /// Pauli strings, given as words of letters. A label is then a letter, from 0 to 2, and no
  /// invariant.
  void add_strings(const WordClass& strings, gi::Hash source);

  /// One round of colour refinement: hashes word i by its coordinates' colours, and adds that to
  /// their keys.
  void spread(std::size_t i, const gi::Hash* colours, gi::Hash* keys) const {
    const auto entries = word(i);
    gi::Hash hash = signatures_[i];
    for (const auto [v, label] : entries) hash += colours[v] * label;
    hash = gi::mix(hash);
    for (const auto [v, label] : entries) keys[v] += hash * label;
  }

  /// The set of words, exactly, where coordinate j is the former labelling[j].
  std::vector<std::vector<std::uint64_t>> relabelled(gi::VertexSpan labelling) const;

 private:
  std::vector<gi::Hash> signatures_;
  Indices starts_{0};
  std::vector<Incidence> incidences_;
};

}  // namespace codequiv::detail
