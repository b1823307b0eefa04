#include "report/anonymize.h"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "fingerprint/fingerprinted.h"
#include "report/csv.h"
#include "report/lookups.h"
#include "report/name_mask.h"
#include "support/catalogue.h"
#include "support/hash.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::report {
namespace {

template <class Visit>
void for_each_pair(Report& report, Visit visit) {
  std::ranges::for_each(report.pairs, visit);
  for_each_finding(report, [&](auto& one) {
    std::ranges::for_each(one.links, visit);
    std::ranges::for_each(one.dated_twins, visit);
  });
}

/// Visits all that has `members` and one of `paths` for each.
template <class Visit>
void for_each_set_of_files(Report& report, Visit visit) {
  std::ranges::for_each(report.identical_files, visit);
  for_each_finding(report, [&](auto& one) { std::ranges::for_each(one.documents, visit); });
}

/// Moves submission `order[i]` to place `i`.
void reorder(Report& report, const std::vector<std::size_t>& order) {
  std::vector<std::size_t> place_of(order.size());
  std::vector<Submission> moved;
  for (const std::size_t old : order) {
    place_of[old] = moved.size();
    moved.push_back(std::move(report.submissions[old]));
  }
  report.submissions = std::move(moved);
  for (Submission& submission : report.submissions) {
    if (submission.closest)
      submission.closest->submission = place_of[submission.closest->submission];
    for (Partner& source : submission.sources) source.submission = place_of[source.submission];
  }
  const auto renumber = [&](std::vector<std::size_t>& members) {
    for (std::size_t& member : members) member = place_of[member];
    std::ranges::sort(members);
  };
  for (Group& group : report.groups) renumber(group.members);
  for (SharedByMany& shared : report.shared_by_many) {
    renumber(shared.members);
    shared.owner = place_of[shared.owner];
    for (std::vector<Copy>* copies : {&shared.other_places, &shared.copies}) {
      for (Copy& copy : *copies) copy.submission = place_of[copy.submission];
    }
    std::ranges::stable_sort(shared.copies, {}, &Copy::submission);
  }
  for_each_set_of_files(report, [&](auto& file) {
    std::map<std::size_t, std::string> paths;
    for (std::size_t at = 0; at < file.members.size(); ++at)
      paths[place_of[file.members[at]]] = std::move(file.paths[at]);
    renumber(file.members);
    for (std::size_t at = 0; at < file.members.size(); ++at)
      file.paths[at] = paths[file.members[at]];
  });
  for (Case& one : report.cases) {
    if (one.centre) one.centre = place_of[*one.centre];
  }
  for_each_finding(report, [&](auto& one) {
    renumber(one.members);
    std::ranges::for_each(one.identical, renumber);
    std::ranges::sort(one.identical);
  });
  for_each_pair(report, [&](Pair& pair) {
    pair.left = place_of[pair.left];
    pair.right = place_of[pair.right];
    for (Match& match : pair.matches) renumber(match.also_in);
  });
}

template <class Key>
void sort_submissions(Report& report, Key key) {
  std::vector<decltype(key(Submission()))> keys;
  for (const Submission& submission : report.submissions) keys.push_back(key(submission));
  std::vector<std::size_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t at) { return keys[at]; });
  reorder(report, order);
}

/// The mask keeps the number of characters, but not of bytes, which the parts count.
void mask_text(NameMask& mask, File& file) {
  const std::string plain = std::exchange(file.text, mask.applied_to(file.text));
  std::size_t in_plain = 0;
  std::size_t in_masked = 0;
  for (Part& part : file.parts) {
    while (in_plain < std::min<std::size_t>(part.first_byte, plain.size())) {
      next_code_point(plain, in_plain);
      next_code_point(file.text, in_masked);
    }
    part.first_byte = static_cast<std::uint32_t>(in_masked);
  }
}

/// A message may quote hidden text.
void mask_excerpt(NameMask& mask, auto& said) {
  const std::size_t quoted = std::min(said.message.find('"'), said.message.size());
  said.message =
      said.message.substr(0, quoted) + mask.applied_to_excerpt(said.message.substr(quoted));
  for (auto& [name, value] : said.wording.arguments) {
    if (name == "excerpt") value = mask.applied_to_excerpt(std::get<std::string>(value));
  }
}

