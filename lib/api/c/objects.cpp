// Codes and graphs, from memory and from files.
#include "field/dense/transpose.hpp"
#include "lib/api/c/handles.hpp"
#include "lib/base/call.hpp"
#include "lib/io/formats/npy_array.hpp"
#include "lib/io/rows/notation.hpp"

namespace codequiv::detail {
namespace {

void refuse_file_options(const ReadOptions& reading) {
  if (reading.lift != 0 || reading.format || reading.blank_lines != BlankLines::automatic)
    throw std::invalid_argument("the options lift, format and blank-lines are for files");
}

/// What a matrix in memory needs besides its entries.
class MatrixInput {
 public:
  explicit MatrixInput(codequiv_call& handle)
      : reading_(handle.reading()),
        call_(handle.options),
        notation_(
            {.field = reading_.field.value_or(Field()), .stated = reading_.field.has_value()}),
        context_(call_.context(notation_.field())) {
    refuse_file_options(reading_);
    if (reading_.rational) throw std::invalid_argument("a code over Q takes its entries as text");
  }

  const Context& context() const { return context_; }
  const Notation& notation() const { return notation_; }

  Matrix zeros(std::size_t rows, std::size_t columns) {
    if (std::max(rows, columns) > Source::longest_side)
      throw std::invalid_argument("a matrix may have up to 2^26 rows, and as many columns");
    call_.monitor().require_memory("the matrix", 2 * matrix_bytes(context_.field, rows, columns));
    return context_.matrix(rows, columns);
  }

  AnyCode code_of(Matrix rows, bool is_turned) const {
    if (is_turned != reading_.transpose) rows = transposed(context_, view(rows));
    if (rows.columns() == 0) throw std::invalid_argument("the matrix has no columns");
    if (reading_.qubits == Qubits::symplectic) return {StabiliserCode::of_rows(std::move(rows))};
    return AnyCode::of({std::move(rows), reading_.parity_check});
  }

 private:
  const ReadOptions& reading_;
  Call call_;
  Notation notation_;
  Context context_;
};

const AnyCode::Linear& linear_codes(const codequiv_object* object) {
  const auto* codes = pointee(object).as<AnyCode::Linear>();
  if (codes == nullptr)
    throw std::invalid_argument("a linear code over a finite field is expected");
  return *codes;
}

std::size_t index_below(std::int64_t index, std::size_t bound) {
  if (index < 0 || static_cast<std::size_t>(index) >= bound)
    throw std::invalid_argument("the index " + std::to_string(index) + " is not from 0 and below " +
                                std::to_string(bound));
  return static_cast<std::size_t>(index);
}

}  // namespace
}  // namespace codequiv::detail

using namespace codequiv;
using namespace codequiv::detail;

// The array is read along its shorter stride.
codequiv_status codequiv_dense(codequiv_call* call, const void* data, const char* type, size_t rows,
                               size_t columns, ptrdiff_t row_stride, ptrdiff_t column_stride,
                               codequiv_object** code) {
  return into_handle(call, code, [&] {
    const auto header = numeric_type(text_at(type));
    if (!header) throw std::invalid_argument("the array's type is not integer, bool or real");
    const bool is_turned = rows > 1 && std::abs(row_stride) < std::abs(column_stride);
    if (is_turned) {
      std::swap(rows, columns);
      std::swap(row_stride, column_stride);
    }
    MatrixInput input(*call);
    Matrix matrix = input.zeros(rows, columns);
    const char* start = items_at(static_cast<const char*>(data), rows * columns).data();
    const ItemRuns runs{*header, column_stride, is_turned, input.notation()};
    input.context().for_row_bands(view(matrix), [&](std::size_t first, std::size_t count) {
      for (std::size_t i = first; i < first + count; ++i)
        runs.store(view(matrix), i, start + static_cast<std::ptrdiff_t>(i) * row_stride);
    });
    return input.code_of(std::move(matrix), is_turned);
  });
}

codequiv_status codequiv_sparse(codequiv_call* call, size_t rows, size_t columns, size_t count,
                                const int64_t* row, const int64_t* column, const int64_t* value,
                                codequiv_object** code) {
  return into_handle(call, code, [&] {
    MatrixInput input(*call);
    Matrix matrix = input.zeros(rows, columns);
    const std::array parts{items_at(row, count), items_at(column, count), items_at(value, count)};
    for (std::size_t e = 0; e < count; ++e) {
      const std::size_t i = index_below(parts[0][e], rows);
      const std::size_t j = index_below(parts[1][e], columns);
      const auto bits = static_cast<std::uint64_t>(parts[2][e]);
      if (bits == 0) continue;
      try {
        if (matrix.at(i, j) != 0) throw std::invalid_argument("is given twice");
        matrix.set(i, j, input.notation().integer(parts[2][e] < 0, parts[2][e] < 0 ? -bits : bits));
      } catch (const std::invalid_argument& fault) {
        throw std::invalid_argument(entry_fault(i, j, fault));
      }
    }
    return input.code_of(std::move(matrix), false);
  });
}

