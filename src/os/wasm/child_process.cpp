// There are no processes here. The host runs each converter as a WebAssembly module of its own.
#include "os/child_process.h"

#include "os/wasm/host.h"

namespace kindred::os {

ChildResult run_child(const std::vector<std::string>& arguments, std::string_view input,
                      std::chrono::seconds time_limit, std::uint64_t output_limit) {
  for (const std::string& argument : arguments) ask_host("childArgument", argument);
  const double end = ask_host("runChild", input, static_cast<double>(time_limit.count()),
                              static_cast<double>(output_limit));
  return {.end = static_cast<ChildResult::End>(end),
          .status = static_cast<int>(ask_host("childStatus")),
          .output = ask_host_for_bytes("childOutput"),
          .errors = ask_host_for_bytes("childErrors")};
}

}  // namespace kindred::os
