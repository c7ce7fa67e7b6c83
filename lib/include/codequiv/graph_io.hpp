// Graph files, as docs/graphs.md describes them. Faults throw FileError.
#pragma once

#include <codequiv/gi/gi.hpp>
#include <codequiv/io.hpp>

namespace codequiv {

enum class GraphFormat { dimacs, graph6, sparse6, digraph6 };

struct GraphRecord {
  gi::Graph graph;
  GraphFormat format = GraphFormat::dimacs;
  std::size_t line = 0;  ///< Where it starts.
};

/// Reads the graphs of a file one at a time. The format is recognised from the content.
class GraphReader {
 public:
  explicit GraphReader(const std::filesystem::path& file, const Options& options = {});
  GraphReader(GraphReader&& other) noexcept;
  GraphReader& operator=(GraphReader&& other) noexcept;
  ~GraphReader();

  /// None after the last. A file without any graph is a fault.
  std::optional<GraphRecord> next();

 private:
  class State;
  std::unique_ptr<State> state_;
};

/// The graph as whole lines. Throws std::invalid_argument if the format cannot hold it.
std::string graph_text(const gi::Graph& graph, GraphFormat format);

enum class DrawingFormat { dimacs, dot, png, svg };

/// Writes a symmetric matrix, such as a projector, as a weighted graph: whole or not at all.
void write_graph_of(const std::filesystem::path& file, const Matrix& symmetric,
                    DrawingFormat format, const Options& options = {});

}  // namespace codequiv
