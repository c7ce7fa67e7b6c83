// MatrixMarket, with the line "% Field: GF(25) PrimitiveP(x): x^2-x+2 Format: PowerInt" of
// QDistRnd.
#include <array>

#include "field/arithmetic/modulus.hpp"
#include "field/dense/rows.hpp"
#include "lib/io/formats/formats.hpp"
#include "lib/io/prose/lost_rows.hpp"
#include "lib/io/prose/words.hpp"
#include "lib/io/rows/row_collector.hpp"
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

/// Whether x generates the multiplicative group of an extension field.
bool has_primitive_root(const Field& field) {
  return std::ranges::none_of(prime_divisors(field.order() - 1), [&](std::uint64_t prime) {
    return field.power(field.characteristic(), (field.order() - 1) / prime) == 1;
  });
}

/// As "[[5,1,3]]_p" or "works with any prime field" says. Such a code is one on qubits too.
bool suits_every_prime(std::string_view comment) {
  constexpr std::array phrases{"]]_p",      "any field",  "any prime", "any finite field",
                               "all prime", "every prime"};
  return std::ranges::any_of(phrases, [&](const char* phrase) { return has(comment, phrase); }) &&
         !has(comment, "odd");
}

class MarketReader {
 public:
  MarketReader(Source& source, Fields& fields) : source_(source), fields_(fields) {}

  CodeRecord read() {
    read_banner();
    std::string_view line = next_data("the size").value();
    if (!is_array_ || symmetry_ == "skew-symmetric") refuse_lift(source_, fields_.given());
    const Domain domain = fields_.resolve_finite();
    choose_encoding(domain);
    fields_.use(domain, source_.line_number());
    notation_.emplace(domain);
    const std::size_t rows = count(line);
    const std::size_t columns = count(line);
    const std::size_t entries = is_array_ ? 0 : count(line);
    expect_end(line);
    if (columns == 0) source_.fail("the matrix has no columns");
    if (symmetry_ != "general" && rows != columns)
      source_.fail("a " + symmetry_ + " matrix must be square");
    if (is_complex_ && domain.field->order() != 2)
      source_.fail("this is a stabiliser code over " + domain.field->name() +
                   ", and only qubits are supported");
    source_.admit(notation_->field(), rows, columns);
    columns_ = columns;
    matrix_ = Matrix(notation_->field(), rows, is_complex_ ? 2 * columns : columns);
    is_array_ ? read_array() : read_coordinates(entries);
    if (next_data(nullptr)) source_.fail("there are more entries than the header says");
    if (is_guessed_) confirm_exponents();
    fields_.look_back(true);
    if (is_complex_) return {.stabiliser = StabiliserCode::of_rows(std::move(matrix_))};
    return record_of(source_, std::move(matrix_), domain, field_line_);
  }

 private:
  void read_banner() {
    std::string banner;
    while (!banner.starts_with("%%matrixmarket")) {
      const auto line = source_.next_line();
      if (!line) source_.fail_at(1, "a MatrixMarket file starts with '%%MatrixMarket'");
      banner = lower_case(row_in(*line));
      if (!banner.starts_with("%%matrixmarket")) read_text_line(*line);
    }
    std::string_view rest = banner;
    std::array<std::string_view, 5> words;
    for (auto& word : words) word = take_entry(rest);
    const auto is_one_of = [](std::string_view word, std::string_view list) {
      return !word.empty() && has(list, " " + std::string(word) + " ");
    };
    is_complex_ = words[3] == "complex";
    if (is_complex_ && fields_.given().qubits == Qubits::never)
      source_.fail("complex entries are a stabiliser code, and a linear one is expected");
    if (is_complex_ && words[4] != "general")
      source_.fail("a matrix of complex entries must be 'general'");
    if (words[1] != "matrix" || !is_one_of(words[2], " coordinate array ") ||
        !is_one_of(words[3], " integer unsigned-integer real double pattern complex ") ||
        !is_one_of(words[4], " general symmetric skew-symmetric ") ||
        (words[2] == "array" && words[3] == "pattern"))
      source_.fail("expected a banner such as '%%MatrixMarket matrix coordinate integer general'");
    is_array_ = words[2] == "array";
    is_pattern_ = words[3] == "pattern";
    may_be_qdistrnd_ = !is_array_ && words[3] == "integer" && words[4] == "general";
    symmetry_ = words[4];
  }

