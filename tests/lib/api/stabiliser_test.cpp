// Stabiliser codes under both groups: against brute force, the encoding in 3n bits, and counting.
#include <complex>
#include <map>

#include "lib/base/call.hpp"
#include "lib/invariants/qubits/pauli_sides.hpp"
#include "lib/maps/groups/local_form.hpp"
#include "lib/maps/reductions/reduction.hpp"
#include "tests/support/code_families.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/stabilisers.hpp"

namespace codequiv::detail {
namespace {

using namespace testing_support;

const Options with_cliffords{.group = Group::clifford};

/// Checks every answer about a code and a disguise of it, and returns the order of its group.
std::string checked_order(const StabiliserCode& code, Group group, std::uint64_t seed) {
  SCOPED_TRACE(pauli_text(code).substr(0, 2000));
  const Options options{.group = group};
  const StabiliserCode other = scramble_stabiliser_code(code, seed, options);
  EXPECT_TRUE(
      verify_map(code, other, decide_equivalence(code, other, options).map.value(), options));
  const CanonicalForm form = canonical_form(code, options);
  EXPECT_TRUE(verify_map(code, StabiliserCode::of_rows(form.matrices[0]), form.map, options));
  EXPECT_TRUE(
      verify_map(code, other, map_between(form, canonical_form(other, options)).value(), options));
  const AutomorphismGroup found = automorphism_group(other, options);
  for (const Map& map : found.generators) EXPECT_TRUE(verify_map(other, other, map, options));
  return found.order;
}

TEST(Stabilisers, AgreeWithBruteForce) {
  naive::Random random(1);
  for (std::uint64_t trial = 0; trial < 400; ++trial) {
    const std::size_t n = 1 + trial % 4;
    const StabiliserCode a = varied_stabiliser(n, random);
    const StabiliserCode b = varied_stabiliser(n, random);
    for (const Group group : {Group::permutation, Group::clifford}) {
      const Options options{.group = group};
      const bool are_equivalent = count_maps(a, b, group) > 0;
      ASSERT_EQ(checked_order(a, group, trial), std::to_string(count_maps(a, a, group)))
          << pauli_text(a);
      ASSERT_EQ(decide_equivalence(a, b, options).verdict,
                are_equivalent ? Verdict::equivalent : Verdict::inequivalent);
      ASSERT_EQ(canonical_form(a, options).hash == canonical_form(b, options).hash, are_equivalent);
    }
  }
}

TEST(Stabilisers, HaveTheGroupOfTheirEncodingInThreeBits) {
  naive::Random random(2);
  for (std::uint64_t trial = 0; trial < 300; ++trial) {
    const StabiliserCode code = varied_stabiliser(5 + trial % 20, random);
    ASSERT_EQ(checked_order(code, Group::clifford, trial),
              automorphism_group(in_three_bits(code)).order)
        << pauli_text(code);
  }
}

/// The size of the group that some maps generate, by listing it.
std::size_t generated_order(const std::vector<Map>& generators, std::size_t qubits) {
  std::vector<Indices> elements{index_range(0, 3 * qubits)};
  std::set<Indices> seen(elements.begin(), elements.end());
  for (std::size_t next = 0; next < elements.size(); ++next) {
    for (const Map& map : generators) {
      Indices product(3 * qubits);
      for (gi::Vertex v = 0; v < product.size(); ++v)
        product[letter_coordinate(v / 3, map.cliffords[v / 3](letter_of(v)))] =
            elements[next][3 * map.permutation[v / 3] + v % 3];
      if (seen.insert(product).second) elements.push_back(product);
    }
  }
  return elements.size();
}

TEST(Stabilisers, TheGeneratorsGenerateTheWholeGroup) {
  naive::Random random(3);
  for (std::size_t trial = 0; trial < 150; ++trial) {
    const StabiliserCode code =
        scramble_stabiliser_code(varied_stabiliser(2 + trial % 5, random), trial, with_cliffords);
    const AutomorphismGroup group = automorphism_group(code, with_cliffords);
    if (std::stoull(group.order) > 1500) continue;
    ASSERT_EQ(std::to_string(generated_order(group.generators, code.qubits())), group.order)
        << pauli_text(code);
  }
}

// Long enough for several words to a row, and for the dense sums.
TEST(LocalForm, IsTheSameUnderAllGates) {
  naive::Random random(4);
  Call call({});
  const Context context = call.context(Field());
  for (std::size_t trial = 0; trial < 60; ++trial) {
    const Matrix basis =
        pauli_span(context, varied_stabiliser(60 + 2 * trial, random)).generator_matrix();
    Map map{index_range(0, basis.columns() / 2)};
    while (map.cliffords.size() < map.permutation.size())
      map.cliffords.push_back(all_gates[random() % 6]);
    ASSERT_EQ(LocalForm(context, basis).basis,
              LocalForm(context, image_of(context, view(basis), map)).basis)
        << trial;
  }
}

/// One code of each class that has one more generator than one of these.
std::map<std::string, StabiliserCode> extensions_of(
    const std::map<std::string, StabiliserCode>& classes) {
  Call call({});
  const Context context = call.context(Field());
  std::map<std::string, StabiliserCode> larger;
  for (const auto& [hash, code] : classes) {
    const Code span = pauli_span(context, code);
    const SystematicForm& form = SystematicForm::of(span);
    const Code room = commutant(context, form).into_code();
    // The strings of the commutant that are zero at the pivots are one from each coset.
    const Indices pivots(form.order.begin(),
                         form.order.begin() + static_cast<std::ptrdiff_t>(span.dimension()));
    const Matrix cosets = shorten(room, pivots).generator_matrix();
    const Indices places = complement(pivots, span.length());
    for (std::size_t choice = 1; choice >> cosets.rows() == 0; ++choice) {
      Matrix rows = context.matrix(span.dimension() + 1, span.length());
      copy(view(rows).row_range(1, span.dimension()), view(span.generator_matrix()));
      for (std::size_t j = 0; j < places.size(); ++j) {
        for (std::size_t i = 0; i < cosets.rows(); ++i)
          rows.set(0, places[j], rows.at(0, places[j]) ^ (choice >> i & cosets.at(i, j)));
      }
      const auto next = StabiliserCode::of_rows(in_halves(context, view(rows)));
      larger.try_emplace(canonical_form(next, with_cliffords).hash, next);
    }
  }
  return larger;
}

// The counts are those of Cross and Vandeth's database, for k from n - 1 down to 0.
TEST(Stabilisers, ClassesUpToSixQubitsMeetTheMassFormula) {
  for (const Indices& counts :
       {Indices{4, 11, 13, 6}, {5, 19, 40, 36, 11}, {6, 32, 109, 185, 115, 26}}) {
    const std::size_t n = counts.size();
    std::uint64_t maps = 1;
    for (std::size_t j = 1; j <= n; ++j) maps *= 6 * j;
    std::map<std::string, StabiliserCode> classes{
        {"", StabiliserCode::of_paulis({std::string(n, 'I')})}};
    for (std::uint64_t codes = 1, rank = 0; rank < n; ++rank) {
      classes = extensions_of(classes);
      codes = codes * ((1ULL << 2 * (n - rank)) - 1) / ((2ULL << rank) - 1);
      std::uint64_t mass = 0;
      for (const auto& [hash, code] : classes)
        mass += maps / std::stoull(automorphism_group(code, with_cliffords).order);
      EXPECT_EQ(classes.size(), counts[rank]) << n;
      EXPECT_EQ(mass, codes) << n;
    }
  }
}

TEST(Stabilisers, KnownCodesHaveTheirOrders) {
  EXPECT_EQ(checked_order(cyclic_paulis("XZZXI"), Group::clifford, 1), "360");
  EXPECT_EQ(checked_order(cyclic_paulis("XZZXI"), Group::permutation, 1), "10");
  EXPECT_EQ(checked_order(css(bicycle_72()), Group::clifford, 1), "864");
  EXPECT_EQ(checked_order(css(bicycle_72()), Group::permutation, 1), "432");
  EXPECT_EQ(checked_order(css(toric(9)), Group::clifford, 1), std::to_string(16 * 9 * 9));
  EXPECT_EQ(checked_order(random_stabiliser_code(36, 1, 1), Group::clifford, 1), "1");
  EXPECT_EQ(checked_order(random_stabiliser_code(300, 150, 1), Group::permutation, 1), "1");
  const StabiliserCode high_rate = random_stabiliser_code(300, 284, 1);
  EXPECT_EQ(checked_order(high_rate, Group::clifford, 1), "1");
}

// The field, the number of twists, and the dimensions.
TEST(LinearImage, FindsTheCodesBehindTheGates) {
  Call call({});
  const Context context = call.context(Field());
  const auto shape_of = [&](const StabiliserCode& code) {
    const Code span = pauli_span(context, scramble_stabiliser_code(code, 1, with_cliffords));
    const auto image =
        linear_image(context, {{span}, Indices(code.qubits()), &MapGroup::cliffords()});
    if (!image) return Indices();
    Indices shape = image->key;
    for (const Code& part : image->pieces[0].codes.codes) shape.push_back(part.dimension());
    return shape;
  };
  EXPECT_EQ(shape_of(random_stabiliser_code(20, 2, 1)), Indices());
  EXPECT_EQ(shape_of(StabiliserCode::of_paulis(
                {"XXXXXXXXXXXXXXXI", "YYYYYYYYYYYYYYYI", "IXYZXYZXYZXYZXYX", "IYZXYZXYZXYZXYZY"})),
            (Indices{4, 2, 2}));
  EXPECT_EQ(shape_of(css(toric(9))), (Indices{2, 2, 80, 80}));
  EXPECT_EQ(shape_of(css({reed_muller(1, 5), reed_muller(1, 5)})), (Indices{2, 1, 6}));
  EXPECT_EQ(shape_of(css({reed_muller(3, 5), reed_muller(1, 5)})), (Indices{2, 1, 6, 26}));
}

TEST(Stabilisers, SparseRowsNeedNoSearch) {
  naive::Random random(5);
  const StabiliserCode code = cubic_graph_state(100, random);
  Map map{naive::random_permutation(100, random)};
  while (map.cliffords.size() < 100) map.cliffords.push_back(all_gates[random() % 6]);
  const EquivalenceResult result = decide_equivalence(code, code.under(map), with_cliffords);
  EXPECT_EQ(result.method, "rows");
  EXPECT_TRUE(verify_map(code, code.under(map), result.map.value(), with_cliffords));
  EXPECT_EQ(decide_equivalence(code, cubic_graph_state(100, random), with_cliffords).verdict,
            Verdict::inequivalent);
}

TEST(Stabilisers, VerificationRefusesWhatIsNoMap) {
  const StabiliserCode x = StabiliserCode::of_paulis({"XI"});
  const StabiliserCode z = StabiliserCode::of_paulis({"IZ"});
  const Map map{.permutation = {1, 0}, .cliffords = {{}, {Pauli::z, Pauli::x}}};
  EXPECT_TRUE(verify_map(x, z, map, with_cliffords));
  EXPECT_FALSE(verify_map(x, z, map));
  EXPECT_FALSE(verify_map(x, z, {{1, 0}}, with_cliffords));
  EXPECT_FALSE(
      verify_map(x, z, {.permutation = {0, 0}, .cliffords = map.cliffords}, with_cliffords));
  EXPECT_FALSE(verify_map(x, z, {.permutation = {1, 0}, .cliffords = {{}, {Pauli::z, Pauli::z}}},
                          with_cliffords));
  EXPECT_TRUE(fails_with<std::invalid_argument>(
      [&] { automorphism_group(x, {.group = Group::monomial}); }, "'clifford'"));
  EXPECT_TRUE(fails_with<std::invalid_argument>(
      [&] { automorphism_group(bch(3, 1), with_cliffords); }, "is linear"));
}

TEST(Stabilisers, ParametersCountLogicalAndGaugeQubits) {
  const auto of = [](const StabiliserCode& code) {
    const auto [qubits, rank, logical, gauge] = parameters(code);
    return Indices{qubits, rank, logical, gauge};
  };
  EXPECT_EQ(of(cyclic_paulis("XZZXI")), (Indices{5, 4, 1, 0}));
  EXPECT_EQ(of(StabiliserCode::of_paulis({"XXII", "IIXX", "ZIZI", "IZIZ"})), (Indices{4, 4, 1, 1}));
  EXPECT_EQ(of(random_stabiliser_code(70, 3, 1)), (Indices{70, 67, 3, 0}));
  std::map<std::string, int> draws;  // there are 15 states of two qubits
  for (std::uint64_t seed = 0; seed < 1500; ++seed)
    ++draws[matrix_text(naive::echelon(random_stabiliser_code(2, 0, seed).rows()).basis)];
  EXPECT_EQ(draws.size(), 15U);
  for (const auto& [state, count] : draws) EXPECT_NEAR(count, 100, 40) << state;
}

using LetterSets = std::set<std::vector<gi::Vertex>>;

LetterSets strings_in(std::span<const WordClass> classes) {
  LetterSets all;
  for (const WordClass& words : classes) {
    for (std::size_t i = 0; i < words.size(); ++i)
      all.emplace(words.support(i).begin(), words.support(i).end());
  }
  return all;
}

TEST(PauliWords, MissNone) {
  naive::Random random(6);
  Call call({});
  const Context context = call.context(Field());
  for (std::size_t trial = 0; trial < 200; ++trial) {
    const std::size_t n = 3 + trial % 17;
    const Code code = pauli_span(
        context, scramble_stabiliser_code(varied_stabiliser(n, random), trial, with_cliffords));
    if (code.dimension() == 0 || code.dimension() > 13) continue;
    const std::size_t bound = 1 + random() % (n / 2 + 1);
    WordPool expected(call.monitor(), bound, SIZE_MAX);
    const Matrix basis = code.generator_matrix();
    Matrix sum = context.matrix(1, 2 * n);
    for (std::size_t i = 1; i >> basis.rows() == 0; ++i) {
      view(sum).data[0] ^= view(basis).row(static_cast<std::size_t>(std::countr_zero(i)))[0];
      offer_string(view(sum), expected);
    }
    WordPool found(call.monitor(), bound, SIZE_MAX);
    PauliWords(context, code).fill(found);
    ASSERT_EQ(strings_in(found.classes()), strings_in(expected.classes())) << trial;
  }
}

// The normaliser's light strings are listed by matching syndromes, and the code's by clusters.
TEST(PauliSides, FindTheChecksFromAnyBasis) {
  Call call({});
  const Context context = call.context(Field());
  const Code code =
      pauli_span(context, scramble_stabiliser_code(css(toric(10)), 1, with_cliffords));
  PauliSides sides(context, code, 96 * code.length());
  for (std::size_t weight = 1; weight <= 4; ++weight)
    ASSERT_TRUE(sides.complete(0, weight, UINT64_MAX));
  WordPool pool(call.monitor(), 4, SIZE_MAX);
  PauliWords(context, commutant(context, SystematicForm::of(code)).into_code()).fill(pool);
  EXPECT_TRUE(sides.new_words(0, 4).spans);
  EXPECT_EQ(sides.new_words(0, 4).words.size(), 200U);
  EXPECT_EQ(strings_in({&sides.new_words(0, 4).words, 1}), strings_in(pool.classes()));
}

/// A Pauli string with a phase, which follows a circuit by the gates' unitary matrices.
class TableauRow {
 public:
  TableauRow(const StabiliserCode& code, std::size_t row) : phase_(code.is_negative(row) ? -1 : 1) {
    for (std::size_t j = 0; j < code.qubits(); ++j) letters_ += name_of(code.at(row, j));
  }

