// Invariants of a few coordinates at a time. docs/methods/algebraic.md says why each is one.
#pragma once

#include "gi/partition/hash.hpp"
#include "lib/code/systematic_form.hpp"
#include "lib/invariants/words/word_pool.hpp"

namespace codequiv::detail {

/// A value for a list of coordinates, the *base*, with one more. Every monomial map keeps it.
/// With a base of up to three, it does not depend on the order of all those coordinates.
/// It is immutable, so searches and threads may share it.
class Relation {
 public:
  virtual ~Relation() = default;

  /// Whether a base of this many coordinates can tell anything.
  virtual bool takes(std::size_t base_size) const = 0;
  /// Of one call of values(), in steps of about a cycle.
  virtual Count cost(std::size_t targets) const = 0;
  /// Sets values[i] to the value of the base with targets[i].
  virtual void values(gi::VertexSpan base, gi::VertexSpan targets,
                      std::span<gi::Hash> values) const = 0;
};

// The context's monitor must outlive each of these.

/// The entries of a code's coset table. None, if its field or its dimension is too large.
std::optional<std::size_t> coset_count(const Code& code);
/// Of an entry while the table is made. It then keeps 2.
inline constexpr std::size_t coset_bytes = 6;
/// Of making it, in steps of about a cycle.
std::optional<Count> coset_table_cost(const Code& code);
inline bool has_small_coset_table(const Code& code) {
  return coset_table_cost(code).value_or(UINT64_MAX) < 1 << 30;
}
/// What the sum of the columns shows, as a syndrome of the dual, about its coset.
std::shared_ptr<const Relation> coset_table(const Context& context, const Code& code);

/// How many words of a complete class have all the coordinates in their supports.
std::shared_ptr<const Relation> support_counts(const Context& context, const WordClass& words,
                                               std::size_t length);

/// How many words of the dual of a binary code have a base of four in their supports, the target,
/// and three more coordinates.
std::shared_ptr<const Relation> words_through_base(const Context& context, const Code& code);

}  // namespace codequiv::detail
