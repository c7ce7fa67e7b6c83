// Columns i and j of the parity checks are equal exactly when e_i - e_j is a word, and then folding
// them shortens the code. Repeated columns of the generators are those of the dual's checks.
#include "field/dense/rows.hpp"
#include "field/dense/transpose.hpp"
#include "lib/code/qubits/paulis.hpp"
#include "lib/maps/reductions/reduction.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t glance = 128;  // entries of each column

/// Whether a glance shows that the rows of R differ from each other and from every unit vector.
bool are_plainly_distinct(ConstView rows) {
  const Indices first = first_equal_rows(rows);
  const std::size_t first_word = std::min(rows.columns, rows.entries_per_word());
  for (std::size_t i = 0; i < rows.rows; ++i) {
    if (first[i] != i) return false;
    if (row_weight(rows.column_range(0, first_word), i) < 2 && row_weight(rows, i) < 2)
      return false;
  }
  return true;
}

/// Spares a long random code a pass over its matrix.
bool has_plainly_no_repeats(const Context& context, const ColouredCodes& whole, bool of_checks) {
  const ConstView r = view(whole.form(0).redundancy);
  if (whole.length() < 4 * glance || whole.group->scalar_count(context.field) > 1) return false;
  if (of_checks) return are_plainly_distinct(r.column_range(0, std::min(r.columns, glance)));
  return are_plainly_distinct(view(transposed(context, r.row_range(0, std::min(r.rows, glance)))));
}

/// For each coordinate, one whose column in the checks [-R^T | I] the group can make the same.
/// Nothing, if all differ.
Indices equal_checks(const Context& context, const SystematicForm& form, const MapGroup& group) {
  std::optional<Matrix> normal;
  if (group.scalar_count(context.field) > 1)
    group.normalise_columns(context, view(normal.emplace(form.redundancy)));
  const ConstView r = view(normal ? *normal : form.redundancy);
  const gi::Hash minus_one = group.key_of(context.field.negate(1));
  const Indices first = first_equal_rows(r);
  Indices names;
  for (std::size_t i = 0; i < r.rows; ++i) {
    const std::size_t j = leading_column(r, i);
    const bool unit =
        j < r.columns && group.key_of(r.at(i, j)) == minus_one && row_weight(r, i) == 1;
    if (!unit && first[i] == i) continue;
    if (names.empty()) names = index_range(0, form.length());
    names[form.order[i]] = form.order[unit ? r.rows + j : first[i]];
  }
  return names;
}

/// The coordinates with equal names and colours. Whether any class has two members.
bool find_classes(const std::vector<Indices>& names, const ColouredCodes& whole, Piece& folding) {
  const auto compare = [&](std::size_t i, std::size_t j) {
    for (const Indices& name : names) {
      if (name[i] != name[j]) return name[i] <=> name[j];
    }
    return whole.colours[i] <=> whole.colours[j];
  };
  // Most coordinates are their own names, so this starts nearly sorted.
  Indices& sorted = folding.members = index_range(0, whole.length());
  std::ranges::sort(sorted, [&](std::size_t i, std::size_t j) {
    const auto order = compare(i, j);
    return std::is_eq(order) ? i < j : std::is_lt(order);
  });
  folding.starts.reserve(sorted.size() + 1);
  for (std::size_t i = 0; i <= sorted.size(); ++i) {
    if (i == 0 || i == sorted.size() || std::is_neq(compare(sorted[i - 1], sorted[i])))
      folding.starts.push_back(i);
  }
  return folding.starts.size() <= sorted.size();
}

/// A class has at most one coordinate outside the information set. It keeps that, or else any.
Code shortened(const Context& context, const SystematicForm& form, IndexSpan class_of,
               std::size_t class_count) {
  const std::size_t k = form.dimension();
  std::vector<bool> kept(class_count);
  for (std::size_t i = k; i < form.length(); ++i) kept[class_of[form.order[i]]] = true;
  Indices rows;
  Indices order;
  rows.reserve(k);
  order.reserve(class_count);
  for (std::size_t i = 0; i < form.length(); ++i) {
    const std::size_t c = class_of[form.order[i]];
    if (i < k && kept[c]) continue;
    if (i < k) rows.push_back(i);
    kept[c] = true;
    order.push_back(c);
  }
  SystematicForm shorter{std::move(order), context.matrix(rows.size(), form.length() - k)};
  gather_rows(view(shorter.redundancy), view(form.redundancy), rows);
  return std::move(shorter).into_code();
}

