// Canonical forms and automorphism groups of codes. A spent budget throws Stopped.
#pragma once

#include <codequiv/equivalence.hpp>

namespace codequiv {

/// It depends on the code's class alone: not on the options, the back end or the machine.
struct CanonicalForm {
  Matrix
      matrix;  ///< In reduced echelon form. Equal for two codes exactly when they are equivalent.
  Map map;     ///< Carries the code onto the span of `matrix`.
  std::string hash;  ///< "c2:" and a SHA-256 of the matrix. Forms of one version never change.
};

CanonicalForm canonical_form(const Code& code, const Options& options = {});

/// Given the forms of two codes, a map from the first onto the second, if they are equivalent.
std::optional<Map> map_between(const CanonicalForm& a, const CanonicalForm& b);

struct AutomorphismGroup {
  std::string order;  ///< Exact, in decimal.
  std::vector<Map> generators;
  std::vector<std::vector<std::size_t>>
      orbits;  ///< Each ascending, and in the order of their least.
};

AutomorphismGroup automorphism_group(const Code& code, const Options& options = {});

}  // namespace codequiv
