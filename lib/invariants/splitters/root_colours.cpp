// Splitters that only colour the root.
#include "lib/invariants/sparse/word_graph.hpp"
#include "lib/invariants/splitters/splitters.hpp"

namespace codequiv::detail {
namespace {

using Colours = std::optional<std::vector<gi::Hash>>;

class RootColours final : public Splitter {
 public:
  using Find = std::function<Colours(const Facts&, const gi::Partition&)>;
  RootColours(const Facts& facts, const char* name, Find find)
      : facts_(facts), name_(name), find_(std::move(find)) {}

  std::string_view name() const override { return name_; }

  State root(gi::Refinement& refinement) override {
    if (const Colours colours = find_(facts_, refinement.partition()))
      refinement.split_all(*colours);
    return {};
  }

 private:
  const Facts& facts_;
  const char* name_;
  Find find_;
};

}  // namespace

MakeSplitter by_colours() {
  return splitter_of<RootColours>("colours",
                                  [](const Facts& facts, const auto&) { return facts.colours; });
}

// The words are an invariant set, and so is the size of every ball in their graph. Without this a
// search on a regular graph would try each coordinate of a large cell.
MakeSplitter by_short_cycles(std::size_t least_cell, std::uint64_t most_passes) {
  const auto find = [=](const Facts& facts, const gi::Partition& partition) {
    std::vector<gi::Cell> cells(partition.order());
    gi::Vertex largest = 0;
    for (gi::Vertex v = 0; v < partition.order(); ++v)
      largest = std::max(largest, partition.size(cells[v] = partition.cell_of(v)));
    return largest < least_cell
               ? Colours()
               : ball_sizes(facts.words, cells, most_passes, *facts.context->monitor);
  };
  return splitter_of<RootColours>("short cycles", find);
}

}  // namespace codequiv::detail
