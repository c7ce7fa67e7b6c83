// Among coordinates with one column in the hull, Sigma(i, j) is fixed up to x(i) + y(j): a graph up
// to Seidel switching. So the difference of two of its rows is fixed up to a word of the hull,
// which is constant on them. docs/methods/hulls.md derives the three invariants here. None needs an
// anchor, so they split a cell where the search would try each of its coordinates: as with the
// all-ones hull of a regular LDPC code.
#include <map>

#include "field/dense/entrywise.hpp"
#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"
#include "field/runtime/parallel.hpp"
#include "lib/base/count_kernel.hpp"
#include "lib/invariants/steps/steps.hpp"

namespace codequiv::detail {
namespace {

using Hashes = std::vector<gi::Hash>;

/// Coordinates of one cell and one class, by their places in the form, ascending.
struct ClassBlock {
  const CodeProjector* projector;
  std::size_t code;
  gi::Cell cell;
  Indices places;

  const AnchoredProjector& sigma() const { return *projector->unanchored; }
};

std::vector<ClassBlock> blocks_of(const Facts& facts, const SwitchingBlocks& wanted) {
  std::vector<ClassBlock> blocks;
  for (const std::size_t i : wanted.codes) {
    const CodeProjector* projector = facts.of_code[i].projector.get();
    if (projector == nullptr || projector->is_zero()) continue;
    const AnchoredProjector& sigma = *projector->unanchored;
    std::map<std::tuple<gi::Cell, std::size_t, std::size_t>, Indices> alike;
    for (const std::size_t place : sigma.unknown()) {
      alike[{facts.root_cells[projector->coordinate[place]], sigma.across().class_of(place),
             sigma.down().class_of(place)}]
          .push_back(place);
    }
    for (auto& [key, places] : alike) {
      const gi::Cell cell = std::get<0>(key);
      if (places.size() >= wanted.fewest && wanted.cell.value_or(cell) == cell)
        blocks.push_back({projector, i, cell, std::move(places)});
    }
  }
  return blocks;
}

/// Sigma on the block, with the scalars that the hull shows taken out.
Matrix square_of(const Context& context, const ClassBlock& block) {
  const std::size_t c = block.places.size();
  const ConstView sigma = block.sigma().unanchored();
  context.monitor->require_memory("a switching class",
                                  2 * matrix_bytes(context.field, c, sigma.columns));
  Matrix rows = context.matrix(c, sigma.columns);
  gather_rows(view(rows), sigma, block.places);
  Matrix square = context.matrix(c, c);
  select_columns(context, view(square), view(rows), block.places);
  for (const auto& [anchors, scale] :
       {std::pair(&block.sigma().across(), &scale_columns), {&block.sigma().down(), &scale_rows}}) {
    std::vector<Element> factors;
    for (const std::size_t place : block.places)
      factors.push_back(context.field.inverse(anchors->multiple(place)));
    if (std::ranges::count(factors, 1) < std::ssize(factors)) scale(context, view(square), factors);
  }
  return square;
}

/// Sigma(i, i) - Sigma(i, j) - Sigma(j, i) + Sigma(j, j), summed as a multiset over j.
Hashes by_differences(const Context& context, const MapGroup& group, const ClassBlock& block) {
  Matrix square = square_of(context, block);
  const View entries = view(square);
  Matrix loops = context.matrix(1, entries.rows);
  for (std::size_t i = 0; i < entries.rows; ++i) view(loops).set(0, i, entries.at(i, i));
  for (std::size_t i = 0; i < entries.rows; ++i)
    subtract(context, entries.row_range(i, 1), entries.row_range(i, 1), view(loops));
  add(context, entries, entries, view(transposed(context, entries)));
  Hashes keys(entries.rows);
  for (std::size_t i = 0; i < entries.rows; ++i, context.monitor->advance())
    for_each_entry(entries, i,
                   [&](std::size_t /*j*/, Element entry) { keys[i] += group.key_of(entry); });
  return keys;
}

/// Over GF(2) let x(i, j) be the sum of rows i and j. The hull changes its weight modulo 4 by a
/// linear form. That vanishes, or is cancelled by twice the entry x(i, j)[i], or else nothing can
/// be done: this gives 0, 1 or nothing.
std::optional<Element> entry_factor(const ClassBlock& block) {
  const ConstView hull = block.sigma().across().basis();
  for (const Element factor : {0U, 1U}) {
    std::size_t a = 0;
    while (a < hull.rows && row_weight(hull, a) / 2 % 2 == (factor & hull.at(a, block.places[0])))
      ++a;
    if (a == hull.rows) return factor;
  }
  return std::nullopt;
}

/// Counts the j for which that weight is odd or, if there are none, 2 modulo 4. With x(i) = x(i, r)
/// for any one r, the product x(i) . x(j) is x(i)[j] + x(i)[r], so no pair needs a sum of its own.
Hashes by_weights(const Context& context, const ClassBlock& block) {
  const ConstView sigma = block.sigma().unanchored();
  const gi::CountKernel count_common = count_kernel(context);
  const std::size_t r = block.places[0];
  const auto factor = entry_factor(block);
  Matrix storage = context.matrix(4, sigma.columns);
  const View x = view(storage).row_range(0, 1);
  const View members = view(storage).row_range(1, 1);
  const View odd = view(storage).row_range(2, 1);
  const View halves = view(storage).row_range(3, 1);
  for (const std::size_t j : block.places) {
    add(context, x, sigma.row_range(j, 1), sigma.row_range(r, 1));
    const std::size_t weight = count_common(x.data, x.data, x.words());
    members.set(0, j, 1);
    odd.set(0, j, weight % 2);
    halves.set(0, j, weight / 2 % 2 ^ (factor == 1U ? x.at(0, r) : 0));
  }
  Hashes keys;
  for (const std::size_t i : block.places) {
    const bool by_parity = !is_zero(odd) || !factor;
    if (by_parity || factor == 1U) {
      copy(x, by_parity ? odd : halves);
    } else {
      add(context, x, sigma.row_range(i, 1), sigma.row_range(r, 1));
      add(context, x, x, halves);
    }
    // The weight of x(i, i) is 0, which says which of the two values stands for that.
    const std::size_t ones = count_common(x.data, members.data, x.words());
    keys.push_back(x.at(0, i) == 0 ? ones : block.places.size() - ones);
    if (keys.size() % 1024 == 0) context.monitor->advance();
  }
  return keys;
}

/// With S = (-1)^Sigma, the entries |S S^T|. In characteristic 2 the lowest bit of an entry is
/// additive, so it switches as a binary one does.
Hashes by_seidel_square(const Context& context, const ClassBlock& block) {
  Matrix bits = square_of(context, block);
  const std::size_t c = bits.rows();
  if (context.field.order() > 2) {
    const Matrix entries = std::exchange(bits, Matrix(Field(), c, c));
    for (std::size_t e = 0; e < c * c; ++e)
      view(bits).set(e / c, e % c, view(entries).at(e / c, e % c) & 1);
  }
  const ConstView rows = view(bits);
  const gi::CountKernel count_common = count_kernel(context);
  Indices weights(c);
  for (std::size_t i = 0; i < c; ++i) weights[i] = row_weight(rows, i);
  constexpr std::size_t band = 32;  // rows that stay in the cache while the others pass
  Hashes keys(c);
  parallel_for(c < 512 ? 1 : context.threads, divide_up(c, band), [&](std::size_t b) {
    context.monitor->advance();
    for (std::size_t j = 0; j < c; ++j) {
      for (std::size_t i = b * band; i < std::min(c, (b + 1) * band); ++i) {
        const std::size_t apart =
            weights[i] + weights[j] - 2 * count_common(rows.row(i), rows.row(j), rows.words());
        keys[i] += gi::mix(std::min(apart, c - apart));
      }
    }
  });
  return keys;
}

}  // namespace

std::vector<std::pair<gi::Cell, std::size_t>> SwitchingBlocks::sizes(const Facts& facts) const {
  std::vector<std::pair<gi::Cell, std::size_t>> sizes;
  for (const ClassBlock& block : blocks_of(facts, *this))
    sizes.emplace_back(block.cell, block.places.size());
  return sizes;
}

Outcome ColourSwitchingClasses::take(Facts& facts) const {
  const Context& context = *facts.context;
  facts.colours.resize(facts.length());
  bool splits = false;
  for (const ClassBlock& block : blocks_of(facts, blocks)) {
    const Hashes keys = by_square ? by_seidel_square(context, block)
                        : context.field.order() == 2
                            ? by_weights(context, block)
                            : by_differences(context, *facts.codes->group, block);
    splits = splits || std::ranges::count(keys, keys[0]) < std::ssize(keys);
    for (std::size_t i = 0; i < keys.size(); ++i)
      facts.colours[block.projector->coordinate[block.places[i]]] +=
          gi::combine(gi::mix(2 * block.code + (by_square ? 1 : 0)), keys[i]);
  }
  return {splits};
}

}  // namespace codequiv::detail
