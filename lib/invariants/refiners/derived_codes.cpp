// Duals, sums and Schur products of invariant codes are invariant, and so is the span of a complete
// class of words. The small ones among them are left for the projectors and the coset tables.
#include "lib/invariants/refiners/refiner.hpp"

namespace codequiv::detail {
namespace {

constexpr Count first_price = 1 << 21;  // short codes are done before
constexpr std::size_t most_spans = 4;   // from one source of words

class DerivedCodes final : public CopiedRefiner<DerivedCodes> {
 public:
  explicit DerivedCodes(Findings& findings)
      : closure_(findings.context(), *findings.codes().group) {
    // Each code alone may be determined, and still nothing shows how their scalars are tied.
    const ColouredCodes& codes = findings.codes();
    if (codes.codes.size() > 1 && !codes.group->keeps_entries()) add_sum_of_all(findings);
    fixed_ = findings.derived.size();
    if (codes.length() > 1024 && std::ranges::all_of(codes.codes, has_small_coset_table))
      surcharge_ = 16;
  }

  std::string_view name() const override { return "derived codes"; }

  std::string account(Findings& findings) const override {
    std::string text;
    for (const DerivedCode& derived : findings.derived)
      text += (text.empty() ? "derived codes of dimension " : " ") +
              std::to_string(derived.code.dimension());
    return text;
  }

  Count price(const Findings& findings) const override {
    if (findings.all_determined()) return never;
    const Count n = findings.codes().length();
    if (!given_ || !spans_.empty()) return spent_ + n * n * 16 * surcharge_;
    const auto cost = closure_.next_cost();
    return cost ? spent_ + *cost * surcharge_ : never;
  }

  void review(Findings& findings) override {
    if (!findings.has_word_sources() || findings.all_determined()) return;
    const auto& sources = findings.word_sources();
    taken_.resize(sources.size());
    for (std::size_t s = 0; s < sources.size(); ++s) {
      const std::size_t classes = std::min(sources[s].supply.class_count(), most_spans);
      while (taken_[s] < classes) spans_.emplace_back(s, ++taken_[s]);
    }
  }

  bool build(Findings& findings, Count effort) override {
    if (!given_) {
      for (const Code& code : findings.codes().codes) closure_.add_seed(code, 1);
      given_ = closure_.size();
    }
    for (const auto& [s, classes] : std::exchange(spans_, {})) {
      const WordSource& source = findings.word_sources()[s];
      closure_.add_seed(source.supply.span_of(findings.context(), classes),
                        source.is_dual ? -1 : 1);
    }
    while (price(findings) <= effort) {
      spent_ = price(findings);
      closure_.combine_next();
    }
    return publish(findings);
  }

 private:
  static void add_sum_of_all(Findings& findings) {
    const ColouredCodes& codes = findings.codes();
    Code sum = codes.codes[0];
    for (const Code& code : std::span(codes.codes).subspan(1))
      sum = sum_of(findings.context(), sum, code).into_code();
    if (sum.dimension() < sum.length())
      findings.derived.push_back({smaller_side(findings.context(), sum), codes.group, 0, 0});
  }

  bool publish(Findings& findings) const {
    std::vector<DerivedCode> list(findings.derived.begin(),
                                  findings.derived.begin() + static_cast<std::ptrdiff_t>(fixed_));
    std::ranges::move(closure_.best(*given_), std::back_inserter(list));
    const auto form = [](const DerivedCode& derived) { return &SystematicForm::of(derived.code); };
    if (std::ranges::equal(list, findings.derived, {}, form, form)) return false;
    findings.derived = std::move(list);
    ++findings.derived_version;
    return true;
  }

  CodeClosure closure_;
  std::size_t fixed_;                 // so many derived codes were there from the start
  std::optional<std::size_t> given_;  // members, once the codes are among them
  Count spent_ = first_price;
  Count surcharge_ = 1;  // on a long code that a coset table is likelier to serve
  Indices taken_;        // classes, of each source
  std::vector<std::pair<std::size_t, std::size_t>>
      spans_;  // to come: a source, and how many classes
};

}  // namespace

std::unique_ptr<Refiner> derived_codes(Ingredients from) {
  return std::make_unique<DerivedCodes>(from.findings);
}

}  // namespace codequiv::detail
