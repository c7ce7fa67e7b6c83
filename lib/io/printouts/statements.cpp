// Codes, maps and groups as statements of GAP, Magma and Sage.
#include "field/dense/copy.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/rows/notation.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv {
namespace {

using namespace detail;

/// item(i) gives the text of each.
template <class Item>
std::string listed(std::size_t count, std::string_view separator, Item item) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) (text += i == 0 ? "" : separator) += item(i);
  return text;
}

std::string polynomial(const std::vector<std::uint64_t>& coefficients,
                       const std::string& variable) {
  std::string text;
  for (std::size_t i = coefficients.size(); i-- > 0;) {
    if (coefficients[i] == 0) continue;
    if (!text.empty()) text += '+';
    if (coefficients[i] != 1 || i == 0)
      text += std::to_string(coefficients[i]) + (i > 0 ? "*" : "");
    if (i > 0) text += variable + (i > 1 ? "^" + std::to_string(i) : "");
  }
  return text.empty() ? "0" : text;
}

/// How one system writes things over one field.
class Dialect {
 public:
  Dialect(Format system, Field field) : system_(system), field_(std::move(field)) {
    if (system != Format::gap && system != Format::magma && system != Format::sage)
      throw std::invalid_argument("statements are written for GAP, Magma and Sage only");
  }

  template <class Text>
  Text pick(Text gap, Text magma, Text sage) const {
    return system_ == Format::gap ? gap : system_ == Format::magma ? magma : sage;
  }

  std::string comment(const std::string& text) const {
    return pick("# ", "// ", "# ") + text + "\n";
  }
  std::string assign(const std::string& name, const std::string& value) const {
    return name + pick(" := ", " := ", " = ") + value + pick(";;\n", ";\n", "\n");
  }

  /// Names it F, and its generator w.
  std::string declare_field() const {
    const std::string p = std::to_string(field_.characteristic());
    const std::string q = std::to_string(field_.order());
    const std::string modulus = polynomial(field_.modulus(), "x");
    if (system_ == Format::gap && !has_conway_modulus(field_))
      throw std::invalid_argument("GAP's fields have Conway's moduli, and " +
                                  field_.modulus_text() + " is not known to be one");
    if (field_.degree() == 1 || system_ == Format::gap) return assign("F", "GF(" + q + ")");
    if (system_ == Format::sage)
      return "x = polygen(GF(" + p + "))\nF.<w> = GF(" + q + ", modulus=" + modulus + ")\n";
    return "P<x> := PolynomialRing(GF(" + p + "));\nF<w> := ext<GF(" + p + ") | " + modulus +
           ">;\n";
  }

  std::string element(Element value) const {
    if (value < field_.characteristic()) return std::to_string(value);
    std::vector<std::uint64_t> digits;
    for (; value != 0; value /= field_.characteristic())
      digits.push_back(value % field_.characteristic());
    return polynomial(digits,
                      system_ == Format::gap ? "Z(" + std::to_string(field_.order()) + ")" : "w");
  }

  /// The permutation that sends i + 1 to images[i] + 1.
  std::string permutation(IndexSpan images) const {
    const std::string list =
        "[" +
        listed(images.size(), ", ", [&](std::size_t i) { return std::to_string(images[i] + 1); }) +
        "]";
    return pick("PermList(" + list + ")", "Sym(" + std::to_string(images.size()) + ") ! " + list,
                "Permutation(" + list + ")");
  }

  /// The matrix M with A M = B, or with its power of the Frobenius map the pair [e, M].
  std::string monomial(const Map& map, bool with_frobenius) const {
    const std::string scalars =
        listed(map.scalars.size(), ", ", [&](std::size_t j) { return element(map.scalars[j]); });
    const std::string moves = permutation(map.permutation);
    const std::string n = std::to_string(map.permutation.size());
    const std::string matrix = pick(
        "TransposedMat(PermutationMat(" + moves + ", " + n + ", F)) * DiagonalMat([" + scalars +
            "] * One(F))",
        "Transpose(PermutationMatrix(F, " + moves + ")) * DiagonalMatrix(F, [F | " + scalars + "])",
        "matrix(F, " + moves + ".to_matrix()) * diagonal_matrix(F, [" + scalars + "])");
    return with_frobenius ? pick("[", "<", "(") + std::to_string(map.frobenius) + ", " + matrix +
                                pick("]", ">", ")")
                          : matrix;
  }

