// No refinement splits an orbit. But any of its coordinates may go to any other, so where the
// images stall, a coordinate of A is paired with a few of the same cell of B, and the images go on.
// Unlike a row of the projector, that is sound beside a hull.
#include "lib/solve/search/image_pair.hpp"
#include "lib/solve/short_cuts/short_cut.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t most_refinements = 48;  // a cell may be a union of some dozen orbits
constexpr std::size_t deepest_guess = 12;

/// Leaves the cells as they were.
std::optional<Map> guess_coordinates(ImagePair& images, std::size_t depth,
                                     std::size_t& refinements) {
  const ImagePair::Cells start = images.cells();
  const gi::Cell cell = images.smallest_open_cell();
  const gi::Vertex cells = start[0].partition().cell_count();
  for (const gi::Vertex partner : start[1].partition().members(cell)) {
    if (++refinements > most_refinements) break;
    images.side(0).refinement.individualise(start[0].partition().members(cell)[0]);
    images.side(1).refinement.individualise(partner);
    ImagePair::Outcome outcome = images.refine();
    // A guess that splits nothing else cannot be borne out, and nor can the others of its cell.
    const bool is_idle = !outcome.settled && images.side(0).partition().cell_count() == cells + 1 &&
                         start[0].partition().size(cell) > most_refinements;
    if (!outcome.settled && !is_idle && depth < deepest_guess)
      outcome.map = guess_coordinates(images, depth + 1, refinements);
    images.restore(start);
    if (outcome.map || is_idle) return outcome.map;
  }
  return std::nullopt;
}

std::optional<Map> match_coordinates(const Pair& pair) {
  std::size_t refinements = 0;
  return guess_coordinates(*pair.images, 0, refinements);
}

}  // namespace

ShortCut guessed_coordinates() { return {"guesses", match_coordinates}; }

}  // namespace codequiv::detail
