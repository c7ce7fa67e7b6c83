// A word is a query minus an entry of a table. The table holds the sums of its last few rows, and
// each query, a sum of its first rows, meets the whole table in one vectorised scan.
#include "field/dense/distance_table.hpp"
#include "lib/invariants/words/block.hpp"
#include "lib/invariants/words/walks.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t table_bytes = 1 << 21;  // most queries read only its end, which stays in L2

/// The sums of `terms` of so many counted rows and of any of the free ones.
Count sums(std::uint64_t q, std::size_t counted, std::size_t terms, std::size_t free) {
  return Count::binomial(counted, terms) * Count::power(q - 1, terms) * Count::power(q, free);
}

/// The same up to scalars, for at least one term.
Count monic_sums(std::uint64_t q, std::size_t counted, std::size_t terms, std::size_t free) {
  return Count::binomial(counted, terms) * Count::power(q - 1, terms - 1) * Count::power(q, free);
}

Count cost_of_one(std::uint64_t q, std::size_t outside) { return 1 + outside / (q == 2 ? 96 : 32); }

/// The words of `terms` counted rows, which is at least one, and any free rows.
class Enumeration {
 public:
  Enumeration(const Context& context, const Block& block, ConstView counted, ConstView free,
              std::size_t terms)
      : context_(context), block_(block), counted_(counted), free_(free), terms_(terms) {
    choose_table();
    fill_table();
  }

  /// The words have weight `level` on the block.
  void run(std::size_t level, WordPool& pool) const {
    const DistanceTable distances(context_, view(table_).column_range(0, block_.outside()));
    const std::uint64_t step = cost_of_one(q(), block_.outside()).value();
    share_walk(context_, monic_sums(q(), counted_.rows, terms_, free_.rows) * step,
               [&](Share& share) {
                 Collector collector(context_, block_, pool);
                 std::vector<std::uint32_t> near;
                 for_each_query(share, [&](const Word* query, std::size_t first) {
                   share.spend(step * (table_.rows() - first) + 32);
                   const std::size_t bound = pool.bound();
                   if (bound < level) return;
                   distances.find_near(query, first, bound - level, near);
                   for (const std::uint32_t i : near) {
                     context_.kernels->subtract(collector.word(), query, view(table_).row(i),
                                                free_.words());
                     collector.offer();
                   }
                   share.spend(near.size() * block_.place().size());
                 });
               });
  }

 private:
  std::uint64_t q() const { return context_.field.order(); }
  Count table_size() const {
    return sums(q(), counted_.rows - query_terms(), table_terms_, table_free_);
  }
  std::size_t query_terms() const { return terms_ - table_terms_; }

  /// The table grows while it fits, and while that saves more queries than it adds entries.
  void choose_table() {
    const std::size_t bytes = 1 + block_.outside() * std::min<std::size_t>(free_.width, 8) / 8;
    const auto effort = [&] {
      return table_size() +
             monic_sums(q(), counted_.rows - table_terms_, query_terms(), free_.rows - table_free_);
    };
    const auto grow = [&](std::size_t& part, std::size_t most) {
      for (Count before = effort(); part < most; before = effort()) {
        ++part;
        if (effort() <= before &&
            table_size() <= table_bytes / std::max<std::size_t>(bytes, 8) + 4096)
          continue;
        --part;
        return;
      }
    };
    grow(table_free_, free_.rows);
    grow(table_terms_, terms_ - 1);
  }

  void fill_table() {
    context_.monitor->require_memory(
        "the light words", 2 * matrix_bytes(context_.field, table_size().value(), free_.columns));
    table_ = context_.matrix(table_size().value(), free_.columns);
    starts_.assign(counted_.rows + 1, 0);
    const View table = view(table_);
    const std::size_t words = table.words();
    GrayCode span(context_, free_.row_range(0, table_free_));
    std::size_t filled = 0;
    Combinations(context_, counted_, table_terms_)
        .for_each(nullptr, {table_terms_, query_terms(), 0, false},
                  [&](const Word* sum, Combinations::Terms terms) {
                    span.for_each(sum, [&](const Word* entry) {
                      std::copy_n(entry, words, table.row(filled++));
                    });
                    if (!terms.empty()) starts_[terms[0].row + 1] = filled;
                  });
  }

