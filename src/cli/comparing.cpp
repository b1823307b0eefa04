#include "cli/comparing.h"

#include <algorithm>
#include <filesystem>

#include "cli/output.h"
#include "cli/pseudonyms.h"
#include "extraction/losses.h"
#include "os/process.h"
#include "pipeline/memory.h"
#include "pipeline/named_students.h"
#include "report/table.h"
#include "support/basics.h"
#include "support/strings.h"

namespace kindred::cli {
namespace {

/// The exit status of --fail-on-case. 1 and 2 are for failures.
constexpr int kHasACase = 3;

using Writer = void (*)(const Report&, std::ostream&);

Writer writer_of(const std::string& format, const Flags& flags) {
  if (format == "json") return write_json;
  if (format == "csv") return write_csv;
  if (format == "html") return write_html;
  return flags.count("top") ? report::write_table : report::write_summary;
}

}  // namespace

std::string what_was_not_read(const Report& report) {
  if (!report.skipped.empty()) return "skipped " + counted(report.skipped.size(), "file");
  std::size_t partly_read = 0;
  for (const Submission& submission : report.submissions) {
    if (!submission.is_source)
      partly_read += std::ranges::count_if(submission.files, extraction::partly_read_flag);
  }
  return partly_read > 0 ? "read only a part of " + counted(partly_read, "file") : "";
}

std::vector<Target> targets_of(const Flags& flags) {
  std::vector<Target> targets;
  for (const char* format : {"json", "csv", "html"}) {
    if (const auto path = flags.text(format)) targets.push_back({format, *path});
  }
  if (targets.empty()) targets.push_back({"table", "-"});
  return targets;
}

void log_targets(const Flags& flags, const std::string& what, Log& log) {
  for (const Target& target : targets_of(flags)) {
    if (target.path != "-") log.write(Log::Level::info, "wrote " + what + " to " + target.path);
  }
}

void warn_if_over_memory(const Options& options, Log& log) {
  if (!options.memory) return;
  const std::uint64_t limit = *options.memory;
  const std::uint64_t peak = os::peak_memory();
  if (peak <= limit) return;
  log.write(Log::Level::warning,
            "the run took " + std::to_string((peak >> 20U) + 1) + "M, more than the --memory of " +
                (limit >> 20U == 0 ? counted(clamped_size(limit), "byte")
                                   : std::to_string(limit >> 20U) + 'M') +
                (options.top == 0
                     ? "; a --top above 0 would keep fewer pairs"
                     : "; the report, a table of answers and any two submissions must fit whole"));
}

Options comparison_options(const Flags& flags, Log& log) {
  Options options = shared_options(flags, log);
  options.against = flags.all("against");
  options.base = flags.all("base");
  options.top = flags.count("top").value_or(options.top);
  options.min_score = flags.number("min-score").value_or(options.min_score);
  options.group_score = flags.number("group-score").value_or(options.group_score);
  options.matches = !flags.is_set("no-matches");
  options.history = flags.is_set("history");
  options.exclude_quotes = flags.is_set("exclude-quotes");
  options.exclude_bibliography = flags.is_set("exclude-bibliography");
  options.k = flags.count("-k");
  options.w = flags.count("-w");
  options.max_sharers = flags.count("max-sharers").value_or(0);
  options.memory = flags.size("memory");
  if (options.memory == 0U) throw UsageError("--memory takes a size above 0, such as 4G");
  os::fit_heap_to(pipeline::memory_of(options));
  options.title = flags.text("title").value_or("");
  options.for_student = flags.text("for").value_or("");
  if (flags.text("for") == "") throw UsageError("--for needs a student's id");
  if (flags.text("for") && flags.text("anonymize"))
    throw UsageError("--for names nobody else already; leave out --anonymize");
  if (const auto path = flags.text("pairs")) pipeline::read_listed_pairs(*path, options);
  if (const auto path = flags.text("teams")) options.teams = pipeline::read_teams(*path);
  return options;
}

void check_outputs(const Flags& flags) {
  // Open each output and drop it again, so that a bad path shows before a long run. It cannot stay
  // open, because its temporary file might lie in a folder that is about to be read. A named pipe
  // is not tried, since its reader would take the closing for the end.
  for (const auto& [format, path] : targets_of(flags)) {
    if (std::error_code ignored; !std::filesystem::is_fifo(path, ignored)) Output(path).stream();
  }
  if (const auto path = flags.text("anonymize")) Output(*path).stream();
}

int make_and_write_report(const Flags& flags, Log& log, const Options& options,
                          const std::function<Report()>& make_report) {
  check_outputs(flags);
  Report report = with_pseudonyms(flags, log, make_report);
  const auto started = std::chrono::steady_clock::now();
  log.clear();
  for (const auto& [format, path] : targets_of(flags)) {
    Output output(path);
    writer_of(format, flags)(report, output.stream());
    output.finish();
  }
  // Last, so that a long table does not push the warnings off the screen.
  log_notices(report::notices_of(report), log);
  log_targets(flags,
              counted(report.cases.size(), "case") +
                  (report.leads.empty() ? "" : ", " + counted(report.leads.size(), "lead")) +
                  " and " + counted(report.pairs.size(), "pair"),
              log);
  warn_if_over_memory(options, log);
  report.statistics.seconds.emplace_back(
      "write", std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count());
  if (flags.is_set("stats")) log.statistics(report.statistics);
  if (const std::string fault = what_was_not_read(report); flags.is_set("strict") && !fault.empty())
    throw Error("--strict: " + fault);
  return flags.is_set("fail-on-case") && !report.cases.empty() ? kHasACase : 0;
}

}  // namespace kindred::cli
