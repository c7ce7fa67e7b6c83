#include "lib/search/hull_structure.hpp"

#include <algorithm>

#include "field/dense/transpose.hpp"
#include "lib/code/map_check.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t most_refiners = 3;

void multiply_entries(const Field& field, View product, ConstView a, ConstView b) {
  if (product.width == 1) {
    std::transform(a.data, a.data + a.words(), b.data, product.data, std::bit_and{});
    return;
  }
  for (std::size_t j = 0; j < a.columns; ++j)
    product.set(0, j, field.multiply(a.at(0, j), b.at(0, j)));
}

bool is_over(gi::Refinement& refinement) {
  return refinement.trace().lost() || refinement.partition().is_discrete();
}

}  // namespace

SystematicForm schur_square(const Context& context, ConstView rows) {
  Matrix products = context.matrix(rows.rows * (rows.rows + 1) / 2, rows.columns);
  for (std::size_t i = 0, next = 0; i < rows.rows; ++i, context.monitor->advance()) {
    for (std::size_t j = 0; j <= i; ++j) {
      multiply_entries(context.field, view(products).row_range(next++, 1), rows.row_range(i, 1),
                       rows.row_range(j, 1));
    }
  }
  return row_space(context, std::move(products));
}

HullStructure::HullStructure(const Context& context, const SystematicForm& form, GramInverse gram,
                             gi::CountKernel count_common)
    : context_(context), form_(form), count_common_(count_common) {
  add_refiner(form, std::move(gram));
}

void HullStructure::add_refiner(const SystematicForm& form, GramInverse gram) {
  last_hull_ = encode(context_, form, view(gram.kernels.left_kernel));
  select_columns(context_, view(last_hull_), view(last_hull_), inverse_permutation(form.order));
  refiners_.emplace_back(context_, form, std::move(gram), count_common_);
}

bool HullStructure::add_square() {
  const std::size_t h = last_hull_.rows();
  // Twice as many products as coordinates fill the space unless the hull is very special.
  if (h == 0 || h * (h + 1) > 4 * form_.length() || refiners_.size() == most_refiners) return false;
  const Code square = smaller_side(context_, schur_square(context_, view(last_hull_)).into_code());
  if (square.dimension() == 0) return false;
  const SystematicForm& form = SystematicForm::of(square);
  context_.monitor->require_memory(
      "the Schur square", static_cast<double>(refiners_.size() + 1) * Projector::bytes(form_));
  GramInverse gram = invert_gram(context_, form);
  if (gram.hull() == square.dimension() && square.dimension() == h) return false;  // nothing new
  add_refiner(form, std::move(gram));
  return true;
}

void HullStructure::colour(gi::Refinement& refinement) {
  refiners_.back().split_by_coordinates(refinement);
  refiners_.back().split_by_classes(refinement);
}

/// The search backtracks without a word, but the partition tells how far.
void HullStructure::return_to(gi::Vertex cell_count) {
  while (!path_.empty() && path_.back().cell_count > cell_count) path_.pop_back();
  for (std::size_t i = 0; !path_.empty() && i < refiners_.size(); ++i)
    refiners_[i].restore(path_.back().states[i]);
}

void HullStructure::refine(gi::Refinement& refinement) {
  const gi::Partition& partition = refinement.partition();
  return_to(partition.cell_count() - 1);  // the parent
  stabilise(refinement);
  while (path_.empty() && !is_over(refinement) && add_square()) {
    colour(refinement);
    refinement.requeue();
    stabilise(refinement);
  }
  if (is_over(refinement)) return;
  path_.push_back({partition.cell_count(), {}});
  for (const auto& refiner : refiners_) path_.back().states.push_back(refiner.state());
}

void HullStructure::stabilise(gi::Refinement& refinement) {
  std::vector<gi::Vertex> splitter;
  while (!is_over(refinement)) {
    if (anchor(refinement)) continue;
    if (const auto cell = refinement.next_splitter()) {
      const gi::VertexSpan members = refinement.partition().members(*cell);
      splitter.assign(members.begin(), members.end());
      for (auto& refiner : refiners_) {
        if (!is_over(refinement)) refiner.split_by_rows(refinement, splitter);
      }
      continue;
    }
    const gi::Vertex before = refinement.partition().cell_count();
    for (auto& refiner : refiners_) refiner.split_by_classes(refinement);
    if (refinement.partition().cell_count() == before) return;
  }
}

/// A singleton is an anchor at no cost in branching, and each anchor shows more of the projector.
bool HullStructure::anchor(gi::Refinement& refinement) {
  for (auto& refiner : refiners_) {
    if (!refiner.anchor_singletons(refinement.partition())) continue;
    refiner.split_by_coordinates(refinement);
    refinement.requeue();
    return true;
  }
  return false;
}

gi::Cell HullStructure::target_cell(const gi::Partition& partition) {
  return_to(partition.cell_count());
  std::optional<gi::Cell> best;
  partition.for_each_open_cell([&](gi::Cell cell) {
    if (!refiners_[0].is_known(partition.members(cell)[0]) &&
        (!best || partition.size(cell) < partition.size(*best)))
      best = cell;
  });
  return best ? *best : Structure::target_cell(partition);
}

bool HullStructure::maps_onto(const gi::Structure& other, gi::VertexSpan map, gi::Budget& budget) {
  budget.spend(form_.length() * form_.dimension());
  return carries_onto(context_, form_, dynamic_cast<const HullStructure&>(other).form_,
                      Indices(map.begin(), map.end()));
}

std::strong_ordering HullStructure::compare(gi::VertexSpan a, gi::VertexSpan b,
                                            gi::Budget& budget) {
  budget.spend(2 * form_.length() * form_.dimension());
  const Matrix left = echelon_form(context_, form_, Indices(a.begin(), a.end()));
  const Matrix right = echelon_form(context_, form_, Indices(b.begin(), b.end()));
  const ConstView x = view(left);
  const ConstView y = view(right);
  for (std::size_t i = 0; i < x.rows; ++i) {
    const auto by_row = std::lexicographical_compare_three_way(x.row(i), x.row(i) + x.words(),
                                                               y.row(i), y.row(i) + y.words());
    if (std::is_neq(by_row)) return by_row;
  }
  return std::strong_ordering::equal;
}

}  // namespace codequiv::detail
