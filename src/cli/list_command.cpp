#include <map>

#include "cli/command.h"
#include "cli/output.h"
#include "pipeline/driver.h"
#include "report/notices.h"
#include "report/table.h"
#include "support/strings.h"

namespace kindred::cli {
namespace {

void write_students(const Report& report, std::ostream& out) {
  std::multimap<std::string_view, const Skipped*> skipped_of;
  for (const Skipped& skipped : report.skipped) skipped_of.emplace(skipped.submission, &skipped);
  std::vector<std::vector<std::string>> rows{{"student", "role", "as", "file"}};
  for (const Submission& student : report.submissions) {
    const std::string name =
        student.team.empty() ? student.id : student.id + " [" + student.team + "]";
    for (const File& file : student.files) {
      rows.push_back({name, std::string(to_string(file.role)),
                      file.set_aside.empty() ? file.language : "set aside: " + file.set_aside,
                      file.path});
    }
    for (auto [at, end] = skipped_of.equal_range(student.id); at != end; ++at)
      rows.push_back(
          {name, "skipped", std::string(to_string(at->second->cause)), at->second->path});
  }
  for (const Ignored& ignored : report.ignored) {
    if (ignored.files > 0) rows.push_back({"-", "ignored", "", ignored.path});
  }
  report::write_columns(std::move(rows), "llll", out);
}

void write_table_columns(const Input& input, std::ostream& out) {
  if (input.columns.empty()) return;
  std::vector<std::vector<std::string>> rows{{"table", "column", "heading", "compared"}};
  for (const Column& column : input.columns) {
    rows.push_back(
        {join_path(input.path, column.table) +
             (column.sheet > 0 ? ", sheet " + std::to_string(column.sheet) : ""),
         column.number > 0 ? std::to_string(column.number) : "all", column.heading,
         column.use == "answers" ? counted(column.answers, "answer") : "no: " + column.why});
  }
  out << '\n';
  report::write_columns(std::move(rows), "lrll", out);
}

int run_list(const Flags& flags, Log& log) {
  if (flags.operands().empty()) throw UsageError("name a folder or an archive of submissions");
  guard_outputs(flags);
  const Report report = pipeline::list_students(flags.operands(), shared_options(flags, log));
  log.clear();
  if (const auto path = flags.text("json")) {
    Output output(*path);
    write_json(report, output.stream());
    output.finish();
  } else {
    print([&](std::ostream& out) {
      write_students(report, out);
      for (const Input& input : report.inputs) write_table_columns(input, out);
    });
  }
  log_notices(report::reading_notices_of(report), log);
  return 0;
}

}  // namespace

Command list_command() {
  return {.name = "list",
          .summary = "show the students that are found, and the role of each file",
          .usage =
              "kindred list PATH... [options]\n\n"
              "Reads the paths as compare does, and compares nothing.",
          // The placeholder is not that of compare, so a config file's `json` does not apply here.
          .flags = with_shared_flags(
              {{"json", "OUT", "write a JSON report without pairs; - is standard output"}}),
          .examples =
              "  kindred list submissions.zip\n"
              "  kindred list uploads/ --id-pattern '^hw3_([a-z]+)'\n"
              "  kindred list responses.csv --id-column Email\n",
          .run = run_list};
}

}  // namespace kindred::cli
