#pragma once

#include <string>

#include "os/files.h"

namespace kindred::os {

/// A file that is written beside its target and then renamed to it, so that nobody sees the target
/// half written. If it is never renamed, it is removed. Failures throw Error, with the target's
/// name.
class TemporaryFile {
 public:
  /// The file gets the permissions of an existing target, or else `mode` less the umask.
  explicit TemporaryFile(std::string target, unsigned mode = 0666);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] const FileHandle& handle() const { return file_; }

  void replace_target();

  /// Like replace_target(), but if another process has made the target meanwhile, that one stays.
  void become_target_unless_taken();

  /// For a signal handler: removes every such file that exists.
  static void remove_all() noexcept;

 private:
  [[noreturn]] void fail() const;

  std::string target_;
  std::string real_target_;
  std::string path_;
  FileHandle file_;
};

}  // namespace kindred::os
