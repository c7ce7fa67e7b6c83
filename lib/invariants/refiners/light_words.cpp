// All the words of one weight in a code, its dual or its hull are an invariant set. Which weights
// an effort reaches depends on the codes' parameters and on the sizes of those sets alone.
#include "lib/invariants/refiners/refiner.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t most_labelled_entries = 1 << 19;  // of a class that could be held as bits

/// How much a source of words may spend and hold at an effort. That must depend on the effort and
/// the source's parameters alone, since a supply remembers which share found each class.
using WordShare = std::function<std::pair<Count, WordRule>(Count effort, const Code& source)>;

/// Only where the supports are all that the group keeps, or all that there is.
bool suits_bits(const Code& source, const MapGroup& group) {
  return source.field().order() == 2 || !group.keeps_entries();
}

/// Even the largest binary table is made sooner than such a code's lightest words are gathered.
bool has_quick_table(const Code& code) {
  return code.field().order() == 2 ? coset_count(code).has_value() : has_small_coset_table(code);
}

class LightWords final : public CopiedRefiner<LightWords> {
 public:
  explicit LightWords(WordShare share) : share_(std::move(share)) {}

  std::string_view name() const override { return "light words"; }

  std::string account(Findings& findings) const override {
    std::string text;
    if (!findings.has_word_sources()) return text;
    const auto& sources = findings.word_sources();
    for (const auto& [code, is_hull, supply, is_dual] : sources) {
      if (code != sources[0].code) break;
      text += (text.empty() ? "all words up to weight " : ", up to ") +
              std::to_string(supply.reached()) + " in the " +
              (is_hull ? "hull" : "side of dimension " + std::to_string(supply.code().dimension()));
    }
    return text;
  }

  // It fits its plan to any effort, and takes one step at each.
  Count price(const Findings& /*findings*/) const override { return latest_ + 1; }

  bool build(Findings& findings, Count effort) override {
    const bool is_first = std::exchange(latest_, effort) == 0;
    const std::size_t before = findings.words.size() + findings.relations.size();
    for (std::size_t s = 0; s < findings.word_sources().size(); ++s) {
      auto& [code, is_hull, supply, is_dual] = findings.word_sources()[s];
      if (is_first) supply.rewind();
      if (findings.of_code[code].determined) continue;
      const auto [share, rule] = share_(effort, supply.code());
      for (const WordClass& words : supply.next_classes(findings.context(), share, rule)) {
        if (rule.lone_capacity == 0 || !add_as_bits(findings, words, supply.code()))
          findings.add_words(words, supply.code(), s);
      }
      if (supply.spans() && !is_hull) findings.note_span(code, supply.code(), supply.heaviest());
      if (has_bits_) findings.of_code[code].spanned_at.reset();  // anchors tell the rest sooner
    }
    return findings.words.size() + findings.relations.size() > before;
  }

 private:
  bool add_as_bits(Findings& findings, const WordClass& words, const Code& source) {
    const std::size_t n = source.length();
    const MapGroup& group = *findings.codes().group;
    if (words.coordinates.size() <= most_labelled_entries || n > 32 * words.weight ||
        words.size() < 4 * n || !suits_bits(source, group) ||
        words.weight > group.heaviest_telling_word(source))
      return false;
    findings.relations.push_back(support_counts(findings.context(), words, n));
    return has_bits_ = true;
  }

  WordShare share_;
  Count latest_;
  bool has_bits_ = false;
};

}  // namespace

std::unique_ptr<Refiner> light_words(Ingredients /*from*/) {
  return std::make_unique<LightWords>(
      [](Count effort, const Code& /*source*/) { return std::pair(effort, WordRule{}); });
}

// They get a sixteenth where something else is likelier to serve: anchors, for a long code whose
// hull has a square that does not fill the space, or a coset table. On a short binary code they get
// more than the search, since a long enumeration runs in vectors and on all cores.
std::unique_ptr<Refiner> light_words_by_promise(Ingredients from) {
  const ColouredCodes& codes = from.findings.codes();
  const std::size_t n = codes.length();
  bool has_rival = true;
  for (std::size_t i = 0; i < codes.codes.size(); ++i) {
    const std::size_t h = from.findings.of_code[i].hull.value_or(n);
    has_rival = has_rival && ((n >= 512 && 2 * h < codes.codes[i].dimension() && h * h < 2 * n) ||
                              (n >= 200 && has_quick_table(codes.codes[i])));
  }
  return std::make_unique<LightWords>(
      [has_rival, group = codes.group](Count effort, const Code& source) {
        const bool is_short = source.field().order() == 2 && source.length() < 200 &&
                              2 * source.dimension() <= source.length() + 8;
        const Count share =
            has_rival
                ? effort.value() / 16
                : effort * (is_short ? std::clamp<std::uint64_t>(effort.value() >> 24, 1, 16) : 1);
        return std::pair(share,
                         WordRule{1 << 21, suits_bits(source, *group) ? SIZE_MAX : 1 << 23, true});
      });
}

}  // namespace codequiv::detail
