// A word has minimal support exactly when its zeros span a hyperplane of the columns. Among the
// words of s rows, any s - 2 independent zeros leave a line, and the ratios of its two rows tell
// which of its words have many more.
#include "field/dense/entries.hpp"
#include "lib/invariants/words/block.hpp"
#include "lib/invariants/words/walks.hpp"

namespace codequiv::detail {
namespace {

constexpr std::uint64_t column_cost = 10;  // of finding and counting a ratio

/// One thread's.
class ZeroSets {
 public:
  ZeroSets(const Context& context, const Block& block, std::size_t level, WordPool& pool,
           Share& share)
      : context_(context),
        block_(block),
        level_(level),
        pool_(pool),
        share_(share),
        collector_(context, block, pool),
        quotient_(context.field),
        tally_(context.field),
        ratios_(block.outside()) {
    const ConstView free = block.free_rows();
    for (std::size_t s = 0; s <= level + free.rows; ++s)
      subcodes_.push_back(view(storage_.emplace_back(context.matrix(s, free.columns))));
    copy(subcodes_.back().row_range(level, free.rows), free);
  }

  void choose_rows(std::size_t chosen, std::size_t first) {
    const View subcode = subcodes_.back();
    if (chosen == level_) {
      // Without counted rows there is one subcode, and the threads share its first zeros.
      if ((level_ == 0 && subcode.rows > 2) || share_.takes_step()) choose_zeros(subcode, 0);
      return;
    }
    for (std::size_t i = first; i + level_ - chosen <= block_.rank(); ++i) {
      copy(subcode.row_range(chosen, 1), block_.counted_rows().row_range(i, 1));
      choose_rows(chosen + 1, i + 1);
    }
  }

 private:
  void choose_zeros(ConstView subcode, std::size_t first) {
    share_.spend(column_cost * (block_.outside() + 24));
    if (subcode.rows == 1) offer(subcode.row(0), 0, subcode.row(0));
    if (subcode.rows == 2) search_line(subcode);
    if (subcode.rows <= 2) return;
    const View smaller = subcodes_[subcode.rows - 1];
    const bool shared = level_ == 0 && subcode.rows + 1 == subcodes_.size();
    // The zeros are chosen in order, and the word has one more after them.
    for (std::size_t j = first; j + subcode.rows - 1 <= block_.outside(); ++j) {
      if ((!shared || share_.takes_step()) && shorten(smaller, subcode, j))
        choose_zeros(smaller, j + 1);
    }
  }

  /// False if every word is zero there already.
  bool shorten(View smaller, ConstView subcode, std::size_t column) {
    std::size_t spent = 0;
    while (spent < subcode.rows && subcode.at(spent, column) == 0) ++spent;
    if (spent == subcode.rows) return false;
    for (std::size_t i = 0; i < smaller.rows; ++i) {
      const std::size_t kept = i < spent ? i : i + 1;
      subtract(smaller.row(i), subcode.row(kept),
               quotient_(subcode.at(kept, column), subcode.at(spent, column)), subcode.row(spent));
    }
    return true;
  }

  /// The word a - x b is zero where a / b = x, and b itself where the ratio is infinite.
  void search_line(ConstView line) {
    const Quotients quotient = quotient_;
    std::size_t weight = level_ + ratios_.size();
    with_entry_type(line.width, [&](auto entry) {
      using Entry = decltype(entry);
      for (std::size_t j = 0; Element & x : ratios_) {
        x = quotient(load<Entry>(line.row(0), j), load<Entry>(line.row(1), j));
        weight -= x == quotient.undefined() ? 1U : 0U;
        ++j;
      }
    });
    const std::size_t zeros = weight - std::min(weight - 1, pool_.bound());
    tally_.count(ratios_, [&](Element x, std::size_t count) {
      if (count != zeros || x == quotient.undefined()) return;
      offer(line.row(x == quotient.infinite() ? 1 : 0), x % quotient.infinite(), line.row(1));
    });
  }

  void subtract(Word* target, const Word* a, Element x, const Word* b) const {
    const std::size_t words = subcodes_[0].words();
    std::copy_n(a, words, target);
    if (x != 0) context_.kernels->subtract_multiple(target, x, b, words);
  }

  void offer(const Word* a, Element x, const Word* b) {
    subtract(collector_.word(), a, x, b);
    collector_.offer();
  }

  const Context& context_;
  const Block& block_;
  std::size_t level_;
  const WordPool& pool_;
  Share& share_;
  Collector collector_;
  Quotients quotient_;
  Tally tally_;
  std::vector<Element> ratios_;
  std::vector<Matrix> storage_;
  std::vector<View> subcodes_;  // by dimension
};

}  // namespace

void enumerate_hyperplanes(const Context& context, const Block& block, std::size_t level,
                           WordPool& pool) {
  const BlockShape shape{context.field.order(), block.place().size(),
                         block.rank() + block.free_rows().rows, block.rank()};
  share_walk(context, cost_of_hyperplanes(shape, level),
             [&](Share& share) { ZeroSets(context, block, level, pool, share).choose_rows(0, 0); });
}

Count cost_of_hyperplanes(BlockShape shape, std::size_t level) {
  const std::size_t rows = level + shape.dimension - shape.rank;
  const std::size_t outside = shape.length - shape.rank;
  if (shape.order == 2) return UINT64_MAX;
  if (rows == 0) return 0;
  // Without a table, an inverse is a power.
  const std::uint64_t column = column_cost * (shape.order > 1 << 16 ? 200 : 1);
  return Count::binomial(shape.rank, level) *
             Count::binomial(outside, std::max<std::size_t>(rows, 2) - 2) * (outside + 24) *
             column +
         5000;
}

}  // namespace codequiv::detail
