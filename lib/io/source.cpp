#include "lib/io/source.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <system_error>
#include <utility>

#include "field/dense/view.hpp"
#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

constexpr std::size_t chunk_bytes = 1 << 17;  // small enough to be parsed while it is in the cache

int leave_open(std::FILE* /*file*/) { return 0; }
int close_file(std::FILE* file) { return std::fclose(file); }

}  // namespace

Source::Source(std::filesystem::path path, Monitor& monitor)
    : path_(std::move(path)), monitor_(monitor), file_(stdin, leave_open) {
  if (path_ != "-") {
    file_ = {std::fopen(path_.c_str(), "rb"), close_file};
    if (!file_) fail("cannot open: " + std::generic_category().message(errno));
    std::error_code not_regular;
    if (const auto size = std::filesystem::file_size(path_, not_regular); !not_regular && size > 0)
      unread_ = size;
  }
  monitor_.begin("reading", static_cast<double>(unread_.value_or(0)));
}

std::optional<std::uint64_t> Source::remaining() const {
  if (!unread_) return std::nullopt;
  return *unread_ + buffered().size();
}

void Source::admit(const Field& field, std::uint64_t rows, std::uint64_t columns) const {
  constexpr std::uint64_t longest_side = 1 << 26;
  const double bytes = matrix_bytes(field, rows, columns) + 16 * static_cast<double>(columns);
  if (std::max(rows, columns) > longest_side) {
    fail("a matrix of " + std::to_string(rows) + " rows and " + std::to_string(columns) +
         " columns would take about " + size_text(bytes) +
         ", and neither may pass the limit of 2^26");
  }
  if (bytes > static_cast<double>(monitor_.memory_limit()))
    monitor_.require_memory("the matrix in " + path_.string(), bytes);
}

bool Source::refill() {
  if (std::feof(file_.get()) != 0) return false;
  if (begin_ != 0) std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
  end_ -= std::exchange(begin_, 0);
  // Asking for more than a small file has lets the first read meet its end.
  const std::size_t wanted =
      std::min<std::uint64_t>(chunk_bytes, unread_.value_or(chunk_bytes) + 256);
  if (buffer_.size() < end_ + wanted) {
    monitor_.require_memory("a line of " + path_.string(), 3 * static_cast<double>(end_));
    buffer_.resize(2 * end_ + wanted);
  }
  const std::size_t count = std::fread(buffer_.data() + end_, 1, wanted / 2 * 2, file_.get());
  if (std::ferror(file_.get()) != 0)
    throw FileError(path_, 0, "cannot read: " + std::generic_category().message(errno));
  if (unread_) *unread_ -= std::min<std::uint64_t>(*unread_, count);
  end_ += narrow(buffer_.data() + end_, count);
  monitor_.advance(static_cast<double>(count));
  return count != 0;
}

/// Every format is ASCII, so other UTF-16 characters, which only comments hold, become '?'.
std::size_t Source::narrow(char* data, std::size_t size) const {
  if (encoding_ == Encoding::bytes) return size;
  if (size % 2 != 0) throw FileError(path_, 0, "the file is cut off inside a UTF-16 character");
  const std::size_t low = encoding_ == Encoding::utf16_little ? 0 : 1;
  for (std::size_t i = 0; i < size / 2; ++i)
    data[i] = data[2 * i + 1 - low] == 0 ? data[2 * i + low] : '?';
  return size / 2;
}

std::string_view Source::peek() {
  if (buffered().empty()) refill();
  return buffered();
}

std::size_t Source::read(std::span<char> bytes) {
  std::size_t done = 0;
  while (done < bytes.size() && !peek().empty()) {
    const std::size_t count = buffered().copy(bytes.data() + done, bytes.size() - done);
    begin_ += count;
    done += count;
  }
  return done;
}

void Source::expect_text() {
  if (peek().starts_with("\xEF\xBB\xBF")) {
    begin_ += 3;
  } else if (peek().starts_with("\xFF\xFE") || peek().starts_with("\xFE\xFF")) {
    encoding_ = peek()[0] == '\xFF' ? Encoding::utf16_little : Encoding::utf16_big;
    begin_ += 2;
    end_ = begin_ + narrow(buffer_.data() + begin_, end_ - begin_);
  }
  for (const char* magic : {"PK\x03\x04", "\x1f\x8b", "\xfd\x37zXZ", "BZh9"}) {
    if (peek().starts_with(magic))
      fail(
          "this is a compressed file or an archive, such as .npz or .xlsx: unpack it, or save it "
          "as text");
  }
  if (const auto zero = peek().find('\0'); zero != std::string_view::npos) {
    const auto line = std::ranges::count(peek().substr(0, zero), '\n') + 1;
    throw FileError(path_, static_cast<std::size_t>(line),
                    "a zero byte: this is not text, and in no known binary format");
  }
}

std::optional<std::string_view> Source::next_up_to_line_feed() {
  std::size_t length = buffered().find('\n');
  while (length == std::string_view::npos) {
    const std::size_t searched = buffered().size();
    if (!refill()) break;
    length = buffered().find('\n', searched);
  }
  if (buffered().empty()) return std::nullopt;
  const std::string_view line = buffered().substr(0, length);
  begin_ = std::min(end_, begin_ + line.size() + 1);
  return line;
}

std::optional<std::string_view> Source::next_line() {
  auto line = after_return_ ? std::exchange(after_return_, std::nullopt) : next_up_to_line_feed();
  if (!line) return std::nullopt;
  ++line_number_;
  const std::size_t length = line->find('\r');
  if (length != std::string_view::npos && length + 1 < line->size())
    after_return_ = line->substr(length + 1);
  line = line->substr(0, length);
  if (!has(*line, "\xa0") && !has(*line, "\x1b") && !has(*line, "\xe2")) return line;
  return plain_ = plain_text(*line);
}

std::optional<std::string_view> Source::next_unwrapped_line() {
  auto line = next_line();
  if (!line || !line->ends_with('\\')) return line;
  for (unwrapped_ = *line; unwrapped_.ends_with('\\'); unwrapped_ += *line) {
    unwrapped_.pop_back();
    monitor_.require_memory("a wrapped line", 3 * static_cast<double>(unwrapped_.size()));
    if (!(line = next_line())) fail("the file is cut off after a backslash");
  }
  return unwrapped_;
}

}  // namespace codequiv::detail
