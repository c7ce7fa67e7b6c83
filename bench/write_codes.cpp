// Writes the codes of compare_structured.py and compare_short.py into a directory.
#include <fstream>

#include "tests/support/code_families.hpp"
#include "tests/support/hulls.hpp"

namespace {

using namespace codequiv;
using namespace testing_support;

Code self_orthogonal(Element q, std::size_t n, std::size_t k) {
  return Code(random_generator_matrix({Field(q), n, k, k}, 1));
}

void write_structured(const std::filesystem::path& directory) {
  const std::vector<std::pair<std::string, std::vector<Code>>> cases{
      {"Golay [24, 12]", {extended_quadratic_residue(23)}},
      {"Five copies of e8", {direct_sum(std::vector(5, reed_muller(1, 3)))}},
      {"Repetition [50, 1]", {all_ones(Field(), 50)}},
      {"RM(2, 5)", {reed_muller(2, 5)}},
      {"RM(2, 7)", {reed_muller(2, 7)}},
      {"RM(3, 8)", {reed_muller(3, 8)}},
      {"RM(1, 10)", {reed_muller(1, 10)}},
      {"Extended QR [48, 24]", {extended_quadratic_residue(47)}},
      {"Extended QR [72, 36]", {extended_quadratic_residue(71)}},
      {"BCH [255, 239]", {bch(8, 2)}},
      {"Self-dual [64, 32]", {self_orthogonal(2, 64, 32)}},
      {"Self-dual [80, 40]", {self_orthogonal(2, 80, 40)}},
      {"Self-dual [40, 20], GF(3)", {self_orthogonal(3, 40, 20)}},
      {"Self-dual [24, 12], GF(7)", {self_orthogonal(7, 24, 12)}},
      {"Bicycle 72, X and Z", bicycle_72()},
      {"Bicycle 288, X", {bicycle_288()[0]}},
      {"Bicycle 288, X and Z", bicycle_288()},
      {"Bicycle 288, with their exchange", with_exchange(bicycle_288())},
      {"A pair like LESS-III, [60, 25], GF(31)", {self_orthogonal(31, 60, 25)}}};
  std::ofstream names(directory / "names");
  for (std::size_t i = 0; const auto& [name, codes] : cases) {
    names << name << '\n';
    for (std::size_t j = 0; const Code& code : shuffled(codes, 1))
      write_code(directory / (std::to_string(i) + "." + std::to_string(j++)),
                 {code.generator_matrix()});
    ++i;
  }
}

void write_short(const std::filesystem::path& file, std::size_t n, std::size_t count) {
  std::ofstream out(file);
  for (std::size_t seed = 0; seed < count; ++seed)
    out << matrix_text(random_generator_matrix({Field(), n, n / 2}, seed));
}

}  // namespace

/// DIRECTORY, or FILE LENGTH COUNT.
int main(int argc, char** argv) {
  if (argc == 2) write_structured(argv[1]);
  if (argc == 4) write_short(argv[1], std::stoul(argv[2]), std::stoul(argv[3]));
  return argc % 2 == 0 ? 0 : 2;
}
