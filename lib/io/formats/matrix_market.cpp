// MatrixMarket, with the line "% Field: GF(25) PrimitiveP(x): x^2-x+2 Format: PowerInt" of
// QDistRnd.
#include <array>

#include "field/arithmetic/modulus.hpp"
#include "field/dense/rows.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/rows/notation.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// The word after a key such as "Field:", or none.
std::string_view value_of(std::string_view line, std::string_view key) {
  const std::size_t at = lower_case(line).find(key);
  if (at == std::string::npos) return {};
  line.remove_prefix(at + key.size());
  return row_in(take_word(line));
}

class MarketReader {
 public:
  MarketReader(Source& source, Fields& fields) : source_(source), fields_(fields) {}

  CodeRecord read() {
    read_banner();
    std::string_view line = next_data("the size").value();
    notation_.emplace(fields_.resolve_finite(statement_));
    started_ = true;
    const std::size_t rows = count(line);
    const std::size_t columns = count(line);
    const std::size_t entries = is_array_ ? 0 : count(line);
    expect_end(line);
    if (columns == 0) source_.fail("the matrix has no columns");
    if (symmetry_ != "general" && rows != columns)
      source_.fail("a " + symmetry_ + " matrix must be square");
    source_.admit(notation_->field(), rows, columns);
    matrix_ = Matrix(notation_->field(), rows, columns);
    is_array_ ? read_array() : read_coordinates(entries);
    if (next_data(nullptr)) source_.fail("there are more entries than the header says");
    return {Presentation{std::move(matrix_)}, statement_.line};
  }

 private:
  void read_banner() {
    std::string banner;
    while (!banner.starts_with("%%matrixmarket")) {
      const auto line = source_.next_line();
      if (!line) source_.fail_at(1, "a MatrixMarket file starts with '%%MatrixMarket'");
      banner = lower_case(row_in(*line));
    }
    std::string_view rest = banner;
    std::array<std::string_view, 5> words;
    for (auto& word : words) word = take_entry(rest);
    const auto is_one_of = [](std::string_view word, std::string_view list) {
      return !word.empty() && has(list, " " + std::string(word) + " ");
    };
    if (words[3] == "complex")
      source_.fail(
          "complex entries are a stabiliser code, not a linear one: save its X and Z parts as "
          "integers, and join them with --and");
    if (words[1] != "matrix" || !is_one_of(words[2], " coordinate array ") ||
        !is_one_of(words[3], " integer unsigned-integer real double pattern ") ||
        !is_one_of(words[4], " general symmetric skew-symmetric ") ||
        (words[2] == "array" && words[3] == "pattern"))
      source_.fail("expected a banner such as '%%MatrixMarket matrix coordinate integer general'");
    is_array_ = words[2] == "array";
    is_pattern_ = words[3] == "pattern";
    symmetry_ = words[4];
  }

  /// `wanted` names what the file must not end before, if anything.
  std::optional<std::string_view> next_data(const char* wanted) {
    while (const auto line = source_.next_line()) {
      const std::string_view text = row_in(*line);
      if (!text.empty() && text[0] != '%') return text;
      if (lower_case(trim(text.substr(std::min(text.size(), text.find_first_not_of('%')))))
              .starts_with("field:"))
        read_field(text);
    }
    if (wanted != nullptr) source_.fail(std::string("the file is cut off before ") + wanted);
    return std::nullopt;
  }

  void read_field(std::string_view line) {
    if (started_ || statement_.line != 0)
      source_.fail("a matrix has one field, which comes before its size");
    statement_ = {std::string(value_of(line, "field:")), source_.line_number(),
                  std::string(value_of(line, "primitivep(x):"))};
    if (!statement_.modulus.empty()) statement_.modulus_line = statement_.line;
    encoding_ = lower_case(value_of(line, "format:"));
    if (!encoding_.empty() && encoding_ != "powerint" && encoding_ != "vectorint" &&
        encoding_ != "additiveint")
      source_.fail("the format " + quote(encoding_) +
                   " is none of AdditiveInt, PowerInt and VectorInt");
    const Field field = *fields_.resolve_finite(statement_).field;
    if (encoding_.empty()) encoding_ = field.degree() > 1 ? "powerint" : "additiveint";
    if (encoding_ == "powerint" && field.degree() == 1)
      source_.fail("PowerInt is for extension fields only");
    if (field.degree() > 1 && field.order() > conway_limit && statement_.modulus.empty() &&
        !fields_.given().field)
      source_.fail(
          "beyond order 2^20 the modulus must be stated, as in 'PrimitiveP(x): x^21+x^2+1'");
  }

  std::size_t count(std::string_view& line) const {
    const std::string_view word = take_entry(line);
    if (const auto value = to_whole_number(word)) return *value;
    source_.fail(word.empty() ? "a number is missing"
                              : quote(word) + " is not a count or an index");
  }

