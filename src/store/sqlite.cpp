#include "store/sqlite.h"

#include <sqlite3.h>

#include <filesystem>

#include "kindred/error.h"
#include "support/strings.h"

namespace kindred {

Query::~Query() { sqlite3_reset(statement_); }

bool Query::next() {
  const int status = sqlite3_step(statement_);
  if (status != SQLITE_ROW && status != SQLITE_DONE) database_.fail();
  return status == SQLITE_ROW;
}

std::int64_t Query::integer(int column) const { return sqlite3_column_int64(statement_, column); }

std::string_view Query::bytes(int column) const {
  const auto* data = static_cast<const char*>(sqlite3_column_blob(statement_, column));
  if (data == nullptr) return "";
  return {data, static_cast<std::size_t>(sqlite3_column_bytes(statement_, column))};
}

Database::Database(const std::string& path, Access access, std::string shown_name)
    : name_(std::move(shown_name)), connection_(nullptr, sqlite3_close) {
  constexpr int kWaitMilliseconds = 10'000;
  std::string uri = file_url(std::filesystem::absolute(path).native());
  if (access == Access::immutable) uri += "?immutable=1";
  // A reader opens for writing too, so that it can tidy the log away when it is the last.
  const int mode = access == Access::immutable ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE;
  sqlite3* connection = nullptr;
  const int status = sqlite3_open_v2(uri.c_str(), &connection, mode | SQLITE_OPEN_URI, nullptr);
  connection_.reset(connection);
  if (status != SQLITE_OK) fail();
  sqlite3_busy_timeout(connection, kWaitMilliseconds);
  execute(access == Access::write ? "PRAGMA secure_delete = ON; PRAGMA synchronous = FULL"
                                  : "PRAGMA query_only = ON");
}

void Database::fail() const {
  const int code = sqlite3_errcode(connection_.get());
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
  if (const auto known = statements_.find(sql); known != statements_.end())
    return known->second.get();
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

}  // namespace kindred
