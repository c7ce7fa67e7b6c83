// Reading a result, and the results that only show an object.
#include <array>

#include "lib/api/c/handles.hpp"
#include "lib/api/canonical_hash.hpp"
#include "lib/base/call.hpp"
#include "lib/code/qubits/paulis.hpp"
#include "lib/code/systematic_form.hpp"

using namespace codequiv;
using namespace codequiv::detail;

namespace {

template <class Item>
std::span<const Item> under_key(const std::map<std::string_view, std::vector<Item>>& items,
                                const char* key) {
  const auto found = key != nullptr ? items.find(key) : items.end();
  return found != items.end() ? found->second : std::span<const Item>();
}

void add_rows(codequiv_result& result, const Matrix& matrix) {
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    codequiv_result::List& row = result.lists["rows"].emplace_back(matrix.columns());
    for (std::size_t j = 0; j < row.size(); ++j) row[j] = matrix.at(i, j);
  }
}

void add_arcs(codequiv_result& result, const gi::Graph& graph) {
  codequiv_result::List& colours = result.lists["colours"].emplace_back();
  for (gi::Vertex v = 0; v < graph.order(); ++v)
    colours.push_back(static_cast<std::uint64_t>(graph.colour(v)));
  codequiv_result::List& arcs = result.lists["arcs"].emplace_back();
  graph.for_each_arc([&](const gi::Arc& arc) {
    arcs.insert(arcs.end(), {arc.from, arc.to, static_cast<std::uint64_t>(arc.weight)});
  });
}

/// The reduced echelon basis is the one basis that all presentations of a code share.
std::string digest_of_spans(const AnyCode::Linear& codes, std::string_view kind,
                            const Options& options) {
  const Deadline deadline(options);
  Call call(options);
  std::vector<Matrix> bases;
  for (const Presentation& rows : codes) {
    const Code code(rows, deadline.remaining());
    bases.push_back(echelon_form(call.context(code.field()), SystematicForm::of(code),
                                 index_range(0, code.length())));
  }
  return digest_of(bases, kind, call.monitor());
}

}  // namespace

void codequiv_result::add_map(const Map& map) {
  add_list("permutation", map.permutation);
  add_list("scalars", map.scalars);
  add_list("frobenius", std::array{map.frobenius});
  std::string& gates = texts["cliffords"].emplace_back();
  for (const Clifford gate : map.cliffords) gates += {name_of(gate.x), name_of(gate.z)};
}

codequiv_status codequiv_describe(codequiv_call* call, const codequiv_object* object,
                                  codequiv_result** result) {
  return into_handle(call, result, [&] {
    constexpr std::array kinds{"linear", "rational", "stabiliser"};
    const AnyCode* code = pointee(object).code();
    const bool is_rational = object->as<RationalMatrix>() != nullptr;
    codequiv_result found;
    found.texts["kind"] = {code != nullptr ? kinds.at(code->rows.index()) : "graph"};
    found.texts["field"] = {code != nullptr ? std::to_string(code->field().order()) : ""};
    if (is_rational) found.texts["field"] = {"Q"};
    found.texts["modulus"] = {""};
    found.lists["length"] = {{code != nullptr ? code->length() : object->graph()->order()}};
    codequiv_result::List& are_checks = found.lists["parity_check"].emplace_back();
    if (is_rational) are_checks.push_back(code->rational_checks ? 1 : 0);
    if (const auto* codes = object->as<AnyCode::Linear>()) {
      found.texts["modulus"] = {code->field().modulus_text()};
      for (const Presentation& rows : *codes) are_checks.push_back(rows.parity_check ? 1 : 0);
    }
    return found;
  });
}

codequiv_status codequiv_entries(codequiv_call* call, const codequiv_object* object,
                                 codequiv_result** result) {
  return into_handle(call, result, [&] {
    codequiv_result found;
    if (const auto* codes = pointee(object).as<AnyCode::Linear>()) {
      for (const Presentation& rows : *codes) add_rows(found, rows.matrix);
    } else if (const auto* stabiliser = object->as<StabiliserCode>()) {
      add_rows(found, stabiliser->rows());
    } else if (const auto* graph = object->graph()) {
      add_arcs(found, *graph);
    } else {
      throw std::invalid_argument("the entries of a code over Q cannot be read back");
    }
    return found;
  });
}

codequiv_status codequiv_digest(codequiv_call* call, const codequiv_object* code,
                                codequiv_result** result) {
  return into_handle(call, result, [&] {
    codequiv_result found;
    if (const auto* codes = pointee(code).as<AnyCode::Linear>()) {
      found.texts["digest"] = {digest_of_spans(*codes, "words", call->options)};
    } else if (const auto* stabiliser = code->as<StabiliserCode>()) {
      found.texts["digest"] = {digest_of_spans({{stabiliser->rows()}}, "paulis", call->options)};
    } else {
      throw std::invalid_argument("only a code over a finite field has a digest");
    }
    return found;
  });
}

size_t codequiv_count(const codequiv_result* result, const char* key) {
  if (result == nullptr || key == nullptr) return 0;
  return std::string_view(key) == "objects"
             ? result->objects.size()
             : under_key(result->texts, key).size() + under_key(result->lists, key).size();
}

const char* codequiv_text(const codequiv_result* result, const char* key, size_t index) {
  if (result == nullptr) return nullptr;
  const auto texts = under_key(result->texts, key);
  return index < texts.size() ? texts[index].c_str() : nullptr;
}

const uint64_t* codequiv_list(const codequiv_result* result, const char* key, size_t index,
                              size_t* length) {
  static constexpr std::uint64_t nothing = 0;  // for an empty list to point at
  if (length == nullptr) return nullptr;
  *length = 0;
  if (result == nullptr || index >= under_key(result->lists, key).size()) return nullptr;
  const codequiv_result::List& list = under_key(result->lists, key)[index];
  *length = list.size();
  return list.empty() ? &nothing : list.data();
}

codequiv_object* codequiv_take(const codequiv_result* result, size_t index) {
  if (result == nullptr || index >= result->objects.size()) return nullptr;
  return new (std::nothrow) codequiv_object(result->objects[index]);
}

void codequiv_result_free(codequiv_result* result) { delete result; }