codequiv_status codequiv_rational(codequiv_call* call, const char* const* entries, size_t rows,
                                  size_t columns, codequiv_object** code) {
  return into_handle(call, code, [&] {
    const ReadOptions& reading = call->reading();
    refuse_file_options(reading);
    if (reading.field || reading.transpose || reading.qubits == Qubits::symplectic)
      throw std::invalid_argument("a code over Q takes no other field, transpose or symplectic");
    if (columns == 0) throw std::invalid_argument("the matrix has no columns");
    RationalMatrix matrix(columns);
    for (std::size_t i = 0; i < rows; ++i) {
      std::vector<std::string_view> row;
      for (const char* entry : items_at(entries, rows * columns).subspan(i * columns, columns))
        row.push_back(text_at(entry));
      matrix.add_row(row);
    }
    return AnyCode{std::move(matrix), reading.parity_check};
  });
}

codequiv_status codequiv_paulis(codequiv_call* call, const char* const* strings, size_t count,
                                codequiv_object** code) {
  return into_handle(call, code, [&] {
    const ReadOptions& reading = call->reading();
    refuse_file_options(reading);
    if (reading.parity_check || reading.transpose || reading.rational ||
        reading.field.value_or(Field()) != Field())
      throw std::invalid_argument("Pauli strings take no field, parity-check or transpose");
    std::vector<std::string> paulis;
    for (const char* text : items_at(strings, count)) paulis.emplace_back(text_at(text));
    return AnyCode{StabiliserCode::of_paulis(paulis)};
  });
}

codequiv_status codequiv_css(codequiv_call* call, const codequiv_object* x,
                             const codequiv_object* z, codequiv_object** code) {
  return into_handle(call, code, [&] {
    if (linear_codes(x).size() + linear_codes(z).size() > 2)
      throw std::invalid_argument("the X checks and the Z checks are one matrix each");
    return AnyCode{StabiliserCode::of_css(linear_codes(x)[0].matrix, linear_codes(z)[0].matrix)};
  });
}

codequiv_status codequiv_join(codequiv_call* call, const codequiv_object* a,
                              const codequiv_object* b, codequiv_object** code) {
  return into_handle(call, code, [&] {
    AnyCode::Linear codes = linear_codes(a);
    const Matrix& further = linear_codes(b)[0].matrix;
    require_same_field(codes[0].matrix.field(), further.field());
    if (codes[0].matrix.columns() != further.columns())
      throw std::invalid_argument("codes under one map must have one length");
    std::ranges::copy(linear_codes(b), std::back_inserter(codes));
    return AnyCode{std::move(codes)};
  });
}

codequiv_status codequiv_graph(codequiv_call* call, size_t order, const int64_t* colours,
                               size_t count, const int64_t* from, const int64_t* to,
                               const int64_t* weight, codequiv_object** graph) {
  return into_handle(call, graph, [&] {
    if (order > gi::Graph::max_order)
      throw std::invalid_argument("a graph may have up to 2^31 vertices");
    const auto vertex = [&](const int64_t* ends, std::size_t e) {
      return static_cast<gi::Vertex>(index_below(items_at(ends, count)[e], order));
    };
    std::vector<gi::Arc> arcs(count);
    for (std::size_t e = 0; e < count; ++e)
      arcs[e] = {vertex(from, e), vertex(to, e), weight != nullptr ? weight[e] : 1};
    const auto given = items_at(colours, colours != nullptr ? order : 0);
    return gi::Graph(static_cast<gi::Vertex>(order), {}, arcs, {given.begin(), given.end()});
  });
}

void codequiv_object_free(codequiv_object* object) { delete object; }

codequiv_status codequiv_read(codequiv_call* call, const char* path, codequiv_result** result) {
  return into_handle(call, result, [&] {
    codequiv_result found;
    CodeReader reader(text_at(path), call->reading(), call->options);
    while (auto record = reader.next()) {
      found.texts["format"].emplace_back(format_name(record->format));
      found.objects.emplace_back(AnyCode::take_from(*record, call->reading().parity_check));
    }
    return found;
  });
}

codequiv_status codequiv_read_graphs(codequiv_call* call, const char* path,
                                     codequiv_result** result) {
  return into_handle(call, result, [&] {
    codequiv_result found;
    GraphReader reader(text_at(path), call->options);
    while (const auto record = reader.next()) found.objects.emplace_back(record->graph);
    return found;
  });
}
