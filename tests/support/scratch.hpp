#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace testing_support {

/// A fresh directory that is removed with all it holds.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  const std::filesystem::path& root() const { return root_; }
  std::filesystem::path operator/(const std::string& name) const { return root_ / name; }
  std::filesystem::path write(const std::string& name, std::string_view content) const;
  std::size_t file_count() const;

 private:
  std::filesystem::path root_;
};

std::string contents_of(const std::filesystem::path& file);

/// A file under tests/reference.
std::filesystem::path reference(const std::string& name);

}  // namespace testing_support
