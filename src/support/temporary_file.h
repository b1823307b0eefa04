#pragma once

#include <string>

#include "support/descriptor.h"

namespace kindred {

/// A file that is written beside its target and then put in its place, so that the target is never
/// seen in part. Otherwise it is removed. Failures throw Error, with the target's name.
class TemporaryFile {
 public:
  /// It takes the permissions of an existing target, or else `mode` less the umask.
  explicit TemporaryFile(std::string target, unsigned mode = 0666);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] int descriptor() const { return descriptor_.get(); }

  void replace_target();

  /// Leaves a target that has appeared meanwhile.
  void become_target_unless_taken();

  /// For a signal handler: removes every such file that exists.
  static void remove_all() noexcept;

 private:
  [[noreturn]] void fail() const;

  std::string target_;
  std::string real_target_;
  std::string path_;
  Descriptor descriptor_;
};

}  // namespace kindred
