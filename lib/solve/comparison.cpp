#include "lib/solve/comparison.hpp"

#include <array>
#include <map>

#include "lib/maps/reductions/linear_image.hpp"
#include "lib/maps/reductions/repeats.hpp"
#include "lib/solve/labelling.hpp"
#include "lib/solve/twists.hpp"

namespace codequiv::detail {
namespace {

using Summands = std::vector<const Summand*>;

EquivalenceResult compare_foldings(const Context& context, const std::optional<Folding>& a,
                                   const std::optional<Folding>& b, Comparison how) {
  const auto sorted_colours = [](const Folding& folding) {
    Indices colours = folding.folded.colours;
    std::ranges::sort(colours);
    return colours;
  };
  if (!a || !b || a->key != b->key || sorted_colours(*a) != sorted_colours(*b))
    return inequivalent("parts", "their repeated columns differ");
  EquivalenceResult result = compare_codes(context, a->folded, b->folded, how);
  if (!result.map) return result;
  Indices permutation(a->by_class.size());
  for (std::size_t j = 0; j < b->folded.length(); ++j) {
    for (std::size_t i = 0; i < b->members(j).size(); ++i)
      permutation[b->members(j)[i]] = a->members(result.map->permutation[j])[i];
  }
  return equivalent(result.method, std::move(permutation));
}

/// By length, dimensions and colours.
std::map<Indices, Summands> by_shape(const std::vector<Summand>& summands) {
  std::map<Indices, Summands> shapes;
  for (const Summand& summand : summands) {
    Indices shape = summand.codes.colours;
    std::ranges::sort(shape);
    shape.insert(shape.begin(), summand.coordinates.size());
    for (const Code& code : summand.codes.codes) shape.push_back(code.dimension());
    shapes[shape].push_back(&summand);
  }
  return shapes;
}

/// Pairs off summands of one shape by their canonical forms, and fills in their part of the map.
bool pair_off(const Context& context, const Summands& a, const Summands& b, Indices& permutation) {
  const auto solved = [&](const Summands& summands) {
    std::vector<SolvedSummand> parts;
    parts.reserve(summands.size());
    for (const Summand* summand : summands) parts.emplace_back(context, *summand, Goal{}, true);
    std::ranges::stable_sort(
        parts, [](const auto& x, const auto& y) { return std::is_lt(x.form->compare(*y.form)); });
    return parts;
  };
  const auto from = solved(a);
  const auto onto = solved(b);
  for (std::size_t i = 0; i < from.size(); ++i) {
    if (std::is_neq(from[i].form->compare(*onto[i].form))) return false;
    for (std::size_t j = 0; const gi::Vertex v : onto[i].solution.labelling)
      permutation[v] = from[i].solution.labelling[j++];
  }
  return true;
}

EquivalenceResult compare_sums(const Context& context, const std::vector<Summand>& a,
                               const std::vector<Summand>& b, std::size_t length, Comparison how) {
  const auto from = by_shape(a);
  const auto onto = by_shape(b);
  const auto alike = [](const auto& x, const auto& y) {
    return x.first == y.first && x.second.size() == y.second.size();
  };
  const auto refusal = [] { return inequivalent("parts", "their direct summands differ"); };
  if (!std::ranges::equal(from, onto, alike)) return refusal();
  // The shortest come first, and the longest names the method.
  EquivalenceResult whole = equivalent("parts", Indices(length));
  for (const auto& [shape, left] : from) {
    const Summands& right = onto.at(shape);
    whole.method = "parts";
    if (left.size() > 1) {
      if (!pair_off(context, left, right, whole.map->permutation)) return refusal();
      continue;
    }
    const EquivalenceResult part = compare_codes(context, left[0]->codes, right[0]->codes, how);
    if (!part.map) return inequivalent(part.method, "in a direct summand, " + part.reason);
    whole.method = part.method;
    for (std::size_t j = 0; const std::size_t v : right[0]->coordinates)
      whole.map->permutation[v] = left[0]->coordinates[part.map->permutation[j++]];
  }
  return whole;
}

EquivalenceResult compare_images(const std::optional<LinearImage>& a,
                                 const std::optional<LinearImage>& b, Method method) {
  const auto shape = [](const LinearImage& image) {
    Indices numbers{image.context.field.order(), image.twists.size()};
    for (const Code& code : image.twists[0].codes) numbers.push_back(code.dimension());
    return numbers;
  };
  if (!a || !b || shape(*a) != shape(*b))
    return inequivalent("parts",
                        "gates make one of them a CSS code or linear over GF(4), and the other no "
                        "such code of those dimensions");
  const auto twist = [&](unsigned e) { return a->twists[e]; };
  return compare_twists(a->context, static_cast<unsigned>(a->twists.size()), twist, b->twists[0],
                        method)
      .result;
}

/// Nothing, if neither side has parts.
std::optional<EquivalenceResult> compare_parts(const Context& context, const ColouredCodes& a,
                                               const ColouredCodes& b, Comparison how) {
  if (const std::array both{fold_repeats(context, a), fold_repeats(context, b)}; both[0] || both[1])
    return compare_foldings(context, both[0], both[1], how);
  const std::array both{direct_summands(context, a), direct_summands(context, b)};
  if (!both[0].empty() || !both[1].empty())
    return compare_sums(context, both[0], both[1], a.length(), how);
  const std::array images{linear_image(context, a), linear_image(context, b)};
  if (!images[0] && !images[1]) return std::nullopt;
  return compare_images(images[0], images[1], how.method);
}

}  // namespace

EquivalenceResult compare_codes(const Context& context, const ColouredCodes& a,
                                const ColouredCodes& b, Comparison how) {
  auto result = a.length() == 1 ? equivalent("parts", {0}) : compare_parts(context, a, b, how);
  if (!result) return search_pair(context, a, b, how);
  if (result->map && !carries_onto(context, a, b, result->map->permutation))
    throw std::logic_error("a map that was put together from parts failed its check");
  return std::move(*result);
}

}  // namespace codequiv::detail
