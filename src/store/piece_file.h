#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "os/files.h"

namespace kindred::store {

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

// The file in which one step of a shared job leaves its results: a few named sections, each a list
// of pieces. The file appears whole or not at all, so a step is done exactly if its file is there.
// It lasts for one job, and no other release reads it.

using Sections = std::map<std::string, std::vector<Piece>>;

/// `fill` adds the pieces to the file, and says which section each belongs to. Several processes
/// may write the same path at once. Throws Error.
void write_step_file(const std::string& path,
                     const std::function<Sections(const std::shared_ptr<PieceFile>&)>& fill);

/// Reads such a file. Thread-safe. Failures throw Error.
class StepFile {
 public:
  explicit StepFile(const std::string& path);

  [[nodiscard]] std::vector<std::string> sections() const;

  /// The pieces in a section, or 0 if there is no such section.
  [[nodiscard]] std::size_t count(std::string_view section) const;
  [[nodiscard]] std::string get(std::string_view section, std::size_t piece = 0) const;

 private:
  PieceFile file_;
  std::map<std::string, Piece, std::less<>> tables_;
};

}  // namespace kindred::store
