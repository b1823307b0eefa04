#include "cli/command.h"
#include "cli/comparing.h"
#include "cli/output.h"

namespace kindred::cli {
namespace {

int run_compare(const Flags& flags, Log& log) {
  if (flags.operands().empty()) throw UsageError("name a folder or an archive of submissions");
  guard_outputs(flags);
  const Options options = comparison_options(flags, log);
  return make_and_write_report(flags, log, options,
                               [&] { return compare(flags.operands(), options); });
}

}  // namespace

Command compare_command() {
  return {
      .name = "compare",
      .summary = "find the work that stands out as alike in a class",
      .usage =
          "kindred compare PATH... [options]\n\n"
          "Each entry inside a PATH (a file, folder or archive) is one submission. An LMS\n"
          "download is divided by student, and a quiz's CSV or xlsx by row. An index is compared\n"
          "with itself. With no output flag, the strongest cases and leads are printed.\n\n"
          "A case rests on material that students would hardly both have written. A lead is\n"
          "worth a look, and says why it is no more than that: short programs, for example, can\n"
          "be alike because there was little to choose.",
      .flags = with_shared_flags(
          {{"against", "PATH", "sources or past work: a folder, archive or index (repeatable)"},
           {"base", "PATH", "starter code or the assignment text; never evidence (repeatable)"},
           {"pairs", "FILE", "only these pairs (CSV, two or more submission ids a line)"},
           {"teams", "FILE", "permitted partners, who form no case (CSV, one team a line)"},
           kStudentsFlag,
           {"for", "ID", "a report that this one student may be given"},
           {"top", "N", "the N best pairs (default 250; 0 for every pair with evidence)"},
           {"min-score", "X", "drop pairs below X (default 0)"},
           {"no-matches", "", "the same scores, without passages"},
           {"json", "FILE", "write the JSON report; - is standard output"},
           {"csv", "FILE", "write the pairs for a spreadsheet"},
           {"html", "FILE", "write one self-contained page with the evidence"},
           {"title", "TEXT", "a heading for that page"},
           {"anonymize", "KEYFILE",
            "use pseudonyms for ids and paths, and mask their names in the work"},
           {"history", "", "also compare Git clones' earlier commits and other branches"},
           {"exclude-quotes", "", "leave quotations out of essays"},
           {"exclude-bibliography", "", "leave reference lists out of essays"},
           {"group-score", "X", "the score that links a group (default 0.5)"},
           {"max-sharers", "N", "leave out passages that more than N submissions share"},
           {",k", "N", "tokens in a fingerprinted gram (default: code 10, prose 5)"},
           {",w", "N", "grams in a window; k+w-1 shared tokens are found (code 7, prose 4)"},
           {"memory", "SIZE", "the most to use; a larger run works in parts (default: most of it)"},
           {"strict", "", "exit with status 1 if any file was skipped or only partly read"},
           {"fail-on-case", "", "exit with status 3 if there is a case; a lead is none"},
           {"stats", "", "print time per stage, peak memory and counts"}}),
      .examples =
          "  kindred compare submissions.zip --html report.html\n"
          "  kindred compare hw3/ --base starter/ --against past.db --json report.json\n"
          "  kindred compare essays/ --against sources/ --exclude-quotes\n",
      .run = run_compare};
}

}  // namespace kindred::cli
