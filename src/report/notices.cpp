#include "report/notices.h"

#include <algorithm>
#include <map>
#include <set>

#include "report/terminal_text.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "tokenize/code/language.h"

namespace kindred::report {
namespace {

void append_to_list(std::string& list, std::string_view item) {
  list.append(list.empty() ? "" : ", ").append(item);
}

/// Only a terminal shows these, so the catalogue need not have them.
void inform(std::vector<Notice>& notices, std::string_view text) {
  notices.push_back({false, verbatim(text)});
}

void add_columns(const Input& input, std::vector<Notice>& notices) {
  constexpr std::size_t kMostNamed = 12;
  std::size_t compared = 0;
  std::size_t all = 0;
  std::string names;
  for (const Column& column : input.columns) {
    all += column.number > 0 ? 1 : 0;
    if (column.use != "answers" || ++compared > kMostNamed) continue;
    append_to_list(names, std::to_string(column.number) +
                              (column.heading.empty() ? "" : " '" + column.heading + "'"));
  }
  if (all == 0) return;
  inform(notices, input.path + ": the answers are in " + std::to_string(compared) + " of " +
                      counted(all, "column") + ": " + names +
                      (compared > kMostNamed ? ", ..." : "") +
                      "; 'kindred list' says why the others are not compared");
}

void add_inputs(const Report& report, std::vector<Notice>& notices) {
  constexpr std::size_t kMostInputsNamed = 8;
  for (const Input& input : report.inputs) {
    if (input.is_outdated) inform(notices, describe_outdated_index(input.path));
    if (input.layout == "single" || input.role == "base" || report.inputs.size() > kMostInputsNamed)
      continue;
    inform(notices,
           input.path + ": " +
               counted(input.submissions, input.role == "against" ? "source" : "submission") +
               " (layout: " + input.layout + ")");
    add_columns(input, notices);
  }
  std::size_t ignored = 0;
  for (const Ignored& entry : report.ignored) ignored += entry.files;
  if (ignored > 0) {
    inform(notices, "ignored " + counted(ignored, "file") + ", such as " +
                        report.ignored.front().path + "; 'kindred list' names them");
  }
  if (!report.settings.history &&
      std::ranges::any_of(report.submissions, [](const auto& one) { return !one.clones.empty(); }))
    inform(notices,
           "a clone's earlier commits and other branches are compared only with --history");
  if (report.parts > 1)
    inform(notices, "compared in " + counted(report.parts, "part") + ", to save memory");
  if (report.own_copies > 0) {
    inform(notices, "left out " + counted(report.own_copies, "source") +
                        " as the submissions' own stored copies");
  }
}

void add_unknown_languages(const Report& report, std::vector<Notice>& notices) {
  constexpr std::size_t kMostNamed = 6;
  const std::vector<std::string> unknown = unknown_languages(report);
  if (unknown.empty()) return;
  std::string names;
  for (const std::string& name : std::span(unknown).first(std::min(unknown.size(), kMostNamed)))
    append_to_list(names, name);
  notices.push_back(
      {false, worded("unknown-languages",
                     {{"names", names + (unknown.size() > kMostNamed ? ", ..." : "")}})});
}

void add_exclusions(const Report& report, std::vector<Notice>& notices) {
  std::map<std::string, std::size_t> tokens;
  std::set<std::string> legacy;
  for (const Submission& submission : report.submissions) {
    if (submission.is_source) continue;
    for (const Exclusion& exclusion : submission.exclusions)
      tokens[exclusion.reason] += exclusion.tokens;
    for (const File& file : submission.files) {
      if (!file.encoding.starts_with("utf")) legacy.insert(file.encoding);
    }
  }
  for (const auto& [reason, count] : tokens) {
    inform(notices, "left out " + counted(count, "token") + " of " +
                        (reason == "output" ? "printed output" : reason + " material"));
  }
  std::string encodings;
  for (const std::string& encoding : legacy) append_to_list(encodings, encoding);
  if (!legacy.empty())
    inform(notices, "some files were read as " + encodings + "; --encoding overrides that");
}

void add_common_passages(const Report& report, std::vector<Notice>& notices) {
  constexpr std::size_t kMostNamed = 3;
  constexpr std::size_t kQuotedWidth = 60;
  if (report.common_passages.empty()) return;
  for (const CommonPassage& passage :
       std::span(report.common_passages)
           .first(std::min(report.common_passages.size(), kMostNamed))) {
    inform(notices, std::to_string(passage.holders) + " students have \"" +
                        abridged(passage.text, kQuotedWidth) + '"');
  }
  inform(notices,
         "between students, that counts for little; if it is the prompt or the reading, pass "
         "that with --base");
}

bool is_all_set_aside(const Submission& submission) {
  return !submission.files.empty() &&
         std::ranges::none_of(submission.files, &std::string::empty, &File::set_aside);
}

void add_set_aside(const Report& report, std::vector<Notice>& notices) {
  std::map<std::string_view, std::vector<std::string_view>> paths;
  std::string emptied;
  for (const Submission& submission : report.submissions) {
    for (const File& file : submission.files) {
      if (!file.set_aside.empty()) paths[file.set_aside].push_back(file.path);
    }
    if (!submission.is_source && is_all_set_aside(submission))
      append_to_list(emptied, submission.id);
  }
  for (const auto& [reason, some] : paths) {
    const std::string advice =
        reason == "starter"
            ? "; nearly all have it: if you handed it out, name it with --base, or else"
            : ";";
    inform(notices, "set aside " + counted(some.size(), "file") + " as " + std::string(reason) +
                        ", such as " + std::string(some[0]) + advice +
                        " --include '*' compares everything");
  }
  if (!emptied.empty())
    notices.push_back({true, worded("notice.only-stock", {{"names", emptied}})});
}

bool is_empty(const Skipped& skipped) {
  static const std::string message = in_english("skipped.empty");
  return skipped.message == message;
}

/// An empty file is no sign of lost work if Python wants it, or if half the class has it too.
std::set<std::string_view> usually_empty_names(const Report& report) {
  constexpr std::size_t kFewestOwners = 3;
  std::map<std::string_view, std::set<std::string_view>> owners;
  for (const Skipped& skipped : report.skipped) {
    if (is_empty(skipped)) owners[base_name(skipped.path)].insert(skipped.submission);
  }
  const auto students = static_cast<std::size_t>(
      std::ranges::count(report.submissions, false, &Submission::is_source));
  std::set<std::string_view> names{"__init__.py", "py.typed"};
  for (const auto& [name, some] : owners) {
    if (some.size() >= std::max(kFewestOwners, students / 2)) names.insert(name);
  }
  return names;
}

Wording with_cause(const std::string& path, std::string_view cause, Wording what) {
  return about(path, worded("with-cause", {{"cause", cause}, {"what", std::move(what)}}));
}

/// Names the first few skipped and flagged files, and counts the rest by cause.
void add_file_warnings(const Report& report, std::vector<Notice>& notices) {
  constexpr std::size_t kMostWarningsNamed = 20;
  std::size_t count = 0;
  std::map<std::string_view, std::size_t> more;
  const auto add = [&](std::string_view cause, Wording text) {
    if (++count > kMostWarningsNamed) {
      ++more[cause];
    } else {
      notices.push_back({true, std::move(text)});
    }
  };
  const std::set<std::string_view> usual = usually_empty_names(report);
  std::vector<std::string_view> empty;
  for (const Skipped& skipped : report.skipped) {
    if (is_empty(skipped) && usual.contains(base_name(skipped.path))) {
      empty.push_back(skipped.path);
    } else {
      add(to_string(skipped.cause), worded("notice.skipped", {{"what", describe(skipped)}}));
    }
  }
  if (!empty.empty()) {
    inform(notices, "skipped " + counted(empty.size(), "empty file") + ", such as " +
                        std::string(empty.front()));
  }
  for (const Submission& submission : report.submissions) {
    if (submission.is_source) continue;
    for (const File& file : submission.files) {
      for (const Flag& flag : file.flags)
        add(flag.kind, with_cause(file.path, flag.kind, wording_or(flag.wording, flag.message)));
    }
  }
  if (more.empty()) return;
  std::string causes;
  for (const auto& [cause, files] : more)
    append_to_list(causes, std::to_string(files).append(" ").append(cause));
  notices.push_back(
      {true, worded("notice.more-files", {{"n", count - kMostWarningsNamed}, {"causes", causes}})});
}

void add_absent_partners(const Report& report, std::vector<Notice>& notices) {
  const std::vector<std::string>& absent = report.absent_partners;
  if (absent.empty()) return;
  notices.push_back({true, worded("notice.absent-partners",
                                  {{"n", absent.size()},
                                   {"example", report.settings.anonymized ? "" : absent[0]}})});
}

void add_input_warnings(const Report& report, std::vector<Notice>& notices) {
  for (const Warning& warning : report.warnings) notices.push_back({true, describe(warning)});
}

}  // namespace

std::vector<std::string> unknown_languages(const Report& report) {
  // Every project has some of these, and no language would suit them better.
  constexpr std::string_view kSettingsAndData =
      "cfg cmake conf csv gradle ini json mk properties svg toml tsv xml yaml yml";
  if (!report.settings.language.empty()) return {};
  std::set<std::string> names;
  for (const Submission& submission : report.submissions) {
    if (submission.is_source) continue;
    for (const File& file : submission.files) {
      if (file.language != tokenize::kGenericCode || !file.set_aside.empty()) continue;
      const std::string extension = extension_of(file.path);
      if (extension.empty() || !is_listed(kSettingsAndData, extension))
        names.insert(extension.empty() ? "no extension" : '.' + extension);
    }
  }
  return {names.begin(), names.end()};
}

Wording describe(const Skipped& skipped) {
  return with_cause(skipped.path, to_string(skipped.cause),
                    wording_or(skipped.wording, skipped.message));
}

std::string describe_outdated_index(const std::string& path) {
  return path +
         ": another release made its fingerprints, so every run makes them afresh; "
         "'kindred index upgrade' stores them";
}

Wording describe(const Warning& warning) {
  constexpr std::size_t kMostNamed = 6;
  const std::vector<std::string>& subjects =
      warning.submissions.empty() ? warning.paths : warning.submissions;
  std::string text;
  for (const std::string& subject :
       std::span(subjects).first(std::min(subjects.size(), kMostNamed)))
    append_to_list(text, subject);
  Wording what = wording_or(warning.wording, warning.message);
  if (text.empty()) return what;
  return worded("about", {{"names", text},
                          {"more", subjects.size() - std::min(subjects.size(), kMostNamed)},
                          {"what", std::move(what)}});
}

std::vector<Notice> reading_notices_of(const Report& report) {
  std::vector<Notice> notices;
  add_inputs(report, notices);
  add_unknown_languages(report, notices);
  add_exclusions(report, notices);
  add_file_warnings(report, notices);
  add_absent_partners(report, notices);
  add_input_warnings(report, notices);
  return notices;
}

std::vector<Notice> notices_of(const Report& report) {
  std::vector<Notice> notices;
  add_inputs(report, notices);
  add_unknown_languages(report, notices);
  add_exclusions(report, notices);
  add_common_passages(report, notices);
  add_set_aside(report, notices);
  add_file_warnings(report, notices);
  add_absent_partners(report, notices);
  std::string unread;
  std::string all_left_out;
  for (const Submission& submission : report.submissions) {
    const std::string& only = report.settings.for_student;
    if (submission.is_source || (!only.empty() && submission.id != only)) continue;
    if (submission.tokens == 0 && !is_all_set_aside(submission))
      append_to_list(submission.exclusions.empty() ? unread : all_left_out, submission.id);
  }
  if (!all_left_out.empty())
    notices.push_back({true, worded("notice.only-left-out", {{"names", all_left_out}})});
  if (!unread.empty())
    notices.push_back({true, worded("notice.nothing-compared", {{"names", unread}})});
  add_input_warnings(report, notices);
  return notices;
}

}  // namespace kindred::report
