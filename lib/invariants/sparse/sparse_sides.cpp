#include "lib/invariants/sparse/sparse_sides.hpp"

#include <limits>

#include "field/dense/transpose.hpp"
#include "gi/partition/hash.hpp"
#include "lib/base/sampler.hpp"

namespace codequiv::detail {
namespace {

Code zero_code(const Context& context, std::size_t length) {
  return SystematicForm{index_range(0, length), context.matrix(0, length)}.into_code();
}

constexpr double untried = std::numeric_limits<double>::infinity();

/// Of one random information set, on fast products.
Count cost_of_sample(const Code& code) {
  const std::size_t k = std::min(code.dimension(), code.length() - code.dimension());
  return cost_of_block({code.field().order(), code.length(), k, k}).value() / (k > 1000 ? 4 : 1) +
         1000;
}

}  // namespace

SparseSides::Side::Side(const Context& context, const Code& code)
    : code(context, code),
      span(context, zero_code(context, code.length())),
      store(context, code.length()) {
  const SystematicForm& form = SystematicForm::of(code);
  store.add_rows(form);
  for (std::size_t i = 0; form.given && i < form.given->size(); ++i)
    store.add(form.given->support(i), form.given->entries(i));
}

SparseSides::SparseSides(const Context& context, const Code& code, std::size_t capacity)
    : context_(context),
      sides_{Side(context, code),
             Side(context, dual_form(context, SystematicForm::of(code)).into_code())},
      budget_(std::max<Count>(1 << 18, 2000 * code.length())),
      capacity_(capacity) {}

// A listing that lacks checks is hopeless, so after each failure more are gathered first.
bool SparseSides::complete(std::size_t s, std::size_t weight, Count patience) {
  Side& side = sides_[s];
  if (side.is_closed && side.found.size() < weight) side.found.push_back({{weight}, false});
  context_.monitor->begin("clusters");
  while (side.found.size() < weight) {
    // Where sparse checks have shown, no other method is as likely to succeed.
    if (spent_ > patience * (32 * check_count() > side.code.code().length() ? 16 : 1)) return false;
    if (gather_checks() || try_listing(s, budget_)) continue;
    spent_ = spent_ + budget_;
    budget_ = budget_ * 2;
    growing_yield_ = untried;
    if (cost_of_sample(side.code.code()) <= budget_) sampling_yield_ = untried;
  }
  return true;
}

std::size_t SparseSides::check_count() {
  return sides_[0].store.usual().count + sides_[1].store.usual().count;
}

/// One step of the way that has lately found the most for its cost, unless neither would add a
/// twenty-fifth for the cost of a listing.
bool SparseSides::gather_checks() {
  const auto before = static_cast<double>(check_count());
  const bool by_growing = growing_yield_ >= sampling_yield_;
  double& yield = by_growing ? growing_yield_ : sampling_yield_;
  if (25 * yield * budget_.real() <= before) return false;
  const Count cost = by_growing ? feed_each_other() : sample();
  spent_ = spent_ + cost;
  yield = std::max(0.0, static_cast<double>(check_count()) - before) / cost.real();
  return true;
}

/// By clusters or, where there are no sparse checks, by enumeration.
bool SparseSides::try_listing(std::size_t s, Count budget) {
  Side& side = sides_[s];
  const std::size_t weight = side.found.size() + 1;
  const auto is_new = [&](gi::VertexSpan support, std::span<const Element> entries) {
    return support.size() == weight && side.span.violated_column(support, entries).has_value();
  };
  // Only this one class can fill the pool, so whether it does is invariant too.
  WordPool pool(*context_.monitor, weight, capacity_, is_new);
  // Clusters that overflow the pool have shown all that a complete list would.
  if (!grow(s, budget, pool) && pool.bound() == weight && !enumerate(s, pool, budget)) return false;
  accept(side, std::move(pool));
  return true;
}

bool SparseSides::enumerate(std::size_t s, WordPool& pool, Count budget) {
  WordFinder enumeration(context_, side(s));
  enumeration.consider_sets(budget);
  const WordPlan plan = enumeration.plan(budget, pool.bound());
  if (plan.weight < pool.bound()) return false;
  carry_out(context_, sides_[s].code.form(), plan, pool);
  return true;
}

bool SparseSides::grow(std::size_t s, Count budget, WordPool& pool) {
  Side& side = sides_[s];
  ClusterTask task{side.code, sides_[1 - s].store.checks(), side.found.size() + 1, false, budget};
  task.bundle = bundle_;
  const OfferWord offer = [&](gi::VertexSpan support, std::span<const Element> entries) {
    pool.add(support, entries);
    side.store.add(support, entries);
  };
  const Growth growth = grow_clusters(context_, task, offer);
  task.thorough = true;
  return (growth == Growth::left_ends ? grow_clusters(context_, task, offer) : growth) ==
         Growth::complete;
}

void SparseSides::accept(Side& side, WordPool&& pool) {
  const std::size_t weight = side.found.size() + 1;
  side.is_closed = pool.bound() < weight;
  WordClass words = std::move(std::move(pool).take_classes()[weight]);
  const std::size_t k = side.code.code().dimension();
  for (std::size_t first = 0; first < words.size() && side.span.code().dimension() < k;
       first += 2 * k) {
    const std::size_t rank = side.span.code().dimension();
    Matrix rows =
        context_.matrix(rank + std::min(2 * k, words.size() - first), side.code.code().length());
    copy(view(rows).row_range(0, rank), view(basis_of(context_, side.span.form())));
    for (std::size_t i = rank; i < rows.rows(); ++i) {
      for (std::size_t e = 0; e < weight; ++e)
        view(rows).set(i, words.support(first + i - rank)[e],
                       words.entries_of(first + i - rank)[e]);
    }
    side.span = Membership(context_, row_space(context_, std::move(rows)).into_code());
  }
  for (std::size_t i = 0; i < words.size(); ++i)
    side.store.add(words.support(i), words.entries_of(i));
  const bool spans = side.span.code().dimension() == k;
  side.is_closed = side.is_closed || spans;
  side.found.push_back({std::move(words), spans});
}

/// Half of one side's checks lead to a good part of the other's, and those to the rest.
Count SparseSides::feed_each_other() {
  for (const std::size_t s : {0U, 1U}) {
    Side& side = sides_[s];
    CheckStore& other = sides_[1 - s].store;
    const std::size_t weight = (side.store.usual().count != 0 ? side.store : other).usual().weight;
    const std::pair state(other.checks().size(), weight);
    if (weight == 0 || side.grown_with == state) continue;
    const auto start = static_cast<gi::Vertex>(gi::mix(spent_.value()) % side.code.code().length());
    const Growth growth =
        grow_clusters(context_, {side.code, other.checks(), weight, false, budget_, start},
                      [&](auto support, auto entries) { side.store.add(support, entries); });
    if (growth != Growth::over_budget) side.grown_with = state;
  }
  return budget_ * 2;
}

/// A word is a row of the systematic form if it has one coordinate in the information set. One
/// elimination serves both sides.
Count SparseSides::sample() {
  const Code& code = side(0);
  const Matrix basis = basis_of(context_, sides_[0].code.form());
  Count cost = 0;
  for (; cost < budget_; cost = cost + cost_of_sample(code)) {
    const Indices order = Sampler(context_, samples_++).permutation(code.length());
    Matrix rows = context_.matrix(basis.rows(), basis.columns());
    select_columns(context_, view(rows), view(basis), order);
    SystematicForm form = row_space(context_, std::move(rows));
    for (std::size_t& j : form.order) j = order[j];
    sides_[0].store.add_rows(form);
    sides_[1].store.add_rows(dual_form(context_, form));
  }
  return cost;
}

}  // namespace codequiv::detail
