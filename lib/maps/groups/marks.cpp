// A block of rank 1 singles out a letter on each of its qubits: its kernel and its image. One of
// rank 2 carries a mark from either qubit to the other. What is left after that is a tensor factor
// with only blocks of rank 2, where one gate decides all the others.
#include <algorithm>

#include "lib/code/qubits/qubit_echelon.hpp"
#include "lib/maps/groups/local_form.hpp"

namespace codequiv::detail {
namespace {

class Marking {
 public:
  Marking(const Context& context, Matrix basis)
      : context_(context),
        qubits_(index_range(0, basis.columns() / 2)),
        echelon_(context, std::move(basis), qubits_),
        frames_(qubits_.size(), unmarked),
        pivot_of_(qubits_.size()) {
    for (const Pivot& pivot : echelon_.whole_pivots()) pivot_of_[pivot.qubit] = &pivot;
    others_.reserve(qubits_.size());
    std::ranges::copy_if(qubits_, std::back_inserter(others_),
                         [&](std::size_t j) { return pivot_of_[j] == nullptr; });
  }

  std::vector<Clifford> frames(LocalGroup* group) && {
    for (const std::size_t j : qubits_) {
      mark(j, echelon_.span(j).letter);
      mark(j, echelon_.rest(j).letter);
    }
    mark_by_blocks(&QubitEchelon::fixed_block);
    // An unmarked pivot has no letter but the rest's where the rest acts. So once its rows are
    // reduced by the rest, its blocks there are fixed too.
    if (std::ranges::count(frames_, unmarked) > 0 && !echelon_.add_half_pivots(qubits_).empty())
      mark_by_blocks(&QubitEchelon::block);
    for (const std::size_t j : qubits_) {
      if (!is_marked(j)) frame_factor(j, group);
    }
    return std::move(frames_);
  }

 private:
  using Pivot = QubitEchelon::Pivot;
  static constexpr Clifford unmarked{Pauli::identity, Pauli::identity};

  bool is_marked(std::size_t j) const { return frames_[j] != unmarked; }

  void mark(std::size_t j, Pauli letter) {
    if (letter == Pauli::identity || is_marked(j)) return;
    frames_[j] = {letter == Pauli::x ? Pauli::z : Pauli::x, letter};
    reached_.push_back(j);
  }

  void mark_by_blocks(Clifford (QubitEchelon::*block_of)(const Pivot&, std::size_t) const) {
    for (std::size_t count = 0; const Pivot& pivot : echelon_.whole_pivots()) {
      if (++count % 256 == 0) context_.monitor->advance();
      for (const std::size_t j : others_) {
        if (is_marked(pivot.qubit) && is_marked(j)) continue;
        const Clifford block = (echelon_.*block_of)(pivot, j);
        if (block == unmarked || is_gate(block)) continue;
        mark(j, std::max(block.x, block.z));
        mark(pivot.qubit, block.x == block.z           ? Pauli::y
                          : block.x == Pauli::identity ? Pauli::x
                                                       : Pauli::z);
      }
    }
    spread();
    reached_.clear();
  }

  /// Through the blocks of rank 2, from the qubits that were reached, and adds to those.
  void spread() {
    Indices open;
    std::ranges::copy_if(qubits_, std::back_inserter(open),
                         [&](std::size_t j) { return !is_marked(j); });
    for (std::size_t next = 0; next < reached_.size() && !open.empty(); ++next) {
      const std::size_t from = reached_[next];
      std::erase_if(open, [&](std::size_t to) {
        const auto gate = tie(from, to);
        if (!gate) return false;
        frames_[to] = *gate * frames_[from];
        reached_.push_back(to);
        return true;
      });
    }
  }

  std::optional<Clifford> tie(std::size_t from, std::size_t to) const {
    const bool is_forward = pivot_of_[from] != nullptr;
    if (is_forward == (pivot_of_[to] != nullptr)) return std::nullopt;
    const Clifford block =
        echelon_.fixed_block(*pivot_of_[is_forward ? from : to], is_forward ? to : from);
    if (!is_gate(block)) return std::nullopt;
    return is_forward ? block : inverse(block);
  }

  /// Another gate at the root conjugates all the blocks. Those that make them least are kept.
  std::vector<Clifford> best_roots() const {
    std::vector<Clifford> best(all_gates.begin(), all_gates.end());
    for (const std::size_t from : reached_) {
      for (std::size_t i = 0; pivot_of_[from] != nullptr && i < reached_.size(); ++i) {
        const auto gate = tie(from, reached_[i]);
        if (!gate) continue;
        const Clifford loop = inverse(frames_[reached_[i]]) * *gate * frames_[from];
        const auto seen_from = [&](Clifford root) {
          const Clifford conjugate = inverse(root) * loop * root;
          return std::pair(conjugate.x, conjugate.z);
        };
        const auto least = seen_from(std::ranges::min(best, {}, seen_from));
        std::erase_if(best, [&](Clifford root) { return seen_from(root) != least; });
      }
    }
    return best;
  }

  void frame_factor(std::size_t root, LocalGroup* group) {
    frames_[root] = {};
    reached_.assign(1, root);
    spread();
    std::vector<Clifford> best = best_roots();
    const auto same_mark = [](Clifford a, Clifford b) { return a.z == b.z; };
    best.erase(std::unique(best.begin(), best.end(), same_mark), best.end());
    // Within the six gates, any one that moves the mark is enough beside those that keep it.
    if (group != nullptr && best.size() > 1) {
      LocalGates& gates = group->generators.emplace_back();
      for (const std::size_t j : reached_)
        gates.emplace_back(j, frames_[j] * best[1] * inverse(frames_[j] * best[0]));
    }
    if (group != nullptr) group->order_factors.push_back(best.size());
    for (const std::size_t j : reached_) frames_[j] = frames_[j] * best[0];
  }

  const Context& context_;
  Indices qubits_;
  QubitEchelon echelon_;
  std::vector<Clifford> frames_;
  std::vector<const Pivot*> pivot_of_;
  Indices others_;   // than the whole pivots
  Indices reached_;  // and marked, since the latest spreading
};

}  // namespace

std::vector<Clifford> marking_frames(const Context& context, Matrix basis, LocalGroup* group) {
  return Marking(context, std::move(basis)).frames(group);
}

}  // namespace codequiv::detail
