#include "cli/command.h"
#include "cli/output.h"
#include "os/process.h"
#include "pipeline/indexing.h"
#include "report/notices.h"
#include "report/table.h"
#include "store/index_reader.h"
#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::cli {
namespace {

using Operands = std::vector<std::string>;

/// Options whose progress callback throws after Ctrl-C, so that the transaction rolls back.
Options interruptible_options(const Flags& flags, Log& log) {
  Options options = shared_options(flags, log);
  options.progress = [show = options.progress](std::string_view stage, std::size_t done,
                                               std::size_t total) {
    os::DeferredSignals::check();
    if (show) show(stage, done, total);
  };
  return options;
}

std::string add(const std::string& index, const Operands& paths, const Flags& flags, Log& log) {
  if (paths.empty()) throw UsageError("name the folders or archives to add");
  const auto [changes, skipped, relabelled, warnings] = pipeline::add_to_index(
      index, paths, flags.text("label"), interruptible_options(flags, log), flags.is_set("strict"));
  for (const auto& [path, label] : relabelled) {
    log.write(Log::Level::warning,
              std::string(path)
                  .append(": work from another place has that label, so this has the label '")
                  .append(label)
                  .append("'"));
  }
  for (const std::string& work : changes.displaced)
    log.write(Log::Level::warning, worded("index.replaced", {{"work", work}}));
  for (const Skipped& file : skipped)
    log.write(Log::Level::warning, worded("notice.skipped", {{"what", report::describe(file)}}));
  for (const Warning& warning : warnings) log.write(Log::Level::warning, report::describe(warning));
  return "added " + counted(changes.added, "submission") + ", replaced " +
         std::to_string(changes.replaced) + ", unchanged " + std::to_string(changes.unchanged);
}

std::string remove(const std::string& index, Operands ids, const Flags& flags) {
  for (const std::string& id : flags.all("id")) ids.push_back(id);
  if (ids.empty() && !flags.text("label")) throw UsageError("name the ids to remove, or a --label");
  const std::size_t removed = pipeline::remove_from_index(index, flags.text("label"), ids);
  return "removed " + counted(removed, "submission") +
         (removed == 0 ? ", and finished an earlier erasure" : "");
}

std::string upgrade(const std::string& index, const Flags& flags, Log& log) {
  return "upgraded " +
         counted(pipeline::upgrade_index(index, interruptible_options(flags, log)), "submission");
}

std::string check(const std::string& index, const Options& options, Log& log) {
  Stages stages(options.threads, options.progress);
  stages.begin("check");
  store::IndexReader reader(index);
  reader.check(stages);
  if (!reader.was_made_with({}))
    log.write(Log::Level::info, report::describe_outdated_index(index));
  if (reader.has_unfinished_erasure()) {
    log.write(Log::Level::warning,
              index + ": traces of removed work may be left; 'kindred index upgrade' erases them");
  }
  return "ok: " + counted(reader.summaries().size(), "submission");
}

void list(const std::string& index, const Flags& flags, std::ostream& out) {
  std::vector<std::vector<std::string>> rows{{"label", "id", "files", "bytes"}};
  for (const store::IndexEntry& entry : store::IndexReader(index).list()) {
    if (flags.text("label").value_or(entry.label) != entry.label) continue;
    rows.push_back(
        {entry.label, entry.name, std::to_string(entry.files), std::to_string(entry.bytes)});
  }
  report::write_columns(std::move(rows), "llrr", out);
}

int run_index(const Flags& flags, Log& log) {
  const Operands& words = flags.operands();
  if (words.size() < 2 || !is_listed("add list remove check upgrade", words[0])) {
    throw UsageError("say add, list, remove, check or upgrade, then the index file");
  }
  const std::string& action = words[0];
  const std::string& index = words[1];
  const Operands rest(words.begin() + 2, words.end());
  if (!rest.empty() && is_listed("list check upgrade", action))
    throw UsageError("'" + action + "' takes one index file");
  std::string outcome;
  if (is_listed("add remove upgrade", action)) {
    const os::DeferredSignals deferred;
    if (action == "add") outcome = add(index, rest, flags, log);
    if (action == "remove") outcome = remove(index, rest, flags);
    if (action == "upgrade") outcome = upgrade(index, flags, log);
  }
  if (action == "check") outcome = check(index, shared_options(flags, log), log);
  log.clear();
  print([&](std::ostream& out) {
    if (action == "list") {
      list(index, flags, out);
    } else {
      out << outcome << '\n';
    }
  });
  return 0;
}

}  // namespace

Command index_command() {
  return {.name = "index",
          .summary = "keep past work in one file, for compare --against",
          .usage =
              "kindred index add INDEX PATH... [--label TEXT]\n"
              "       kindred index list INDEX [--label TEXT]\n"
              "       kindred index remove INDEX [ID...] [--label TEXT]\n"
              "       kindred index check INDEX\n"
              "       kindred index upgrade INDEX\n\n"
              "Work replaces earlier work with the same label and id, so give each assignment of\n"
              "each term its own label. Removing erases the text from the file.",
          .flags = with_shared_flags(
              {kStudentsFlag,
               {"label", "TEXT", "such as '2025 autumn hw3' (default for add: the PATH)"},
               {"id", "ID", "a submission to remove (repeatable)"},
               {"strict", "", "store nothing if any file would be skipped or only partly read"}}),
          .examples =
              "  kindred index add past.db submissions.zip --label '2025 hw3'\n"
              "  kindred compare hw3/ --against past.db\n"
              "  kindred index remove past.db --label '2025 hw3'\n",
          .run = run_index};
}

}  // namespace kindred::cli
