#include <codequiv/canonical.hpp>

#include "lib/api/canonical_hash.hpp"
#include "lib/base/call.hpp"
#include "lib/maps/whole_maps.hpp"
#include "lib/solve/policies/form_3.hpp"
#include "lib/solve/results.hpp"
#include "lib/solve/solver.hpp"

namespace codequiv {
namespace {

using namespace detail;

const Policies& policies_of_form(unsigned form) {
  if (form != 2 && form != 3)
    throw std::invalid_argument("the canonical forms are 2 and 3, not " + std::to_string(form));
  return form == 2 ? form_2::policies() : form_3::policies();
}

std::string hash_of(const std::vector<Matrix>& matrices, const Options& options, Monitor& monitor) {
  constexpr std::array<std::pair<std::string_view, char>, 3> names{
      {{"permutation", 'c'}, {"monomial", 'm'}, {"semilinear", 's'}}};
  const auto [name, prefix] = names.at(static_cast<std::size_t>(options.group));
  return prefix + std::to_string(options.form) + ':' + digest_of(matrices, name, monitor);
}

}  // namespace

CanonicalForm canonical_form(const Code& code, const Options& options) {
  return canonical_form(std::vector{code}, options);
}

CanonicalForm canonical_form(const std::vector<Code>& codes, const Options& options) {
  const ColouredCodes whole = uncoloured(codes, options.group);
  const Policies& policies = policies_of_form(options.form);
  Call call(options);
  Relabelled form = Solver().canonical(call.context(codes[0].field()), whole, policies);
  spell_out(form.map, options.group);
  std::string hash = hash_of(form.bases, options, call.monitor());
  return {std::move(form.bases), std::move(form.map), std::move(hash)};
}

std::optional<Map> map_between(const CanonicalForm& a, const CanonicalForm& b) {
  if (a.hash != b.hash || a.matrices != b.matrices) return std::nullopt;
  return followed_by_inverse(a.matrices.at(0).field(), a.map, b.map);
}

// A hash only finds a class: map_between() compares the canonical matrices themselves.
Classifier::Place Classifier::add(const CanonicalForm& form) {
  const Field& field = form.matrices.at(0).field();
  require_same_field(fields_.try_emplace(field.order(), field, forms_.size()).first->second.first,
                     field);
  for (auto [at, end] = by_hash_.equal_range(form.hash); at != end; ++at) {
    if (auto map = map_between(form, forms_[at->second])) return {at->second, std::move(*map)};
  }
  forms_.push_back(form);
  return {by_hash_.emplace(form.hash, forms_.size() - 1)->second, map_between(form, form).value()};
}

AutomorphismGroup automorphism_group(const Code& code, const Options& options) {
  return automorphism_group(std::vector{code}, options);
}

AutomorphismGroup automorphism_group(const std::vector<Code>& codes, const Options& options) {
  const ColouredCodes whole = uncoloured(codes, options.group);
  if (whole.length() == 0) return {"1", {}, {}};
  Call call(options);
  AutomorphismGroup group = Solver().group(call.context(codes[0].field()), whole);
  for (Map& map : group.generators) spell_out(map, options.group);
  return group;
}

}  // namespace codequiv
