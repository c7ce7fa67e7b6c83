// A large class of words, as a bit for each word at each coordinate. The words through a base are
// then an AND, and those of them through one more coordinate a population count.
#include "lib/base/count_kernel.hpp"
#include "lib/invariants/relations/relation.hpp"

namespace codequiv::detail {
namespace {

class SupportCounts final : public Relation {
 public:
  SupportCounts(const Context& context, const WordClass& words, std::size_t length)
      : Relation(Kind::support_counts, words.size()),
        memory_(*context.monitor),
        count_common_(count_kernel(context)) {
    memory_.resize("a large class of words", matrix_bytes(Field(), length, words.size()));
    through_ = Matrix(Field(), length, words.size());
    const View bits = view(through_);
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (i % 4096 == 4095) context.monitor->advance();
      for (const gi::Vertex v : words.support(i))
        bits.row(v)[i / word_bits] |= Word{1} << i % word_bits;
    }
  }

  bool takes(std::size_t /*base_size*/) const override { return true; }

  void values(gi::VertexSpan base, gi::VertexSpan targets,
              std::span<gi::Hash> values) const override {
    const ConstView bits = view(through_);
    std::vector<Word> common(bits.words(), ~Word{0});
    for (const gi::Vertex v : base)
      std::transform(common.begin(), common.end(), bits.row(v), common.begin(), std::bit_and{});
    for (std::size_t i = 0; i < targets.size(); ++i)
      values[i] = count_common_(common.data(), bits.row(targets[i]), common.size());
  }

 private:
  Reservation memory_;
  gi::CountKernel count_common_;
  Matrix through_;
};

}  // namespace

std::shared_ptr<const Relation> support_counts(const Context& context, const WordClass& words,
                                               std::size_t length) {
  return std::make_shared<SupportCounts>(context, words, length);
}

}  // namespace codequiv::detail
