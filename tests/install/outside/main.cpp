// A program of somebody else's, which knows the library only as it is installed.
#include <codequiv/codequiv.hpp>

int main() {
  const codequiv::Code a(codequiv::Matrix(codequiv::Field(3), {{1, 2, 0}}));
  const codequiv::Code b(codequiv::Matrix(codequiv::Field(3), {{0, 1, 2}}));
  const auto result = codequiv::decide_equivalence(a, b);
  return result.map && permute(a, result.map->permutation) == b ? 0 : 1;
}
