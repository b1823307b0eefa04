#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "os/files.h"

namespace kindred {

/// Where some bytes lie in a PieceFile.
struct Piece {
  std::uint64_t offset = 0;
  std::uint64_t size = 0;
  std::uint64_t checksum = 0;
};

/// A file that only grows, piece by piece. Thread-safe. Failures throw Error, with its name.
class PieceFile {
 public:
  /// add() writes from the start of the file, so use a file that has content only for reading.
  PieceFile(os::FileHandle file, std::string name)
      : file_(std::move(file)), name_(std::move(name)) {}

  /// Makes an empty one in `folder`, or in the system's temporary folder if that is "". It has no
  /// name there, so nothing is left however the process ends.
  static std::shared_ptr<PieceFile> nameless(std::string folder);

  Piece add(std::string_view bytes);
  [[nodiscard]] std::string read(const Piece& piece) const;

  /// Reads a Piece struct that was itself stored in the file, at this offset.
  [[nodiscard]] Piece piece_at(std::uint64_t offset) const;

  /// Reads the Piece struct that the file ends with.
  [[nodiscard]] Piece last_piece() const;

  /// Frees the piece's disk space, if the file system can.
  void discard(const Piece& piece);

 private:
  [[nodiscard]] std::string read(std::uint64_t offset, std::uint64_t count) const;
  [[noreturn]] void fail_as_damaged() const;

  os::FileHandle file_;
  std::string name_;
  std::atomic<std::uint64_t> size_ = 0;
};

}  // namespace kindred