void mask_names(Report& report, const std::set<std::string>& other_ids) {
  NameMask mask(report, other_ids);
  const auto apply = [&](std::string& text) { text = mask.applied_to(text); };
  for (Submission& submission : report.submissions) {
    for (File& file : submission.files) {
      mask_text(mask, file);
      for (Flag& flag : file.flags) mask_excerpt(mask, flag);
    }
  }
  for_each_pair(report, [&](Pair& pair) {
    for (TellTale& tell_tale : pair.tell_tales) apply(tell_tale.text);
  });
  apply(report.settings.title);
  for (Skipped& skipped : report.skipped) mask_excerpt(mask, skipped);
  for (CommonPassage& passage : report.common_passages) apply(passage.text);
  for (SharedByMany& shared : report.shared_by_many)
    shared.opening = mask.applied_to_excerpt(shared.opening);
}

}  // namespace

PseudonymKey::PseudonymKey(std::string_view csv, const std::string& path) {
  const std::vector<CsvRow> rows = parse_csv(csv);
  for (const CsvRow& row : rows) {
    // A key of an earlier release has no column of names.
    if (row.cells.size() < 3 || row.cells.size() > 4 || rows[0].cells[0] != "pseudonym") {
      throw Error(path + ": it exists and is not a key of pseudonyms; name another file");
    }
    if (&row == rows.data()) continue;
    by_real_[{row.cells[1], row.cells[2]}] = row.cells[0];
    pseudonyms_.insert(row.cells[0]);
    if (row.cells.size() == 4) names_[row.cells[0]] = row.cells[3];
  }
}

void PseudonymKey::rename(std::string& real, const std::string& kind, const std::string& prefix,
                          const std::string& suffix) {
  if (real.empty()) return;
  std::string& pseudonym = by_real_[{kind, real}];
  while (pseudonym.empty()) {
    std::string number = std::to_string(++last_numbers_[prefix]);
    if (kind == "submission") number.insert(0, 3 - std::min<std::size_t>(3, number.size()), '0');
    const std::string candidate = std::string(prefix).append(number).append(suffix);
    if (pseudonyms_.insert(candidate).second) pseudonym = candidate;
  }
  real = pseudonym;
}

void PseudonymKey::rename_path(std::string& path, const std::string& owner) {
  const std::string extension = to_lower(base_name(path).substr(name_in_id(path).size()));
  rename(path, "file", join_path(owner, "file"), extension);
}

const std::string& PseudonymKey::pseudonym_of(const std::string& id) const {
  return by_real_.at({"submission", id});
}

void PseudonymKey::add_alias(const std::string& id, const std::string& known) {
  if (const auto found = by_real_.find({"submission", known}); found != by_real_.end())
    by_real_[{"submission", id}] = found->second;
}

/// The same student is "s1" in a run on one path, and "class/s1" in a run on several. So an id that
/// the key lacks takes over the pseudonym of a known id with the same last part. No two submissions
/// of one report get the same pseudonym.
void PseudonymKey::recognize_students(std::span<const Submission> submissions) {
  std::set<std::string> taken;
  for (const Submission& submission : submissions) {
    const auto known = by_real_.find({"submission", submission.id});
    if (known != by_real_.end() && !taken.insert(known->second).second) by_real_.erase(known);
  }
  std::map<std::string_view, std::set<std::string>> by_name;
  for (const auto& [real, pseudonym] : by_real_) {
    if (real.first == "submission" && !taken.contains(pseudonym))
      by_name[base_name(real.second)].insert(pseudonym);
  }
  for (const Submission& submission : submissions) {
    std::set<std::string>& earlier = by_name[base_name(submission.id)];
    if (!submission.is_source && !earlier.empty() &&
        by_real_.try_emplace({"submission", submission.id}, *earlier.begin()).second)
      earlier.erase(earlier.begin());
  }
}

