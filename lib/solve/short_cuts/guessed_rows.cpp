// Where the images leave a large cell, a few rows of each projector are drawn from it. By the
// birthday bound some of them correspond, and a guess at which lets the images go on.
#include <cmath>
#include <unordered_map>

#include "lib/base/count_kernel.hpp"
#include "lib/base/sampler.hpp"
#include "lib/solve/search/image_pair.hpp"
#include "lib/solve/short_cuts/short_cut.hpp"

namespace codequiv::detail {
namespace {

constexpr double shared_rows = 10;  // expected in the samples of equivalent codes
constexpr std::size_t most_guesses = 16;
constexpr std::size_t fewest_pins = 3;  // a wrong guess seldom finds two rows that agree with it
constexpr std::size_t most_pins = 5;    // which leave cells enough for one last round

class DrawnRows {
 public:
  explicit DrawnRows(ImagePair& images) : images_(images), context_(images.both().share()) {
    const gi::Cell cell = images.smallest_open_cell();
    images.both().run([&](std::size_t i) { rows_[i] = draw(images.side(i), cell); });
  }

  std::optional<Map> find_map() {
    const ImagePair::Cells start = images_.cells();
    std::vector<RowPair> guesses = alike_rows({});
    // In an orbit all rows are alike, so any guess is right, and no other row can bear it out.
    const bool is_orbit = 2 * guesses.size() > rows_[0].rows();
    guesses.resize(std::min(guesses.size(), most_guesses));
    for (const RowPair& guess : guesses) {
      pin(guess);
      ImagePair::Outcome outcome{.settled = true};
      if (is_orbit || pin_followers(guess)) outcome = images_.refine();
      images_.restore(start);
      // If the images stall after one guess, they would after the others.
      if (outcome.map || !outcome.settled) return outcome.map;
    }
    return std::nullopt;
  }

 private:
  using RowPair = std::array<std::size_t, 2>;

  Matrix draw(const ImagePair::Side& side, gi::Cell open) const {
    const gi::VertexSpan cell = side.partition().members(open);
    const double wanted = std::sqrt(shared_rows * static_cast<double>(cell.size()));
    Matrix units = context_.matrix(std::min(cell.size(), static_cast<std::size_t>(wanted)),
                                   side.partition().order());
    const Indices order = Sampler(context_, 0).permutation(cell.size());
    for (std::size_t i = 0; i < units.rows(); ++i) view(units).set(i, cell[order[i]], 1);
    return side.projector.apply(view(units));
  }

  /// For each drawn row, how many of its bits lie in each of a few unions of cells.
  std::vector<gi::Hash> signatures(std::size_t side) const {
    const Matrix masks = cell_vectors(context_, images_.side(side).partition(), 4);
    const gi::CountKernel count_common = count_kernel(context_);
    const ConstView rows = view(rows_[side]);
    std::vector<gi::Hash> hashes(rows.rows);
    for (std::size_t i = 0; i < rows.rows; ++i) {
      for (std::size_t m = 0; m < masks.rows(); ++m)
        hashes[i] =
            gi::combine(hashes[i], count_common(rows.row(i), view(masks).row(m), rows.words()));
    }
    return hashes;
  }

  /// Each drawn row of A that is not pinned, with the first of B that has its signature.
  std::vector<RowPair> alike_rows(const std::vector<RowPair>& pinned) const {
    std::array<std::vector<gi::Hash>, 2> hashes;
    images_.both().run([&](std::size_t i) { hashes[i] = signatures(i); });
    std::unordered_map<gi::Hash, std::size_t> in_b;
    for (std::size_t row = 0; row < hashes[1].size(); ++row) in_b.emplace(hashes[1][row], row);
    std::vector<RowPair> pairs;
    for (std::size_t row = 0; row < hashes[0].size(); ++row) {
      const auto found = in_b.find(hashes[0][row]);
      if (found != in_b.end() &&
          std::ranges::none_of(pinned, [&](const RowPair& pin) { return pin[0] == row; }))
        pairs.push_back({row, found->second});
    }
    return pairs;
  }

  /// Splits the cells by the entries of the two rows.
  void pin(RowPair pair) {
    images_.both().run([&](std::size_t i) {
      const ConstView rows = view(rows_[i]);
      std::vector<gi::Refinement::Key> entries(rows.columns);
      for (std::size_t v = 0; v < entries.size(); ++v) entries[v] = rows.at(pair[i], v);
      images_.side(i).refinement.split_all(entries);
    });
  }

  /// Pins rows that are still alike after the guess. Whether there were enough to bear it out.
  bool pin_followers(RowPair guess) {
    std::vector pinned{guess};
    while (pinned.size() < most_pins) {
      const std::vector<RowPair> alike = alike_rows(pinned);
      if (alike.empty()) break;
      pin(alike[0]);
      pinned.push_back(alike[0]);
    }
    return pinned.size() >= fewest_pins;
  }

  ImagePair& images_;
  const Context& context_;
  std::array<Matrix, 2> rows_;
};

std::optional<Map> match_drawn_rows(const Pair& pair) {
  if (pair.images->hull() > 0) return std::nullopt;  // beside a hull a row is no invariant
  return DrawnRows(*pair.images).find_map();
}

}  // namespace

ShortCut guessed_rows() { return {"guesses", match_drawn_rows}; }

}  // namespace codequiv::detail
