// Writes dense bases of two equivalent random [N, N/2] codes, in time N^2. At the greatest lengths
// `codequiv random` and `scramble`, which prove their ranks, take longer than what is measured.
#include <iostream>

#include <codequiv/codequiv.hpp>

#include "field/dense/entrywise.hpp"
#include "field/dense/transpose.hpp"
#include "lib/base/call.hpp"
#include "lib/base/sampler.hpp"

int main(int argc, char** argv) try {
  using namespace codequiv;
  using namespace codequiv::detail;
  if (argc != 5) throw std::invalid_argument("usage: write_pair Q N A B");
  const std::size_t n = std::stoul(argv[2]);
  Call call({});
  const Context context = call.context(Field(std::stoull(argv[1])));
  Sampler sampler(context, 1);
  Matrix basis = sampler.matrix(n / 2, n);
  write_code(argv[3], {basis});

  const View rows = view(basis);
  select_columns(context, rows, rows, sampler.permutation(n));
  permute_rows(rows, sampler.permutation(rows.rows));
  for (std::size_t i = 1; i < rows.rows; ++i)
    add(context, rows.row_range(i, 1), rows.row_range(i, 1), rows.row_range(i - 1, 1));
  write_code(argv[4], {std::move(basis)});
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
