#include "course/saved_report.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <map>

#include "pipeline/reading.h"
#include "support/input_file.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::course {
namespace {

using Json = nlohmann::json;

/// A member that an earlier release did not write is an empty list.
const Json& list_in(const Json& object, const char* name) {
  static const Json none = Json::array();
  return object.contains(name) ? object[name] : none;
}

Wording wording_from(const Json& json) {
  constexpr std::size_t kLongestName = 20;
  // Another release may have had other codes.
  if (!json.is_object() || !is_in_catalogue(json.at("code").get<std::string>())) return {};
  Wording wording{json.at("code")};
  for (const auto& [name, value] : json.at("arguments").items()) {
    auto& argument = wording.arguments.emplace_back(Wording::Argument{name}).value;
    if (value.is_string()) argument = value.get<std::string>();
    if (value.is_number()) argument = value.get<double>();
    // Parts could nest without end, and a name is written out as it is. English will do for such.
    if (value.is_structured() || name.size() > kLongestName || !std::ranges::all_of(name, is_lower))
      return {};
  }
  return wording;
}

/// The message of a flag, a warning or a skipped file, if it can be said in other languages.
template <class Said>
Said with_wording(Said said, const Json& json) {
  const Wording wording = json.contains("wording") ? wording_from(json["wording"]) : Wording();
  if (!wording.code.empty() && in_english(wording) == said.message) said.wording = wording;
  return said;
}

Cause cause_named(const std::string& name) {
  using enum Cause;
  for (const Cause cause : {encrypted, no_text, unsupported, corrupt, too_large}) {
    if (to_string(cause) == name) return cause;
  }
  return unreadable;
}

Submission submission_from(const Json& json) {
  Submission submission{.id = json.at("id"),
                        .is_source = json.at("role") == "source",
                        .tokens = json.value("tokens", std::size_t{0}),
                        .team = json.value("team", ""),
                        .name = json.value("name", "")};
  for (const Json& file : json.at("files")) {
    submission.files.push_back({.path = file.at("path"),
                                .encoding = file.at("encoding"),
                                .set_aside = file.value("set_aside", "")});
    for (const Json& flag : json.at("flags")) {
      if (flag.at("file") == file.at("path"))
        submission.files.back().flags.push_back(
            with_wording(Flag{flag.at("kind"), flag.at("message")}, flag));
    }
  }
  for (const Json& exclusion : json.at("excluded"))
    submission.exclusions.push_back({.reason = exclusion.at("reason")});
  return submission;
}

/// Throws Json::exception or std::out_of_range if something is missing or of the wrong type.
Report report_from(const Json& json) {
  Report report;
  report.settings.listed_pairs_only = json.at("settings").at("listed_pairs_only");
  report.settings.anonymized = json.at("settings").at("anonymized");
  report.pairs_cut = json.at("summary").at("pairs_cut");
  report.is_too_constrained = json.at("summary").value("is_too_constrained", false);
  std::map<std::string, std::size_t> numbers;
  for (const Json& submission : json.at("submissions")) {
    numbers.try_emplace(submission.at("id"), report.submissions.size());
    report.submissions.push_back(submission_from(submission));
  }
  const auto members_from = [&](const Json& ids) {
    std::vector<std::size_t> members;
    for (const Json& id : ids) members.push_back(numbers.at(id));
    return members;
  };
  const auto pair_from = [&](const Json& pair) {
    const bool is_lead = pair.contains("lead") && !pair["lead"].is_null();
    return Pair{.left = numbers.at(pair.at("left")),
                .right = numbers.at(pair.at("right")),
                .score = pair.at("score"),
                .stands_out = pair.at("stands_out"),
                .lead = is_lead ? pair["lead"].get<std::string>() : ""};
  };
  const auto read_finding = [&](const Json& saved, auto& one) {
    one.members = members_from(saved.at("members"));
    for (const Json& same : saved.at("identical")) one.identical.push_back(members_from(same));
    for (const Json& link : saved.at("links")) one.links.push_back(pair_from(link));
    if (one.members.empty()) throw std::out_of_range("no members");
  };
  for (const Json& pair : json.at("pairs")) report.pairs.push_back(pair_from(pair));
  for (const Json& saved : json.at("cases")) {
    read_finding(saved, report.cases.emplace_back());
    if (report.cases.back().links.empty()) throw std::out_of_range("no links");
  }
  for (const Json& saved : list_in(json, "leads")) {
    read_finding(saved, report.leads.emplace_back(Lead{.kind = saved.at("kind")}));
    // Without a kind, its identical members would be taken for a case.
    if (report.leads.back().kind.empty()) throw std::out_of_range("no kind");
  }
  for (const Json& shared : list_in(json, "shared_by_many"))
    report.shared_by_many.push_back({.members = members_from(shared.at("members"))});
  for (const Json& saved : list_in(json, "identical_files")) {
    IdenticalFile& file = report.identical_files.emplace_back(
        IdenticalFile{.members = members_from(saved.at("members")),
                      .is_within_a_case = saved.at("is_within_a_case")});
    for (std::size_t at = 0; at < file.members.size(); ++at)
      file.paths.push_back(saved.at("paths").at(at));
  }
  for (const Json& skipped : json.at("skipped")) {
    report.skipped.push_back(
        with_wording(Skipped{skipped.at("path"), cause_named(skipped.at("cause")),
                             skipped.at("message"), skipped.value("submission", "")},
                     skipped));
  }
  for (const Json& warning : list_in(json, "warnings")) {
    report.warnings.push_back(
        with_wording(Warning{warning.at("kind"), warning.at("message"), warning.at("flag"),
                             warning.at("submissions"), warning.at("paths")},
                     warning));
  }
  return report;
}

/// Most of a report is passages, and pairs that do not stand out. Those would take ten times their
/// size in memory, so they are dropped as they are read.
Json parse_what_is_needed(const std::string& path) {
  bool has_plain_pair = false;
  const auto is_needed = [&](int depth, Json::parse_event_t event, const Json& parsed) {
    if (event == Json::parse_event_t::key)
      return !is_listed("matches parts tell_tales sources copies",
                        parsed.get_ref<const std::string&>());
    const bool is_plain_pair = event == Json::parse_event_t::object_end && depth == 2 &&
                               parsed.contains("stands_out") && parsed["stands_out"] == false &&
                               (!parsed.contains("lead") || parsed["lead"].is_null());
    // One is kept, to show that --top has cut none that stands out.
    return !is_plain_pair || !std::exchange(has_plain_pair, true);
  };
  std::ifstream file(path, std::ios::binary);
  Json json = Json::parse(file, is_needed, false);
  // A shell may have saved it in another encoding.
  if (json.is_discarded()) json = Json::parse(pipeline::read_user_text(path), is_needed, false);
  return json;
}

}  // namespace

bool is_saved_report(const std::string& path) {
  if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) return false;
  try {
    return extension_of(path) == "json" || InputFile(path).head(1) == "{";
  } catch (const Refusal&) {
    return false;
  }
}

Report read_saved_report(const std::string& path) {
  const Json json = parse_what_is_needed(path);
  if (json.is_discarded()) throw Error(path + ": it is cut short, or is not JSON");
  if (!json.contains("schema_version") || !json.contains("submissions"))
    throw WordedError(about(path, worded("error.no-report")));
  if (json.contains("settings") && json["settings"].contains("for"))
    throw Error(path + ": it is one student's report, and not the assignment's");
  if (!json.contains("cases"))
    throw Error(path + ": it is from a release that formed no cases; compare the work again");
  try {
    return report_from(json);
  } catch (const Json::exception& error) {
    throw Error(path + ": the report is damaged (" + error.what() + ")");
  } catch (const std::out_of_range&) {
    throw Error(path + ": the report is damaged (a pair, a case or a lead is incomplete)");
  }
}

}  // namespace kindred::course
