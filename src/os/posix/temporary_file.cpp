#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <random>

#include "kindred/error.h"
#include "os/files.h"
#include "os/posix/common.h"

namespace kindred::os {
namespace {

/// The files to remove on a signal. A handler may not lock or allocate, so this is a fixed array.
std::array<std::atomic<const char*>, 16>& live_paths() {
  static constinit std::array<std::atomic<const char*>, 16> paths{};
  return paths;
}

void swap_live_path(const char* from, const char* to) {
  for (std::atomic<const char*>& slot : live_paths()) {
    if (const char* expected = from; slot.compare_exchange_strong(expected, to)) return;
  }
}

}  // namespace

TemporaryFile::TemporaryFile(std::string target, unsigned mode) : target_(std::move(target)) {
  std::error_code error;
  std::filesystem::path real = std::filesystem::weakly_canonical(target_, error);
  if (error) throw Error(target_ + ": cannot write: " + error.message());
  real_target_ = real;
  // Process numbers repeat among containers, and under WebAssembly they are all the same.
  for (std::random_device random; file_.number() < 0;) {
    path_ = real.replace_filename(".kindred-" + std::to_string(random()) + '-' +
                                  std::to_string(random()));
    file_ = FileHandle(open(path_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode));
    if (file_.number() < 0 && errno != EEXIST) fail();
  }
  swap_live_path(nullptr, path_.c_str());
  if (struct stat old{}; stat(real_target_.c_str(), &old) == 0)
    fchmod(file_.number(), old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
}

TemporaryFile::~TemporaryFile() {
  unlink(path_.c_str());
  swap_live_path(path_.c_str(), nullptr);
}

void TemporaryFile::fail() const {
  const std::error_code error = last_error();
  throw Error(target_ + ": cannot write: " + error.message());
}

void TemporaryFile::replace_target() {
  if (fsync(file_.number()) != 0 || std::rename(path_.c_str(), real_target_.c_str()) != 0) fail();
}

void TemporaryFile::become_target_unless_taken() {
  if (fsync(file_.number()) != 0) fail();
  // Some file systems have no hard links.
  if (link(path_.c_str(), real_target_.c_str()) != 0 && errno != EEXIST) replace_target();
}

void TemporaryFile::remove_all() noexcept {
  for (const std::atomic<const char*>& slot : live_paths()) {
    if (const char* path = slot.load()) unlink(path);
  }
}

}  // namespace kindred::os
