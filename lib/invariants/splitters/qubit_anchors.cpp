// Reduce the code on the qubits that are singletons, in the order of their cells. For each other
// qubit, the ranks of the rest and of the fixed blocks there do not depend on any gate. Once the
// singletons determine a string, those ranks tell nearly all the qubits apart.
#include "lib/code/qubits/qubit_echelon.hpp"
#include "lib/invariants/splitters/splitters.hpp"

namespace codequiv::detail {
namespace {

/// The ranks of its blocks, and which of those of rank 1 have the image of the first.
gi::Hash anchored_ranks(const QubitEchelon& echelon, std::size_t qubit) {
  gi::Hash hash = echelon.rest(qubit).rank;
  if (hash == 2) return hash;
  Pauli first = Pauli::identity;
  for (const QubitEchelon::Pivot& pivot : echelon.whole_pivots()) {
    const Clifford block = echelon.fixed_block(pivot, qubit);
    const Pauli image = is_gate(block) ? Pauli::identity : std::max(block.x, block.z);
    if (first == Pauli::identity) first = image;
    hash = gi::combine(hash, image == Pauli::identity ? (is_gate(block) ? 3 : 0)
                             : image == first         ? 1
                                                      : 2);
  }
  return hash;
}

class QubitAnchors final : public Splitter {
 public:
  QubitAnchors(const Facts& facts, std::size_t least_singletons)
      : facts_(facts), least_singletons_(least_singletons) {}

  std::string_view name() const override { return "anchors"; }

  void enter(State& /*state*/, gi::Refinement& /*refinement*/) override { anchored_ = 0; }

  bool split(State& /*state*/, gi::Refinement& refinement) override {
    const gi::Partition& partition = refinement.partition();
    const std::vector<gi::Vertex> fixed = singletons_of(partition);
    if (std::exchange(anchored_, fixed.size()) == fixed.size() || fixed.size() < least_singletons_)
      return false;
    const Context& context = *facts_.context;
    const QubitEchelon echelon(context, basis_of(context, facts_.codes->form(0)),
                               Indices(fixed.begin(), fixed.end()));
    std::vector<gi::Hash> keys(partition.order());
    partition.for_each_open_cell([&](gi::Cell cell) {
      for (const gi::Vertex v : partition.members(cell)) keys[v] = anchored_ranks(echelon, v);
    });
    const std::size_t rank = echelon.rows().rows;
    refinement.budget().spend((keys.size() + 2 * rank) * rank + 2500);
    return split_by(keys, refinement);
  }

 private:
  const Facts& facts_;
  std::size_t least_singletons_;
  std::size_t anchored_ = SIZE_MAX;  // so many singletons, at the latest look in this node
};

}  // namespace

MakeSplitter by_qubit_anchors(std::size_t least_singletons) {
  return splitter_of<QubitAnchors>(least_singletons);
}

}  // namespace codequiv::detail
