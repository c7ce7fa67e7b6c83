#pragma once

#include <cstdio>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include <codequiv/io.hpp>

#include "field/runtime/monitor.hpp"

namespace codequiv::detail {

/// An input file, read once from front to back through a small buffer. Every failure is a
/// FileError.
class Source {
 public:
  /// Opens the file, or standard input for "-", and starts the monitor's stage "reading".
  Source(std::filesystem::path path, Monitor& monitor);

  const std::filesystem::path& path() const { return path_; }
  Monitor& monitor() const { return monitor_; }

  /// The number of bytes not yet consumed, if it can be known.
  std::optional<std::uint64_t> remaining() const;

  /// The next bytes, unconsumed: some tens of thousands, or all that are left.
  std::string_view peek();

  /// Fills as much of `bytes` as the file has left, and returns how much that was.
  std::size_t read(std::span<char> bytes);

  /// Before reading lines: skips a byte-order mark, decodes UTF-16, and refuses binary data.
  void expect_text();

  /// The next line without its LF, CRLF or CR, and as plain_text() leaves it. Valid until the next
  /// call.
  std::optional<std::string_view> next_line();
  /// The same, with the lines after it for as long as they end in a backslash, as GAP and Magma
  /// wrap long ones.
  std::optional<std::string_view> next_unwrapped_line();
  /// Of the latest line, counting from 1.
  std::size_t line_number() const { return line_number_; }

  /// Blames the latest line.
  [[noreturn]] void fail(const std::string& cause) const { fail_at(line_number_, cause); }
  [[noreturn]] void fail_at(std::size_t line, const std::string& cause) const {
    throw FileError(path_, line, cause);
  }

  /// Call before allocating a matrix. Refuses one beyond the limits or the memory, with its size.
  void admit(const Field& field, std::uint64_t rows, std::uint64_t columns) const;

 private:
  enum class Encoding { bytes, utf16_little, utf16_big };

  std::string_view buffered() const { return {buffer_.data() + begin_, end_ - begin_}; }
  bool refill();
  std::size_t narrow(char* data, std::size_t size) const;
  std::optional<std::string_view> next_up_to_line_feed();

  std::filesystem::path path_;
  Monitor& monitor_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::optional<std::uint64_t> unread_;  // bytes of the file that are not yet in the buffer
  Encoding encoding_ = Encoding::bytes;
  std::vector<char> buffer_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::optional<std::string_view> after_return_;  // the rest of a line that a lone CR cut
  std::string plain_;
  std::string unwrapped_;
  std::size_t line_number_ = 0;
};

}  // namespace codequiv::detail
