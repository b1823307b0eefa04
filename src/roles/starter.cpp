#include "roles/starter.h"

#include <algorithm>
#include <map>
#include <set>

#include "roles/tuning.h"
#include "support/hash.h"
#include "support/strings.h"

namespace kindred {
namespace {

/// The files of one name and text.
struct Edition {
  std::vector<std::pair<std::size_t, FileFacts*>> holders;  ///< With the number of the submission.
  bool is_widespread = false;
};

class StarterFinder {
 public:
  explicit StarterFinder(ClassFacts& all)
      : class_(all), digests_(all.submissions.size()), own_(digests_.size()) {
    std::set<std::uint64_t> distinct;
    for (std::size_t at = 0; at < digests_.size(); ++at) {
      for (FileFacts& holding : all.submissions[at]) {
        if (holding.is_aside()) continue;
        const std::uint64_t digest = holding.trimmed_digest;
        editions_[base_name(holding.path)][digest].holders.emplace_back(at, &holding);
        digests_[at] += digest;
      }
      if (digests_[at] != 0 && !all.is_source(at)) distinct.insert(digests_[at]);
    }
    students_ = distinct.size();
    for (auto& [name, editions] : editions_) {
      for (auto& [digest, edition] : editions) weigh(edition);
    }
  }

  [[nodiscard]] std::vector<FileFacts*> find(std::span<const File> base) const {
    std::set<std::uint64_t> named;
    for (const File& file : base) named.insert(hash64(trim(file.text)));
    std::vector<FileFacts*> found;
    for (const auto& [name, editions] : editions_) {
      std::size_t files = 0;
      for (const auto& [digest, edition] : editions) files += edition.holders.size();
      for (const auto& [digest, edition] : editions) {
        // Without the unchanged ones, two edited ones would seem to share something rare.
        const bool is_edited = files > edition.holders.size() + 1;
        if (!edition.is_widespread || is_edited || named.contains(digest) ||
            !is_beside_work(edition))
          continue;
        for (const auto& [at, holding] : edition.holders) found.push_back(holding);
      }
    }
    return found;
  }

 private:
  struct OwnWork {
    std::size_t all = 0;  ///< Bytes.
    std::size_t code = 0;
  };

  [[nodiscard]] bool is_nearly_all(std::size_t students) const {
    return students >= kLeastStarterHolders && 100 * students >= kStarterPercent * students_;
  }

  void weigh(Edition& edition) {
    std::set<std::uint64_t> students;
    for (const auto& [at, holding] : edition.holders) {
      if (!class_.is_source(at)) students.insert(digests_[at]);
    }
    edition.is_widespread = is_nearly_all(students.size());
    if (edition.is_widespread) return;
    for (const auto& [at, holding] : edition.holders) {
      own_[at].all += holding->size;
      if (holding->is_program || holding->is_notebook) own_[at].code += holding->size;
    }
  }

  /// A program beside nothing but reports is the solution, and so is all that a source has.
  [[nodiscard]] bool is_beside_work(const Edition& edition) const {
    std::set<std::uint64_t> students;
    for (const auto& [at, holding] : edition.holders) {
      const bool has_work = (holding->is_program ? own_[at].code : own_[at].all) >= kLeastOwnWork;
      if (class_.is_source(at)) {
        if (!has_work) return false;
      } else if (has_work) {
        students.insert(digests_[at]);
      }
    }
    return is_nearly_all(students.size());
  }

  const ClassFacts& class_;
  std::vector<std::uint64_t> digests_;  ///< Equal for submissions with the same texts.
  std::vector<OwnWork> own_;            ///< What is not widespread, by submission.
  std::size_t students_ = 0;            ///< Distinct ones.
  std::map<std::string_view, std::map<std::uint64_t, Edition>> editions_;  ///< By name and text.
};

}  // namespace

void mark_starter_files(ClassFacts& all, std::span<const File> base) {
  const auto with_several = std::ranges::count_if(
      all.submissions, [](const SubmissionFacts& holdings) { return holdings.size() > 1; });
  if (static_cast<std::size_t>(with_several) < kLeastStarterHolders) return;
  for (FileFacts* holding : StarterFinder(all).find(base)) {
    holding->look = FileKind::starter;
    holding->is_kept = holding->is_named;
  }
}

}  // namespace kindred
