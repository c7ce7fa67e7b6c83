// The baseline: the paper's method as printed, on M4RI and nauty, for one equivalent pair of random
// binary [N, N/2] codes. It prints the seconds of two projectors and two canonical forms; making
// the instance is not counted.
#include <m4ri/m4ri.h>
#include <nauty/nauty.h>

#include <algorithm>
#include <iostream>
#include <memory>
#include <random>
#include <vector>

#include "stopwatch.hpp"

namespace {

struct Free {
  void operator()(mzd_t* matrix) const { mzd_free(matrix); }
  void operator()(mzp_t* permutation) const { mzp_free(permutation); }
};
using Bits = std::unique_ptr<mzd_t, Free>;
using Swaps = std::unique_ptr<mzp_t, Free>;

/// Null if the hull is not trivial.
Bits projector(const Bits& basis) {
  const int k = basis->nrows;
  const Bits turned(mzd_transpose(nullptr, basis.get()));
  const Bits gram(mzd_mul(nullptr, basis.get(), turned.get(), 0));
  const Swaps rows(mzp_init(k));
  const Swaps columns(mzp_init(k));
  if (mzd_pluq(gram.get(), rows.get(), columns.get(), 0) < k) return nullptr;
  const Bits solved(mzd_copy(nullptr, basis.get()));
  mzd_pluq_solve_left(gram.get(), k, rows.get(), columns.get(), solved.get(), 0, 0);
  return Bits(mzd_mul(nullptr, turned.get(), solved.get(), 0));
}

Bits with_shuffled_columns(const Bits& basis) {
  const Bits columns(mzd_transpose(nullptr, basis.get()));
  std::mt19937 random(1);
  for (int j = columns->nrows - 1; j > 0; --j)
    mzd_row_swap(columns.get(), j, std::uniform_int_distribution(0, j)(random));
  return Bits(mzd_transpose(nullptr, columns.get()));
}

/// nauty is fastest with loops as colours, and counts the bits of a word from the other end.
std::vector<graph> canonical_form(const Bits& sigma) {
  const int n = sigma->nrows;
  const int words = SETWORDSNEEDED(n);
  std::vector<int> looped;
  std::vector<int> labels;
  std::vector<graph> adjacency;
  adjacency.reserve(static_cast<std::size_t>(n) * static_cast<std::size_t>(words));
  for (int v = 0; v < n; ++v) {
    (mzd_read_bit(sigma.get(), v, v) != 0 ? looped : labels).push_back(v);
    mzd_write_bit(sigma.get(), v, v, 0);
    std::transform(mzd_row(sigma.get(), v), mzd_row(sigma.get(), v) + words,
                   std::back_inserter(adjacency), m4ri_swap_bits);
  }
  labels.insert(labels.begin(), looped.begin(), looped.end());
  std::vector<int> cell_continues(labels.size(), 1);
  cell_continues.back() = 0;
  if (!looped.empty()) cell_continues[looped.size() - 1] = 0;

  DEFAULTOPTIONS_GRAPH(options);
  options.getcanon = TRUE;
  options.defaultptn = FALSE;
  statsblk statistics;
  std::vector<int> orbits(labels.size());
  std::vector<graph> form(adjacency.size());
  densenauty(adjacency.data(), labels.data(), cell_continues.data(), orbits.data(), &options,
             &statistics, words, n, form.data());
  return form;
}

}  // namespace

int main(int argc, char** argv) {
  const int n = argc == 2 ? std::atoi(argv[1]) : 0;
  if (n < 2) {
    std::cerr << "usage: m4ri_nauty N\n";
    return 2;
  }
  const Bits a(mzd_init(n / 2, n));
  Bits sigma_a;
  Bits sigma_b;
  double projectors = 0;
  while (!sigma_a) {
    mzd_randomize(a.get());
    projectors = seconds_of([&] { sigma_a = projector(a); });
  }
  const Bits b = with_shuffled_columns(a);
  projectors += seconds_of([&] { sigma_b = projector(b); });
  bool same = false;
  const double graphs =
      seconds_of([&] { same = canonical_form(sigma_a) == canonical_form(sigma_b); });
  std::cout << "projectors=" << projectors << " graphs=" << graphs
            << " total=" << projectors + graphs << '\n';
  return same ? 0 : 1;
}
