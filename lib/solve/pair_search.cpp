#include "lib/solve/pair_search.hpp"

#include "lib/maps/product_choice.hpp"
#include "lib/solve/labelling.hpp"
#include "lib/solve/search/both_sides.hpp"
#include "lib/solve/search/image_pair.hpp"
#include "lib/solve/search/projector_graph.hpp"
#include "lib/solve/search/turns.hpp"

namespace codequiv::detail {
namespace {

class PairSearch {
 public:
  PairSearch(const Context& context, const ColouredCodes& a, const ColouredCodes& b, Count patience)
      : context_(context),
        patience_(patience),
        sides_{Side{smaller_sides(context, a)}, Side{smaller_sides(context, b)}},
        both_(context, sides_[0].codes.form(0)) {}

  EquivalenceResult decide(Method method) {
    if (sides_[0].codes.group->width() > 1) return decide_by_search();  // qubits have no projector
    begin_projectors(context_, sides_[0].codes, 2);
    both_.run([&](std::size_t i) {
      sides_[i].choices = choose_products(both_.share(), sides_[i].codes, method);
    });
    const GramInverse& gram = sides_[0].choices[0].gram;
    name_ = method_name(gram.frobenius, gram.hull());
    if (gram.hull() == 0 && sides_[0].choices.size() == 1 && sides_[0].codes.group->keeps_entries())
      reason_ = "the graphs of their projectors are not isomorphic";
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
    ImagePair images(context_, a, b);
    ImagePair::Outcome outcome = refine(images);
    if (outcome.map) return equivalent(name_, std::move(*outcome.map));
    if (outcome.settled) return inequivalent(name_, reason_);
    const Pair pair{.context = context_, .group = *a.code.group, .images = &images};
    auto found = try_short_cuts(short_cuts(Moment::after_images), pair);
    return found ? std::optional(equivalent(name_, std::move(found->map.permutation)))
                 : std::nullopt;
  }

  ImagePair::Outcome refine(ImagePair& images) const {
    Ledger::Seconds time{};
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
    both_.run([&](std::size_t i) {
      std::vector<GramInverse> grams;
      for (ProductChoice& choice : sides_[i].choices) grams.push_back(std::move(choice.gram));
      sides_[i].search = std::make_unique<CodeSearch>(
          both_.share(), sides_[i].codes, std::move(grams), schedule_for(*sides_[i].codes.group));
    });
    CodeSearch& a = *sides_[0].search;
    CodeSearch& b = *sides_[1].search;
    for (CodeSearch* search : {&a, &b}) search->set_threads(context_.threads);
    const auto account = [&] {
      std::string text = a.account();
      for (const auto& short_cut : short_cuts_)
        text += short_cut->account().empty() ? "" : ", " + short_cut->account();
      return text;
    };
    auto map = accounted([&] { return find_map(a, b); }, account,
                         [&] {
                           a.report();
                           b.report();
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
          context_.field.degree() == 1 || (a == hulls.begin() && method != Method::hermitian &&
                                           sides_[0].codes.group->keeps_entries());
      return difference(euclidean ? "dimensions of the hulls" : "dimensions of the Hermitian hulls",
                        *a, *b);
    }
    return std::nullopt;
  }

  /// Equivalent codes gain the same in each turn, so any difference is a proof.
  std::optional<Indices> find_map(CodeSearch& a, CodeSearch& b) {
    const Pair pair{.context = context_, .group = *sides_[0].codes.group, .searches = {&a, &b}};
    gi::Match match;
    std::optional<FoundMap> found;
    take_turns(pair.searches, false, [&](bool has_gained) {
      if (a.effort() > patience_) throw Comparison::OutOfPatience{};
      match = a.search().level_trace() != b.search().level_trace() ? gi::Match{true}
                                                                   : a.attempt_match(b);
      if (!match.settled && !has_gained) found = try_short_cuts(short_cuts_, pair);
      return match.settled || found;
    });
    if (a.findings().words.size() + b.findings().words.size() > 0) name_ = "words";
    if (found) {
      name_ = found->name;
      return std::move(found->map.permutation);
    }
    if (!match.settled && a.is_settled() == b.is_settled()) match.map = a.match(b);
    if (!match.map) return std::nullopt;
    return on_coordinates(a.coordinates(), b.coordinates(), *match.map);
  }

  const Context& context_;
  Count patience_;
  std::array<Side, 2> sides_;
  BothSides both_;
  std::vector<std::unique_ptr<ShortCut>> short_cuts_ = short_cuts(Moment::in_each_turn);
  std::string name_ = "anchors";
  std::string reason_ = "their canonical forms differ";
};

}  // namespace

EquivalenceResult search_pair(const Context& context, const ColouredCodes& a,
                              const ColouredCodes& b, Comparison how) {
  return PairSearch(context, a, b, how.patience).decide(how.method);
}

}  // namespace codequiv::detail
