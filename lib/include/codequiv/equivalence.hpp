// Deciding whether two codes are the same up to the order of their coordinates, or a wider Group.
#pragma once

#include <string>

#include <codequiv/code.hpp>

namespace codequiv {

/// On one qubit, up to its sign. Bit 0 is the X part, and bit 1 the Z part.
enum class Pauli : std::uint8_t { identity, x, z, y };

/// A gate on one qubit, up to Pauli gates: the images of X and of Z.
struct Clifford {
  Pauli x = Pauli::x;
  Pauli z = Pauli::z;

  constexpr Pauli operator()(Pauli letter) const {
    const auto bits = static_cast<unsigned>(letter);
    return static_cast<Pauli>((bits % 2 * static_cast<unsigned>(x)) ^
                              (bits / 2 * static_cast<unsigned>(z)));
  }
  bool operator==(const Clifford&) const = default;
};

/// Carries a code A onto a code B: coordinate j of B is scalars[j] z^(p^frobenius), where z is
/// coordinate permutation[j] of A.
struct Map {
  std::vector<std::size_t> permutation;
  std::vector<Element> scalars = {};  ///< None stands for all ones, as under Group::permutation.
  unsigned frobenius = 0;
  /// For stabiliser codes: qubit j of B is qubit permutation[j] of A under cliffords[j]. None
  /// stands for no gates.
  std::vector<Clifford> cliffords = {};
};

/// Throws std::invalid_argument if the map is none for this length and field.
Code apply(const Map& map, const Code& code, const Options& options = {});

enum class Verdict {
  equivalent,    ///< With a map that was checked exactly on the codes.
  inequivalent,  ///< Proved.
  undecided,
};

struct EquivalenceResult {
  Verdict verdict = Verdict::undecided;
  std::optional<Map> map = {};  ///< Exactly when equivalent.
  /// What decided, such as "projector": docs/command-line.md lists them.
  std::string method = {};
  std::string reason = {};  ///< For people, unless equivalent.
};

/// Decides every pair, given the time. Throws std::invalid_argument if the fields differ.
EquivalenceResult decide_equivalence(const Code& a, const Code& b, const Options& options = {});

/// Whether one map carries each a[i] onto b[i], as for the X and Z checks of two CSS codes. Throws
/// std::invalid_argument unless there are equally many, over one field, and of one length on each
/// side.
EquivalenceResult decide_equivalence(const std::vector<Code>& a, const std::vector<Code>& b,
                                     const Options& options = {});

/// The same for codes as they are given. Sparse rows that differ only in their order and that of
/// the columns need no elimination, which for a long LDPC code is most of the time.
EquivalenceResult decide_given(std::vector<Presentation> a, std::vector<Presentation> b,
                               const Options& options = {});

/// The method that decide_equivalence() starts with for a code with these hull_dimensions().
std::string method_name(const Field& field, const std::vector<std::size_t>& hulls,
                        const Options& options = {});

/// The dimension of the hull that the options' group keeps, for a code with these
/// hull_dimensions(). It is the Euclidean one if that is kept. Scalars keep only the Hermitian one
/// over GF(4), and over a larger field none: then all of the code, or of its dual if that is
/// smaller, counts as hull.
std::size_t kept_hull(const Code& code, const std::vector<std::size_t>& hulls,
                      const Options& options = {});

/// Whether the map is in the options' group and carries A onto B, by plain elimination on one
/// thread. It shares no kernel and no graph code with decide_equivalence(). Throws
/// std::invalid_argument if the fields differ.
bool verify_map(const Presentation& a, const Presentation& b, const Map& map,
                const Options& options = {});

}  // namespace codequiv
