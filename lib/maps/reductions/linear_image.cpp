// Most stabiliser codes that people study are CSS codes, or linear over GF(4), under some gates.
// Those gates can be found, and then every method for linear codes applies. A permutation is part
// of a map between two such codes exactly if it carries some twist of the one's image onto the
// other's, and then it does so for one twist only. docs/methods/cliffords.md has the proof.
#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"
#include "gi/group/orbits.hpp"
#include "lib/code/map_check.hpp"
#include "lib/maps/groups/local_form.hpp"
#include "lib/maps/reductions/reduction.hpp"

namespace codequiv::detail {
namespace {

Reduction image_in(const Context& context, ColouredCodes codes) {
  Indices key{context.field.order(), codes.group->twist_count(context.field)};
  Indices qubits = index_range(0, codes.length());
  return {Reduction::Kind::image, std::move(key), {{std::move(codes), std::move(qubits)}}, context};
}

/// For each qubit, the column of its letter on either side, if the columns fall into two such sides
/// that no row joins. Vertex v stands for "column v is on side 0", and v + columns for its
/// negation.
std::optional<std::array<Indices, 2>> css_sides(const Context& context, ConstView basis,
                                                std::size_t qubits) {
  const auto columns = static_cast<gi::Vertex>(basis.columns);
  gi::Orbits same(2 * columns);
  for (std::size_t i = 0; i < basis.rows; ++i, context.monitor->advance()) {
    const auto first = static_cast<gi::Vertex>(leading_column(basis, i));
    for_each_entry(basis, i, [&](std::size_t j, Element /*one*/) {
      if (same.join(first, static_cast<gi::Vertex>(j)))
        same.join(first + columns, static_cast<gi::Vertex>(j) + columns);
    });
  }
  for (gi::Vertex x = 0, z = columns / 2; x < qubits; ++x, ++z) {
    same.join(x, z + columns);
    same.join(x + columns, z);
  }
  if (same.least(0) == same.least(columns)) return std::nullopt;
  std::array<Indices, 2> sides;
  for (gi::Vertex x = 0; x < qubits; ++x) {
    const std::size_t side = same.least(x) == 0 ? 0 : 1;
    sides[side].push_back(x);
    sides[1 - side].push_back(x + columns / 2);
  }
  return sides;
}

Reduction css_image(const Context& context, ConstView basis, const std::array<Indices, 2>& sides,
                    const Indices& colours) {
  std::vector<Code> codes;
  for (const Indices& columns : sides) {
    Matrix rows = context.matrix(basis.rows, columns.size());
    select_columns(context, view(rows), basis, columns);
    codes.push_back(row_space(context, std::move(rows)).into_code());
  }
  if (codes[0].dimension() > codes[1].dimension()) std::swap(codes[0], codes[1]);
  if (is_same_code(context, SystematicForm::of(codes[0]), SystematicForm::of(codes[1])))
    return image_in(context, {{codes[0]}, colours});
  const bool are_alike = codes[0].dimension() == codes[1].dimension();
  return image_in(context,
                  {codes, colours, are_alike ? &MapGroup::exchanges() : &MapGroup::permutations()});
}

/// Gates of order 3 on all the qubits are the multiplication by w, if X is called 1.
Reduction quaternary_image(const Context& binary, ConstView basis, const LocalGates& by_root,
                           const Indices& colours) {
  const Context context(Field(4), binary.backend, binary.threads, *binary.monitor);
  context.monitor->require_memory("the code",
                                  matrix_bytes(context.field, basis.rows, colours.size()));
  std::vector<Pauli> root(colours.size());
  for (const auto& [qubit, gate] : by_root) root[qubit] = gate.x;
  Matrix rows = context.matrix(basis.rows, colours.size());
  for (std::size_t i = 0; i < basis.rows; ++i) {
    for_each_letter(basis, i, [&](std::size_t j, Pauli letter) {
      view(rows).set(i, j, letter == Pauli::x ? 1 : letter == root[j] ? 2 : 3);
    });
  }
  return image_in(
      context,
      {{row_space(context, std::move(rows)).into_code()}, colours, &MapGroup::semilinear()});
}

}  // namespace

std::optional<Reduction> linear_image(const Context& context, const ColouredCodes& whole) {
  const Matrix basis = basis_of(context, whole.form(0));
  LocalGroup group;
  const LocalForm form(context, basis, &group, LocalForm::Aim::splitting);
  if (const auto sides = css_sides(context, view(form.basis), whole.length()))
    return css_image(context, view(form.basis), *sides, whole.colours);
  if (group.order_factors == std::vector<std::uint64_t>{3})
    return quaternary_image(context, view(basis), group.generators[0], whole.colours);
  return std::nullopt;
}

}  // namespace codequiv::detail
