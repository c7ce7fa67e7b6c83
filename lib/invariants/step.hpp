#pragma once

#include "lib/invariants/facts.hpp"

namespace codequiv::detail {

struct Outcome {
  bool has_gained = false;  ///< A new search would see more.
  /// The sizes and dimensions of what was found, which tell all that a later request can refer to.
  Indices counts = {};

  bool operator==(const Outcome&) const = default;
};

/// A request for a new fact. It names what it needs by number, so it can be put to any codes of the
/// same shape. It holds any struct with these members, of which the last two are optional:
///
///     static constexpr std::string_view name;
///     Outcome take(Facts&) const;
///     std::string text() const;                          // the request, for people
///     bool prepare(const Facts&, Count patience) const;
///
/// Contract: what take() adds is defined by the request and the earlier facts, whichever algorithm
/// finds it, and every map of the group carries it along. So equivalent codes have equal outcomes.
/// The facts do not claim what a step that was stopped has yet to find.
///
/// prepare() does the part of the work whose cost is a matter of luck. It may give up once it has
/// spent about `patience`, and go on at the next call. It returns whether the step is ready.
class Step {
 public:
  template <class Request>
  requires requires(const Request& request, Facts& facts) { request.take(facts); }
  // NOLINTNEXTLINE(google-explicit-constructor): it stands for the request.
  Step(Request request) : name(Request::name), request_(std::move(request)) {
    take_ = [](const Step& step, Facts& facts) { return step.as<Request>()->take(facts); };
    if constexpr (requires { &Request::text; })
      text_ = [](const Step& step) { return step.as<Request>()->text(); };
    if constexpr (requires { &Request::prepare; })
      prepare_ = [](const Step& step, const Facts& facts, Count patience) {
        return step.as<Request>()->prepare(facts, patience);
      };
  }

  std::string_view name;
  Outcome take(Facts& facts) const { return take_(*this, facts); }
  std::string text() const { return text_ != nullptr ? text_(*this) : ""; }
  bool needs_luck() const { return prepare_ != nullptr; }
  /// Only if it needs luck.
  bool prepare(const Facts& facts, Count patience) const {
    return prepare_(*this, facts, patience);
  }

  /// Null, if it is another request.
  template <class Request>
  const Request* as() const {
    return std::any_cast<Request>(&request_);
  }

 private:
  std::any request_;
  Outcome (*take_)(const Step&, Facts&);
  std::string (*text_)(const Step&) = nullptr;
  bool (*prepare_)(const Step&, const Facts&, Count) = nullptr;
};

/// The steps that led from some codes to their facts, in order.
using Script = std::vector<Step>;

}  // namespace codequiv::detail
