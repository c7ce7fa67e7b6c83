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
#include "lib/invariants/refiners/refiner.hpp"

namespace codequiv::detail {
namespace {

using Hashes = std::vector<gi::Hash>;

/// Coordinates of one cell and one class, by their places in the form, ascending.
struct ClassBlock {
  const ProjectorSplitter* projector;
  std::size_t code;
  Indices places;

  const AnchoredProjector& sigma() const { return *projector->state(); }
};

std::vector<ClassBlock> blocks_of(const Findings& findings) {
  constexpr std::size_t fewest = 16;  // a smaller cell is soon searched
  std::vector<ClassBlock> blocks;
  for (std::size_t i = 0; i < findings.of_code.size(); ++i) {
    const ProjectorSplitter* projector = findings.of_code[i].projector.get();
    if (findings.of_code[i].determined || projector == nullptr || projector->is_zero()) continue;
    const AnchoredProjector& sigma = *projector->state();
    std::map<std::array<std::size_t, 3>, Indices> alike;
    for (const std::size_t place : sigma.unknown()) {
      alike[{findings.root_cells[findings.codes().form(i).order[place]],
             sigma.across().class_of(place), sigma.down().class_of(place)}]
          .push_back(place);
    }
    for (auto& [key, places] : alike) {
      if (places.size() >= fewest) blocks.push_back({projector, i, std::move(places)});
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

class SwitchingClasses final : public CopiedRefiner<SwitchingClasses> {
 public:
  std::string_view name() const override { return "switching classes"; }

  Count price(const Findings& /*findings*/) const override { return price_; }

  // The first step is quadratic. The second is cubic, and takes the cell where it is cheapest: a
  // few singletons are anchors enough.
  void review(Findings& findings) override {
    price_ = never;
    const Field& field = findings.context().field;
    const bool has_square = field.characteristic() == 2 && findings.codes().group->keeps_entries();
    if (steps_ > (has_square ? 1 : 0) || findings.root_cells.empty()) return;
    blocks_ = blocks_of(findings);
    if (blocks_.empty()) return;
    if (steps_ == 1) keep_cheapest_cell(findings);
    price_ = 0;
    for (const ClassBlock& block : blocks_) {
      const Count c = block.places.size();
      price_ = price_ + (steps_ == 1 ? cubic_price(block)
                                     : c * (entry_width(field) * findings.codes().length() / 64));
    }
  }

  bool build(Findings& findings, Count /*effort*/) override {
    const Context& context = findings.context();
    keys_.resize(findings.codes().length());
    bool splits = false;
    for (const ClassBlock& block : std::exchange(blocks_, {})) {
      const Hashes keys = steps_ == 1 ? by_seidel_square(context, block)
                          : context.field.order() == 2
                              ? by_weights(context, block)
                              : by_differences(context, *findings.codes().group, block);
      splits = splits || std::ranges::count(keys, keys[0]) < std::ssize(keys);
      for (std::size_t i = 0; i < keys.size(); ++i)
        keys_[findings.codes().form(block.code).order[block.places[i]]] +=
            gi::combine(gi::mix(2 * block.code + steps_), keys[i]);
    }
    ++steps_;
    price_ = never;
    return splits;
  }

  void colour(const Findings& /*findings*/, gi::Refinement& refinement) override {
    if (!keys_.empty()) refinement.split_all(keys_);
  }

 private:
  static Count cubic_price(const ClassBlock& block) {
    const Count c = block.places.size();
    return c * c * (8 + c.value() / 512);
  }

  void keep_cheapest_cell(const Findings& findings) {
    const auto cell_of = [&](const ClassBlock& block) {
      return findings.root_cells[findings.codes().form(block.code).order[block.places[0]]];
    };
    std::map<gi::Cell, Count> prices;
    for (const ClassBlock& block : blocks_)
      prices[cell_of(block)] = prices[cell_of(block)] + cubic_price(block);
    const gi::Cell cheapest =
        std::ranges::min_element(prices, {}, [](const auto& p) { return p.second; })->first;
    std::erase_if(blocks_, [&](const ClassBlock& block) { return cell_of(block) != cheapest; });
  }

  unsigned steps_ = 0;
  Count price_ = never;
  std::vector<ClassBlock> blocks_;  // of the next step
  Hashes keys_;
};

}  // namespace

std::unique_ptr<Refiner> switching_classes(Ingredients /*from*/) {
  return std::make_unique<SwitchingClasses>();
}

}  // namespace codequiv::detail
