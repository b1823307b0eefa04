

#include "cli/command.h"
#include "cli/output.h"
#include "os/process.h"
#include "report/table.h"

namespace kindred::cli {
namespace {

/// The columns to fill when the output does not go to a terminal.
constexpr unsigned kWidthOfAPipe = 160;

bool wants_colour(const Flags& flags) {
  const std::string choice = flags.text("color").value_or("auto");
  if (choice == "always" || choice == "never") return choice == "always";
  if (choice != "auto")
    throw UsageError("--color takes auto, always or never, not '" + choice + "'");
  return os::is_terminal(os::Stream::output) && os::environment_variable("NO_COLOR").empty() &&
         os::environment_variable("TERM") != "dumb";
}

int run_show(const Flags& flags, Log& log) {
  if (flags.operands().size() != 2) throw UsageError("name two submissions");
  const bool colour = wants_colour(flags);
  const unsigned width =
      std::min(flags.count("width").value_or(os::terminal_width().value_or(kWidthOfAPipe)), 1000U);
  Options options = shared_options(flags, log);
  options.base = flags.all("base");
  std::vector<std::string> paths = flags.all("in");
  if (paths.empty()) {
    paths = flags.operands();
    options.input.layout = "single";
  } else {
    options.against = flags.all("against");
    options.pairs = {{flags.operands()[0], flags.operands()[1]}};
  }
  const Report report = compare(paths, options);
  log_notices(report::notices_of(report), log);
  print([&](std::ostream& out) {
    if (report.pairs.empty()) out << "The two share no passage.\n";
    for (const Pair& pair : report.pairs)
      report::write_side_by_side(report, pair, width, colour, out);
  });
  return 0;
}

}  // namespace

Command show_command() {
  return {.name = "show",
          .summary = "print two submissions' shared passages side by side",
          .usage =
              "kindred show LEFT RIGHT [options]\n\n"
              "LEFT and RIGHT are files, folders or archives, or with --in, ids of a class.\n"
              "A ~ marks each line with renamed or edited words.",
          .flags = with_shared_flags(
              {{"in", "PATH", "the class, so that the score is the one that compare gives"},
               {"against", "PATH", "with --in: its sources (repeatable)"},
               {"base", "PATH", "starter code or the assignment text (repeatable)"},
               {"color", "WHEN", "auto, always or never; auto respects NO_COLOR"},
               {"width", "N", "columns (default: the terminal's)"}}),
          .examples =
              "  kindred show hw3/s01 hw3/s02\n"
              "  kindred show s01 s02 --in submissions.zip --color always | less -R\n",
          .run = run_show};
}

}  // namespace kindred::cli
