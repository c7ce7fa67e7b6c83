#include <algorithm>

#include <codequiv/code.hpp>

#include "field/dense/transpose.hpp"
#include "lib/base/call.hpp"
#include "lib/code/map_check.hpp"

namespace codequiv {
namespace {

using detail::Call;
using detail::Context;
using detail::Indices;
using detail::SystematicForm;

Code code_of(Presentation presentation, const Options& options) {
  Call call(options);
  const Context context = call.context(presentation.matrix.field());
  return presented_form(context, std::move(presentation)).into_code();
}

/// The coordinates that are not listed.
Indices others(const Indices& coordinates, std::size_t length) {
  if (std::ranges::any_of(coordinates, [&](std::size_t j) { return j >= length; })) {
    throw std::invalid_argument("a coordinate is not below the length " + std::to_string(length));
  }
  Indices rest = detail::complement(coordinates, length);
  if (rest.size() + coordinates.size() != length)
    throw std::invalid_argument("a coordinate is listed twice");
  return rest;
}

SystematicForm punctured(const Context& context, const SystematicForm& form,
                         const Indices& coordinates) {
  const Indices kept = others(coordinates, form.length());
  Matrix rows = context.matrix(form.dimension(), kept.size());
  select_columns(context, detail::view(rows), detail::view(basis_of(context, form)), kept);
  return row_space(context, std::move(rows));
}

}  // namespace

Code::Code() : Code(SystematicForm{}.into_code()) {}

Code::Code(std::shared_ptr<const SystematicForm> form) : form_(std::move(form)) {}

Code::Code(Matrix generator, const Options& options)
    : Code(Presentation{std::move(generator)}, options) {}

Code::Code(Presentation presentation, const Options& options)
    : Code(code_of(std::move(presentation), options)) {}

const Field& Code::field() const { return form_->redundancy.field(); }
std::size_t Code::length() const { return form_->length(); }
std::size_t Code::dimension() const { return form_->dimension(); }

Matrix Code::generator_matrix(const Options& options) const {
  Call call(options);
  return basis_of(call.context(field()), *form_);
}

Matrix Code::parity_check_matrix(const Options& options) const {
  Call call(options);
  const Context context = call.context(field());
  return basis_of(context, dual_form(context, *form_));
}

bool operator==(const Code& a, const Code& b) {
  if (a.field() != b.field() || a.length() != b.length()) return false;
  Call call({});
  return carries_onto(call.context(a.field()), *a.form_, *b.form_,
                      detail::index_range(0, a.length()));
}

Code dual(const Code& code, const Options& options) {
  Call call(options);
  return dual_form(call.context(code.field()), SystematicForm::of(code)).into_code();
}

Code puncture(const Code& code, const Indices& coordinates, const Options& options) {
  Call call(options);
  return punctured(call.context(code.field()), SystematicForm::of(code), coordinates).into_code();
}

// Shortening a code punctures its dual.
Code shorten(const Code& code, const Indices& coordinates, const Options& options) {
  Call call(options);
  const Context context = call.context(code.field());
  const SystematicForm checks = dual_form(context, SystematicForm::of(code));
  return dual_form(context, punctured(context, checks, coordinates)).into_code();
}

Code permute(const Code& code, const Indices& permutation) { return apply({permutation}, code); }

Code apply(const Map& map, const Code& code, const Options& options) {
  if (!others(map.permutation, code.length()).empty())
    throw std::invalid_argument("the permutation is shorter than the code");
  if (!map.cliffords.empty()) detail::require_linear(Group::clifford);
  const auto is_unit = [&](Element x) { return x != 0 && x < code.field().order(); };
  if (!map.scalars.empty() &&
      (map.scalars.size() != code.length() || !std::ranges::all_of(map.scalars, is_unit)))
    throw std::invalid_argument("the map needs a non-zero element of " + code.field().name() +
                                " for each coordinate");
  if (map.frobenius >= code.field().degree())
    throw std::invalid_argument(
        "the map's power of the Frobenius map is not below the field's degree");
  Call call(options);
  return image_of(call.context(code.field()), SystematicForm::of(code), map).into_code();
}

}  // namespace codequiv
