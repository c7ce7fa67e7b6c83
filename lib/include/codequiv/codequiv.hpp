// The whole library. It has no mutable global state, never prints and never exits. Bad input throws
// std::invalid_argument or FileError.
#pragma once

#include <string_view>

#include <codequiv/any_code.hpp>
#include <codequiv/canonical.hpp>
#include <codequiv/code.hpp>
#include <codequiv/equivalence.hpp>
#include <codequiv/graph_io.hpp>
#include <codequiv/io.hpp>
#include <codequiv/random.hpp>
#include <codequiv/rational.hpp>
#include <codequiv/settings.hpp>
#include <codequiv/stabiliser.hpp>

namespace codequiv {

/// Such as "0.1.0".
std::string_view version();

}  // namespace codequiv
