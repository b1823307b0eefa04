// Finds files with the same bytes. That needs no text, so it also shows a scan, a picture or a
// workbook that two have handed in, which no comparison can.
#include <algorithm>
#include <map>
#include <tuple>

#include "pipeline/phases/phases.h"
#include "report/lookups.h"

namespace kindred::pipeline {
namespace {

/// In bytes. A smaller file is an icon, a setting or an empty document.
constexpr std::uint64_t kSmallestFile = 512;
/// Honest students write less text than this alike, such as a short class. What came with the
/// assignment does not count, so nor do two who made the same small change to a starter file.
constexpr std::uint64_t kLeastOwnText = 1000;

/// A file most likely came with the assignment if more than so many have it, and more than one
/// student in kStudentsPerOneOfMany.
constexpr std::size_t kMostHolders = 5;

/// The submissions that hold one file, each with the path of its first copy.
struct Copies {
  std::map<std::size_t, std::string_view> paths;
  bool has_text = false;
  bool is_nobodys_work = false;
};

std::map<Checksum, Copies> gather_copies(const Report& report, std::span<const File> base,
                                         std::span<const TokenFigures> figures) {
  std::map<Checksum, Copies> all;
  std::map<std::string_view, std::size_t> numbers;
  for (std::size_t at = 0; at < report.submissions.size(); ++at) {
    numbers.try_emplace(report.submissions[at].id, at);
    const std::vector<File>& files = report.submissions[at].files;
    std::vector<std::uint64_t> left_out(files.size());
    // A letter may take several bytes, so each exclusion counts by its share of the text.
    for (const auto& [reason, where, tokens] : report.submissions[at].exclusions)
      left_out[where.file] += files[where.file].checksum.size * (where.end - where.start) /
                              figures[at].lengths[where.file];
    for (std::size_t number = 0; number < files.size(); ++number) {
      const File& file = files[number];
      if (file.checksum.size < kSmallestFile) continue;
      Copies& copies = all[file.checksum];
      copies.paths.try_emplace(at, file.path);
      copies.has_text |= file.set_aside.empty();
      copies.is_nobodys_work |=
          file.set_aside.empty() && file.checksum.size < left_out[number] + kLeastOwnText;
      // Data may be a student's own measurements. All else that is set aside is stock.
      copies.is_nobodys_work |= !file.set_aside.empty() && file.set_aside != "data";
    }
  }
  for (const Skipped& skipped : report.skipped) {
    if (skipped.checksum.size < kSmallestFile) continue;
    // One without an owner is base material, or lies beside the students' work.
    if (const auto owner = numbers.find(skipped.submission); owner != numbers.end()) {
      all[skipped.checksum].paths.try_emplace(owner->second, skipped.path);
    } else {
      all[skipped.checksum].is_nobodys_work = true;
    }
  }
  for (const File& file : base) all[file.checksum].is_nobodys_work = true;
  return all;
}

/// Whether a few have the file, and not just one team. `class_size` is the number of students.
bool is_held_by_few(const Copies& copies, fingerprint::Outlines outlines, std::size_t class_size,
                    std::size_t all_sources) {
  std::vector<std::size_t> students;
  std::size_t holders = 0;  // Teammates count as one.
  for (const auto& [member, path] : copies.paths) {
    if (member >= class_size) break;
    const fingerprint::Outline& own = outlines[member];
    const auto is_teammate = [&](std::size_t other) { return own.is_teammate_of(outlines[other]); };
    holders += own.teams.empty() || std::ranges::none_of(students, is_teammate) ? 1 : 0;
    students.push_back(member);
  }
  const std::size_t sources = copies.paths.size() - students.size();
  if (holders == 0 || holders + sources < 2) return false;
  // As with text, popularity excuses a match with a source only if it is overwhelming.
  if (sources > 0) {
    return !(holders > 2 && candidates::is_nearly_all(students.size(), class_size)) &&
           !(sources > 2 && 2 * sources > all_sources);
  }
  const std::size_t most = std::max(kMostHolders, class_size / candidates::kStudentsPerOneOfMany);
  return holders == 2 || (2 * students.size() <= class_size && holders <= most);
}

bool has_a_pair_of(const Copies& copies, std::span<const candidates::PairId> listed) {
  return std::ranges::any_of(listed, [&](candidates::PairId pair) {
    return copies.paths.contains(pair.left) && copies.paths.contains(pair.right);
  });
}

}  // namespace

std::vector<IdenticalFile> find_identical_files(Job& job, const Report& report,
                                                const std::set<std::string>& own_sources) {
  const std::vector<std::size_t> case_of = report::numbers_by_member(report, report.cases);
  const std::size_t students = fingerprint::count_students(job.outlines());
  const auto listed = job.options.pairs ? job.results.get(kListedPairs) : nullptr;
  std::vector<IdenticalFile> files;
  for (auto& [checksum, copies] :
       gather_copies(report, job.inventory().base, job.gather(kTokenFigures))) {
    std::erase_if(copies.paths, [&](const auto& copy) {
      const Submission& holder = report.submissions[copy.first];
      return holder.is_source && own_sources.contains(holder.id);
    });
    if (copies.is_nobodys_work ||
        !is_held_by_few(copies, job.outlines(), students, report.submissions.size() - students) ||
        (listed && !has_a_pair_of(copies, *listed)))
      continue;
    IdenticalFile& file = files.emplace_back(IdenticalFile{
        .bytes = checksum.size, .is_compared = copies.has_text, .is_within_a_case = true});
    for (const auto& [member, path] : copies.paths) {
      file.members.push_back(member);
      file.paths.emplace_back(path);
      file.is_within_a_case &= case_of[member] != 0 && case_of[member] == case_of[file.members[0]];
    }
  }
  std::ranges::stable_sort(files, {}, [](const IdenticalFile& file) {
    return std::tuple(file.is_within_a_case, ~file.bytes);
  });
  return files;
}

}  // namespace kindred::pipeline
