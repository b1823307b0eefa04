// Files and folders, where std::filesystem and the standard streams are not enough.
//
// The headers in os/ are all that Kindred asks of the operating system, and they are plain C++.
// os/linux/ and os/wasm/ each implement them, with the help of os/posix/.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

namespace kindred::os {

enum class FileType { regular, folder, other };

/// Two paths lead to the same file exactly if they have the same id.
using FileId = std::pair<std::uint64_t, std::uint64_t>;

struct FileStatus {
  FileType type = FileType::other;
  std::uint64_t size = 0;
  std::pair<std::int64_t, std::int64_t> modified;  ///< Seconds since 1970, and nanoseconds.
  FileId id;
  unsigned owner = 0;
};

/// Follows links. Gives nothing if the file does not exist or cannot be reached.
std::optional<FileStatus> status_of(const std::string& path);

/// Whether this process runs as the owner of the file, or as root.
bool is_owner_or_root(const FileStatus& file);

enum class Permission { read, write };

/// Why this user may not read or write the file. It holds no error if they may.
std::error_code access_error(const std::string& path, Permission permission);

struct FolderEntry {
  std::string name;
  FileType type;  ///< A link is `other`, whatever it leads to.
};

/// The entries in no particular order, without "." and "..". Sets `error` if the folder cannot be
/// opened.
std::vector<FolderEntry> list_folder(const std::string& folder, std::error_code& error);

/// Makes a new temporary folder that only this user can read, and returns its path. Its name starts
/// with `prefix`. Throws Error.
std::string make_private_folder(const std::string& prefix);

/// TMPDIR if that is set, or else a temporary folder that is likely on a disk, not in memory.
std::string folder_for_large_files();

/// Whether a shell pattern such as "*.c" matches the path, or a folder that the path starts with.
bool glob_matches(const char* glob, const char* path, bool wildcards_match_slashes);

/// An open file, pipe or device, which is closed with the object. Failures throw std::system_error.
class FileHandle {
 public:
  FileHandle() = default;
  explicit FileHandle(int number) : number_(number) {}
  FileHandle(FileHandle&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  FileHandle& operator=(FileHandle&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  FileHandle(const FileHandle&) = delete;
  FileHandle& operator=(const FileHandle&) = delete;
  ~FileHandle();

  /// If the path names a pipe, this waits until the pipe has a writer.
  static FileHandle open_to_read(const std::string& path);
  static FileHandle open_to_read_without_waiting(const std::string& path);

  /// Opens what exists already, such as a pipe or a device.
  static FileHandle open_to_write(const std::string& path);

  /// Makes a file that has no name in the folder, so nothing is left however the process ends.
  static FileHandle create_unnamed(const std::string& folder);

  /// The system's number for the file. Only os/ and the tests have a use for it.
  [[nodiscard]] int number() const { return number_; }

  [[nodiscard]] FileHandle duplicate() const;
  [[nodiscard]] FileStatus status() const;

  /// Appends the next `count` bytes to `bytes`, or fewer if the stream ends first.
  void read(std::size_t count, std::string& bytes) const;
  void write(std::string_view bytes) const;

  /// Replaces `bytes` with the `count` bytes at `offset`, or fewer if the file ends first. Several
  /// threads may call read_at and write_at at once.
  void read_at(std::uint64_t offset, std::size_t count, std::string& bytes) const;
  void write_at(std::uint64_t offset, std::string_view bytes) const;

  /// Frees the disk space of bytes that will not be read again, if the file system can.
  void discard(std::uint64_t offset, std::uint64_t count) const;

  /// If this is a pipe, lets it hold more, so that a writer seldom has to wait for the reader.
  void enlarge_pipe() const;

 private:
  int number_ = -1;
};

/// Waits until no other process has locked the folder, and holds the lock until the handle is
/// closed. Where folders cannot be locked, as in WebAssembly, it does not wait.
FileHandle lock_folder(const std::string& folder);

const FileHandle& standard_input();
const FileHandle& standard_output();

/// A file that is written beside its target and then renamed to it, so that nobody sees the target
/// half written. If it is never renamed, it is removed. Failures throw Error, with the target's
/// name.
class TemporaryFile {
 public:
  /// The file gets the permissions of an existing target, or else `mode` less the umask.
  explicit TemporaryFile(std::string target, unsigned mode = 0666);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] const FileHandle& handle() const { return file_; }

  void replace_target();

  /// Like replace_target(), but if another process has made the target meanwhile, that one stays.
  void become_target_unless_taken();

  /// For a signal handler: removes every such file that exists.
  static void remove_all() noexcept;

 private:
  [[noreturn]] void fail() const;

  std::string target_;
  std::string real_target_;
  std::string path_;
  FileHandle file_;
};

}  // namespace kindred::os
