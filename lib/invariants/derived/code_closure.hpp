#pragma once

#include "lib/invariants/derived/block_tower.hpp"
#include "lib/maps/map_group.hpp"

namespace codequiv::detail {

/// A code that every map of the given codes carries along.
struct DerivedCode {
  Code code;                         ///< The smaller of it and its dual.
  const MapGroup* group;             ///< What the maps do to it.
  std::size_t distinct_columns = 0;  ///< Up to what that group can do. Zero, if it is not known.
};

/// A part of the closure of some codes under dual, sum and Schur product, and so under
/// intersection. A *member* is a code with its dual, and neither is zero. Whenever a member has
/// repeated columns and more than half their number as its dimension, its folded dual follows it.
/// The same calls on equivalent seeds give equivalent members in the same order.
class CodeClosure {
 public:
  struct Limits {
    std::size_t members;
    std::size_t slices;  ///< On a floor of the tower.
  };
  /// The context and group must outlive this.
  CodeClosure(const Context& context, const MapGroup& group, Limits limits)
      : context_(&context), group_(&group), limits_(limits) {}

  struct Member {
    DerivedCode small;
    Code large;
    ScalarPower power;  ///< On the smaller side.
    std::size_t hull;
    bool is_seed;
    bool is_conjugate = false;  ///< Of an earlier member, so by itself it tells nothing new.
  };
  const std::vector<Member>& members() const { return members_; }

  void add_seed(const Code& code, ScalarPower power) { add(SystematicForm::of(code), power, true); }
  /// Adds the sums and products of their sides. For a member with itself, first its folded dual and
  /// its conjugate.
  void combine(std::size_t first, std::size_t second);

  /// Whether the members' repeated columns make a higher tower than was last descended. Only
  /// without scalars is there one.
  bool has_new_floor() const { return floors_ > floors_descended_; }
  /// Adds what descend_tower() finds from the seeds.
  void descend();
  /// The members that were conductors in the latest descent.
  const Indices& conductors() const { return conductors_; }

 private:
  std::optional<std::size_t> find(const SystematicForm& form, ScalarPower power) const;
  /// Returns the number of the member that it is, if it is one now.
  std::optional<std::size_t> add(SystematicForm form, ScalarPower power, bool is_seed = false);
  void note_blocks(Blocks blocks);
  void add_relatives(std::size_t index);
  void add_sum(const Code& a, const Code& b, ScalarPower power);
  void add_product(const Code& a, const Code& b, ScalarPower power);

  const Context* context_;
  const MapGroup* group_;
  Limits limits_;
  std::vector<Member> members_;
  std::vector<Blocks> partitions_;  // by the members' repeated columns
  std::size_t floors_ = 0;          // of the tower through them
  std::size_t floors_descended_ = 0;
  Indices conductors_;
};

}  // namespace codequiv::detail
