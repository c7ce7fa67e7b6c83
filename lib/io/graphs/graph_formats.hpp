#pragma once

#include <codequiv/graph_io.hpp>

#include "lib/io/sink.hpp"
#include "lib/io/source.hpp"

namespace codequiv::detail {

/// Refuses an order that no graph can have, or that would not fit in memory once it is searched.
gi::Vertex checked_order(const Source& source, std::uint64_t order);

bool is_dimacs_comment(std::string_view line);
/// `line` is the source's latest, a "p" line. It is left as the next graph's, or empty at the end.
gi::Graph read_dimacs(Source& source, std::optional<std::string_view>& line);
std::string dimacs_text(const gi::Graph& graph);

/// One line of graph6, sparse6 or digraph6, the source's latest.
GraphRecord read_six_bit(const Source& source, std::string_view line);
std::string six_bit_text(const gi::Graph& graph, GraphFormat format);

/// The matrix as a picture, a pixel or more to an entry.
void write_png(Sink& sink, const Matrix& matrix);

}  // namespace codequiv::detail
