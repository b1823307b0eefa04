#include <algorithm>

#include "cli/command.h"
#include "cli/output.h"
#include "pipeline/reading.h"
#include "pipeline/searching.h"
#include "report/json_writer.h"
#include "report/notices.h"
#include "report/terminal_text.h"
#include "support/strings.h"

namespace kindred::cli {
namespace {

void print_hits(const std::string& path, std::span<const search::Hit> hits, std::ostream& out) {
  const std::string safe_path = report::printable(path);
  std::string lines;
  for (const search::Hit& hit : hits) {
    lines.append(safe_path).append(":").append(std::to_string(hit.line)).append(":");
    lines.append(std::to_string(hit.column)).append(":");
    lines.append(contains(hit.pattern, '\n') ? report::printable(hit.pattern) : hit.pattern)
        .append("\n");
  }
  out << lines;
}

void print_hits_as_json(const std::string& path, std::span<const search::Hit> hits,
                        std::ostream& out) {
  report::JsonWriter json(out);
  for (const search::Hit& hit : hits) {
    json.object([&] {
      json.field("path", path);
      json.field("pattern", hit.pattern);
      json.field("offset", hit.offset);
      json.field("line", hit.line);
      json.field("column", hit.column);
    });
    json.end_record();
  }
  json.flush();
}

int run_search(const Flags& flags, Log& log) {
  std::vector<std::string> patterns = flags.all("pattern");
  if (patterns.empty() && flags.all("file").empty())
    throw UsageError("give a pattern with -e, or a file of them with -f");
  if (std::ranges::count(patterns, "") > 0)
    throw UsageError("-e needs a pattern that is not empty");
  for (const std::string& path : flags.all("file")) {
    const std::string lines = pipeline::read_user_text(path);
    for (const std::string_view line : split(lines, '\n')) patterns.emplace_back(line);
  }
  const search::Searcher searcher(std::move(patterns), flags.is_set("normalize"));

  Output output("-");
  bool failed = false;
  pipeline::SearchEvents events;
  events.skipped = [&](const Skipped& skipped) {
    // A picture or a link holds nothing that the search could have missed, so skipping it is no
    // error. It is one if the user named a file that cannot be searched.
    const bool harmless = skipped.cause == Cause::no_text || skipped.cause == Cause::unsupported;
    const bool was_named = std::ranges::count(flags.operands(), skipped.path) > 0;
    const bool fails = !harmless || (was_named && skipped.cause == Cause::unsupported);
    failed = failed || fails;
    log.write(fails ? Log::Level::error : Log::Level::warning, report::describe(skipped));
  };
  if (!flags.is_set("count")) {
    events.found = [&, write = flags.is_set("json") ? print_hits_as_json : print_hits](
                       const auto& path, auto hits) { write(path, hits, output.stream()); };
  }
  const std::vector<std::string> paths =
      flags.operands().empty() ? std::vector<std::string>{"-"} : flags.operands();
  const std::uint64_t count =
      pipeline::search_paths(searcher, paths, shared_options(flags, log), events);
  if (flags.is_set("count")) output.stream() << count << '\n';
  output.finish();
  if (failed) return 2;
  return count > 0 ? 0 : 1;
}

}  // namespace

Command search_command() {
  return {.name = "search",
          .summary = "find every occurrence of many strings at once",
          .usage =
              "kindred search [-e PATTERN]... [-f FILE] [options] [PATH...]\n\n"
              "Searches files, folders, archives and documents; with no PATH or with -, standard\n"
              "input. Prints path:line:column:pattern. Status: 0 found, 1 not found, 2 error.",
          .flags = with_shared_flags(
              {{"pattern,e", "PATTERN", "a fixed string (repeatable)"},
               {"file,f", "FILE", "one string a line; empty lines are ignored (repeatable)"},
               {"normalize", "", "ignore case, spacing and look-alike letters"},
               {"count,c", "", "print only the number of occurrences"},
               {"json", "", "print one JSON object a line"}}),
          .examples =
              "  kindred search -f leaked-lines.txt submissions.zip\n"
              "  kindred search --normalize -e 'as a large language model' essays/\n",
          .run = run_search,
          .failure_status = 2};
}

}  // namespace kindred::cli
