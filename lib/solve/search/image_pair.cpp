#include "lib/solve/search/image_pair.hpp"

#include "lib/solve/search/projector_graph.hpp"

namespace codequiv::detail {
namespace {

// No result depends on these.
constexpr ImageRounds pair_rounds{.count = 12, .key_bits = 128};
constexpr std::size_t largest_image_hull = 12;  // beyond it, too few columns of the hull repeat
constexpr std::size_t least_image_length = 512;
constexpr std::size_t least_guessed_length = 8192;  // below it, ProjectorGraph is as quick

}  // namespace

bool suits_images(const ColouredCodes& codes, const GramInverse& gram) {
  return codes.codes.size() == 1 && codes.group->scalars(codes.codes[0].field()).is_trivial() &&
         gram.hull() <= largest_image_hull &&
         codes.length() >= (gram.hull() == 0 ? least_guessed_length : least_image_length);
}

ImagePair::Side::Side(const Context& context, InvertedCode inverted)
    : projector(context, inverted.code.form(0), inverted.gram),
      refinement(static_cast<gi::Vertex>(inverted.code.length()), {}) {
  std::vector<gi::Refinement::Key> colours;
  for (const std::size_t j : inverted.code.form(0).order)
    colours.push_back(inverted.code.colours[j]);
  refinement.split_all(colours);
}

ImagePair::ImagePair(const Context& context, InvertedCode a, InvertedCode b)
    : context_(context), a_(a), b_(b), both_(context, a.code.form(0)) {
  both_.run([&](std::size_t i) { sides_[i].emplace(both_.share(), i == 0 ? a : b); });
}

ImagePair::Outcome ImagePair::refine() {
  const auto trace = [&](std::size_t i) {
    return std::pair(side(i).refinement.trace().hash(), side(i).partition().cell_count());
  };
  std::array<bool, 2> more{true, true};
  for (std::size_t round = 0; trace(0) == trace(1); ++round) {
    if (side(0).partition().is_discrete()) return {.settled = true, .map = checked_map()};
    if (!more[0] || round == pair_rounds.count) return {};
    both_.run([&](std::size_t i) {
      more[i] = side(i).projector.split_by_images(side(i).refinement, pair_rounds.key_bits);
    });
  }
  return {.settled = true};
}

std::optional<Map> ImagePair::checked_map() {
  Indices map = on_coordinates(
      a_.code.form(0).order, b_.code.form(0).order,
      gi::map_between(side(0).partition().vertices(), side(1).partition().vertices()));
  if (!carries_onto(context_, a_.code, b_.code, map)) return std::nullopt;
  return Map{std::move(map)};
}

gi::Cell ImagePair::smallest_open_cell() {
  const gi::Partition& partition = side(0).partition();
  std::optional<gi::Cell> best;
  partition.for_each_open_cell([&](gi::Cell cell) {
    if (!best || partition.size(cell) < partition.size(*best)) best = cell;
  });
  return best.value();
}

void ImagePair::restore(const Cells& cells) {
  for (const std::size_t i : {0U, 1U}) side(i).refinement = cells[i];
}

}  // namespace codequiv::detail
