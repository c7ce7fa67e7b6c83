#include "lib/io/sink.hpp"

#include <cerrno>
#include <utility>

#include <codequiv/io.hpp>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace codequiv::detail {
namespace {

namespace fs = std::filesystem;

/// Without this, a power cut soon after the rename could leave neither the old file nor the new.
bool reach_disk([[maybe_unused]] std::FILE* file) {
#ifdef _POSIX_FSYNC
  return fsync(fileno(file)) == 0 || errno == EINVAL;
#else
  return true;
#endif
}

}  // namespace

Sink::Sink(fs::path path, Monitor& monitor) : path_(std::move(path)), monitor_(monitor) {
  std::error_code unknown;
  const fs::file_status status = fs::status(path_, unknown);
  if (path_ == "-") {
    file_ = stdout;
  } else if (fs::exists(status) && !fs::is_regular_file(status)) {
    file_ = std::fopen(path_.c_str(), "wb");
  } else {
    if (fs::exists(status)) {  // a rename would replace even a file that may not be written
      std::FILE* existing = std::fopen(path_.c_str(), "ab");
      if (existing == nullptr || std::fclose(existing) != 0) fail(errno);
    }
    open_temporary();
    if (fs::exists(status)) fs::permissions(temporary_, status.permissions(), unknown);
  }
  if (file_ == nullptr) fail(errno);
}

void Sink::open_temporary() {
  std::error_code error;
  destination_ = fs::weakly_canonical(path_, error);
  if (error) fail(error.value());
  for (unsigned attempt = 0; file_ == nullptr; ++attempt) {
    temporary_ = destination_.parent_path() / (".codequiv-" + std::to_string(attempt) + ".part");
    file_ = std::fopen(temporary_.c_str(), "wbx");
    if (file_ == nullptr && errno != EEXIST) fail(errno);
  }
}

Sink::~Sink() {
  if (file_ != nullptr && file_ != stdout) std::fclose(file_);
  std::error_code gone;
  if (!temporary_.empty()) fs::remove(temporary_, gone);
}

void Sink::write(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size()) fail(errno);
}

void Sink::commit() {
  if (std::fflush(file_) != 0 || (!temporary_.empty() && !reach_disk(file_))) fail(errno);
  if (file_ != stdout && std::fclose(std::exchange(file_, nullptr)) != 0) fail(errno);
  if (temporary_.empty()) return;
  std::error_code error;
  fs::rename(temporary_, destination_, error);
  if (error) fail(error.value());
  temporary_.clear();
}

void Sink::fail(int error) const {
  throw FileError(path_ == "-" ? "standard output" : path_, 0,
                  "cannot write: " + std::generic_category().message(error));
}

}  // namespace codequiv::detail
