// How users with different rights share one index.
#pragma once

#include <string>

#include "store/sqlite.h"

namespace kindred {

/// Begins a transaction that sees the index as it is now, whatever is written meanwhile. It needs
/// no write access, and leaves nothing that could be in a writer's way.
Database begin_reading(const std::string& path);

/// Begins a transaction to write, after waiting for any other writer.
Database begin_writing(const std::string& path);

/// Moves the write-ahead log into the main file, and empties it. Returns false if the index stays
/// open elsewhere for kLockTimeout, even if that is in the caller's own process.
bool checkpoint(const std::string& path);

}  // namespace kindred
