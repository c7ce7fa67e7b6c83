#pragma once

#include "lib/solve/search/code_structure.hpp"
#include "lib/solve/search/schedules.hpp"

namespace codequiv::detail {

/// Codes in the one search of gi/, with the refiners of a schedule. The search starts again
/// whenever they have built more. turns.hpp says when each of the two has its turn.
class CodeSearch {
 public:
  /// Refines the root. No code is zero or everything, and each has a Gram matrix unless none has:
  /// then only words refine.
  CodeSearch(Context context, ColouredCodes codes, std::vector<GramInverse> grams,
             const Schedule& schedule);
  CodeSearch(const CodeSearch&) = delete;
  CodeSearch& operator=(const CodeSearch&) = delete;
  ~CodeSearch();

  gi::Search& search() { return *search_; }
  /// The coordinate of each vertex.
  const Indices& coordinates() const { return coordinates_; }
  void set_threads(unsigned threads) { context_.threads = threads; }

  /// Whether no refiner need build more.
  bool is_settled() const { return search_->finished() || findings_.all_determined(); }
  /// Finishes the search, at any cost.
  gi::Solution solution(const gi::Request& request);
  /// The same for two searches in step, until they show a map or that there is none.
  std::optional<gi::Permutation> match(CodeSearch& other);

  /// For people: the hulls, and how far the search and the refiners have come.
  std::string account();
  /// Tells the monitor's log what each refiner has cost and split.
  void report();

  // The rest is for a search that is not settled.

  Findings& findings() { return findings_; }
  /// What a turn may cost, in steps of about a cycle.
  Count effort() const { return effort_; }
  Count node_cost() const { return structure_->node_cost(); }
  /// Whether a fresh search would get beyond its root at about that.
  bool affords_root() const { return effort_ * 2 >= root_cost_; }

  /// The refiners' turn, after which the effort doubles. A step is taken on all the sides or on
  /// none, so equivalent codes gain the same. Unless `insist`, one whose luck is bad is put off.
  /// Returns whether any refiner has gained.
  static bool build(std::span<CodeSearch* const> sides, bool insist);

  /// Starts again at the first effort, with what was built before it. No words are sought twice.
  void rewind();
  /// Those met so far. After a search or an attempt has finished, they generate the group.
  const gi::Generators& automorphisms() const { return automorphisms_; }
  /// For other work that is to heed the limits.
  gi::Budget::Checkpoint checkpoint();

  /// Adds a level to the search.
  void advance(gi::KnownGroup* group = nullptr);
  /// A fresh search beside that one, which ends when it has in fact spent the effort. Its labelling
  /// is not canonical.
  std::optional<gi::Solution> attempt(const gi::Request& request);
  /// The same for two searches in step, with any sampled words.
  gi::Match attempt_match(CodeSearch& other, const std::array<LabelledWords, 2>& samples = {});

 private:
  static constexpr Count first_effort = 1 << 18;
  struct Attempt;
  struct Start;

  void reserve_projectors();
  void restart();
  void review();
  bool affords_attempt() const;
  static bool on_any(std::span<CodeSearch* const> sides,
                     const std::function<bool(CodeSearch*)>& step);
  bool build_step(std::size_t refiner);
  bool is_due(std::size_t refiner) {
    return structure_->refiner(refiner).price(findings_) <= effort_;
  }

  Context context_;
  ColouredCodes codes_;
  Reservation projectors_;
  Reservation words_;
  Reservation tree_;
  Indices coordinates_;
  Findings findings_;
  std::vector<Ledger> ledgers_;
  Ledger::Seconds searching_{};
  std::unique_ptr<gi::Structure> graph_;  // or else:
  std::optional<CodeStructure> structure_;
  std::optional<gi::Search> search_;
  std::unique_ptr<Start> start_;
  gi::Generators automorphisms_;  // that attempts have met: a head start for later searches
  Count effort_ = first_effort;
  Count root_cost_;  // which each attempt pays again
  std::size_t deepest_ = 0;
};

}  // namespace codequiv::detail
