#include "report/json.h"

#include <algorithm>
#include <set>

#include "report/case_files.h"
#include "report/lookups.h"
#include "report/notices.h"
#include "report/places.h"
#include "report/table.h"
#include "report/timeline.h"
#include "report/why.h"
#include "support/catalogue.h"
#include "support/workbook_text.h"

namespace kindred::report {
namespace {

void write_wording_of(const auto& said, JsonWriter& json) {
  if (!said.wording.code.empty()) write_wording(said.wording, json.key("wording"));
}

class ReportWriter {
 public:
  ReportWriter(const Report& report, const std::vector<Disclosure>& disclosure, JsonWriter& json)
      : report_(report),
        disclosure_(disclosure),
        json_(json),
        is_partial_(std::ranges::count(disclosure, Disclosure::nothing) > 0) {}

  void write() {
    json_.field("schema_version", 1);
    json_.section("settings").object([&] { write_settings(report_.settings); });
    json_.section("summary").object([&] {
      json_.field("pairs_cut", report_.pairs_cut);
      json_.field("pairs_cut_is_exact", report_.pairs_cut_is_exact);
      json_.field("typical_score", report_.typical_score);
      json_.field("own_copies", report_.own_copies);
      json_.field("evidence_to_stand_out", report_.evidence_to_stand_out);
      json_.field("usual_code_score", report_.usual_code_score);
      json_.field("submissions",
                  std::ranges::count(report_.submissions, false, &Submission::is_source));
      if (report_.parts > 1) json_.field("parts", report_.parts);
      json_.field("is_too_constrained", report_.is_too_constrained);
      json_.field("bits_to_stand_out", report_.bits_to_stand_out);
      json_.field("passage_bits_to_stand_out", report_.passage_bits_to_stand_out);
      json_.field("rewording_for_a_lead", report_.rewording_for_a_lead);
    });
    lines_unless_partial("inputs", report_.inputs, [&](const Input& input) {
      json_.field("path", input.path);
      json_.field("role", input.role);
      json_.field("layout", input.layout);
      json_.field("submissions", input.submissions);
      if (input.columns.empty()) return;
      json_.key("columns").objects(input.columns, [&](const Column& column) {
        json_.field("table", column.table);
        json_.field("sheet", column.sheet);
        json_.field("number", column.number);
        json_.field("heading", column.heading);
        json_.field("use", column.use);
        json_.field("why", column.why);
        json_.field("answers", column.answers);
        write_wording_of(column, json_);
        if (column.has_names) json_.field("has_names", true);
      });
    });
    std::set<std::string_view> shown_ids;
    json_.lines(
        "submissions", report_.submissions,
        [&](const Submission& submission) {
          return disclosure_of(submission) != Disclosure::nothing;
        },
        [&](const Submission& submission) {
          if (is_partial_) shown_ids.insert(submission.id);
          write_submission(submission);
        });
    json_.lines(
        "skipped", report_.skipped,
        [&](const Skipped& skipped) {
          return !is_partial_ || shown_ids.contains(skipped.submission);
        },
        [&](const Skipped& skipped) {
          json_.field("path", skipped.path);
          json_.field("cause", to_string(skipped.cause));
          json_.field("message", skipped.message);
          if (!skipped.submission.empty()) json_.field("submission", skipped.submission);
          write_wording_of(skipped, json_);
        });
    lines_unless_partial("ignored", report_.ignored, [&](const Ignored& ignored) {
      json_.field("path", ignored.path);
      json_.field("files", ignored.files);
      if (ignored.may_be_work) json_.field("may_be_work", true);
    });
    json_.lines("pairs", report_.pairs, [&](const Pair& pair) { write_pair(pair); });
    const auto is_shown = [&](std::size_t submission) {
      return disclosure_[submission] != Disclosure::nothing;
    };
    json_.lines(
        "groups", report_.groups,
        [&](const Group& group) { return std::ranges::all_of(group.members, is_shown); },
        [&](const Group& group) {
          json_.key("members");
          write_ids(group.members);
        });
    lines_unless_partial("common_passages", report_.common_passages,
                         [&](const CommonPassage& passage) {
                           json_.field("text", passage.text);
                           json_.field("words", passage.words);
                           json_.field("holders", passage.holders);
                         });
    json_.lines("cases", report_.cases, [&](const Case& one) { write_case(one); });
    lines_unless_partial("warnings", report_.warnings,
                         [&](const Warning& warning) { write_warning(warning, json_); });
    lines_unless_partial("shared_by_many", report_.shared_by_many,
                         [&](const SharedByMany& shared) { write_shared(shared); });
    if (const auto unknown = unknown_languages(report_); !unknown.empty())
      json_.key("unknown_languages").values(unknown);
    lines_unless_partial("files_behind_cases", files_behind_cases(report_),
                         [&](const FileBehindCases& file) {
                           json_.field("name", file.name);
                           json_.field("cases", file.cases);
                           json_.field("flag", file.flag);
                         });
    json_.lines(
        "identical_files", report_.identical_files,
        [&](const IdenticalFile& file) { return std::ranges::all_of(file.members, is_shown); },
        [&](const IdenticalFile& file) {
          json_.key("members");
          write_ids(file.members);
          json_.key("paths").values(file.paths);
          json_.field("bytes", file.bytes);
          json_.field("is_compared", file.is_compared);
          json_.field("is_within_a_case", file.is_within_a_case);
        });
    json_.lines("leads", report_.leads, [&](const Lead& lead) {
      json_.key("members");
      write_ids(lead.members);
      json_.field("kind", lead.kind);
      const Wording why = why_worded(report_, lead);
      json_.field("why", in_english(why));
      write_connections(lead);
      write_wording(why, json_.key("wording"));
      write_origins(lead);
    });
  }

