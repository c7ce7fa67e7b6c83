#include "field/dense/product.hpp"
#include "field/dense/rows.hpp"
#include "lib/base/call.hpp"
#include "lib/base/sampler.hpp"
#include "lib/code/qubits/paulis.hpp"

namespace codequiv {
namespace {

using namespace detail;

/// Keeps the part of a span that commutes with a string, which one of its rows does not. That row
/// is returned, and its place goes to the last.
Matrix commute_with(const Context& context, Matrix& span, ConstView string) {
  const View rows = view(span);
  std::optional<std::size_t> first;
  for (std::size_t i = 0; i < rows.rows; ++i) {
    if (!anticommute(rows.row(i), string.data, rows.words())) continue;
    if (first) context.kernels->add(rows.row(i), rows.row(i), rows.row(*first), rows.words());
    first = first.value_or(i);
  }
  Matrix partner = context.matrix(1, rows.columns);
  copy(view(partner), rows.row_range(first.value(), 1));
  if (*first + 1 < rows.rows) copy(rows.row_range(*first, 1), rows.row_range(rows.rows - 1, 1));
  MatrixAccess::truncate(span, rows.rows - 1);
  return partner;
}

}  // namespace

// `room` is a complement of the rows so far in their commutant. So a random non-zero string of it
// is a uniform choice of the next subspace.
StabiliserCode random_stabiliser_code(std::size_t qubits, std::size_t logical, std::uint64_t seed,
                                      const Options& options) {
  if (qubits == 0 || logical > qubits)
    throw std::invalid_argument("there is no [[" + std::to_string(qubits) + ", " +
                                std::to_string(logical) + "]] code");
  Call call(options);
  call.monitor().require_memory("the code", 12 * matrix_bytes(Field(), qubits, qubits));
  call.monitor().begin("drawing", static_cast<double>(qubits - logical));
  const Context context = call.context(Field());
  Sampler sampler(context, seed);
  Matrix room = context.matrix(2 * qubits, 2 * qubits);
  for (std::size_t j = 0; j < room.rows(); ++j) room.set(j, j, 1);
  Matrix rows = context.matrix(qubits - logical, 2 * qubits);
  for (std::size_t i = 0; i < rows.rows(); ++i, call.monitor().advance(1)) {
    const View string = view(rows).row_range(i, 1);
    for_each_entry(
        view(sampler.full_rank_matrix(1, room.rows())), 0, [&](std::size_t j, Element /*one*/) {
          context.kernels->add(string.data, string.data, view(room).row(j), string.words());
        });
    commute_with(context, room, view(commute_with(context, room, string)));
  }
  return StabiliserCode::of_rows(in_halves(context, view(rows)));
}

StabiliserCode scramble_stabiliser_code(const StabiliserCode& code, std::uint64_t seed,
                                        const Options& options) {
  require_on_qubits(options.group);
  Call call(options);
  const Context context = call.context(Field());
  const Matrix basis = basis_of(context, SystematicForm::of(pauli_span(context, code)));
  call.monitor().begin("scrambling");
  Sampler sampler(context, ~seed);
  const Matrix mixed =
      product(context, view(sampler.full_rank_matrix(basis.rows(), basis.rows())), view(basis));
  Map map{sampler.permutation(code.qubits())};
  while (options.group == Group::clifford && map.cliffords.size() < code.qubits())
    map.cliffords.push_back(all_gates.at(sampler.below(all_gates.size())));
  return StabiliserCode::of_rows(in_halves(context, view(image_of(context, view(mixed), map))));
}

}  // namespace codequiv
