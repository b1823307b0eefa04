#pragma once

#include <functional>
#include <optional>
#include <ostream>
#include <streambuf>
#include <string>

#include "os/temporary_file.h"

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

}  // namespace kindred::cli