 private:
  Format system_;
  Field field_;
};

}  // namespace

std::string detail::modulus_with_stars(const Field& field) {
  return polynomial(field.modulus(), "x");
}

void detail::write_statements(Sink& sink, const Matrix& generator, Format system) {
  const Dialect dialect(system, generator.field());
  const ConstView rows = view(generator);
  sink.write(dialect.declare_field() +
             dialect.pick("G := [\n", "G := Matrix(F, [\n", "G = matrix(F, [\n"));
  for (std::size_t i = 0; i < rows.rows; ++i, sink.monitor().advance(1)) {
    const std::string row =
        listed(rows.columns, ", ", [&](std::size_t j) { return dialect.element(rows.at(i, j)); });
    // Magma gives all the entries of a sequence one type.
    sink.write(dialect.pick("  [", "  [F | ", "  [") + row + (i + 1 < rows.rows ? "],\n" : "]\n"));
  }
  sink.write(dialect.pick("] * One(F);;\n", "]);\n", "])\n"));
}

std::string map_text(const Map& map, const Field& field, Format system) {
  const Dialect dialect(system, field);
  if (!map.scalars.empty()) {
    return dialect.comment(
               "Raise each entry of A to the power p^frobenius: then A * M has the row space of "
               "B") +
           dialect.declare_field() + dialect.assign("frobenius", std::to_string(map.frobenius)) +
           dialect.assign("M", dialect.monomial(map, false));
  }
  if (system == Format::sage) {
    const std::string list = listed(map.permutation.size(), ", ", [&](std::size_t j) {
      return std::to_string(map.permutation[j]);
    });
    return dialect.comment("A.matrix_from_columns(columns) has the row space of B") +
           dialect.assign("columns", "[" + list + "]");
  }
  return dialect.comment(system == Format::gap ? "PermutedCode(A, perm) = B" : "A^perm eq B") +
         dialect.assign("perm", dialect.permutation(inverse_permutation(map.permutation)));
}

std::string group_text(const AutomorphismGroup& group, const Field& field, Format system) {
  const Dialect dialect(system, field);
  std::size_t degree = 0;
  for (const auto& orbit : group.orbits) degree += orbit.size();
  if (!group.generators.empty() && !group.generators[0].scalars.empty()) {
    const bool twisted =
        std::ranges::any_of(group.generators, [](const Map& map) { return map.frobenius != 0; });
    const std::string maps = listed(group.generators.size(), ",", [&](std::size_t i) {
      return "\n  " + dialect.monomial(group.generators[i], twisted);
    });
    const std::string start = dialect.comment("Of order " + group.order) + dialect.declare_field();
    if (twisted)
      return start +
             dialect.comment("Each is a power of the Frobenius map, and the matrix to follow it") +
             dialect.assign("generators", "[" + maps + "]");
    return start + dialect.assign("group", dialect.pick("Group([" + maps + "])",
                                                        "MatrixGroup<" + std::to_string(degree) +
                                                            ", F |" + maps + ">",
                                                        "MatrixGroup([" + maps + "])"));
  }
  const std::string list =
      listed(std::max<std::size_t>(group.generators.size(), 1), ",", [&](std::size_t i) {
        return "\n  " + dialect.permutation(group.generators.empty()
                                                ? index_range(0, degree)
                                                : group.generators[i].permutation);
      });
  return dialect.comment("Of order " + group.order) +
         dialect.assign(
             "group", dialect.pick("Group([" + list + "])",
                                   "PermutationGroup<" + std::to_string(degree) + " |" + list + ">",
                                   "PermutationGroup([" + list + "])"));
}

}  // namespace codequiv
