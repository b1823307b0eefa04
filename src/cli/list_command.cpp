#include <map>

#include "cli/command.h"
#include "cli/output.h"
#include "pipeline/driver.h"
#include "pipeline/named_students.h"
#include "report/csv.h"
#include "report/notices.h"
#include "report/table.h"
#include "support/strings.h"

namespace kindred::cli {
namespace {

std::multimap<std::string_view, const Skipped*> skipped_by_student(const Report& report) {
  std::multimap<std::string_view, const Skipped*> by_student;
  for (const Skipped& skipped : report.skipped) by_student.emplace(skipped.submission, &skipped);
  return by_student;
}

void write_students(const Report& report, std::ostream& out) {
  const auto skipped_of = skipped_by_student(report);
  std::vector<std::vector<std::string>> rows{{"student", "role", "as", "file"}};
  for (const Submission& student : report.submissions) {
    const std::string name = student.id + (student.name.empty() ? "" : " (" + student.name + ")") +
                             (student.team.empty() ? "" : " [" + student.team + "]");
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

/// One row a file. What lies beside the students has no id, so that the grader can give it one.
void write_student_table(const Report& report, std::ostream& out) {
  out << report::kCsvMark;
  const auto write = [&](const Submission& student, const std::string& path, std::string_view use) {
    report::write_csv_row(out, {report::csv_text(student.id), report::csv_text(student.name),
                                report::csv_text(path), report::csv_text(use)});
  };
  write({.id = "id", .name = "name"}, "path", "role");
  const auto skipped_of = skipped_by_student(report);
  for (const Submission& student : report.submissions) {
    for (const File& file : student.files) write(student, file.path, to_string(file.role));
    for (auto [at, end] = skipped_of.equal_range(student.id); at != end; ++at)
      write(student, at->second->path, "skipped");
  }
  for (const Ignored& ignored : report.ignored) {
    if (ignored.may_be_work) write({}, ignored.path, "ignored");
  }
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
  guard_outputs(flags, /*writes_table_of_students=*/true);
  Options options = shared_options(flags, log);
  if (const auto path = flags.text("teams")) options.teams = pipeline::read_teams(*path);
  const Report report = pipeline::list_students(flags.operands(), options);
  log.clear();
  for (const std::string format : {"json", "csv"}) {
    const std::optional<std::string> path = flags.text(format);
    if (!path) continue;
    Output output(*path);
    (format == "json" ? write_json : write_student_table)(report, output.stream());
    output.finish();
  }
  if (!flags.text("json") && !flags.text("csv")) {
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
              {{"json", "OUT", "write a JSON report without pairs; - is standard output"},
               {"csv", "OUT", "write the table of students, to edit for --students"},
               kStudentsFlag,
               {"teams", "FILE", "show the permitted partners of this file too"}}),
          .examples =
              "  kindred list submissions.zip\n"
              "  kindred list submissions.zip --csv students.csv\n"
              "  kindred list uploads/ --id-pattern '^hw3_([a-z]+)'\n"
              "  kindred list responses.csv --id-column Email\n",
          .run = run_list};
}

}  // namespace kindred::cli
