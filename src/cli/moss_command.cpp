#include <filesystem>
#include <set>

#include "cli/command.h"
#include "cli/output.h"
#include "cli/pseudonyms.h"
#include "os/files.h"
#include "support/input_file.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::cli {
namespace {

namespace fs = std::filesystem;

std::vector<Document> documents_of(const Flags& flags, const InputOptions& input) {
  std::vector<Document> documents;
  std::set<std::string> seen;
  for (const std::string& path : flags.operands()) {
    if (!seen.insert(path).second) continue;
    const std::string folder = fs::path(path).parent_path();
    const std::string id = !flags.is_set("-d") ? path : folder.empty() ? "." : folder;
    try {
      // One byte over the limit is enough to have it listed as too large.
      documents.push_back({id, path, InputFile(path).head(input.max_file_size + 1)});
    } catch (const Refusal& refusal) {
      throw NamingError(path + ": " + refusal.what(),
                        "file " + std::to_string(&path - flags.operands().data() + 1) +
                            " of the command line: " + refusal.what());
    }
  }
  return documents;
}

/// Each run gets a folder of its own, as each MOSS query gets its own URL.
fs::path new_report_path() {
  return fs::path(os::make_private_folder("kindred-moss-")) / "report.html";
}

int run_moss(const Flags& flags, Log& log) {
  constexpr unsigned kMossMaxSharers = 10;
  if (flags.operands().empty()) throw UsageError("name the files to compare");
  guard_outputs(flags);
  Options options = shared_options(flags, log);
  options.input.language = flags.text("-l").value_or(options.input.language);
  options.base = flags.all("-b");
  options.max_sharers = flags.count("-m").value_or(kMossMaxSharers);
  options.top = flags.count("-n").value_or(options.top);
  options.title = flags.text("-c").value_or("");
  const Report report = with_pseudonyms(
      flags, log, [&] { return compare_documents(documents_of(flags, options.input), options); });
  log_notices(report::notices_of(report), log);

  const std::optional<std::string> chosen = flags.text("-o");
  const fs::path path = chosen ? fs::weakly_canonical(fs::absolute(*chosen)) : new_report_path();
  Output page(path);
  write_html(report, page.stream());
  page.finish();
  print([&](std::ostream& out) {
    out << "Compared " << counted(report.submissions.size(), "submission")
        << " on this machine: " << counted(report.pairs.size(), "pair") << ".\n"
        << file_url(path.native()) << '\n';
  });
  return 0;
}

}  // namespace

Command moss_command() {
  return {.name = "moss",
          .summary = "take the MOSS script's flags, and run locally",
          .usage =
              "kindred moss [-l LANGUAGE] [-d] [-b FILE]... [-m N] [-n N] [-c TEXT] FILE...\n\n"
              "Nothing leaves this machine. The last line printed is the report's URL.",
          .flags = with_shared_flags(
              {{",l", "LANGUAGE", "c, cc, java, python, csharp, ascii, ... (default: detected)"},
               {",d", "", "the files in one directory are one submission"},
               {",b", "FILE", "base file (repeatable)"},
               {",m", "N", "ignore passages in more than N submissions (default 10)"},
               {",n", "N", "pairs to show (default 250)"},
               {",c", "TEXT", "a comment for the report's heading"},
               {"anonymize", "KEYFILE",
                "use pseudonyms for ids and paths, and mask their names in the work"},
               {",x", "", "ignored"},
               {",o", "FILE", "where to write the report (default: a new temporary folder)"}}),
          .examples = "  kindred moss -l cc -d -b starter.cc -m10 */*.cc\n",
          .run = run_moss};
}

}  // namespace kindred::cli
