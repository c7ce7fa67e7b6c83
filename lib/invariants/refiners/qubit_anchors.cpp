// Reduce the code on the qubits that are singletons, in the order of their cells. For each other
// qubit, the ranks of the rest and of the fixed blocks there do not depend on any gate. Once the
// singletons determine a string, those ranks tell nearly all the qubits apart.
#include "lib/code/qubits/qubit_echelon.hpp"
#include "lib/invariants/refiners/refiner.hpp"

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

class QubitAnchors final : public CopiedRefiner<QubitAnchors> {
 public:
  std::string_view name() const override { return "anchors"; }

  Count node_cost(const Findings& findings) const override {
    return findings.all_determined() ? 0 : cost(findings.codes().codes[0]);
  }

  void colour(const Findings& findings, gi::Refinement& /*refinement*/) override {
    findings_ = &findings;
    anchored_ = SIZE_MAX;
  }

  void enter(gi::Refinement& /*refinement*/) override { anchored_ = 0; }

  bool split(gi::Refinement& refinement) override {
    if (findings_->all_determined()) return false;
    const gi::Partition& partition = refinement.partition();
    Indices singletons;
    for (gi::Cell cell = 0; cell < partition.order(); cell += partition.size(cell)) {
      if (partition.size(cell) == 1) singletons.push_back(partition.members(cell)[0]);
    }
    // Far fewer than determine a string show only what light strings do.
    if (std::exchange(anchored_, singletons.size()) == singletons.size() ||
        4 * singletons.size() < findings_->codes().codes[0].dimension())
      return false;
    const Context& context = findings_->context();
    const QubitEchelon echelon(context, basis_of(context, findings_->codes().form(0)), singletons);
    std::vector<gi::Hash> keys(partition.order());
    partition.for_each_open_cell([&](gi::Cell cell) {
      for (const gi::Vertex v : partition.members(cell)) keys[v] = anchored_ranks(echelon, v);
    });
    refinement.budget().spend(cost(findings_->codes().codes[0]).value() / 8);
    const gi::Vertex before = partition.cell_count();
    refinement.split_all(keys);
    return partition.cell_count() > before;
  }

 private:
  static Count cost(const Code& code) {
    return Count(code.length() + 4 * code.dimension()) * code.dimension() * 4 + 20'000;
  }

  const Findings* findings_ = nullptr;
  std::size_t anchored_ = 0;  // so many singletons, at the latest look in this node
};

}  // namespace

std::unique_ptr<Refiner> qubit_anchors(Ingredients /*from*/) {
  return std::make_unique<QubitAnchors>();
}

}  // namespace codequiv::detail
