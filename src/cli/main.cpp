#include <algorithm>
#include <span>

#include "cli/command.h"
#include "cli/output.h"
#include "os/process.h"
#include "report/terminal_text.h"
#include "support/catalogue.h"

namespace kindred::cli {
namespace {

constexpr const char* kOutOfMemory =
    "out of memory; with a lower --memory, compare works in smaller parts";

std::string overview(const std::vector<Command>& commands) {
  std::string text =
      "Kindred finds what programs and essays have in common. It shows similarity, never guilt.\n\n"
      "Usage: kindred COMMAND [options]\n\nCommands:\n";
  for (const Command& command : commands)
    text.append("  ")
        .append(report::pad_right(command.name, 10))
        .append(command.summary)
        .append("\n");
  return text.append("\nExamples:\n")
      .append(commands.front().examples)
      .append("\n'kindred COMMAND --help' lists the options.\n");
}

int print_text(const std::string& text) {
  print([&](std::ostream& out) { out << text; });
  return 0;
}

int run_command(const Command& command, const std::vector<Command>& commands,
                const std::vector<std::string>& words, Log& log) {
  const Flags flags(command.flags, commands.front().flags, words);
  if (flags.is_set("help")) {
    return print_text("Usage: " + std::string(command.usage) + "\n\nOptions:\n" +
                      describe_flags(command.flags) + "\nExamples:\n" +
                      std::string(command.examples));
  }
  const std::string format = flags.text("log-format").value_or("text");
  if (format != "text" && format != "json")
    throw UsageError("--log-format takes text or json, not '" + format + "'");
  if (format == "json") log.use_json();
  if (flags.is_set("quiet")) log.be_quiet();

  return command.run(flags, log);
}

int run(std::vector<std::string> words) {
  const std::vector commands{compare_command(), course_command(),  list_command(),
                             show_command(),    extract_command(), search_command(),
                             index_command(),   moss_command(),    step_command()};
  if (!words.empty() && words[0] == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  const std::string name = words.empty() ? "" : words[0];
  const auto command = std::ranges::find(commands, name, &Command::name);
  const bool is_known = command != commands.end();
  os::exit_on_out_of_memory_crash(kOutOfMemory, is_known ? command->failure_status : 1);
  Log log;
  try {
    if (name == "--help" || name == "-h") return print_text(overview(commands));
    if (name == "--version") return print_text("kindred " KINDRED_VERSION "\n");
    if (!is_known)
      throw UsageError(name.empty() ? "name a command, such as compare"
                                    : "unknown command '" + name + "'");
    return run_command(*command, commands, {words.begin() + 1, words.end()}, log);
  } catch (const UsageError& error) {
    log.write(Log::Level::error, worded("error.usage", {{"what", wording_of(error)},
                                                        {"command", is_known ? name : ""}}));
    return 2;
  } catch (const std::bad_alloc&) {
    log.write(Log::Level::error, kOutOfMemory);
  } catch (const std::exception& error) {
    log.write(Log::Level::error, wording_of(error));
  }
  return is_known ? command->failure_status : 1;
}

}  // namespace
}  // namespace kindred::cli

int main(int argc, char** argv) {
  kindred::os::fit_heap_to_address_space();
  kindred::os::fill_closed_standard_streams();
  kindred::os::clean_up_on_signals();
  const std::span arguments(argv, argc);
  return kindred::cli::run({arguments.begin() + 1, arguments.end()});
}
