// The evaluation points of a generalised Reed-Solomon code are invariant up to a projective map.
// Three singletons fix that map, and so every point. Fewer leave an affine map or a scaling, which
// ratios of power sums survive.
#include <array>

#include "field/arithmetic/quotients.hpp"
#include "lib/invariants/splitters/splitters.hpp"

namespace codequiv::detail {
namespace {

using gi::Hash;
using gi::Vertex;

/// The points, on the affine line that is left when one of them is at infinity.
class AffinePoints {
 public:
  using PowerSums = std::array<Element, 6>;

  AffinePoints(const Field& field, const std::vector<EvaluationPoint>& points, Vertex infinite)
      : field_(field), quotient_(field), places_(points.size()) {
    const EvaluationPoint& origin = points[infinite == 0 ? 1 : 0];
    for (Vertex v = 0; v < points.size(); ++v) {
      if (v == infinite) continue;
      places_[v] = quotient_(determinant(field, points[v], origin),
                             determinant(field, points[v], points[infinite]));
      Element power = 1;
      for (Element& sum : sums_)
        sum = field.add(sum, std::exchange(power, field.multiply(power, places_[v])));
    }
  }

  Element place(Vertex v) const { return places_[v]; }
  /// None, if the characteristic divides their number.
  std::optional<Element> mean() const {
    return sums_[0] == 0 ? std::nullopt : std::optional(quotient_(sums_[1], sums_[0]));
  }

  /// By the binomial theorem.
  PowerSums sums_about(Element centre) const {
    PowerSums sums = sums_;
    for (std::size_t i = 1; i < sums.size(); ++i) {
      for (std::size_t r = sums.size() - 1; r >= i; --r)
        sums[r] = field_.subtract(sums[r], field_.multiply(centre, sums[r - 1]));
    }
    return sums;
  }

  /// What a scaling leaves of the sums: S_r^s / S_s^r, for the first S_s that is not zero.
  Hash shape_about(Element centre) const {
    const PowerSums sums = sums_about(centre);
    std::size_t s = 1;
    while (s < sums.size() && sums[s] == 0) ++s;
    Hash hash = s;
    for (std::size_t r = s + 1; r < sums.size(); ++r)
      hash = gi::combine(hash, quotient_(field_.power(sums[r], s), field_.power(sums[s], r)));
    return hash;
  }

  /// The sums, where `unit` is the distance 1.
  Hash measured(const PowerSums& sums, Element unit) const {
    Hash hash = 0;
    Element power = 1;
    for (const Element sum : sums)
      hash = gi::combine(hash, quotient_(sum, std::exchange(power, field_.multiply(power, unit))));
    return hash;
  }

 private:
  const Field& field_;
  Quotients quotient_;
  std::vector<Element> places_;
  PowerSums sums_{};
};

struct LineCode {
  const std::vector<EvaluationPoint>& points;
  std::size_t degree;  // of the forms, if the multipliers count, and else 0
};

class ReedSolomon final : public Splitter {
 public:
  explicit ReedSolomon(const Facts& facts) : context_(facts.context) {
    for (std::size_t i = 0; i < facts.of_code.size(); ++i) {
      if (const auto& points = facts.of_code[i].points)
        codes_.push_back({*points, facts.scalars.is_trivial() ? facts.code(i).dimension() - 1 : 0});
    }
  }

  std::string_view name() const override { return "evaluation points"; }

  void enter(State& state, gi::Refinement& refinement) override {
    used_ = SIZE_MAX;
    split(state, refinement);
  }

  bool split(State& /*state*/, gi::Refinement& refinement) override {
    const gi::Partition& partition = refinement.partition();
    std::vector<Vertex> fixed = singletons_of(partition);
    fixed.resize(std::min<std::size_t>(fixed.size(), 3));
    if (std::exchange(used_, fixed.size()) == fixed.size()) return false;
    std::vector<Hash> keys(partition.order());
    for (const LineCode& code : codes_) {
      const std::vector<Hash> own = fixed.empty() ? keys_alone(code) : keys_beside(code, fixed);
      std::ranges::transform(keys, own, keys.begin(), gi::combine);
      refinement.budget().spend(40 * keys.size());
    }
    refinement.split_all(keys);
    return true;
  }

 private:
  std::vector<Hash> keys_alone(const LineCode& code) const {
    std::vector<Hash> keys(code.points.size());
    for (Vertex v = 0; v < keys.size(); ++v, context_->monitor->advance()) {
      const AffinePoints line(context_->field, code.points, v);
      const auto mean = line.mean();
      if (mean) keys[v] = line.shape_about(*mean);
      for (Vertex w = 0; !mean && w < keys.size(); ++w)
        keys[v] += w == v ? 0 : gi::mix(line.shape_about(line.place(w)));
    }
    return keys;
  }

  std::vector<Hash> keys_beside(const LineCode& code, gi::VertexSpan fixed) const {
    const Field& field = context_->field;
    const Quotients quotient(field);
    const AffinePoints line(field, code.points, fixed[0]);
    const Element zero = line.place(fixed[std::min<std::size_t>(fixed.size() - 1, 1)]);
    const auto sums = line.sums_about(zero);
    std::vector<Hash> keys(code.points.size());
    for (Vertex v = 0; v < keys.size(); ++v) {
      const Element distance = field.subtract(line.place(v), zero);
      keys[v] =
          fixed.size() == 1 ? line.shape_about(line.place(v))
          : fixed.size() == 2
              ? gi::combine(line.measured(sums, distance), ratio_of_multipliers(code, fixed, v))
              : quotient(distance, field.subtract(line.place(fixed[2]), zero));
    }
    return keys;
  }

  /// The value at a over that at b, of the word that vanishes to full order at v.
  Element ratio_of_multipliers(const LineCode& code, gi::VertexSpan fixed, Vertex v) const {
    const Field& field = context_->field;
    const auto value = [&](const EvaluationPoint& point) {
      return field.multiply(point.multiplier,
                            field.power(determinant(field, point, code.points[v]), code.degree));
    };
    return code.degree == 0
               ? 0
               : Quotients(field)(value(code.points[fixed[0]]), value(code.points[fixed[1]]));
  }

  const Context* context_;
  std::vector<LineCode> codes_;
  std::size_t used_ = SIZE_MAX;  // how many singletons this node has been split by, if it has
};

}  // namespace

MakeSplitter by_evaluation_points() { return splitter_of<ReedSolomon>(); }

}  // namespace codequiv::detail
