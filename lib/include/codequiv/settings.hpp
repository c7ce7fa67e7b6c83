// Options by their names, as the tools and the C interface take them.
#pragma once

#include <codequiv/io.hpp>

namespace codequiv {

// In the order of the enumerators.
inline constexpr std::string_view group_names = "permutation|monomial|semilinear|clifford";
inline constexpr std::string_view method_names = "auto|projector|hermitian|shortening";
inline constexpr std::string_view backend_names = "auto|portable|avx2|avx512";

class Settings {
 public:
  /// Takes what codequiv.h lists for codequiv_set(), and returns false for any other name. A bad
  /// value throws std::invalid_argument, whose text starts with the name.
  bool set(std::string_view name, std::string_view value);
  /// Throws std::invalid_argument if the field or its modulus is none. They are parsed only once.
  const ReadOptions& reading();

  Options options;
  std::optional<std::string> field;
  std::optional<std::string> modulus;

 private:
  ReadOptions reading_;
  std::pair<std::optional<std::string>, std::optional<std::string>> parsed_;
};

}  // namespace codequiv
