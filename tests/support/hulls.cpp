#include "tests/support/hulls.hpp"

#include "field/dense/product.hpp"
#include "gi/partition/hash.hpp"
#include "lib/base/call.hpp"
#include "lib/base/sampler.hpp"

namespace testing_support {

using namespace codequiv;
using namespace codequiv::detail;

Matrix code_around(const Code& hull, std::size_t dimension, std::uint64_t seed) {
  Call call({});
  const Context context = call.context(hull.field());
  Sampler sampler(context, gi::mix(seed));
  const Matrix room = hull.parity_check_matrix();
  for (;;) {
    Matrix rows = product(context, view(sampler.matrix(dimension, room.rows())), view(room));
    copy(view(rows).row_range(0, hull.dimension()), view(hull.generator_matrix()));
    const Code code(rows);
    if (code.dimension() == dimension && hull_dimension(code) == hull.dimension()) {
      return product(context, view(sampler.full_rank_matrix(dimension, dimension)), view(rows));
    }
  }
}

Code all_ones(const Field& field, std::size_t length) {
  Matrix word(field, 1, length);
  for (std::size_t j = 0; j < length; ++j) word.set(0, j, 1);
  return Code(word);
}

}  // namespace testing_support
