// What a map may do to the coordinates besides moving them. The solver handles permutations alone.
// It asks the group for all the rest: what a leaf allows, which invariants survive, how a problem
// may be taken apart, and how a permutation becomes a map.
#pragma once

#include <set>

#include "gi/partition/hash.hpp"
#include "gi/partition/partition.hpp"
#include "lib/code/scalar_power.hpp"
#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

class Anchors;
struct ColouredCodes;
struct Reduction;
struct Relabelled;

/// Immutable. An instance must outlive the codes that name it, and those given here live for ever.
class MapGroup {
 public:
  static const MapGroup& permutations();
  /// Two codes may also change places.
  static const MapGroup& exchanges();
  /// Each coordinate may also be multiplied by a scalar of its own.
  static const MapGroup& scalings();
  /// And an automorphism of the field applied to all.
  static const MapGroup& semilinear();
  /// Each is a qubit, with two columns, and may also get a gate of its own. There is one code.
  static const MapGroup& cliffords();
  /// For linear codes: the simplest of those that is this group over this field.
  static const MapGroup& of(Group group, const Field& field);

  virtual ~MapGroup() = default;

  /// What a coordinate is, and so which methods apply.
  enum class Alphabet { field, qubit };
  virtual Alphabet alphabet() const { return Alphabet::field; }

  // A *twist* of some codes is their image under a map that moves no coordinate and that no normal
  // form can undo. The twists form a cyclic group, and each is solved on its own.

  virtual unsigned twist_count(const Field& /*field*/) const { return 1; }
  /// Twist e, under the subgroup that has no twists. All that follows is about that subgroup.
  virtual ColouredCodes twisted(const Context& context, ColouredCodes codes, unsigned e) const;

  /// The first of the reductions that are sound for it that applies. Some leave codes on fewer than
  /// `least_qubits` alone.
  virtual std::optional<Reduction> reduce(const Context& context, const ColouredCodes& whole,
                                          std::size_t least_qubits) const = 0;

  // Leaves.

  /// Fills in the reduced bases, where coordinate j is the former labelling[j]. It spends its
  /// freedom on them, so that two are equal if it can make them so, and notes how in their map.
  virtual void normalise(const Context& context, const ColouredCodes& codes, IndexSpan labelling,
                         Relabelled& form) const;
  /// Whether some map with this permutation carries each code of `a` onto that of `b`. Exact. By
  /// default it compares their normal forms.
  virtual bool carries_onto(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                            IndexSpan permutation) const;
  /// Each row is a code's column. Makes those equal that the group can, and returns what each was
  /// divided by, or nothing if that is 1 for all.
  virtual std::vector<Element> normalise_columns(const Context& /*context*/,
                                                 View /*columns*/) const {
    return {};
  }

  // Whole maps.

  virtual SystematicForm image(const Context& context, const SystematicForm& form,
                               const Map& map) const {
    return image_of(context, form, map);
  }
  /// The maps that keep the codes and move no coordinate. They act on each direct summand apart.
  struct Kernel {
    std::vector<std::uint64_t> order_factors = {};
    std::vector<Map> generators = {};  ///< Only those on the summands that are wanted.
  };
  /// Null if there is never any. A summand is named by its least coordinate.
  using FindKernel = Kernel (*)(const Context& context, const ColouredCodes& whole,
                                IndexSpan summand_of, const std::set<std::size_t>& wanted);
  virtual FindKernel kernel() const { return nullptr; }

  // What it keeps of entries and of inner products. By default that is nothing.

  /// How many scalars a coordinate may be multiplied by.
  virtual std::uint64_t scalar_count(const Field& /*field*/) const { return 1; }
  ScalarPower scalars(const Field& field) const { return ScalarPower::first(scalar_count(field)); }
  /// What acts on a code that is derived from the given ones, by such a power of the scalars.
  const MapGroup& acting_by(ScalarPower power) const {
    return power.is_trivial() ? permutations() : *this;
  }
  /// Whether all that is kept of a word is its support.
  bool blurs_entries(const Field& field) const { return scalar_count(field) + 1 == field.order(); }
  /// What is invariant in one entry of a word or of a projector, as a key. Zero stays zero.
  gi::Hash key_of(Element entry) const {
    return hashes_entries_ ? gi::mix(entry) : entry != 0 ? 1 : 0;
  }
  /// The greatest weight at which a code's words tell something that the lighter ones do not.
  virtual std::size_t heaviest_telling_word(const Code& code) const { return code.length(); }

  /// The least and greatest e for which the product sum x y^(p^e) is kept and worth trying. None,
  /// if no product is kept.
  using Products = std::optional<std::pair<unsigned, unsigned>>;
  virtual Products products(const Field& /*field*/, Method /*method*/) const {
    return std::nullopt;
  }

  /// A code that every map carries along, with the product to take and what the maps do to it.
  struct Derived {
    SystematicForm form;
    unsigned frobenius;
    const MapGroup* group;
  };
  /// From the products of a hull's words, of no more than `most_factors` each. `is_own` if that is
  /// the hull of a given code.
  virtual std::optional<Derived> square(const Context& /*context*/, ConstView /*hull*/,
                                        bool /*is_own*/, std::uint64_t /*most_factors*/) const {
    return std::nullopt;
  }

  /// What the anchored words show at each of these places: 0 if it is not known. `singletons` gives
  /// the places that are fixed, in an invariant order.
  virtual std::vector<gi::Hash> anchored_hashes(
      const Field& /*field*/, const Anchors& /*anchors*/, IndexSpan places,
      const std::function<Indices()>& /*singletons*/) const {
    return std::vector<gi::Hash>(places.size());
  }

 protected:
  explicit constexpr MapGroup(bool hashes_entries) : hashes_entries_(hashes_entries) {}

 private:
  bool hashes_entries_;  // key_of() is in inner loops, and so no virtual call
};

}  // namespace codequiv::detail
