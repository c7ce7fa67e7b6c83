// Builds the coset tables of the codes, and of the derived codes, that are small enough. Which
// those are depends on their dimensions alone.
#include "lib/invariants/refiners/refiner.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t most_tables = 3;

class CosetTables final : public CopiedRefiner<CosetTables> {
 public:
  std::string_view name() const override { return "coset tables"; }

  std::string account(Findings& /*findings*/) const override {
    return built_.empty()
               ? ""
               : "a coset table of dimension " + std::to_string(built_.back().dimension());
  }

  Count price(const Findings& findings) const override {
    const Code* code = next(findings);
    return code != nullptr ? coset_table_cost(*code).value() : never;
  }

  bool prepare(const Findings& findings, Count patience) override {
    return patience == never || 2 * coset_bytes * coset_count(*next(findings)).value() <
                                    findings.context().monitor->memory_limit();
  }

  bool build(Findings& findings, Count /*effort*/) override {
    const Code code = *next(findings);
    findings.relations.push_back(coset_table(findings.context(), code));
    built_.push_back(code);
    return true;
  }

 private:
  /// The smallest that is new. One of few cosets tells no more than its columns do.
  const Code* next(const Findings& findings) const {
    const Code* best = nullptr;
    const auto consider = [&](const Code& code) {
      const auto cosets = coset_count(code);
      const auto is_same = [&](const Code& other) {
        return &SystematicForm::of(other) == &SystematicForm::of(code);
      };
      if (cosets && *cosets > 8 * code.length() && std::ranges::none_of(built_, is_same) &&
          (best == nullptr || code.dimension() < best->dimension()))
        best = &code;
    };
    for (std::size_t i = 0; i < findings.of_code.size(); ++i) {
      if (!findings.of_code[i].determined) consider(findings.codes().codes[i]);
    }
    // A derived code has more automorphisms, and so stands in only for a larger table.
    const std::size_t own =
        std::ranges::min(findings.codes().codes, {}, &Code::dimension).dimension();
    for (const DerivedCode& derived : findings.derived) {
      if (derived.code.dimension() + 4 < own && derived.distinct_columns == derived.code.length())
        consider(derived.code);
    }
    return built_.size() < most_tables && !findings.all_determined() ? best : nullptr;
  }

  std::vector<Code> built_;
};

}  // namespace

std::unique_ptr<Refiner> coset_tables(Ingredients /*from*/) {
  return std::make_unique<CosetTables>();
}

}  // namespace codequiv::detail
