// A file is set aside if it looks like data or stock material, and nothing in the class speaks
// against that. Each rule of the jury can only keep a file: a wrong one gives a pair that a grader
// can read and dismiss, where the opposite mistake would hide a copy.
#include "roles/class_rules.h"

#include <algorithm>
#include <map>
#include <set>

#include "roles/tuning.h"
#include "support/strings.h"

namespace kindred {
namespace {

/// The whole cohort's files, and the rules that need them all.
class Jury {
 public:
  explicit Jury(ClassFacts& all)
      : class_(all), cohort_(all.submissions), own_code_(cohort_.size()) {
    for (std::size_t at = 0; at < cohort_.size(); ++at) {
      for (const FileFacts& holding : cohort_[at]) own_code_[at] += holding.code_size;
      if (!all.is_source(at) && !cohort_[at].empty()) students_.push_back(at);
    }
  }

  /// Where at least half the class has nothing likelier, that kind of file is the task. A source
  /// was chosen by the grader, so it is always compared with something.
  void keep_the_only_work() {
    std::map<FileKind, std::size_t> counts;
    for (const std::size_t student : students_) ++counts[likeliest_work(student)];
    for (std::size_t at = 0; at < cohort_.size(); ++at) {
      if (cohort_[at].empty()) continue;
      const FileKind likeliest = likeliest_work(at);
      for (FileFacts& holding : cohort_[at]) {
        if (is_code_look(holding.look)) continue;
        holding.is_kept |= (counts[holding.look] > 0 && is_half(counts[holding.look])) ||
                           (class_.is_source(at) && holding.look == likeliest);
      }
    }
  }

  /// JSON, XML or YAML is work where half the class has some, and they either write no code or
  /// mostly have versions of their own.
  void keep_written_records() {
    std::map<std::string, std::vector<std::uint64_t>> versions;
    for (const std::size_t student : students_) {
      std::map<std::string, std::uint64_t> digests;
      for (const FileFacts& holding : cohort_[student]) {
        if (holding.look == FileKind::records) digests[kind_of(holding)] += holding.digest;
      }
      for (const auto& [kind, digest] : digests) versions[kind].push_back(digest);
    }
    const bool writes_code = usual_code_size() > 0;
    std::set<std::string> written;
    for (const auto& [kind, digests] : versions) {
      const std::size_t distinct = std::set(digests.begin(), digests.end()).size();
      if (is_half(digests.size()) && (!writes_code || 2 * distinct > digests.size()))
        written.insert(kind);
    }
    for (SubmissionFacts& holdings : cohort_) {
      for (FileFacts& holding : holdings)
        holding.is_kept |= holding.look == FileKind::records && written.contains(kind_of(holding));
    }
  }

  /// Nobody edits a library. Files of one name and banner that differ are starter code that was
  /// filled in, and so is a file whose name is mostly that of the others' own work.
  void keep_edited_files() {
    std::map<std::pair<std::string_view, std::uint64_t>, std::vector<FileFacts*>> editions;
    std::map<std::string_view, std::ptrdiff_t> own_majority;
    for (SubmissionFacts& holdings : cohort_) {
      for (FileFacts& holding : holdings) {
        const std::string_view name = base_name(holding.path);
        own_majority[name] += holding.look == FileKind::own ? 1 : -1;
        if (holding.banner != 0) editions[{holding.path, holding.banner}].push_back(&holding);
      }
    }
    for (const auto& [name, holdings] : editions) {
      const std::uint64_t first = holdings[0]->trimmed_digest;
      const bool is_edited = std::ranges::any_of(
          holdings, [&](const FileFacts* other) { return other->trimmed_digest != first; });
      for (FileFacts* holding : holdings) holding->is_kept |= is_edited;
    }
    for (SubmissionFacts& holdings : cohort_) {
      for (FileFacts& holding : holdings) {
        holding.is_kept |= is_code_look(holding.look) && !lies_with_libraries(holding.path) &&
                           own_majority[base_name(holding.path)] > 0;
      }
    }
  }

