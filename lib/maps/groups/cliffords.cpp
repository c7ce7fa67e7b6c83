// A coordinate is a qubit, with two columns, and a map may apply a gate to each. Those keep a
// word's support and whether two words have the same letter on a qubit, and no Euclidean product.
#include "lib/maps/coloured_codes.hpp"
#include "lib/maps/groups/local_form.hpp"

namespace codequiv::detail {
namespace {

class Cliffords final : public MapGroup {
 public:
  constexpr Cliffords() : MapGroup(false, 2) {}

  bool keeps_entries() const override { return false; }

  void normalise(const Context& context, Relabelled& codes) const override {
    LocalForm form(context, std::move(codes.bases.at(0)));
    codes.bases[0] = std::move(form.basis);
    codes.gates = std::move(form.gates);
  }

  // A qubit's two columns span a plane, which its reduced basis names.
  std::vector<Element> normalise_columns(const Context& /*context*/, View columns) const override {
    const std::size_t words = columns.words();
    std::array<std::vector<Word>, 3> plane;
    for (std::size_t j = 0; j < columns.rows; j += 2) {
      for (const std::size_t c : {0U, 1U})
        plane[c].assign(columns.row(j + c), columns.row(j + c) + words);
      plane[2].resize(words);
      std::ranges::transform(plane[0], plane[1], plane[2].begin(), std::bit_xor{});
      std::ranges::sort(plane);
      for (const std::size_t c : {0U, 1U}) std::ranges::copy(plane[c], columns.row(j + c));
    }
    return {};
  }
};

}  // namespace

const MapGroup& MapGroup::cliffords() {
  static constexpr Cliffords group;
  return group;
}

}  // namespace codequiv::detail
