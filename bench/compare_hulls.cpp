// What a hull costs: deciding a pair from dense bases, over the same for a trivial hull.
//
//   compare_hulls [Q]     only this field
#include <algorithm>
#include <array>
#include <cstdio>
#include <future>

#include "tests/support/hulls.hpp"

namespace {

using namespace codequiv;

struct Row {
  std::uint64_t q;
  std::size_t n;
  std::vector<std::size_t> hulls;
  double target;  ///< Zero for the hull of all ones, which has none.
};

/// The median of three runs, or of as many as fill a second. Each has the two eliminations side by
/// side as in the tool.
double seconds_to_decide(const Matrix& a, const Matrix& b, Verdict expected) {
  const Options half{.threads = std::max(1U, available_cores() / 2)};
  std::vector<double> times;
  for (double total = 0; times.size() < 3 || total < 1; total += times.back()) {
    std::array rows{a, b};
    const auto start = std::chrono::steady_clock::now();
    auto second = std::async(std::launch::async, [&] { return Code(std::move(rows[1]), half); });
    const Code first(std::move(rows[0]), half);
    if (decide_equivalence(first, second.get()).verdict != expected)
      throw std::logic_error("wrong verdict");
    times.push_back(
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::ranges::sort(times);
  return times[times.size() / 2];
}

/// For an equivalent pair, and for an inequivalent one that had one hull before it was scrambled.
std::array<double, 2> seconds_with(const Code& hull, std::size_t k) {
  const Matrix a = testing_support::code_around(hull, k, 1);
  const Matrix other = testing_support::code_around(hull, k, 2);
  return {seconds_to_decide(a, scramble(Code(a), 3), Verdict::equivalent),
          seconds_to_decide(a, scramble(Code(other), 3), Verdict::inequivalent)};
}

bool compare(const Row& row) {
  const Field field(row.q);
  const bool ones = row.target == 0;
  // Beside the all-ones word a binary code is alternating, and so of even dimension.
  const std::size_t k = ones ? (row.n / 2 - 1) | 1 : row.n / 2;
  const auto trivial = seconds_with(Code(Matrix(field, 0, row.n)), k);
  std::printf("| %s | %zu | 0 | %.3g | %.3g | | | |\n", field.name().c_str(), row.n, trivial[0],
              trivial[1]);
  bool met = true;
  for (const std::size_t h : row.hulls) {
    const auto times = seconds_with(ones ? testing_support::all_ones(field, row.n)
                                         : Code(random_generator_matrix({field, row.n, h, h}, h)),
                                    k);
    const std::array ratios{times[0] / trivial[0], times[1] / trivial[1]};
    const bool missed = !ones && std::ranges::max(ratios) > row.target;
    std::printf("| %s | %zu | %s | %.3g | %.3g | %.2f | %.2f |", field.name().c_str(), row.n,
                ones ? "all ones" : std::to_string(h).c_str(), times[0], times[1], ratios[0],
                ratios[1]);
    std::printf(ones ? " |\n" : " %g%s |\n", row.target, missed ? " MISSED" : "");
    std::fflush(stdout);
    met = met && !missed;
  }
  return met;
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<Row> rows{{2, 20000, {1, 2, 3, 4}, 1.5},
                              {2, 5000, {8, 16, 32, 64}, 3},
                              {3, 2000, {1, 4, 32}, 3},
                              {127, 2000, {1, 4, 32}, 3},
                              {2, 2000, {1}, 0},
                              {2, 5000, {1}, 0},
                              {3, 2001, {1}, 0}};
  std::printf(
      "| Field | n | Hull | Equivalent, s | Inequivalent, s | Ratio | Ratio | Target "
      "|\n|---|--:|--:|--:|--:|--:|--:|--:|\n");
  bool met = true;
  for (const Row& row : rows) {
    if (argc < 2 || argv[1] == std::to_string(row.q)) met = compare(row) && met;
  }
  return met ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "compare_hulls: %s\n", error.what());
  return 2;
}
