// Colour refinement on the graph that joins each light string to its letters, and each letter to
// its qubit. Gates only rename a qubit's three letters, so the multiset of their colours is
// invariant.
#include "lib/invariants/refiners/refiner.hpp"

namespace codequiv::detail {
namespace {

class LetterIncidence final : public CopiedRefiner<LetterIncidence> {
 public:
  std::string_view name() const override { return "incidence of letters"; }

  Count node_cost(const Findings& findings) const override {
    return 12 * findings.words.incidences();
  }

  void colour(const Findings& findings, gi::Refinement& refinement) override {
    words_ = &findings.words;
    wakes_others_ = !findings.all_determined();
    keys_.resize(refinement.partition().order());
    refinement.trace().note(words_->incidences());
    enter(refinement);
  }

  void enter(gi::Refinement& /*refinement*/) override {
    colours_.resize(3 * keys_.size());
    sums_.assign(colours_.size(), 0);
  }

  // A round may tell letters apart and no qubits, and only the next one those.
  bool split(gi::Refinement& refinement) override {
    const gi::Vertex before = refinement.partition().cell_count();
    for (unsigned idle = 0; idle < 2 && words_->size() > 0 && !refinement.is_over();)
      idle = round(refinement) ? 0 : idle + 1;
    return wakes_others_ && refinement.partition().cell_count() > before;
  }

 private:
  bool round(gi::Refinement& refinement) {
    const gi::Partition& partition = refinement.partition();
    for (gi::Vertex letter = 0; letter < colours_.size(); ++letter)
      colours_[letter] =
          gi::mix(std::exchange(sums_[letter], 0) + partition.cell_of(letter / 3) + 1);
    for (std::size_t i = 0; i < words_->size(); ++i) {
      gi::Hash hash = words_->signature(i);
      for (const auto [qubit, letter] : words_->word(i)) hash += colours_[3 * qubit + letter];
      hash = gi::mix(hash);
      for (const auto [qubit, letter] : words_->word(i)) sums_[3 * qubit + letter] += hash;
    }
    for (std::size_t j = 0; j < keys_.size(); ++j)
      keys_[j] = gi::mix(sums_[3 * j]) + gi::mix(sums_[3 * j + 1]) + gi::mix(sums_[3 * j + 2]);
    refinement.budget().spend(words_->incidences() / 2 + 2 * keys_.size());
    const gi::Vertex before = partition.cell_count();
    refinement.split_all(keys_);
    return partition.cell_count() > before;
  }

  const LabelledWords* words_ = nullptr;
  bool wakes_others_ = true;
  std::vector<gi::Hash> colours_;  // of each letter
  std::vector<gi::Hash> sums_;     // of the hashes of the strings through each
  std::vector<gi::Hash> keys_;
};

}  // namespace

std::unique_ptr<Refiner> letter_incidence(Ingredients /*from*/) {
  return std::make_unique<LetterIncidence>();
}

}  // namespace codequiv::detail