void PseudonymKey::anonymize(Report& report, const std::set<std::string>& other_ids) {
  // Pseudonyms are handed out in this order. The hash includes the work, so that it cannot be
  // computed from a class list alone.
  sort_submissions(report, [](const Submission& submission) {
    return std::pair(submission.is_source,
                     hash64(submission.id, fingerprint::digest_of(submission.files)));
  });
  mask_names(report, other_ids);
  std::ranges::fill(report.absent_partners, "");
  report.left_out_names.clear();
  recognize_students(report.submissions);
  for (Submission& submission : report.submissions) {
    const bool is_unknown = !submission.is_source && !NameMask::knows_name_of(submission);
    rename(submission.id, "submission", "S");
    (is_unknown ? without_names_ : with_names_).insert(submission.id);
    if (!submission.name.empty()) names_[submission.id] = std::exchange(submission.name, "");
    submission.aliases.clear();
    submission.clones.clear();
    submission.shown_as = submission.id;
    rename(submission.team, "team", "team");
    rename(submission.label, "label", "label");
    for (File& file : submission.files) {
      rename_path(file.path, submission.id);
      file.identity = {};
    }
  }
  sort_submissions(report, [](const Submission& submission) {
    return std::pair(submission.is_source, submission.id);
  });
  std::ranges::stable_sort(report.pairs, {}, [&](const Pair& pair) {
    return std::tuple(-pair.score, std::string_view(report.submissions[pair.left].id),
                      std::string_view(report.submissions[pair.right].id));
  });
  for (Skipped& skipped : report.skipped) {
    rename(skipped.submission, "submission", "S");
    rename_path(skipped.path, skipped.submission);
    // The message may come from an archive library, and quote a file's real name.
    if (skipped.cause == Cause::corrupt || skipped.wording.code == "skipped.unknown-packing") {
      skipped.wording =
          worded(skipped.cause == Cause::corrupt ? "skipped.damaged" : "skipped.unknown-packing");
      skipped.message = in_english(skipped.wording);
    }
  }
  std::ranges::stable_sort(report.skipped, {}, &Skipped::path);
  for_each_set_of_files(report, [&](auto& file) {
    for (std::size_t at = 0; at < file.paths.size(); ++at)
      rename_path(file.paths[at], report.submissions[file.members[at]].id);
  });
  for_each_finding(report, [&](auto& one) {
    for (SharedDocument& document : one.documents) rename(document.author, "author", "author");
  });
  for_each_pair(report, [&](Pair& pair) {
    if (pair.left_committed) rename(pair.left_committed->author, "author", "author");
    if (pair.right_committed) rename(pair.right_committed->author, "author", "author");
  });
  for (Ignored& ignored : report.ignored) rename(ignored.path, "ignored", "ignored");
  for (Input& input : report.inputs) {
    rename(input.path, "input", "input");
    for (Column& column : input.columns) {
      rename(column.table, "path", "path");
      // If a table has no header, its first student's row is taken for one.
      column.heading.clear();
    }
  }
  for (Warning& warning : report.warnings) {
    for (std::string& id : warning.submissions) rename(id, "submission", "S");
    std::ranges::sort(warning.submissions);
    for (std::string& path : warning.paths) rename(path, "path", "path");
  }
  report.settings.anonymized = true;
}

std::vector<std::string> PseudonymKey::students_without_names() const {
  std::vector<std::string> pseudonyms;
  std::ranges::set_difference(without_names_, with_names_, std::back_inserter(pseudonyms));
  return pseudonyms;
}

void PseudonymKey::write(std::ostream& out) const {
  out << kCsvMark;
  write_csv_row(out, {"pseudonym", "kind", "real", "name"});
  std::multimap<std::string_view, std::pair<std::string, std::string>> by_pseudonym;
  for (const auto& [real, pseudonym] : by_real_) by_pseudonym.emplace(pseudonym, real);
  for (const auto& [pseudonym, real] : by_pseudonym) {
    const auto name = names_.find(std::string(pseudonym));
    write_csv_row(out, {csv_text(pseudonym), csv_text(real.first), csv_text(real.second),
                        csv_text(name == names_.end() ? "" : name->second)});
  }
}

}  // namespace kindred::report
