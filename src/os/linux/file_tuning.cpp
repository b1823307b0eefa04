#include <fcntl.h>

#include "os/files.h"

namespace kindred::os {

void FileHandle::discard(std::uint64_t offset, std::uint64_t count) const {
  fallocate(number_, FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE, static_cast<off_t>(offset),
            static_cast<off_t>(count));
}

void FileHandle::enlarge_pipe() const {
  constexpr int kMostThatLinuxAllows = 1 << 20;
  fcntl(number_, F_SETPIPE_SZ, kMostThatLinuxAllows);
}

}  // namespace kindred::os
