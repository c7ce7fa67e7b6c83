#include "lib/maps/product_choice.hpp"
#include "lib/solve/results.hpp"
#include "lib/solve/search/code_search.hpp"
#include "lib/solve/search/image_pair.hpp"
#include "lib/solve/solver.hpp"

namespace codequiv::detail {
namespace {

class PairSearch {
 public:
  PairSearch(const Context& context, const Policy& policy, const ColouredCodes& a,
             const ColouredCodes& b, Count patience)
      : context_(context),
        policy_(policy),
        patience_(patience),
        sides_{Side{smaller_sides(context, a)}, Side{smaller_sides(context, b)}},
        both_(context, sides_[0].codes.form(0)) {}

  EquivalenceResult decide(Method method) {
    if (!policy_.has_projectors) return decide_by_search();
    begin_projectors(context_, sides_[0].codes, 2);
    both_.run([&](std::size_t i) {
      sides_[i].choices = choose_products(both_.share(), sides_[i].codes, method);
    });
    const GramInverse& gram = sides_[0].choices[0].gram;
    name_ = method_name(gram.frobenius, gram.hull());
    if (gram.hull() == 0 && sides_[0].choices.size() == 1 && has_no_scalars())
      reason_ = "the graphs of their projectors are not isomorphic";
    if (auto reason = compare_hulls(method)) return inequivalent(name_, std::move(*reason));
    if (auto result = decide_by_images()) return std::move(*result);
    return decide_by_search();
  }

 private:
  struct Side {
    ColouredCodes codes;
    std::vector<ProductChoice> choices = {};
  };

  bool has_no_scalars() const {
    return sides_[0].codes.group->scalars(context_.field).is_trivial();
  }

  std::optional<EquivalenceResult> decide_by_images() const {
    const InvertedCode a{sides_[0].codes, sides_[0].choices[0].gram};
    const InvertedCode b{sides_[1].codes, sides_[1].choices[0].gram};
    if (!suits_images(a.code, a.gram)) return std::nullopt;
    ImagePair images(context_, a, b);
    ImagePair::Outcome outcome = refine(images);
    if (outcome.map) return equivalent(name_, std::move(outcome.map->permutation));
    if (outcome.settled) return inequivalent(name_, reason_);
    const Pair pair{.context = context_, .group = *a.code.group, .images = &images};
    auto found = try_short_cuts(live::short_cuts(live::Moment::after_images), pair);
    return found ? std::optional(equivalent(name_, std::move(found->map.permutation)))
                 : std::nullopt;
  }

  ImagePair::Outcome refine(ImagePair& images) const {
    Seconds time{};
    auto outcome = (Stopwatch(*context_.monitor, time), images.refine());
    if (context_.monitor->has_log()) {
      context_.monitor->log("images at length " + std::to_string(sides_[0].codes.length()) +
                            ", hull " + std::to_string(images.hull()) + ": " +
                            std::to_string(images.side(0).partition().cell_count()) + " cells in " +
                            seconds_text(time));
    }
    return outcome;
  }

  EquivalenceResult decide_by_search() {
    std::array<CodeSearch::Given, 2> given;
    for (std::size_t i = 0; i < 2; ++i) {
      given[i].codes = sides_[i].codes;
      for (ProductChoice& choice : sides_[i].choices)
        given[i].grams.push_back(std::move(choice.gram));
    }
    CodeSearch search(context_, policy_, given);
    const auto short_cuts = live::short_cuts(live::Moment::in_each_turn);
    std::optional<Indices> map;
    search.accounted([&] { map = find_map(search, short_cuts); },
                     [&] {
                       std::string text;
                       for (const auto& short_cut : short_cuts) text += short_cut.account();
                       return text;
                     });
    return map ? equivalent(name_, std::move(*map)) : inequivalent(name_, reason_);
  }

  std::optional<std::string> compare_hulls(Method method) const {
    for (std::size_t i = 0; i < sides_[0].choices.size(); ++i) {
      const auto& hulls = sides_[0].choices[i].hulls;
      // Each list ends at its first zero, so neither is a proper prefix of the other.
      const auto [a, b] = std::ranges::mismatch(hulls, sides_[1].choices[i].hulls);
      if (a == hulls.end()) continue;
      const bool euclidean =
          context_.field.degree() == 1 ||
          (a == hulls.begin() && method != Method::hermitian && has_no_scalars());
      return difference(euclidean ? "dimensions of the hulls" : "dimensions of the Hermitian hulls",
                        *a, *b);
    }
    return std::nullopt;
  }

  std::optional<Indices> find_map(CodeSearch& search, std::span<const ShortCut> short_cuts) {
    const Pair pair{.context = context_, .group = *sides_[0].codes.group, .search = &search};
    gi::Match match;
    std::optional<FoundMap> found;
    search.take_turns(false, [&] {
      if (search.effort() > patience_) throw Comparison::OutOfPatience{};
      match = search.attempt_match();
      if (!match.settled && !search.has_gained()) found = try_short_cuts(short_cuts, pair);
      return match.settled || found;
    });
    if (search.facts(0).words.size() + search.facts(1).words.size() > 0) name_ = "words";
    if (found) {
      name_ = found->name;
      return std::move(found->map.permutation);
    }
    if (!match.settled) return search.match();
    return match.map ? std::optional(Indices(match.map->begin(), match.map->end())) : std::nullopt;
  }

  const Context& context_;
  const Policy& policy_;
  Count patience_;
  std::array<Side, 2> sides_;
  BothSides both_;
  std::string name_ = "anchors";
  std::string reason_ = "their canonical forms differ";
};

}  // namespace

EquivalenceResult search_pair(const Context& context, const Policy& policy, const ColouredCodes& a,
                              const ColouredCodes& b, Comparison how) {
  return PairSearch(context, policy, a, b, how.patience).decide(how.method);
}

}  // namespace codequiv::detail
