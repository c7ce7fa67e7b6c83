#include "gi/group/growing_chain.hpp"

#include <algorithm>

namespace codequiv::gi {

void multiply(PrimePowers& product, std::uint64_t number, int sign) {
  for (std::uint64_t p = 2; number > 1; ++p) {
    if (p > number / p) p = number;
    for (; number % p == 0; number /= p) {
      if ((product[p] += sign) == 0) product.erase(p);
    }
  }
}

PrimePowers factored_product(std::span<const std::uint64_t> factors) {
  PrimePowers product;
  for (const std::uint64_t factor : factors) multiply(product, factor, 1);
  return product;
}

RandomElements::RandomElements(const Generators& group) : product_(group[0]->image) {
  for (std::size_t i = 0; i < group.size() + 5; ++i)
    slots_.push_back(group[i % group.size()]->image);
}

const Permutation& RandomElements::next() {
  for (int step = 0; step < 3; ++step) {
    const std::size_t i = dice_.below(slots_.size());
    const std::size_t j = (i + 1 + dice_.below(slots_.size() - 1)) % slots_.size();
    follow_with(slots_[i], slots_[j]);
    follow_with(product_, slots_[i]);
  }
  return product_;
}

GrowingChain::GrowingChain(Vertex degree, Vertex first, PrimePowers order)
    : degree_(degree), missing_(std::move(order)) {
  levels_.push_back({SchreierTree(degree, {}, first), {}});
}

bool GrowingChain::add(Permutation element, Budget& budget) {
  std::size_t level = 0;
  while (level < levels_.size() && levels_[level].tree.sift(element, SIZE_MAX, budget)) ++level;
  if (level == levels_.size()) {
    Vertex moved = 0;
    while (moved < degree_ && element[moved] == moved) ++moved;
    if (moved == degree_) return false;
    levels_.push_back({SchreierTree(degree_, {}, moved), {}});
  }
  const auto generator = std::make_shared<const Generator>(std::move(element));
  for (Level& above : std::span(levels_).first(level + 1)) {
    above.generators.push_back(generator);
    multiply(missing_, above.tree.size(), 1);
    above.tree = SchreierTree(degree_, above.generators, above.tree.root());
    multiply(missing_, above.tree.size(), -1);
    budget.spend(degree_ + above.tree.size() * above.generators.size());
  }
  return true;
}

}  // namespace codequiv::gi
