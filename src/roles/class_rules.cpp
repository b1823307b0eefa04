// A file's kind is only a guess. The XML file that is data in a Java course is the whole work in a
// course on XML, and a solution may carry a licence banner. The rules here correct the guess by
// looking at what the rest of the class handed in.
//
// A rule can only keep a file, and never sets one aside. Keeping a file wrongly gives a pair that a
// grader can read and dismiss, whereas the opposite mistake would hide a copy.
#include "roles/class_rules.h"

#include <algorithm>
#include <map>
#include <set>

#include "roles/tuning.h"
#include "support/strings.h"

namespace kindred::roles {
namespace {

class ClassRules {
 public:
  explicit ClassRules(ClassFacts& all) : all_(all), own_code_(all.submissions.size()) {
    std::vector<std::size_t> sizes;
    for (std::size_t at = 0; at < all.submissions.size(); ++at) {
      for (const FileFacts& file : all.submissions[at]) own_code_[at] += file.code_size;
      if (all.is_source(at) || all.submissions[at].empty()) continue;
      students_.push_back(at);
      sizes.push_back(own_code_[at]);
    }
    std::ranges::sort(sizes);
    usual_work_ = sizes.empty() ? 0 : sizes[sizes.size() / 2];
  }

  /// If half the class has nothing more like work than a table, say, then the task was to make a
  /// table, and all tables are kept. A source keeps its most work-like files in any case, because
  /// the grader asked for it to be compared.
  void keep_the_only_work() {
    std::map<FileKind, std::size_t> students_by_kind;
    for (const std::size_t student : students_) ++students_by_kind[most_work_like(student)];
    for (std::size_t at = 0; at < all_.submissions.size(); ++at) {
      if (all_.submissions[at].empty()) continue;
      const FileKind best = most_work_like(at);
      for (FileFacts& file : all_.submissions[at]) {
        if (is_stock_code(file.kind)) continue;  // keep_solutions decides about these.
        file.is_kept |= is_half_the_class(students_by_kind[file.kind]) ||
                        (all_.is_source(at) && file.kind == best);
      }
    }
  }

  /// JSON, XML or YAML is work if half the class has files of that format, and most of these
  /// students' versions differ. In a class that writes no code, the versions need not differ.
  void keep_written_records() {
    std::map<std::string, std::vector<std::uint64_t>> versions;  // One digest for each student.
    for (const std::size_t student : students_) {
      std::map<std::string, std::uint64_t> digests;
      for (const FileFacts& file : all_.submissions[student]) {
        if (file.kind == FileKind::records) digests[format_of(file)] += file.digest;
      }
      for (const auto& [format, digest] : digests) versions[format].push_back(digest);
    }
    std::erase_if(versions, [&](const auto& entry) {
      const std::vector<std::uint64_t>& digests = entry.second;
      const std::size_t distinct = std::set(digests.begin(), digests.end()).size();
      return !is_half_the_class(digests.size()) ||
             (usual_work_ > 0 && 2 * distinct <= digests.size());
    });
    for (SubmissionFacts& files : all_.submissions) {
      for (FileFacts& file : files)
        file.is_kept |= file.kind == FileKind::records && versions.contains(format_of(file));
    }
  }

  /// Students fill in starter code, but they do not edit libraries. So stock code is kept if
  /// another student has a different text with the same path and banner, or if most files of its
  /// name are own work. A "list.c" in a folder such as "lib" is not judged by its name.
  void keep_edited_files() {
    std::map<std::pair<std::string_view, std::uint64_t>, std::set<std::uint64_t>> versions;
    std::map<std::string_view, std::ptrdiff_t> own_minus_others;
    for (const SubmissionFacts& files : all_.submissions) {
      for (const FileFacts& file : files) {
        own_minus_others[base_name(file.path)] += file.kind == FileKind::own ? 1 : -1;
        if (file.banner != 0) versions[{file.path, file.banner}].insert(file.digest);
      }
    }
    for (SubmissionFacts& files : all_.submissions) {
      for (FileFacts& file : files) {
        if (!is_stock_code(file.kind)) continue;
        file.is_kept |=
            versions[{file.path, file.banner}].size() > 1 ||
            (own_minus_others[base_name(file.path)] > 0 && !is_in_library_folder(file.path));
      }
    }
  }

  /// A real library is handed in beside a solution. Stock code with no solution beside it must be
  /// the solution itself, and then every copy of it is kept, whoever has it.
  void keep_solutions() {
    std::map<std::uint64_t, Copies> by_text;
    for (std::size_t at = 0; at < all_.submissions.size(); ++at) {
      const bool has_own_main = std::ranges::any_of(all_.submissions[at], [](const auto& file) {
        return file.kind == FileKind::own && file.has_entry_point;
      });
      for (FileFacts& file : all_.submissions[at]) {
        if (!is_stock_code(file.kind)) continue;
        Copies& copies = by_text[file.digest];
        copies.files.push_back(&file);
        copies.least_own_code = std::min(copies.least_own_code, own_code_[at]);
        copies.most_own_code = std::max(copies.most_own_code, own_code_[at]);
        copies.has_the_only_main |= file.has_entry_point && !has_own_main;
      }
    }
    for (const auto& [digest, copies] : by_text) {
      if (!is_solution(copies)) continue;
      for (FileFacts* file : copies.files) file->is_kept = true;
    }
  }

 private:
  /// The files of stock code that have one text, and what else their owners handed in.
  struct Copies {
    std::vector<FileFacts*> files;
    std::size_t least_own_code = SIZE_MAX;  ///< In bytes, of the owner who has least.
    std::size_t most_own_code = 0;
    bool has_the_only_main = false;  ///< It defines `main`, and some owner's own code does not.
  };

  [[nodiscard]] bool is_solution(const Copies& copies) const {
    const auto is_little = [&](std::size_t code) { return code == 0 || 2 * code < usual_work_; };
    const std::size_t size = copies.files[0]->size;
    const bool is_someones_only_code = copies.least_own_code == 0;
    const bool all_have_little_else = is_little(copies.most_own_code);
    if (size > kMostTimesUsualWork * usual_work_)
      return is_someones_only_code && all_have_little_else;
    const bool few_have_it = copies.files.size() <= 2 || !is_half_the_class(copies.files.size());
    const bool is_main_file = few_have_it && is_little(copies.least_own_code) &&
                              size >= kTimesOtherCode * copies.most_own_code;
    return is_someones_only_code || all_have_little_else || copies.has_the_only_main ||
           is_main_file;
  }

  static std::string format_of(const FileFacts& file) {
    const std::string extension = extension_of(file.path);
    return extension == "yml" ? "yaml" : extension;
  }

  [[nodiscard]] bool is_half_the_class(std::size_t count) const {
    return count > 0 && 2 * count >= students_.size();
  }

  [[nodiscard]] FileKind most_work_like(std::size_t submission) const {
    return std::ranges::min_element(all_.submissions[submission], {}, &FileFacts::kind)->kind;
  }

  ClassFacts& all_;
  std::vector<std::size_t> own_code_;  ///< The bytes of own code in each submission.
  std::vector<std::size_t> students_;  ///< The numbers of the students who have any files.
  std::size_t usual_work_ = 0;         ///< The median of these students' bytes of own code.
};

}  // namespace

void apply_class_rules(ClassFacts& all) {
  ClassRules rules(all);
  rules.keep_the_only_work();
  rules.keep_written_records();
  rules.keep_edited_files();
  rules.keep_solutions();
}

}  // namespace kindred::roles
