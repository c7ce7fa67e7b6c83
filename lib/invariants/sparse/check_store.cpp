#include "lib/invariants/sparse/check_store.hpp"

#include <map>
#include <utility>

#include "field/dense/rows.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t heaviest_check = 40;  // beyond it, the branches are too many to be of use

}  // namespace

CheckStore::CheckStore(const Context& context, std::size_t length)
    : context_(context),
      length_(length),
      pool_(*context.monitor, std::min(heaviest_check, length / 8), 64 * length) {}

void CheckStore::add(gi::VertexSpan support, std::span<const Element> entries) {
  if (entries[0] == 1) return pool_.add(support, entries);
  std::vector<Element> monic(entries.begin(), entries.end());
  const Element scalar = context_.field.inverse(entries[0]);
  for (Element& entry : monic) entry = context_.field.multiply(entry, scalar);
  pool_.add(support, monic);
}

void CheckStore::add_rows(const SystematicForm& form) {
  const ConstView r = view(form.redundancy);
  for (std::size_t i = 0; i < r.rows; ++i) {
    if (row_weight(r, i) >= pool_.bound()) continue;
    std::map<gi::Vertex, Element> word{{form.order[i], 1}};
    for_each_entry(
        r, i, [&](std::size_t j, Element entry) { word.emplace(form.order[r.rows + j], entry); });
    std::vector<gi::Vertex> support;
    std::vector<Element> entries;
    for (const auto& [j, entry] : word) {
      support.push_back(j);
      entries.push_back(entry);
    }
    add(support, entries);
  }
}

// A word that holds more than half of a lighter check is mostly that check plus another. It would
// raise the degrees, by which clusters are pruned, and seldom tell more.
const SparseRows& CheckStore::checks() {
  std::size_t count = 0;
  for (const WordClass& words : pool_.classes()) count += words.size();
  if (std::exchange(chosen_from_, count) == count) return checks_;
  checks_ = {};
  std::vector<std::vector<std::uint32_t>> through(length_);
  Indices shared(count);
  const auto is_sum = [&](gi::VertexSpan support) {
    bool holds_most = false;
    for (const gi::Vertex j : support) {
      for (const std::uint32_t c : through[j])
        holds_most |= 2 * ++shared[c] > checks_.support(c).size();
    }
    for (const gi::Vertex j : support) {
      for (const std::uint32_t c : through[j]) shared[c] = 0;
    }
    return holds_most;
  };
  for (const WordClass& words : pool_.classes()) {
    context_.monitor->advance();
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (is_sum(words.support(i))) continue;
      for (const gi::Vertex j : words.support(i))
        through[j].push_back(static_cast<std::uint32_t>(checks_.size()));
      checks_.add(words.support(i), words.entries_of(i));
    }
  }
  return checks_;
}

CheckStore::Usual CheckStore::usual() {
  Indices counts(heaviest_check + 1);
  for (std::size_t i = 0, end = checks().size(); i < end; ++i) ++counts[checks_.support(i).size()];
  const auto most = std::ranges::max_element(counts);
  return {static_cast<std::size_t>(most - counts.begin()), *most};
}

}  // namespace codequiv::detail
