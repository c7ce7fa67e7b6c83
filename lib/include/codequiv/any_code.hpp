// The questions, for a program that learns only from its input which kind of code it has.
#pragma once

#include <codequiv/io.hpp>

namespace codequiv {

/// A code of any kind, by the rows that it was given.
struct AnyCode {
  using Linear = std::vector<Presentation>;  ///< One or more, of one field and length: one map.

  static AnyCode of(Presentation linear);  ///< Braces would copy the matrix.
  /// Moves the matrix out, and leaves the record's kind. `parity_check` is the ReadOptions'.
  static AnyCode take_from(CodeRecord& record, bool parity_check);

  /// Null for another kind.
  template <class Kind>
  const Kind* as() const {
    return std::get_if<Kind>(&rows);
  }
  Field field() const;            ///< GF(2) stands in for Q, whose maps have no scalars either.
  std::size_t length() const;     ///< In coordinates, or in qubits.
  const char* kind_text() const;  ///< For people, such as "a stabiliser code".

  std::variant<Linear, RationalMatrix, StabiliserCode> rows;
  bool rational_checks = false;  ///< The rows over Q span the dual.
};

// These are as for each kind, with the eliminations inside the time limit: move a large code in.
// Two codes must be of one kind, and over Q both by generators or both by checks.

EquivalenceResult decide_equivalence(AnyCode a, AnyCode b, const Options& options = {});
bool verify_map(const AnyCode& a, const AnyCode& b, const Map& map, const Options& options = {});
AutomorphismGroup automorphism_group(AnyCode code, const Options& options = {});
/// Throws std::invalid_argument over Q.
CanonicalForm canonical_form(AnyCode code, const Options& options = {});

/// Null, unless Options::method is set and cannot change how this code is decided: then why not.
const char* why_method_is_ignored(const AnyCode& code, const Options& options);

}  // namespace codequiv
