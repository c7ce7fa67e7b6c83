#include "lib/io/formats/scipy_sparse.hpp"

#include <algorithm>

#include "field/dense/view.hpp"
#include "lib/io/rows/notation.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

/// One of the parts, as whole numbers in C order.
class SparsePart {
 public:
  SparsePart(const SparseParts& parts, const std::string& name, const Source& source)
      : name_(name), source_(source) {
    const auto found = parts.find(name);
    if (found == parts.end()) source.fail("the sparse matrix lacks its array " + quote(name));
    std::tie(header_, bytes_) = found->second;
    double count = 1;
    for (const std::size_t side : shape()) count *= static_cast<double>(side);
    if (header_.is_text() ||
        count * static_cast<double>(header_.bytes) != static_cast<double>(bytes_.size()))
      refuse("is not as many numbers as its header says");
  }

  const std::vector<std::size_t>& shape() const { return header_.shape; }
  std::size_t size() const { return bytes_.size() / header_.bytes; }
  bool is_boolean() const { return header_.kind == 'b'; }

  std::int64_t operator[](std::size_t i) const {
    if (i >= size()) refuse("is too short");
    try {
      const auto [negative, magnitude] =
          number_of(bytes_.substr(place_of(i) * header_.bytes, header_.bytes), header_);
      if (magnitude > INT64_MAX) refuse("has a number beyond 2^63");
      return (negative ? -1 : 1) * static_cast<std::int64_t>(magnitude);
    } catch (const std::invalid_argument& fault) {
      refuse(std::string("has an entry that ") + fault.what());
    }
  }

  /// The same, which must be below the bound.
  std::size_t index(std::size_t i, std::size_t bound) const {
    const auto value = static_cast<std::size_t>((*this)[i]);
    if (value >= bound) refuse("points outside the matrix");
    return value;
  }

  [[noreturn]] void refuse(const std::string& cause) const {
    source_.fail("the array " + quote(name_) + " " + cause);
  }

 private:
  std::size_t place_of(std::size_t i) const {
    std::size_t place = 0;
    for (auto side = shape().rbegin(); header_.fortran_order && side != shape().rend(); ++side) {
      place = place * *side + i % *side;
      i /= *side;
    }
    return header_.fortran_order ? place : i;
  }

  std::string name_;
  const Source& source_;
  ArrayHeader header_;
  std::string_view bytes_;
};

class SparseReader {
 public:
  SparseReader(const SparseParts& parts, const Source& source)
      : parts_(parts), source_(source), data_(part("data")) {
    const SparsePart shape = part("shape");
    if (shape.size() != 1 && shape.size() != 2) shape.refuse("is not that of a matrix");
    rows_ = shape.size() == 2 ? shape.index(0, INT64_MAX) : 1;
    columns_ = shape.index(shape.size() - 1, INT64_MAX);
    if (columns_ == 0) source.fail("the matrix has no columns");
    source.monitor().require_memory("the entries of a sparse matrix",
                                    72 * static_cast<double>(data_.size()));
  }

  Matrix read(const Notation& notation) {
    source_.admit(notation.field(), rows_, columns_);
    const std::string kind = format();
    if (kind == "csr" || kind == "csc" || kind == "bsr") {
      read_compressed(kind);
    } else if (kind == "coo") {
      read_coordinates();
    } else if (kind == "dia") {
      read_diagonals();
    } else {
      source_.fail("the sparse format " + quote(kind) + " is none of csr, csc, bsr, coo and dia");
    }
    return summed(notation);
  }

 private:
  struct Entry {
    std::pair<std::size_t, std::size_t> place;
    std::int64_t value;
  };

  SparsePart part(const std::string& name) const { return {parts_, name, source_}; }

  std::string format() const {
    const auto found = parts_.find("format");
    if (found == parts_.end())
      source_.fail("the sparse matrix does not say its format: save it by scipy.sparse.save_npz");
    std::string name = found->second.second;
    std::erase(name, '\0');
    return name;
  }

