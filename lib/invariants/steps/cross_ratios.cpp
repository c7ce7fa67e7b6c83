// Over a large field a random code is MDS, and the supports of its words say nothing. But
// shortening it at k - 2 coordinates leaves points on a line, and the j-invariant of four of them,
// a symmetric function of their cross-ratio, depends on no scalar.
#include <array>
#include <map>

#include "field/arithmetic/quotients.hpp"
#include "field/dense/rows.hpp"
#include "lib/invariants/steps/steps.hpp"

namespace codequiv::detail {
namespace {

using Set = std::vector<LabelledWords::Incidence>;

class CrossRatios {
 public:
  CrossRatios(const Context& context, std::size_t length, std::size_t most)
      : context_(context),
        field_(context.field),
        quotient_(field_),
        n_(length),
        most_(most),
        brackets_(n_ * n_) {}

  /// Shortens at further coordinates from `first` on, until two rows are left.
  void descend(ConstView rows, std::size_t first) {
    if (rows.rows == 2) return visit_line(rows);
    Matrix storage = context_.matrix(rows.rows, n_);
    const View reduced = view(storage);
    for (std::size_t j = first; j < n_; ++j) {
      std::size_t i = 0;
      while (i < rows.rows && rows.at(i, j) == 0) ++i;
      if (i == rows.rows) continue;
      copy(reduced, rows);
      pivot(context_, reduced, i, j);
      std::copy_n(reduced.row(0), i == 0 ? 0 : rows.words(), reduced.row(i));
      chosen_.push_back({static_cast<gi::Vertex>(j), 1});
      descend(reduced.row_range(1, rows.rows - 1), j + 1);
      chosen_.pop_back();
    }
  }

  const std::map<gi::Hash, std::vector<Set>>& least() const { return least_; }

 private:
  void visit_line(ConstView line) {
    for (std::size_t i = 0; i < n_; ++i) {
      for (std::size_t j = i + 1; j < n_; ++j) {
        brackets_[i * n_ + j] = field_.subtract(field_.multiply(line.at(0, i), line.at(1, j)),
                                                field_.multiply(line.at(0, j), line.at(1, i)));
      }
    }
    Indices points;
    for (std::size_t j = 0; j < n_; ++j) {
      if (line.at(0, j) != 0 || line.at(1, j) != 0) points.push_back(j);
    }
    for (std::size_t d = 3; d < points.size(); ++d) {
      for (std::size_t c = 2; c < d; ++c, context_.monitor->advance()) {
        for (std::size_t b = 1; b < c; ++b) {
          for (std::size_t a = 0; a < b; ++a) visit({points[a], points[b], points[c], points[d]});
        }
      }
    }
  }

  /// Any order of the points permutes x, y and -(x + y), and any scalars multiply all three alike.
  void visit(const std::array<std::size_t, 4>& points) {
    const auto [a, b, c, d] = points;
    const Element x = field_.multiply(brackets_[a * n_ + b], brackets_[c * n_ + d]);
    const Element y = field_.multiply(brackets_[a * n_ + d], brackets_[b * n_ + c]);
    const Element sum = field_.add(x, y);
    const Element product = field_.multiply(x, y);
    const Element quadratic = field_.subtract(field_.multiply(sum, sum), product);
    const Element cubic = field_.multiply(product, sum);
    const gi::Hash hash =
        gi::mix(1 + quotient_(field_.power(quadratic, 3), field_.multiply(cubic, cubic)));
    if (hash >= bound_) return;
    Set& set = least_[hash].emplace_back(chosen_);
    for (const std::size_t j : points) set.push_back({static_cast<gi::Vertex>(j), 3});
    if (++held_ <= most_) return;
    bound_ = least_.rbegin()->first;
    held_ -= least_.rbegin()->second.size();
    least_.erase(bound_);
  }

  const Context& context_;
  const Field& field_;
  Quotients quotient_;
  std::size_t n_;
  std::size_t most_;
  std::vector<Element> brackets_;  // the determinant of each pair of points
  Set chosen_;
  std::map<gi::Hash, std::vector<Set>> least_;
  std::size_t held_ = 0;
  gi::Hash bound_ = UINT64_MAX;
};

}  // namespace

Outcome ListCrossRatios::take(Facts& facts) const {
  facts.context->monitor->begin("cross-ratios");
  CrossRatios ratios(*facts.context, facts.length(), most);
  ratios.descend(view(basis_of(*facts.context, facts.codes->form(code))), 0);
  const std::size_t before = facts.words.size();
  for (const auto& [hash, sets] : ratios.least()) {
    for (const Set& set : sets) facts.words.add(gi::combine(hash, ~code), set);
  }
  return {facts.words.size() > before, {facts.words.size() - before}};
}

}  // namespace codequiv::detail
