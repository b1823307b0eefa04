#include "os/process.h"

#include <emscripten/heap.h>

#include <cstdlib>

#include "os/files.h"
#include "os/wasm/host.h"

namespace kindred::os {

std::string build_id() { return ask_host_for_bytes("buildId"); }

std::string environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::string path_from_user(std::string typed) { return ask_host_for_bytes("pathFromUser", typed); }

ProgressListener progress_listener() {
  if (ask_host("wantsProgress") == 0) return {};
  return [](std::string_view stage, std::size_t done, std::size_t total) {
    ask_host("progress", stage, done, total);
  };
}

bool is_terminal(Stream stream) {
  return ask_host("isTerminal", {}, static_cast<int>(stream)) != 0;
}

std::optional<unsigned> terminal_width() {
  const auto columns = static_cast<unsigned>(ask_host("terminalWidth"));
  return columns > 0 ? std::optional(columns) : std::nullopt;
}

// The host sees to it that all three are open.
void fill_closed_standard_streams() {}

std::uint64_t physical_memory() { return static_cast<std::uint64_t>(ask_host("physicalMemory")); }

std::uint64_t address_space_limit() { return static_cast<std::uint64_t>(ask_host("heapLimit")); }

// The heap grows and never shrinks, and it keeps no reserves.
std::uint64_t peak_memory() { return emscripten_get_heap_size(); }
void release_memory() {}
void fit_heap_to_address_space() {}
void fit_heap_to(std::uint64_t /*memory*/) {}

void exit_on_out_of_memory_crash(const char* message, int status) {
  // A crash ends in the host, which knows whether the heap has failed to grow.
  ask_host("onOutOfMemory", message, status);
}

// No signal reaches WebAssembly. Under Node, the host removes the temporary files, and SQLite rolls
// an interrupted transaction back when the index is next opened.
void clean_up_on_signals() {}
DeferredSignals::DeferredSignals() = default;
DeferredSignals::~DeferredSignals() = default;
void DeferredSignals::check() {}

// Neither host can free a part of a file, or size a pipe.
void FileHandle::discard(std::uint64_t /*offset*/, std::uint64_t /*count*/) const {}
void FileHandle::enlarge_pipe() const {}

}  // namespace kindred::os
