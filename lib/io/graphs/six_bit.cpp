// McKay's graph6, sparse6 and digraph6: a stream of bits, six to a character from '?' on, high bit
// first, that starts with the number of vertices.
#include <algorithm>
#include <bit>

#include "lib/io/graphs/graph_formats.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

using gi::Arc;
using gi::Vertex;

constexpr std::uint64_t escape = 63;          // in place of an order, announces a longer one
constexpr std::uint64_t long_order = 258048;  // the first that takes two escapes

class BitReader {
 public:
  explicit BitReader(std::string_view text) : text_(text) {}
  std::uint64_t left() const { return 6 * text_.size() - position_; }

  /// Zeros past the end.
  std::uint64_t take(unsigned count) {
    std::uint64_t value = 0;
    for (; count > 0; --count) {
      const bool set = left() > 0 && ((text_[position_ / 6] - '?') >> (5 - position_ % 6) & 1) != 0;
      value = 2 * value + (set ? 1 : 0);
      if (left() > 0) ++position_;
    }
    return value;
  }

 private:
  std::string_view text_;
  std::size_t position_ = 0;
};

class BitWriter {
 public:
  std::size_t padding() const { return (6 - position_ % 6) % 6; }
  const std::string& text() const { return text_; }

  void put(std::uint64_t value, std::size_t count) {
    while (count-- > 0) {
      if (position_ % 6 == 0) text_ += '?';
      text_.back() = static_cast<char>(
          text_.back() + static_cast<int>((value >> count & 1) << (5 - position_++ % 6)));
    }
  }

 private:
  std::string text_;
  std::size_t position_ = 0;
};

unsigned vertex_bits(Vertex order) {
  return order < 2 ? 0 : static_cast<unsigned>(std::bit_width(order - 1));
}

Vertex read_order(const Source& source, BitReader& bits, std::string_view text) {
  const unsigned escapes = (text.starts_with("~") ? 1U : 0U) + (text.starts_with("~~") ? 1U : 0U);
  const unsigned width = escapes == 0 ? 6 : 18 * escapes;
  bits.take(6 * escapes);
  if (bits.left() < width) source.fail("the line is cut off in its number of vertices");
  return checked_order(source, bits.take(width));
}

/// The whole matrix by rows, or else the upper triangle by columns.
std::vector<Arc> read_matrix(const Source& source, BitReader& bits, Vertex order, bool directed) {
  const std::uint64_t entries =
      directed ? std::uint64_t{order} * order : std::uint64_t{order} * (order - 1) / 2;
  if (bits.left() / 6 != (entries + 5) / 6) {
    source.fail(std::string(directed ? "as digraph6" : "as graph6") + " this line has " +
                std::to_string(order) + " vertices, which take " +
                std::to_string((entries + 5) / 6) + " more characters, not " +
                std::to_string(bits.left() / 6));
  }
  std::vector<Arc> arcs;
  for (Vertex u = 0; u < order; ++u) {
    for (Vertex v = 0; v < (directed ? order : u); ++v) {
      if (bits.take(1) != 0) arcs.push_back({u, v});
    }
  }
  return arcs;
}

/// An edge that comes several times has that number as its weight.
std::vector<Arc> read_sparse(BitReader& bits, Vertex order) {
  std::vector<std::pair<Vertex, Vertex>> listed;
  for (std::uint64_t v = 0; bits.left() > vertex_bits(order) && v < order;) {
    v += bits.take(1);
    const std::uint64_t x = bits.take(vertex_bits(order));
    if (x <= v && v < order) listed.emplace_back(v, x);
    v = std::max(v, x);
  }
  std::ranges::sort(listed);
  std::vector<Arc> edges;
  for (const auto& [v, x] : listed) {
    if (edges.empty() || edges.back().from != v || edges.back().to != x) edges.push_back({v, x, 0});
    ++edges.back().weight;
  }
  return edges;
}

