#include "lib/invariants/sparse/word_graph.hpp"

#include <utility>

#include "lib/invariants/sparse/column_lists.hpp"

namespace codequiv::detail {
namespace {

class Balls {
 public:
  Balls(const LabelledWords& words, std::size_t length)
      : words_(words),
        through_(length,
                 [&](auto add) {
                   const std::uint32_t count = checked_count("words", words.size());
                   for (std::uint32_t i = 0; i < count; ++i) {
                     for (const auto& entry : words.word(i)) add(entry.coordinate, i);
                   }
                 }),
        word_marks_(words.size()),
        marks_(length) {}

  /// Adds the steps that it takes to `work`.
  gi::Hash around(gi::Vertex centre, unsigned radius, std::uint64_t& work) {
    reached_.assign(1, centre);
    marks_[centre] = ++mark_;
    std::size_t words = 0;
    for (std::size_t next = 0; radius-- > 0;) {
      for (const std::size_t end = reached_.size(); next < end; ++next) {
        for (const std::uint32_t i : through_[reached_[next]]) {
          ++work;
          if (std::exchange(word_marks_[i], mark_) == mark_) continue;
          ++words;
          work += words_.word(i).size();
          for (const auto& entry : words_.word(i)) {
            if (std::exchange(marks_[entry.coordinate], mark_) != mark_)
              reached_.push_back(entry.coordinate);
          }
        }
      }
    }
    return gi::combine(gi::mix(words), reached_.size());
  }

 private:
  const LabelledWords& words_;
  ColumnLists<std::uint32_t> through_;
  std::vector<std::uint32_t> word_marks_;
  std::vector<std::uint32_t> marks_;
  std::uint32_t mark_ = 0;
  std::vector<gi::Vertex> reached_;
};

}  // namespace

std::optional<std::vector<gi::Hash>> ball_sizes(const LabelledWords& words,
                                                std::span<const gi::Cell> cells,
                                                std::uint64_t most_passes, Monitor& monitor) {
  const std::size_t n = cells.size();
  const std::uint64_t allowed = most_passes * std::min(words.incidences(), 16 * n);
  Balls balls(words, n);
  std::vector<gi::Hash> keys(n);
  std::uint64_t work = 0;
  for (unsigned radius = 1; radius <= 4; ++radius) {
    std::vector<std::optional<gi::Hash>> of_cell(n);
    bool splits = false;
    const std::uint64_t before = work;
    for (gi::Vertex v = 0; v < n; ++v) {
      if (v % 1024 == 1023) monitor.advance();
      keys[v] = balls.around(v, radius, work);
      if (work > allowed) return std::nullopt;
      splits = splits || std::exchange(of_cell[cells[v]], keys[v]).value_or(keys[v]) != keys[v];
    }
    if (splits) return keys;
    if (4 * (work - before) > allowed - work) break;
  }
  return std::nullopt;
}

}  // namespace codequiv::detail
