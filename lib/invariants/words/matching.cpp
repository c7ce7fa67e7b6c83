#include <numeric>

#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"
#include "gi/partition/hash.hpp"
#include "lib/invariants/words/block.hpp"
#include "lib/invariants/words/walks.hpp"

namespace codequiv::detail {
namespace {

using Terms = Combinations::Terms;

constexpr std::uint64_t most_halves = 1 << 23;
constexpr std::uint64_t lookup_cost = 300;

Count count_halves(std::uint64_t q, std::size_t length, std::size_t weight) {
  return Count::binomial(length, weight) * Count::power(q - 1, weight);
}

/// A fixed linear image of the syndromes, of 48 bits or more, which is quicker to add and hash.
Matrix abridged(const Context& context, const Matrix& syndromes) {
  const Element q = context.field.order();
  const std::size_t columns =
      round_up(divide_up(48, static_cast<std::size_t>(std::bit_width(q)) - 1),
               view(syndromes).entries_per_word());
  if (syndromes.columns() <= columns) return syndromes;
  Matrix image = context.matrix(syndromes.columns(), columns);
  for (std::size_t i = 0; i < image.rows() * columns; ++i)
    view(image).set(i / columns, i % columns, gi::mix(gi::mix(i + 1)) % q);
  return product(context, view(syndromes), view(image));
}

/// The later halves of words, by the hashes of their abridged syndromes.
class Halves {
 public:
  Halves(const Context& context, ConstView syndromes, std::size_t weight)
      : weight_(weight), words_(syndromes.words()), memory_(*context.monitor) {
    const std::size_t count = count_halves(context.field.order(), syndromes.rows, weight).value();
    memory_.resize("the syndromes", static_cast<double>(count * (24 + 8 * weight)));
    latest_.assign(std::bit_ceil(2 * count), none);
    links_.reserve(count);
    terms_.reserve(count * weight);
    Combinations(context, syndromes, weight)
        .for_each(nullptr, {weight, 0, 0, false}, [&](const Word* sum, Terms terms) {
          const gi::Hash hash = hash_of(sum);
          const auto index = static_cast<std::uint32_t>(links_.size());
          links_.push_back(
              {tag_of(hash), std::exchange(latest_[hash & (latest_.size() - 1)], index)});
          for (const auto& [row, factor] : terms)
            terms_.emplace_back(static_cast<gi::Vertex>(row), static_cast<std::uint32_t>(factor));
          if (index % 4096 == 0) context.monitor->advance(4096 * lookup_cost);
        });
  }

  /// Visits every half after this coordinate with this syndrome, and perhaps a few others.
  template <class Visit>
  void find(const Word* syndrome, std::size_t after, Visit visit) const {
    const gi::Hash hash = hash_of(syndrome);
    for (std::size_t i = latest_[hash & (latest_.size() - 1)]; i != none; i = links_[i].earlier) {
      if (links_[i].tag != tag_of(hash)) continue;
      const auto half = std::span(terms_).subspan(i * weight_, weight_);
      if (weight_ > 0 && half[0].first <= after) return;
      visit(half);
    }
  }

 private:
  static constexpr std::uint32_t none = UINT32_MAX;
  struct Link {
    std::uint32_t tag;
    std::uint32_t earlier;
  };

  gi::Hash hash_of(const Word* row) const {
    return gi::mix(std::accumulate(row, row + words_, gi::Hash{0}, gi::combine));
  }
  static std::uint32_t tag_of(gi::Hash hash) { return static_cast<std::uint32_t>(hash >> 32); }

  std::size_t weight_;
  std::size_t words_;
  Reservation memory_;
  std::vector<std::uint32_t> latest_;  // of each bucket
  std::vector<Link> links_;
  std::vector<std::pair<gi::Vertex, std::uint32_t>> terms_;
};

class Matching {
 public:
  Matching(const Context& context, const Matrix& syndromes, const Matrix& abridged, WordPool& pool)
      : context_(context), syndromes_(syndromes), abridged_(abridged), pool_(pool) {}

  void run() const {
    for (std::size_t half = 0; 2 * half <= pool_.bound(); ++half) {
      const Halves later(context_, view(abridged_), half);
      for (std::size_t weight = std::max<std::size_t>(2 * half, 1);
           weight <= std::min(2 * half + 1, pool_.bound()); ++weight) {
        share_walk(context_, cost_of_matching(context_.field.order(), abridged_.rows(), weight),
                   [&](Share& share) { match(later, weight - half, weight, share); });
      }
    }
  }

 private:
  /// The threads share out the first coordinates.
  void match(const Halves& later, std::size_t earlier, std::size_t weight, Share& share) const {
    Combinations heads(context_, view(abridged_), 1);
    Combinations tails(context_, view(abridged_), earlier - 1);
    Matrix scratch = context_.matrix(1, syndromes_.columns());
    std::vector<gi::Vertex> support(weight);
    std::vector<Element> entries(weight, 1);
    const auto complete = [&](const Word* sum, Terms terms) {
      share.spend(lookup_cost);
      later.find(sum, terms.empty() ? support[0] : terms.back().row, [&](auto half) {
        if (weight > pool_.bound()) return;
        std::size_t j = 1;
        const auto append = [&](std::size_t coordinate, Element entry) {
          support[j] = static_cast<gi::Vertex>(coordinate);
          entries[j++] = entry;
        };
        for (const auto& [row, factor] : terms) append(row, factor);
        for (const auto& [row, factor] : half) append(row, context_.field.negate(factor));
        if (is_word(support, entries, view(scratch))) pool_.add(support, entries);
        share.spend(lookup_cost * weight);
      });
    };
    heads.for_each(nullptr, {1, 0, weight - 1, true}, [&](const Word* head, Terms first) {
      if (!share.takes_step() || weight > pool_.bound()) return;
      support[0] = static_cast<gi::Vertex>(first[0].row);
      tails.for_each(head, {earlier - 1, first[0].row + 1, weight - earlier, false}, complete);
    });
  }

  bool is_word(gi::VertexSpan support, std::span<const Element> entries, View syndrome) const {
    clear(syndrome);
    for (std::size_t j = 0; j < support.size(); ++j) {
      context_.kernels->subtract_multiple(syndrome.data, entries[j],
                                          view(syndromes_).row(support[j]), syndrome.words());
    }
    return is_zero(syndrome);
  }

  const Context& context_;
  const Matrix& syndromes_;  // of each coordinate
  const Matrix& abridged_;
  WordPool& pool_;
};

}  // namespace

void match_syndromes(const Context& context, const SystematicForm& form, WordPool& pool) {
  const Matrix syndromes = transposed(context, view(basis_of(context, dual_form(context, form))));
  Matching(context, syndromes, abridged(context, syndromes), pool).run();
}

Count cost_of_matching(std::uint64_t order, std::size_t length, std::size_t weight) {
  const std::size_t earlier = weight - weight / 2;
  const Count later = count_halves(order, length, weight / 2);
  if (later > most_halves) return UINT64_MAX;
  return (Count::binomial(length, earlier) * Count::power(order - 1, earlier - 1) + later) *
         lookup_cost;
}

}  // namespace codequiv::detail
