// An index is one SQLite file in write-ahead mode. Its application id is "KNDR", and its user
// version is the format. Format 1:
//
// - settings: name -> value. How the fingerprints were made, and whether an erasure is unfinished.
// - submissions: id -> label, name, origin, checksum, files, bytes. The origin is the place on disk
//   that the work was read from. The checksum is of its content, before compression.
// - texts: id -> content. See stored_text.cpp.
// - segments: id -> bucket_bits, size, members. See segments.cpp.
// - postings: (segment << 32 | bucket) -> packed. See postings.cpp.
//
// The first three tables hold the stored work itself. The last two only make it quick to find by
// fingerprint, and can be rebuilt from the texts.
#include "store/index_file.h"

#include <array>
#include <filesystem>

#include "kindred/error.h"
#include "os/files.h"
#include "support/hash.h"

namespace kindred::store {
namespace {

namespace fs = std::filesystem;

// The header of an SQLite file.
constexpr std::string_view kSqliteMagic{"SQLite format 3\0", 16};
constexpr std::size_t kHeaderBytes = 100;
constexpr std::size_t kVersionOffset = 60;
constexpr std::size_t kApplicationOffset = 68;

constexpr const char* kSchema = R"(
  PRAGMA application_id = 0x4B4E4452;
  PRAGMA user_version = 1;
  CREATE TABLE settings (name TEXT PRIMARY KEY, value INTEGER NOT NULL);
  CREATE TABLE submissions (
    id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT NOT NULL, name TEXT NOT NULL,
    origin TEXT NOT NULL, checksum INTEGER NOT NULL, files INTEGER NOT NULL,
    bytes INTEGER NOT NULL, UNIQUE (name, label));
  CREATE INDEX submissions_by_origin ON submissions (origin);
  CREATE TABLE texts (id INTEGER PRIMARY KEY, content BLOB NOT NULL);
  CREATE TABLE segments (
    id INTEGER PRIMARY KEY, bucket_bits INTEGER NOT NULL, size INTEGER NOT NULL,
    members BLOB NOT NULL);
  CREATE TABLE postings (key INTEGER PRIMARY KEY, packed BLOB NOT NULL);
  PRAGMA journal_mode = WAL;
)";

std::array<std::pair<std::string_view, std::int64_t>, 6> settings_rows(
    const fingerprint::FingerprintSettings& settings) {
  return {{{"fingerprint_version", fingerprint::kFingerprintVersion},
           {"code_k", settings.code.k},
           {"code_w", settings.code.w},
           {"prose_k", settings.prose.k},
           {"prose_w", settings.prose.w},
           {"hash_mask", settings.hash_mask}}};
}

void check_format(const std::string& path, std::int64_t format) {
  if (format <= kIndexFormat) return;
  throw Error(path + ": the index has format " + std::to_string(format) +
              ", which is newer than this Kindred reads; upgrade Kindred");
}

std::string header_of(const std::string& path) {
  return Database(path, Database::Access::read, path).head(kHeaderBytes);
}

void check_header(const std::string& path) {
  if (const std::error_code error = os::access_error(path, os::Permission::read))
    throw Error(path + ": " + error.message() + "; check the file and its permissions");
  const std::string header = looks_like_index(path) ? header_of(path) : "";
  if (header.empty() || header.substr(kApplicationOffset, 4) != "KNDR") {
    throw Error(path + ": not a Kindred index; the file was left as it is");
  }
  std::int64_t format = 0;
  for (const char byte : header.substr(kVersionOffset, 4))
    format = format * 256 + static_cast<unsigned char>(byte);
  check_format(path, format);
}

}  // namespace

bool looks_like_index(const std::string& path) {
  std::error_code error;
  try {
    const std::uintmax_t size = fs::file_size(path, error);
    return !error && size >= kSqliteMagic.size() && header_of(path).starts_with(kSqliteMagic);
  } catch (const Error&) {
    return false;
  }
}

void create_index_if_absent(const std::string& path) {
  std::error_code ignored;
  // An empty file, such as mktemp leaves, may become the index.
  const bool is_placeholder = fs::is_regular_file(path, ignored) && fs::is_empty(path, ignored);
  if (fs::exists(path, ignored) && !is_placeholder) return;
  os::TemporaryFile empty(path);
  {
    Database index(empty.path(), Database::Access::write, path);
    index.execute("PRAGMA journal_mode = OFF");
    index.execute(kSchema);
  }
  if (is_placeholder) {
    empty.replace_target();
  } else {
    empty.become_target_unless_taken();
  }
}

Database open_index(const std::string& path, Database::Access access) {
  check_header(path);
  Database index = access == Database::Access::write ? begin_writing(path) : begin_reading(path);
  check_format(path, index.integer("PRAGMA user_version"));
  return index;
}

bool has_fingerprints_for(Database& index, const fingerprint::FingerprintSettings& settings) {
  return std::ranges::all_of(settings_rows(settings), [&](const auto& row) {
    return index.integer("SELECT value FROM settings WHERE name = ?", row.first) == row.second;
  });
}

bool is_erasure_unfinished(Database& index) {
  return index.integer("SELECT value FROM settings WHERE name = 'unerased'") != 0;
}

std::uint64_t stamp_of_index(const std::string& path) {
  Database index = open_index(path, Database::Access::read);
  Query rows = index.query(
      "SELECT printf('%d %Q %Q %Q %d', id, label, name, origin, checksum) FROM submissions "
      "UNION ALL SELECT name || value FROM settings");
  std::uint64_t stamp = 0;
  while (rows.next()) stamp += hash64(rows.bytes(0));
  return stamp;
}

void record_fingerprint_settings(Database& index,
                                 const fingerprint::FingerprintSettings& settings) {
  for (const auto& [name, value] : settings_rows(settings)) {
    index.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value);
  }
}

}  // namespace kindred::store