 private:
  /// For lists that could name any student: they stay empty if some students are left out.
  void lines_unless_partial(std::string_view name, const auto& elements, auto fields) {
    json_.lines(
        name, elements, [&](const auto&) { return !is_partial_; }, fields);
  }

  [[nodiscard]] const std::string& id_of(std::size_t submission) const {
    return report_.submissions[submission].id;
  }

  [[nodiscard]] Disclosure disclosure_of(const Submission& submission) const {
    return disclosure_[&submission - report_.submissions.data()];
  }

  void write_ids(const std::vector<std::size_t>& submissions) {
    json_.array([&] {
      for (const std::size_t submission : submissions) json_.value(id_of(submission));
    });
  }

  /// Writes how the members of a case or a lead are connected.
  void write_connections(const auto& one) {
    json_.key("identical").array([&] {
      for (const std::vector<std::size_t>& same : one.identical) write_ids(same);
    });
    json_.key("links").objects(one.links, [&](const Pair& link) { write_pair(link); });
  }

  void write_case(const Case& one) {
    json_.key("members");
    write_ids(one.members);
    write_connections(one);
    const Wording why = why_worded(report_, one);
    json_.field("why", in_english(why));
    if (one.centre) json_.field("centre", id_of(*one.centre));
    json_.field("kind", one.links.front().kind);
    write_wording(why, json_.key("wording"));
    write_origins(one);
  }

  void write_origins(const auto& one) {
    if (const auto events = timeline_of(report_, one); !events.empty()) {
      json_.key("timeline").objects(events, [&](const Event& event) {
        json_.field("submission", id_of(event.member));
        json_.field("time", event.time);
        json_.field("what", in_english(event.what));
        write_wording(event.what, json_.key("wording"));
        if (event.partners.empty()) return;
        json_.key("partners");
        write_ids(event.partners);
      });
    }
    if (one.documents.empty()) return;
    json_.key("documents").objects(one.documents, [&](const SharedDocument& document) {
      json_.key("members");
      write_ids(document.members);
      json_.key("paths").values(document.paths);
      json_.field("created", document.created);
      json_.field("author", document.author);
      json_.field("sessions", document.sessions);
    });
  }

  void write_committed(std::string_view name, const std::optional<Committed>& committed) {
    if (!committed) return;
    json_.key(name).object([&] {
      json_.field("time", committed->time);
      json_.field("commit", committed->commit);
      if (!committed->began.empty()) json_.field("began", committed->began);
      json_.field("is_replaced", committed->is_replaced);
      json_.field("is_history_cut", committed->is_history_cut);
      json_.field("author", committed->author);
      if (!committed->rewritten.empty()) json_.field("rewritten", committed->rewritten);
    });
  }

  void write_shared(const SharedByMany& shared) {
    json_.key("members");
    write_ids(shared.members);
    json_.key("where").object(
        [&] { write_location(report_.submissions[shared.owner], shared.where); });
    json_.field("owner", id_of(shared.owner));
    json_.field("kind", shared.kind);
    if (shared.kind == "prose") json_.field("words", shared.words);
    json_.field("opening", shared.opening);
    json_.field("places", shared.places);
    const auto write_copy = [&](const Copy& copy) {
      json_.field("submission", id_of(copy.submission));
      json_.key("where").object(
          [&] { write_location(report_.submissions[copy.submission], copy.where); });
    };
    json_.key("other_places").objects(shared.other_places, write_copy);
    json_.key("copies").objects(shared.copies, write_copy);
  }

