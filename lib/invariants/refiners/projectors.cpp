// The projectors of the codes, and of the Schur squares of their hulls, as they follow a search up
// and down its tree. docs/methods/hulls.md proves what is invariant in them at each number of
// anchors.
#include <utility>

#include "lib/invariants/refiners/refiner.hpp"
#include "lib/maps/product_choice.hpp"

namespace codequiv::detail {
namespace {

// Canonical forms depend on these.
constexpr unsigned most_squares = 8;
constexpr Count square_work = std::uint64_t{1} << 36;  // in products of bits

constexpr std::size_t no_code = SIZE_MAX;

class Projectors final : public CopiedRefiner<Projectors> {
 public:
  /// A code is determined if the root leaves no more than `spared` anchors to be chosen.
  Projectors(Ingredients from, std::size_t spared)
      : context_(&from.findings.context()), spared_(spared) {
    const ColouredCodes& codes = from.findings.codes();
    for (std::size_t i = 0; i < from.grams.size(); ++i) {
      const std::size_t h = from.grams[i].hull();
      const bool hermitian = from.grams[i].frobenius != 0 && codes.group->keeps_entries();
      add(i, codes.form(i), std::move(from.grams[i]), *codes.group, 0);
      from.findings.of_code[i].projector =
          std::make_shared<ProjectorSplitter>(stages_.back().splitter);
      // A large hull is of use only if its square is small, as the Euclidean one of an algebraic
      // code is.
      if (hermitian && h * (h + 1) > 2 * codes.length())
        add(i, codes.form(i), invert_gram(*context_, codes.form(i)), *codes.group, 1);
    }
  }

  std::string_view name() const override { return "projectors"; }

  void review(Findings& findings) override {
    const bool is_first = !std::exchange(is_reviewed_, true);
    for (const Stage& stage : stages_) {
      if (is_first && stage.generation == 0)
        findings.of_code[stage.code].determined |=
            stage.splitter.hull_dimension() <= stage.splitter.anchor_count() + spared_;
    }
    // Words that span leave anchors nothing to tell, but anchors may tell it sooner than many
    // words.
    for (std::size_t i = 0; i < findings.of_code.size(); ++i) {
      const auto incidences = findings.of_code[i].spanned_at;
      if (!incidences) continue;
      retire(i,
             *incidences < 16 * findings.codes().length() * findings.codes().codes[i].dimension());
      words_suffice_ = findings.all_determined();
    }
  }

  Count node_cost(const Findings& findings) const override {
    std::size_t dimension = 0;
    for (const Stage& stage : stages_) dimension += stage.splitter.hull_dimension();
    return Count(findings.codes().length()) * (dimension * entry_width(context_->field) / 4);
  }

  void colour(const Findings& findings, gi::Refinement& refinement) override {
    if (std::exchange(derived_version_, findings.derived_version) != findings.derived_version)
      take_derived(findings);
    path_.clear();
    for (Stage& stage : stages_) {
      stage.splitter.restore(stage.unanchored);
      stage.splitter.split_by_coordinates(refinement);
      stage.splitter.split_by_classes(refinement);
    }
  }

  /// Anchors and splits until nothing changes.
  bool split(gi::Refinement& refinement) override {
    std::vector<gi::Vertex> splitter;
    gi::Vertex cells_anchored = 0;  // only a split can make a new singleton
    while (!stages_.empty() && !refinement.is_over()) {
      if (cells_anchored != refinement.partition().cell_count() && anchor(refinement)) continue;
      cells_anchored = refinement.partition().cell_count();
      if (const auto cell = refinement.next_splitter()) {
        const gi::VertexSpan members = refinement.partition().members(*cell);
        splitter.assign(members.begin(), members.end());
        for (Stage& stage : stages_) {
          if (!refinement.is_over()) stage.splitter.split_by_rows(refinement, splitter);
        }
        continue;
      }
      const gi::Vertex before = refinement.partition().cell_count();
      for (Stage& stage : stages_) stage.splitter.split_by_classes(refinement);
      if (refinement.partition().cell_count() == before) break;
    }
    return false;
  }

  /// Adds the next square that may tell more.
  bool deepen(gi::Refinement& refinement) override {
    for (Stage& stage : stages_) {
      if (std::exchange(stage.squared, true) || !try_square(stage, refinement.partition().order()))
        continue;
      stages_.back().splitter.split_by_coordinates(refinement);
      stages_.back().splitter.split_by_classes(refinement);
      refinement.requeue();
      return true;
    }
    return false;
  }

  void keep(const gi::Partition& partition) override {
    path_.push_back({partition.cell_count(), {}});
    for (const Stage& stage : stages_) path_.back().states.push_back(stage.splitter.state());
  }

  void return_to(gi::Vertex cell_count) override {
    while (!path_.empty() && path_.back().cell_count > cell_count) path_.pop_back();
    for (std::size_t i = 0; !path_.empty() && i < stages_.size(); ++i)
      stages_[i].splitter.restore(path_.back().states[i]);
  }

