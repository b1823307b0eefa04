#include <algorithm>
#include <filesystem>
#include <set>

#include "cli/command.h"
#include "cli/comparing.h"
#include "cli/output.h"
#include "cli/pseudonyms.h"
#include "course/saved_report.h"
#include "course/writers.h"
#include "intake/intake.h"
#include "os/process.h"
#include "pipeline/driver.h"
#include "report/name_mask.h"
#include "support/catalogue.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::cli {
namespace {

namespace fs = std::filesystem;

/// The flags of `compare` that mean nothing for a course.
constexpr std::string_view kOfOneReport = "pairs for min-score group-score stats fail-on-case";

/// So that a slip shows at once, and not after the assignments before it.
void check_inputs(const std::vector<std::string>& paths) {
  if (paths.size() < 2) {
    throw UsageError(
        "name at least two assignments, such as hw1.zip hw2.zip, or course/* if they are in one "
        "folder");
  }
  std::set<fs::path> places;
  for (const std::string& path : paths) {
    std::error_code error;
    const fs::path place = fs::canonical(path, error);
    if (error) throw Error(path + ": " + error.message());
    if (!places.insert(place).second) throw UsageError(path + ": this assignment is named twice");
  }
}

/// "hw1" for "downloads/hw1.zip". If two would be alike, all keep their paths.
std::vector<std::string> names_of(const std::vector<std::string>& paths) {
  std::vector<std::string> names;
  std::vector<std::string> whole;
  for (const std::string& path : paths) {
    const std::string_view name = base_name(whole.emplace_back(escape_invalid_utf8(path)));
    names.emplace_back(fs::is_directory(path)         ? name
                       : extension_of(name) == "json" ? name.substr(0, name.rfind('.'))
                                                      : report::name_in_id(name));
  }
  return std::set(names.begin(), names.end()).size() == names.size() ? names : whole;
}

/// What a grader might not expect of an assignment that was given as its report.
std::vector<Wording> warnings_of_saved(const Report& report, const Flags& flags) {
  std::vector<Wording> warnings;
  for (const std::string name : {"base", "against", "teams", "students"}) {
    if (!flags.all(name).empty()) warnings.push_back(worded("course.finished", {{"flag", name}}));
  }
  if (report.settings.anonymized) warnings.push_back(worded("course.pseudonyms"));
  return warnings;
}

class CourseRun {
 public:
  CourseRun(const Flags& flags, Log& log)
      : flags_(flags), log_(log), options_(comparison_options(flags, log)) {
    if (const auto path = flags.text("anonymize")) key_.emplace(*path);
    // A large group of alike work would have only some of its pairs listed.
    options_.group_score = 1;
    options_.allows_unused_rows = true;
    course_.title = options_.title;
    course_.is_anonymized = key_.has_value();
    learn_all_ids();
  }

  void add(const std::string& path, const std::string& name) {
    const bool is_saved = course::is_saved_report(path);
    Report report = is_saved ? course::read_saved_report(path) : run_on(path, compare);
    std::vector<Wording> warnings;
    if (is_saved) {
      warnings = warnings_of_saved(report, flags_);
    } else {
      ++compared_;
      for (const std::size_t row : report.unused_rows) ++times_unused_[row];
    }
    const std::vector<std::size_t> numbers =
        key_ ? course_.people.enter_anonymously(report, key_->key(), all_ids_)
             : course_.people.enter(report.submissions);
    course::Assignment& assignment = course_.add(name, report, numbers);
    std::ranges::move(warnings, std::back_inserter(assignment.warnings));
    log_.write(Log::Level::info,
               name + ": " + counted(assignment.students, "student") + ", " +
                   counted(assignment.cases, "case") +
                   (assignment.leads > 0 ? ", " + counted(assignment.leads, "lead") : ""));
    if (const std::string fault = what_was_not_read(report); unread_.empty() && !fault.empty())
      unread_ = name + ": " + fault;
    if (!is_saved && flags_.text("html")) {
      report.settings.title = name;
      assignment.evidence = course::evidence_of(std::move(report));
    }
  }

