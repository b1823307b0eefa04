#include "pipeline/identical_files.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "candidates/tuning.h"
#include "report/lookups.h"

namespace kindred::pipeline {
namespace {

/// In bytes. A smaller file is an icon, a setting or an empty document.
constexpr std::uint64_t kSmallestFile = 512;
/// Honest students write less text than this alike, such as a short class. What came with the
/// assignment does not count, so nor do two who made the same small change to a starter file.
constexpr std::uint64_t kLeastOwnText = 1000;

/// A file is held by many if more than so many have it,
constexpr std::size_t kMostHolders = 5;
/// and more than one in so many of a large class. It most likely came with the assignment.
constexpr std::size_t kStudentsPerHolder = 20;

/// The submissions that hold one file, each with the path of its first copy.
struct Copies {
  std::map<std::size_t, std::string_view> paths;
  bool has_text = false;
  bool is_nobodys_work = false;
};

std::map<Checksum, Copies> gather_copies(const Report& report, std::span<const File> base) {
  std::map<Checksum, Copies> all;
  std::map<std::string_view, std::size_t> numbers;
  for (std::size_t at = 0; at < report.submissions.size(); ++at) {
    numbers.try_emplace(report.submissions[at].id, at);
    const std::vector<File>& files = report.submissions[at].files;
    std::vector<std::uint64_t> left_out(files.size());
    for (const Exclusion& exclusion : report.submissions[at].exclusions)
      left_out[exclusion.where.file] += exclusion.where.end - exclusion.where.start;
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

class Judge {
 public:
  Judge(Job& job, const Report& report)
      : outlines_(job.outlines()),
        students_(fingerprint::count_students(outlines_)),
        sources_(report.submissions.size() - students_) {
    if (job.options.pairs) listed_ = job.results.get(kListedPairs);
  }

  [[nodiscard]] bool is_worth_naming(const Copies& copies) const {
    if (copies.is_nobodys_work || copies.paths.size() < 2) return false;
    std::vector<std::size_t> students;
    for (const auto& [member, path] : copies.paths) {
      if (member < students_) students.push_back(member);
    }
    const std::size_t sources = copies.paths.size() - students.size();
    const std::size_t holders = count_apart(students);
    if (holders == 0 || holders + sources < 2 || !has_a_listed_pair(copies)) return false;
    // As with text, popularity excuses a match with a source only if it is overwhelming.
    if (sources > 0) {
      const bool nearly_all = static_cast<double>(students.size()) >=
                              candidates::kNearlyAll * static_cast<double>(students_);
      return !(holders > 2 && nearly_all) && !(sources > 2 && 2 * sources > sources_);
    }
    return holders == 2 || (2 * students.size() <= students_ &&
                            holders <= std::max(kMostHolders, students_ / kStudentsPerHolder));
  }

 private:
  /// Teammates count as one.
  [[nodiscard]] std::size_t count_apart(std::span<const std::size_t> students) const {
    std::size_t count = 0;
    for (std::size_t at = 0; at < students.size(); ++at) {
      const fingerprint::Outline& own = outlines_[students[at]];
      const auto is_teammate = [&](std::size_t other) {
        return own.is_teammate_of(outlines_[other]);
      };
      count += own.teams.empty() || std::ranges::none_of(students.first(at), is_teammate) ? 1 : 0;
    }
    return count;
  }

  [[nodiscard]] bool has_a_listed_pair(const Copies& copies) const {
    return !listed_ || std::ranges::any_of(*listed_, [&](candidates::PairId pair) {
      return copies.paths.contains(pair.left) && copies.paths.contains(pair.right);
    });
  }

  fingerprint::Outlines outlines_;
  std::size_t students_;
  std::size_t sources_;
  std::shared_ptr<const std::vector<candidates::PairId>> listed_;
};

}  // namespace

std::vector<IdenticalFile> find_identical_files(Job& job, const Report& report,
                                                const std::set<std::string>& own_sources) {
  const std::vector<std::size_t> case_of = report::numbers_by_member(report, report.cases);
  const Judge judge(job, report);
  std::vector<IdenticalFile> files;
  for (auto& [checksum, copies] : gather_copies(report, job.inventory().base)) {
    std::erase_if(copies.paths, [&](const auto& copy) {
      const Submission& holder = report.submissions[copy.first];
      return holder.is_source && own_sources.contains(holder.id);
    });
    if (!judge.is_worth_naming(copies)) continue;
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
