// A coordinate is a qubit, with two columns, and a map may apply a gate to each. Those keep a
// word's support and whether two words have the same letter on a qubit, and no Euclidean product.
#include "lib/maps/groups/local_form.hpp"
#include "lib/maps/reductions/reduction.hpp"

namespace codequiv::detail {
namespace {

MapGroup::Kernel local_kernel(const Context& context, const ColouredCodes& whole,
                              IndexSpan summand_of, const std::set<std::size_t>& wanted) {
  const std::size_t n = whole.length();
  LocalGroup local;
  const LocalForm form(context, basis_of(context, whole.form(0)), &local);
  MapGroup::Kernel kernel{std::move(local.order_factors)};
  for (const LocalGates& gates : local.generators) {
    if (!wanted.contains(summand_of[gates[0].first])) continue;
    context.monitor->require_memory("the generators",
                                    10.0 * static_cast<double>(kernel.generators.size() * n));
    Map& map =
        kernel.generators.emplace_back(Map{index_range(0, n), {}, 0, std::vector<Clifford>(n)});
    for (const auto& [qubit, gate] : gates) map.cliffords[qubit] = gate;
  }
  return kernel;
}

class Cliffords final : public MapGroup {
 public:
  constexpr Cliffords() : MapGroup(false) {}

  Alphabet alphabet() const override { return Alphabet::qubit; }
  FindKernel kernel() const override { return local_kernel; }

  std::optional<Reduction> reduce(const Context& context, const ColouredCodes& whole,
                                  std::size_t least_qubits) const override {
    if (whole.length() < least_qubits) return direct_summands(context, whole);
    for (const auto reduction : {fold_qubits, direct_summands, linear_image}) {
      if (auto found = reduction(context, whole)) return found;
    }
    return std::nullopt;
  }

  void normalise(const Context& context, const ColouredCodes& codes, IndexSpan labelling,
                 Relabelled& form) const override {
    LocalForm local(context, echelon_form(context, codes.form(0), columns_of_qubits(labelling)));
    form.bases.push_back(std::move(local.basis));
    form.map.cliffords = std::move(local.gates);
  }

  SystematicForm image(const Context& context, const SystematicForm& form,
                       const Map& map) const override {
    return row_space(context, image_of(context, view(basis_of(context, form)), map));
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
  static const Cliffords group;
  return group;
}

}  // namespace codequiv::detail
