#pragma once

#include <cstdint>
#include <string>

#include "fingerprint/fingerprint.h"
#include "store/sqlite.h"

namespace kindred::store {

inline constexpr std::int64_t kIndexFormat = 1;

/// Whether this is an SQLite file, and so meant as an index rather than as a document.
bool looks_like_index(const std::string& path);

/// Makes an empty index, unless a file with content is there. It appears whole or not at all.
void create_index_if_absent(const std::string& path);

/// Opens an index and begins a transaction. To write, it first waits for any other writer.
/// Throws Error for a foreign file or a newer format, before SQLite can touch it.
Database open_index(const std::string& path, Database::Access access);

/// Whether the stored fingerprints are what this release makes with these settings.
bool has_fingerprints_for(Database& index, const fingerprint::FingerprintSettings& settings);
void record_fingerprint_settings(Database& index, const fingerprint::FingerprintSettings& settings);

/// Whether work was removed, and the file has not been rewritten since.
bool is_erasure_unfinished(Database& index);

/// A number that changes with the stored work. The file's size and time would not do, since even a
/// reader may make a log, or move one into the file. Throws Error.
std::uint64_t stamp_of_index(const std::string& path);

// How users with different rights share one index.

/// Begins a transaction that sees the index as it is now, whatever is written meanwhile. It needs
/// no write access, and leaves nothing that could be in a writer's way.
Database begin_reading(const std::string& path);

/// Begins a transaction to write, after waiting for any other writer.
Database begin_writing(const std::string& path);

/// Moves the write-ahead log into the main file, and empties it. Returns false if the index stays
/// open elsewhere for kLockTimeout, even if that is in the caller's own process.
bool checkpoint(const std::string& path);

}  // namespace kindred::store
