#include <array>

#include <codequiv/equivalence.hpp>
#include <codequiv/reference.hpp>

#include "field/runtime/parallel.hpp"
#include "lib/call.hpp"
#include "lib/search/code_search.hpp"
#include "lib/search/product_choice.hpp"

namespace codequiv {
namespace {

using namespace detail;

EquivalenceResult equivalent(std::string method, Indices permutation) {
  return {Verdict::equivalent, Map{std::move(permutation)}, std::move(method)};
}

EquivalenceResult inequivalent(std::string method, std::string reason) {
  return {Verdict::inequivalent, std::nullopt, std::move(method), std::move(reason)};
}

EquivalenceResult undecided(std::string reason) {
  return {Verdict::undecided, std::nullopt, "none", std::move(reason)};
}

std::string difference(const std::string& what, std::size_t a, std::size_t b) {
  return "the " + what + " differ: " + std::to_string(a) + " and " + std::to_string(b);
}

/// Two codes of one length and dimension, on their way to two searches and a verdict.
class ProjectorMethod {
 public:
  ProjectorMethod(Call& call, const Code& a, const Code& b)
      : call_(call),
        context_(call.context(a.field())),
        sides_{Side{smaller_side(context_, a)}, Side{smaller_side(context_, b)}} {}

  EquivalenceResult decide(Method method) {
    const SystematicForm& shape = sides_[0].form();
    call_.monitor().require_memory("the two hulls", 6 * shape.bytes());
    call_.monitor().begin("projectors", 2 * Projector::work(shape));
    on_both_sides([&](Side& side, const Context& context) {
      side.choice = choose_product(context, side.form(), method);
    });
    const std::string name =
        method_name(sides_[0].choice.gram.frobenius, sides_[0].choice.gram.hull());
    const auto& hulls = sides_[0].choice.hulls;
    // Each list ends at its first zero, so neither is a proper prefix of the other.
    if (const auto [a, b] = std::ranges::mismatch(hulls, sides_[1].choice.hulls);
        a != hulls.end()) {
      const bool euclidean =
          a == hulls.begin() && (method != Method::hermitian || context_.field.degree() == 1);
      return inequivalent(name, difference(euclidean ? "dimensions of the hulls"
                                                     : "dimensions of the Hermitian hulls",
                                           *a, *b));
    }
    on_both_sides([this](Side& side, const Context& context) {
      side.search = std::make_unique<CodeSearch>(context, side.form(), std::move(side.choice.gram),
                                                 call_.backend(), 2);
    });
    call_.monitor().begin("search");
    if (auto map = sides_[0].search->find_map(*sides_[1].search, context_))
      return equivalent(name, std::move(*map));
    return inequivalent(name, name == "anchors"
                                  ? "their canonical forms differ"
                                  : "the graphs of their projectors are not isomorphic");
  }

 private:
  struct Side {
    Code code;
    ProductChoice choice = {};
    std::unique_ptr<CodeSearch> search = {};

    const SystematicForm& form() const { return SystematicForm::of(code); }
  };

  /// A code to a thread keeps the cores busier than sharing each product among them does.
  void on_both_sides(const std::function<void(Side&, const Context&)>& step) {
    const bool large = Projector::work(sides_[0].form()) > context_.tuning.parallel_work / 8;
    const bool side_by_side = large && context_.threads % 2 == 0;
    const Context context = side_by_side ? context_.shared_among(2) : context_;
    parallel_for(side_by_side ? 2 : 1, 2, [&](std::size_t i) { step(sides_[i], context); });
  }

  Call& call_;
  Context context_;
  std::array<Side, 2> sides_;
};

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

}  // namespace

EquivalenceResult decide_equivalence(const Code& a, const Code& b, const Options& options) {
  require_same_field(a.field(), b.field());
  if (a.length() != b.length())
    return inequivalent("parameters", difference("lengths", a.length(), b.length()));
  if (a.dimension() != b.dimension()) {
    return inequivalent("parameters", difference("dimensions", a.dimension(), b.dimension()));
  }
  // There is one zero code and one full space.
  if (a.dimension() == 0 || a.dimension() == a.length())
    return equivalent("parameters", index_range(0, a.length()));
  try {
    Call call(options);
    if (options.method == Method::shortening) return decide_by_shortening(call, a, b, options);
    return ProjectorMethod(call, a, b).decide(options.method);
  } catch (const Stopped& stop) {
    return undecided(stop.what());
  } catch (const std::bad_alloc&) {
    return undecided("memory ran out");
  }
}

}  // namespace codequiv
