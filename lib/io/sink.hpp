#pragma once

#include <cstdio>
#include <filesystem>
#include <string_view>

#include "field/runtime/monitor.hpp"

namespace codequiv::detail {

/// An output file that appears whole or not at all: it is written beside its place and renamed by
/// commit(). Standard output ("-"), devices and pipes are written directly. Failures are
/// FileErrors.
class Sink {
 public:
  Sink(std::filesystem::path path, Monitor& monitor);
  Sink(const Sink&) = delete;
  Sink& operator=(const Sink&) = delete;
  /// Removes what was not committed.
  ~Sink();

  Monitor& monitor() const { return monitor_; }
  void write(std::string_view bytes);
  void commit();

 private:
  void open_temporary();
  [[noreturn]] void fail(int error) const;

  std::filesystem::path path_;
  Monitor& monitor_;
  std::FILE* file_ = nullptr;
  std::filesystem::path destination_;  // path_, with symbolic links followed
  std::filesystem::path temporary_;
};

}  // namespace codequiv::detail
