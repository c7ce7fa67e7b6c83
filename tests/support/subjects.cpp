#include "tests/support/subjects.hpp"

#include <sstream>

#include "tests/support/code_families.hpp"
#include "tests/support/families.hpp"
#include "tests/support/hulls.hpp"
#include "tests/support/sparse_families.hpp"
#include "tests/support/stabilisers.hpp"

namespace testing_support {
namespace {

using codequiv::Field;
using codequiv::Group;
using codequiv::Matrix;

Code drawn(std::uint64_t q, std::size_t n, std::size_t k, std::optional<std::size_t> hull = {}) {
  return Code(codequiv::random_generator_matrix({Field(q), n, k, hull}, 1));
}

Code around_ones(std::uint64_t q, std::size_t n) {
  return Code(code_around(all_ones(Field(q), n), 21, 1));
}

std::vector<Code> spans_of(const std::vector<Matrix>& matrices) {
  return {matrices.begin(), matrices.end()};
}

/// The state of the graph whose vertex j is joined to j + d, for each of the distances d.
StabiliserCode circulant_state(std::size_t qubits, const naive::Indices& distances) {
  std::string paulis(qubits, 'I');
  paulis[0] = 'X';
  for (const std::size_t d : distances) paulis[d] = paulis[qubits - d] = 'Z';
  return cyclic_paulis(paulis);
}

StabiliserCode state_of(const families::Graph& graph) {
  std::vector strings(graph.order(), std::string(graph.order(), 'I'));
  graph.for_each_arc([&](const codequiv::gi::Arc& arc) { strings[arc.from][arc.to] = 'Z'; });
  for (std::size_t j = 0; j < strings.size(); ++j) strings[j][j] = 'X';
  return StabiliserCode::of_paulis(strings);
}

/// Each word of a code over GF(4) is a string, with 1, w and w^2 as X, Z and Y.
StabiliserCode of_quaternary(const Code& code) {
  const Matrix basis = code.generator_matrix();
  std::vector<std::string> strings(2 * basis.rows());
  for (std::size_t i = 0; i < strings.size(); ++i) {
    for (std::size_t j = 0; j < basis.columns(); ++j)
      strings[i] += "IXZY"[code.field().multiply(1 + i % 2, basis.at(i / 2, j))];
  }
  return StabiliserCode::of_paulis(strings);
}

std::vector<Subject> linear_subjects() {
  constexpr Group plain = Group::permutation;
  constexpr Group scaled = Group::monomial;
  return {{"projector", plain, {drawn(2, 60, 25, 0)}},
          {"hull-6", plain, {drawn(2, 600, 250, 6)}},
          {"self-dual", plain, {drawn(2, 56, 28, 28)}},
          {"ternary-self-dual", scaled, {drawn(3, 32, 16, 16)}},
          {"mds", scaled, {drawn(127, 10, 4)}},
          {"mds-joined", scaled, {drawn(127, 10, 4), drawn(127, 10, 5)}},
          {"gf31", scaled, {drawn(31, 20, 10)}},
          {"gf8", Group::semilinear, {drawn(8, 16, 7)}},
          {"reed-solomon-13", scaled, {reed_solomon(Field(13), 11, 5)}},
          {"reed-solomon-16", plain, {reed_solomon(Field(16), 15, 4)}},
          {"ones-128", plain, {around_ones(2, 128)}},
          {"ones-126", plain, {around_ones(2, 126)}},
          {"ones-ternary", scaled, {around_ones(3, 90)}},
          {"ones-quaternary", plain, {around_ones(4, 80)}},
          {"gallager", plain, {Code(regular_checks(Field(), 600, 3, 6, 1))}},
          {"product", plain,
           spans_of(hypergraph_product(lifted_checks(3, 4, 5, 1), lifted_checks(3, 4, 5, 2)))},
          {"regular-gf5", scaled, {Code(regular_checks(Field(5), 240, 2, 3, 1))}},
          {"hermitian-hull", plain, {hermitian(4, 20)}},
          {"cross-ratios", scaled, {drawn(65521, 14, 3)}},
          {"reed-muller-2-9", plain, {reed_muller(2, 9)}},
          {"reed-muller-3-7", plain, {reed_muller(3, 7)}},
          {"polar-64", plain, {polar(6, 32)}},
          {"toric-14", plain, toric(14)},
          {"bicycle-288", plain, bicycle_288()},
          {"bch-31", plain, {bch(5, 2)}},
          {"bch-511", plain, {bch(9, 2)}},
          {"power-57", plain, {power_function(8, 57)}},
          {"hermitian-27", plain, {hermitian(3, 14)}},
          {"reed-muller-3-9", plain, {reed_muller(3, 9)}},
          {"sum", plain, {direct_sum({bch(4, 2), bch(4, 2), reed_muller(1, 4)})}}};
}

std::vector<Subject> subjects_on_qubits() {
  const auto gated = [](const char* name, const StabiliserCode& code) {
    return Subject{name, Group::clifford, {}, code};
  };
  return {
      gated("five", cyclic_paulis("XZZXI")),
      gated("paley-17", circulant_state(17, {1, 2, 4, 8})),
      gated("quaternary", of_quaternary(drawn(4, 20, 8))),
      gated("random-36", codequiv::random_stabiliser_code(36, 0, 1)),

      gated("no-short-cycles", state_of(families::random_cubic(160, 12))),
      gated("random-50-20", codequiv::random_stabiliser_code(50, 20, 1)),
      gated("paley-29", circulant_state(29, {1, 4, 5, 6, 7, 9, 13})),
      gated("random-24", codequiv::random_stabiliser_code(24, 2, 1)),
      gated("high-rate", codequiv::random_stabiliser_code(200, 186, 1)),
      gated("cubic-state", state_of(families::random_cubic(300, 1))),
      gated("circulant-state", circulant_state(301, {1, 17})),
      gated("toric-gates", css(toric(8))),
      {"random-without-gates", Group::permutation, {}, codequiv::random_stabiliser_code(24, 2, 1)},
      {"toric-without-gates", Group::permutation, {}, css(toric(8))}};
}

}  // namespace

Subject Subject::disguised(std::uint64_t seed) const {
  if (qubits) return {name, group, {}, scramble_stabiliser_code(*qubits, seed, {.group = group})};
  naive::Random random(seed);
  const Field& field = codes[0].field();
  codequiv::Map map{naive::random_permutation(codes[0].length(), random)};
  while (group != Group::permutation && map.scalars.size() < map.permutation.size())
    map.scalars.push_back(1 + random() % (field.order() - 1));
  if (group == Group::semilinear) map.frobenius = static_cast<unsigned>(random() % field.degree());
  Subject other{name, group, {}};
  for (const Code& code : codes) other.codes.push_back(apply(map, code));
  return other;
}

codequiv::CanonicalForm Subject::form(codequiv::Options options) const {
  options.group = group;
  return qubits ? canonical_form(*qubits, options) : canonical_form(codes, options);
}

codequiv::AutomorphismGroup Subject::automorphisms(codequiv::Options options) const {
  options.group = group;
  return qubits ? automorphism_group(*qubits, options) : automorphism_group(codes, options);
}

codequiv::EquivalenceResult Subject::compare(const Subject& other,
                                             codequiv::Options options) const {
  options.group = group;
  return qubits ? decide_equivalence(*qubits, other.qubits.value(), options)
                : decide_equivalence(codes, other.codes, options);
}

std::string Subject::record(unsigned form) const {
  std::string turns;
  const auto log = [&](std::string_view lines) {
    std::istringstream stream{std::string(lines)};
    for (std::string line; std::getline(stream, line);)
      turns += line.starts_with("  effort ") ? line + '\n' : "";
  };
  const std::string hash = this->form({.form = form, .log = log}).hash;
  return name + ' ' + hash.substr(0, 19) + '\n' + turns;
}

std::vector<unsigned> Subject::quick_forms() const {
  const bool is_slow_in_2 = name == "bch-511" || name.starts_with("reed-muller") ||
                            name == "polar-64" || name == "reed-solomon-13";
  return qubits || is_slow_in_2 ? std::vector{3U} : std::vector{2U, 3U};
}

std::vector<Subject> method_subjects() {
  std::vector<Subject> all = linear_subjects();
  std::ranges::move(subjects_on_qubits(), std::back_inserter(all));
  return all;
}

bool is_sanitized() { return std::string_view(CODEQUIV_SANITIZERS) != "none"; }

std::vector<Subject> quick_subjects() {
  std::vector<Subject> quick;
  for (std::size_t i = 0; Subject & subject : method_subjects()) {
    if (subject.name.starts_with("reed-muller") || subject.name.ends_with("without-gates"))
      continue;
    if (i++ % 3 == 0 || !is_sanitized()) quick.push_back(std::move(subject));
  }
  return quick;
}

}  // namespace testing_support
