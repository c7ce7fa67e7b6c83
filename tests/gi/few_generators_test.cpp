#include "gi/group/few_generators.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>
#include <set>

#include <codequiv/gi/gi.hpp>

#include "tests/support/families.hpp"

namespace codequiv::gi {
namespace {

std::shared_ptr<const Generator> exchange_of(Vertex degree, Vertex u, Vertex v) {
  Permutation map(degree);
  std::iota(map.begin(), map.end(), 0);
  std::swap(map[u], map[v]);
  return std::make_shared<Generator>(std::move(map));
}

Generators all_elements(const Generators& group) {
  Generators all = group;
  std::set<Permutation> seen;
  for (const auto& generator : group) seen.insert(generator->image);
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (const auto& generator : group) {
      Permutation product = all[i]->image;
      follow_with(product, generator->image);
      if (seen.insert(product).second) all.push_back(std::make_shared<Generator>(product));
    }
  }
  return all;
}

TEST(FewGenerators, GenerateTheWholeGroup) {
  Budget budget({});
  Generators symmetric;
  Generators elementary;
  for (Vertex v = 0; v < 5; ++v) symmetric.push_back(exchange_of(6, v, v + 1));
  for (Vertex v = 0; v < 14; v += 2) elementary.push_back(exchange_of(14, v, v + 1));
  for (const auto& [group, order] : {std::pair(symmetric, std::uint64_t{720}), {elementary, 128}}) {
    Generators all = all_elements(group);
    ASSERT_EQ(all.size(), order);
    for (int turn = 0; turn < 20; ++turn) {
      std::rotate(all.begin(), all.begin() + 7, all.end());
      const Generators few = few_generators(all, std::array{order}, budget);
      EXPECT_LE(static_cast<double>(few.size()), std::log2(order));
      EXPECT_EQ(all_elements(few).size(), order);
    }
  }
}

TEST(FewGenerators, AreWhatAGraphGets) {
  using namespace families;
  for (const Graph& graph :
       {hughes_plane(3), projective_plane(9), hadamard(23), cfi(random_cubic(60, 1), false),
        lexicographic_product(cycle(5), rooks_and_shrikhandes(1)), hypercube(7)}) {
    const Group group = automorphism_group(graph).value.value();
    EXPECT_LE(static_cast<double>(group.generators.size()), std::log2(std::stod(group.order)));
  }
}

}  // namespace
}  // namespace codequiv::gi
