#include "lib/invariants/projectors/stage.hpp"

#include <algorithm>
#include <tuple>

#include "field/arithmetic/quotients.hpp"
#include "lib/base/count_kernel.hpp"

namespace codequiv::detail {

using gi::Hash;
using gi::Vertex;

bool Stage::anchor_singletons(const gi::Partition& partition) {
  const auto cell_of = [&](std::size_t place) {
    return partition.cell_of(static_cast<Vertex>(of->coordinate[place]));
  };
  Indices singletons;
  std::ranges::copy_if(sigma->unknown(), std::back_inserter(singletons),
                       [&](std::size_t place) { return partition.size(cell_of(place)) == 1; });
  if (singletons.empty()) return false;
  std::ranges::sort(singletons, {}, cell_of);
  sigma = std::make_shared<AnchoredProjector>(sigma->with_anchors(singletons));
  return true;
}

void StageSplits::list_open(const Stage& stage, const gi::Partition& partition) {
  known_.clear();
  unknown_.clear();
  partition.for_each_open_cell([&](gi::Cell cell) {
    for (const Vertex v : partition.members(cell)) {
      (stage.is_known(v) ? known_ : unknown_).push_back(v);
      keys_[v] = 0;
    }
  });
}

void StageSplits::split_by_coordinates(const Stage& stage, gi::Refinement& refinement) {
  list_open(stage, refinement.partition());
  places_.clear();
  for (const auto* list : {&known_, &unknown_}) {
    for (const Vertex v : *list) places_.push_back(stage.of->place[v]);
  }
  const auto singletons = [&] {
    Indices places;
    for (const Vertex v : singletons_of(refinement.partition()))
      places.push_back(stage.of->place[v]);
    return places;
  };
  const bool is_zero = stage.of->is_zero();
  const Field& field = context_->field;
  const auto across =
      stage.of->group->anchored_hashes(field, stage.sigma->across(), places_, singletons);
  const auto down = &stage.sigma->down() == &stage.sigma->across()
                        ? across
                        : stage.of->group->anchored_hashes(field, stage.sigma->down(), places_,
                                                           [] { return Indices(); });
  for (std::size_t i = 0; const std::size_t place : places_) {
    // The two low bits say exactly what is known, which no collision may blur.
    const Hash known = (stage.sigma->across().is_known(place) ? 1U : 0U) +
                       (stage.sigma->down().is_known(place) ? 2U : 0U);
    const Hash entries = gi::combine(gi::mix(across[i]), down[i]);
    const Element loop = known == 3 && !is_zero ? stage.sigma->loop(place) : 0;
    keys_[stage.of->coordinate[place]] = gi::combine(entries, loop) << 2 | known;
    ++i;
  }
  refinement.budget().spend(keys_.size() +
                            4 * known_.size() * stage.sigma->across().coordinates().size());
  refinement.split_all(keys_);
}

void StageSplits::split_by_classes(const Stage& stage, gi::Refinement& refinement) {
  const Anchors& anchors = stage.sigma->across();
  if (!stage.of->scalars.is_trivial() && stage.anchor_count() > 1)
    split_by_coordinates(stage, refinement);  // new singletons may tie more anchors
  if (anchors.class_count() == 1) return;
  list_open(stage, refinement.partition());
  std::vector<Hash> cells(anchors.class_count());
  for (const Vertex v : unknown_)
    cells[anchors.class_of(stage.of->place[v])] +=
        gi::mix(refinement.partition().cell_of(v) + Hash{1});
  for (const Vertex v : unknown_) keys_[v] = cells[anchors.class_of(stage.of->place[v])];
  refinement.budget().spend(keys_.size());
  refinement.split_all(keys_);
}

void StageSplits::split_by_rows(const Stage& stage, gi::Refinement& refinement,
                                gi::VertexSpan splitter) {
  if (stage.of->is_zero() || !stage.sigma->down().is_known(stage.of->place[splitter[0]])) return;
  list_open(stage, refinement.partition());
  refinement.budget().spend(2 * (known_.size() + unknown_.size()));
  const View scratch = view(scratch_).row_range(0, 1);
  if (scratch.width == 1 && splitter.size() > scratch.words()) {
    count_neighbours(stage, splitter, refinement.budget());
  } else {
    for (const Vertex u : splitter) {
      const ConstView row = stage.sigma->row(stage.of->place[u], scratch);
      sum_entries(stage, row);
      refinement.budget().spend(row_work(stage) + 2 * known_.size());
      if (splitter.size() > 1) continue;
      if (!stage.of->scalars.is_trivial()) sum_triangles(stage, refinement.partition(), u, row);
      count_equal_entries(stage, refinement.partition(), row);
      refinement.budget().spend(16 * unknown_.size());
    }
  }
  refinement.split_all(keys_);
}

void StageSplits::sum_entries(const Stage& stage, ConstView row) {
  const MapGroup& group = *stage.of->group;
  const IndexSpan place = stage.of->place;
  for (const Vertex v : known_) keys_[v] += group.key_of(row.at(0, place[v]));
}

/// With t the first singleton joined to u, the scalars drop out of Sigma(t, u) Sigma(u, v) /
/// Sigma(t, v).
void StageSplits::sum_triangles(const Stage& stage, const gi::Partition& partition, Vertex u,
                                ConstView row) {
  const auto third = std::ranges::find_if(partition.vertices(), [&](Vertex t) {
    return t != u && partition.size(partition.cell_of(t)) == 1 && stage.is_known(t) &&
           stage.sigma->down().is_known(stage.of->place[t]) && row.at(0, stage.of->place[t]) != 0;
  });
  if (third == partition.vertices().end() || !stage.is_known(u)) return;
  const ConstView other = stage.sigma->row(stage.of->place[*third], view(scratch_).row_range(1, 1));
  const Quotients quotient(context_->field);
  for (const Vertex v : known_) {
    const Element path =
        context_->field.multiply(other.at(0, stage.of->place[u]), row.at(0, stage.of->place[v]));
    keys_[v] += gi::mix(quotient(path, other.at(0, stage.of->place[v])));
  }
}

/// Over GF(2) Sigma is symmetric, so a vertex's own row counts its neighbours, a word at a time.
void StageSplits::count_neighbours(const Stage& stage, gi::VertexSpan splitter,
                                   gi::Budget& budget) {
  Matrix mask = context_->matrix(1, keys_.size());
  const gi::CountKernel count_common = count_kernel(*context_);
  const View bits = view(mask);
  const View scratch = view(scratch_).row_range(0, 1);
  for (const Vertex u : splitter) bits.set(0, stage.of->place[u], 1);
  for (const Vertex v : known_) {
    keys_[v] =
        count_common(stage.sigma->row(stage.of->place[v], scratch).data, bits.data, bits.words());
    budget.spend(row_work(stage));
  }
}

/// On a class the row is known up to a constant. So each coordinate that is not known can still
/// count those of its cell and class that share its entry.
void StageSplits::count_equal_entries(const Stage& stage, const gi::Partition& partition,
                                      ConstView row) {
  const Anchors& anchors = stage.sigma->across();
  const Quotients quotient(context_->field);
  std::vector<std::pair<std::tuple<gi::Cell, std::size_t, Element>, Vertex>> entries;
  for (const Vertex v : unknown_) {
    const std::size_t place = stage.of->place[v];
    if (anchors.class_size(place) == 1) continue;
    const Element multiple = anchors.multiple(place);
    const Element entry = multiple == 1 ? row.at(0, place) : quotient(row.at(0, place), multiple);
    entries.push_back({{partition.cell_of(v), anchors.class_of(place), entry}, v});
  }
  std::ranges::sort(entries);
  for (std::size_t first = 0, end = 0; first < entries.size(); first = end) {
    while (end < entries.size() && entries[end].first == entries[first].first) ++end;
    for (std::size_t i = first; i < end; ++i) keys_[entries[i].second] = end - first;
  }
}

}  // namespace codequiv::detail
