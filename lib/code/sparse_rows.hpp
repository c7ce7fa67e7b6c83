#pragma once

#include <optional>

#include "field/dense/rows.hpp"
#include "gi/partition/partition.hpp"

namespace codequiv::detail {

/// Words of any weights by their non-zero entries, with the coordinates ascending.
class SparseRows {
 public:
  /// The rows that are not zero, if on average at most 256 of their entries, and at most one
  /// in eight, are not zero. A dense matrix is turned down after a few rows.
  static std::optional<SparseRows> of(ConstView matrix) {
    const std::size_t average = std::min<std::size_t>(256, matrix.columns / 8);
    SparseRows rows;
    for (std::size_t i = 0; i < matrix.rows; ++i) {
      for_each_entry(matrix, i, [&](std::size_t j, Element entry) {
        rows.coordinates_.push_back(static_cast<gi::Vertex>(j));
        rows.entries_.push_back(entry);
      });
      if (rows.incidences() > rows.starts_.back()) rows.starts_.push_back(rows.incidences());
      // A few heavy rows may come first.
      if (rows.incidences() > std::min(average * matrix.rows, average * i + 4 * matrix.columns))
        return std::nullopt;
    }
    return rows;
  }

  std::size_t size() const { return starts_.size() - 1; }
  std::size_t incidences() const { return coordinates_.size(); }
  gi::VertexSpan support(std::size_t i) const {
    return std::span(coordinates_).subspan(starts_[i], starts_[i + 1] - starts_[i]);
  }
  std::span<const Element> entries(std::size_t i) const {
    return std::span(entries_).subspan(starts_[i], starts_[i + 1] - starts_[i]);
  }

  void add(gi::VertexSpan support, std::span<const Element> entries) {
    coordinates_.insert(coordinates_.end(), support.begin(), support.end());
    entries_.insert(entries_.end(), entries.begin(), entries.end());
    starts_.push_back(coordinates_.size());
  }

 private:
  std::vector<std::size_t> starts_{0};
  std::vector<gi::Vertex> coordinates_;
  std::vector<Element> entries_;
};

}  // namespace codequiv::detail
