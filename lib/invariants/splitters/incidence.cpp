// Splits cells by the incidence of words with the coordinates. It is invariant if the words are.
//
// Many words often form a design, of which a few fixed coordinates show nothing. So a node starts
// with its *pencil*, the words through its singletons: they are few, and the first to differ.
#include "field/dense/rows.hpp"
#include "lib/invariants/splitters/splitters.hpp"

namespace codequiv::detail {
namespace {

using gi::Vertex;

std::size_t open_cell_count(const gi::Partition& partition) {
  std::size_t count = 0;
  partition.for_each_open_cell([&](gi::Cell /*cell*/) { ++count; });
  return count;
}

class WordIncidence final : public Splitter {
 public:
  WordIncidence(const Facts& facts, bool pencils);

  std::string_view name() const override { return "incidence of words"; }
  /// Splits by the pencil.
  void enter(State& /*state*/, gi::Refinement& refinement) override;
  /// One round on all the words, unless the pencil shows a design.
  bool split(State& /*state*/, gi::Refinement& refinement) override;

 private:
  std::span<const Word> through(Vertex v) const {
    return {&through_[v * pencil_.size()], pencil_.size()};
  }
  bool narrow_pencil(const gi::Partition& partition, gi::Budget& budget);
  template <class ForEachWord>
  bool round(gi::Refinement& refinement, ForEachWord for_each_word);

  const LabelledWords* words_;
  std::vector<Word> through_;  // for each coordinate, a bit for each word; or empty
  std::vector<Word> pencil_;
  bool pencil_is_whole_ = false;  // every singleton is on every word of it, and it has two or more
  std::vector<gi::Hash> colours_;
  std::vector<gi::Refinement::Key> keys_;
};

WordIncidence::WordIncidence(const Facts& facts, bool pencils)
    : words_(&facts.words), colours_(facts.length()), keys_(facts.length()) {
  pencil_.assign(pencils ? divide_up(words_->size(), word_bits) : 0, 0);
  through_.assign(facts.length() * pencil_.size(), 0);
  for (std::size_t i = 0; pencils && i < words_->size(); ++i) {
    for (const auto& entry : words_->word(i))
      through_[entry.coordinate * pencil_.size() + i / word_bits] |= Word{1} << i % word_bits;
  }
}

template <class ForEachWord>
bool WordIncidence::round(gi::Refinement& refinement, ForEachWord for_each_word) {
  const gi::Partition& partition = refinement.partition();
  for (Vertex v = 0; v < partition.order(); ++v)
    colours_[v] = gi::mix(partition.cell_of(v) + gi::Hash{1});
  std::ranges::fill(keys_, 0);
  std::size_t work = keys_.size();
  for_each_word([&](std::size_t i) {
    words_->spread(i, colours_.data(), keys_.data());
    work += words_->word(i).size();
  });
  refinement.budget().spend(work);
  return split_by(keys_, refinement);
}

/// Takes the singletons from the last, and passes over those that would leave no word. Whether it
/// passed over none.
bool WordIncidence::narrow_pencil(const gi::Partition& partition, gi::Budget& budget) {
  std::ranges::fill(pencil_, ~Word{0});
  bool whole = true;
  for (Vertex end = partition.order(); end > 0;
       end = partition.cell_of(partition.vertices()[end - 1])) {
    const Vertex v = partition.vertices()[end - 1];
    if (partition.size(partition.cell_of(v)) > 1) continue;
    budget.spend(pencil_.size());
    const auto words = through(v);
    const auto apart = [](Word a, Word b) { return (a & b) == 0; };
    if (std::ranges::equal(pencil_, words, apart)) {
      whole = false;
    } else {
      std::ranges::transform(pencil_, words, pencil_.begin(), std::bit_and{});
    }
  }
  return whole;
}

void WordIncidence::enter(State& /*state*/, gi::Refinement& refinement) {
  if (pencil_.empty()) return;
  const bool whole = narrow_pencil(refinement.partition(), refinement.budget());
  if (words_->size() % word_bits != 0) pencil_.back() &= low_bits(words_->size() % word_bits);
  const ConstView pencil{pencil_.data(), 1, words_->size(), pencil_.size(), 1};
  const auto for_each_word = [&](auto visit) {
    for_each_entry(pencil, 0, [&](std::size_t i, Element /*one*/) { visit(i); });
  };
  while (!refinement.is_over() && round(refinement, for_each_word)) {
  }
  pencil_is_whole_ = whole && row_weight(pencil, 0) > 1;
}

bool WordIncidence::split(State& /*state*/, gi::Refinement& refinement) {
  if (pencil_is_whole_ && open_cell_count(refinement.partition()) == 1) return false;
  return round(refinement, [&](auto visit) {
    for (std::size_t i = 0; i < words_->size(); ++i) visit(i);
  });
}

}  // namespace

MakeSplitter by_incidence(bool pencils) { return splitter_of<WordIncidence>(pencils); }

}  // namespace codequiv::detail
