#include "lib/search/code_structure.hpp"

#include <numeric>

namespace codequiv::detail {

void CodeStructure::add_sample(const LabelledWords& sample) {
  for (std::size_t i = 0; i < sample.size(); ++i) words().add(sample.signature(i), sample.word(i));
  sampled_ = sample.size() > 0;
}

Count CodeStructure::node_cost() const {
  const std::size_t anchors = hulls_.dimension() * entry_width(context_.field) / 4;
  return Count(codes_.length()) * (100 + anchors) + 4 * words_.words().incidences() + 20'000;
}

void CodeStructure::colour(gi::Refinement& refinement) {
  refinement.split_all(
      std::vector<gi::Refinement::Key>(codes_.colours.begin(), codes_.colours.end()));
  hulls_.colour(refinement);
  words_.prepare(refinement);
}

void CodeStructure::refine(gi::Refinement& refinement) {
  refinement.budget().spend(500 + order());
  if (refinement.budget().spent() > allowance_) throw Exhausted{};
  const bool root = !hulls_.return_to(refinement.partition().cell_count() - 1);
  if (!root) words_.split_by_pencil(refinement);
  stabilise(refinement);
  while (root && !refinement.is_over() && hulls_.add_square(refinement)) stabilise(refinement);
  if (!refinement.is_over()) hulls_.keep(refinement.partition());
}

void CodeStructure::stabilise(gi::Refinement& refinement) {
  do {
    hulls_.stabilise(refinement);
  } while (!refinement.is_over() && words_.split(refinement));
}

gi::Cell CodeStructure::target_cell(const gi::Partition& partition) {
  hulls_.return_to(partition.cell_count());
  const auto cell = words_suffice_ ? std::nullopt : hulls_.cell_to_anchor(partition);
  return cell ? *cell : Structure::target_cell(partition);
}

std::size_t CodeStructure::entries() const {
  std::size_t count = 0;
  for (const Code& code : codes_.codes) count += code.length() * code.dimension();
  return count;
}

bool CodeStructure::maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) {
  budget.spend(entries() / 2 + 1000);
  if (!carries_onto(context_, codes_, dynamic_cast<const CodeStructure&>(other).codes_,
                    Indices(map.begin(), map.end())))
    return false;
  if (!sampled_ || &other != this) return true;
  gi::Permutation identity(order());
  std::iota(identity.begin(), identity.end(), 0);
  return words().relabelled(map) == words().relabelled(identity);
}

std::strong_ordering CodeStructure::compare(gi::VertexSpan a, gi::VertexSpan b,
                                            gi::Budget& budget) {
  budget.spend(2 * entries());
  const auto by_codes = Relabelled(context_, codes_, Indices(a.begin(), a.end()))
                            .compare(Relabelled(context_, codes_, Indices(b.begin(), b.end())));
  return sampled_ && std::is_eq(by_codes) ? words().relabelled(a) <=> words().relabelled(b)
                                          : by_codes;
}

}  // namespace codequiv::detail
