// The new strings of each Pauli weight are an invariant set, and PauliSides
// lists them through sparse checks. As for a linear code, the price is what that would cost if
// there are such checks, and where there are none a canonical form waits for the enumeration.
#include "lib/invariants/qubits/pauli_sides.hpp"
#include "lib/invariants/refiners/refiner.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t heaviest_pauli_cluster = 12;

class PauliClusters final : public CopiedRefiner<PauliClusters> {
 public:
  std::string_view name() const override { return "clusters"; }

  std::string account(Findings& /*findings*/) const override {
    return weight_ == 0 ? ""
                        : "all strings up to weight " + std::to_string(weight_) + " by clusters";
  }

  // Sparse strings that cover the qubits are many, and short codes are soon enumerated.
  Count price(const Findings& findings) const override {
    const std::size_t n = findings.codes().length();
    if (findings.all_determined() || weight_ == heaviest_pauli_cluster || n < 128 ||
        8 * findings.codes().codes[0].dimension() < n)
      return never;
    const std::size_t weight = weight_ + 1;
    return Count(n) * n * 32 + Count::power(weight, weight / 2) * n * 32;
  }

  bool prepare(const Findings& findings, Count patience) override {
    if (!*sides_) sides_->emplace(findings.context(), findings.codes().codes[0]);
    return (*sides_)->complete(0, weight_ + 1, patience);
  }

  bool build(Findings& findings, Count /*effort*/) override {
    prepare(findings, never);
    const auto& [words, spans] = (*sides_)->new_words(0, ++weight_);
    findings.add_strings(words, ~gi::Hash{0});
    if (spans) findings.of_code[0].determined = true;
    return words.size() > 0;
  }

 private:
  std::shared_ptr<std::optional<PauliSides>> sides_ = std::make_shared<std::optional<PauliSides>>();
  std::size_t weight_ = 0;  // up to which the strings are built
};

}  // namespace

std::unique_ptr<Refiner> pauli_clusters(Ingredients /*from*/) {
  return std::make_unique<PauliClusters>();
}

}  // namespace codequiv::detail
