#include "support/input_file.h"

#include <algorithm>

#include "support/basics.h"
#include "support/live_index.h"
#include "support/refusal.h"

namespace kindred {
namespace {

Refusal unreadable(const std::system_error& error) {
  return Refusal::by_machine(Cause::unreadable,
                             worded("skipped.unreadable", {{"detail", error.code().message()}}));
}

}  // namespace

InputFile::InputFile(const std::string& path) {
  if (LiveIndex::owns(path)) throw Refusal(Cause::unsupported, worded("skipped.live-index"));
  try {
    file_ = os::FileHandle::open_to_read_without_waiting(path);
    const os::FileStatus status = file_.status();
    if (status.type != os::FileType::regular)
      throw Refusal(Cause::unsupported, worded("skipped.not-a-file"));
    size_ = status.size;
  } catch (const std::system_error& error) {
    throw unreadable(error);
  }
}

void InputFile::read(std::uint64_t offset, std::uint64_t count, std::string& bytes) const {
  try {
    file_.read_at(offset, clamped_size(std::min(count, size_ - std::min(offset, size_))), bytes);
  } catch (const std::system_error& error) {
    throw unreadable(error);
  }
}

std::string InputFile::head(std::uint64_t count) const {
  std::string bytes;
  read(0, count, bytes);
  return bytes;
}

std::pair<std::string, std::string> split_at_archive(const std::string& path) {
  if (os::status_of(path)) return {path, ""};
  for (std::size_t end = path.find('/', 1); end < path.size() - 1; end = path.find('/', end + 1)) {
    const auto status = os::status_of(path.substr(0, end));
    if (status && status->type == os::FileType::regular)
      return {path.substr(0, end), path.substr(end + 1)};
  }
  return {path, ""};
}

}  // namespace kindred
