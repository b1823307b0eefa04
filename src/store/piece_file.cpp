#include "store/piece_file.h"

#include <array>
#include <bit>

#include "kindred/error.h"
#include "support/basics.h"
#include "support/hash.h"

namespace kindred::store {

std::shared_ptr<PieceFile> PieceFile::nameless(std::string folder) {
  const bool is_chosen = !folder.empty();
  if (!is_chosen) folder = os::folder_for_large_files();
  const std::string name =
      "a temporary file in " + folder + (is_chosen ? "" : " (TMPDIR chooses another folder)");
  try {
    return std::make_shared<PieceFile>(os::FileHandle::create_unnamed(folder), name);
  } catch (const std::system_error& error) {
    throw Error(name + ": cannot write: " + error.code().message());
  }
}

Piece PieceFile::add(std::string_view bytes) {
  const Piece piece{size_.fetch_add(bytes.size()), bytes.size(), hash64(bytes)};
  try {
    file_.write_at(piece.offset, bytes);
  } catch (const std::system_error& error) {
    throw Error(name_ + ": cannot write: " + error.code().message());
  }
  return piece;
}

std::string PieceFile::read(std::uint64_t offset, std::uint64_t count) const {
  std::string bytes;
  try {
    // A browser's files in memory have no status once they have lost their names.
    const std::uint64_t end = size_ > 0 ? size_.load() : file_.status().size;
    if (offset <= end && count <= end - offset) file_.read_at(offset, clamped_size(count), bytes);
  } catch (const std::system_error& error) {
    throw Error(name_ + ": cannot read: " + error.code().message());
  }
  if (bytes.size() != count) fail_as_damaged();
  return bytes;
}

std::string PieceFile::read(const Piece& piece) const {
  std::string bytes = read(piece.offset, piece.size);
  if (hash64(bytes) != piece.checksum) fail_as_damaged();
  return bytes;
}

Piece PieceFile::piece_at(std::uint64_t offset) const {
  std::array<char, sizeof(Piece)> bytes{};
  read(offset, bytes.size()).copy(bytes.data(), bytes.size());
  return std::bit_cast<Piece>(bytes);
}

Piece PieceFile::last_piece() const { return piece_at(file_.status().size - sizeof(Piece)); }

void PieceFile::discard(const Piece& piece) { file_.discard(piece.offset, piece.size); }

void PieceFile::fail_as_damaged() const {
  throw Error(name_ + ": it is damaged; remove it, and run the job again");
}

}  // namespace kindred::store
