// The file holds the pieces; then for each section a table of its Piece structs; then a directory
// with the name of each section and the place of its table; and last the Piece of the directory.
#include <span>

#include "kindred/error.h"
#include "os/files.h"
#include "store/bytes.h"
#include "store/piece_file.h"
#include "support/basics.h"

namespace kindred::store {
namespace {

std::string_view bytes_of(std::span<const Piece> pieces) {
  return {reinterpret_cast<const char*>(pieces.data()), pieces.size_bytes()};
}

os::FileHandle open_step_file(const std::string& path) {
  try {
    return os::FileHandle::open_to_read(path);
  } catch (const std::system_error& error) {
    throw Error(path + ": " + error.code().message() + "; that step must run first");
  }
}

}  // namespace

void write_step_file(const std::string& path,
                     const std::function<Sections(const std::shared_ptr<PieceFile>&)>& fill) {
  os::TemporaryFile temporary(path);
  const auto file = std::make_shared<PieceFile>(temporary.handle().duplicate(), path);
  std::string bytes;
  for (const auto& [name, pieces] : fill(file)) {
    const Piece table = file->add(bytes_of(pieces));
    put_string(bytes, name);
    put_number(bytes, table.offset);
    put_number(bytes, table.size);
  }
  const Piece directory = file->add(bytes);
  file->add(bytes_of({&directory, 1}));
  temporary.replace_target();
}

StepFile::StepFile(const std::string& path) : file_(open_step_file(path), path) {
  const std::string bytes = file_.read(file_.last_piece());
  for (ByteReader reader(bytes); !reader.done();) {
    const std::string_view name = reader.string();
    tables_.emplace(name, Piece{reader.number(), reader.number()});
  }
}

std::vector<std::string> StepFile::sections() const {
  std::vector<std::string> names;
  for (const auto& [name, table] : tables_) names.push_back(name);
  return names;
}

std::size_t StepFile::count(std::string_view section) const {
  const auto table = tables_.find(section);
  return table == tables_.end() ? 0 : clamped_size(table->second.size / sizeof(Piece));
}

std::string StepFile::get(std::string_view section, std::size_t piece) const {
  if (piece >= count(section))
    throw Error("the work folder mixes the results of different jobs; use an empty one");
  return file_.read(file_.piece_at(tables_.find(section)->second.offset + piece * sizeof(Piece)));
}

}  // namespace kindred::store
