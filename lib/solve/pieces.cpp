// Solves the pieces of any reduction, and lifts their answers to the whole.
#include <map>

#include "gi/group/orbits.hpp"
#include "lib/solve/policies/form_3.hpp"
#include "lib/solve/results.hpp"
#include "lib/solve/solver.hpp"

namespace codequiv::detail {
namespace {

template <class Map>
void lift_map(const Piece& a, const Piece& b, const Map& map, Indices& whole) {
  for (std::size_t j = 0; j < map.size(); ++j) {
    for (std::size_t i = 0; const std::size_t to : b.class_of(j))
      whole[to] = a.class_of(map[j])[i++];
  }
}

// One class of each orbit needs generators of its own: the lifted ones carry those to the others.
gi::Solution lifted(const Piece& piece, const gi::Solution& solution, bool generators) {
  gi::Solution whole{{}, solution.order_factors, {}};
  whole.labelling.reserve(piece.members.size());
  gi::Orbits orbits(static_cast<gi::Vertex>(generators ? solution.labelling.size() : 0));
  for (const gi::Moves& moves : solution.generators) {
    gi::Moves& lifted = whole.generators.emplace_back();
    for (const auto& [from, to] : moves) {
      orbits.join(from, to);
      for (std::size_t i = 0; const std::size_t v : piece.class_of(from))
        lifted.emplace_back(v, piece.class_of(to)[i++]);
    }
  }
  for (const gi::Vertex v : solution.labelling) {
    const IndexSpan members = piece.class_of(v);
    whole.labelling.insert(whole.labelling.end(), members.begin(), members.end());
    if (members.size() > 1)
      whole.add_symmetric_group(gi::VertexSpan(whole.labelling).last(members.size()), 1,
                                {generators && orbits.least(v) == v});
  }
  return whole;
}

/// By length, colours and dimensions.
std::map<Indices, std::vector<const Piece*>> by_shape(const Reduction& whole) {
  std::map<Indices, std::vector<const Piece*>> shapes;
  for (const Piece& piece : whole.pieces) {
    Indices shape = piece.codes.colours;
    std::ranges::sort(shape);
    shape.insert(shape.begin(), piece.codes.length());
    for (const Code& code : piece.codes.codes) shape.push_back(code.dimension());
    shapes[shape].push_back(&piece);
  }
  return shapes;
}

}  // namespace

// Any canonical form serves to compare pieces.
Solver::LabelledPiece Solver::label_piece(const Context& context, const Piece& piece, Goal goal,
                                          bool with_form) const {
  const bool needs_other = with_form && !goal.policies.is_canonical;
  Labelled found = label(context, piece.codes,
                         {needs_other ? form_3::policies() : goal.policies, goal.generators});
  std::optional<Relabelled> form;
  if (with_form)
    form = normal_form(context, piece.codes,
                       Indices(found.labelling.begin(), found.labelling.end()), found.twist);
  return {std::move(found), std::move(form)};
}

gi::Solution Solver::label_pieces(const Context& context, const Reduction& whole, Goal goal) const {
  const std::vector<Piece>& pieces = whole.pieces;
  if (pieces.size() == 1)
    return lifted(pieces[0], label(context, pieces[0].codes, goal), goal.generators);
  std::map<std::size_t, std::size_t> of_length;
  for (const Piece& piece : pieces) ++of_length[piece.members.size()];
  std::vector<LabelledPiece> parts;
  parts.reserve(pieces.size());
  for (const Piece& piece : pieces) {
    LabelledPiece& part =
        parts.emplace_back(label_piece(context, piece, goal, of_length[piece.members.size()] > 1));
    part.solution = lifted(piece, part.solution, goal.generators);
  }
  const auto compare = [](const LabelledPiece& a, const LabelledPiece& b) {
    const auto by_length = a.solution.labelling.size() <=> b.solution.labelling.size();
    return std::is_neq(by_length) || !a.form ? by_length : a.form->compare(*b.form);
  };
  gi::Solution solution;
  gi::add_parts(solution, parts, compare, {goal.generators});
  return solution;
}

/// Pairs off pieces of one shape by their canonical forms, and fills in their part of the map.
bool Solver::pair_off(const Context& context, std::span<const Piece* const> a,
                      std::span<const Piece* const> b, Indices& permutation) const {
  const auto sorted = [&](std::span<const Piece* const> pieces) {
    std::vector<std::pair<LabelledPiece, const Piece*>> parts;
    for (const Piece* piece : pieces)
      parts.emplace_back(label_piece(context, *piece, {live_}, true), piece);
    std::ranges::stable_sort(parts, [](const auto& x, const auto& y) {
      return std::is_lt(x.first.form->compare(*y.first.form));
    });
    return parts;
  };
  const auto from = sorted(a);
  for (std::size_t i = 0; const auto& [onto, piece] : sorted(b)) {
    const auto& [partner, source] = from[i++];
    if (std::is_neq(partner.form->compare(*onto.form))) return false;
    lift_map(*source, *piece, gi::map_between(partner.solution.labelling, onto.solution.labelling),
             permutation);
  }
  return true;
}

EquivalenceResult Solver::compare_pieces(const Context& context, const Reduction& a,
                                         const Reduction& b, std::size_t length,
                                         Comparison how) const {
  const auto from = by_shape(a);
  const auto onto = by_shape(b);
  const auto alike = [](const auto& x, const auto& y) {
    return x.first == y.first && x.second.size() == y.second.size();
  };
  if (a.key != b.key || !std::ranges::equal(from, onto, alike)) return differing(a.kind);
  // The shortest come first, and the longest names the method.
  EquivalenceResult whole = equivalent("parts", Indices(length));
  for (const auto& [shape, left] : from) {
    const auto& right = onto.at(shape);
    whole.method = "parts";
    if (left.size() > 1) {
      if (!pair_off(context, left, right, whole.map->permutation)) return differing(a.kind);
      continue;
    }
    const EquivalenceResult part = compare(context, left[0]->codes, right[0]->codes, how);
    if (!part.map)
      return inequivalent(part.method,
                          (a.pieces.size() > 1 ? "in a direct summand, " : "") + part.reason);
    whole.method = part.method;
    lift_map(*left[0], *right[0], part.map->permutation, whole.map->permutation);
  }
  return whole;
}

}  // namespace codequiv::detail