  void write_settings(const Settings& settings) {
    json_.field("version", KINDRED_VERSION);
    json_.field("title", settings.title);
    json_.field("top", settings.top);
    json_.field("min_score", settings.min_score);
    json_.field("group_score", settings.group_score);
    json_.field("code_k", settings.code_k);
    json_.field("code_w", settings.code_w);
    json_.field("prose_k", settings.prose_k);
    json_.field("prose_w", settings.prose_w);
    json_.field("max_sharers", settings.max_sharers);
    json_.field("language", settings.language.empty() ? "auto" : settings.language);
    json_.field("matches", settings.matches);
    json_.field("listed_pairs_only", settings.listed_pairs_only);
    json_.field("exclude_quotes", settings.exclude_quotes);
    json_.field("exclude_bibliography", settings.exclude_bibliography);
    json_.field("anonymized", settings.anonymized);
    if (settings.for_student.empty()) return;
    json_.field("for", settings.for_student);
    json_.field("class_size", settings.class_size);
  }

  void write_submission(const Submission& submission) {
    json_.field("id", submission.id);
    json_.field("role", submission.is_source ? "source" : "submission");
    if (!submission.label.empty()) json_.field("label", submission.label);
    json_.key("files").objects(submission.files, [&](const File& file) {
      json_.field("path", file.path);
      json_.field("language", file.language);
      json_.field("encoding", file.encoding);
      json_.field("format", file.format);
      json_.field("role", to_string(file.role));
      if (!file.set_aside.empty()) json_.field("set_aside", file.set_aside);
      if (!file.commit.empty()) json_.field("commit", file.commit);
      if (disclosure_of(submission) != Disclosure::text) return;
      json_.field("text", file.set_aside.empty() ? std::string_view(file.text) : "");
      if (const auto lines = own_lines_of(file)) json_.field("own_lines", *lines);
    });
    json_.key("flags").array([&] {
      for (const File& file : submission.files) {
        for (const Flag& flag : file.flags) {
          json_.object([&] {
            json_.field("kind", flag.kind);
            json_.field("file", file.path);
            json_.field("message", flag.message);
            write_wording_of(flag, json_);
          });
        }
      }
    });
    json_.key("excluded").objects(submission.exclusions, [&](const Exclusion& exclusion) {
      json_.field("reason", exclusion.reason);
      json_.field("tokens", exclusion.tokens);
      write_location(submission, exclusion.where);
    });
    if (!submission.is_source) write_findings(submission);
    if (!submission.team.empty()) json_.field("team", submission.team);
    if (!submission.is_source) json_.field("verified_share", submission.verified_share);
    json_.field("name", submission.name);
    json_.field("shown_as", shown_name(submission));
    json_.key("handed_in");
    submission.handed_in.empty() ? json_.null() : json_.value(submission.handed_in);
  }

  void write_findings(const Submission& submission) {
    json_.field("tokens", submission.tokens);
    json_.field("little_evidence", submission.little_evidence);
    json_.key("closest");
    if (submission.closest) {
      json_.object([&] {
        json_.field("id", id_of(submission.closest->submission));
        json_.field("score", submission.closest->value);
      });
    } else {
      json_.null();
    }
    json_.field("matched_share", submission.matched_share);
    json_.key("sources").objects(submission.sources, [&](const Partner& source) {
      json_.field("id", id_of(source.submission));
      json_.field("share", source.value);
      json_.field("verified_share", source.verified);
    });
  }

  void write_location(const Submission& submission, const Location& location) {
    const File& file = submission.files[location.file];
    json_.field("file", file.path);
    json_.field("start", location.start);
    json_.field("end", location.end);
    json_.field("start_line", location.start_line);
    json_.field("end_line", location.end_line);
    if (const auto cells = cells_of_lines(file, location.start_line, location.end_line)) {
      json_.field("start_sheet", cells->first.sheet);
      json_.field("start_address", cells->first.cell);
      json_.field("end_sheet", cells->last.sheet);
      json_.field("end_address", cells->last.cell);
    }
    if (location.start_part == 0) return;
    const bool has_cells = file.format == "notebook";
    json_.field(has_cells ? "start_cell" : "start_page", location.start_part);
    json_.field(has_cells ? "end_cell" : "end_page", location.end_part);
  }

  void write_uncounted(const auto& one) {
    if (one.uncounted_words == 0) return;
    json_.field("uncounted_words", one.uncounted_words);
    json_.field("uncounted_as", one.uncounted_as);
  }