  void finish() {
    for (const auto& [row, times] : times_unused_) {
      if (times < compared_) continue;
      with_anonymous_errors(
          flags_, [&, at = row]() -> Report { intake::refuse_unused_row(options_.students[at]); });
    }
    course_.finish();
    if (key_) key_->save(log_);
    log_.clear();
    for (const auto& [format, path] : targets_of(flags_)) {
      Output output(path);
      (format == "json"   ? course::write_json
       : format == "csv"  ? course::write_csv
       : format == "html" ? course::write_html
                          : course::write_table)(course_, output.stream());
      output.finish();
    }
    for (const course::Assignment& assignment : course_.assignments) {
      for (const Wording& warning : assignment.warnings)
        log_.write(Log::Level::warning, about(assignment.name, warning));
    }
    for (const Warning& warning : course_.warnings)
      log_.write(Log::Level::warning, report::describe(warning));
    log_targets(flags_,
                counted(course_.pairs.size(), "recurring pair") +
                    (course_.leads.empty()
                         ? ""
                         : " and " + std::to_string(course_.leads.size()) + " with leads"),
                log_);
    warn_if_over_memory(options_, log_);
    if (flags_.is_set("strict") && !unread_.empty()) throw Error("--strict: " + unread_);
  }

 private:
  Report run_on(const std::string& path,
                Report (*work)(const std::vector<std::string>&, const Options&)) {
    os::release_memory();
    try {
      return with_anonymous_errors(flags_, [&] { return work({path}, options_); });
    } catch (const UsageError&) {
      throw;
    } catch (const Error& error) {
      if (std::string_view(error.what()).starts_with(path)) throw;
      throw WordedError(about(path, wording_of(error)));
    }
  }

  /// Work may name a student who handed in only other assignments. The page alone shows work.
  void learn_all_ids() {
    if (!key_ || !flags_.text("html")) return;
    for (const std::string& path : flags_.operands()) {
      const Report report = course::is_saved_report(path) ? course::read_saved_report(path)
                                                          : run_on(path, pipeline::list_students);
      for (const Submission& one : report.submissions) {
        if (!one.is_source) all_ids_.insert({one.id, one.name});
      }
    }
  }

  const Flags& flags_;
  Log& log_;
  Options options_;
  std::optional<OpenKey> key_;
  std::set<std::string> all_ids_;
  course::Course course_;
  std::size_t compared_ = 0;
  std::map<std::size_t, std::size_t> times_unused_;  ///< By row of --students.
  std::string unread_;                               ///< What --strict objects to first.
};

int run_course(const Flags& flags, Log& log) {
  const std::vector<std::string>& paths = flags.operands();
  check_inputs(paths);
  guard_outputs(flags);
  check_outputs(flags);
  CourseRun run(flags, log);
  const std::vector<std::string> names = names_of(paths);
  for (std::size_t at = 0; at < paths.size(); ++at) run.add(paths[at], names[at]);
  run.finish();
  return 0;
}

}  // namespace

Command course_command() {
  FlagSpecs flags = compare_command().flags;
  std::erase_if(flags, [](const FlagSpec& spec) { return is_listed(kOfOneReport, spec.name); });
  for (FlagSpec& spec : flags) {
    if (spec.name == "top") spec.help = "look at the N best pairs of each assignment (default 250)";
  }
  return {.name = "course",
          .summary = "find the pairs that stand out in several assignments",
          .usage =
              "kindred course INPUT... [options]\n\n"
              "Each INPUT is one assignment: a download, which is compared by itself with these\n"
              "options, or a JSON report of compare. Students are joined by their ids.\n"
              "Pairs that recur only if their leads are counted are listed apart.",
          .flags = flags,
          .examples =
              "  kindred course hw1.zip hw2.zip hw3.zip --html course.html\n"
              "  kindred course hw1.json hw2.json essay.zip --csv course.csv\n",
          .run = run_course};
}

}  // namespace kindred::cli
