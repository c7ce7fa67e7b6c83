// Equivalence, groups, forms and classes, for each kind of object.
#include "field/runtime/parallel.hpp"
#include "lib/api/c/handles.hpp"
#include "lib/base/call.hpp"
#include "lib/base/tokens.hpp"
#include "lib/code/qubits/paulis.hpp"

namespace codequiv::detail {
namespace {

using LinearCodes = codequiv_object::Linear;
using RationalCode = codequiv_object::Rational;

template <class Value>
Value value_or_stop(gi::Outcome<Value> outcome) {
  if (!outcome.value) throw Stopped(outcome.reason);
  return std::move(*outcome.value);
}

Map map_of_vertices(const gi::Permutation& permutation) {
  return {{permutation.begin(), permutation.end()}};
}

std::vector<Code> eliminated(const LinearCodes& given, const Deadline& deadline) {
  std::vector<Code> codes;
  for (const Presentation& rows : given) codes.emplace_back(rows, deadline.remaining());
  return codes;
}

void require_one_kind(const codequiv_object& a, const codequiv_object& b) {
  constexpr std::array kinds{"a linear code over a finite field", "a code over Q",
                             "a stabiliser code", "a graph"};
  if (a.value->index() != b.value->index())
    throw std::invalid_argument(std::string("one is ") + kinds[a.value->index()] +
                                ", and the other " + kinds[b.value->index()]);
  if (const auto* rational = a.as<RationalCode>();
      rational != nullptr && rational->parity_check != b.as<RationalCode>()->parity_check)
    throw std::invalid_argument("over Q, give both codes by generators or both by parity checks");
  if (const auto* codes = a.as<LinearCodes>();
      codes != nullptr && codes->size() != b.as<LinearCodes>()->size())
    throw std::invalid_argument("the two sides join different numbers of codes");
}

EquivalenceResult compare_objects(const codequiv_call& call, const codequiv_object& a,
                                  const codequiv_object& b) {
  require_one_kind(a, b);
  if (const auto* codes = a.as<LinearCodes>())
    return decide_given(*codes, *b.as<LinearCodes>(), call.options);
  if (const auto* rational = a.as<RationalCode>())
    return decide_equivalence(rational->rows, b.as<RationalCode>()->rows, call.options);
  if (const auto* stabiliser = a.as<StabiliserCode>())
    return decide_equivalence(*stabiliser, *b.as<StabiliserCode>(), call.options);
  const auto found =
      decide_isomorphism(*a.as<gi::Graph>(), *b.as<gi::Graph>(), call.graph_options());
  if (found.verdict == gi::Verdict::isomorphic)
    return {Verdict::equivalent, map_of_vertices(found.permutation), "search"};
  return {found.verdict == gi::Verdict::undecided ? Verdict::undecided : Verdict::inequivalent,
          {},
          "search",
          found.reason};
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

AutomorphismGroup group_of_object(const codequiv_call& call, const codequiv_object& object) {
  if (const auto* graph = object.as<gi::Graph>())
    return group_of_graph(*graph, call.graph_options());
  if (const auto* rational = object.as<RationalCode>())
    return automorphism_group(rational->rows, call.options);
  if (const auto* stabiliser = object.as<StabiliserCode>())
    return automorphism_group(*stabiliser, call.options);
  const Deadline deadline(call.options);
  const std::vector<Code> codes = eliminated(*object.as<LinearCodes>(), deadline);
  return automorphism_group(codes, deadline.remaining());
}

CanonicalForm form_of_code(const codequiv_object& object, const Options& options) {
  if (const auto* stabiliser = object.as<StabiliserCode>()) {
    if (options.form != 3) throw std::invalid_argument("a stabiliser code has form 3 only");
    return canonical_form(*stabiliser, options);
  }
  const auto* given = object.as<LinearCodes>();
  if (given == nullptr) throw std::invalid_argument("a code over a finite field is expected");
  const Deadline deadline(options);
  const std::vector<Code> codes = eliminated(*given, deadline);
  return canonical_form(codes, deadline.remaining());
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

bool carries_object(const codequiv_object& a, const codequiv_object& b, const Map& map,
                    const Options& options) {
  require_one_kind(a, b);
  if (const auto* rational = a.as<RationalCode>())
    return verify_map(rational->rows, b.as<RationalCode>()->rows, map, options);
  if (const auto* stabiliser = a.as<StabiliserCode>())
    return verify_map(*stabiliser, *b.as<StabiliserCode>(), map, options);
  if (a.as<gi::Graph>() != nullptr) throw std::invalid_argument("a code is expected");
  const Deadline deadline(options);
  return std::ranges::equal(*a.as<LinearCodes>(), *b.as<LinearCodes>(),
                            [&](const Presentation& from, const Presentation& onto) {
                              return verify_map(from, onto, map, deadline.remaining());
                            });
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
    const AutomorphismGroup group = group_of_object(*call, pointee(object));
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
    if (const auto* graph = pointee(object).as<gi::Graph>()) {
      const auto form = value_or_stop(canonical_form(*graph, call->graph_options()));
      found.texts["hash"] = {canonical_hash(form)};
      found.add_map(map_of_vertices(form.labelling));
      found.objects.emplace_back(form.graph);
      return found;
    }
    CanonicalForm form = form_of_code(*object, call->options);
    found.texts["hash"] = {form.hash};
    found.add_map(form.map);
    if (object->as<StabiliserCode>() != nullptr) {
      found.objects.emplace_back(StabiliserCode::of_rows(std::move(form.matrices[0])));
      return found;
    }
    LinearCodes codes;
    for (Matrix& matrix : form.matrices) codes.push_back({std::move(matrix)});
    found.objects.emplace_back(std::move(codes));
    return found;
  });
}

// A hash only finds a class: map_between() compares the canonical matrices themselves.
codequiv_status codequiv_classify(codequiv_call* call, const codequiv_object* const* codes,
                                  size_t count, codequiv_result** result) {
  return into_handle(call, result, [&] {
    const std::vector<CanonicalForm> forms = forms_of_codes(items_at(codes, count), call->options);
    codequiv_result found;
    auto& classes = found.lists["members"];
    std::map<std::string_view, std::size_t> by_hash;
    std::map<std::uint64_t, Field> by_order;
    for (std::size_t i = 0; i < count; ++i) {
      const Field& field = forms[i].matrices[0].field();
      require_same_field(by_order.try_emplace(field.order(), field).first->second, field);
      const auto [place, is_new] = by_hash.try_emplace(forms[i].hash, classes.size());
      if (is_new) found.texts["hash"].push_back(forms[i].hash);
      codequiv_result::List& members = is_new ? classes.emplace_back() : classes[place->second];
      members.push_back(i);
      const auto map = map_between(forms[i], forms[members[0]]);
      if (!map) throw std::logic_error("two different canonical forms have one SHA-256");
      found.add_map(*map);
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
    *verified = carries_object(pointee(a), pointee(b), map, call->options) ? 1 : 0;
  });
}
