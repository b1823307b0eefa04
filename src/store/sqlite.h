// Just enough of SQLite. Failures throw Error, with the file's name.
#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "support/live_index.h"

struct sqlite3;
struct sqlite3_file;
struct sqlite3_stmt;

namespace kindred::store {

/// How long to wait for another program's lock.
inline constexpr std::chrono::milliseconds kLockTimeout{10'000};

struct Blob {
  std::string_view bytes;
};

class Database;

/// One execution of a statement. What it returns lasts until the next row.
class Query {
 public:
  Query(const Database& database, sqlite3_stmt* statement)
      : database_(database), statement_(statement) {}
  Query(const Query&) = delete;
  Query& operator=(const Query&) = delete;
  ~Query();

  bool next();
  [[nodiscard]] std::int64_t integer(int column) const;
  [[nodiscard]] std::string_view bytes(int column) const;

 private:
  const Database& database_;
  sqlite3_stmt* statement_;
};

/// Use it on one thread. Destroying it rolls back an open transaction.
class Database {
 public:
  enum class Access { write, read };

  /// The file must exist. Errors call it `shown_name`. `parameters` are those of an SQLite URI. It
  /// takes no lock and makes no side file before the first statement.
  Database(const std::string& path, Access access, std::string shown_name,
           const std::string& parameters = "");

  /// The file's first bytes as they are on disk. Opening the file in any other way
  /// would cost this process its locks (see live_index.h).
  std::string head(std::size_t count);

  // SQLite's own locks on the main file, held until this is destroyed. False if another connection
  // is in the way. Every connection that uses the write-ahead log holds the shared lock.
  bool try_lock_shared();
  bool try_lock_exclusive();

  /// Keeps another connection, and so its lock, for as long as this one lives.
  void keep(std::unique_ptr<Database> other) { kept_ = std::move(other); }

  /// Stops SQLite from moving the log into the main file when it closes.
  void leave_log_alone();

  /// Runs statements that take no values.
  void execute(const std::string& sql);

  /// Each `sql` is prepared once and remembered by its address, so it must be a literal. End one
  /// Query of a statement before starting the next.
  template <class... Values>
  Query query(const char* sql, const Values&... values) {
    sqlite3_stmt* statement = prepared(sql);
    [[maybe_unused]] int position = 0;
    (bind(statement, ++position, values), ...);
    return {*this, statement};
  }

  template <class... Values>
  void run(const char* sql, const Values&... values) {
    query(sql, values...).next();
  }

  /// The first column of the first row, or 0.
  template <class... Values>
  std::int64_t integer(const char* sql, const Values&... values) {
    Query row = query(sql, values...);
    return row.next() ? row.integer(0) : 0;
  }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[noreturn]] void fail() const;

 private:
  using Statement = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>;

  sqlite3_file* file();
  bool try_lock(int level);
  sqlite3_stmt* prepared(const char* sql);
  void bind(sqlite3_stmt* statement, int position, std::int64_t value) const;
  void bind(sqlite3_stmt* statement, int position, std::string_view text) const;
  void bind(sqlite3_stmt* statement, int position, Blob blob) const;

  std::string name_;
  LiveIndex live_;
  std::unique_ptr<Database> kept_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
  std::map<const char*, Statement> statements_;
};

}  // namespace kindred::store