  void run(const std::string& circuit) {
    std::istringstream lines(circuit);
    for (std::string line, gate; std::getline(lines, line);) {
      std::istringstream words(line);
      words >> gate;
      for (std::size_t a = 0, b = 0; gate == "SWAP" && words >> a >> b;)
        std::swap(letters_.at(a), letters_.at(b));
      for (std::size_t j = 0; gate != "#" && words >> j;) {
        const auto [p, q, r, s] = unitary(gate);
        become(j, times(times({p, q, r, s}, unitary({letters_.at(j)})),
                        {std::conj(p), std::conj(r), std::conj(q), std::conj(s)}));
      }
    }
  }

  void multiply(const TableauRow& other) {
    phase_ *= other.phase_;
    for (std::size_t j = 0; j < letters_.size(); ++j)
      become(j, times(unitary({letters_[j]}), unitary({other.letters_[j]})));
  }

  bool is_identity() const {
    return letters_ == std::string(letters_.size(), 'I') && phase_.real() > 0.9;
  }

 private:
  using Number = std::complex<double>;
  using Square = std::array<Number, 4>;

  static Square times(const Square& a, const Square& b) {
    return {a[0] * b[0] + a[1] * b[2], a[0] * b[1] + a[1] * b[3], a[2] * b[0] + a[3] * b[2],
            a[2] * b[1] + a[3] * b[3]};
  }

