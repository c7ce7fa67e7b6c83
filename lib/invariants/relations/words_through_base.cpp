// The words of weight 8 in a long dual may be too many to list, and too dear to find. Those through
// four given coordinates are neither: the other four are two pairs of columns whose sums differ by
// the sum of the base, and a table of all pairs finds them in n^2 / 2 look-ups.
#include <bit>

#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"
#include "lib/invariants/relations/relation.hpp"

namespace codequiv::detail {
namespace {

class WordsThroughBase final : public Relation {
 public:
  WordsThroughBase(const Context& context, const Code& code)
      : Relation(Kind::words_through_base, code.length()),
        memory_(*context.monitor),
        columns_(transposed(context, view(basis_of(context, SystematicForm::of(code))))),
        prints_(code.length()) {
    const std::size_t n = code.length();
    memory_.resize("the sums of two columns", 28 * static_cast<double>(n * n));
    slots_.resize(std::bit_ceil(n * n));
    present_.resize(divide_up(16 * slots_.size(), word_bits));
    for (std::size_t j = 0; j < n; ++j)
      for_each_entry(view(columns_), j,
                     [&](std::size_t i, Element /*one*/) { prints_[j] ^= gi::mix(i + 1); });
    const std::vector<Word> zero(view(columns_).words());
    for (gi::Vertex i = 0; i < n; ++i, context.monitor->advance()) {
      for (gi::Vertex j = 0; j < i; ++j) {
        const gi::Hash print = prints_[i] ^ prints_[j];
        Slot& slot = slots_[slot_of(print, zero, i, j)];
        slot = {i, j, slot.count + 1};
        present_[print / word_bits % present_.size()] |= Word{1} << print % word_bits;
      }
    }
  }

  bool takes(std::size_t base_size) const override { return base_size == 4; }

  void values(gi::VertexSpan base, gi::VertexSpan targets,
              std::span<gi::Hash> values) const override {
    std::vector<Word> sum(view(columns_).words());
    gi::Hash base_print = 0;
    for (const gi::Vertex v : base) {
      std::transform(sum.begin(), sum.end(), view(columns_).row(v), sum.begin(), std::bit_xor{});
      base_print ^= prints_[v];
    }
    std::vector<gi::Hash> counts(prints_.size());
    const std::size_t mask = present_.size() - 1;
    for (gi::Vertex i = 0; i < prints_.size(); ++i) {
      const gi::Hash rest = base_print ^ prints_[i];
      for (gi::Vertex j = 0; j < i; ++j) {
        const gi::Hash print = rest ^ prints_[j];
        if ((present_[print / word_bits & mask] >> print % word_bits & 1) == 0) continue;
        const std::uint32_t count = slots_[slot_of(print, sum, i, j)].count;
        counts[i] += count;
        counts[j] += count;
      }
    }
    for (std::size_t i = 0; i < targets.size(); ++i) values[i] = counts[targets[i]];
  }

 private:
  /// One of the pairs with some sum, and how many have it.
  struct Slot {
    gi::Vertex i;
    gi::Vertex j;
    std::uint32_t count;
  };

  /// That of `sum` plus columns i and j, or else an empty one. The columns decide, not their
  /// prints.
  std::size_t slot_of(gi::Hash print, std::span<const Word> sum, gi::Vertex i, gi::Vertex j) const {
    const ConstView c = view(columns_);
    for (std::size_t at = print >> 32;; ++at) {
      const Slot& slot = slots_[at &= slots_.size() - 1];
      if (slot.count == 0) return at;
      std::size_t w = 0;
      while (w < sum.size() &&
             (sum[w] ^ c.row(i)[w] ^ c.row(j)[w]) == (c.row(slot.i)[w] ^ c.row(slot.j)[w]))
        ++w;
      if (w == sum.size()) return at;
    }
  }

  Reservation memory_;
  Matrix columns_;
  std::vector<gi::Hash> prints_;  // a linear hash of each column
  std::vector<Slot> slots_;
  std::vector<Word> present_;  // a bit for the print of each sum, which spares most look-ups
};

}  // namespace

std::shared_ptr<const Relation> words_through_base(const Context& context, const Code& code) {
  return std::make_shared<WordsThroughBase>(context, code);
}

}  // namespace codequiv::detail
