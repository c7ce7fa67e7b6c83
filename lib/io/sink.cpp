#include "lib/io/sink.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdio>
#include <utility>

#include <codequiv/io.hpp>

#include "lib/io/tokens.hpp"

namespace codequiv::detail {
namespace {

namespace fs = std::filesystem;

constexpr int patience_ms = 20;  // between two looks at the monitor

/// The descriptor of this process that the path itself stands for. Opening that by name would start
/// anew at the beginning of its file.
std::optional<int> descriptor_at(const fs::path& path) {
  const auto number = to_number(path.filename().string());
  if (!number || *number > INT_MAX) return std::nullopt;
  std::error_code unknown;
  for (const char* directory : {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"}) {
    if (fs::equivalent(fs::absolute(path, unknown).parent_path(), directory, unknown))
      return static_cast<int>(*number);
  }
  return std::nullopt;
}

/// Follows symbolic links up to a descriptor or something that is no link. None for a loop.
std::optional<fs::path> end_of_links(fs::path path) {
  for (int links = 0; links < 40; ++links) {
    std::error_code no_link;
    const fs::path target = fs::read_symlink(path, no_link);
    if (no_link || descriptor_at(path)) return path;
    path = path.parent_path() / target;
  }
  return std::nullopt;
}

}  // namespace

Sink::Sink(fs::path path, Monitor& monitor) : path_(std::move(path)), monitor_(monitor) {
  open();
  if (descriptor_ < 0) fail(errno);
  struct stat status {};
  may_block_ = fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode);
}

void Sink::open() {
  const auto end = end_of_links(path_);
  if (!end) fail(ELOOP);
  destination_ = *end;
  if (const auto inherited = path_ == "-" ? STDOUT_FILENO : descriptor_at(destination_)) {
    std::fflush(stdout);  // what the program has printed comes first
    descriptor_ = fcntl(*inherited, F_DUPFD_CLOEXEC, 0);
    return;
  }
  std::error_code unknown;
  const fs::file_status status = fs::status(path_, unknown);
  if (fs::exists(status) && !fs::is_regular_file(status)) return open_stream();
  // A rename would replace even a file that may not be written.
  if (fs::exists(status) && faccessat(AT_FDCWD, path_.c_str(), W_OK, AT_EACCESS) != 0) fail(errno);
  open_temporary();
  if (fs::exists(status)) fs::permissions(temporary_, status.permissions(), unknown);
}

/// A named pipe opens only once it has a reader.
void Sink::open_stream() {
  std::error_code unknown;
  const bool is_pipe = fs::is_fifo(path_, unknown);
  while ((descriptor_ = ::open(path_.c_str(), O_WRONLY | O_NONBLOCK | O_CLOEXEC)) < 0 &&
         errno == ENXIO && is_pipe) {
    monitor_.advance();
    poll(nullptr, 0, patience_ms);
  }
}

void Sink::open_temporary() {
  for (unsigned attempt = 0; descriptor_ < 0; ++attempt) {
    temporary_ = destination_.parent_path() / (".codequiv-" + std::to_string(attempt) + ".part");
    descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor_ < 0 && errno != EEXIST) fail(errno);
  }
}

Sink::~Sink() {
  if (descriptor_ >= 0) close(descriptor_);
  std::error_code gone;
  if (!temporary_.empty()) fs::remove(temporary_, gone);
}

void Sink::write(std::string_view bytes) {
  constexpr std::size_t enough = 1 << 16;
  pending_ += bytes;
  if (pending_.size() >= enough) flush();
}

/// A pipe that polls as ready takes PIPE_BUF bytes without blocking.
void Sink::flush() {
  for (std::string_view rest = pending_; !rest.empty();) {
    pollfd room{descriptor_, POLLOUT, 0};
    while (may_block_ && poll(&room, 1, patience_ms) <= 0) monitor_.advance();
    const std::string_view part = rest.substr(0, may_block_ ? PIPE_BUF : rest.size());
    const ssize_t written = ::write(descriptor_, part.data(), part.size());
    if (written < 0 && errno != EINTR && errno != EAGAIN) fail(errno);
    if (written > 0) rest.remove_prefix(static_cast<std::size_t>(written));
  }
  pending_.clear();
}

void Sink::commit() {
  flush();
  // Otherwise a power cut soon after the rename could leave neither the old file nor the new.
  if (!temporary_.empty() && fsync(descriptor_) != 0 && errno != EINVAL) fail(errno);
  if (close(std::exchange(descriptor_, -1)) != 0) fail(errno);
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
