#include "lib/solve/short_cuts/short_cut.hpp"

#include "lib/base/ledger.hpp"

namespace codequiv::detail {

std::optional<FoundMap> try_short_cuts(std::span<const std::unique_ptr<ShortCut>> list,
                                       const Pair& pair) {
  Monitor& monitor = *pair.context.monitor;
  for (const auto& short_cut : list) {
    Ledger::Seconds time{};
    auto map = (Stopwatch(monitor, time), short_cut->find_map(pair));
    if (monitor.has_log() && (map || time >= Ledger::Seconds(0.0005))) {
      monitor.log("short cut by " + std::string(short_cut->name()) + ": " +
                  (map ? "a map" : "no map") + " in " + seconds_text(time));
    }
    if (map) return FoundMap{std::move(*map), short_cut->name()};
  }
  return std::nullopt;
}

}  // namespace codequiv::detail
