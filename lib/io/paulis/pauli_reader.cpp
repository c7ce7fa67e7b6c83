// From blocks of rows to codes: what the blank lines between blocks mean, and how many qubits a
// code has.
#include <algorithm>

#include "lib/code/qubits/paulis.hpp"
#include "lib/io/paulis/pauli_blocks.hpp"
#include "lib/io/paulis/qubit_formats.hpp"
#include "lib/io/text/interlude.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t telling_blocks = 100;  // so many show what the blank lines of a file mean

bool has_only(const PauliBlock& block, Pauli letter) {
  return std::ranges::all_of(block.rows, [&](const PauliRow& row) {
    return std::ranges::all_of(row.letters,
                               [&](Pauli p) { return p == letter || p == Pauli::identity; });
  });
}

/// With indices, a row has no length of its own.
std::size_t length_of(const PauliRow& row) { return row.indices.empty() ? row.letters.size() : 0; }

std::size_t greatest_index(const PauliBlock& block) {
  std::size_t greatest = 0;
  for (const PauliRow& row : block.rows) {
    if (!row.indices.empty()) greatest = std::max(greatest, std::ranges::max(row.indices));
  }
  return greatest;
}

PauliBlock joined(std::span<const PauliBlock> blocks) {
  PauliBlock whole = blocks[0];
  for (const PauliBlock& block : blocks.subspan(1))
    std::ranges::copy(block.rows, std::back_inserter(whole.rows));
  return whole;
}

class PauliReader {
 public:
  PauliReader(Source& source, BlankLines blanks, Format format)
      : source_(source),
        format_(format),
        blanks_(blanks),
        is_told_(blanks != BlankLines::automatic),
        blocks_(source, format) {}

  std::optional<CodeRecord> next() {
    while (!ended_ && ready_.size() < (is_first_ ? 3U : 1U)) step();
    if (std::exchange(is_first_, false) && ready_.size() == 2 && !is_told_) refuse_halves_of_css();
    if (ready_.empty()) return std::nullopt;
    const PauliBlock block = std::move(ready_.front());
    ready_.pop_front();
    check_heading(block);
    return CodeRecord{.line = block.rows[0].line,
                      .after_blank_line = block.after_blank_line,
                      .stabiliser = code_of(block)};
  }

 private:
  void step() {
    std::optional<PauliBlock> block = blocks_.next();
    ended_ = !block;
    if (!block || !block->after_blank_line) settle();
    if (!block) return;
    for (const PauliRow& row : block->rows)
      counts_from_zero_ |= std::ranges::count(row.indices, 0U) > 0;
    has_tall_block_ |= block->rows.size() > 1;
    run_.push_back(std::move(*block));
    if (blanks_ == BlankLines::separate ||
        (blanks_ == BlankLines::automatic && has_tall_block_ && run_.size() > telling_blocks))
      settle();
  }

  /// Makes codes of the blocks that only blank lines part.
  void settle() {
    if (run_.size() > 1 && blanks_ == BlankLines::automatic && are_codes())
      blanks_ = BlankLines::separate;
    if (run_.size() > 1 && blanks_ != BlankLines::separate) run_ = {joined(run_)};
    std::ranges::move(std::exchange(run_, {}), std::back_inserter(ready_));
    has_tall_block_ = false;
  }

  /// As for a matrix. But single rows are one code only if they commute and are few enough.
  bool are_codes() {
    std::vector<BlockSize> sizes;
    const PauliBlock whole = joined(run_);
    const std::size_t span = greatest_index(whole) + 1;
    for (const PauliBlock& block : run_)
      sizes.emplace_back(block.rows.size(), std::max(length_of(block.rows[0]), span));
    if (has_tall_block_ ? are_blocks_codes(sizes)
                        : std::ranges::count(sizes, sizes[0]) < std::ssize(sizes))
      return true;
    const bool commute = !has_tall_block_ && parameters(code_of(whole)).gauge == 0;
    if (!has_tall_block_ && commute == (sizes.size() <= 2 * sizes[0].second)) return !commute;
    source_.fail_at(run_[1].rows[0].line - 1,
                    "a blank line between rows might separate two codes: remove it, or pass "
                    "--blank-lines separate or --blank-lines ignore");
  }

