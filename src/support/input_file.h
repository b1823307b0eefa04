#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "os/files.h"

namespace kindred {

/// A regular file of a submission, open for reading. Every failure throws Refusal, so that the run
/// can list the file as skipped and go on.
class InputFile {
 public:
  /// If the path names a pipe, this refuses it at once, without waiting for a writer.
  explicit InputFile(const std::string& path);

  [[nodiscard]] std::uint64_t size() const { return size_; }

  /// Replaces `bytes` with the `count` bytes at `offset`, or fewer if the file ends first.
  /// Thread-safe.
  void read(std::uint64_t offset, std::uint64_t count, std::string& bytes) const;

  /// The first `count` bytes, or the whole file if it is shorter.
  [[nodiscard]] std::string head(std::uint64_t count) const;

 private:
  os::FileHandle file_;
  std::uint64_t size_ = 0;
};

/// The archive that a path leads into, as "all.zip/task.docx" does, and the path below it. Any
/// other path is returned as it is.
std::pair<std::string, std::string> split_at_archive(const std::string& path);

}  // namespace kindred
