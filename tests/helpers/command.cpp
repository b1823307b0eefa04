#include "helpers/command.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>

#include "helpers/files.h"
#include "os/files.h"
#include "os/process.h"

namespace kindred::test {

Running::Running(std::vector<std::string> arguments, const Launch& launch)
    : out_(memfd_create("out", MFD_CLOEXEC)), errors_(memfd_create("errors", MFD_CLOEXEC)) {
  const os::FileHandle input(memfd_create("input", MFD_CLOEXEC));
  input.write(launch.input);
  lseek(input.number(), 0, SEEK_SET);
  const std::string other = launch.is_native ? "" : os::environment_variable("KINDRED_UNDER_TEST");
  arguments.insert(arguments.begin(), other.empty() ? KINDRED_COMMAND : other);
  std::vector<char*> argv(arguments.size() + 1);
  for (std::size_t at = 0; at < arguments.size(); ++at) argv[at] = arguments[at].data();
  std::vector<std::string> environment = launch.environment;

  pid_ = fork();  // NOLINT(*-prefer-member-initializer): it must come after the above.
  if (pid_ != 0) return;
  for (std::string& setting : environment) putenv(setting.data());
  const rlimit limit{launch.file_size_limit, launch.file_size_limit};
  if (launch.file_size_limit > 0) setrlimit(RLIMIT_FSIZE, &limit);
  static_cast<void>(std::signal(SIGINT, SIG_DFL));
  dup2(input.number(), 0);
  dup2(out_, 1);
  dup2(errors_, 2);
  // Another user may not be able to reach the build folder.
  const int program = open(argv[0], O_RDONLY | O_CLOEXEC);
  constexpr uid_t kNobody = 65'534;
  if (launch.without_root && geteuid() == 0 && (setgid(kNobody) != 0 || setuid(kNobody) != 0))
    _exit(127);
  const rlimit memory{launch.memory_limit, launch.memory_limit};
  if (launch.memory_limit > 0) setrlimit(RLIMIT_AS, &memory);
  if (const rlimit one{1, 1}; launch.without_threads) setrlimit(RLIMIT_NPROC, &one);
  for (const int number : launch.closed) close(number);
  if (!other.empty()) execv(argv[0], argv.data());
  fexecve(program, argv.data(), environ);
  _exit(127);
}

Outcome Running::wait() const {
  int status = 0;
  waitpid(pid_, &status, 0);
  const auto drain = [](int number) {
    const os::FileHandle closing(number);
    return read_file("/proc/self/fd/" + std::to_string(number));
  };
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), drain(out_),
          drain(errors_)};
}

}  // namespace kindred::test
