// The baseline beyond GF(2): the seconds that a free library takes for one projector of a random
// [N, N/2] code, by the paper's formula. Making the code is not counted.
#include <fflas-ffpack/fflas-ffpack.h>
#include <flint/nmod_mat.h>
#include <givaro/modular-balanced.h>
#include <m4rie/m4rie.h>

#include <bit>
#include <iostream>
#include <memory>
#include <optional>
#include <random>

#include "stopwatch.hpp"

namespace {

/// No time is given if the code has a hull.
using Seconds = std::optional<double>;

template <class Real>
Seconds with_fflas(std::uint64_t p, std::size_t n, std::mt19937_64& random) {
  const Givaro::ModularBalanced<Real> field(static_cast<Real>(p));
  const std::size_t k = n / 2;
  std::vector<Real> basis(k * n);
  for (Real& entry : basis) field.init(entry, static_cast<std::int64_t>(random() % p));
  std::vector<Real> solved = basis;
  std::vector<Real> gram(k * k);
  std::vector<Real> sigma(n * n);
  std::size_t rank = 0;
  const double seconds = seconds_of([&] {
    FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasTrans, k, k, n, field.one, basis.data(), n,
                 basis.data(), n, field.zero, gram.data(), k);
    int status = 0;
    rank = FFPACK::fgesv(field, FFLAS::FflasLeft, k, n, gram.data(), k, solved.data(), n, &status);
    FFLAS::fgemm(field, FFLAS::FflasTrans, FFLAS::FflasNoTrans, n, n, k, field.one, basis.data(), n,
                 solved.data(), n, field.zero, sigma.data(), n);
  });
  return rank == k ? Seconds(seconds) : std::nullopt;
}

struct FlintMatrix : nmod_mat_struct {
  FlintMatrix(slong height, slong width, ulong p) : nmod_mat_struct() {
    nmod_mat_init(this, height, width, p);
  }
  FlintMatrix(const FlintMatrix&) = delete;
  FlintMatrix& operator=(const FlintMatrix&) = delete;
  ~FlintMatrix() { nmod_mat_clear(this); }
};

Seconds with_flint(ulong p, slong n, std::mt19937_64& random) {
  const slong k = n / 2;
  FlintMatrix basis(k, n, p);
  std::generate_n(basis.entries, k * n, [&] { return random() % p; });
  FlintMatrix turned(n, k, p);
  FlintMatrix gram(k, k, p);
  FlintMatrix solved(k, n, p);
  FlintMatrix sigma(n, n, p);
  bool invertible = false;
  const double seconds = seconds_of([&] {
    nmod_mat_transpose(&turned, &basis);
    nmod_mat_mul(&gram, &basis, &turned);
    invertible = nmod_mat_solve(&solved, &gram, &basis) != 0;
    nmod_mat_mul(&sigma, &turned, &solved);
  });
  return invertible ? Seconds(seconds) : std::nullopt;
}

/// A product of the same shape stands in for the solution, which flatters M4RIE.
Seconds with_m4rie(std::uint64_t q, int n) {
  using Owned = std::unique_ptr<mzed_t, decltype(&mzed_free)>;
  const std::unique_ptr<gf2e, decltype(&gf2e_free)> field(
      gf2e_init(irreducible_polynomials[std::countr_zero(q)][1]), gf2e_free);
  const auto random_matrix = [&](int height, int width) {
    Owned matrix(mzed_init(field.get(), height, width), mzed_free);
    mzed_randomize(matrix.get());
    return matrix;
  };
  const auto times = [](const Owned& a, const Owned& b) {
    return Owned(mzed_mul(nullptr, a.get(), b.get()), mzed_free);
  };
  const Owned wide = random_matrix(n / 2, n);
  const Owned tall = random_matrix(n, n / 2);
  return seconds_of([&] { times(tall, times(times(wide, tall), wide)); });
}

Seconds with(const std::string& peer, std::uint64_t q, int n, std::mt19937_64& random) {
  if (peer == "m4rie") return with_m4rie(q, n);
  if (peer == "flint") return with_flint(q, n, random);
  if (peer != "fflas") throw std::invalid_argument("no such peer");
  const auto length = static_cast<std::size_t>(n);
  return q < 256 ? with_fflas<float>(q, length, random) : with_fflas<double>(q, length, random);
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 4) throw std::invalid_argument("three arguments are needed");
  std::mt19937_64 random(1);
  Seconds seconds;
  while (!seconds) seconds = with(argv[1], std::stoull(argv[2]), std::stoi(argv[3]), random);
  std::cout << "projector=" << *seconds << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << "\nusage: field_projector fflas|flint|m4rie Q N\n";
  return 2;
}