void write_matrix(BitWriter& bits, const gi::Graph& graph, bool directed) {
  const std::uint64_t n = graph.order();
  std::uint64_t written = 0;
  const auto zeros_until = [&](std::uint64_t position) {
    for (; written < position; ++written) bits.put(0, 1);
  };
  graph.for_each_arc([&](const Arc& arc) {
    if (arc.weight != 1 || (!directed && arc.from == arc.to))
      throw std::invalid_argument("the format cannot hold this weight or loop");
    if (!directed && arc.to > arc.from) return;
    zeros_until((directed ? arc.from * n : std::uint64_t{arc.from} * (arc.from - 1) / 2) + arc.to);
    bits.put(1, 1);
    ++written;
  });
  zeros_until(directed ? n * n : n * (n - 1) / 2);
}

void write_sparse(BitWriter& bits, const gi::Graph& graph) {
  constexpr gi::Weight most_repeats = gi::Weight{1} << 32;
  const unsigned k = vertex_bits(graph.order());
  const std::uint64_t step = std::uint64_t{1} << k;
  Vertex v = 0;
  graph.for_each_arc([&](const Arc& arc) {
    if (arc.weight < 1 || arc.weight > most_repeats)
      throw std::invalid_argument("sparse6 holds a weight as a number of repeats");
    for (gi::Weight repeat = 0; arc.to <= arc.from && repeat < arc.weight; ++repeat, v = arc.from) {
      if (arc.from > v + 1) bits.put(step | arc.from, k + 1);
      bits.put((arc.from == v + 1 ? step : 0) | arc.to, k + 1);
    }
  });
  // Padding with ones alone could here read as a loop at the last vertex.
  if (graph.order() == step && v + 2 == graph.order() && bits.padding() > k) bits.put(0, 1);
  bits.put(UINT64_MAX, bits.padding());
}

}  // namespace

GraphRecord read_six_bit(const Source& source, std::string_view line) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    if (line.starts_with(header)) line.remove_prefix(header.size());
  }
  if (line.starts_with(';')) source.fail("incremental sparse6 is not supported");
  GraphFormat format = GraphFormat::graph6;
  if (line.starts_with(':')) format = GraphFormat::sparse6;
  if (line.starts_with('&')) format = GraphFormat::digraph6;
  if (format != GraphFormat::graph6) line.remove_prefix(1);
  for (const char& c : line) {
    if (c < '?' || c > '~')
      source.fail(quote({&c, 1}) + " is not a character of graph6, sparse6 or digraph6");
  }
  BitReader bits(line);
  const Vertex order = read_order(source, bits, line);
  const bool directed = format == GraphFormat::digraph6;
  const auto arcs = format == GraphFormat::sparse6 ? read_sparse(bits, order)
                                                   : read_matrix(source, bits, order, directed);
  return {directed ? gi::Graph(order, {}, arcs) : gi::Graph(order, arcs), format,
          source.line_number()};
}

std::string six_bit_text(const gi::Graph& graph, GraphFormat format) {
  if (format != GraphFormat::digraph6 && !graph.is_undirected())
    throw std::invalid_argument("the format cannot hold arcs");
  for (Vertex v = 0; v < graph.order(); ++v) {
    if (graph.colour(v) != 0) throw std::invalid_argument("the format cannot hold colours");
  }
  BitWriter bits;
  const unsigned escapes =
      (graph.order() >= escape ? 1U : 0U) + (graph.order() >= long_order ? 1U : 0U);
  bits.put(UINT64_MAX, 6 * escapes);
  bits.put(graph.order(), escapes == 0 ? 6 : 18 * escapes);
  if (format == GraphFormat::sparse6) {
    write_sparse(bits, graph);
    return ":" + bits.text() + "\n";
  }
  write_matrix(bits, graph, format == GraphFormat::digraph6);
  return (format == GraphFormat::digraph6 ? "&" : "") + bits.text() + "\n";
}

}  // namespace codequiv::detail
