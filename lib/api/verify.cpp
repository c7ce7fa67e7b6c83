// The independent check of a map, written to be read alone. It relies on reading entries and on the
// scalar arithmetic of Field, and on no kernel, projector or graph.
#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include <codequiv/stabiliser.hpp>

#include "field/dense/rows.hpp"
#include "lib/base/call.hpp"

namespace codequiv {
namespace {

/// A vector over any field.
struct PlainRow {
  static constexpr double entry_bytes = sizeof(Element);

  explicit PlainRow(std::size_t length) : entries(length) {}
  Element at(std::size_t j) const { return entries[j]; }
  void set(std::size_t j, Element value) { entries[j] = value; }
  bool operator==(const PlainRow&) const = default;

  /// The other row is zero before column `first`.
  void subtract(const Field& field, Element factor, const PlainRow& other, std::size_t first) {
    for (std::size_t j = first; factor != 0 && j < entries.size(); ++j)
      entries[j] = field.subtract(entries[j], field.multiply(factor, other.entries[j]));
  }

  std::vector<Element> entries;
};

/// The same over GF(2), 64 entries to a word. An entry that is set was zero.
struct BitRow {
  static constexpr double entry_bytes = 0.125;

  explicit BitRow(std::size_t length) : words(length / 64 + 1) {}
  Element at(std::size_t j) const { return words[j / 64] >> j % 64 & 1; }
  void set(std::size_t j, Element value) { words[j / 64] |= value << j % 64; }
  bool operator==(const BitRow&) const = default;

  void subtract(const Field& /*field*/, Element factor, const BitRow& other, std::size_t first) {
    for (std::size_t w = first / 64, end = factor * words.size(); w < end; ++w)
      words[w] ^= other.words[w];
  }

  std::vector<std::uint64_t> words;
};

/// Rows by their pivots. Each is zero before its pivot, 1 there, and zero at the other pivots. A
/// space has just one such basis.
template <class Row>
using Echelon = std::map<std::size_t, Row>;

/// Subtracts the multiples of the basis that make each row zero at its pivots.
template <class Row>
void clear_pivots(const Field& field, const Echelon<Row>& basis, const std::vector<Row*>& rows) {
  for (Row* row : rows) {
    for (const auto& [pivot, known] : basis) row->subtract(field, row->at(pivot), known, pivot);
  }
}

/// The sums of some rows of an echelon basis. Sum i takes the row of pivots[b] if i has bit b.
struct SubsetSums {
  void add(const Field& field, std::size_t pivot, const BitRow& row) {
    for (std::size_t i = 0, count = sums.size(); i < count; ++i)
      sums.emplace_back(sums[i]).subtract(field, 1, row, pivot);
    pivots.push_back(pivot);
  }

  /// The one that agrees with the row at the pivots.
  const std::uint64_t* matching(const BitRow& row) const {
    std::size_t i = 0;
    for (std::size_t b = 0; b < pivots.size(); ++b) i |= row.at(pivots[b]) << b;
    return sums[i].words.data();
  }

  std::vector<BitRow> sums;  // at first, only zero
  std::vector<std::size_t> pivots = {};
};

/// clear_pivots() for many binary rows, with the basis dealt out to twelve lists of sums.
void clear_pivots(const Field& field, const Echelon<BitRow>& basis,
                  const std::vector<BitRow*>& rows) {
  if (rows.size() < 64 || basis.empty()) return clear_pivots<BitRow>(field, basis, rows);
  const std::size_t words = rows[0]->words.size();
  std::vector lists(12, SubsetSums{{BitRow(64 * words - 1)}});
  for (std::size_t i = 0; const auto& [pivot, row] : basis)
    lists[i++ % lists.size()].add(field, pivot, row);
  const std::size_t first = basis.begin()->first / 64;
  for (BitRow* row : rows) {
    for (std::size_t i = 0; i < lists.size(); i += 4) {
      const std::uint64_t* a = lists[i].matching(*row);
      const std::uint64_t* b = lists[i + 1].matching(*row);
      const std::uint64_t* c = lists[i + 2].matching(*row);
      const std::uint64_t* d = lists[i + 3].matching(*row);
      for (std::size_t w = first; w < words; ++w) row->words[w] ^= a[w] ^ b[w] ^ c[w] ^ d[w];
    }
  }
}

template <class Row>
class Spans {
 public:
  Spans(const Field& field, std::size_t length, detail::Monitor& monitor)
      : field_(field), length_(length), monitor_(monitor) {}

