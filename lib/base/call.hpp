#pragma once

#include <stdexcept>

#include <codequiv/options.hpp>

#include "field/runtime/context.hpp"

namespace codequiv::detail {

/// What a public function makes of its Options. The time limit runs from its construction.
class Call {
 public:
  explicit Call(const Options& options)
      : monitor_({options.time_limit, options.memory_limit, options.stop}, options.progress),
        backend_(options.backend),
        threads_(options.threads) {
    monitor_.set_log(options.log);
  }

  Monitor& monitor() { return monitor_; }
  Backend backend() const { return backend_; }
  Context context(const Field& field) { return {field, backend_, threads_, monitor_}; }

 private:
  Monitor monitor_;
  Backend backend_;
  unsigned threads_;
};

/// Keeps several public calls within the time limit of one.
class Deadline {
 public:
  explicit Deadline(Options options) : options_(std::move(options)) {}

  Options remaining() const {
    Options rest = options_;
    if (rest.time_limit) *rest.time_limit -= Monitor::Clock::now() - start_;
    return rest;
  }

 private:
  Options options_;
  Monitor::Clock::time_point start_ = Monitor::Clock::now();
};

inline void require_linear(Group group) {
  if (group == Group::clifford)
    throw std::invalid_argument("Clifford gates act on stabiliser codes, and this code is linear");
}

inline void require_on_qubits(Group group) {
  if (group != Group::permutation && group != Group::clifford)
    throw std::invalid_argument("the groups of a stabiliser code are 'permutation' and 'clifford'");
}

inline void require_same_field(const Field& a, const Field& b) {
  if (a == b) return;
  throw std::invalid_argument(
      a.order() == b.order()
          ? "the codes have different moduli, " + a.modulus_text() + " and " + b.modulus_text()
          : "the codes are over different fields, " + a.name() + " and " + b.name());
}

}  // namespace codequiv::detail
