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
  enum class Kind { coset_table, support_counts, words_through_base };

  Relation(Kind kind, std::size_t size, Code code = {})
      : kind(kind), size(size), code(std::move(code)) {}
  virtual ~Relation() = default;

  const Kind kind;
  const std::size_t size;  ///< Its cosets, its words, or its coordinates.
  const Code code;         ///< That it is a coset table of.

  /// Whether a base of this many coordinates can tell anything.
  virtual bool takes(std::size_t base_size) const = 0;
  /// Sets values[i] to the value of the base with targets[i].
  virtual void values(gi::VertexSpan base, gi::VertexSpan targets,
                      std::span<gi::Hash> values) const = 0;
};

// The context's monitor must outlive each of these.

/// Of an entry while a coset table is made. It then keeps 2.
inline constexpr std::size_t coset_bytes = 6;
/// What the sum of the columns shows, as a syndrome of the dual, about its coset. It takes the
/// bases that have so many combinations at most. The characteristic p is at most 7, and there are
/// at most 2^32 cosets or, for an odd p, p^16.
std::shared_ptr<const Relation> coset_table(const Context& context, const Code& code,
                                            std::size_t most_combinations);
/// The entries of that table.
Count coset_count(const Code& code);

/// How many words of a complete class have all the coordinates in their supports.
std::shared_ptr<const Relation> support_counts(const Context& context, const WordClass& words,
                                               std::size_t length);

/// How many words of the dual of a binary code have a base of four in their supports, the target,
/// and three more coordinates.
std::shared_ptr<const Relation> words_through_base(const Context& context, const Code& code);

}  // namespace codequiv::detail