  bool is_same_code(const Presentation& a, const Presentation& b, const Map& of_rows,
                    const Map& identity) const {
    const std::size_t dual_rows =
        a.parity_check == b.parity_check ? 0 : length_ - std::min(length_, b.matrix.rows());
    const auto rows = static_cast<double>(a.matrix.rows() + b.matrix.rows() + dual_rows);
    monitor_.require_memory("the verification",
                            rows * (static_cast<double>(length_) * Row::entry_bytes + 64));
    monitor_.begin("verification", rows);
    const Echelon<Row> from = echelon(images(a.matrix, of_rows));
    const Echelon<Row> onto = echelon(images(b.matrix, identity));
    // Equal duals mean equal codes.
    return from == (a.parity_check == b.parity_check ? onto : echelon(dual(onto)));
  }

 private:
  std::vector<Row> images(const Matrix& matrix, const Map& map) const {
    const detail::ConstView entries = detail::view(matrix);
    std::vector<Row> rows(matrix.rows(), Row(length_));
    for (std::size_t i = 0; i < rows.size(); ++i, monitor_.advance(0.25)) {
      for (std::size_t j = 0; j < length_; ++j) {
        Element entry = entries.at(i, map.permutation[j]);
        if (map.frobenius != 0) entry = field_.frobenius(entry, map.frobenius);
        rows[i].set(j, map.scalars.empty() ? entry : field_.multiply(map.scalars[j], entry));
      }
    }
    return rows;
  }

  /// Gauss-Jordan elimination. A batch of rows is reduced, and its pivots cleared from all others.
  Echelon<Row> echelon(std::vector<Row> rows) const {
    constexpr std::size_t batch_size = std::is_same_v<Row, BitRow> ? 60 : 1;
    Echelon<Row> basis;
    while (!rows.empty()) {
      Echelon<Row> batch;
      for (; !rows.empty() && batch.size() < batch_size; rows.pop_back(), monitor_.advance(0.75))
        extend(batch, std::move(rows.back()));
      std::vector<Row*> others = rows_of(basis);
      for (Row& row : rows) others.push_back(&row);
      clear_pivots(field_, batch, others);
      basis.merge(batch);
    }
    return basis;
  }

  void extend(Echelon<Row>& basis, Row row) const {
    clear_pivots(field_, basis, {&row});
    std::size_t pivot = 0;
    while (pivot < length_ && row.at(pivot) == 0) ++pivot;
    if (pivot == length_) return;
    Echelon<Row> monic{{pivot, Row(length_)}};
    monic.at(pivot).subtract(field_, field_.subtract(0, field_.inverse(row.at(pivot))), row, pivot);
    clear_pivots(field_, monic, rows_of(basis));
    basis.merge(monic);
  }

  static std::vector<Row*> rows_of(Echelon<Row>& basis) {
    std::vector<Row*> rows;
    for (auto& [pivot, row] : basis) rows.push_back(&row);
    return rows;
  }

  /// [I | R] is orthogonal to [-R^T | I].
  std::vector<Row> dual(const Echelon<Row>& basis) const {
    std::vector<Row> rows;
    for (std::size_t j = 0; j < length_; ++j, monitor_.advance()) {
      if (basis.contains(j)) continue;
      rows.emplace_back(length_).set(j, 1);
      for (const auto& [pivot, row] : basis) rows.back().set(pivot, field_.subtract(0, row.at(j)));
    }
    return rows;
  }

