// Canonical forms and automorphism groups of codes. A spent budget throws Stopped.
#pragma once

#include <map>

#include <codequiv/equivalence.hpp>

namespace codequiv {

/// It depends on the group, the form and the code's class alone: not on the other options, the back
/// end or the machine.
struct CanonicalForm {
  /// One for each code, in reduced echelon form. They are equal exactly for equivalent codes.
  std::vector<Matrix> matrices;
  Map map;  ///< Carries each code onto the span of its matrix.
  /// "c", "m" or "s" for the group, the number of the form, a colon, and a SHA-256 of the matrices.
  std::string hash;
};

CanonicalForm canonical_form(const Code& code, const Options& options = {});
/// Of several codes under one map. Throws std::invalid_argument unless they share field and length.
CanonicalForm canonical_form(const std::vector<Code>& codes, const Options& options = {});

/// Given the forms of two codes, a map from the first onto the second, if they are equivalent.
std::optional<Map> map_between(const CanonicalForm& a, const CanonicalForm& b);

/// Sorts codes into classes, by their forms under one Options. It keeps one form for each class.
class Classifier {
 public:
  struct Place {
    std::size_t number;  ///< Of the class. They count from 0, in the order of their first members.
    Map map;             ///< Onto the first member.
  };
  /// Throws std::invalid_argument for a second modulus of one field, which would part a class.
  Place add(const CanonicalForm& form);
  /// The first field of this order that was added, and the class of the code that had it.
  std::pair<Field, std::size_t> first_over(std::uint64_t order) const { return fields_.at(order); }

 private:
  std::vector<CanonicalForm> forms_;
  std::multimap<std::string, std::size_t> by_hash_;
  std::map<std::uint64_t, std::pair<Field, std::size_t>> fields_;
};

struct AutomorphismGroup {
  std::string order;  ///< Exact, in decimal. A wider group counts its scalar matrices.
  std::vector<Map> generators;
  /// Each ascending, and in the order of their least.
  std::vector<std::vector<std::size_t>> orbits;
};

AutomorphismGroup automorphism_group(const Code& code, const Options& options = {});
/// The maps that keep each of several codes, which are as for canonical_form().
AutomorphismGroup automorphism_group(const std::vector<Code>& codes, const Options& options = {});

}  // namespace codequiv