  /// The first smallest cell that some code does not know: each vertex is an anchor to be tried.
  std::optional<gi::Cell> wanted_cell(const gi::Partition& partition) const override {
    std::optional<gi::Cell> best;
    for (const Stage& stage : stages_) {
      if (stage.generation > 0 || words_suffice_) continue;
      partition.for_each_open_cell([&](gi::Cell cell) {
        if (!stage.splitter.is_known(partition.members(cell)[0]) &&
            (!best || partition.size(cell) < partition.size(*best)))
          best = cell;
      });
    }
    return best;
  }

 private:
  struct Stage {
    ProjectorSplitter splitter;
    ProjectorSplitter::State unanchored;
    std::size_t code;  ///< That it is, or is a square of. Other derived codes have none.
    std::size_t dimension;
    unsigned generation;  ///< How many squares were taken to get here.
    bool squared = false;
  };

  struct Node {
    gi::Vertex cell_count;
    std::vector<ProjectorSplitter::State> states;
  };

  void add(std::size_t code, const SystematicForm& form, GramInverse gram, const MapGroup& group,
           unsigned generation) {
    if (generation > 0)
      context_->monitor->require_memory("the Schur squares", bytes_ += Projector::bytes(form));
    ProjectorSplitter splitter(*context_, form, std::move(gram), group);
    auto unanchored = splitter.state();
    stages_.push_back(
        {std::move(splitter), std::move(unanchored), code, form.dimension(), generation});
  }

  void take_derived(const Findings& findings) {
    std::erase_if(stages_, [](const Stage& stage) { return stage.code == no_code; });
    const double bytes = bytes_;
    for (const DerivedCode& derived : findings.derived) {
      const ColouredCodes alone{{derived.code}, Indices(derived.code.length()), derived.group};
      add(no_code, alone.form(0),
          std::move(choose_products(*context_, alone, Method::automatic)[0].gram), *derived.group,
          most_squares);
    }
    bytes_ = bytes;
  }

  /// Drops a code's squares, and with `all` its own projector too.
  void retire(std::size_t code, bool all) {
    std::erase_if(stages_,
                  [&](const Stage& s) { return s.code == code && (all || s.generation > 0); });
    for (Stage& stage : stages_) stage.squared = stage.squared || stage.code == code;
  }

  bool try_square(const Stage& stage, std::size_t length) {
    const std::size_t h = stage.splitter.hull_dimension();
    // Twice as many products as coordinates fill the space unless the code is algebraic.
    const bool cheap =
        Count(h * h) * (length * length) * entry_width(context_->field) <= square_work;
    if (h == 0 || (h * (h + 1) > 4 * length && !cheap) || stage.generation == most_squares)
      return false;
    auto derived = stage.splitter.group().square(*context_, view(stage.splitter.hull()),
                                                 stage.generation == 0);
    if (!derived) return false;
    const Code square = smaller_side(*context_, std::move(derived->form).into_code());
    const SystematicForm& form = SystematicForm::of(square);
    GramInverse gram = invert_gram(*context_, form, derived->frobenius);
    const auto repeats = [&](const Stage& earlier) {
      return earlier.code == stage.code && &earlier.splitter.group() == derived->group &&
             earlier.splitter.hull_dimension() == gram.hull() &&
             (gram.hull() == square.dimension() || earlier.dimension == square.dimension());
    };
    if (std::ranges::any_of(stages_, repeats)) return false;
    add(stage.code, form, std::move(gram), *derived->group, stage.generation + 1);
    return true;
  }

  /// A singleton is an anchor at no cost in branching, and each anchor shows more of the projector.
  bool anchor(gi::Refinement& refinement) {
    for (Stage& stage : stages_) {
      if (!stage.splitter.anchor_singletons(refinement.partition())) continue;
      const std::size_t h = stage.splitter.hull_dimension();
      const std::size_t row =
          8 + refinement.partition().order() * entry_width(context_->field) / 512;
      refinement.budget().spend(1000 + 16 * refinement.partition().order() +
                                h * row * (8 + stage.splitter.anchor_count()) / 2);
      stage.splitter.split_by_coordinates(refinement);
      refinement.requeue();
      return true;
    }
    return false;
  }

  const Context* context_;
  std::size_t spared_;
  std::vector<Stage> stages_;
  std::vector<Node> path_;
  double bytes_ = 0;  // of the squares
  unsigned derived_version_ = UINT32_MAX;
  bool is_reviewed_ = false;
  bool words_suffice_ = false;  // so that no anchor is worth a branch of its own
};

}  // namespace

std::unique_ptr<Refiner> projectors(Ingredients from) {
  return std::make_unique<Projectors>(from, 0);
}

// One anchor is at most n nodes, and below it the projector is that of a graph.
std::unique_ptr<Refiner> projectors_sparing_an_anchor(Ingredients from) {
  return std::make_unique<Projectors>(from, 1);
}

}  // namespace codequiv::detail