  void write_pair(const Pair& pair) {
    json_.field("left", id_of(pair.left));
    json_.field("right", id_of(pair.right));
    json_.field("score", pair.score);
    json_.field("left_coverage", pair.left_coverage);
    json_.field("right_coverage", pair.right_coverage);
    json_.field("unusualness", pair.unusualness);
    json_.field("little_evidence", pair.little_evidence);
    json_.key("parts").objects(pair.parts, [&](const ScorePart& part) {
      json_.field("name", part.name);
      json_.field("left_share", part.left_share);
      json_.field("right_share", part.right_share);
      json_.field("points", part.points);
    });
    const auto write_sides = [&](const auto& both) {
      json_.key("left").object([&] { write_location(report_.submissions[pair.left], both.left); });
      json_.key("right").object(
          [&] { write_location(report_.submissions[pair.right], both.right); });
    };
    json_.key("matches").objects(pair.matches, [&](const Match& match) {
      json_.field("kind", to_string(match.kind));
      write_sides(match);
      if (match.kind == MatchKind::edited) json_.key("runs").objects(match.runs, write_sides);
      json_.field("verified", match.verified);
      if (match.evidence) json_.field("evidence", *match.evidence);
      json_.field("others", match.others);
      if (!match.also_in.empty()) {
        json_.key("also_in");
        write_ids(match.also_in);
      }
      if (!match.evidence) return;
      json_.field("words", match.words);
      json_.field("left_quoted", match.left_quoted);
      json_.field("right_quoted", match.right_quoted);
      json_.field("left_cited", match.left_cited);
      json_.field("right_cited", match.right_cited);
      write_uncounted(match);
      if (match.is_reworded) json_.field("is_reworded", true);
    });
    json_.field("stands_out", pair.stands_out);
    json_.field("evidence", pair.evidence);
    json_.key("files").objects(pair.files, [&](const FilePair& files) {
      json_.field("left", report_.submissions[pair.left].files[files.left].path);
      json_.field("right", report_.submissions[pair.right].files[files.right].path);
      json_.field("score", files.score);
    });
    json_.field("is_of_one_file", pair.is_of_one_file);
    json_.field("same_team", pair.same_team);
    json_.key("tell_tales").objects(pair.tell_tales, [&](const TellTale& tell_tale) {
      json_.field("kind", tell_tale.kind);
      json_.field("text", tell_tale.text);
      json_.field("holders", tell_tale.holders);
      write_sides(tell_tale);
    });
    json_.field("left_verified", pair.left_verified);
    json_.field("right_verified", pair.right_verified);
    json_.field("words", pair.words);
    json_.field("left_cited_words", pair.left_cited_words);
    json_.field("right_cited_words", pair.right_cited_words);
    json_.field("stands_out_in_sum", pair.stands_out_in_sum);
    json_.field("kind", pair.kind);
    if (pair.rare_passage) {
      json_.key("rare_passage").object([&] {
        write_sides(*pair.rare_passage);
        json_.field("evidence", pair.rare_passage->evidence);
      });
    }
    json_.key("lead");
    pair.lead.empty() ? json_.null() : json_.value(pair.lead);
    if (pair.words > 0) write_prose(pair, write_sides);
    write_committed("left_committed", pair.left_committed);
    write_committed("right_committed", pair.right_committed);
  }

  void write_prose(const Pair& pair, const auto& write_sides) {
    write_uncounted(pair);
    json_.field("left_quoted_words", pair.left_quoted_words);
    json_.field("right_quoted_words", pair.right_quoted_words);
    json_.field("rewording", pair.rewording);
    if (pair.strongest_passage)
      json_.key("strongest_passage").object([&] { write_sides(*pair.strongest_passage); });
  }

  const Report& report_;
  const std::vector<Disclosure>& disclosure_;
  JsonWriter& json_;
  bool is_partial_;  ///< Some submissions are left out.
};

}  // namespace

std::string_view to_string(MatchKind kind) {
  constexpr std::array kNames{"exact", "renamed", "edited"};
  return kNames.at(static_cast<std::size_t>(kind));
}

void write_warning(const Warning& warning, JsonWriter& json) {
  json.field("kind", warning.kind);
  json.field("message", warning.message);
  json.field("flag", warning.flag);
  json.key("submissions").values(warning.submissions);
  json.key("paths").values(warning.paths);
  write_wording_of(warning, json);
}

void write_wording(const Wording& wording, JsonWriter& json) {
  const auto write_value = [&]<class Value>(const Value& value) {
    if constexpr (std::is_same_v<Value, std::vector<Wording>>) {
      json.array([&] {
        for (const Wording& part : value) write_wording(part, json);
      });
    } else {
      json.value(value);
    }
  };
  json.object([&] {
    json.field("code", wording.code);
    json.key("arguments").object([&] {
      for (const auto& [name, value] : wording.arguments) {
        json.key(name);
        std::visit(write_value, value);
      }
    });
  });
}

void write_report(const Report& report, const std::vector<Disclosure>& disclosure,
                  JsonWriter& json) {
  json.object([&] { ReportWriter(report, disclosure, json).write(); });
  json.end_record();
  json.flush();
}

}  // namespace kindred::report

void kindred::write_json(const Report& report, std::ostream& out) {
  using namespace report;
  JsonWriter json(out);
  write_report(report, std::vector(report.submissions.size(), Disclosure::summary), json);
}
