#include <algorithm>
#include <cassert>

#include "intake/download.h"
#include "intake/name_words.h"
#include "intake/tuning.h"
#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

constexpr std::string_view kLatecomerWords =
    "late extension extensions resubmissions resits makeup submissions nachzügler verspätet retard";

/// Whether the few students look like sections or questions, as q1/ and q2/ do if each holds a file
/// of every real student.
bool has_few_students(const FolderTree& tree, const FolderView& folder) {
  if (folder.students > kMostBesideAClass) return false;
  const std::size_t many = std::max(kFoldersOfAClass, folder.students + 1);
  if (folder.scheme != nullptr)
    return folder.work().size() >= 2 * many * folder.students || may_be_sections(folder.owners());
  const auto holds_many = [&](const FolderView::Entry* entry) {
    if (!entry->is_folder) return false;
    const FolderView inner = tree.unwrap(tree.open(folder, *entry));
    const bool has_class_name = names_a_class(inner.path.substr(folder.path.size()));
    return inner.students >= (has_class_name ? 2 : many) && !inner.looks_like_project();
  };
  return 2 * static_cast<std::size_t>(std::ranges::count_if(folder.work(), holds_many)) >
         folder.students;
}

/// Adds the subfolders that have a name such as "late", and those that hold several essays, say,
/// where two thirds of the class hand in one essay each.
void add_folders_of_students(const FolderTree& tree, const FolderView& folder,
                             std::vector<std::string>& paths) {
  const FolderView::Entries work = folder.work();
  std::vector<const Item*> loose;
  for (const FolderView::Entry* entry : work) {
    if (!entry->is_folder) loose.push_back(entry->items[0]);
  }
  const bool is_one_file_each =
      loose.size() >= kSmallestClass && 3 * loose.size() >= 2 * work.size();
  const std::string extension = usual_extension(loose);
  for (const FolderView::Entry* entry : work) {
    const bool is_late = names_only(entry->name, kLatecomerWords);
    if (!entry->is_folder || (!is_late && !is_one_file_each)) continue;
    const FolderView inner = tree.unwrap(tree.open(folder, *entry));
    const auto students = std::ranges::count_if(inner.work(), [&](const FolderView::Entry* one) {
      return is_late || (!one->is_folder && extension_of(one->name) == extension);
    });
    if (students > 1 && (is_late || !inner.looks_like_project()))
      paths.push_back(folder.path + std::string(entry->name));
  }
}

}  // namespace

std::optional<Warning> warn_of_merged_students(const FolderTree& tree,
                                               const std::vector<FolderView>& class_folders) {
  assert(!class_folders.empty());
  if (class_folders.size() == 1 && has_few_students(tree, class_folders[0])) {
    return warning_of(worded("warning.few-students"), {.flag = "--id-pattern", .paths = {""}});
  }
  std::vector<std::string> paths;
  for (const FolderView& folder : class_folders) {
    if (folder.scheme == nullptr) add_folders_of_students(tree, folder, paths);
  }
  if (paths.empty()) return std::nullopt;
  return warning_of(worded("warning.folder-of-students"),
                    {.flag = "--id-pattern", .paths = std::move(paths)});
}

}  // namespace kindred::intake
