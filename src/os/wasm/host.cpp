#include "os/wasm/host.h"

#include <emscripten.h>

// Bytes that the host returns wait there, until C++ has made room for them. An address beyond 2 GiB
// arrives as a negative number, which ">>> 0" mends.
// clang-format off
EM_JS_DEPS(kindred_host, "$UTF8ToString");

EM_JS(double, call_host, (const char* name, const char* bytes, size_t size, double a, double b), {
  const given = HEAPU8.subarray(bytes >>> 0, (bytes >>> 0) + (size >>> 0));
  const answer = Module["host"][UTF8ToString(name)](given, a, b);
  Module["answer"] = answer;
  return answer instanceof Uint8Array ? answer.length : Number(answer ?? 0);
});

EM_JS(void, take_answer, (char* bytes), {
  HEAPU8.set(Module["answer"], bytes >>> 0);
  Module["answer"] = null;
});
// clang-format on

namespace kindred::os {

double ask_host(const char* name, std::string_view bytes, double first, double second) {
  return call_host(name, bytes.data(), bytes.size(), first, second);
}

std::string ask_host_for_bytes(const char* name, std::string_view bytes) {
  std::string answer(static_cast<std::size_t>(ask_host(name, bytes)), '\0');
  take_answer(answer.data());
  return answer;
}

}  // namespace kindred::os
