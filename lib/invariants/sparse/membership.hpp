#pragma once

#include "field/dense/rows.hpp"
#include "lib/code/sparse_rows.hpp"
#include "lib/code/systematic_form.hpp"

namespace codequiv::detail {

/// Tests light vectors against a code, at one row operation for each entry. For any thread.
class Membership {
 public:
  /// The context must outlive this.
  Membership(const Context& context, Code code)
      : context_(&context), code_(std::move(code)), place_(inverse_permutation(form().order)) {}

  const Code& code() const { return code_; }
  const SystematicForm& form() const { return SystematicForm::of(code_); }
  std::size_t cost(std::size_t weight) const {
    return 50 + weight * view(form().redundancy).words() / 2;
  }

  /// A column of R whose parity check the vector violates. None for a word of the code.
  std::optional<std::size_t> violated_column(gi::VertexSpan support,
                                             std::span<const Element> entries) const {
    const ConstView r = view(form().redundancy);
    std::vector<Word> storage(r.words());
    const View syndrome{storage.data(), 1, r.columns, r.words(), r.width};
    for (std::size_t e = 0; e < support.size(); ++e) {
      if (place_[support[e]] >= r.rows) syndrome.set(0, place_[support[e]] - r.rows, entries[e]);
    }
    for (std::size_t e = 0; e < support.size(); ++e) {
      if (place_[support[e]] < r.rows)
        context_->kernels->subtract_multiple(syndrome.data, entries[e], r.row(place_[support[e]]),
                                             r.words());
    }
    const std::size_t column = leading_column(syndrome, 0);
    return column < r.columns ? std::optional(column) : std::nullopt;
  }

  /// The coordinates that take part in that check.
  std::vector<gi::Vertex> check_support(std::size_t column) const {
    const ConstView r = view(form().redundancy);
    std::vector support{static_cast<gi::Vertex>(form().order[r.rows + column])};
    for (std::size_t i = 0; i < r.rows; ++i) {
      if (r.at(i, column) != 0) support.push_back(static_cast<gi::Vertex>(form().order[i]));
    }
    return support;
  }

 private:
  const Context* context_;
  Code code_;
  Indices place_;
};

}  // namespace codequiv::detail
