#include "lib/base/call.hpp"
#include "lib/io/graphs/graph_formats.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv {

gi::Vertex detail::checked_order(const Source& source, std::uint64_t order) {
  constexpr double bytes_a_vertex = 200;
  if (order > gi::Graph::max_order)
    source.fail("a graph has at most 2^31 vertices, and this one claims " + std::to_string(order));
  source.monitor().require_memory("the graph in " + source.path().string(),
                                  bytes_a_vertex * static_cast<double>(order));
  return static_cast<gi::Vertex>(order);
}

class GraphReader::State {
 public:
  State(const std::filesystem::path& file, const Options& options)
      : call_(options), source_(file, call_.monitor()) {
    source_.expect_text();
  }

  std::optional<GraphRecord> next() {
    std::optional<std::string_view> line =
        pending_ ? std::exchange(pending_, std::nullopt) : source_.next_line();
    while (line && detail::is_dimacs_comment(*line)) line = source_.next_line();
    if (!line && !found_any_) throw FileError(source_.path(), 0, "the file holds no graph");
    if (!line) return std::nullopt;
    found_any_ = true;
    // The six-bit formats have no blank in a line, and DIMACS has one in every line.
    if (detail::trim(*line).find_first_of(" \t") == std::string_view::npos)
      return detail::read_six_bit(source_, detail::trim(*line));
    pending_ = line;
    const std::size_t start = source_.line_number();
    return GraphRecord{detail::read_dimacs(source_, pending_), GraphFormat::dimacs, start};
  }

 private:
  detail::Call call_;
  detail::Source source_;
  std::optional<std::string_view> pending_;  // the line that ended the last graph
  bool found_any_ = false;
};

GraphReader::GraphReader(const std::filesystem::path& file, const Options& options)
    : state_(std::make_unique<State>(file, options)) {}
GraphReader::GraphReader(GraphReader&& other) noexcept = default;
GraphReader& GraphReader::operator=(GraphReader&& other) noexcept = default;
GraphReader::~GraphReader() = default;

std::optional<GraphRecord> GraphReader::next() { return state_->next(); }

std::string graph_text(const gi::Graph& graph, GraphFormat format) {
  return format == GraphFormat::dimacs ? detail::dimacs_text(graph)
                                       : detail::six_bit_text(graph, format);
}

}  // namespace codequiv
