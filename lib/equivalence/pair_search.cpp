#include "lib/equivalence/pair_search.hpp"

#include "lib/equivalence/labelling.hpp"
#include "lib/search/both_sides.hpp"
#include "lib/search/image_match.hpp"
#include "lib/search/product_choice.hpp"
#include "lib/search/projector_graph.hpp"
#include "lib/search/sample_match.hpp"

namespace codequiv::detail {
namespace {

class PairSearch {
 public:
  PairSearch(const Context& context, const ColouredCodes& a, const ColouredCodes& b)
      : context_(context),
        sides_{Side{smaller_sides(context, a)}, Side{smaller_sides(context, b)}},
        both_(context, sides_[0].codes.form(0)) {}

  EquivalenceResult decide(Method method) {
    begin_projectors(context_, sides_[0].codes, 2);
    both_.run([&](std::size_t i) {
      sides_[i].choices = choose_products(both_.share(), sides_[i].codes, method);
    });
    const GramInverse& gram = sides_[0].choices[0].gram;
    name_ = method_name(gram.frobenius, gram.hull());
    reason_ = gram.hull() == 0 && sides_[0].choices.size() == 1 && !sides_[0].codes.scaled
                  ? "the graphs of their projectors are not isomorphic"
                  : "their canonical forms differ";
    if (auto reason = compare_hulls(method)) return inequivalent(name_, std::move(*reason));
    if (auto result = decide_by_images()) return std::move(*result);
    return decide_by_search();
  }

 private:
  struct Side {
    ColouredCodes codes;
    std::vector<ProductChoice> choices = {};
    std::unique_ptr<CodeSearch> search = {};
  };

  std::optional<EquivalenceResult> decide_by_images() const {
    const InvertedCode a{sides_[0].codes, sides_[0].choices[0].gram};
    const InvertedCode b{sides_[1].codes, sides_[1].choices[0].gram};
    if (!suits_images(a.code, a.gram)) return std::nullopt;
    const gi::Match match = match_by_images(context_, a, b);
    if (!match.settled) return std::nullopt;
    if (!match.map) return inequivalent(name_, reason_);
    return equivalent(name_,
                      on_coordinates(a.code.form(0).order, b.code.form(0).order, *match.map));
  }

  EquivalenceResult decide_by_search() {
    both_.run([&](std::size_t i) {
      std::vector<GramInverse> grams;
      for (ProductChoice& choice : sides_[i].choices) grams.push_back(std::move(choice.gram));
      sides_[i].search =
          std::make_unique<CodeSearch>(both_.share(), sides_[i].codes, std::move(grams));
    });
    CodeSearch& a = *sides_[0].search;
    CodeSearch& b = *sides_[1].search;
    for (CodeSearch* search : {&a, &b}) search->set_threads(context_.threads);
    SampleMatch samples(context_, a, b);
    const auto account = [&] {
      const std::string trials = std::to_string(samples.trials());
      return a.account() + (trials == "0" ? "" : ", samples from " + trials + " information sets");
    };
    const auto map = accounted([&] { return find_map(a, b, samples); }, account);
    if (!map) return inequivalent(name_, reason_);
    return equivalent(name_, on_coordinates(a.coordinates(), b.coordinates(), *map));
  }

  std::optional<std::string> compare_hulls(Method method) const {
    for (std::size_t i = 0; i < sides_[0].choices.size(); ++i) {
      const auto& hulls = sides_[0].choices[i].hulls;
      // Each list ends at its first zero, so neither is a proper prefix of the other.
      const auto [a, b] = std::ranges::mismatch(hulls, sides_[1].choices[i].hulls);
      if (a == hulls.end()) continue;
      const bool euclidean =
          context_.field.degree() == 1 ||
          (a == hulls.begin() && method != Method::hermitian && !sides_[0].codes.scaled);
      return difference(euclidean ? "dimensions of the hulls" : "dimensions of the Hermitian hulls",
                        *a, *b);
    }
    return std::nullopt;
  }

  /// Equivalent codes gain the same words at each effort, so any difference is a proof.
  std::optional<gi::Permutation> find_map(CodeSearch& a, CodeSearch& b, SampleMatch& samples) {
    while (!a.is_settled() && !b.is_settled()) {
      if (a.search().level_trace() != b.search().level_trace()) return std::nullopt;
      if (gi::Match match = a.attempt_match(b); match.settled) return std::move(match.map);
      if (const bool gained = a.raise_effort(); b.raise_effort() || gained) {
        name_ = "words";
      } else if (auto map = samples.find_map()) {
        name_ = "samples";
        return map;
      }
    }
    if (a.is_settled() != b.is_settled()) return std::nullopt;
    context_.monitor->begin("search");
    return gi::find_isomorphism(a.search(), b.search());
  }

  const Context& context_;
  std::array<Side, 2> sides_;
  BothSides both_;
  std::string name_;
  std::string reason_;
};

}  // namespace

EquivalenceResult search_pair(const Context& context, const ColouredCodes& a,
                              const ColouredCodes& b, Method method) {
  return PairSearch(context, a, b).decide(method);
}

}  // namespace codequiv::detail
