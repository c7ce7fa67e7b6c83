// The words are an invariant set, and so is the size of every ball in their graph. Without this a
// search on a regular graph would try each coordinate of a large cell.
#include "lib/invariants/refiners/refiner.hpp"
#include "lib/invariants/sparse/word_graph.hpp"

namespace codequiv::detail {
namespace {

class ShortCycles final : public CopiedRefiner<ShortCycles> {
 public:
  std::string_view name() const override { return "short cycles"; }

  void colour(const Findings& findings, gi::Refinement& /*refinement*/) override {
    findings_ = &findings;
  }

  bool deepen(gi::Refinement& refinement) override {
    constexpr gi::Vertex large_cell = 128;
    const Findings* const findings = std::exchange(findings_, nullptr);
    const gi::Partition& partition = refinement.partition();
    // Many words form a design, and heavy ones reach everywhere: their balls are all alike.
    if (findings == nullptr || findings->words.size() == 0 ||
        findings->words.incidences() >
            32 * std::min<std::size_t>(partition.order(), findings->words.size()))
      return false;
    std::vector<gi::Cell> cells(partition.order());
    gi::Vertex largest = 0;
    for (gi::Vertex v = 0; v < partition.order(); ++v)
      largest = std::max(largest, partition.size(cells[v] = partition.cell_of(v)));
    if (largest < large_cell) return false;
    const auto keys = ball_sizes(findings->words, cells, *findings->context().monitor);
    if (keys) refinement.split_all(*keys);
    return keys.has_value();
  }

 private:
  const Findings* findings_ = nullptr;  // until it has looked, once in a search
};

}  // namespace

std::unique_ptr<Refiner> short_cycles(Ingredients /*from*/) {
  return std::make_unique<ShortCycles>();
}

}  // namespace codequiv::detail
