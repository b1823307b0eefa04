#include "store/sqlite.h"

#include <sqlite3.h>

#include <cassert>
#include <filesystem>

#include "kindred/error.h"
#include "support/strings.h"

namespace kindred::store {

Query::~Query() { sqlite3_reset(statement_); }

bool Query::next() {
  const int status = sqlite3_step(statement_);
  if (status != SQLITE_ROW && status != SQLITE_DONE) database_.fail();
  return status == SQLITE_ROW;
}

std::int64_t Query::integer(int column) const { return sqlite3_column_int64(statement_, column); }

std::string_view Query::bytes(int column) const {
  const auto* data = static_cast<const char*>(sqlite3_column_blob(statement_, column));
  if (data == nullptr && sqlite3_errcode(sqlite3_db_handle(statement_)) == SQLITE_NOMEM)
    throw std::bad_alloc();
  if (data == nullptr) return "";
  return {data, static_cast<std::size_t>(sqlite3_column_bytes(statement_, column))};
}

Database::Database(const std::string& path, Access access, std::string shown_name,
                   const std::string& parameters)
    : name_(std::move(shown_name)), live_(path), connection_(nullptr, sqlite3_close) {
  const std::string uri = file_url(std::filesystem::absolute(path).native()) + '?' + parameters;
  const int mode = access == Access::read ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE;
  sqlite3* connection = nullptr;
  const int status = sqlite3_open_v2(uri.c_str(), &connection, mode | SQLITE_OPEN_URI, nullptr);
  connection_.reset(connection);
  if (status != SQLITE_OK) fail();
  sqlite3_busy_timeout(connection, kLockTimeout.count());
  // See sharing.cpp.
  sqlite3_wal_autocheckpoint(connection, 0);
}

sqlite3_file* Database::file() {
  sqlite3_file* main = nullptr;
  sqlite3_file_control(connection_.get(), "main", SQLITE_FCNTL_FILE_POINTER,
                       static_cast<void*>(&main));
  return main;
}

std::string Database::head(std::size_t count) {
  // What lies past the end of the file is read as zeros.
  std::string bytes(count, '\0');
  const int status = file()->pMethods->xRead(file(), bytes.data(), static_cast<int>(count), 0);
  if (status != SQLITE_OK && status != SQLITE_IOERR_SHORT_READ)
    throw Error(name_ + ": " + sqlite3_errstr(status));
  return bytes;
}

bool Database::try_lock(int level) {
  const int status = file()->pMethods->xLock(file(), level);
  if (status != SQLITE_OK && status != SQLITE_BUSY)
    throw Error(name_ + ": it cannot be locked; keep it on a local disk");
  return status == SQLITE_OK;
}

bool Database::try_lock_shared() { return try_lock(SQLITE_LOCK_SHARED); }

bool Database::try_lock_exclusive() { return try_lock_shared() && try_lock(SQLITE_LOCK_EXCLUSIVE); }

void Database::leave_log_alone() {
  sqlite3_db_config(connection_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
}

void Database::fail() const {
  const int code = sqlite3_errcode(connection_.get());
  if (code == SQLITE_NOMEM) throw std::bad_alloc();
  std::string reason = sqlite3_errmsg(connection_.get());
  if (code == SQLITE_BUSY)
    reason = "another program is writing to this index; try again when it ends";
  if (code == SQLITE_FULL || code == SQLITE_IOERR) reason += "; check the free space on its disk";
  if (code == SQLITE_CORRUPT || code == SQLITE_NOTADB) reason = "the index is damaged: " + reason;
  throw Error(name_ + ": " + reason);
}

void Database::execute(const std::string& sql) {
  if (sqlite3_exec(connection_.get(), sql.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) fail();
}

sqlite3_stmt* Database::prepared(const char* sql) {
  if (const auto known = statements_.find(sql); known != statements_.end()) {
    assert(sqlite3_stmt_busy(known->second.get()) == 0);
    return known->second.get();
  }
  sqlite3_stmt* statement = nullptr;
  if (sqlite3_prepare_v2(connection_.get(), sql, -1, &statement, nullptr) != SQLITE_OK) fail();
  statements_.emplace(sql, Statement(statement, sqlite3_finalize));
  return statement;
}

void Database::bind(sqlite3_stmt* statement, int position, std::int64_t value) const {
  if (sqlite3_bind_int64(statement, position, value) != SQLITE_OK) fail();
}

void Database::bind(sqlite3_stmt* statement, int position, std::string_view text) const {
  if (sqlite3_bind_text64(statement, position, text.empty() ? "" : text.data(), text.size(),
                          SQLITE_TRANSIENT, SQLITE_UTF8) != SQLITE_OK) {
    fail();
  }
}

void Database::bind(sqlite3_stmt* statement, int position, Blob blob) const {
  if (sqlite3_bind_blob64(statement, position, blob.bytes.data(), blob.bytes.size(),
                          SQLITE_TRANSIENT) != SQLITE_OK) {
    fail();
  }
}

}  // namespace kindred::store
