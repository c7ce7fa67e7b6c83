#include "lib/base/call.hpp"
#include "lib/code/qubits/paulis.hpp"
#include "lib/io/formats/formats.hpp"

namespace codequiv {
namespace {

using namespace detail;

/// Without a row the number of qubits would be lost.
void write_bars(Sink& sink, const StabiliserCode& code) {
  const Matrix& rows = code.rows();
  sink.write("# stabiliser code\n");
  for (std::size_t i = 0; i < std::max<std::size_t>(rows.rows(), 1);
       ++i, sink.monitor().advance(1)) {
    std::string text;
    for (std::size_t j = 0; j < rows.columns(); ++j) {
      text += j == 0 ? '[' : j == code.qubits() ? '|' : ' ';
      text += i < rows.rows() && rows.at(i, j) != 0 ? '1' : '0';
    }
    sink.write(text + "]\n");
  }
}

void write_complex(Sink& sink, const Context& context, const StabiliserCode& code) {
  const Matrix rows = interleaved(context, view(code.rows()));
  std::size_t entries = 0;
  for (std::size_t i = 0; i < rows.rows(); ++i)
    for_each_letter(view(rows), i, [&](auto... /*entry*/) { ++entries; });
  sink.write("%%MatrixMarket matrix coordinate complex general\n% Field: GF(2)" +
             std::string(market_remark) + std::to_string(rows.rows()) + " " +
             std::to_string(code.qubits()) + " " + std::to_string(entries) + "\n");
  for (std::size_t i = 0; i < rows.rows(); ++i, sink.monitor().advance(1)) {
    for_each_letter(view(rows), i, [&](std::size_t j, Pauli letter) {
      sink.write(std::to_string(i + 1) + " " + std::to_string(j + 1) +
                 (letter == Pauli::x   ? " 1 0\n"
                  : letter == Pauli::z ? " 0 1\n"
                                       : " 1 1\n"));
    });
  }
}

}  // namespace

void write_stabiliser_code(const std::filesystem::path& file, const StabiliserCode& code,
                           std::optional<Format> format, const Options& options) {
  const Format chosen = format.value_or(format_of(file));
  const bool is_text = chosen == Format::text || chosen == Format::paulis;
  if (!is_text && chosen != Format::bars && chosen != Format::matrix_market)
    return write_code(file, Presentation{code.rows(), chosen == Format::alist}, chosen, options);
  Call call(options);
  Sink sink(file, call.monitor());
  call.monitor().begin("writing", static_cast<double>(code.rows().rows()));
  if (is_text) sink.write(pauli_text(code));
  if (chosen == Format::bars) write_bars(sink, code);
  if (chosen == Format::matrix_market) write_complex(sink, call.context(Field()), code);
  sink.commit();
}

}  // namespace codequiv
