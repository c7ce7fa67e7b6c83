#include "lib/refiners/hull_refiners.hpp"

#include <algorithm>
#include <utility>

#include "field/dense/entrywise.hpp"
#include "gi/partition/count.hpp"
#include "lib/code/schur_product.hpp"

namespace codequiv::detail {
namespace {

// Canonical forms depend on these.
constexpr unsigned most_squares = 8;
constexpr std::uint64_t greatest_power = 64;
constexpr gi::Count square_work = std::uint64_t{1} << 36;  // in products of bits

}  // namespace

void HullRefiners::add(std::size_t code, const SystematicForm& form, GramInverse gram, bool scaled,
                       unsigned generation) {
  if (generation > 0)
    context_->monitor->require_memory("the Schur squares", bytes_ += Projector::bytes(form));
  ProjectorRefiner refiner(*context_, form, std::move(gram), scaled);
  auto unanchored = refiner.state();
  stages_.push_back(
      {std::move(refiner), std::move(unanchored), code, form.dimension(), generation});
}

void HullRefiners::retire(std::size_t code, bool all) {
  std::erase_if(stages_,
                [&](const Stage& s) { return s.code == code && (all || s.generation > 0); });
  for (Stage& stage : stages_) stage.squared = stage.squared || stage.code == code;
}

const ProjectorRefiner& HullRefiners::of(std::size_t code) const {
  return std::ranges::find(stages_, code, &Stage::code)->refiner;
}

void HullRefiners::colour(gi::Refinement& refinement) {
  path_.clear();
  for (Stage& stage : stages_) {
    stage.refiner.restore(stage.unanchored);
    stage.refiner.split_by_coordinates(refinement);
    stage.refiner.split_by_classes(refinement);
  }
}

bool HullRefiners::add_square(gi::Refinement& refinement) {
  for (Stage& stage : stages_) {
    if (std::exchange(stage.squared, true) || !try_square(stage, refinement.partition().order()))
      continue;
    stages_.back().refiner.split_by_coordinates(refinement);
    stages_.back().refiner.split_by_classes(refinement);
    refinement.requeue();
    return true;
  }
  return false;
}

/// The square of a stage's hull. Scalars drop out of the products of words with conjugate words, if
/// they keep the stage's inner product. If they keep none, its hull is its code, and a power is
/// taken.
std::optional<SystematicForm> HullRefiners::derive(const Stage& stage, bool to_power) const {
  const Matrix hull = stage.refiner.hull();
  const IsometricPower isometry(context_->field);
  if (!stage.refiner.is_scaled() || (!to_power && isometry.frobenius == 0))
    return schur_product(*context_, view(hull), view(hull));
  Matrix factor = hull;
  if (!to_power) conjugate(*context_, view(factor), isometry.frobenius);
  if (isometry.exponent > greatest_power) return std::nullopt;
  auto power = schur_product(*context_, view(hull), view(factor));
  for (std::uint64_t r = 2; to_power && power && r < isometry.exponent; ++r)
    power = schur_product(*context_, view(basis_of(*context_, *power)), view(hull));
  return power;
}

bool HullRefiners::try_square(Stage& stage, std::size_t length) {
  const std::size_t h = stage.refiner.hull_dimension();
  // Twice as many products as coordinates fill the space unless the code is algebraic.
  const bool cheap =
      gi::Count(h * h) * (length * length) * entry_width(context_->field) <= square_work;
  if (h == 0 || (h * (h + 1) > 4 * length && !cheap) || stage.generation == most_squares)
    return false;
  const IsometricPower isometry(context_->field);
  const bool to_power = stage.refiner.is_scaled() && stage.generation == 0 && isometry.exponent > 1;
  auto span = derive(stage, to_power);
  if (!span) return false;
  const Code square = smaller_side(*context_, std::move(*span).into_code());
  const SystematicForm& form = SystematicForm::of(square);
  GramInverse gram = invert_gram(*context_, form, to_power ? isometry.frobenius : 0);
  const auto repeats = [&](const Stage& earlier) {
    return earlier.code == stage.code && earlier.refiner.is_scaled() == to_power &&
           earlier.refiner.hull_dimension() == gram.hull() &&
           (gram.hull() == square.dimension() || earlier.dimension == square.dimension());
  };
  if (std::ranges::any_of(stages_, repeats)) return false;
  add(stage.code, form, std::move(gram), to_power, stage.generation + 1);
  return true;
}

void HullRefiners::stabilise(gi::Refinement& refinement) {
  std::vector<gi::Vertex> splitter;
  while (!stages_.empty() && !refinement.is_over()) {
    if (anchor(refinement)) continue;
    if (const auto cell = refinement.next_splitter()) {
      const gi::VertexSpan members = refinement.partition().members(*cell);
      splitter.assign(members.begin(), members.end());
      for (Stage& stage : stages_) {
        if (!refinement.is_over()) stage.refiner.split_by_rows(refinement, splitter);
      }
      continue;
    }
    const gi::Vertex before = refinement.partition().cell_count();
    for (Stage& stage : stages_) stage.refiner.split_by_classes(refinement);
    if (refinement.partition().cell_count() == before) return;
  }
}

/// A singleton is an anchor at no cost in branching, and each anchor shows more of the projector.
bool HullRefiners::anchor(gi::Refinement& refinement) {
  for (Stage& stage : stages_) {
    if (!stage.refiner.anchor_singletons(refinement.partition())) continue;
    const std::size_t h = stage.refiner.hull_dimension();
    const std::size_t row = 8 + refinement.partition().order() * entry_width(context_->field) / 512;
    refinement.budget().spend(1000 + 16 * refinement.partition().order() +
                              h * row * (8 + stage.refiner.anchor_count()) / 2);
    stage.refiner.split_by_coordinates(refinement);
    refinement.requeue();
    return true;
  }
  return false;
}

void HullRefiners::keep(const gi::Partition& partition) {
  path_.push_back({partition.cell_count(), {}});
  for (const Stage& stage : stages_) path_.back().states.push_back(stage.refiner.state());
}

// The search backtracks without a word, but the partition tells how far.
bool HullRefiners::return_to(gi::Vertex cell_count) {
  while (!path_.empty() && path_.back().cell_count > cell_count) path_.pop_back();
  for (std::size_t i = 0; !path_.empty() && i < stages_.size(); ++i)
    stages_[i].refiner.restore(path_.back().states[i]);
  return !path_.empty();
}

std::optional<gi::Cell> HullRefiners::cell_to_anchor(const gi::Partition& partition) const {
  std::optional<gi::Cell> best;
  for (const Stage& stage : stages_) {
    if (stage.generation > 0) continue;
    partition.for_each_open_cell([&](gi::Cell cell) {
      if (!stage.refiner.is_known(partition.members(cell)[0]) &&
          (!best || partition.size(cell) < partition.size(*best)))
        best = cell;
    });
  }
  return best;
}

std::size_t HullRefiners::dimension() const {
  std::size_t sum = 0;
  for (const Stage& stage : stages_) sum += stage.refiner.hull_dimension();
  return sum;
}

}  // namespace codequiv::detail