  static const Square& unitary(const std::string& name) {
    const Number i(0, 1);
    const Number up(0.5, 0.5);
    const Number down(0.5, -0.5);
    const double h = std::sqrt(0.5);
    static const std::map<std::string, Square> gates{{"I", {1, 0, 0, 1}},
                                                     {"X", {0, 1, 1, 0}},
                                                     {"Y", {0, -i, i, 0}},
                                                     {"Z", {1, 0, 0, -1}},
                                                     {"H", {h, h, h, -h}},
                                                     {"S", {1, 0, 0, i}},
                                                     {"SQRT_X", {up, down, down, up}},
                                                     {"C_XYZ", {down, -up, down, up}},
                                                     {"C_ZYX", {up, up, -down, down}}};
    return gates.at(name);
  }

  /// The matrix is a multiple of one letter.
  void become(std::size_t j, const Square& matrix) {
    for (const char letter : std::string("IXYZ")) {
      const Square product = times(unitary({letter}), matrix);
      if (std::abs(product[0] + product[3]) < 1) continue;
      letters_[j] = letter;
      phase_ *= product[0];
    }
  }

  std::string letters_;
  Number phase_;
};

bool is_signed_member(const TableauRow& row, const StabiliserCode& code, std::size_t from = 0) {
  if (from == code.rows().rows()) return row.is_identity();
  TableauRow product = row;
  product.multiply(TableauRow(code, from));
  return is_signed_member(row, code, from + 1) || is_signed_member(product, code, from + 1);
}

TEST(Circuits, CarryTheSignsToo) {
  naive::Random random(7);
  const auto with_signs = [&](const StabiliserCode& code) {
    std::vector<bool> negative;
    while (negative.size() < code.rows().rows()) negative.push_back(random() % 2 == 0);
    return StabiliserCode::of_rows(code.rows(), negative);
  };
  for (std::uint64_t trial = 0; trial < 100; ++trial) {
    const Options options{.group = trial % 4 == 0 ? Group::permutation : Group::clifford};
    const StabiliserCode a =
        with_signs(random_stabiliser_code(1 + trial % 6, trial / 6 % 2, trial));
    const StabiliserCode b = with_signs(scramble_stabiliser_code(a, trial, options));
    const std::string circuit = circuit_text(decide_equivalence(a, b, options).map.value(), a, b);
    for (std::size_t i = 0; i < a.rows().rows(); ++i) {
      TableauRow row(a, i);
      row.run(circuit);
      ASSERT_TRUE(is_signed_member(row, b)) << pauli_text(a) << circuit << pauli_text(b);
    }
  }
}

TEST(Circuits, SayWhereSignsCannotBeKept) {
  const Map identity{{0, 1}};
  const auto of = [&](const std::vector<std::string>& paulis) {
    return circuit_text(identity, StabiliserCode::of_paulis(paulis),
                        StabiliserCode::of_paulis(paulis));
  };
  EXPECT_EQ(of({"XX", "ZZ", "-YY"}), "I 0\n");
  EXPECT_TRUE(contains(of({"XX", "ZZ", "YY"}), "disagree"));
  EXPECT_TRUE(contains(of({"XI", "ZZ"}), "do not commute"));
  EXPECT_TRUE(fails_with<std::invalid_argument>(
      [&] {
        circuit_text(identity, StabiliserCode::of_paulis({"XX"}),
                     StabiliserCode::of_paulis({"ZZ"}));
      },
      "does not carry"));
}

}  // namespace
}  // namespace codequiv::detail
