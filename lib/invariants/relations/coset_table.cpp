// Give each message u a hash h of its word's weight. The transform F(s) = sum of h(u) z^(u . s) is
// then a function of the coset with syndrome s, whatever the basis. So F at a combination of a few
// columns is an invariant of those coordinates, for one look-up.
#include <utility>

#include "field/runtime/parallel.hpp"
#include "lib/invariants/relations/character_transform.hpp"
#include "lib/invariants/relations/relation.hpp"

namespace codequiv::detail {
namespace {

/// Vectors over GF(p), with a bit for each digit if p = 2 and else four.
class Syndromes {
 public:
  using Packed = std::uint64_t;

  explicit Syndromes(std::uint64_t p) : p_(p) {}

  Packed pack(std::uint64_t index) const {
    if (p_ == 2) return index;
    Packed digits = 0;
    for (unsigned shift = 0; index != 0; index /= p_, shift += 4) digits |= index % p_ << shift;
    return digits;
  }

  /// A digit that has come to p carries into its fourth bit when 8 - p is added.
  Packed sum(Packed a, Packed b) const {
    constexpr Packed ones = 0x1111'1111'1111'1111;
    return p_ == 2 ? a ^ b : a + b - ((a + b + (8 - p_) * ones) >> 3 & ones) * p_;
  }

  /// Joins neighbouring digits, then pairs of them, and so on.
  std::size_t index(Packed digits) const {
    if (p_ == 2) return digits;
    std::uint64_t base = p_;
    unsigned shift = 4;
    for (const Packed mask : {0x0f0f'0f0f'0f0f'0f0fULL, 0x00ff'00ff'00ff'00ffULL,
                              0x0000'ffff'0000'ffffULL, 0xffff'ffffULL}) {
      digits = (digits & mask) + (digits >> shift & mask) * base;
      base *= base;
      shift *= 2;
    }
    return digits;
  }

 private:
  std::uint64_t p_;
};

/// Zeroed and on large pages, as a matrix is.
template <class Entry>
struct PagedArray {
  explicit PagedArray(std::size_t size)
      : storage(Field(), 1, 8 * sizeof(Entry) * size),
        entries(reinterpret_cast<Entry*>(view(storage).data), size) {}

  Matrix storage;
  std::span<Entry> entries;
};

template <class Entry>
void hash_entries(const Context& context, std::span<const std::uint32_t> from, std::span<Entry> to,
                  unsigned bits) {
  constexpr std::size_t chunk = 1 << 18;
  parallel_for(context.threads, divide_up(from.size(), chunk), [&](std::size_t c) {
    for (std::size_t i = c * chunk; i < std::min(from.size(), (c + 1) * chunk); ++i)
      to[i] = static_cast<Entry>(gi::mix(from[i] + gi::Hash{1}) >> (64 - bits));
  });
}

class CosetTable final : public Relation {
 public:
  CosetTable(const Context& context, const Code& code, std::size_t most_combinations)
      : Relation(Kind::coset_table, coset_count(code).value(), code),
        most_combinations_(most_combinations),
        memory_(*context.monitor),
        syndromes_(context.field.characteristic()),
        units_(context.field.order() - 1) {
    memory_.resize("a coset table", static_cast<double>(size * coset_bytes));
    context.monitor->begin("coset table");
    list_multiples(context.field, basis_of(context, SystematicForm::of(code)));
    // The transform of the multiples of the columns is q times a word's zeros, less n.
    const PagedArray<std::uint32_t> work(size);
    for (const Syndromes::Packed multiple : multiples_) ++work.entries[syndromes_.index(multiple)];
    character_transform(context, work.entries);
    hash_entries(context, work.entries, work.entries, 30);
    character_transform(context, work.entries);
    table_ = PagedArray<std::uint16_t>(size);
    hash_entries(context, work.entries, table_.entries, 16);
    memory_.resize("a coset table", static_cast<double>(table_.entries.size_bytes()));
  }

  bool takes(std::size_t base_size) const override {
    return base_size > 0 && Count::power(units_, base_size) <= most_combinations_;
  }

  // F is the same on all multiples of a syndrome, so the target's own scalar is not needed.
  void values(gi::VertexSpan base, gi::VertexSpan targets,
              std::span<gi::Hash> values) const override {
    std::vector<Syndromes::Packed> sums{0};
    for (const gi::Vertex v : base) {
      for (const Syndromes::Packed sum : std::exchange(sums, {})) {
        for (std::size_t u = 0; u < units_; ++u)
          sums.push_back(syndromes_.sum(sum, multiples_[v * units_ + u]));
      }
    }
    std::ranges::fill(values, 0);
    if (units_ == 1) return look_up_binary(sums[0], targets, values);
    for (const Syndromes::Packed sum : sums) {
      for (std::size_t i = 0; i < targets.size(); ++i)
        values[i] += gi::mix(
            table_.entries[syndromes_.index(syndromes_.sum(sum, multiples_[targets[i] * units_]))]);
    }
  }

 private:
  /// An element's digits are its coordinates over the prime field.
  void list_multiples(const Field& field, const Matrix& basis) {
    for (std::size_t j = 0; j < basis.columns(); ++j) {
      for (Element unit = 1; unit <= units_; ++unit) {
        std::uint64_t index = 0;
        for (std::size_t i = 0; i < basis.rows(); ++i)
          index = index * field.order() + field.multiply(unit, basis.at(i, j));
        multiples_.push_back(syndromes_.pack(index));
      }
    }
  }

  /// The loop is bound by the memory, so it asks well ahead.
  void look_up_binary(Syndromes::Packed sum, gi::VertexSpan targets,
                      std::span<gi::Hash> values) const {
    constexpr std::size_t ahead = 64;
    const std::uint16_t* const table = table_.entries.data();
    for (std::size_t i = 0; i < targets.size(); ++i) {
      if (i + ahead < targets.size())
        __builtin_prefetch(table + (sum ^ multiples_[targets[i + ahead]]));
      values[i] = table[sum ^ multiples_[targets[i]]];
    }
  }

  std::size_t most_combinations_;
  Reservation memory_;
  Syndromes syndromes_;
  std::size_t units_;
  std::vector<Syndromes::Packed> multiples_;  // of each column in turn
  PagedArray<std::uint16_t> table_{0};
};

}  // namespace

Count coset_count(const Code& code) {
  const Count size = Count::power(code.field().order(), code.dimension());
  return std::max<Count>(size, code.field().characteristic() == 2 ? least_binary_table : 1);
}

std::shared_ptr<const Relation> coset_table(const Context& context, const Code& code,
                                            std::size_t most_combinations) {
  return std::make_shared<CosetTable>(context, code, most_combinations);
}

}  // namespace codequiv::detail
