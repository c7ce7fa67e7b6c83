#include <array>

#include <codequiv/equivalence.hpp>

#include "field/runtime/parallel.hpp"
#include "gi/search/search.hpp"
#include "lib/call.hpp"
#include "lib/equivalence/projector_graph.hpp"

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
  return {Verdict::undecided, std::nullopt, "projector", std::move(reason)};
}

std::string difference(const std::string& what, std::size_t a, std::size_t b) {
  return "the " + what + " differ: " + std::to_string(a) + " and " + std::to_string(b);
}

/// Two codes of one length and dimension, on their way to two graphs and a verdict.
class ProjectorMethod {
 public:
  ProjectorMethod(Call& call, const Code& a, const Code& b)
      : call_(call),
        context_(call.context(a.field())),
        sides_{Side{smaller_side(context_, a)}, Side{smaller_side(context_, b)}} {}

  EquivalenceResult decide() {
    const SystematicForm& shape = sides_[0].form();
    call_.monitor().require_memory("the two hulls", 6 * shape.bytes());
    call_.monitor().begin("projectors", 2 * Projector::work(shape));
    on_both_sides(
        [](Side& side, const Context& context) { side.gram = invert_gram(context, side.form()); });
    const std::size_t hull = sides_[0].gram.hull;
    if (hull != sides_[1].gram.hull) {
      return inequivalent("projector",
                          difference("dimensions of the hulls", hull, sides_[1].gram.hull));
    }
    if (hull != 0) {
      return undecided("both codes have a non-trivial hull, of dimension " + std::to_string(hull) +
                       ", and a projector needs a trivial one");
    }
    call_.monitor().require_memory("the two projectors", 2 * Projector::bytes(shape));
    on_both_sides([this](Side& side, const Context& context) { start_search(side, context); });
    call_.monitor().begin("search");
    if (const auto map = gi::find_isomorphism(*sides_[0].search, *sides_[1].search)) {
      return equivalent("projector", sides_[0].graph->on_coordinates(*sides_[1].graph, *map));
    }
    return inequivalent("projector", "the graphs of their projectors are not isomorphic");
  }

 private:
  struct Side {
    Code code;
    GramInverse gram = {};
    std::unique_ptr<Projector> projector = {};
    std::unique_ptr<ProjectorGraph> graph = {};
    std::unique_ptr<gi::Search> search = {};

    const SystematicForm& form() const { return SystematicForm::of(code); }
  };

  /// A code to a thread keeps the cores busier than sharing each product among them does.
  void on_both_sides(const std::function<void(Side&, const Context&)>& step) {
    const bool large = Projector::work(sides_[0].form()) > context_.tuning.parallel_work / 8;
    const bool side_by_side = large && context_.threads % 2 == 0;
    const Context context = side_by_side ? context_.shared_among(2) : context_;
    parallel_for(side_by_side ? 2 : 1, 2, [&](std::size_t i) { step(sides_[i], context); });
  }

  void start_search(Side& side, const Context& context) {
    side.projector = std::make_unique<Projector>(context, side.form(), std::move(side.gram));
    side.graph =
        std::make_unique<ProjectorGraph>(context_, side.form(), *side.projector, call_.backend());
    const auto checkpoint = [&monitor = call_.monitor(),
                             held = Projector::bytes(side.form())](std::size_t bytes) {
      monitor.advance();
      monitor.require_memory("the search", 2 * (held + static_cast<double>(bytes)));
    };
    side.search = std::make_unique<gi::Search>(*side.graph, checkpoint);
  }

  Call& call_;
  Context context_;
  std::array<Side, 2> sides_;
};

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
    return ProjectorMethod(call, a, b).decide();
  } catch (const Stopped& stop) {
    return undecided(stop.what());
  } catch (const std::bad_alloc&) {
    return undecided("memory ran out");
  }
}

}  // namespace codequiv