  /// `wanted` names what the file must not end before, if anything.
  std::optional<std::string_view> next_data(const char* wanted) {
    while (const auto line = source_.next_line()) {
      const std::string_view text = row_in(*line);
      if (!text.empty() && text[0] != '%') return text;
      read_text_line(*line);
    }
    if (wanted != nullptr) source_.fail(std::string("the file is cut off before ") + wanted);
    return std::nullopt;
  }

  void read_text_line(std::string_view line) {
    const std::string_view text = trim(line);
    const std::string words =
        lower_case(text.substr(std::min(text.size(), text.find_first_not_of("% \t"))));
    if (words.starts_with("field:")) return read_field(text);
    is_scipy_ = is_scipy_ || row_in(text) == "%";
    if (words.starts_with("powers of gf(")) {  // as QDistRnd writes it
      if (encoding_.empty() && !notation_) encoding_ = "powerint";
      if (field_line_ == 0) read_field("field: " + words.substr(10, words.find(')') - 9));
    } else if (text.starts_with('%') || text.starts_with('#')) {
      if (!is_complex_ || !suits_every_prime(words))
        fields_.note_comment(text, source_.line_number());
    } else {
      LostRows(source_).pass_over(text, source_.line_number());
      fields_.note(text, source_.line_number());
    }
  }

  void read_field(std::string_view line) {
    if (notation_ || field_line_ != 0)
      source_.fail("a matrix has one field, which comes before its size");
    field_line_ = source_.line_number();
    fields_.declare(std::string(value_of(line, "field:")), field_line_);
    if (const auto format = value_of(line, "format:"); !format.empty())
      encoding_ = lower_case(format);
    if (!encoding_.empty() && !is_among(encoding_, "powerint vectorint additiveint"))
      source_.fail("the format " + quote(encoding_) +
                   " is none of AdditiveInt, PowerInt and VectorInt");
    fields_.note(line,
                 field_line_);  // "PrimitiveP(x):" states a modulus, with integer coefficients
  }

  /// QDistRnd's defaults hold for its kind of file, and for any with its line "Field:".
  void choose_encoding(const Domain& domain) {
    const Field& field = *domain.field;
    const std::size_t line = field_line_ != 0 ? field_line_ : source_.line_number();
    if (encoding_.empty() && domain.stated && domain.lift == 0 &&
        (field_line_ != 0 || may_be_qdistrnd_)) {
      encoding_ = field.degree() > 1 ? "powerint" : "additiveint";
      is_guessed_ = field.degree() > 1 && field_line_ == 0;
    }
    if (encoding_ == "powerint" && field.degree() == 1)
      source_.fail_at(line, "PowerInt is for extension fields only");
    if (field.degree() > 1 && field.order() > conway_limit && !domain.modulus_known)
      source_.fail_at(
          line, "beyond order 2^20 the modulus must be stated, as in 'PrimitiveP(x): x^21+x^2+1'");
    if (encoding_ == "powerint" && !is_guessed_) require_primitive(field, line);
  }

  void require_primitive(const Field& field, std::size_t line) const {
    if (has_primitive_root(field)) return;
    source_.fail_at(line, "the entries are exponents of the modulus's root, but " +
                              field.modulus_text() + " is not primitive");
  }

