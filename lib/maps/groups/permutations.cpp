#include "lib/code/map_check.hpp"
#include "lib/code/schur_product.hpp"
#include "lib/maps/anchors.hpp"
#include "lib/maps/reductions/reduction.hpp"

namespace codequiv::detail {
namespace {

class Permutations : public MapGroup {
 public:
  constexpr Permutations() : MapGroup(true) {}

  std::optional<Reduction> reduce(const Context& context, const ColouredCodes& whole,
                                  std::size_t /*least_qubits*/) const override {
    auto folding = fold_repeats(context, whole);
    return folding ? std::move(folding) : direct_summands(context, whole);
  }

  bool carries_onto(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                    IndexSpan permutation) const override {
    for (std::size_t i = 0; i < a.codes.size(); ++i) {
      if (!detail::carries_onto(context, a.form(i), b.form(i), permutation)) return false;
    }
    return true;
  }

  // Those past m / 2 only transpose an earlier product.
  Products products(const Field& field, Method method) const override {
    return std::pair(method == Method::hermitian && field.degree() > 1 ? 1 : 0,
                     method == Method::projector ? 0 : field.degree() / 2);
  }

  std::optional<Derived> square(const Context& context, ConstView hull, bool /*is_own*/,
                                std::uint64_t /*most_factors*/) const override {
    auto form = schur_product(context, hull, hull);
    return form ? std::optional(Derived{std::move(*form), 0, &permutations()}) : std::nullopt;
  }

  std::vector<gi::Hash> anchored_hashes(
      const Field& /*field*/, const Anchors& anchors, IndexSpan places,
      const std::function<Indices()>& /*singletons*/) const override {
    const ConstView words = anchors.words();
    std::vector<gi::Hash> hashes(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (!anchors.is_known(places[i])) continue;
      hashes[i] = 1;
      for (std::size_t a = 0; a < words.rows; ++a)
        hashes[i] = gi::combine(hashes[i], words.at(a, places[i]));
    }
    return hashes;
  }
};

class Exchanges final : public Permutations {
 public:
  unsigned twist_count(const Field& /*field*/) const override { return 2; }

  ColouredCodes twisted(const Context& /*context*/, ColouredCodes codes,
                        unsigned e) const override {
    if (e != 0) std::swap(codes.codes[0], codes.codes[1]);
    codes.group = &permutations();
    return codes;
  }
};

}  // namespace

const MapGroup& MapGroup::exchanges() {
  static const Exchanges group;
  return group;
}

const MapGroup& MapGroup::permutations() {
  static const Permutations group;
  return group;
}

}  // namespace codequiv::detail
