#include "lib/io/formats/formats.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv {
namespace {

using namespace detail;

void append_row(std::string& line, ConstView row, char separator) {
  if (row.width == 1 && separator == ' ') {
    line.resize(row.columns);
    for (std::size_t j = 0; j < row.columns; ++j) line[j] = static_cast<char>('0' + row.at(0, j));
    line += '\n';
    return;
  }
  for (std::size_t j = 0; j < row.columns; ++j) {
    append_number(line, row.at(0, j));
    line += j + 1 < row.columns ? separator : '\n';
  }
}

/// Hands over the text a line at a time.
void for_each_line(const Matrix& generator, char separator,
                   const std::function<void(const std::string&)>& write) {
  const Field& field = generator.field();
  // Without a row the length would be lost.
  if (generator.rows() == 0)
    return for_each_line(Matrix(field, 1, generator.columns()), separator, write);
  if (separator == ' ' || field.order() > 2)
    write("# field " + std::to_string(field.order()) + "\n");
  if (field.degree() > 1) write("# modulus " + field.modulus_text() + "\n");
  std::string line;
  for (std::size_t i = 0; i < generator.rows(); ++i) {
    line.clear();
    append_row(line, view(generator).row_range(i, 1), separator);
    write(line);
  }
}

}  // namespace

void detail::write_text(Sink& sink, const Matrix& generator, char separator) {
  for_each_line(generator, separator, [&](const std::string& line) {
    sink.write(line);
    sink.monitor().advance(1);
  });
}

std::string matrix_text(const Matrix& generator) {
  std::string text;
  for_each_line(generator, ' ', [&](const std::string& line) { text += line; });
  return text;
}

}  // namespace codequiv