  void refuse_halves_of_css() const {
    const auto are_halves = [&](const PauliBlock& x, const PauliBlock& z) {
      return has_only(x, Pauli::x) && has_only(z, Pauli::z) &&
             length_of(x.rows[0]) == length_of(z.rows[0]);
    };
    if (!are_halves(ready_[0], ready_[1]) && !are_halves(ready_[1], ready_[0])) return;
    source_.fail_at(
        ready_[1].rows[0].line,
        "these rows and those before may be the X and Z checks of one code: remove what stands "
        "between them or begin it with '#'. If they are two codes, pass --blank-lines separate");
  }

  void check_heading(const PauliBlock& block) const {
    const std::size_t line = block.rows[0].line;
    if (!block.heading && format_ == Format::additive)
      source_.fail_at(line,
                      "no heading calls these rows an additive or a quantum code: remove them");
    if (!block.heading) return;
    const auto [qubits, rows] = *block.heading;
    if (qubits == SIZE_MAX)
      source_.fail_at(
          line,
          "of additive and quantum codes, only the GF(2)-additive ones over GF(4) are supported");
    const std::size_t length = length_of(block.rows[0]);
    if ((qubits != 0 && length != 0 && qubits != length) || block.rows.size() < rows ||
        (format_ == Format::additive && rows != 0 && block.rows.size() > rows))
      source_.fail_at(line, "the heading announces " + std::to_string(rows) + " rows on " +
                                std::to_string(qubits) + " qubits, but there are " +
                                std::to_string(block.rows.size()) + " on " +
                                std::to_string(length));
  }

  /// Indices count from 1 only where the number of qubits shows it.
  std::size_t count_qubits(const PauliBlock& block) {
    const PauliRow& first = block.rows[0];
    const std::size_t declared = block.declared_qubits;
    if (first.indices.empty()) return declared != 0 ? declared : first.letters.size();
    const std::size_t greatest = greatest_index(block);
    if (declared == 0 && !counts_from_zero_)
      source_.fail_at(first.line,
                      "no index is 0, so they may count from 0 or from 1: begin the file with a "
                      "line such as '# qubits " +
                          std::to_string(greatest) + "'");
    if (!counts_from_zero_ && greatest == declared) first_index_ = 1;
    return declared != 0 ? declared : greatest + 1;
  }

  StabiliserCode code_of(const PauliBlock& block) {
    const std::size_t n = count_qubits(block);
    source_.admit(Field(), block.rows.size(), 2 * n);
    Matrix rows(Field(), block.rows.size(), 2 * n);
    std::vector<bool> negative;
    for (const PauliRow& row : block.rows) {
      check_row(row, block.rows[0], n);
      for (std::size_t e = 0; e < row.letters.size(); ++e) {
        if (row.letters[e] != Pauli::identity)
          set_in_halves(view(rows), negative.size(),
                        row.indices.empty() ? e : row.indices[e] - first_index_, row.letters[e]);
      }
      negative.push_back(row.is_negative);
    }
    return StabiliserCode::of_rows(std::move(rows), std::move(negative));
  }

  void check_row(const PauliRow& row, const PauliRow& first, std::size_t qubits) const {
    if (row.indices.empty() != first.indices.empty())
      source_.fail_at(row.line, "some strings of this code have indices, and some have none");
    if (row.indices.empty() && row.letters.size() != qubits)
      source_.fail_at(row.line, "this row is on " + std::to_string(row.letters.size()) +
                                    " qubits, and its code on " + std::to_string(qubits));
    Indices sorted = row.indices;
    std::ranges::sort(sorted);
    if (const auto twice = std::ranges::adjacent_find(sorted); twice != sorted.end())
      source_.fail_at(row.line,
                      "the index " + std::to_string(*twice) + " comes twice in one string");
    if (!sorted.empty() && (sorted[0] < first_index_ || sorted.back() >= first_index_ + qubits))
      source_.fail_at(row.line, "an index is outside the " + std::to_string(qubits) +
                                    " qubits, which count from " + std::to_string(first_index_));
  }

  Source& source_;
  Format format_;
  BlankLines blanks_;
  bool is_told_;  // what the blank lines mean
  PauliBlocks blocks_;
  std::vector<PauliBlock> run_;
  bool has_tall_block_ = false;  // in that run
  std::deque<PauliBlock> ready_;
  bool is_first_ = true;
  bool ended_ = false;
  bool counts_from_zero_ = false;
  std::size_t first_index_ = 0;
};

}  // namespace

NextCode pauli_reader(Source& source, BlankLines blanks, Format format) {
  return
      [reader = std::make_shared<PauliReader>(source, blanks, format)] { return reader->next(); };
}

}  // namespace codequiv::detail
