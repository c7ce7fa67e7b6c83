// What a map may do to the coordinates besides moving them. The search handles permutations alone,
// and asks the group what a leaf allows and which invariants survive.
#pragma once

#include <codequiv/options.hpp>

#include "gi/partition/hash.hpp"
#include "gi/partition/partition.hpp"
#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

class Anchors;
struct ColouredCodes;
struct Relabelled;

/// Instances have no state, and live for ever.
class MapGroup {
 public:
  /// Nothing but moving them.
  static const MapGroup& permutations();
  /// Each may also be multiplied by a scalar of its own.
  static const MapGroup& scalings();
  /// Each is a qubit, which may also get a gate of its own. There is one code.
  static const MapGroup& cliffords();
  /// For linear codes. Over GF(2) there are no scalars, and field automorphisms are tried one by
  /// one outside.
  static const MapGroup& of(Group group, const Field& field);

  /// How many columns of a code a coordinate has.
  std::size_t width() const { return width_; }

  /// Whether every entry stays as it is. Then each code may be replaced by its dual on its own.
  virtual bool keeps_entries() const = 0;

  // Leaves.

  /// Whether some map with this permutation carries each code of `a` onto that of `b`. Exact. By
  /// default it compares their normal forms.
  virtual bool carries_onto(const Context& context, const ColouredCodes& a, const ColouredCodes& b,
                            IndexSpan permutation) const;
  /// Spends the group's freedom on reduced bases, so that two are equal if it can make them so.
  virtual void normalise(const Context& context, Relabelled& codes) const = 0;
  /// Each row is a code's column. Makes those equal that the group can, and returns what each was
  /// divided by, or nothing if that is 1 for all.
  virtual std::vector<Element> normalise_columns(const Context& context, View columns) const = 0;

  // Invariants of entries and of inner products. By default there are none.

  /// What is invariant in one entry of a word or of a projector, as a key. Zero stays zero.
  gi::Hash key_of(Element entry) const {
    return hashes_entries_ ? gi::mix(entry) : entry != 0 ? 1 : 0;
  }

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
  /// From the products of a hull's words. `is_own` if that is the hull of a given code.
  virtual std::optional<Derived> square(const Context& /*context*/, ConstView /*hull*/,
                                        bool /*is_own*/) const {
    return std::nullopt;
  }

  /// What the anchored words show at each of these places: 0 if it is not known. `singletons` gives
  /// the places that are fixed, in an invariant order.
  virtual std::vector<gi::Hash> anchored_hashes(
      const Field& /*field*/, const Anchors& /*anchors*/, IndexSpan places,
      const std::function<Indices()>& /*singletons*/) const {
    return std::vector<gi::Hash>(places.size());
  }

  /// The greatest weight at which a code's words tell something that the lighter ones do not.
  virtual std::size_t heaviest_telling_word(const Code& code) const { return code.length(); }

 protected:
  explicit constexpr MapGroup(bool hashes_entries, std::size_t width = 1)
      : hashes_entries_(hashes_entries), width_(width) {}
  ~MapGroup() = default;

 private:
  bool hashes_entries_;  // key_of() is in inner loops, and so no virtual call
  std::size_t width_;
};

}  // namespace codequiv::detail
