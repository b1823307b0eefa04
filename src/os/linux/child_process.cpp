#include "os/child_process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cassert>
#include <cerrno>
#include <csignal>
#include <cstdlib>

#include "os/files.h"
#include "os/posix/common.h"

namespace kindred::os {
namespace {

/// A converter that needs more than this is caught in a damaged or hostile document.
constexpr rlim_t kChildMemory = rlim_t{2} << 30U;

/// A damaged document can make a converter complain without end.
constexpr std::size_t kErrorsKept = 65'536;

/// The exit status of a child whose program cannot start. The dynamic loader uses the same.
constexpr int kCannotStart = 127;

std::string find_program(const std::string& name) {
  const char* path = secure_getenv("PATH");
  for (std::string candidate : fields_of(path != nullptr ? path : "/usr/bin:/bin", ':')) {
    candidate += '/' + name;
    if (access(candidate.c_str(), X_OK) == 0) return candidate;
  }
  return "";
}

struct Pipe {
  FileHandle reading;
  FileHandle writing;

  Pipe() {
    std::array<int, 2> ends{};
    checked(pipe2(ends.data(), O_CLOEXEC));
    reading = FileHandle(ends[0]);
    writing = FileHandle(ends[1]);
  }
};

/// Runs between fork and exec, where another thread may hold malloc's lock, so it must not
/// allocate.
[[noreturn]] void exec_child(const char* program, char* const* argv, std::array<int, 3> streams,
                             pid_t parent) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const rlimit memory{kChildMemory, kChildMemory};
  setrlimit(RLIMIT_AS, &memory);
  // If the parent has a standard stream closed, one of `streams` may have the number 0, 1 or 2, and
  // dup2 would overwrite it. So all move to higher numbers first.
  for (int& stream : streams) stream = fcntl(stream, F_DUPFD_CLOEXEC, 3);
  if (getppid() == parent && dup2(streams[0], 0) >= 0 && dup2(streams[1], 1) >= 0 &&
      dup2(streams[2], 2) >= 0) {
    execv(program, argv);
  }
  _exit(kCannotStart);
}

/// Reads both streams until they close or a limit is passed.
ChildResult collect(int output, int errors, std::chrono::seconds time_limit,
                    std::uint64_t output_limit) {
  using std::chrono::steady_clock;
  const auto deadline = steady_clock::now() + time_limit;
  ChildResult result;
  std::array<pollfd, 2> streams{{{output, POLLIN, 0}, {errors, POLLIN, 0}}};
  std::array<char, 65'536> buffer{};
  while (result.end == ChildResult::End::exited && (streams[0].fd >= 0 || streams[1].fd >= 0)) {
    constexpr int kPollMilliseconds = 200;
    const int ready = poll(streams.data(), streams.size(), kPollMilliseconds);
    for (pollfd& stream : streams) {
      if (ready <= 0 || stream.revents == 0) continue;
      const ssize_t size = read(stream.fd, buffer.data(), buffer.size());
      if (size <= 0) {
        stream.fd = -1;
      } else if (stream.fd == output) {
        result.output.append(buffer.data(), size);
      } else if (result.errors.size() < kErrorsKept) {
        result.errors.append(buffer.data(), size);
      }
    }
    if (steady_clock::now() > deadline) result.end = ChildResult::End::timed_out;
    if (result.output.size() > output_limit) result.end = ChildResult::End::too_much_output;
  }
  return result;
}

}  // namespace

ChildResult run_child(const std::vector<std::string>& arguments, std::string_view input,
                      std::chrono::seconds time_limit, std::uint64_t output_limit) {
  assert(!arguments.empty());
  const std::string program = find_program(arguments.front());
  if (program.empty()) return {.end = ChildResult::End::not_found};
  std::vector<std::string> copies = arguments;
  std::vector<char*> argv(copies.size() + 1);
  for (std::size_t at = 0; at < copies.size(); ++at) argv[at] = copies[at].data();

  const FileHandle copy(checked(memfd_create("kindred-input", MFD_CLOEXEC)));
  copy.write(input);
  lseek(copy.number(), 0, SEEK_SET);
  Pipe output;
  Pipe errors;
  const pid_t parent = getpid();
  const pid_t child = checked(fork());
  if (child == 0) {
    exec_child(program.c_str(), argv.data(),
               {copy.number(), output.writing.number(), errors.writing.number()}, parent);
  }
  output.writing = FileHandle();
  errors.writing = FileHandle();

  ChildResult result =
      collect(output.reading.number(), errors.reading.number(), time_limit, output_limit);
  if (result.end != ChildResult::End::exited) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  result.status = WEXITSTATUS(status);
  if (result.end != ChildResult::End::exited) return result;
  if (WIFSIGNALED(status)) {
    result.end = WTERMSIG(status) == SIGKILL ? ChildResult::End::killed : ChildResult::End::crashed;
  } else if (result.status == kCannotStart) {
    result.end = ChildResult::End::not_started;
  }
  return result;
}

}  // namespace kindred::os
