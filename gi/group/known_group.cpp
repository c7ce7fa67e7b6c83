#include "gi/group/known_group.hpp"

#include <algorithm>
#include <set>

#include "gi/group/orbits.hpp"

namespace codequiv::gi {

KnownGroup::KnownGroup(Vertex degree, Generators generators,
                       std::span<const std::uint64_t> order_factors, Budget& budget)
    : KnownGroup(degree, std::move(generators), factored_product(order_factors), budget) {
  owned_ = std::make_unique<Stabilisers>();
  all_ = owned_.get();
}

KnownGroup::KnownGroup(Vertex degree, Generators generators, PrimePowers order, Budget& budget)
    : degree_(degree),
      generators_(std::move(generators)),
      order_(std::move(order)),
      budget_(budget),
      orbit_count_(degree) {
  if (generators_.empty()) return;
  Orbits orbits(degree);
  for (const auto& generator : generators_) orbits.join(generator->image);
  for (Vertex v = 0; v < degree; ++v) {
    least_.push_back(orbits.least(v));
    orbit_count_ -= least_[v] != v ? 1U : 0U;
  }
}

KnownGroup& KnownGroup::stabiliser(Vertex point) {
  if (const auto known = stabilisers_.find(point); known != stabilisers_.end())
    return *known->second;
  if (std::ranges::all_of(generators_, [&](const auto& g) { return g->image[point] == point; }))
    return *this;
  std::vector<Vertex> points = fixed_;
  points.insert(std::ranges::lower_bound(points, point), point);
  auto& known = all_->by_points[points];
  if (!known) {
    known = find_stabiliser(point);
    known->fixed_ = std::move(points);
    known->all_ = all_;
    all_->bytes += (2 * known->generators_.size() + 1) * degree_ * sizeof(Vertex);
  }
  return *(stabilisers_[point] = known.get());
}

std::unique_ptr<KnownGroup> KnownGroup::find_stabiliser(Vertex point) {
  PrimePowers order = order_;
  multiply(order, static_cast<std::uint64_t>(std::ranges::count(least_, least_[point])), -1);
  Generators fixing;
  if (!order.empty()) {
    GrowingChain chain(degree_, point, order_);
    for (RandomElements random(generators_); !chain.is_complete();
         budget_.spend(6 * std::uint64_t{degree_}))
      chain.add(random.next(), budget_);
    fixing = chain.first_stabiliser();
  }
  return std::unique_ptr<KnownGroup>(
      new KnownGroup(degree_, std::move(fixing), std::move(order), budget_));
}

bool KnownGroup::for_each_orbit(Paths paths, const std::function<bool(const KnownGroup&)>& visit,
                                std::size_t depth) {
  if (depth == paths[0].size()) return visit(*this);
  std::set<Vertex> seen;
  for (std::size_t first = 0, end = 0; first < paths.size(); first = end) {
    const Vertex point = paths[first][depth];
    while (end < paths.size() && paths[end][depth] == point) ++end;
    if (seen.insert(least_.empty() ? point : least_[point]).second &&
        !stabiliser(point).for_each_orbit(paths.subspan(first, end - first), visit, depth + 1))
      return false;
  }
  return true;
}

}  // namespace codequiv::gi
