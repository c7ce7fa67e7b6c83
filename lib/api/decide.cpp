#include <codequiv/equivalence.hpp>
#include <codequiv/reference.hpp>

#include "field/runtime/parallel.hpp"
#include "lib/base/call.hpp"
#include "lib/solve/results.hpp"
#include "lib/solve/solver.hpp"

namespace codequiv {
namespace {

using namespace detail;

std::optional<EquivalenceResult> decide_by_parameters(const std::vector<Code>& a,
                                                      const std::vector<Code>& b) {
  const std::size_t n = a[0].length();
  if (n != b[0].length())
    return inequivalent("parameters", difference("lengths", n, b[0].length()));
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i].dimension() != b[i].dimension())
      return inequivalent("parameters",
                          difference("dimensions", a[i].dimension(), b[i].dimension()));
  }
  // There is one zero code and one full space.
  if (std::ranges::all_of(a,
                          [n](const Code& c) { return c.dimension() == 0 || c.dimension() == n; }))
    return equivalent("parameters", index_range(0, n));
  return std::nullopt;
}

/// A Field as the reference wants one.
struct ReferenceField : Field {
  using Value = Element;
  static Value zero() { return 0; }
};

EquivalenceResult decide_by_shortening(Call& call, const Code& a, const Code& b,
                                       const Options& options) {
  const auto n = static_cast<double>(a.length());
  call.monitor().require_memory("the reference method", 128 * n * n);
  const auto rows_of = [&](const Code& code) {
    const Matrix basis = code.generator_matrix(options);
    reference::Rows<ReferenceField> rows(basis.rows());
    for (std::size_t i = 0; i < basis.rows(); ++i) {
      for (std::size_t j = 0; j < basis.columns(); ++j) rows[i].push_back(basis.at(i, j));
    }
    return rows;
  };
  return reference::decide_equivalence(ReferenceField{a.field()}, a.length(), rows_of(a),
                                       rows_of(b), options);
}

/// Nothing, unless the two sides are alike in all that a map needs.
std::optional<EquivalenceResult> try_given(const Context& context,
                                           const std::vector<Presentation>& a,
                                           const std::vector<Presentation>& b,
                                           const Options& options) {
  const auto fits = [&](const Presentation& rows) {
    return rows.matrix.field() == context.field && rows.matrix.columns() == a[0].matrix.columns();
  };
  if (options.method != Method::automatic || a.size() != b.size() ||
      !std::ranges::all_of(a, fits) || !std::ranges::all_of(b, fits))
    return std::nullopt;
  auto found = try_short_cuts(live::short_cuts(live::Moment::before_elimination),
                              {context, MapGroup::of(options.group, context.field), {a, b}});
  if (!found) return std::nullopt;
  spell_out(found->map, options.group);
  return EquivalenceResult{Verdict::equivalent, std::move(found->map), std::string(found->name)};
}

/// A side to a thread, each with half of the memory.
std::array<std::vector<Code>, 2> codes_of(const std::array<std::vector<Presentation>*, 2>& given,
                                          unsigned threads, Options share) {
  const unsigned jobs = std::min(threads, 2U);
  share.threads = threads / jobs;
  if (share.memory_limit) *share.memory_limit /= jobs;
  std::mutex one_at_a_time;
  if (share.progress) {
    share.progress = [&, show = share.progress](const Progress& progress) {
      const std::scoped_lock lock(one_at_a_time);
      show(progress);
    };
  }
  const Deadline deadline(share);
  std::array<std::vector<Code>, 2> codes;
  parallel_for(jobs, 2, [&](std::size_t i) {
    for (Presentation& rows : *given[i])
      codes[i].emplace_back(std::move(rows), deadline.remaining());
  });
  return codes;
}

}  // namespace

EquivalenceResult decide_given(std::vector<Presentation> a, std::vector<Presentation> b,
                               const Options& options) {
  if (a.empty()) throw std::invalid_argument("no code was given");
  return or_undecided([&] {
    const Deadline deadline(options);
    Call call(options);
    const Context context = call.context(a[0].matrix.field());
    if (auto result = try_given(context, a, b, options)) return std::move(*result);
    const auto codes = codes_of({&a, &b}, context.threads, deadline.remaining());
    return decide_equivalence(codes[0], codes[1], deadline.remaining());
  });
}

EquivalenceResult decide_equivalence(const Code& a, const Code& b, const Options& options) {
  return decide_equivalence(std::vector{a}, std::vector{b}, options);
}

EquivalenceResult decide_equivalence(const std::vector<Code>& a, const std::vector<Code>& b,
                                     const Options& options) {
  const ColouredCodes from = uncoloured(a, options.group);
  const ColouredCodes onto = uncoloured(b, options.group);
  require_same_field(a[0].field(), b[0].field());
  if (a.size() != b.size())
    throw std::invalid_argument(difference("numbers of codes", a.size(), b.size()));
  if ((a.size() > 1 || options.group != Group::permutation) && options.method == Method::shortening)
    throw std::invalid_argument(
        "the method 'shortening' takes one pair of codes, under permutations");
  EquivalenceResult result = or_undecided([&] {
    if (auto plain = decide_by_parameters(a, b)) return std::move(*plain);
    Call call(options);
    if (options.method == Method::shortening)
      return decide_by_shortening(call, a[0], b[0], options);
    return Solver().decide(call.context(a[0].field()), from, onto, options.method);
  });
  if (result.map) spell_out(*result.map, options.group);
  return result;
}

}  // namespace codequiv