  /// With the field from elsewhere, the entries are QDistRnd's exponents or plain elements. Only
  /// the first lists a 0; and if all are 1, both give one code.
  void confirm_exponents() {
    if (has_exponent_zero_ && !is_scipy_) return require_primitive(matrix_.field(), 0);
    if (!has_only_ones_) {
      const std::string line = "'% Field: " + matrix_.field().name() + " Format: ";
      source_.fail_at(0,
                      "the entries may be exponents, as QDistRnd writes them, or elements: add "
                      "a second line, " +
                          line + "PowerInt' or " + line + "VectorInt'");
    }
    const View rows = view(matrix_);
    for (std::size_t i = 0; i < rows.rows; ++i)
      for_each_entry(rows, i, [&](std::size_t j, Element /*root*/) { rows.set(i, j, 1); });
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
    has_exponent_zero_ = has_exponent_zero_ || *magnitude == 0;
    has_only_ones_ = has_only_ones_ && !negative && *magnitude == 1;
    if (encoding_ == "powerint" && negative && *magnitude == 1) return 0;
    if (encoding_ == "powerint")
      return field.power(negative ? field.inverse(notation_->root()) : notation_->root(),
                         *magnitude);
    const bool reduced = encoding_ == "additiveint" || (encoding_ == "vectorint" && negative);
    try {
      return notation_->integer(negative,
                                reduced ? *magnitude % field.characteristic() : *magnitude);
    } catch (const std::invalid_argument& fault) {
      source_.fail("the entry " + quote(word) + " " + fault.what());
    }
  }

  /// SciPy would add the two, and QDistRnd keep the later.
  [[noreturn]] void refuse_repeat(std::size_t i, std::size_t j) const {
    source_.fail("row " + std::to_string(i + 1) + ", column " + std::to_string(j + 1) +
                 " is given twice");
  }

  void set(std::size_t i, std::size_t j, Element entry) {
    if (matrix_.at(i, j) != 0) refuse_repeat(i, j);
    matrix_.set(i, j, entry);
    if (symmetry_ != "general" && i != j)
      matrix_.set(j, i, symmetry_ == "symmetric" ? entry : matrix_.field().negate(entry));
  }

  /// A complex entry is a qubit's X and Z parts. QDistRnd writes -1 for codes that suit any field.
  void read_entry(std::size_t i, std::size_t j, std::string_view line) {
    const auto part = [&] {
      const std::string_view word = take_entry(line);
      return value(is_complex_ && word.starts_with("-") ? word.substr(1) : word);
    };
    if (is_complex_ && matrix_.at(i, j) + matrix_.at(i, columns_ + j) != 0) refuse_repeat(i, j);
    set(i, j, is_pattern_ ? 1 : part());
    if (is_complex_) set(i, columns_ + j, part());
    expect_end(line);
  }

  void read_coordinates(std::size_t entries) {
    for (; entries > 0; --entries) {
      std::string_view line = next_data("its last entry").value();
      const std::size_t i = count(line) - 1;
      const std::size_t j = count(line) - 1;
      if (i >= matrix_.rows() || j >= columns_)
        source_.fail("this entry is outside the matrix, whose rows and columns count from 1");
      read_entry(i, j, line);
    }
  }

  void read_array() {
    for (std::size_t j = 0; j < columns_ && matrix_.rows() > 0; ++j) {
      for (std::size_t i = symmetry_ == "general"     ? 0
                           : symmetry_ == "symmetric" ? j
                                                      : j + 1;
           i < matrix_.rows(); ++i)
        read_entry(i, j, next_data("its last entry").value());
    }
  }

  Source& source_;
  Fields& fields_;
  bool is_array_ = false;
  bool is_pattern_ = false;
  bool is_complex_ = false;
  bool may_be_qdistrnd_ = false;
  bool is_scipy_ = false;    // which writes an empty comment
  bool is_guessed_ = false;  // that the entries are exponents
  bool has_exponent_zero_ = false;
  bool has_only_ones_ = true;
  std::string symmetry_;
  std::string encoding_;  // empty, if the file names no field
  std::size_t field_line_ = 0;
  std::optional<Notation> notation_;
  std::size_t columns_ = 0;  // as the file counts them
  Matrix matrix_;
};

/// To the base x. Empty, unless the field is a small extension that x generates.
std::vector<std::uint32_t> logarithms(const Field& field) {
  if (field.degree() == 1 || field.order() > conway_limit || !has_primitive_root(field)) return {};
  std::vector<std::uint32_t> table(field.order());
  Element power = field.characteristic();
  for (std::uint32_t i = 1; i + 1 < field.order();
       ++i, power = field.multiply(power, field.characteristic())) {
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
  text += std::string(market_remark) + std::to_string(rows.rows) + " " +
          std::to_string(rows.columns) + " " + std::to_string(entries) + "\n";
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
