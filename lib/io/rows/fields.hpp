// Which field a matrix is over, from what its file says and what the caller gives.
#pragma once

#include <map>

#include "field/arithmetic/integers.hpp"
#include "field/arithmetic/scanner.hpp"
#include "lib/io/source.hpp"

namespace codequiv::detail {

/// What a file says of a field, as it is written. It is interpreted only if a matrix follows.
struct FieldStatement {
  std::string name = {};  ///< "9", "3^2", "GF(9)" or "Q".
  std::size_t line = 0;   ///< Zero if the file names none.
  std::string modulus = {};
  std::size_t modulus_line = 0;
  bool is_ring = false;  ///< It names the integers modulo a number, which must then be prime.
};

/// The last field that text for people or for Magma, GAP or Sage names: "over GF(2^2)", "z = Z(9)",
/// "Finite Field of size 3", "ext<GF(3) | x^2+1>". The text starts on this line.
std::optional<FieldStatement> field_named_in(std::string_view text, std::size_t line);

/// Takes "9", "3^2" or "3, 2". Nothing, if that is no prime power below 2^63.
std::optional<PrimePower> take_order(Scanner& scanner);

/// What entries are read in.
struct Domain {
  std::optional<Field> field;  ///< None for Q.
  bool stated = true;          ///< Otherwise it is GF(2) for want of another.
  /// Integers from p on are refused, since the system that the file is for reads them modulo p.
  bool is_source = false;
};

class Fields {
 public:
  /// Both must outlive this.
  Fields(const Source& source, const ReadOptions& given) : source_(source), given_(given) {}

  const ReadOptions& given() const { return given_; }
  /// Refuses a statement that differs from what is given.
  Domain resolve(const FieldStatement& statement);
  /// The same for a format that cannot hold a code over Q.
  Domain resolve_finite(const FieldStatement& statement);
  /// The same for a header that gives only an order, and integers whose meaning is the writer's.
  Domain resolve_order(std::uint64_t order, std::size_t line);

 private:
  Field parse(const FieldStatement& statement);

  const Source& source_;
  const ReadOptions& given_;
  std::map<std::pair<std::string, std::string>, Field> known_;  // making one can take a while
};

}  // namespace codequiv::detail
