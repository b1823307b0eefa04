#include "os/shared_library.h"

#include <dlfcn.h>

namespace kindred::os {

void* function_of_library(const char* library, const char* name) {
  void* const loaded = dlopen(library, RTLD_NOW | RTLD_LOCAL);
  return loaded != nullptr ? dlsym(loaded, name) : nullptr;
}

}  // namespace kindred::os
