#pragma once

#include "lib/solve/policies/policy.hpp"
#include "lib/solve/search/code_structure.hpp"

namespace codequiv::detail {

/// Some codes in the one search of gi/, or two *sides* of codes in step, under a policy.
///
/// Neither the search nor a step can tell beforehand which will be cheap. So they take turns at an
/// effort that doubles, and the search starts again whenever the steps have gained something. The
/// policy reads the first side alone, and each step that it chooses is taken on both. So if their
/// outcomes or their traces differ the codes are inequivalent, whatever the prices were.
class CodeSearch {
 public:
  /// No code is zero or everything, and each has a Gram matrix unless none has. Two sides have the
  /// same dimensions and hulls.
  struct Given {
    ColouredCodes codes;
    std::vector<GramInverse> grams = {};
  };
  /// Takes the opening steps, and refines the roots. The policy must outlive this.
  CodeSearch(const Context& context, const Policy& policy, std::span<Given> sides);
  CodeSearch(const CodeSearch&) = delete;
  CodeSearch& operator=(const CodeSearch&) = delete;

  std::size_t length() const { return facts().length(); }
  const Facts& facts(std::size_t i = 0) const { return sides_[i]->facts; }
  Summary summary() const { return {facts(), script_, is_anchored_, effort_}; }
  Count effort() const { return effort_; }
  Count node_price() const { return policy_.node_price(summary()); }

  /// Whether no further step is of use.
  bool is_settled() const;
  /// Until it is settled, or the search's turn returns true. Unless `insist`, a step whose luck is
  /// bad is put off.
  void take_turns(bool insist, const std::function<bool()>& search_turn);
  /// Whether the steps gained anything in their latest turn.
  bool has_gained() const { return has_gained_; }
  /// Starts again at the first effort, with the facts that it had then.
  void rewind();

  // The search that is kept from turn to turn, until the steps gain.

  gi::Search& search(std::size_t i = 0);
  /// Adds a level.
  void advance(gi::KnownGroup* group = nullptr);
  /// Finishes it, at any cost.
  gi::Solution solution(const gi::Request& request);
  /// The same for two sides, until they show a map or that there is none.
  std::optional<Indices> match();

  // Fresh searches beside that one, which end when they have in fact spent the effort.

  /// Its labelling is not canonical.
  std::optional<gi::Solution> attempt(const gi::Request& request);
  /// For two sides. With sampled words it can find a map, but its failure proves nothing.
  gi::Match attempt_match(const std::array<LabelledWords, 2>& samples = {});
  /// Whether one with samples would get beyond its root.
  bool affords_root() {
    return effort_ * 2 >= Count(side(0).root->work()) * CodeStructure::cycles_per_unit;
  }

  /// Those met so far. After a search or an attempt has finished, they generate the group.
  const gi::Generators& automorphisms() const { return sides_[0]->automorphisms; }
  /// For other work that is to heed the limits.
  gi::Budget::Checkpoint checkpoint(std::size_t i = 0);

  /// Runs the rest of the work, tells the monitor's log what it cost, and adds to the reason for
  /// any stop how far it had come, with what `more` says.
  void accounted(const std::function<void()>& work, const std::function<std::string()>& more = {});

 private:
  struct Side {
    Side(const Context& context, ColouredCodes codes);

    Context context;
    ColouredCodes codes;
    Reservation words;
    Reservation tree;
    Workshop workshop;
    Facts facts;
    std::optional<Facts> first_facts;  // from the first turn on
    Ledger splits;
    std::optional<Root> root;  // none, for the graph of a projector
    std::unique_ptr<gi::Structure> structure;
    std::optional<gi::Search> search;
    gi::Generators automorphisms;  // a head start for later searches
  };
  struct Attempt;

  Side& side(std::size_t i) { return *sides_[i]; }
  Monitor& monitor() const { return *sides_[0]->context.monitor; }
  template <class Act>
  void on_each_side(Act act);
  bool take(const Step& step);
  bool prepare(const Step& step, Count patience);
  void take_turn(bool insist);
  void restart();
  bool is_open();
  void note_cells();
  void note_turn(std::size_t depth);
  bool affords_attempt() { return effort_ >= node_price() * 16 && affords_root(); }
  std::string account() const;
  void report() const;

  const Policy& policy_;
  std::array<std::optional<Side>, 2> sides_;
  std::size_t side_count_;
  unsigned threads_;
  bool is_large_;  // so that even the first steps repay a thread for each side
  Script script_;
  std::size_t opening_steps_ = 0;
  std::vector<bool> is_anchored_;
  std::vector<Rule> rules_;
  Count effort_;
  bool has_gained_ = false;
  bool sides_differ_ = false;

  // For people.
  std::size_t deepest_ = 0;
  Ledger steps_;
  Seconds searching_{};
  std::vector<std::string> turns_;
};

/// The search spends each turn on an attempt. The group is exact, and the labelling is any.
gi::Solution label_by_luck(CodeSearch& search, const gi::Request& request);

}  // namespace codequiv::detail
