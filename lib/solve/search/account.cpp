// What a search tells people of itself. Nothing depends on it.
#include "lib/solve/search/code_search.hpp"

namespace codequiv::detail {
namespace {

/// "3 and 5".
std::string hulls_of(const Facts& facts) {
  std::string text;
  for (std::size_t i = 0; i < facts.of_code.size() && facts.hull(i); ++i)
    text += (i == 0 ? "" : " and ") + std::to_string(facts.hull(i).value());
  return text;
}

/// How many steps have the name, and the last of their requests.
std::string script_text(const Script& script, std::string_view name) {
  const auto count = std::ranges::count(script, name, &Step::name);
  const auto last =
      std::find_if(script.rbegin(), script.rend(), [&](const Step& s) { return s.name == name; });
  const std::string request = count == 0 ? "" : last->text();
  return std::to_string(count) + (count == 1 ? " step" : " steps") +
         (request.empty() ? "" : ", " + request);
}

}  // namespace

void CodeSearch::note_turn(std::size_t depth) {
  if (!monitor().has_log()) return;
  std::string derived;
  for (const DerivedCode& d : facts().derived) derived += " " + std::to_string(d.code.dimension());
  turns_.push_back("effort 2^" + std::to_string(std::bit_width(effort_.value()) - 1) + ", depth " +
                   std::to_string(depth) + ": words " + std::to_string(facts().words.size()) +
                   ", relations " + std::to_string(facts().relations.size()) + ", derived" +
                   (derived.empty() ? " none" : derived) + ", cells " +
                   std::to_string(side(0).root->partition().cell_count()) + ", node " +
                   std::to_string(node_price().value()));
}

std::string CodeSearch::account() const {
  const Side& first = *sides_[0];
  const std::string hulls = first.structure && !first.root ? "0" : hulls_of(facts());
  const bool has_product =
      first.codes.group->products(first.context.field, Method::automatic).has_value();
  return (hulls.empty()
              ? ""
              : (has_product
                     ? "the hull has dimension "
                     : "the scalars keep no inner product, so all the code is hull: dimension ") +
                    hulls + " ") +
         "at length " + std::to_string(length()) + "; tried: a search to depth " +
         std::to_string(std::max(deepest_, first.search ? first.search->depth() : 0)) +
         facts().account();
}

void CodeSearch::report() const {
  if (!monitor().has_log()) return;
  const bool is_graph = sides_[0]->structure && !sides_[0]->root;
  const std::string hulls = is_graph ? "0" : hulls_of(facts());
  std::string text = "search at length " + std::to_string(length()) +
                     (hulls.empty() ? "" : ", hull " + hulls) + ": " + seconds_text(searching_) +
                     (is_graph ? ", on the graph of the projector" : "");
  for (const Ledger::Entry& entry : steps_.entries)
    text += "\n  " + std::string(entry.name) + ": " + script_text(script_, entry.name) + ", in " +
            seconds_text(entry.time);
  for (const auto& [name, time, cells] : sides_[0]->splits.entries)
    text += "\n  " + std::string(name) + ": split off " + std::to_string(cells) + " cells in " +
            seconds_text(time);
  for (const std::string& turn : turns_) text += "\n  " + turn;
  monitor().log(text);
}

void CodeSearch::accounted(const std::function<void()>& work,
                           const std::function<std::string()>& more) {
  std::string reason;
  try {
    work();
  } catch (const Stopped& stop) {
    reason = stop.what();
  } catch (const std::bad_alloc&) {
    reason = "memory ran out";
  }
  report();
  if (!reason.empty()) throw Stopped(reason + "; " + account() + (more ? more() : ""));
}

}  // namespace codequiv::detail
