// Equivalence, groups, forms and classes, of codes and of graphs.
#include "field/runtime/parallel.hpp"
#include "lib/api/c/handles.hpp"
#include "lib/base/call.hpp"
#include "lib/base/text.hpp"
#include "lib/code/qubits/paulis.hpp"

namespace codequiv::detail {
namespace {

gi::Options graph_options(const codequiv_call& call) {
  return {.time_limit = call.options.time_limit,
          .memory_limit = call.options.memory_limit.value_or(available_memory()),
          .stop = call.options.stop,
          .form = call.form.value_or(1)};
}

template <class Value>
Value value_or_stop(gi::Outcome<Value> outcome) {
  if (!outcome.value) throw Stopped(outcome.reason);
  return std::move(*outcome.value);
}

Map map_of_vertices(const gi::Permutation& permutation) {
  return {{permutation.begin(), permutation.end()}};
}

/// Or else two graphs: one of each is refused.
bool are_codes(const codequiv_object& a, const codequiv_object& b) {
  if (a.value->index() == b.value->index()) return a.code() != nullptr;
  const auto kind = [](const AnyCode* code) {
    return code != nullptr ? code->kind_text() : "a graph";
  };
  throw std::invalid_argument(std::string("one is ") + kind(a.code()) + ", and the other " +
                              kind(b.code()));
}

EquivalenceResult compare_objects(const codequiv_call& call, const codequiv_object& a,
                                  const codequiv_object& b) {
  if (are_codes(a, b)) return decide_equivalence(*a.code(), *b.code(), call.options);
  const auto found = decide_isomorphism(*a.graph(), *b.graph(), graph_options(call));
  if (found.verdict == gi::Verdict::undecided) throw Stopped(found.reason);
  if (found.verdict == gi::Verdict::isomorphic)
    return {Verdict::equivalent, map_of_vertices(found.permutation), "search"};
  return {Verdict::inequivalent, {}, "search", found.reason};
}

AutomorphismGroup group_of_graph(const gi::Graph& graph, const gi::Options& options) {
  const gi::Group found = value_or_stop(automorphism_group(graph, options));
  if (16.0 * graph.order() * static_cast<double>(found.generators.size()) >
      static_cast<double>(options.memory_limit.value_or(UINT64_MAX)))
    throw Stopped("the generators, as whole permutations, would pass the memory limit");
  AutomorphismGroup group{found.order, {}, {}};
  for (const gi::Moves& moves : found.generators)
    group.generators.push_back(map_of_vertices(gi::to_permutation(moves, graph.order())));
  for (const auto& orbit : found.orbits) group.orbits.emplace_back(orbit.begin(), orbit.end());
  return group;
}

CanonicalForm form_of_code(const codequiv_object& object, const Options& options) {
  if (object.code() == nullptr)
    throw std::invalid_argument("a code over a finite field is expected");
  if (object.as<StabiliserCode>() != nullptr && options.form != 3)
    throw std::invalid_argument("a stabiliser code has form 3 only");
  return canonical_form(*object.code(), options);
}

std::vector<CanonicalForm> forms_of_codes(std::span<const codequiv_object* const> codes,
                                          Options share) {
  const unsigned threads = share.threads != 0 ? share.threads : available_cores();
  const auto jobs = static_cast<unsigned>(std::clamp<std::size_t>(codes.size(), 1, threads));
  share.threads = threads / jobs;
  share.memory_limit = share.memory_limit.value_or(available_memory()) / jobs;
  const Deadline deadline(share);
  std::vector<CanonicalForm> forms(codes.size());
  parallel_for(jobs, codes.size(), [&](std::size_t i) {
    forms[i] = form_of_code(pointee(codes[i]), deadline.remaining());
  });
  return forms;
}

std::vector<Clifford> gates_named(std::string_view letters) {
  if (letters.size() % 2 != 0 || !std::ranges::all_of(letters, is_pauli_letter))
    throw std::invalid_argument(quote(letters) + " is not two letters X, Y or Z for each qubit");
  std::vector<Clifford> gates;
  for (std::size_t j = 0; j < letters.size(); j += 2)
    gates.push_back({pauli_named(letters[j]), pauli_named(letters[j + 1])});
  return gates;
}

}  // namespace
}  // namespace codequiv::detail

