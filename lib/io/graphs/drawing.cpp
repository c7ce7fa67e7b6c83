// A symmetric matrix as a graph. Vertices count from 1, and weights are left out over GF(2).
#include <cmath>
#include <numbers>

#include "field/dense/transpose.hpp"
#include "lib/base/call.hpp"
#include "lib/io/graphs/graph_formats.hpp"

namespace codequiv {
namespace {

using namespace detail;
using std::to_string;

constexpr std::size_t largest_svg = 256;

/// Writes text(u, v, weight) for each edge and loop.
void write_edges(Sink& sink, ConstView m,
                 const std::function<std::string(std::size_t, std::size_t, Element)>& text) {
  for (std::size_t u = 0; u < m.rows; ++u, sink.monitor().advance(1)) {
    std::string lines;
    for (std::size_t v = u; v < m.rows; ++v) {
      if (m.at(u, v) != 0) lines += text(u + 1, v + 1, m.at(u, v));
    }
    sink.write(lines);
  }
}

void write_dimacs(Sink& sink, ConstView m) {
  std::size_t count = 0;
  for (std::size_t u = 0; u < m.rows; ++u, sink.monitor().advance()) {
    for (std::size_t v = u; v < m.rows; ++v) count += m.at(u, v) != 0 ? 1U : 0U;
  }
  sink.write("p edge " + to_string(m.rows) + " " + to_string(count) + "\n");
  write_edges(sink, m, [&](std::size_t u, std::size_t v, Element weight) {
    return "e " + to_string(u) + " " + to_string(v) +
           (m.width == 1 ? "" : " " + to_string(weight)) + "\n";
  });
}

void write_dot(Sink& sink, ConstView m) {
  sink.write("graph projector {\n  node [shape=circle];\n");
  for (std::size_t v = 1; v <= m.rows; ++v) sink.write("  " + to_string(v) + ";\n");
  write_edges(sink, m, [&](std::size_t u, std::size_t v, Element weight) {
    return "  " + to_string(u) + " -- " + to_string(v) +
           (m.width == 1 ? "" : " [label=" + to_string(weight) + "]") + ";\n";
  });
  sink.write("}\n");
}

/// The vertices on a circle. A weight is a hue, and that of a loop fills its vertex.
void write_svg(Sink& sink, ConstView m) {
  const auto n = static_cast<double>(m.rows);
  const double radius = std::max(150.0, 6 * n);
  const auto point = [&](std::size_t v) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(v - 1) / n;
    return to_string(std::lround(radius * (1 + std::sin(angle))) + 20) + " " +
           to_string(std::lround(radius * (1 - std::cos(angle))) + 20);
  };
  const auto hue = [](Element weight) {
    return "hsl(" + to_string((73 + weight % 360 * 137) % 360) + ",65%,60%)";
  };
  const std::string side = to_string(std::lround(2 * radius) + 40);
  sink.write("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + side + " " + side +
             "' font-family='sans-serif' font-size='12' text-anchor='middle'>\n");
  sink.write("<rect width='100%' height='100%' fill='white'/>\n");
  write_edges(sink, m, [&](std::size_t u, std::size_t v, Element weight) {
    return u == v
               ? ""
               : "<path d='M " + point(u) + " L " + point(v) + "' stroke='" + hue(weight) + "'/>\n";
  });
  for (std::size_t v = 1; v <= m.rows; ++v) {
    const Element loop = m.at(v - 1, v - 1);
    sink.write("<g transform='translate(" + point(v) + ")'><circle r='14' stroke='black' fill='" +
               (loop == 0 ? "white" : hue(loop)) + "'/><text y='4'>" + to_string(v) +
               "</text></g>\n");
  }
  sink.write("</svg>\n");
}

}  // namespace

void write_graph_of(const std::filesystem::path& file, const Matrix& symmetric,
                    DrawingFormat format, const Options& options) {
  Call call(options);
  const ConstView m = view(symmetric);
  if (m.empty() || transposed(call.context(symmetric.field()), m) != symmetric)
    throw std::invalid_argument("the matrix is empty or not symmetric");
  if (format == DrawingFormat::svg && m.rows > largest_svg) {
    throw FileError(file, 0,
                    "an SVG drawing takes at most " + to_string(largest_svg) +
                        " vertices, and a PNG any number");
  }
  Sink sink(file, call.monitor());
  call.monitor().begin("writing", format == DrawingFormat::png ? 0 : static_cast<double>(m.rows));
  if (format == DrawingFormat::dimacs) write_dimacs(sink, m);
  if (format == DrawingFormat::dot) write_dot(sink, m);
  if (format == DrawingFormat::svg) write_svg(sink, m);
  if (format == DrawingFormat::png) write_png(sink, symmetric);
  sink.commit();
}

}  // namespace codequiv
