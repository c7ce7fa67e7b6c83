// Scalars d act on a dual as 1 / d, and on a product as the product of what they do to its factors.
// So each member carries a power of them, and only members with the same power may be added.
#include "lib/invariants/derived/code_closure.hpp"

#include <map>

#include "field/dense/entrywise.hpp"
#include "lib/code/map_check.hpp"
#include "lib/code/schur_product.hpp"
#include "lib/maps/column_classes.hpp"
#include "lib/maps/product_choice.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t most_members = 400;  // ever, with those that were dropped
constexpr std::size_t most_alike = 6;      // at a time, with equally many distinct columns
constexpr std::size_t small_dimension = 40;
constexpr std::size_t small_hull = 2;

}  // namespace

CodeClosure::CodeClosure(const Context& context, const MapGroup& group)
    : context_(&context),
      given_power_(ScalarPower::first(group.keeps_entries() ? 1 : context.field.order() - 1)) {}

void CodeClosure::add_seed(const Code& code, int power) {
  add(SystematicForm::of(code), power > 0 ? given_power_ : -given_power_, true);
}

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
  if (const auto known = find(form, power); known || members_.size() >= most_members) return known;
  context_->monitor->require_memory("the derived codes",
                                    2 * form.bytes() * static_cast<double>(members_.size() + 1));
  Code large = dual_form(*context_, form).into_code();
  Code small = std::move(form).into_code();
  if (small.dimension() > large.dimension()) {
    std::swap(small, large);
    power = -power;
  }
  const MapGroup& group = power.is_trivial() ? MapGroup::permutations() : MapGroup::scalings();
  const ColumnClasses classes(*context_, SystematicForm::of(small), group);
  const std::size_t hull =
      choose_products(*context_, {{small}, Indices(n), &group}, Method::automatic)[0].gram.hull();
  const DerivedCode derived{small, &group, classes.count(), hull};
  const std::size_t number = members_.size();
  const bool is_dropped = !is_seed && hull > small_hull && !makes_room(derived);
  members_.push_back({derived, std::move(large), power, is_seed, is_dropped});
  for (std::size_t i = 0; i <= number && !is_dropped; ++i) {
    if (!members_[i].is_dropped)
      waiting_.insert({urgency(members_[i], members_[number]), number, i});
  }
  if (classes.count() < n) {
    note_blocks({classes.class_of(), classes.count()});
    if (2 * small.dimension() > classes.count()) add(classes.folded_dual(*context_), -power, false);
  }
  return number;
}

// Small codes first. But two with repeated columns tell little that the tower does not, while one
// of them with a seed may add a floor.
std::size_t CodeClosure::urgency(const Member& a, const Member& b) {
  const std::size_t n = a.large.length();
  const std::size_t sum = a.small.code.dimension() + b.small.code.dimension();
  if (a.small.distinct_columns == n && b.small.distinct_columns == n) return sum;
  return a.is_seed ? b.small.code.dimension() : b.is_seed ? a.small.code.dimension() : sum + n;
}

void CodeClosure::note_blocks(Blocks blocks) {
  const auto is_same = [&](const Blocks& other) { return other.block_of == blocks.block_of; };
  if (!given_power_.is_trivial() || blocks.count == 1 || std::ranges::any_of(partitions_, is_same))
    return;
  partitions_.push_back(std::move(blocks));
  floors_ = tower_through(partitions_, members_[0].large.length()).size();
}

/// The largest of its kind gives way to a smaller one.
bool CodeClosure::makes_room(const DerivedCode& code) {
  Indices alike;
  for (std::size_t i = 0; i < members_.size(); ++i) {
    const Member& m = members_[i];
    if (!m.is_seed && !m.is_dropped && m.small.distinct_columns == code.distinct_columns)
      alike.push_back(i);
  }
  if (alike.size() < most_alike) return true;
  const std::size_t largest = std::ranges::max(
      alike, {}, [&](std::size_t i) { return members_[i].small.code.dimension(); });
  if (members_[largest].small.code.dimension() <= code.code.dimension()) return false;
  members_[largest].is_dropped = true;
  std::erase_if(waiting_, [&](const Pairing& pairing) {
    return pairing[1] == largest || pairing[2] == largest;
  });
  return true;
}

