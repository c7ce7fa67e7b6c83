// Colour refinement on the graph that joins each light string to its letters, and each letter to
// its qubit. Gates only rename a qubit's three letters, so the multiset of their colours is
// invariant.
#include "lib/invariants/splitters/splitters.hpp"

namespace codequiv::detail {
namespace {

class LetterIncidence final : public Splitter {
 public:
  LetterIncidence(const Facts& facts, bool wakes_others)
      : words_(&facts.words),
        wakes_others_(wakes_others),
        colours_(3 * facts.length()),
        sums_(colours_.size()),
        keys_(facts.length()) {}

  std::string_view name() const override { return "incidence of letters"; }

  void enter(State& /*state*/, gi::Refinement& /*refinement*/) override {
    std::ranges::fill(sums_, 0);
  }

  // A round may tell letters apart and no qubits, and only the next one those.
  bool split(State& /*state*/, gi::Refinement& refinement) override {
    const gi::Vertex before = refinement.partition().cell_count();
    for (unsigned idle = 0; idle < 2 && !refinement.is_over();)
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
    return split_by(keys_, refinement);
  }

  const LabelledWords* words_;
  bool wakes_others_;
  std::vector<gi::Hash> colours_;  // of each letter
  std::vector<gi::Hash> sums_;     // of the hashes of the strings through each
  std::vector<gi::Hash> keys_;
};

}  // namespace

MakeSplitter by_letters(bool wakes_others) { return splitter_of<LetterIncidence>(wakes_others); }

}  // namespace codequiv::detail
