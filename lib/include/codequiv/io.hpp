// Files, as docs/formats.md describes them. The path "-" is standard input or standard output.
#pragma once

#include <filesystem>
#include <stdexcept>

#include <codequiv/equivalence.hpp>

namespace codequiv {

/// A file cannot be read or written, or holds something wrong. what() is "FILE:LINE: CAUSE".
class FileError : public std::runtime_error {
 public:
  /// Line 0 stands for the file as a whole.
  FileError(const std::filesystem::path& file, std::size_t line, const std::string& cause);

  std::size_t line() const { return line_; }

 private:
  std::size_t line_;
};

enum class Format { text, cqm, alist };

/// By the extension: .cqm, .alist, or else text.
Format format_of(const std::filesystem::path& file);

struct ReadOptions {
  /// For a file that names no field. A file that names one of another order is an error.
  std::optional<Field> field = {};
  /// The rows are parity checks. Those of an alist file always are.
  bool parity_check = false;
};

/// The file's one matrix, as it is written. The format is recognised from the content and the name.
Presentation read_presentation(const std::filesystem::path& file, const ReadOptions& reading = {},
                               const Options& options = {});
Code read_code(const std::filesystem::path& file, const ReadOptions& reading = {},
               const Options& options = {});

/// Writes the code in `format`, or else in format_of(file). The rows are kept where the format
/// holds that kind: parity checks for alist, generators otherwise. The file is written whole or not
/// at all, and a file that was there is replaced only then.
void write_code(const std::filesystem::path& file, Presentation presentation,
                std::optional<Format> format = {}, const Options& options = {});

/// The map in a JSON result of `codequiv equiv`. It is not checked to be a permutation.
Map read_map(const std::filesystem::path& file);

}  // namespace codequiv
