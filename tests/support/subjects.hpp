// Small codes that between them need every method of the solver. Stored results refer to them by
// name, so none may change.
#pragma once

#include <codequiv/codequiv.hpp>

namespace testing_support {

struct Subject {
  std::string name;  ///< One word.
  codequiv::Group group;
  std::vector<codequiv::Code> codes;  ///< Under one map. Or else:
  std::optional<codequiv::StabiliserCode> qubits = {};

  /// Under a random map of the group.
  Subject disguised(std::uint64_t seed) const;
  /// The options' group is replaced by its own.
  codequiv::CanonicalForm form(codequiv::Options options) const;
  codequiv::AutomorphismGroup automorphisms(codequiv::Options options = {}) const;
  codequiv::EquivalenceResult compare(const Subject& other, codequiv::Options options = {}) const;

  /// Its entry in stored/turns.txt: the hash, and what each turn that led to it had built.
  std::string record(unsigned form) const;
  std::vector<unsigned> quick_forms() const;
};

std::vector<Subject> method_subjects();

/// Sanitizers make a search eight times as slow. `Forms` and `Stopping` take every method through
/// them, and the other tests then need only a sample.
bool is_sanitized();
/// Without the slowest. If it is sanitized, every third of the rest.
std::vector<Subject> quick_subjects();

}  // namespace testing_support
