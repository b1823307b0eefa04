#pragma once

#include <functional>
#include <optional>
#include <ostream>
#include <streambuf>
#include <string>

#include "cli/flags.h"
#include "os/files.h"

namespace kindred::cli {

/// Where a result goes: a file, or "-" for standard output. A file is replaced whole by finish(),
/// or not at all. Failures throw Error.
class Output : private std::streambuf {
 public:
  explicit Output(std::string path, unsigned mode = 0666);

  std::ostream& stream() { return stream_; }
  void finish();

 private:
  int_type overflow(int_type character) override;
  int sync() override;

  std::string path_;
  std::optional<os::TemporaryFile> file_;
  os::FileHandle device_;
  const os::FileHandle* destination_ = &os::standard_output();
  std::string buffer_;
  std::ostream stream_{this};
};

void print(const std::function<void(std::ostream&)>& write);

/// Throws UsageError if an output would replace an input, another output, an index, a key to
/// pseudonyms, or anything inside an input but an earlier report. Call it before the work starts.
void guard_outputs(const Flags& flags, bool writes_table_of_students = false);

}  // namespace kindred::cli
