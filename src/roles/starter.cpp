#include <map>
#include <set>

#include "roles/class_rules.h"
#include "roles/tuning.h"
#include "support/hash.h"
#include "support/strings.h"

namespace kindred::roles {
namespace {

class StarterFinder {
 public:
  explicit StarterFinder(ClassFacts& all) : all_(all), summaries_(all.submissions.size()) {
    std::set<std::uint64_t> distinct;
    for (std::size_t at = 0; at < summaries_.size(); ++at) {
      for (FileFacts& file : all.submissions[at]) {
        if (file.is_aside()) continue;
        versions_[base_name(file.path)][file.digest].emplace_back(at, &file);
        summaries_[at].digest += file.digest;
      }
      if (summaries_[at].digest != 0 && !all.is_source(at)) distinct.insert(summaries_[at].digest);
    }
    students_ = distinct.size();
    for (const auto& [name, versions] : versions_) {
      for (const auto& [digest, copies] : versions) {
        if (nearly_all_have(copies)) continue;
        for (const auto& [at, file] : copies) {
          summaries_[at].own_bytes += file->size;
          summaries_[at].own_code_bytes += file->is_code ? file->size : 0;
        }
      }
    }
  }

  void mark(std::span<const File> base) const {
    std::set<std::uint64_t> in_base;
    for (const File& file : base) in_base.insert(hash64(trim(file.text)));
    for (const auto& [name, versions] : versions_) {
      std::size_t files = 0;
      for (const auto& [digest, copies] : versions) files += copies.size();
      for (const auto& [digest, copies] : versions) {
        // If two students edited the file, the unchanged copies must stay in the comparison.
        // Without them, the handed-out text would seem to be something that only those two share.
        const bool several_edited_it = files >= copies.size() + 2;
        if (several_edited_it || in_base.contains(digest) || !is_handed_out(copies)) continue;
        for (const auto& [at, file] : copies) {
          file->kind = FileKind::starter;
          file->is_kept = file->is_named;
        }
      }
    }
  }

 private:
  /// Files with the same name and text, each with the number of its submission.
  using Copies = std::vector<std::pair<std::size_t, FileFacts*>>;

  struct Summary {
    std::uint64_t digest = 0;   ///< It is equal for submissions that have the same texts.
    std::size_t own_bytes = 0;  ///< The size of the files that not nearly all students have.
    std::size_t own_code_bytes = 0;
  };

  /// Students with identical submissions count as one, or a ring of copiers could pass for a class.
  [[nodiscard]] bool nearly_all_have(const Copies& copies) const {
    std::set<std::uint64_t> students;
    for (const auto& [at, file] : copies) {
      if (!all_.is_source(at)) students.insert(summaries_[at].digest);
    }
    return students.size() >= kLeastStarterHolders &&
           100 * students.size() >= kStarterPercent * students_;
  }

  /// Only the students who have work of their own beside the file count. Beside code, that work
  /// must be code too: one program beside different reports is a shared solution. A file that is
  /// all the work of a source was not handed out either.
  [[nodiscard]] bool is_handed_out(const Copies& copies) const {
    Copies beside_work;
    for (const auto& [at, file] : copies) {
      const Summary& owner = summaries_[at];
      if ((file->is_code ? owner.own_code_bytes : owner.own_bytes) >= kLeastOwnWork) {
        beside_work.emplace_back(at, file);
      } else if (all_.is_source(at)) {
        return false;
      }
    }
    return nearly_all_have(beside_work);
  }

  const ClassFacts& all_;
  std::vector<Summary> summaries_;  ///< One for each submission.
  std::size_t students_ = 0;        ///< The number of distinct submissions by students.
  std::map<std::string_view, std::map<std::uint64_t, Copies>> versions_;  ///< By name and digest.
};

}  // namespace

void mark_starter_files(ClassFacts& all, std::span<const File> base) {
  StarterFinder(all).mark(base);
}

}  // namespace kindred::roles
