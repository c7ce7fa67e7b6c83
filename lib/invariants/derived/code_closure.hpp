#pragma once

#include <set>

#include "gi/partition/count.hpp"
#include "lib/code/scalar_power.hpp"
#include "lib/invariants/derived/block_tower.hpp"
#include "lib/maps/map_group.hpp"

namespace codequiv::detail {

/// A code that every map of the given codes carries along.
struct DerivedCode {
  Code code;                     ///< The smaller of it and its dual.
  const MapGroup* group;         ///< What the maps do to it.
  std::size_t distinct_columns;  ///< Up to what that group can do.
  std::size_t hull;
};

/// A bounded part of the closure of some codes under dual, sum and Schur product, and so under
/// intersection. Every choice depends on dimensions and on the order of the seeds, so equivalent
/// seeds give equivalent members in the same order.
class CodeClosure {
 public:
  /// The context must outlive this.
  CodeClosure(const Context& context, const MapGroup& group);

  /// A map multiplies the seed's coordinates by the `power` of its scalars, which is 1 or -1.
  void add_seed(const Code& code, int power);
  /// Of combining the next two members. None, if all have been combined.
  std::optional<gi::Count> next_cost() const;
  void combine_next();

  std::size_t size() const { return members_.size(); }
  /// The members that promise most for a search, other than the first `given` seeds.
  std::vector<DerivedCode> best(std::size_t given) const;

 private:
  struct Member {
    DerivedCode small;
    Code large;
    ScalarPower power;  ///< On the smaller side.
    bool is_seed;
    bool is_dropped;            ///< It is only remembered, so as not to be examined again.
    bool is_conjugate = false;  ///< Of an earlier member, so by itself it tells nothing new.
  };
  /// Its place in the queue, and two members' numbers.
  using Pairing = std::array<std::size_t, 3>;

  std::optional<std::size_t> find(const SystematicForm& form, ScalarPower power) const;
  /// Returns the number of the member that it is, if it is one now.
  std::optional<std::size_t> add(SystematicForm form, ScalarPower power, bool is_seed);
  static std::size_t urgency(const Member& a, const Member& b);
  void note_blocks(Blocks blocks);
  void add_tower_codes();
  bool makes_room(const DerivedCode& code);
  void add_relatives(std::size_t index);
  void add_sum(const Code& a, const Code& b, ScalarPower power);
  void add_product(const Code& a, const Code& b, ScalarPower power);

  const Context* context_;
  ScalarPower given_power_;
  std::vector<Member> members_;
  std::set<Pairing> waiting_;
  std::vector<Blocks> partitions_;  // by the members' repeated columns
  std::size_t floors_ = 0;          // of the tower through them
  std::size_t floors_descended_ = 0;
  Indices conductors_;  // the members that the latest descent gave
};

}  // namespace codequiv::detail
