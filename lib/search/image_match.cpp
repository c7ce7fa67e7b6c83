#include "lib/search/image_match.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "gi/search/cursor.hpp"
#include "lib/random/sampler.hpp"
#include "lib/refiners/count_kernel.hpp"
#include "lib/refiners/implicit_projector.hpp"
#include "lib/search/both_sides.hpp"
#include "lib/search/projector_graph.hpp"

namespace codequiv::detail {
namespace {

// No result depends on these.
constexpr std::size_t largest_image_hull = 12;  // beyond it, too few columns of the hull repeat
constexpr std::size_t least_image_length = 512;
constexpr std::size_t least_guessed_length = 8192;  // below it, ProjectorGraph is as quick
constexpr double shared_rows = 10;                  // expected in the samples of equivalent codes
constexpr std::size_t most_guesses = 16;
constexpr std::size_t fewest_pins = 3;  // a wrong guess seldom finds two rows that agree with it
constexpr std::size_t most_pins = 5;    // which leave cells enough for one last round

class ImageSide {
 public:
  ImageSide(const Context& context, InvertedCode inverted)
      : context_(context),
        projector_(context, inverted.code.form(0), inverted.gram),
        refinement_(static_cast<gi::Vertex>(inverted.code.length()), {}) {
    std::vector<gi::Refinement::Key> colours;
    for (const std::size_t j : inverted.code.form(0).order)
      colours.push_back(inverted.code.colours[j]);
    refinement_.split_all(colours);
  }

  const gi::Partition& partition() const { return refinement_.partition(); }
  std::pair<gi::Hash, gi::Vertex> trace() {
    return {refinement_.trace().hash(), partition().cell_count()};
  }

  bool split_by_images() { return projector_.split_by_images(refinement_); }

  /// Draws rows of the projector from the smallest cell that is not a singleton.
  void draw_rows() {
    gi::VertexSpan cell = partition().vertices();
    partition().for_each_open_cell([&](gi::Cell open) {
      if (partition().size(open) < cell.size()) cell = partition().members(open);
    });
    const double wanted = std::sqrt(shared_rows * static_cast<double>(cell.size()));
    Matrix units = context_.matrix(std::min(cell.size(), static_cast<std::size_t>(wanted)),
                                   partition().order());
    const Indices order = Sampler(context_, 0).permutation(cell.size());
    for (std::size_t i = 0; i < units.rows(); ++i) view(units).set(i, cell[order[i]], 1);
    rows_ = projector_.apply(view(units));
    unpinned_ = refinement_;
  }

  /// For each drawn row, how many of its bits lie in each of a few unions of cells.
  std::vector<gi::Hash> signatures() const {
    const Matrix masks = cell_vectors(context_, partition(), 4);
    const gi::CountKernel count_common = count_kernel(context_);
    const ConstView rows = view(rows_);
    std::vector<gi::Hash> hashes(rows.rows);
    for (std::size_t i = 0; i < rows.rows; ++i) {
      for (std::size_t m = 0; m < masks.rows(); ++m)
        hashes[i] =
            gi::combine(hashes[i], count_common(rows.row(i), view(masks).row(m), rows.words()));
    }
    return hashes;
  }

  /// Splits the cells by the entries of a drawn row.
  void pin(std::size_t row) {
    const ConstView rows = view(rows_);
    std::vector<gi::Refinement::Key> entries(rows.columns);
    for (std::size_t v = 0; v < entries.size(); ++v) entries[v] = rows.at(row, v);
    refinement_.split_all(entries);
  }

  /// Returns to the cells that the rows were drawn from.
  void unpin() { refinement_ = unpinned_; }

  std::size_t drawn() const { return rows_.rows(); }

 private:
  const Context& context_;
  ImplicitProjector projector_;
  gi::Refinement refinement_;
  gi::Refinement unpinned_{0, {}};
  Matrix rows_;
};

class ImageMatch {
 public:
  ImageMatch(const Context& context, InvertedCode a, InvertedCode b)
      : context_(context), a_(a), b_(b), both_(context, a.code.form(0)) {
    both_.run([&](std::size_t i) { sides_[i].emplace(both_.share(), i == 0 ? a : b); });
  }

  gi::Match run() {
    gi::Match root = refine();
    if (root.settled || a_.gram.hull() > 0) return root;  // beside a hull a row is no invariant
    both_.run([&](std::size_t i) { side(i).draw_rows(); });
    std::vector<RowPair> guesses = alike_rows({});
    // In an orbit all rows are alike, so any guess is right, and no other row can bear it out.
    const bool is_orbit = 2 * guesses.size() > side(0).drawn();
    guesses.resize(std::min(guesses.size(), most_guesses));
    for (const RowPair& guess : guesses) {
      for (const std::size_t i : {0U, 1U}) side(i).unpin();
      pin(guess);
      if (!is_orbit && !pin_followers(guess)) continue;
      // If the images stall after one guess, they would after the others.
      if (gi::Match match = refine(); match.map || !match.settled) return match;
    }
    return {};
  }

 private:
  using RowPair = std::array<std::size_t, 2>;

  ImageSide& side(std::size_t i) { return sides_[i].value(); }

  /// Settles whether some map keeps the present cells, unless the images stall.
  gi::Match refine() {
    std::array<bool, 2> more{true, true};
    for (std::size_t round = 0; side(0).trace() == side(1).trace(); ++round) {
      if (side(0).partition().is_discrete()) return {.settled = true, .map = checked_map()};
      if (!more[0] || round == ImplicitProjector::most_rounds) return {};
      both_.run([&](std::size_t i) { more[i] = side(i).split_by_images(); });
    }
    return {.settled = true};
  }

  std::optional<gi::Permutation> checked_map() {
    gi::Permutation map =
        gi::map_between(side(0).partition().vertices(), side(1).partition().vertices());
    const Indices permutation = on_coordinates(a_.code.form(0).order, b_.code.form(0).order, map);
    if (!carries_onto(context_, a_.code, b_.code, permutation)) return std::nullopt;
    return map;
  }

  /// Each drawn row of A that is not pinned, with the first of B that has its signature.
  std::vector<RowPair> alike_rows(const std::vector<RowPair>& pinned) {
    std::array<std::vector<gi::Hash>, 2> signatures;
    both_.run([&](std::size_t i) { signatures[i] = side(i).signatures(); });
    std::unordered_map<gi::Hash, std::size_t> in_b;
    for (std::size_t row = 0; row < side(1).drawn(); ++row) in_b.emplace(signatures[1][row], row);
    std::vector<RowPair> pairs;
    for (std::size_t row = 0; row < side(0).drawn(); ++row) {
      const auto found = in_b.find(signatures[0][row]);
      if (found != in_b.end() &&
          std::ranges::none_of(pinned, [&](const RowPair& pin) { return pin[0] == row; }))
        pairs.push_back({row, found->second});
    }
    return pairs;
  }

  void pin(RowPair rows) {
    both_.run([&](std::size_t i) { side(i).pin(rows[i]); });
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

  const Context& context_;
  InvertedCode a_;
  InvertedCode b_;
  BothSides both_;
  std::array<std::optional<ImageSide>, 2> sides_;
};

}  // namespace

bool suits_images(const ColouredCodes& codes, const GramInverse& gram) {
  return codes.codes.size() == 1 && !codes.scaled && gram.hull() <= largest_image_hull &&
         codes.length() >= (gram.hull() == 0 ? least_guessed_length : least_image_length);
}

gi::Match match_by_images(const Context& context, InvertedCode a, InvertedCode b) {
  return ImageMatch(context, a, b).run();
}

}  // namespace codequiv::detail
