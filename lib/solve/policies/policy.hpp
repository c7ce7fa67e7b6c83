// A policy chooses the steps, the splitters, and when to search. It knows prices, thresholds and
// order, and nothing of how a step is computed. docs/methods/schedules.md defines the terms.
#pragma once

#include "gi/reduce/solution.hpp"
#include "lib/invariants/projectors/implicit_projector.hpp"
#include "lib/invariants/step.hpp"

namespace codequiv::detail {

class CodeSearch;

/// What a policy may read. Of two codes that are compared, it sees the first.
struct Summary {
  const Facts& facts;
  const Script& script;
  /// For each code, whether the first root left it no more anchors than the policy spares.
  const std::vector<bool>& is_anchored;
  Count effort;  ///< What a step may cost in this turn, in steps of about a cycle.

  /// Whether the splitters show all of a code without its words.
  bool is_shown(std::size_t code) const { return is_anchored[code] || facts.of_code[code].points; }
  /// The same with them. No further step is then of use to it.
  bool is_determined(std::size_t code) const { return is_shown(code) || facts.of_code[code].span; }
  bool all_determined() const {
    std::size_t code = 0;
    while (code < is_anchored.size() && is_determined(code)) ++code;
    return code == is_anchored.size();
  }

  template <class Request>
  bool has_taken() const {
    return std::ranges::any_of(script, &Step::as<Request>);
  }
};

inline constexpr Count never = UINT64_MAX;

/// Gives the next step of one method, and is asked again until it has none.
using Choice = std::optional<Step> (*)(const Summary&);
/// The same with a memory. Each search has its own copy.
using Rule = std::function<std::optional<Step>(const Summary&)>;

/// For a step that is taken once, when the effort has come to its price.
template <class Request>
Rule once(Request request, Count (*price)(const Facts&)) {
  return [=](const Summary& summary) -> std::optional<Step> {
    if (summary.has_taken<Request>() || summary.all_determined() ||
        price(summary.facts) > summary.effort)
      return std::nullopt;
    return request;
  };
}

struct Splitters {
  std::vector<MakeSplitter> list = {};  ///< In the order in which they split.
  std::vector<MakeSplitter> late = {};  ///< For the root alone, once it is stable.
};

/// For the codes of one alphabet. In a canonical form all of it must be invariant: it may read no
/// clock, and nothing that depends on a basis or on luck.
struct Policy {
  std::size_t least_reduced_qubits;
  bool has_projectors;
  /// Without scalars, codes with no more words than this are labelled without any projector.
  Count few_words;
  /// From this length on, the graph of a projector is first refined by images.
  std::size_t least_imaged_length;
  ImageRounds images;
  std::size_t spared_anchors;

  std::vector<Choice> opening;  ///< Before the first root.
  std::vector<Choice> at_root;  ///< Whenever a root is stable and has open cells.
  Count first_effort;           ///< It doubles with each turn.
  std::vector<Rule> in_turns;   ///< In their order, in each turn.

  Splitters (*splitters)(const Summary&);
  /// What refining one node is taken to cost.
  Count (*node_price)(const Summary&);
  /// What the search does with its turns, up to the end.
  gi::Solution (*label)(CodeSearch& search, const gi::Request& request);
};

struct Policies {
  Policy linear;
  Policy on_qubits;
  bool is_canonical;  ///< Its labellings are. A group is exact under any policy.

  const Policy& of(const MapGroup& group) const {
    return group.alphabet() == MapGroup::Alphabet::qubit ? on_qubits : linear;
  }
};

}  // namespace codequiv::detail
