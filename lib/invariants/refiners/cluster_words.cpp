// The new words of each weight, in a code and in its dual, are invariant sets: see SparseSides.
//
// Whether a code has sparse checks cannot be known by invariants at any fair cost. So the price of
// a weight is what it would cost if there were checks as light as the words. Where that is wrong, a
// group or a verdict goes on without them, but a canonical form must wait for the enumeration. The
// rules here keep that to codes that have no other way.
#include <set>

#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"
#include "lib/code/schur_product.hpp"
#include "lib/invariants/refiners/refiner.hpp"
#include "lib/invariants/sparse/sparse_sides.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t largest_anchored_hull = 12;
constexpr Count last_resort = std::uint64_t{1} << 35;
constexpr std::size_t heaviest_cluster = 16;

/// Whether enumeration would take over a second to reach checks as heavy as clusters can use. It
/// depends on the parameters alone, since information sets are taken to be disjoint.
bool is_long(const Code& code) {
  constexpr std::size_t heaviest_useful_check = 10;
  const std::size_t k = code.dimension();
  const std::size_t level = divide_up(heaviest_useful_check + 1, code.length() / k) - 1;
  const Count words = Count::binomial(k, level) * Count::power(code.field().order() - 1, level);
  return code.length() >= 128 && words * divide_up(code.length(), 512) > 1 << 29;
}

/// As the X and Z checks of a CSS code are.
bool are_orthogonal(const Context& context, const SystematicForm& a, const SystematicForm& b) {
  const Matrix rows = basis_of(context, a);
  const Matrix columns = transposed(context, view(basis_of(context, b)));
  return is_zero(view(product(context, view(rows).row_range(0, 1), view(columns)))) &&
         is_zero(view(product(context, view(rows), view(columns))));
}

/// The mark of an algebraic code, whose light words are many and whose derived codes tell more.
bool has_small_square(const Context& context, const SystematicForm& form) {
  const Matrix basis = basis_of(context, form);
  return schur_product(context, view(basis), view(basis)).has_value();
}

class ClusterWords final : public CopiedRefiner<ClusterWords> {
 public:
  explicit ClusterWords(std::size_t codes)
      : sides_(std::make_shared<std::vector<std::unique_ptr<SparseSides>>>(codes)) {}

  std::string_view name() const override { return "clusters"; }

  std::string account(Findings& /*findings*/) const override {
    return weight_ == 0 ? "" : "all words up to weight " + std::to_string(weight_) + " by clusters";
  }

  // The anchors have a head start until a light word shows, except on a CSS pair whose root they
  // have left coarse.
  void review(Findings& findings) override {
    if (std::exchange(is_reviewed_, true) || findings.root_cells.empty() ||
        findings.all_determined())
      return;
    const ColouredCodes& codes = findings.codes();
    const std::size_t n = codes.length();
    is_css_ = codes.codes.size() == 2 && std::ranges::all_of(codes.codes, is_long) &&
              are_orthogonal(findings.context(), codes.form(0), codes.form(1));
    for (std::size_t i = 0; i < codes.codes.size(); ++i) {
      if (is_long(codes.codes[i]) && (is_css_ || findings.of_code[i].hull > largest_anchored_hull))
        codes_.push_back(i);
    }
    const std::set cells(findings.root_cells.begin(), findings.root_cells.end());
    head_start_ = is_css_ && 2 * cells.size() < n ? 0 : Count(64) * n * n;
  }

  Count price(const Findings& findings) const override {
    if (open_codes(findings).empty() || weight_ == heaviest_cluster) return never;
    const std::size_t weight = weight_ + 1;
    const Count branches = Count(weight) * (findings.context().field.order() - 1);
    const Count price = head_start_ * Count::power(2, std::max<std::size_t>(weight, 4) - 4) +
                        Count::power(branches, weight / 2) * findings.codes().length() * 4;
    if (has_square_) return std::max(price, last_resort);
    return price * (!is_css_ && findings.looks_algebraic() ? 32 : 1);
  }

  bool prepare(const Findings& findings, Count patience) override {
    const std::size_t weight = weight_ + 1;
    return std::ranges::all_of(open_codes(findings), [&](std::size_t i) {
      auto& sides = (*sides_)[i];
      if (!sides)
        sides = std::make_unique<SparseSides>(findings.context(), findings.codes().codes[i]);
      return sides->complete(0, weight, patience) &&
             (sides->new_words(0, weight).spans || sides->complete(1, weight, patience));
    });
  }

  bool build(Findings& findings, Count /*effort*/) override {
    const std::size_t before = findings.words.size();
    if (++weight_ == 1 && !is_css_)
      has_square_ = std::ranges::all_of(codes_, [&](std::size_t i) {
        return has_small_square(findings.context(), findings.codes().form(i));
      });
    for (const std::size_t i : open_codes(findings)) {
      const SparseSides& sides = *(*sides_)[i];
      for (const std::size_t s : {0U, 1U}) {
        const auto& [words, spans] = sides.new_words(s, weight_);
        if (words.size() > 0) findings.add_words(words, sides.side(s), ~(2 * i + s) << 32);
        if (words.size() > 0) head_start_ = 0;
        if (!spans) continue;
        findings.note_span(i, sides.side(s), weight_);
        std::erase(codes_, i);
        break;
      }
    }
    return findings.words.size() > before;
  }

 private:
  Indices open_codes(const Findings& findings) const {
    Indices open = codes_;
    std::erase_if(open, [&](std::size_t i) { return findings.of_code[i].determined; });
    return open;
  }

  std::shared_ptr<std::vector<std::unique_ptr<SparseSides>>> sides_;  // by code
  bool is_reviewed_ = false;
  bool is_css_ = false;
  bool has_square_ = false;
  Indices codes_;  // that it serves
  Count head_start_;
  std::size_t weight_ = 0;  // up to which the words are built
};

}  // namespace

std::unique_ptr<Refiner> cluster_words(Ingredients from) {
  return std::make_unique<ClusterWords>(from.findings.of_code.size());
}

}  // namespace codequiv::detail
