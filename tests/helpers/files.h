#pragma once

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

namespace kindred::test {

using Entries = std::vector<std::pair<std::string, std::string>>;

/// A new folder that is the working directory for as long as it lives.
class Sandbox {
 public:
  explicit Sandbox(const Entries& files = {});
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

 private:
  std::filesystem::path previous_;
  std::filesystem::path folder_;
};

/// Makes the folders that it needs.
void write_file(const std::filesystem::path& path, const std::string& bytes);
void write_files(const std::filesystem::path& folder, const Entries& files);
std::string read_file(const std::filesystem::path& path);

/// `format` is an extension, such as "zip" or "tar.xz". `options` are libarchive's.
std::string archive_of(const Entries& entries, const std::string& format = "zip",
                       const std::string& options = "");

/// Stored, in RAR 4, which libarchive cannot write.
std::string rar_of(const Entries& entries);

/// Appends a little-endian number.
void put(std::string& bytes, std::size_t number, int size);

std::string replaced(std::string text, const std::string& from, const std::string& to);
std::string repeated(const std::string& text, std::size_t count);

}  // namespace kindred::test
