#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "support/input_file.h"

namespace kindred {

/// An archive's bytes, in memory or on disk. They must outlive it.
class ArchiveSource {
 public:
  explicit ArchiveSource(std::string_view bytes) : bytes_(bytes) {}
  explicit ArchiveSource(const InputFile& file) : file_(&file) {}

  [[nodiscard]] std::uint64_t size() const {
    return file_ != nullptr ? file_->size() : bytes_.size();
  }

  /// Returns fewer than `count` bytes only at the end of the archive. The result may point into
  /// `buffer`.
  std::string_view read(std::uint64_t offset, std::size_t count, std::string& buffer) const {
    if (file_ == nullptr) return bytes_.substr(std::min(offset, size()), count);
    file_->read(offset, count, buffer);
    return buffer;
  }

  [[nodiscard]] std::string copy(std::uint64_t offset, std::size_t count) const {
    std::string buffer;
    return std::string(read(offset, count, buffer));
  }

 private:
  std::string_view bytes_;
  const InputFile* file_ = nullptr;
};

}  // namespace kindred
