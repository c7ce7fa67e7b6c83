// Scalars d act on a dual as 1 / d, and on a product as the product of what they do to its factors.
// So each member carries a power of them, and only members with the same power may be added.
#include "lib/invariants/derived/code_closure.hpp"

#include "field/dense/entrywise.hpp"
#include "lib/code/map_check.hpp"
#include "lib/code/schur_product.hpp"
#include "lib/maps/column_classes.hpp"
#include "lib/maps/product_choice.hpp"

namespace codequiv::detail {

std::optional<std::size_t> CodeClosure::find(const SystematicForm& form, ScalarPower power) const {
  const auto member = std::ranges::find_if(members_, [&](const Member& m) {
    return (m.power == power && is_same_code(*context_, form, SystematicForm::of(m.small.code))) ||
           (-m.power == power && is_same_code(*context_, form, SystematicForm::of(m.large)));
  });
  return member == members_.end() ? std::nullopt
                                  : std::optional<std::size_t>(member - members_.begin());
}

std::optional<std::size_t> CodeClosure::add(SystematicForm form, ScalarPower power, bool is_seed) {
  const std::size_t n = form.length();
  if (form.dimension() == 0 || form.dimension() == n) return std::nullopt;
  if (const auto known = find(form, power); known || members_.size() >= limits_.members)
    return known;
  context_->monitor->require_memory("the derived codes",
                                    2 * form.bytes() * static_cast<double>(members_.size() + 1));
  Code large = dual_form(*context_, form).into_code();
  Code small = std::move(form).into_code();
  if (small.dimension() > large.dimension()) {
    std::swap(small, large);
    power = -power;
  }
  const MapGroup& group = group_->acting_by(power);
  const ColumnClasses classes(*context_, SystematicForm::of(small), group);
  const std::size_t hull =
      choose_products(*context_, {{small}, Indices(n), &group}, Method::automatic)[0].gram.hull();
  const std::size_t number = members_.size();
  members_.push_back({{small, &group, classes.count()}, std::move(large), power, hull, is_seed});
  if (classes.count() < n) {
    note_blocks({classes.class_of(), classes.count()});
    if (2 * small.dimension() > classes.count()) add(classes.folded_dual(*context_), -power);
  }
  return number;
}

void CodeClosure::note_blocks(Blocks blocks) {
  const auto is_same = [&](const Blocks& other) { return other.block_of == blocks.block_of; };
  if (group_->scalar_count(context_->field) > 1 || blocks.count == 1 ||
      std::ranges::any_of(partitions_, is_same))
    return;
  partitions_.push_back(std::move(blocks));
  floors_ = tower_through(partitions_, members_[0].large.length()).size();
}

void CodeClosure::descend() {
  floors_descended_ = floors_;
  std::vector<Code> seeds;
  for (const Member& m : members_) {
    if (m.is_seed) seeds.push_back(m.small.code);
  }
  TowerCodes found =
      descend_tower(*context_, std::move(seeds),
                    tower_through(partitions_, members_[0].large.length()), limits_.slices);
  conductors_.clear();
  for (SystematicForm& form : found.conductors) {
    if (const auto number = add(std::move(form), members_[0].power)) conductors_.push_back(*number);
  }
  for (SystematicForm& form : found.repeating) add(std::move(form), members_[0].power);
}

void CodeClosure::combine(std::size_t first, std::size_t second) {
  if (first == second) add_relatives(first);
  const auto sides = [&](const Member& m) {
    return std::array{std::pair(m.small.code, m.power), std::pair(m.large, -m.power)};
  };
  const auto left = sides(members_[first]);
  const auto right = sides(members_[second]);
  for (const auto& [a, of_a] : left) {
    for (const auto& [b, of_b] : right) {
      const bool is_one = &SystematicForm::of(a) == &SystematicForm::of(b);
      if (of_a == of_b && !is_one) add_sum(a, b, of_a);
      // By Kneser's theorem a larger product is everything, unless it falls into summands.
      if (a.dimension() + b.dimension() <= a.length()) add_product(a, b, of_a + of_b);
    }
  }
}

void CodeClosure::add_relatives(std::size_t index) {
  const Member member = members_[index];  // a copy, since the list may grow
  if (member.small.distinct_columns < member.large.length()) {
    const ColumnClasses classes(*context_, SystematicForm::of(member.small.code),
                                *member.small.group);
    add(classes.folded_dual(*context_), -member.power);
  }
  const Field& field = context_->field;
  if (field.degree() == 1) return;
  SystematicForm conjugate_form = SystematicForm::of(member.small.code);
  conjugate(*context_, view(conjugate_form.redundancy), 1);
  const std::size_t next = members_.size();
  if (add(std::move(conjugate_form), member.power * field.characteristic()) == next)
    members_[next].is_conjugate = true;
}

void CodeClosure::add_sum(const Code& a, const Code& b, ScalarPower power) {
  SystematicForm sum = sum_of(*context_, a, b);
  if (sum.dimension() > std::max(a.dimension(), b.dimension())) add(std::move(sum), power);
}

void CodeClosure::add_product(const Code& a, const Code& b, ScalarPower power) {
  const Matrix left = basis_of(*context_, SystematicForm::of(a));
  const Matrix right = basis_of(*context_, SystematicForm::of(b));
  const bool is_square = &SystematicForm::of(a) == &SystematicForm::of(b);
  if (auto product = schur_product(*context_, view(left), view(is_square ? left : right)))
    add(std::move(*product), power);
}

}  // namespace codequiv::detail
