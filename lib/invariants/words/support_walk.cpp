#include "lib/invariants/words/support_walk.hpp"

#include <cmath>
#include <unordered_set>

#include "field/dense/entries.hpp"
#include "field/kernels/ratios.hpp"
#include "gi/partition/hash.hpp"
#include "lib/base/sampler.hpp"
#include "lib/invariants/words/block.hpp"

namespace codequiv::detail {
namespace {

/// Zero has no logarithm and is taken for 1. That hides a few words, and suggests a few false ones.
void take_logarithms(const Block& block, std::span<const std::uint16_t> logarithm,
                     LogarithmColumns& columns) {
  const ConstView rows = block.counted_rows();
  const std::size_t outside = block.outside();
  with_entry_type(rows.width, [&](auto entry) {
    for (std::size_t i = 0; i < rows.rows; ++i) {
      for (std::size_t j = 0; j < outside; ++j)
        columns.set(i, j, logarithm[load<decltype(entry)>(rows.row(i), j)]);
    }
  });
}

/// The lightest word that takes both of two rows.
class Line {
 public:
  Line(const Field& field, const Block& block)
      : block_(block), quotient_(field), tally_(field), ratios_(block.outside()) {}

  /// Ascending.
  Indices lightest_support(std::size_t a, std::size_t b) {
    const ConstView rows = block_.counted_rows();
    for (std::size_t j = 0; j < ratios_.size(); ++j)
      ratios_[j] = quotient_(rows.at(a, j), rows.at(b, j));
    std::pair<std::size_t, Element> commonest{0, 1};
    tally_.count(ratios_, [&](Element x, std::size_t count) {
      if (x != 0 && x < quotient_.infinite()) commonest = std::max(commonest, {count, x});
    });
    const std::size_t inside = rows.columns - rows.rows;
    Indices support{block_.coordinate(inside + a), block_.coordinate(inside + b)};
    for (std::size_t j = 0; j < ratios_.size(); ++j) {
      if (ratios_[j] != commonest.second && ratios_[j] != quotient_.undefined())
        support.push_back(block_.coordinate(j));
    }
    std::ranges::sort(support);
    return support;
  }

 private:
  const Block& block_;
  Quotients quotient_;
  Tally tally_;
  std::vector<Element> ratios_;
};

}  // namespace

SupportWalk::SupportWalk(const Context& context, const SystematicForm& form, std::size_t weight)
    : basis_(basis_of(context, form)),
      zeros_(form.length() - form.dimension() + 2 - weight),
      logarithm_(context.field.order()) {
  const Element generator = primitive_element(context.field);
  std::uint16_t exponent = 1;
  for (Element x = generator; x != 1; x = context.field.multiply(x, generator))
    logarithm_[x] = exponent++;
}

void SupportWalk::run(const Context& context, std::uint64_t seed, std::size_t steps,
                      const std::function<void(IndexSpan)>& visit) const {
  Sampler sampler(context, seed);
  const Indices order = sampler.permutation(basis_.columns());
  Block block(context, view(basis_), order, order.size());
  Line line(context.field, block);
  LogarithmColumns columns(block.rank(), block.outside(), context.field.order() - 1);
  const RatioKernel find_pairs = select_ratio_kernel(context.backend);
  std::vector<std::uint32_t> pairs;
  std::unordered_set<gi::Hash> seen;  // a word survives a step about one time in four
  for (std::size_t step = 0; step < steps; ++step, pairs.clear()) {
    const std::size_t row = sampler.below(block.rank());
    if (!block.exchange(context, row, sampler.below(block.outside()))) continue;
    take_logarithms(block, logarithm_, columns);
    find_pairs(columns, zeros_, pairs);
    for (const std::uint32_t t : pairs) {
      const auto [a, b] = columns.pair(t);
      const Indices support = line.lightest_support(a, b);
      gi::Hash hash = 0;
      for (const std::size_t v : support) hash += gi::mix(v + 1);
      if (support.size() + zeros_ <= block.outside() + 2 && seen.insert(hash).second)
        visit(support);
    }
  }
}

double SupportWalk::step_cost(std::size_t n, std::size_t k) {
  const auto rows = static_cast<double>(k);
  const auto columns = static_cast<double>(n - k);
  return rows * (50 + 3 * columns) + (rows * rows / 128 + 1) * columns * (8 + columns);
}

double SupportWalk::step_yield(double q, std::size_t n, std::size_t k, std::size_t weight) {
  const std::size_t zeros = n - k + 2 - weight;
  double chance = std::pow(1 - 1 / q, static_cast<double>(weight - 2));
  for (std::size_t j = 0; j < zeros; ++j)
    chance *= static_cast<double>(n - k - j) / static_cast<double>(j + 1) / q;
  constexpr double share_of_new = 0.6;
  return share_of_new * Count::binomial(k, 2).real() * (q - 1) * chance;
}

}  // namespace codequiv::detail