  void expect_end(std::string_view line) const {
    if (!line.empty())
      source_.fail("there is more on this line than the banner allows: " + quote(line));
  }

  Element value(std::string_view word) {
    const Field& field = notation_->field();
    const bool negative = word.starts_with('-');
    const auto magnitude = to_whole_number(word.substr(negative || word.starts_with('+') ? 1 : 0));
    if (!magnitude || *magnitude == UINT64_MAX)
      source_.fail(word.empty() ? "the entry is missing"
                                : quote(word) + " is not a whole number of 64 bits");
    if (encoding_ == "powerint" && negative && *magnitude != 1)
      source_.fail(quote(word) + " is neither an exponent nor -1, for zero");
    if (encoding_ == "powerint") return negative ? 0 : field.power(notation_->root(), *magnitude);
    const bool reduced = encoding_ == "additiveint" || (encoding_ == "vectorint" && negative);
    try {
      return notation_->integer(negative,
                                reduced ? *magnitude % field.characteristic() : *magnitude);
    } catch (const std::invalid_argument& fault) {
      source_.fail("the entry " + quote(word) + " " + fault.what());
    }
  }

  void set(std::size_t i, std::size_t j, Element entry) {
    // SciPy would add the two, and QDistRnd keep the later.
    if (matrix_.at(i, j) != 0)
      source_.fail("row " + std::to_string(i + 1) + ", column " + std::to_string(j + 1) +
                   " is given twice");
    matrix_.set(i, j, entry);
    if (symmetry_ != "general" && i != j)
      matrix_.set(j, i, symmetry_ == "symmetric" ? entry : matrix_.field().negate(entry));
  }

  void read_coordinates(std::size_t entries) {
    for (; entries > 0; --entries) {
      std::string_view line = next_data("its last entry").value();
      const std::size_t i = count(line) - 1;
      const std::size_t j = count(line) - 1;
      if (i >= matrix_.rows() || j >= matrix_.columns())
        source_.fail("this entry is outside the matrix, whose rows and columns count from 1");
      set(i, j, is_pattern_ ? 1 : value(take_entry(line)));
      expect_end(line);
    }
  }

  void read_array() {
    for (std::size_t j = 0; j < matrix_.columns() && matrix_.rows() > 0; ++j) {
      for (std::size_t i = symmetry_ == "general"     ? 0
                           : symmetry_ == "symmetric" ? j
                                                      : j + 1;
           i < matrix_.rows(); ++i) {
        std::string_view line = next_data("its last entry").value();
        set(i, j, value(take_entry(line)));
        expect_end(line);
      }
    }
  }

  Source& source_;
  Fields& fields_;
  bool is_array_ = false;
  bool is_pattern_ = false;
  bool started_ = false;
  std::string symmetry_;
  std::string encoding_;  // empty, if the file names no field
  FieldStatement statement_;
  std::optional<Notation> notation_;
  Matrix matrix_;
};

/// To the base x. Empty, unless the field is a small extension that x generates.
std::vector<std::uint32_t> logarithms(const Field& field) {
  if (field.degree() == 1 || field.order() > conway_limit) return {};
  std::vector<std::uint32_t> table(field.order());
  Element power = field.characteristic();
  for (std::uint32_t i = 1; i + 1 < field.order();
       ++i, power = field.multiply(power, field.characteristic())) {
    if (power == 1) return {};
    table[power] = i;
  }
  return table;
}

}  // namespace

CodeRecord read_matrix_market(Source& source, Fields& fields) {
  return MarketReader(source, fields).read();
}

void write_matrix_market(Sink& sink, const Matrix& generator) {
  const Field& field = generator.field();
  const std::vector<std::uint32_t> exponents = logarithms(field);
  std::string text = "%%MatrixMarket matrix coordinate integer general\n% Field: " + field.name();
  if (field.degree() > 1)
    text += " PrimitiveP(x): " + modulus_with_stars(field) +
            " Format: " + (exponents.empty() ? "VectorInt" : "PowerInt");
  const ConstView rows = view(generator);
  std::size_t entries = 0;
  for (std::size_t i = 0; i < rows.rows; ++i) entries += row_weight(rows, i);
  text += "\n" + std::to_string(rows.rows) + " " + std::to_string(rows.columns) + " " +
          std::to_string(entries) + "\n";
  for (std::size_t i = 0; i < rows.rows; ++i, sink.monitor().advance(1)) {
    for_each_entry(rows, i, [&](std::size_t j, Element entry) {
      for (const std::uint64_t number :
           {i + 1, j + 1, exponents.empty() ? entry : exponents[entry]}) {
        append_number(text, number);
        text += ' ';
      }
      text.back() = '\n';
    });
    sink.write(text);
    text.clear();
  }
}

}  // namespace codequiv::detail
