#include "cli/command.h"

#include "pipeline/reading.h"

namespace kindred::cli {

FlagSpecs with_shared_flags(FlagSpecs specs) {
  specs.insert(
      specs.end(),
      {{"language", "NAME", "treat every plain file as c, java, python, prose, ..."},
       {"encoding", "NAME", "read plain files as this, such as windows-1250"},
       {"layout", "NAME",
        "a system (canvas, moodle, blackboard, ...), git, rows, entries, single or project"},
       {"id-pattern", "REGEX", "its first group, searched in a file's path, names the student"},
       {"id-column", "NAME", "in a table of rows, the column that names the student (repeatable)"},
       {"answer-column", "NAME", "in a table of rows, a column to compare (repeatable)"},
       {"include", "GLOB", "read only files that match, stock files too (repeatable)"},
       {"exclude", "GLOB", "leave out files and folders that match (repeatable)"},
       {"max-file-size", "SIZE", "skip larger files (default 100M)"},
       {"max-unpacked-size", "SIZE", "per archive (default 200 times its size, at least 256M)"},
       {"max-entries", "N", "per archive (default 1000000)"},
       {"max-nesting", "N", "archives inside archives (default 4)"},
       {"threads", "N", "default: all cores"},
       {"config", "FILE", "read options from FILE, one 'name = value' a line; flags win"},
       {"log-format", "FORMAT", "text or json, for standard error"},
       {"quiet", "", "print only warnings and errors on standard error"},
       {"help,h", "", "show this help"}});
  return specs;
}

Options shared_options(const Flags& flags, Log& log) {
  Options options;
  InputOptions& input = options.input;
  const auto choice = [&](const char* name) {
    return flags.text(name) == "auto" ? "" : flags.text(name).value_or("");
  };
  input.language = choice("language");
  input.encoding = choice("encoding");
  input.layout = choice("layout");
  input.id_pattern = flags.text("id-pattern").value_or("");
  for (const std::string& column : flags.all("id-column"))
    input.id_column += (input.id_column.empty() ? "" : "+") + column;
  input.answer_columns = flags.all("answer-column");
  input.include = flags.all("include");
  input.exclude = flags.all("exclude");
  input.max_file_size = flags.size("max-file-size").value_or(input.max_file_size);
  input.max_unpacked_size = flags.size("max-unpacked-size");
  input.max_entries = flags.count("max-entries").value_or(input.max_entries);
  input.max_nesting = flags.count("max-nesting").value_or(input.max_nesting);
  if (const auto path = flags.text("students"))
    options.students = pipeline::read_student_table(*path);
  options.threads = flags.count("threads").value_or(0);
  options.progress = log.progress();
  return options;
}

void log_notices(const std::vector<report::Notice>& notices, Log& log) {
  for (const report::Notice& notice : notices) {
    log.write(notice.is_warning ? Log::Level::warning : Log::Level::info, notice.wording);
  }
  log.clear();
}

}  // namespace kindred::cli
