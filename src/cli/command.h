#pragma once

#include <string_view>

#include "cli/flags.h"
#include "cli/log.h"
#include "kindred/compare.h"
#include "report/notices.h"

namespace kindred::cli {

struct Command {
  std::string_view name;
  std::string_view summary;
  std::string_view usage;  ///< What --help prints before the flags.
  FlagSpecs flags;
  std::string_view examples;
  int (*run)(const Flags& flags, Log& log);
  int failure_status = 1;
};

Command compare_command();
Command course_command();
Command list_command();
Command show_command();
Command extract_command();
Command search_command();
Command index_command();
Command moss_command();
Command step_command();

inline constexpr FlagSpec kStudentsFlag{
    "students", "FILE", "whose each file is: the table of 'kindred list --csv', edited"};

/// `specs`, followed by the flags that say how to read files and by those that every command has.
FlagSpecs with_shared_flags(FlagSpecs specs);

/// The options that those flags set.
Options shared_options(const Flags& flags, Log& log);

void log_notices(const std::vector<report::Notice>& notices, Log& log);

}  // namespace kindred::cli
