#include "tests/support/later_forms.hpp"

#include <set>

#include "tests/support/code_families.hpp"
#include "tests/support/families.hpp"
#include "tests/support/sparse_families.hpp"
#include "tests/support/stabilisers.hpp"
#include "tests/support/varied_codes.hpp"

namespace testing_support {
namespace {

using Subjects = std::vector<HashedSubject>;

template <class Subject>
std::string hash_in_form_3(const Subject& subject, codequiv::Group group = {}) {
  return codequiv::canonical_form(subject, {.group = group, .form = 3}).hash;
}

/// A code for each method that the varied ones are too short to need.
Subjects textbook_subjects() {
  using codequiv::Field;
  using codequiv::Group;
  return {
      {"bch-511", [] { return hash_in_form_3(bch(9, 2)); }},
      {"bch-127", [] { return hash_in_form_3(bch(7, 3)); }},
      {"power-57", [] { return hash_in_form_3(power_function(8, 57)); }},
      {"polar-128", [] { return hash_in_form_3(polar(7, 64)); }},
      {"hermitian-64", [] { return hash_in_form_3(hermitian(4, 37)); }},
      {"reed-muller-3-9", [] { return hash_in_form_3(reed_muller(3, 9)); }},
      {"reed-solomon",
       [] { return hash_in_form_3(reed_solomon(Field(32), 27, 11), Group::semilinear); }},
      {"gallager", [] { return hash_in_form_3(Code(regular_checks(Field(), 600, 3, 6, 1))); }},
      {"lifted", [] { return hash_in_form_3(Code(lifted_checks(3, 6, 53, 1))); }},
      {"toric-14", [] { return hash_in_form_3(toric(14)); }},
      {"bicycle-72", [] { return hash_in_form_3(css(bicycle_72()), Group::clifford); }},
      {"xzzx",
       [] {
         return hash_in_form_3(cyclic_paulis("XZIIIIZX" + std::string(53, 'I')), Group::clifford);
       }},
      {"random-state",
       [] { return hash_in_form_3(codequiv::random_stabiliser_code(36, 0, 1), Group::clifford); }},
      {"high-rate", [] {
         return hash_in_form_3(codequiv::random_stabiliser_code(200, 186, 1), Group::clifford);
       }}};
}

std::string hash_of_varied_stabiliser(std::uint64_t number) {
  naive::Random random(number);
  return hash_in_form_3(varied_stabiliser(3 + number % 22, random),
                        number % 3 == 0 ? codequiv::Group::permutation : codequiv::Group::clifford);
}

std::string hash_of_varied_graph(std::uint64_t number) {
  using namespace families;
  const auto order = static_cast<Vertex>(3 + number % 5);
  const Graph outer = number % 2 == 0 ? cycle(order) : random_weighted(order, 3, number);
  const Graph inner = number % 3 == 0   ? rooks_and_shrikhandes(1)
                      : number % 3 == 1 ? disjoint_union({cycle(3), cycle(order + 1), cycle(3)})
                                        : cfi(random_cubic(4, number), number % 4 == 0);
  const Graph graph =
      number % 7 == 0 ? random_latin_square(order, number) : lexicographic_product(outer, inner);
  return canonical_hash(codequiv::gi::canonical_form(graph, {.form = 2}).value.value());
}

}  // namespace

Subjects subjects_of_later_forms() {
  const std::set<std::string> too_slow{"code-40",   "code-159",  "code-646", "code-993",
                                       "code-1185", "code-1344", "code-1435"};
  Subjects subjects = textbook_subjects();
  const auto add = [&](const char* kind, std::uint64_t count, std::string (*hash)(std::uint64_t)) {
    for (std::uint64_t number = 0; number < count; ++number) {
      if (!too_slow.contains(kind + std::to_string(number)))
        subjects.push_back({kind + std::to_string(number), [=] { return hash(number); }});
    }
  };
  add("code-", 1750, [](std::uint64_t number) {
    const VariedCase subject = varied_case(number);
    return hash_in_form_3(subject.codes, subject.group);
  });
  add("qubits-", 400, hash_of_varied_stabiliser);
  add("graph-", 42, hash_of_varied_graph);
  return subjects;
}

}  // namespace testing_support
