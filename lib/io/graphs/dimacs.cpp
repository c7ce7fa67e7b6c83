#include <charconv>
#include <map>
#include <set>

#include "lib/io/graphs/graph_formats.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

using gi::Arc;
using gi::Vertex;

class DimacsReader {
 public:
  explicit DimacsReader(Source& source) : source_(source) {}

  gi::Graph read(std::optional<std::string_view>& line) {
    read_header(line.value());
    while ((line = source_.next_line())) {
      if (is_dimacs_comment(*line)) continue;
      rest_ = *line;
      const std::string_view kind = take_word(rest_);
      if (kind == "p") break;
      read_statement(kind);
    }
    check_count(line.has_value());
    try {
      return gi::Graph(order_, edges_.arcs, arcs_.arcs, std::move(colours_));
    } catch (const std::invalid_argument&) {
      blame_conflict();
      throw;
    }
  }

 private:
  struct List {
    std::vector<Arc> arcs;
    std::vector<std::size_t> lines;
  };

  void read_header(std::string_view line) {
    header_line_ = source_.line_number();
    rest_ = line;
    const bool starts_well = take_word(rest_) == "p" && !take_word(rest_).empty();
    const auto order = to_number(take_word(rest_));
    const auto count = to_number(take_word(rest_));
    if (!starts_well || !order || !count || !trim(rest_).empty()) {
      source_.fail(
          "expected 'p edge VERTICES EDGES', or a line of graph6, sparse6 or digraph6, not " +
          quote(line));
    }
    order_ = checked_order(source_, *order);
    stated_ = *count;
    colours_.resize(order_);
    coloured_.resize(order_);
  }

  Vertex vertex() {
    const std::string_view word = take_word(rest_);
    if (word.empty()) source_.fail("a vertex is missing");
    const std::uint64_t number = to_number(word).value_or(0);
    if (number < 1 || number > order_)
      source_.fail(quote(word) + " is not a vertex from 1 to " + std::to_string(order_));
    return static_cast<Vertex>(number - 1);
  }

  std::int64_t integer(const std::string& what) {
    const std::string_view word = take_word(rest_);
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error != std::errc{} || end != word.data() + word.size())
      source_.fail("the " + what + " " + quote(word) + " is not a 64-bit integer");
    return value;
  }

  void read_statement(std::string_view kind) {
    if (kind != "n" && kind != "e" && kind != "a")
      source_.fail("a line starts with " + quote(kind) + ", not with e, a, n or c");
    const Vertex v = vertex();
    if (kind == "n") {
      const gi::Colour colour = integer("colour");
      if (coloured_[v] && colours_[v] != colour)
        source_.fail("vertex " + std::to_string(v + 1) + " has another colour already");
      colours_[v] = colour;
      coloured_[v] = true;
    } else {
      List& list = kind == "e" ? edges_ : arcs_;
      list.arcs.push_back({v, vertex(), trim(rest_).empty() ? 1 : integer("weight")});
      list.lines.push_back(source_.line_number());
    }
    if (!trim(rest_).empty()) source_.fail(quote(trim(rest_)) + " is one value too many");
  }

  /// Some files list each edge both ways and count it once.
  void check_count(bool more_follows) const {
    const std::size_t found = edges_.arcs.size() + arcs_.arcs.size();
    if (found == stated_ || (arcs_.arcs.empty() && lists_edges_both_ways())) return;
    throw FileError(source_.path(), header_line_,
                    "the header counts " + std::to_string(stated_) + " edges and arcs, but " +
                        std::to_string(found) + " follow" +
                        (found < stated_ && !more_follows ? ": is the file cut off?" : ""));
  }

  bool lists_edges_both_ways() const {
    std::set<std::pair<Vertex, Vertex>> listed;
    for (const Arc& edge : edges_.arcs) listed.emplace(edge.from, edge.to);
    std::size_t distinct = 0;
    for (const auto& [from, to] : listed) {
      if (!listed.contains({to, from})) return false;
      distinct += from <= to ? 1 : 0;
    }
    return distinct == stated_;
  }

  /// Slow, and only for the message.
  void blame_conflict() const {
    std::map<std::pair<Vertex, Vertex>, std::pair<gi::Weight, std::size_t>> known;
    const auto enter = [&](Vertex from, Vertex to, gi::Weight weight, std::size_t line) {
      const auto [first_weight, first_line] =
          known.try_emplace({from, to}, weight, line).first->second;
      if (first_weight == weight) return;
      throw FileError(source_.path(), std::max(line, first_line),
                      "line " + std::to_string(std::min(line, first_line)) +
                          " joins the same vertices with another weight");
    };
    for (const List* list : {&edges_, &arcs_}) {
      for (std::size_t i = 0; i < list->arcs.size(); ++i) {
        const Arc& arc = list->arcs[i];
        enter(arc.from, arc.to, arc.weight, list->lines[i]);
        if (list == &edges_) enter(arc.to, arc.from, arc.weight, list->lines[i]);
      }
    }
  }

  Source& source_;
  std::string_view rest_;  // of the latest line
  std::size_t header_line_ = 0;
  Vertex order_ = 0;
  std::uint64_t stated_ = 0;
  std::vector<gi::Colour> colours_;
  std::vector<bool> coloured_;
  List edges_;
  List arcs_;
};

}  // namespace

bool is_dimacs_comment(std::string_view line) {
  const std::string_view word = take_word(line);
  return word.empty() || word == "c" || word[0] == '#' || word[0] == '%';
}

gi::Graph read_dimacs(Source& source, std::optional<std::string_view>& line) {
  return DimacsReader(source).read(line);
}

std::string dimacs_text(const gi::Graph& graph) {
  std::string body;
  for (Vertex v = 0; v < graph.order(); ++v) {
    if (graph.colour(v) != 0)
      body += "n " + std::to_string(v + 1) + " " + std::to_string(graph.colour(v)) + "\n";
  }
  std::size_t count = 0;
  graph.for_each_arc([&](const Arc& arc) {
    if (graph.is_undirected() && arc.from > arc.to) return;
    body += (graph.is_undirected() ? "e " : "a ") + std::to_string(arc.from + 1) + " " +
            std::to_string(arc.to + 1);
    body += arc.weight == 1 ? "\n" : " " + std::to_string(arc.weight) + "\n";
    ++count;
  });
  return "p edge " + std::to_string(graph.order()) + " " + std::to_string(count) + "\n" + body;
}

}  // namespace codequiv::detail
