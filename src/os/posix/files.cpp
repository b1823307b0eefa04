#include "os/files.h"

#include <dirent.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <memory>

#include "kindred/error.h"
#include "os/posix/common.h"
#include "os/process.h"

namespace kindred::os {
namespace {

FileType type_of(mode_t mode) {
  if (S_ISREG(mode)) return FileType::regular;
  return S_ISDIR(mode) ? FileType::folder : FileType::other;
}

FileStatus status_from(const struct stat& status) {
  return {.type = type_of(status.st_mode),
          .size = static_cast<std::uint64_t>(status.st_size),
          .modified = {status.st_mtim.tv_sec, status.st_mtim.tv_nsec},
          .id = {status.st_dev, status.st_ino},
          .owner = status.st_uid};
}

FileHandle open_with(const std::string& path, int flags) {
  return FileHandle(checked(open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY)));
}

/// One read or write may move fewer bytes than it was asked to. This calls `transfer(done)` until
/// `count` bytes have moved or the file has ended, and returns how many moved.
template <class Transfer>
std::size_t transfer_all(std::size_t count, Transfer transfer) {
  std::size_t done = 0;
  while (done < count) {
    const ssize_t moved = transfer(done);
    if (moved == 0) break;
    if (moved < 0 && errno != EINTR) throw std::system_error(last_error());
    if (moved > 0) done += moved;
  }
  return done;
}

template <class Write>
void write_all(std::size_t count, Write write) {
  if (transfer_all(count, write) < count) throw std::system_error(EIO, std::generic_category());
}

}  // namespace

std::optional<FileStatus> status_of(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return std::nullopt;
  return status_from(status);
}

bool is_owner_or_root(const FileStatus& file) { return geteuid() == file.owner || geteuid() == 0; }

std::error_code access_error(const std::string& path, Permission permission) {
  const int mode = permission == Permission::read ? R_OK : W_OK;
  return faccessat(AT_FDCWD, path.c_str(), mode, AT_EACCESS) == 0 ? std::error_code()
                                                                  : last_error();
}

std::vector<FolderEntry> list_folder(const std::string& folder, std::error_code& error) {
  const std::unique_ptr<DIR, int (*)(DIR*)> stream(opendir(folder.c_str()), closedir);
  error = stream ? std::error_code() : last_error();
  std::vector<FolderEntry> entries;
  if (!stream) return entries;
  while (const dirent* entry = readdir(stream.get())) {
    std::string name = &entry->d_name[0];
    if (name == "." || name == "..") continue;
    struct stat status {};
    status.st_mode = DTTOIF(entry->d_type);
    // Some file systems do not give the type with the name.
    if (entry->d_type == DT_UNKNOWN)
      fstatat(dirfd(stream.get()), name.c_str(), &status, AT_SYMLINK_NOFOLLOW);
    entries.push_back({std::move(name), type_of(status.st_mode)});
  }
  return entries;
}

std::string make_private_folder(const std::string& prefix) {
  std::string folder = std::filesystem::temp_directory_path() / (prefix + "XXXXXX");
  if (mkdtemp(folder.data()) != nullptr) return folder;
  const std::error_code error = last_error();
  throw Error(folder + ": " + error.message());
}

std::string folder_for_large_files() {
  if (std::string chosen = environment_variable("TMPDIR"); !chosen.empty()) return chosen;
  return access_error("/var/tmp", Permission::write) ? "/tmp" : "/var/tmp";
}

bool glob_matches(const char* glob, const char* path, bool wildcards_match_slashes) {
  return fnmatch(glob, path, FNM_LEADING_DIR | (wildcards_match_slashes ? 0 : FNM_PATHNAME)) == 0;
}

FileHandle lock_folder(const std::string& folder) {
  FileHandle handle(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  while (handle.number() >= 0 && flock(handle.number(), LOCK_EX) != 0 && errno == EINTR) {
  }
  return handle;
}

FileHandle::~FileHandle() {
  if (number_ >= 0) close(number_);
}

FileHandle FileHandle::open_to_read(const std::string& path) { return open_with(path, O_RDONLY); }

FileHandle FileHandle::open_to_read_without_waiting(const std::string& path) {
  return open_with(path, O_RDONLY | O_NONBLOCK);
}

FileHandle FileHandle::open_to_write(const std::string& path) { return open_with(path, O_WRONLY); }

FileHandle FileHandle::create_unnamed(const std::string& folder) {
  if (const int number = open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0600); number >= 0)
    return FileHandle(number);
  // Not every file system has O_TMPFILE.
  std::string path = folder + "/.kindred-XXXXXX";
  FileHandle file(checked(mkostemp(path.data(), O_CLOEXEC)));
  unlink(path.c_str());
  return file;
}

FileHandle FileHandle::duplicate() const {
  return FileHandle(checked(fcntl(number_, F_DUPFD_CLOEXEC, 0)));
}

FileStatus FileHandle::status() const {
  struct stat status {};
  checked(fstat(number_, &status));
  return status_from(status);
}

void FileHandle::read(std::size_t count, std::string& bytes) const {
  const std::size_t had = bytes.size();
  bytes.resize(had + count);
  bytes.resize(had + transfer_all(count, [&](std::size_t done) {
                 return ::read(number_, &bytes[had + done], count - done);
               }));
}

void FileHandle::write(std::string_view bytes) const {
  write_all(bytes.size(),
            [&](std::size_t done) { return ::write(number_, &bytes[done], bytes.size() - done); });
}

void FileHandle::read_at(std::uint64_t offset, std::size_t count, std::string& bytes) const {
  bytes.resize(count);
  bytes.resize(transfer_all(count, [&](std::size_t done) {
    return pread(number_, &bytes[done], count - done, static_cast<off_t>(offset + done));
  }));
}

void FileHandle::write_at(std::uint64_t offset, std::string_view bytes) const {
  write_all(bytes.size(), [&](std::size_t done) {
    return pwrite(number_, &bytes[done], bytes.size() - done, static_cast<off_t>(offset + done));
  });
}

// These two are never destroyed, since that would close the streams of the whole process.
const FileHandle& standard_input() {
  static const auto* const input = new FileHandle(STDIN_FILENO);
  return *input;
}

const FileHandle& standard_output() {
  static const auto* const output = new FileHandle(STDOUT_FILENO);
  return *output;
}

}  // namespace kindred::os