using namespace codequiv;
using namespace codequiv::detail;

codequiv_status codequiv_equiv(codequiv_call* call, const codequiv_object* a,
                               const codequiv_object* b, codequiv_result** result) {
  return into_handle(call, result, [&] {
    const EquivalenceResult decided = compare_objects(*call, pointee(a), pointee(b));
    if (decided.verdict == Verdict::undecided) throw Stopped(decided.reason);
    codequiv_result found;
    found.texts["verdict"] = {decided.map ? "equivalent" : "inequivalent"};
    found.texts["method"] = {decided.method};
    if (decided.map) found.add_map(*decided.map);
    if (!decided.map) found.texts["reason"] = {decided.reason};
    return found;
  });
}

codequiv_status codequiv_aut(codequiv_call* call, const codequiv_object* object,
                             codequiv_result** result) {
  return into_handle(call, result, [&] {
    const AutomorphismGroup group = pointee(object).code() != nullptr
                                        ? automorphism_group(*object->code(), call->options)
                                        : group_of_graph(*object->graph(), graph_options(*call));
    codequiv_result found;
    found.texts["order"] = {group.order};
    for (const Map& map : group.generators) found.add_map(map);
    for (const auto& orbit : group.orbits) found.add_list("orbits", orbit);
    return found;
  });
}

codequiv_status codequiv_canon(codequiv_call* call, const codequiv_object* object,
                               codequiv_result** result) {
  return into_handle(call, result, [&] {
    codequiv_result found;
    if (const auto* graph = pointee(object).graph()) {
      const auto form = value_or_stop(canonical_form(*graph, graph_options(*call)));
      found.texts["hash"] = {canonical_hash(form)};
      found.add_map(map_of_vertices(form.labelling));
      found.objects.emplace_back(form.graph);
      return found;
    }
    CanonicalForm form = form_of_code(*object, call->options);
    found.texts["hash"] = {form.hash};
    found.add_map(form.map);
    if (object->as<StabiliserCode>() != nullptr) {
      found.objects.emplace_back(AnyCode{StabiliserCode::of_rows(std::move(form.matrices[0]))});
      return found;
    }
    AnyCode::Linear codes;
    for (Matrix& matrix : form.matrices) codes.push_back({std::move(matrix)});
    found.objects.emplace_back(AnyCode{std::move(codes)});
    return found;
  });
}

codequiv_status codequiv_classify(codequiv_call* call, const codequiv_object* const* codes,
                                  size_t count, codequiv_result** result) {
  return into_handle(call, result, [&] {
    const std::vector<CanonicalForm> forms = forms_of_codes(items_at(codes, count), call->options);
    codequiv_result found;
    Classifier classifier;
    for (std::size_t i = 0; i < count; ++i) {
      const auto [number, map] = classifier.add(forms[i]);
      auto& classes = found.lists["members"];
      if (number == classes.size()) found.texts["hash"].push_back(forms[i].hash);
      (number == classes.size() ? classes.emplace_back() : classes[number]).push_back(i);
      found.add_map(map);
    }
    return found;
  });
}

codequiv_status codequiv_verify(codequiv_call* call, const codequiv_object* a,
                                const codequiv_object* b, size_t length,
                                const uint64_t* permutation, const uint64_t* scalars,
                                unsigned frobenius, const char* cliffords, int* verified) {
  return guarded(call, [&] {
    if (verified == nullptr) throw std::invalid_argument("there is no place for the answer");
    const auto places = items_at(permutation, length);
    const auto factors = items_at(scalars, scalars != nullptr ? length : 0);
    const Map map{{places.begin(), places.end()},
                  {factors.begin(), factors.end()},
                  frobenius,
                  gates_named(cliffords != nullptr ? cliffords : "")};
    if (!are_codes(pointee(a), pointee(b))) throw std::invalid_argument("a code is expected");
    *verified = verify_map(*a->code(), *b->code(), map, call->options) ? 1 : 0;
  });
}
