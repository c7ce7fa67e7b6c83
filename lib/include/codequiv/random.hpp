// Random instances. A seed gives the same matrix on every machine, back end and thread count. The
// generator is not cryptographic.
#pragma once

#include <codequiv/code.hpp>

namespace codequiv {

struct CodeParameters {
  Field field;
  std::size_t length = 0;
  std::size_t dimension = 0;
  std::optional<std::size_t> hull = {};  ///< The hull's dimension. By default, whatever comes.
};

/// A dense basis of a random code. Throws std::invalid_argument if no code has these parameters.
Matrix random_generator_matrix(const CodeParameters& parameters, std::uint64_t seed,
                               const Options& options = {});

/// A random basis of the code, with the columns in random order, and under a random map of any
/// wider group.
Matrix scramble(const Code& code, std::uint64_t seed, const Options& options = {});

}  // namespace codequiv
