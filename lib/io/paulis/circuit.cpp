// A map as a circuit: swaps, then a gate on each qubit, then the Pauli gates that put the signs
// right.
#include <map>

#include "field/dense/rows.hpp"
#include "lib/base/call.hpp"
#include "lib/code/qubits/paulis.hpp"

namespace codequiv {
namespace {

using namespace detail;

/// Stim's name for each of all_gates, and the letter that it sends to a negative one.
constexpr std::array<std::pair<std::string_view, Pauli>, 6> stim_gates{
    {{"I", Pauli::identity},
     {"S", Pauli::y},
     {"H", Pauli::y},
     {"C_XYZ", Pauli::identity},
     {"SQRT_X", Pauli::z},
     {"C_ZYX", Pauli::identity}}};

const std::pair<std::string_view, Pauli>& stim_gate(Clifford gate) {
  return stim_gates.at(
      static_cast<std::size_t>(std::ranges::find(all_gates, gate) - all_gates.begin()));
}

/// The group that some signed strings generate, in reduced echelon form. A row stands for
/// i^e X^x Z^z, with e its phase.
class SignedBasis {
 public:
  SignedBasis(const Context& context, Matrix strings, const std::vector<bool>& negative)
      : storage_(std::move(strings)), rows_(view(storage_)), phases_(rows_.rows) {
    for (std::size_t i = 0; i < rows_.rows; ++i) phases_[i] = (negative[i] ? 2 : 0) + overlap(i, i);
    for (std::size_t i = 0; i < rows_.rows; ++i, context.monitor->advance()) {
      const std::size_t column = leading_column(rows_, i);
      if (column == rows_.columns) {
        is_consistent_ = is_consistent_ && phases_[i] % 4 == 0;
        continue;
      }
      row_of_.emplace(column, i);
      for (std::size_t other = 0; other < rows_.rows; ++other) {
        if (other != i && rows_.at(other, column) != 0) multiply(other, i);
      }
    }
  }

  /// Whether every dependent row has the sign that those before it give.
  bool is_consistent() const { return is_consistent_; }

  /// The string that anticommutes with just the rows whose signs differ from those of the same span
  /// in `other`. Only one row has a 1 at a pivot, so a letter for each such row does it.
  std::vector<Pauli> correction(const SignedBasis& other) const {
    std::vector<Pauli> letters(rows_.columns / 2);
    for (const auto& [column, row] : row_of_) {
      if (phases_[row] % 4 != other.phases_[other.row_of_.at(column)] % 4)
        letters[column / 2] = letters[column / 2] * (column % 2 == 0 ? Pauli::z : Pauli::x);
    }
    return letters;
  }

  bool has_span_of(const SignedBasis& other) const {
    return std::ranges::equal(row_of_, other.row_of_, [&](const auto& a, const auto& b) {
      return equal(rows_.row_range(a.second, 1), other.rows_.row_range(b.second, 1));
    });
  }

 private:
  /// On how many qubits row a has a Z part and row b an X part.
  unsigned overlap(std::size_t a, std::size_t b) const {
    unsigned count = 0;
    for (std::size_t w = 0; w < rows_.words(); ++w)
      count +=
          static_cast<unsigned>(std::popcount(rows_.row(a)[w] >> 1 & rows_.row(b)[w] & x_bits));
    return count;
  }

  void multiply(std::size_t target, std::size_t by) {
    phases_[target] += phases_[by] + 2 * overlap(target, by);
    for (std::size_t w = 0; w < rows_.words(); ++w) rows_.row(target)[w] ^= rows_.row(by)[w];
  }

  Matrix storage_;
  View rows_;
  std::vector<unsigned> phases_;
  std::map<std::size_t, std::size_t> row_of_;  // each pivot's
  bool is_consistent_ = true;
};

/// The code under the circuit's swaps and gates.
SignedBasis signed_image(const Context& context, const StabiliserCode& code, const Map& map) {
  Matrix rows = image_of(context, view(interleaved(context, view(code.rows()))), {map.permutation});
  std::vector<bool> negative(rows.rows());
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    negative[i] = code.is_negative(i);
    if (map.cliffords.empty()) continue;
    for_each_letter(view(rows), i, [&](std::size_t j, Pauli letter) {
      if (letter == stim_gate(map.cliffords[j]).second) negative[i].flip();
    });
  }
  if (!map.cliffords.empty()) apply_gates(view(rows), map.cliffords);
  return {context, std::move(rows), negative};
}

std::string instruction(std::string_view name, const Indices& qubits) {
  std::string text(qubits.empty() ? "" : name);
  for (const std::size_t qubit : qubits) text += " " + std::to_string(qubit);
  return qubits.empty() ? text : text + '\n';
}

/// Each swap fills one place for good, and passes its qubit on along the cycle.
Indices swaps_for(const Indices& permutation) {
  Indices swaps;
  std::vector<bool> is_filled(permutation.size());
  for (std::size_t start = 0; start < permutation.size(); ++start) {
    for (std::size_t j = start; !is_filled[j]; j = permutation[j]) {
      is_filled[j] = true;
      if (permutation[j] != start) swaps.insert(swaps.end(), {j, permutation[j]});
    }
  }
  return swaps;
}

template <class Item>
Indices places_of(const std::vector<Item>& items, Item wanted) {
  Indices places;
  for (std::size_t j = 0; j < items.size(); ++j) {
    if (items[j] == wanted) places.push_back(j);
  }
  return places;
}

}  // namespace

std::string circuit_text(const Map& map, const StabiliserCode& a, const StabiliserCode& b,
                         const Options& options) {
  if (a.qubits() != b.qubits() || !is_map_on_qubits(map, a.qubits()))
    throw std::invalid_argument("the map is none between these codes");
  Call call(options);
  const Context context = call.context(Field());
  const SignedBasis image = signed_image(context, a, map);
  const SignedBasis target = signed_image(context, b, {index_range(0, b.qubits())});
  if (!image.has_span_of(target)) throw std::invalid_argument("the map does not carry A onto B");

  std::string text = instruction("SWAP", swaps_for(map.permutation));
  for (const Clifford gate : std::span(all_gates).subspan(1))
    text += instruction(stim_gate(gate).first, places_of(map.cliffords, gate));
  if (parameters(a, options).gauge > 0)
    return "# The rows do not commute, so their group holds -I and signs mean nothing.\n" + text;
  for (const std::vector<Pauli> letters = image.correction(target);
       const Pauli letter : {Pauli::x, Pauli::y, Pauli::z})
    text += instruction(std::string(1, name_of(letter)), places_of(letters, letter));
  if (!image.is_consistent() || !target.is_consistent())
    return "# The signs of dependent rows disagree. Those of the first independent rows are "
           "kept.\n" +
           text;
  return text.empty() ? "I 0\n" : text;
}

}  // namespace codequiv
