// A new index gets its name by a hard link, which fails if another process was quicker. Emscripten
// has only a stub for that call, and this replaces it.
#include <unistd.h>

#include <cerrno>

#include "os/wasm/host.h"

extern "C" int link(const char* from, const char* to) {
  errno = static_cast<int>(kindred::os::ask_host("link", std::string(from) + '\0' + to));
  return errno == 0 ? 0 : -1;
}