  const Field& field_;
  std::size_t length_;
  detail::Monitor& monitor_;
};

/// A row by its non-zero entries, of which the first is 1.
using SparseRow = std::map<std::size_t, Element>;

/// The images of the rows that are not zero. None, if there are many entries.
std::optional<std::set<SparseRow>> sparse_images(const Matrix& matrix, const Map& map,
                                                 detail::Monitor& monitor) {
  const Field& field = matrix.field();
  std::vector<std::size_t> place(matrix.columns());
  for (std::size_t j = 0; j < place.size(); ++j) place[map.permutation[j]] = j;
  std::set<SparseRow> rows;
  for (std::size_t i = 0, entries = 0; i < matrix.rows(); ++i, monitor.advance()) {
    SparseRow row;
    detail::for_each_entry(detail::view(matrix), i, [&](std::size_t j, Element entry) {
      entry = field.frobenius(entry, map.frobenius);
      row[place[j]] = map.scalars.empty() ? entry : field.multiply(map.scalars[place[j]], entry);
    });
    if ((entries += row.size()) > 256 * i + 4 * matrix.columns()) return std::nullopt;
    if (row.empty()) continue;
    const Element scalar = field.inverse(row.begin()->second);
    for (auto& [j, entry] : row) entry = field.multiply(entry, scalar);
    rows.insert(std::move(row));
  }
  return rows;
}

bool is_in(Group group, const Map& map, const Field& field) {
  const Element greatest = group == Group::permutation ? 1 : field.order() - 1;
  return map.cliffords.empty() &&
         map.frobenius < (group == Group::semilinear ? field.degree() : 1) &&
         (map.scalars.empty() || map.scalars.size() == map.permutation.size()) &&
         std::ranges::all_of(map.scalars,
                             [&](Element scalar) { return scalar != 0 && scalar <= greatest; });
}

}  // namespace

bool verify_map(const Presentation& a, const Presentation& b, const Map& map,
                const Options& options) {
  detail::require_linear(options.group);
  detail::require_same_field(a.matrix.field(), b.matrix.field());
  std::vector<std::size_t> identity(b.matrix.columns());
  std::iota(identity.begin(), identity.end(), 0);
  std::vector<std::size_t> sorted = map.permutation;
  std::ranges::sort(sorted);
  if (a.matrix.columns() != b.matrix.columns() || sorted != identity ||
      !is_in(options.group, map, a.matrix.field()))
    return false;

  detail::Call call(options);
  const Field& field = a.matrix.field();
  // A map carries the dual by the inverses of its scalars.
  Map of_rows = map;
  for (Element& scalar : of_rows.scalars) scalar = a.parity_check ? field.inverse(scalar) : scalar;
  // The same rows span the same space, and that takes no elimination to see.
  if (const auto rows = sparse_images(a.matrix, of_rows, call.monitor());
      rows && a.parity_check == b.parity_check &&
      rows == sparse_images(b.matrix, {identity}, call.monitor()))
    return true;
  const std::size_t n = identity.size();
  return field.order() == 2
             ? Spans<BitRow>(field, n, call.monitor()).is_same_code(a, b, of_rows, {identity})
             : Spans<PlainRow>(field, n, call.monitor()).is_same_code(a, b, of_rows, {identity});
}

// Two groups of Pauli strings are equal, up to signs, if their matrices (X | Z) have one span.
bool verify_map(const StabiliserCode& a, const StabiliserCode& b, const Map& map,
                const Options& options) {
  detail::require_on_qubits(options.group);
  const std::size_t n = a.qubits();
  const std::vector<Clifford> gates =
      map.cliffords.empty() ? std::vector<Clifford>(n) : map.cliffords;
  const auto is_allowed = [&](Clifford gate) {
    const std::set images{Pauli::identity, gate.x, gate.z, gate(Pauli::y)};
    return options.group == Group::clifford ? images.size() == 4 && *images.rbegin() == Pauli::y
                                            : gate == Clifford{};
  };
  if (map.permutation.size() != n || std::ranges::max(map.permutation) >= n || gates.size() != n ||
      !std::ranges::all_of(gates, is_allowed) || !map.scalars.empty() || map.frobenius != 0)
    return false;
  // The gates act first, each on the qubit that it is bound for, and then both halves move alike.
  Matrix turned(Field(), a.rows().rows(), 2 * n);
  Map of_columns{map.permutation};
  for (const std::size_t from : map.permutation) of_columns.permutation.push_back(n + from);
  for (std::size_t i = 0; i < turned.rows(); ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      const Pauli letter = gates[j](a.at(i, map.permutation[j]));
      turned.set(i, map.permutation[j], letter == Pauli::x || letter == Pauli::y ? 1 : 0);
      turned.set(i, n + map.permutation[j], letter == Pauli::z || letter == Pauli::y ? 1 : 0);
    }
  }
  Options plain = options;
  plain.group = Group::permutation;
  return verify_map(Presentation{std::move(turned)}, Presentation{b.rows()}, of_columns, plain);
}

}  // namespace codequiv