  /// csr and csc are bsr with blocks of one entry.
  void read_compressed(const std::string& kind) {
    if (data_.shape().size() != (kind == "bsr" ? 3 : 1)) data_.refuse("has the wrong shape");
    const std::size_t height = kind == "bsr" ? data_.shape()[1] : 1;
    const std::size_t width = kind == "bsr" ? data_.shape()[2] : 1;
    const auto [major, minor] =
        kind == "csc" ? std::pair(columns_, rows_) : std::pair(rows_, columns_);
    if (height == 0 || width == 0 || major % height != 0 || minor % width != 0)
      data_.refuse("has blocks that do not fill the matrix");
    const SparsePart starts = part("indptr");
    const SparsePart indices = part("indices");
    if (starts.size() != major / height + 1 || starts[0] != 0 ||
        indices.size() != data_.shape()[0] ||
        starts.index(major / height, SIZE_MAX) != indices.size())
      starts.refuse("does not fit the other arrays");
    for (std::size_t line = 0; line < major / height; ++line) {
      const std::size_t end = starts.index(line + 1, indices.size() + 1);
      for (std::size_t block = starts.index(line, end + 1); block < end; ++block) {
        for (std::size_t e = 0; e < height * width; ++e) {
          const std::size_t a = line * height + e / width;
          const std::size_t b = indices.index(block, minor / width) * width + e % width;
          entries_.push_back({kind == "csc" ? std::pair(b, a) : std::pair(a, b),
                              data_[block * height * width + e]});
        }
      }
    }
  }

  void read_coordinates() {
    const bool joined = parts_.contains("coords");
    const SparsePart rows = part(joined ? "coords" : "row");
    const SparsePart columns = part(joined ? "coords" : "col");
    const std::size_t count = data_.size();
    if (rows.size() != (joined ? 2 : 1) * count || columns.size() != rows.size())
      rows.refuse("does not fit the other arrays");
    for (std::size_t e = 0; e < count; ++e) {
      entries_.push_back(
          {{rows.index(e, rows_), columns.index(joined ? count + e : e, columns_)}, data_[e]});
    }
  }

  /// Item j of a diagonal stands in column j. Those outside the matrix are padding.
  void read_diagonals() {
    const SparsePart offsets = part("offsets");
    if (data_.shape().size() != 2 || data_.shape()[0] != offsets.size())
      data_.refuse("has the wrong shape");
    const std::size_t length = data_.shape()[1];
    for (std::size_t d = 0; d < offsets.size(); ++d) {
      for (std::size_t j = 0; j < std::min(length, columns_); ++j) {
        const std::size_t i = j - static_cast<std::size_t>(offsets[d]);
        if (i < rows_) entries_.push_back({{i, j}, data_[d * length + j]});
      }
    }
  }

  Matrix summed(const Notation& notation) {
    std::ranges::sort(entries_, {}, &Entry::place);
    Matrix matrix(notation.field(), rows_, columns_);
    for (auto entry = entries_.begin(); entry != entries_.end();) {
      const auto [i, j] = entry->place;
      std::int64_t sum = 0;
      for (; entry != entries_.end() && entry->place == std::pair(i, j); ++entry) {
        if (__builtin_add_overflow(sum, entry->value, &sum)) data_.refuse("sums beyond 2^63");
      }
      const auto bits = static_cast<std::uint64_t>(data_.is_boolean() && sum != 0 ? 1 : sum);
      try {
        view(matrix).set(i, j, notation.integer(sum < 0, sum < 0 ? -bits : bits));
      } catch (const std::invalid_argument& fault) {
        refuse_entry(source_, i, j, fault);
      }
    }
    return matrix;
  }

  const SparseParts& parts_;
  const Source& source_;
  SparsePart data_;
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<Entry> entries_;
};

}  // namespace

Matrix scipy_matrix(const SparseParts& parts, const Domain& domain, const Source& source) {
  return SparseReader(parts, source).read(Notation(domain));
}

}  // namespace codequiv::detail
