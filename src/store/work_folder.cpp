// A result is its pieces, then for each section a table of them, then a directory: the name of each
// section and the Piece of its table. A file of its own ends with the Piece of the directory.
#include "store/work_folder.h"

#include <filesystem>
#include <optional>

#include "kindred/error.h"
#include "os/temporary_file.h"
#include "store/bytes.h"
#include "support/strings.h"

namespace kindred {
namespace {

std::string_view bytes_of(std::span<const Piece> pieces) {
  return {reinterpret_cast<const char*>(pieces.data()), pieces.size_bytes()};
}

}  // namespace

StepResult::StepResult(std::shared_ptr<PieceFile> file, const Piece& directory)
    : file_(std::move(file)) {
  const std::string bytes = file_->read(directory);
  for (ByteReader reader(bytes); !reader.done();) {
    const std::string_view name = reader.string();
    tables_.emplace(name, Piece{reader.number(), reader.number()});
  }
}

std::vector<std::string> StepResult::sections() const {
  std::vector<std::string> names;
  for (const auto& [name, table] : tables_) names.push_back(name);
  return names;
}

std::size_t StepResult::count(std::string_view section) const {
  const auto table = tables_.find(section);
  return table == tables_.end() ? 0 : table->second.size / sizeof(Piece);
}

Piece StepResult::piece_of(std::string_view section, std::size_t piece) const {
  if (piece >= count(section))
    throw Error("the work folder mixes the results of different jobs; use an empty one");
  return file_->piece_at(tables_.find(section)->second.offset + piece * sizeof(Piece));
}

std::string StepResult::get(std::string_view section, std::size_t piece) const {
  return file_->read(piece_of(section, piece));
}

void StepOutput::add(std::string_view section, std::string_view bytes) {
  const Piece piece = file_->add(bytes);
  const std::scoped_lock lock(adding_);
  sections_[std::string(section)].push_back(piece);
}

WorkFolder::WorkFolder(std::string path) : path_(std::move(path)) {
  if (path_.empty()) temporary_ = PieceFile::nameless("");
}

bool WorkFolder::has(const std::string& step) const {
  if (std::error_code ignored; !temporary_)
    return std::filesystem::exists(join_path(path_, step), ignored);
  const std::scoped_lock lock(listing_);
  return directories_.contains(step);
}

StepResult WorkFolder::read(const std::string& step) const {
  if (temporary_) {
    std::unique_lock lock(listing_);
    const Piece directory = directories_.at(step);
    lock.unlock();
    return {temporary_, directory};
  }
  const std::string path = join_path(path_, step);
  std::shared_ptr<PieceFile> file;
  try {
    file = std::make_shared<PieceFile>(os::FileHandle::open_to_read(path), path);
  } catch (const std::system_error& error) {
    throw Error(path + ": " + error.code().message() + "; that step must run first");
  }
  return {file, file->last_piece()};
}

void WorkFolder::write(const std::string& step, const std::function<void(StepOutput&)>& fill) {
  StepOutput output;
  output.file_ = temporary_;
  std::optional<os::TemporaryFile> own_file;
  if (!temporary_) {
    const std::string path = join_path(path_, step);
    output.file_ = std::make_shared<PieceFile>(own_file.emplace(path).handle().duplicate(), path);
  }
  fill(output);
  std::string bytes;
  for (const auto& [name, pieces] : output.sections_) {
    const Piece table = output.file_->add(bytes_of(pieces));
    put_string(bytes, name);
    put_number(bytes, table.offset);
    put_number(bytes, table.size);
  }
  const Piece directory = output.file_->add(bytes);
  if (own_file) {
    output.file_->add(bytes_of({&directory, 1}));
    own_file->replace_target();
    return;
  }
  const std::scoped_lock lock(listing_);
  directories_[step] = directory;
}

void WorkFolder::discard(const std::string& step, std::string_view section) {
  if (!temporary_) return;
  const StepResult result = read(step);
  for (std::size_t piece = 0; piece < result.count(section); ++piece)
    temporary_->discard(result.piece_of(section, piece));
}

}  // namespace kindred
