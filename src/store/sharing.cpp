// An index is in SQLite's write-ahead mode. A write goes first to a log, INDEX-wal, and is copied
// into the main file later, by a checkpoint. Readers and writers coordinate through shared memory
// in INDEX-shm. Whoever opens the index first makes these two side files, and the last removes
// them.
//
// That goes wrong for a colleague who may only read the index. They may be unable to make the side
// files. If they can, they cannot remove them, and side files that belong to another user lock the
// owner out. So only the owner reads in SQLite's usual way. Anyone else reads as a guest: they hold
// a shared lock on the main file, and make no side file.
//
// A guest is safe because the main file changes only under the exclusive lock. Automatic
// checkpoints are off, and the two that remain both take that lock: SQLite's own when the last
// connection closes, and checkpoint(). A write while a guest reads therefore succeeds, and stays in
// the log until the index is next used while nobody else has it open.
#include <filesystem>

#include "kindred/error.h"
#include "os/files.h"
#include "os/threads.h"
#include "store/index_file.h"

namespace kindred::store {
namespace {

using Access = Database::Access;

/// SQLite keeps side files beside the file that links lead to.
struct SideFiles {
  explicit SideFiles(const std::string& path)
      : log(std::filesystem::canonical(path).native() + "-wal"),
        memory(std::filesystem::canonical(path).native() + "-shm") {}

  /// A writer that is killed may leave only the log's header. That holds no work, and SQLite cannot
  /// read such a log without write access.
  [[nodiscard]] bool log_has_content() const {
    constexpr std::uint64_t kLogHeaderBytes = 32;
    return os::status_of(log).value_or(os::FileStatus()).size > kLogHeaderBytes;
  }

  std::string log;
  std::string memory;
};

bool may_read(const std::string& path) { return !os::access_error(path, os::Permission::read); }
bool may_write(const std::string& path) { return !os::access_error(path, os::Permission::write); }

/// Whether the side file exists, and this user may not write to it.
bool is_in_the_way(const std::string& side_file) {
  const std::error_code error = os::access_error(side_file, os::Permission::write);
  return error && error != std::errc::no_such_file_or_directory;
}

/// Root counts, because SQLite gives the side files that root makes to the owner.
bool is_owner(const std::string& path, const SideFiles& side) {
  const std::optional<os::FileStatus> file = os::status_of(path);
  return file && os::is_owner_or_root(*file) && may_write(path) &&
         may_write(std::filesystem::path(side.log).parent_path()) && !is_in_the_way(side.log) &&
         !is_in_the_way(side.memory);
}

template <class Attempt>
bool keep_trying(Attempt attempt) {
  constexpr std::chrono::milliseconds kPause{20};
  const auto deadline = std::chrono::steady_clock::now() + kLockTimeout;
  while (!attempt()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    os::sleep_for(kPause);
  }
  return true;
}

/// A transaction sees the index as it was at its first read, so this reads something at once.
Database with_snapshot(Database index) {
  index.execute("PRAGMA query_only = ON; BEGIN; PRAGMA user_version");
  return index;
}

Database read_as_guest(const std::string& path, const SideFiles& side) {
  auto lock = std::make_unique<Database>(path, Access::read, path);
  if (!keep_trying([&] { return lock->try_lock_shared(); }))
    throw Error(path + ": another program is writing to this index; try again when it ends");
  // From here on, the main file stays as it is, and no side file goes away.
  const bool has_log = side.log_has_content();
  if (has_log && !may_read(side.log))
    throw Error(side.log + ": it holds part of the index; ask its owner to let you read it");
  // If the guest cannot read INDEX-shm, SQLite can keep that data in private memory, but only in
  // exclusive mode. The lock of that mode needs write access, so use the file layer "unix-none",
  // which takes no locks.
  const bool is_private = has_log && !may_read(side.memory);
  Database index(path, Access::read, path,
                 is_private ? "vfs=unix-none"
                 : has_log  ? "readonly_shm=1"
                            : "immutable=1");
  index.keep(std::move(lock));
  index.leave_log_alone();
  if (is_private) index.execute("PRAGMA locking_mode = EXCLUSIVE");
  return with_snapshot(std::move(index));
}

/// Another user's side files can go if nobody uses them and they hold no work.
void clear_the_way(const std::string& path, const SideFiles& side) {
  for (const std::string& side_file : {side.log, side.memory}) {
    const auto clear = [&] {
      if (!is_in_the_way(side_file)) return true;
      Database lock(path, Access::write, path);
      if (!lock.try_lock_exclusive()) return false;
      if (std::error_code ignored; side_file == side.memory || !side.log_has_content())
        std::filesystem::remove(side_file, ignored);
      return true;
    };
    if (keep_trying(clear) && !is_in_the_way(side_file)) continue;
    throw Error(
        side_file + ": you may not write to this side file of the index; ask its owner to " +
        (side.log_has_content() ? "run 'kindred index upgrade' on the index" : "remove it"));
  }
}

}  // namespace

Database begin_reading(const std::string& path) {
  const SideFiles side(path);
  if (!is_owner(path, side)) return read_as_guest(path, side);
  try {
    // Open for writing, so that it can tidy the log away if it is the last.
    return with_snapshot(Database(path, Access::write, path));
  } catch (const Error&) {
    return read_as_guest(path, side);  // A full disk has no room for side files.
  }
}

Database begin_writing(const std::string& path) {
  if (!may_write(path)) throw Error(path + ": you may read this index, but not write to it");
  clear_the_way(path, SideFiles(path));
  Database index(path, Access::write, path);
  index.execute("PRAGMA secure_delete = ON; PRAGMA synchronous = FULL; BEGIN IMMEDIATE");
  return index;
}

bool checkpoint(const std::string& path) {
  // Each attempt has a new connection. Two programs that both kept their shared lock while they
  // waited for the exclusive one would wait for each other.
  return keep_trying([&] {
    Database index(path, Access::write, path);
    index.execute("PRAGMA synchronous = FULL; PRAGMA user_version");
    return index.try_lock_exclusive() && index.integer("PRAGMA wal_checkpoint(TRUNCATE)") == 0;
  });
}

}  // namespace kindred::store
