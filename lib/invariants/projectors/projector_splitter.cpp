#include "lib/invariants/projectors/projector_splitter.hpp"

#include <algorithm>
#include <tuple>

#include "field/arithmetic/quotients.hpp"
#include "field/dense/transpose.hpp"
#include "lib/base/count_kernel.hpp"

namespace codequiv::detail {

using gi::Hash;
using gi::Vertex;

ProjectorSplitter::ProjectorSplitter(const Context& context, const SystematicForm& form,
                                     GramInverse gram, const MapGroup& group)
    : context_(&context),
      coordinate_(form.order),
      place_(inverse_permutation(form.order)),
      group_(&group),
      sigma_is_zero_(gram.hull() == form.dimension()),
      keys_(form.length()),
      scratch_(context.matrix(2, form.length())) {
  Hull hull(context, form, gram);
  const bool symmetric = gram.frobenius == 0;
  ConstView sigma{};
  if (sigma_is_zero_) {
    const auto zeros = std::make_shared<const Matrix>(context.matrix(1, form.length()));
    sigma = {view(*zeros).data, form.length(), form.length(), 0, view(*zeros).width};
    sigma_ = zeros;
  } else {
    const auto projector = std::make_shared<const Projector>(context, form, std::move(gram));
    sigma = projector->matrix();
    sigma_ = projector;
  }
  state_ = std::make_shared<AnchoredProjector>(context, sigma, std::move(hull), symmetric, group);
}

Matrix ProjectorSplitter::hull() const {
  Matrix basis = context_->matrix(hull_dimension(), place_.size());
  select_columns(*context_, view(basis), state_->across().basis(), place_);
  return basis;
}

bool ProjectorSplitter::anchor_singletons(const gi::Partition& partition) {
  const auto cell_of = [&](std::size_t place) {
    return partition.cell_of(static_cast<Vertex>(coordinate_[place]));
  };
  Indices singletons;
  std::ranges::copy_if(state_->unknown(), std::back_inserter(singletons),
                       [&](std::size_t place) { return partition.size(cell_of(place)) == 1; });
  if (singletons.empty()) return false;
  std::ranges::sort(singletons, {}, cell_of);
  state_ = std::make_shared<AnchoredProjector>(state_->with_anchors(singletons));
  return true;
}

void ProjectorSplitter::list_open(const gi::Partition& partition) {
  known_.clear();
  unknown_.clear();
  partition.for_each_open_cell([&](gi::Cell cell) {
    for (const Vertex v : partition.members(cell)) {
      (is_known(v) ? known_ : unknown_).push_back(v);
      keys_[v] = 0;
    }
  });
}

void ProjectorSplitter::split_by_coordinates(gi::Refinement& refinement) {
  list_open(refinement.partition());
  places_.clear();
  for (const auto* list : {&known_, &unknown_}) {
    for (const Vertex v : *list) places_.push_back(place_[v]);
  }
  const auto singletons = [&, &partition = refinement.partition()] {
    Indices places;
    for (gi::Cell cell = 0; cell < partition.order(); cell += partition.size(cell)) {
      if (partition.size(cell) == 1) places.push_back(place_[partition.members(cell)[0]]);
    }
    return places;
  };
  const Field& field = context_->field;
  const auto across = group_->anchored_hashes(field, state_->across(), places_, singletons);
  const auto down =
      &state_->down() == &state_->across()
          ? across
          : group_->anchored_hashes(field, state_->down(), places_, [] { return Indices(); });
  for (std::size_t i = 0; const std::size_t place : places_) {
    // The two low bits say exactly what is known, which no collision may blur.
    const Hash known =
        (state_->across().is_known(place) ? 1U : 0U) + (state_->down().is_known(place) ? 2U : 0U);
    const Hash entries = gi::combine(gi::mix(across[i]), down[i]);
    const Element loop = known == 3 && !sigma_is_zero_ ? state_->loop(place) : 0;
    keys_[coordinate_[place]] = gi::combine(entries, loop) << 2 | known;
    ++i;
  }
  refinement.budget().spend(keys_.size() +
                            4 * known_.size() * state_->across().coordinates().size());
  refinement.split_all(keys_);
}

void ProjectorSplitter::split_by_classes(gi::Refinement& refinement) {
  const Anchors& anchors = state_->across();
  if (!group_->keeps_entries() && anchor_count() > 1)
    split_by_coordinates(refinement);  // new singletons may tie more anchors
  if (anchors.class_count() == 1) return;
  list_open(refinement.partition());
  std::vector<Hash> cells(anchors.class_count());
  for (const Vertex v : unknown_)
    cells[anchors.class_of(place_[v])] += gi::mix(refinement.partition().cell_of(v) + Hash{1});
  for (const Vertex v : unknown_) keys_[v] = cells[anchors.class_of(place_[v])];
  refinement.budget().spend(keys_.size());
  refinement.split_all(keys_);
}

void ProjectorSplitter::split_by_rows(gi::Refinement& refinement, gi::VertexSpan splitter) {
  if (sigma_is_zero_ || !state_->down().is_known(place_[splitter[0]])) return;
  list_open(refinement.partition());
  refinement.budget().spend(2 * (known_.size() + unknown_.size()));
  const View scratch = view(scratch_).row_range(0, 1);
  if (scratch.width == 1 && splitter.size() > scratch.words()) {
    count_neighbours(splitter, refinement.budget());
  } else {
    for (const Vertex u : splitter) {
      const ConstView row = state_->row(place_[u], scratch);
      sum_entries(row);
      refinement.budget().spend(row_cost() + 2 * known_.size());
      if (splitter.size() > 1) continue;
      if (!group_->keeps_entries()) sum_triangles(refinement.partition(), u, row);
      count_equal_entries(refinement.partition(), row);
      refinement.budget().spend(16 * unknown_.size());
    }
  }
  refinement.split_all(keys_);
}

void ProjectorSplitter::sum_entries(ConstView row) {
  for (const Vertex v : known_) keys_[v] += group_->key_of(row.at(0, place_[v]));
}

/// With t the first singleton joined to u, the scalars drop out of Sigma(t, u) Sigma(u, v) /
/// Sigma(t, v).
void ProjectorSplitter::sum_triangles(const gi::Partition& partition, Vertex u, ConstView row) {
  const auto third = std::ranges::find_if(partition.vertices(), [&](Vertex t) {
    return t != u && partition.size(partition.cell_of(t)) == 1 && is_known(t) &&
           state_->down().is_known(place_[t]) && row.at(0, place_[t]) != 0;
  });
  if (third == partition.vertices().end() || !is_known(u)) return;
  const ConstView other = state_->row(place_[*third], view(scratch_).row_range(1, 1));
  const Quotients quotient(context_->field);
  for (const Vertex v : known_) {
    const Element path = context_->field.multiply(other.at(0, place_[u]), row.at(0, place_[v]));
    keys_[v] += gi::mix(quotient(path, other.at(0, place_[v])));
  }
}

/// Over GF(2) Sigma is symmetric, so a vertex's own row counts its neighbours, a word at a time.
void ProjectorSplitter::count_neighbours(gi::VertexSpan splitter, gi::Budget& budget) {
  Matrix mask = context_->matrix(1, keys_.size());
  const gi::CountKernel count_common = count_kernel(*context_);
  const View bits = view(mask);
  const View scratch = view(scratch_).row_range(0, 1);
  for (const Vertex u : splitter) bits.set(0, place_[u], 1);
  for (const Vertex v : known_) {
    keys_[v] = count_common(state_->row(place_[v], scratch).data, bits.data, bits.words());
    budget.spend(row_cost());
  }
}

/// On a class the row is known up to a constant. So each coordinate that is not known can still
/// count those of its cell and class that share its entry.
void ProjectorSplitter::count_equal_entries(const gi::Partition& partition, ConstView row) {
  const Anchors& anchors = state_->across();
  const Quotients quotient(context_->field);
  std::vector<std::pair<std::tuple<gi::Cell, std::size_t, Element>, Vertex>> entries;
  for (const Vertex v : unknown_) {
    const std::size_t place = place_[v];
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