  /// Calls visit(query, first), where the entries from `first` on take later rows than the query.
  /// Threads share out the heads: up to two terms, and half of the free rows.
  template <class Visit>
  void for_each_query(Share& share, Visit visit) const {
    const std::size_t head_terms = std::min<std::size_t>(query_terms(), 2);
    const std::size_t tail_terms = query_terms() - head_terms;
    const std::size_t free = free_.rows - table_free_;
    Combinations heads(context_, counted_, head_terms);
    Combinations tails(context_, counted_, tail_terms);
    GrayCode head_span(context_, free_.row_range(table_free_, free / 2));
    GrayCode tail_span(context_, free_.row_range(table_free_ + free / 2, free - free / 2));
    const auto complete = [&](const Word* head, std::size_t next_row) {
      tails.for_each(head, {tail_terms, next_row, table_terms_, false},
                     [&](const Word* sum, Combinations::Terms terms) {
                       const std::size_t first =
                           starts_[terms.empty() ? next_row : terms.back().row + 1];
                       tail_span.for_each(sum, [&](const Word* query) { visit(query, first); });
                     });
    };
    heads.for_each(nullptr, {head_terms, 0, terms_ - head_terms, true},
                   [&](const Word* sum, Combinations::Terms terms) {
                     head_span.for_each(sum, [&](const Word* head) {
                       if (share.takes_step()) complete(head, terms.back().row + 1);
                     });
                   });
  }

  const Context& context_;
  const Block& block_;
  ConstView counted_;
  ConstView free_;
  std::size_t terms_;
  std::size_t table_terms_ = 0;
  std::size_t table_free_ = 0;
  Matrix table_;
  Indices starts_;  // for each counted row, the first entry that takes no earlier one
};

bool is_pairs(std::uint64_t q, std::size_t level, std::size_t free) {
  return level == 2 && free == 0 && entry_width(q) == 8;
}

/// With only k queries, forming the table's rows would cost more than scanning them.
void enumerate_pairs(const Context& context, const Block& block, WordPool& pool) {
  const ConstView rows = block.counted_rows();
  const std::size_t units = context.field.order() - 1;
  context.monitor->require_memory("the light words",
                                  matrix_bytes(context.field, rows.rows * units, rows.columns));
  const auto multiples =
      DistanceTable::of_multiples(context, rows.column_range(0, block.outside()));
  Collector collector(context, block, pool);
  std::vector<std::uint32_t> near;
  for (std::size_t i = 0; i < rows.rows; ++i) {
    if (i % 32 == 31) context.monitor->advance();
    multiples.find_near(rows.row(i), (i + 1) * units, std::max<std::size_t>(pool.bound(), 2) - 2,
                        near);
    for (const std::uint32_t entry : near) {
      std::copy_n(rows.row(i), rows.words(), collector.word());
      context.kernels->subtract_multiple(collector.word(), entry % units + 1,
                                         rows.row(entry / units), rows.words());
      collector.offer();
    }
  }
}

}  // namespace

void enumerate_multiples(const Context& context, const Block& block, std::size_t level,
                         WordPool& pool) {
  const ConstView free = block.free_rows();
  if (is_pairs(context.field.order(), level, free.rows))
    return enumerate_pairs(context, block, pool);
  if (level > 0)
    return Enumeration(context, block, block.counted_rows(), free, level).run(level, pool);
  // Up to scalars, a word of the free rows takes its first one once.
  for (std::size_t rest = 0; rest < free.rows; ++rest) {
    const std::size_t first = free.rows - rest - 1;
    Enumeration(context, block, free.row_range(first, 1), free.row_range(first + 1, rest), 1)
        .run(0, pool);
  }
}

Count cost_of_multiples(BlockShape shape, std::size_t level) {
  const std::uint64_t q = shape.order;
  const std::size_t free = shape.dimension - shape.rank;
  if (level == 0 && free == 0) return 0;
  const Count words =
      level > 0 ? monic_sums(q, shape.rank, level, free) : Count::power(q, free - 1) * 2;
  const Count table = std::min(words, Count(shape.dimension) * q);
  return words * cost_of_one(q, shape.length - shape.rank) +
         table * (is_pairs(q, level, free) ? 20
                  : q == 2                 ? 60
                                           : 250) +
         5000;
}

}  // namespace codequiv::detail
