#include "lib/invariants/derived/block_tower.hpp"

#include <algorithm>

#include "field/dense/product.hpp"
#include "field/dense/transpose.hpp"
#include "lib/code/map_check.hpp"
#include "lib/code/schur_product.hpp"
#include "lib/maps/column_classes.hpp"

namespace codequiv::detail {
namespace {

/// For each fine block the coarse one that holds it. Nothing, if one is not held whole.
std::optional<Indices> holders(const Blocks& fine, const Blocks& coarse) {
  Indices holder(fine.count);
  for (std::size_t j = 0; j < fine.block_of.size(); ++j)
    holder[fine.block_of[j]] = coarse.block_of[j];
  for (std::size_t j = 0; j < fine.block_of.size(); ++j) {
    if (holder[fine.block_of[j]] != coarse.block_of[j]) return std::nullopt;
  }
  return holder;
}

/// A basis whose column j is the code's column sources[j].
Matrix repeated(const Context& context, const SystematicForm& form, IndexSpan sources) {
  Matrix rows = context.matrix(form.dimension(), sources.size());
  select_columns(context, view(rows), view(basis_of(context, form)), sources);
  return rows;
}

/// One step up a tower. Codes have a coordinate for each block of their floor.
class Stair {
 public:
  Stair(const Context& context, const Blocks& fine, const Blocks& coarse, std::size_t most_slices)
      : context_(context),
        most_slices_(most_slices),
        holder_(holders(fine, coarse).value()),
        incidence_(context.matrix(fine.count, coarse.count)),
        products_(row_space(context, context.matrix(0, fine.count)).into_code()) {
    for (std::size_t i = 0; i < fine.count; ++i) incidence_.set(i, holder_[i], 1);
  }

  void take(const SystematicForm& slice) {
    const SystematicForm dual = dual_form(context_, slice);
    SystematicForm sums = block_sums(slice);
    if (products_ && sums.dimension() > 0) {
      auto more = schur_product(context_, view(basis_of(context_, dual)),
                                view(repeated(context_, sums, holder_)));
      products_ = more ? std::optional(
                             sum_of(context_, *products_, std::move(*more).into_code()).into_code())
                       : std::nullopt;
    }
    // The constant words are the dual of the dual's sums.
    keep(dual_form(context_, block_sums(dual)));
    keep(std::move(sums));
  }

  /// w * Y lies in X exactly if w is orthogonal to Y * dual(X).
  std::optional<SystematicForm> conductor() const {
    if (!products_ || products_->dimension() == 0 || products_->dimension() + 1 >= holder_.size())
      return std::nullopt;
    return dual_form(context_, SystematicForm::of(*products_));
  }

  std::vector<Code> slices() && { return std::move(slices_); }

 private:
  SystematicForm block_sums(const SystematicForm& form) const {
    return row_space(context_, product(context_, view(basis_of(context_, form)), view(incidence_)));
  }

  void keep(SystematicForm form) {
    const auto is_same = [&](const Code& code) {
      return is_same_code(context_, form, SystematicForm::of(code));
    };
    if (form.dimension() > 0 && form.dimension() < form.length() && slices_.size() < most_slices_ &&
        std::ranges::none_of(slices_, is_same))
      slices_.push_back(std::move(form).into_code());
  }

  const Context& context_;
  std::size_t most_slices_;
  Indices holder_;
  Matrix incidence_;
  std::optional<Code> products_;  // none, once they are about everything
  std::vector<Code> slices_;
};

}  // namespace

std::vector<Blocks> tower_through(std::vector<Blocks> partitions, std::size_t length) {
  partitions.push_back({Indices(length), 1});
  std::ranges::stable_sort(partitions, std::greater{}, &Blocks::count);
  std::vector<Blocks> tower{{index_range(0, length), length}};
  for (Blocks& blocks : partitions) {
    if (blocks.count < tower.back().count && holders(tower.back(), blocks))
      tower.push_back(std::move(blocks));
  }
  return tower;
}

TowerCodes descend_tower(const Context& context, std::vector<Code> codes,
                         std::span<const Blocks> tower, std::size_t most_slices) {
  TowerCodes found;
  const auto on_coordinates = [&](const SystematicForm& form, const Blocks& floor) {
    return row_space(context, repeated(context, form, floor.block_of));
  };
  for (std::size_t floor = 0; floor + 1 < tower.size(); ++floor) {
    Stair stair(context, tower[floor], tower[floor + 1], most_slices);
    for (const Code& slice : codes) {
      const Code side = smaller_side(context, slice);
      if (ColumnClasses(context, SystematicForm::of(side), MapGroup::permutations()).count() <
          side.length())
        found.repeating.push_back(on_coordinates(SystematicForm::of(side), tower[floor]));
      stair.take(SystematicForm::of(slice));
    }
    if (auto conductor = stair.conductor()) {
      const Code side = smaller_side(context, std::move(*conductor).into_code());
      found.conductors.push_back(on_coordinates(SystematicForm::of(side), tower[floor]));
    }
    codes = std::move(stair).slices();
  }
  return found;
}

}  // namespace codequiv::detail
