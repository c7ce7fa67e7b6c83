// docs/methods/monomial.md says what scalars leave invariant.
#include "field/dense/entrywise.hpp"
#include "field/dense/rows.hpp"
#include "lib/code/gauge.hpp"
#include "lib/code/schur_product.hpp"
#include "lib/maps/anchors.hpp"
#include "lib/maps/reductions/reduction.hpp"

namespace codequiv::detail {
namespace {

/// A known singleton ties together the scalars of the anchors in its support.
Gauge ties_of(const Field& field, const Anchors& anchors, IndexSpan singletons) {
  const ConstView words = anchors.words();
  Gauge gauge(field, words.rows);
  for (const std::size_t j : singletons) {
    if (gauge.tree_count() <= 1 || !anchors.is_known(j)) continue;
    std::optional<std::size_t> first;
    for (std::size_t a = 0; a < words.rows; ++a) {
      if (words.at(a, j) == 0) continue;
      if (first) gauge.join(*first, words.at(*first, j), a, words.at(a, j));
      first = first.value_or(a);
    }
  }
  return gauge;
}

/// One scalar on all of a summand.
MapGroup::Kernel scalar_kernel(const Context& context, const ColouredCodes& /*whole*/,
                               IndexSpan summand_of, const std::set<std::size_t>& wanted) {
  MapGroup::Kernel kernel;
  for (std::size_t j = 0; j < summand_of.size(); ++j) {
    if (summand_of[j] == j) kernel.order_factors.push_back(context.field.order() - 1);
  }
  const Element generator = primitive_element(context.field);
  for (const std::size_t scaled : wanted) {
    Map& map = kernel.generators.emplace_back(Map{index_range(0, summand_of.size())});
    for (const std::size_t summand : summand_of)
      map.scalars.push_back(summand == scaled ? generator : 1);
  }
  return kernel;
}

class Scalings : public MapGroup {
 public:
  constexpr Scalings() : MapGroup(false) {}

  std::uint64_t scalar_count(const Field& field) const override { return field.order() - 1; }
  FindKernel kernel() const override { return scalar_kernel; }

  // The columns of several codes might be multiples by other scalars, which no folding would show.
  std::optional<Reduction> reduce(const Context& context, const ColouredCodes& whole,
                                  std::size_t /*least_qubits*/) const override {
    auto folding = whole.codes.size() == 1 ? fold_repeats(context, whole) : std::nullopt;
    return folding ? std::move(folding) : direct_summands(context, whole);
  }

  // Entry (i, j) becomes its product with the scalar of j, over that of row i's pivot. Each entry
  // that first ties two scalars together is made 1.
  void normalise(const Context& context, const ColouredCodes& codes, IndexSpan labelling,
                 Relabelled& form) const override {
    MapGroup::normalise(context, codes, labelling, form);
    Gauge gauge(context.field, codes.length());
    for (const Matrix& basis : form.bases) {
      for (std::size_t i = 0; i < basis.rows(); ++i) {
        if (i % 64 == 63) context.monitor->advance();
        const std::size_t pivot = leading_column(view(basis), i);
        for_each_entry(view(basis), i,
                       [&](std::size_t j, Element entry) { gauge.join(pivot, 1, j, entry); });
      }
    }
    for (std::size_t j = 0; j < codes.length(); ++j) form.map.scalars.push_back(gauge.scalar(j));
    for (Matrix& basis : form.bases) {
      scale_columns(context, view(basis), form.map.scalars);
      make_monic(context, view(basis));
    }
  }

  std::vector<Element> normalise_columns(const Context& context, View columns) const override {
    return make_monic(context, columns);
  }

  // One over GF(3) and GF(4), and none beyond.
  Products products(const Field& field, Method /*method*/) const override {
    const IsometricPower power(field);
    return power.exponent == 1 ? Products({power.frobenius, power.frobenius}) : std::nullopt;
  }

  // Scalars that keep a product drop out of the products of words with conjugate words. If they
  // keep none, the hull is the code, and the power is taken on which they do.
  std::optional<Derived> square(const Context& context, ConstView hull, bool is_own,
                                std::uint64_t most_factors) const override {
    const IsometricPower isometry(context.field);
    const bool to_power = is_own && isometry.exponent > 1;
    if (!to_power && isometry.frobenius == 0)
      return permutations().square(context, hull, false, most_factors);
    if (isometry.exponent > most_factors) return std::nullopt;
    Matrix factor = context.matrix(hull.rows, hull.columns);
    copy(view(factor), hull);
    if (!to_power) conjugate(context, view(factor), isometry.frobenius);
    auto power = schur_product(context, hull, view(factor));
    for (std::uint64_t r = 2; to_power && power && r < isometry.exponent; ++r)
      power = schur_product(context, view(basis_of(context, *power)), hull);
    if (!power) return std::nullopt;
    return to_power ? Derived{std::move(*power), isometry.frobenius, this}
                    : Derived{std::move(*power), 0, &permutations()};
  }

  // The coordinate's own scalar, and that of each tree of tied anchors, drop out of the ratios
  // within a tree.
  std::vector<gi::Hash> anchored_hashes(const Field& field, const Anchors& anchors,
                                        IndexSpan places,
                                        const std::function<Indices()>& singletons) const override {
    Gauge gauge = ties_of(field, anchors, singletons());
    const ConstView words = anchors.words();
    const Quotients quotient(field);
    std::vector<gi::Hash> hashes(places.size());
    std::vector<Element> leaders;
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (!anchors.is_known(places[i])) continue;
      hashes[i] = 1;
      leaders.assign(words.rows, 0);
      for (std::size_t a = 0; a < words.rows; ++a) {
        const Element entry = field.multiply(words.at(a, places[i]), gauge.scalar(a));
        Element& leader = leaders[gauge.root(a)];
        if (leader == 0) leader = entry;
        hashes[i] = gi::combine(hashes[i], entry == 0 ? 0 : quotient(entry, leader));
      }
    }
    return hashes;
  }

  // Supports of the greatest weight that a minimal word can have follow from the lighter ones.
  std::size_t heaviest_telling_word(const Code& code) const override {
    return code.length() - code.dimension();
  }
};

class Semilinear final : public Scalings {
 public:
  unsigned twist_count(const Field& field) const override { return field.degree(); }

  /// Under z -> z^(p^e).
  ColouredCodes twisted(const Context& context, ColouredCodes codes, unsigned e) const override {
    codes.group = &scalings();
    if (e == 0) return codes;
    const Map map{index_range(0, codes.length()), {}, e};
    for (Code& code : codes.codes) code = image(context, SystematicForm::of(code), map).into_code();
    return codes;
  }
};

}  // namespace

const MapGroup& MapGroup::semilinear() {
  static const Semilinear group;
  return group;
}

const MapGroup& MapGroup::scalings() {
  static const Scalings group;
  return group;
}

}  // namespace codequiv::detail