  /// Stock code lies beside a solution. Where there is none beside it, it is the solution, in
  /// whoever's hands.
  void keep_missing_solutions() {
    const std::size_t usual = usual_code_size();
    const auto has_solution = [&](std::size_t at) {
      return own_code_[at] > 0 && own_code_[at] * kLeastShareOfUsualWork >= usual;
    };
    std::vector<std::pair<std::size_t, FileFacts*>> stock;
    std::set<std::uint64_t> beside_solutions;
    std::vector<bool> can_start(cohort_.size());
    for (std::size_t at = 0; at < cohort_.size(); ++at) {
      if (std::ranges::none_of(cohort_[at], is_code_look, &FileFacts::look)) continue;
      for (FileFacts& holding : cohort_[at]) {
        if (holding.look == FileKind::own && holding.can_start) can_start[at] = true;
        if (!is_code_look(holding.look)) continue;
        stock.emplace_back(at, &holding);
        if (has_solution(at)) beside_solutions.insert(holding.digest);
      }
    }
    std::set<std::uint64_t> solutions;
    for (const auto& [owner, holding] : stock) {
      const bool is_alone = own_code_[owner] == 0;
      const bool is_missed = !has_solution(owner) && !beside_solutions.contains(holding->digest);
      const bool is_solution =
          holding->size > kMostTimesUsualWork * usual
              ? is_alone && is_missed
              : is_alone || is_missed || (!can_start[owner] && holding->can_start);
      if (is_solution) solutions.insert(holding->digest);
    }
    for (const auto& [owner, holding] : stock)
      holding->is_kept |= solutions.contains(holding->digest);
  }

  /// So is a file of the usual size that few have, if it is most of the code of each of them,
  /// and without it one has less than half the usual.
  void keep_main_files() {
    const std::size_t usual = usual_code_size();
    std::map<std::uint64_t, std::vector<std::pair<std::size_t, FileFacts*>>> holders;
    for (const std::size_t student : students_) {
      for (FileFacts& holding : cohort_[student]) {
        if (is_code_look(holding.look) && holding.size <= kMostTimesUsualWork * usual)
          holders[holding.digest].emplace_back(student, &holding);
      }
    }
    for (const auto& [digest, some] : holders) {
      std::size_t least_own = usual;
      std::size_t most_own = 0;
      for (const auto& [student, holding] : some) {
        least_own = std::min(least_own, own_code_[student]);
        most_own = std::max(most_own, own_code_[student]);
      }
      if (2 * least_own >= usual) continue;
      if ((some.size() > 2 && is_half(some.size())) ||
          some[0].second->size < kTimesOtherCode * most_own)
        continue;
      for (const auto& [student, holding] : some) holding->is_kept = true;
    }
  }

 private:
  static std::string kind_of(const FileFacts& holding) {
    const std::string extension = extension_of(holding.path);
    return extension == "yml" ? "yaml" : extension;
  }

  [[nodiscard]] bool is_half(std::size_t count) const { return 2 * count >= students_.size(); }

  [[nodiscard]] FileKind likeliest_work(std::size_t at) const {
    return std::ranges::min(cohort_[at], {}, &FileFacts::look).look;
  }

  [[nodiscard]] std::size_t usual_code_size() const {
    std::vector<std::size_t> sizes;
    for (const std::size_t student : students_) sizes.push_back(own_code_[student]);
    std::ranges::sort(sizes);
    return sizes.empty() ? 0 : sizes[sizes.size() / 2];
  }

  const ClassFacts& class_;
  std::span<SubmissionFacts> cohort_;
  std::vector<std::size_t> own_code_;  ///< Bytes, by submission.
  std::vector<std::size_t> students_;  ///< Those that have files.
};

}  // namespace

void apply_class_rules(ClassFacts& all) {
  Jury jury(all);
  jury.keep_the_only_work();
  jury.keep_written_records();
  jury.keep_edited_files();
  jury.keep_missing_solutions();
  jury.keep_main_files();
}

}  // namespace kindred
