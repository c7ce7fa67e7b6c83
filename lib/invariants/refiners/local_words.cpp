// The words of the dual through a node's singletons. They make every node dear, so they are a last
// resort: for a binary code of which nothing else has shown anything.
#include "lib/invariants/refiners/refiner.hpp"

namespace codequiv::detail {
namespace {

class LocalWords final : public CopiedRefiner<LocalWords> {
 public:
  std::string_view name() const override { return "words through singletons"; }

  Count price(const Findings& findings) const override {
    const std::size_t n = findings.codes().length();
    const bool applies = findings.context().field.order() == 2 && n >= 256 && n <= 4096 &&
                         !findings.root_cells.empty();
    return applies && !is_built_ && !findings.all_determined() &&
                   std::ranges::max(findings.root_cells) == 0 && is_last_resort(findings)
               ? Count(n) * n * 1024
               : never;
  }

  bool build(Findings& findings, Count /*effort*/) override {
    for (const Code& code : findings.codes().codes)
      own_.push_back(words_through_base(findings.context(), code));
    findings.relations.insert(findings.relations.end(), own_.begin(), own_.end());
    return is_built_ = true;
  }

  // Whatever ends that is a gain, after which the search starts again.
  void review(Findings& findings) override {
    if (own_.empty() || is_last_resort(findings)) return;
    for (const auto& relation : std::exchange(own_, {})) std::erase(findings.relations, relation);
  }

 private:
  bool is_last_resort(const Findings& findings) const {
    return findings.words.size() == 0 && findings.derived.empty() &&
           findings.relations.size() == own_.size();
  }

  bool is_built_ = false;
  std::vector<std::shared_ptr<const Relation>> own_;
};

}  // namespace

std::unique_ptr<Refiner> local_words(Ingredients /*from*/) {
  return std::make_unique<LocalWords>();
}

}  // namespace codequiv::detail
