#pragma once

#include "lib/code/sparse_rows.hpp"
#include "lib/code/systematic_form.hpp"
#include "lib/invariants/words/word_pool.hpp"

namespace codequiv::detail {

/// Light words of a code, from wherever they come, to serve as parity checks of its dual. They are
/// no invariant, and nothing but speed depends on them.
class CheckStore {
 public:
  /// The context must outlive this.
  CheckStore(const Context& context, std::size_t length);

  /// From any thread. The word need not be monic, and is dropped if it is heavy.
  void add(gi::VertexSpan support, std::span<const Element> entries);
  /// The light rows of [I | R].
  void add_rows(const SystematicForm& form);

  /// Those that no lighter one makes lighter still, lightest first. Valid until the next word.
  const SparseRows& checks();
  /// The weight that most of those have, or 0, and how many have it.
  struct Usual {
    std::size_t weight;
    std::size_t count;
  };
  Usual usual();

 private:
  const Context& context_;
  std::size_t length_;
  WordPool pool_;
  std::size_t chosen_from_ = 0;  // so many words
  SparseRows checks_;
};

}  // namespace codequiv::detail
