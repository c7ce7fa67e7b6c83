#include <codequiv/codequiv.hpp>

namespace codequiv {

std::string_view version() { return CODEQUIV_VERSION; }

}  // namespace codequiv
