#include "support/live_index.h"

#include <mutex>
#include <optional>
#include <set>
#include <string_view>

#include "os/files.h"

namespace kindred {
namespace {

struct Marks {
  std::mutex mutex;
  std::multiset<os::FileId> files;
};

Marks& all_marks() {
  static Marks marks;
  return marks;
}

}  // namespace

LiveIndex::LiveIndex(const std::string& path) {
  const std::optional<os::FileStatus> file = os::status_of(path);
  if (!file) return;
  Marks& marks = all_marks();
  std::unique_lock lock(marks.mutex);
  const auto entry = marks.files.insert(file->id);
  lock.unlock();
  mark_ = {nullptr, [&marks, entry](void* /*nothing*/) {
             const std::scoped_lock erasing(marks.mutex);
             marks.files.erase(entry);
           }};
}

bool LiveIndex::owns(const std::string& path) {
  Marks& marks = all_marks();
  if (const std::scoped_lock lock(marks.mutex); marks.files.empty()) return false;
  const auto is_marked = [&](const std::string& name) {
    const std::optional<os::FileStatus> file = os::status_of(name);
    const std::scoped_lock lock(marks.mutex);
    return file && marks.files.contains(file->id);
  };
  const std::string database = without_side_suffix(path);
  return is_marked(path) || (database != path && is_marked(database));
}

std::string without_side_suffix(const std::string& path) {
  for (const std::string_view suffix : {"-wal", "-shm", "-journal"}) {
    if (path.ends_with(suffix)) return path.substr(0, path.size() - suffix.size());
  }
  return path;
}

}  // namespace kindred
