#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "os/files.h"
#include "support/input_file.h"

namespace kindred {

/// Bytes that are searched a batch at a time.
class ByteSource {
 public:
  ByteSource() = default;
  ByteSource(const ByteSource&) = delete;
  ByteSource& operator=(const ByteSource&) = delete;
  virtual ~ByteSource() = default;

  /// Announces that reads will now lie in [begin, end). Returns how far the bytes go, up to `end`.
  virtual std::uint64_t advance(std::uint64_t begin, std::uint64_t end) = 0;

  /// Up to `count` bytes, which may be kept in `buffer`. Thread-safe.
  virtual std::string_view read(std::uint64_t offset, std::size_t count,
                                std::string& buffer) const = 0;
};

class FileSource : public ByteSource {
 public:
  explicit FileSource(const InputFile& file) : file_(file) {}
  std::uint64_t advance(std::uint64_t begin, std::uint64_t end) override;
  std::string_view read(std::uint64_t offset, std::size_t count,
                        std::string& buffer) const override;

 private:
  const InputFile& file_;
};

/// Bytes in memory, continued from a stream if one is given.
class StreamSource : public ByteSource {
 public:
  explicit StreamSource(std::string start, const os::FileHandle* stream = nullptr)
      : window_(std::move(start)), stream_(stream) {}
  std::uint64_t advance(std::uint64_t begin, std::uint64_t end) override;
  std::string_view read(std::uint64_t offset, std::size_t count,
                        std::string& buffer) const override;

 private:
  std::string window_;
  std::uint64_t window_begin_ = 0;
  const os::FileHandle* stream_;
};

}  // namespace kindred