/// All of a folding but its codes.
std::optional<Reduction> fold_names(const std::vector<Indices>& names, const ColouredCodes& whole,
                                    bool of_checks) {
  Piece piece{{{}, {}, whole.group}};
  if (!find_classes(names, whole, piece)) return std::nullopt;
  const auto kind = [&](std::size_t c) {
    return std::pair(whole.colours[piece.class_of(c)[0]], piece.class_of(c).size());
  };
  std::vector<std::pair<std::size_t, std::size_t>> palette(piece.starts.size() - 1);
  piece.codes.colours.resize(palette.size());
  for (std::size_t c = 0; c < palette.size(); ++c) palette[c] = kind(c);
  std::ranges::sort(palette);
  palette.erase(std::unique(palette.begin(), palette.end()), palette.end());
  for (std::size_t c = 0; std::size_t & colour : piece.codes.colours)
    colour =
        static_cast<std::size_t>(std::ranges::lower_bound(palette, kind(c++)) - palette.begin());
  Reduction folding{
      Reduction::Kind::repeats, Indices(1 + 2 * palette.size(), of_checks ? 1 : 0), {}};
  for (std::size_t i = 0; i < palette.size(); ++i)
    std::tie(folding.key[2 * i], folding.key[2 * i + 1]) = palette[i];
  folding.pieces.push_back(std::move(piece));
  return folding;
}

std::optional<Reduction> fold_checks(const Context& context, const ColouredCodes& whole,
                                     bool of_checks) {
  std::vector<Indices> names;
  for (std::size_t i = 0; i < whole.codes.size(); ++i) {
    if (names.emplace_back(equal_checks(context, whole.form(i), *whole.group)).empty())
      return std::nullopt;
  }
  auto folding = fold_names(names, whole, of_checks);
  if (!folding) return std::nullopt;
  Piece& piece = folding->pieces[0];
  Indices class_of(whole.length());
  for (std::size_t c = 0; c < piece.codes.length(); ++c) {
    for (const std::size_t j : piece.class_of(c)) class_of[j] = c;
  }
  for (std::size_t i = 0; i < whole.codes.size(); ++i)
    piece.codes.codes.push_back(shortened(context, whole.form(i), class_of, piece.codes.length()));
  return folding;
}

/// Qubits whose two columns span one plane differ by a gate, so one of them stands for all. The
/// dual is the commutant but for gates, and so has the same permutations as the code.
std::optional<Reduction> fold_planes(const Context& context, const ColouredCodes& whole,
                                     bool of_checks) {
  const Matrix basis =
      basis_of(context, of_checks ? dual_form(context, whole.form(0)) : whole.form(0));
  Matrix columns = transposed(context, view(basis));
  whole.group->normalise_columns(context, view(columns));
  const Indices first = first_equal_rows(view(columns));
  std::vector<Indices> names(2);
  for (std::size_t j = 0; j < first.size(); ++j) names[j % 2].push_back(first[j]);
  auto folding = fold_names(names, whole, of_checks);
  if (!folding) return std::nullopt;
  Indices kept;
  Piece& piece = folding->pieces[0];
  for (std::size_t c = 0; c < piece.codes.length(); ++c) kept.push_back(piece.class_of(c)[0]);
  Matrix rows = context.matrix(basis.rows(), 2 * kept.size());
  select_columns(context, view(rows), view(basis), columns_of_qubits(kept));
  piece.codes.codes.push_back(row_space(context, std::move(rows)).into_code());
  return folding;
}

}  // namespace

std::optional<Reduction> fold_qubits(const Context& context, const ColouredCodes& whole) {
  auto folding = fold_planes(context, whole, false);
  return folding ? std::move(folding) : fold_planes(context, whole, true);
}

std::optional<Reduction> fold_repeats(const Context& context, const ColouredCodes& whole) {
  if (!has_plainly_no_repeats(context, whole, false)) {
    ColouredCodes duals{{}, whole.colours, whole.group};
    for (std::size_t i = 0; i < whole.codes.size(); ++i)
      duals.codes.push_back(dual_form(context, whole.form(i)).into_code());
    if (auto folding = fold_checks(context, duals, false)) return folding;
  }
  if (has_plainly_no_repeats(context, whole, true)) return std::nullopt;
  return fold_checks(context, whole, true);
}

}  // namespace codequiv::detail