std::optional<gi::Count> CodeClosure::next_cost() const {
  if (floors_ <= floors_descended_ && (waiting_.empty() || members_.size() >= most_members))
    return std::nullopt;
  const std::size_t n = members_[0].large.length();
  const std::size_t width = entry_width(context_->field);
  return (gi::Count(n) * n * (width == 1 ? 16 + n / 128 : 100 + n * width / 64) + 100'000) *
         (floors_ > floors_descended_ ? 4 : 1);
}

void CodeClosure::add_tower_codes() {
  floors_descended_ = floors_;
  std::vector<Code> seeds;
  for (const Member& m : members_) {
    if (m.is_seed) seeds.push_back(m.small.code);
  }
  TowerCodes found = descend_tower(*context_, std::move(seeds),
                                   tower_through(partitions_, members_[0].large.length()));
  conductors_.clear();
  for (SystematicForm& form : found.conductors) {
    if (const auto number = add(std::move(form), given_power_, false))
      conductors_.push_back(*number);
  }
  for (SystematicForm& form : found.repeating) add(std::move(form), given_power_, false);
}

void CodeClosure::combine_next() {
  context_->monitor->begin("derived codes");
  if (floors_ > floors_descended_) return add_tower_codes();
  const Pairing pairing = waiting_.extract(waiting_.begin()).value();
  if (pairing[1] == pairing[2]) add_relatives(pairing[1]);
  const auto sides = [&](const Member& m) {
    return std::array{std::pair(m.small.code, m.power), std::pair(m.large, -m.power)};
  };
  const auto left = sides(members_[pairing[1]]);
  const auto right = sides(members_[pairing[2]]);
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
    add(classes.folded_dual(*context_), -member.power, false);
  }
  const Field& field = context_->field;
  if (field.degree() == 1) return;
  SystematicForm conjugate_form = SystematicForm::of(member.small.code);
  conjugate(*context_, view(conjugate_form.redundancy), 1);
  const std::size_t next = members_.size();
  if (add(std::move(conjugate_form), member.power * field.characteristic(), false) == next)
    members_[next].is_conjugate = true;
}

void CodeClosure::add_sum(const Code& a, const Code& b, ScalarPower power) {
  SystematicForm sum = sum_of(*context_, a, b);
  if (sum.dimension() > std::max(a.dimension(), b.dimension())) add(std::move(sum), power, false);
}

void CodeClosure::add_product(const Code& a, const Code& b, ScalarPower power) {
  const Matrix left = basis_of(*context_, SystematicForm::of(a));
  const Matrix right = basis_of(*context_, SystematicForm::of(b));
  const bool is_square = &SystematicForm::of(a) == &SystematicForm::of(b);
  if (auto product = schur_product(*context_, view(left), view(is_square ? left : right)))
    add(std::move(*product), power, false);
}

// Codes with different repeated columns see different things, so the smallest of each kind comes
// first. A few more may follow if they have few words or a projector.
std::vector<DerivedCode> CodeClosure::best(std::size_t given) const {
  std::multimap<std::size_t, const DerivedCode*> by_dimension;
  for (std::size_t i = given; i < members_.size(); ++i) {
    if (!members_[i].is_dropped && !members_[i].is_conjugate)
      by_dimension.emplace(members_[i].small.code.dimension(), &members_[i].small);
  }
  std::vector<DerivedCode> chosen;
  std::map<std::size_t, std::size_t> of_kind;
  for (const std::size_t i : conductors_) {
    if (members_[i].is_seed) continue;
    chosen.push_back(members_[i].small);
    of_kind[chosen.back().distinct_columns] += 3;
  }
  bool has_projector = false;
  for (const auto& [k, derived] : by_dimension) {
    const bool repeats = derived->distinct_columns < derived->code.length();
    const bool is_graph =
        !has_projector && derived->hull <= small_hull && k > 2 * small_hull && !repeats;
    const bool is_small = (repeats || k <= small_dimension) &&
                          of_kind[derived->distinct_columns]++ < (repeats ? 1U : 3U);
    has_projector = has_projector || is_graph;
    if ((is_graph || is_small) && chosen.size() < 16) chosen.push_back(*derived);
  }
  return chosen;
}

}  // namespace codequiv::detail
