// Finds the folder that holds the students. It is often not the one that the grader named:
//
//     hw3/instructions.pdf
//     hw3/notes.txt
//     hw3/graded/ana/main.c
//     hw3/graded/ben/main.c
//     hw3/graded/cy/main.c
//
// Here the students are the entries of hw3/graded. But the same shape could be three students, one
// of whom handed in a project with three folders, so going down a folder needs a reason.
//
// The search starts at the top. A folder with many entries, or with entries that a system such as
// Moodle named, is the class. A folder that holds one folder and nothing else is only a wrapper.
// Otherwise each subfolder is searched in turn, and is tested for three signs of a class, from the
// most reliable to the least:
//
//   1. A system named its entries.
//   2. It has a name such as "submissions" or "Section 2".
//   3. It has the shape of a class, and nothing beside it looks like a classmate.
//
// The subfolders with the first sign that any has are the class, provided that they hold more
// students than there are entries to leave out. Handouts do not count among those entries.
#include <algorithm>
#include <iterator>
#include <utility>

#include "intake/download.h"
#include "intake/grader_files.h"
#include "intake/name_words.h"
#include "intake/tuning.h"

namespace kindred::intake {
namespace {

constexpr std::string_view kClassWords =
    "submissions students handins uploads abgaben entregas rendus devoirs inzendingen consegne "
    "inlämningar";
constexpr std::string_view kSectionWords = "class section sec tutorial period cohort";
constexpr std::string_view kHandoutWords =
    "readme instructions assignment prompt brief spec specification description handout rubric "
    "syllabus notes starter skeleton template base solution solutions reference feedback tests "
    "materials task example todo aufgabenstellung musterlösung vorlage enunciado sujet manifest "
    "log";
/// A handout's name may also have these words. Any further word could be a student's name.
constexpr std::string_view kHandoutFillers =
    " hw homework lab essay project week code file files text model sample grading and for the";

/// A subfolder, with the result of searching it.
struct Subfolder {
  const FolderView::Entry* entry;
  std::vector<FolderView> class_folders;
  std::size_t students = 0;
};

/// Few students hand in even five documents.
bool has_many_documents(const FolderView& folder) {
  const auto documents = std::ranges::count_if(folder.work(), [](const FolderView::Entry* entry) {
    return !entry->is_folder && kind_of_file(entry->name) == kDocument;
  });
  return static_cast<std::size_t>(documents) >= kFoldersOfAClass;
}

// The three signs. `beside` is what else may be a student in the parent folder.

bool has_scheme(const Subfolder& subfolder, const FolderView::Entries& /*beside*/) {
  return subfolder.class_folders[0].scheme != nullptr;
}

bool has_class_name(const Subfolder& subfolder, const FolderView::Entries& /*beside*/) {
  const std::string_view name = without_extension(subfolder.entry->name);
  // A section may be told by a letter, as in "Section B2" or "sectionB".
  const std::string_view before_letter = name.substr(0, name.find_last_not_of("0123456789"));
  return (names_a_class(name) || names_only(name, kSectionWords) ||
          names_only(before_letter, kSectionWords)) &&
         !subfolder.class_folders[0].looks_like_project();
}

bool has_class_shape(const Subfolder& subfolder, const FolderView::Entries& beside) {
  const FolderView& folder = subfolder.class_folders[0];
  if (folder.students < kSmallestClass || folder.looks_like_project()) return false;
  const bool has_loose_files =
      static_cast<std::size_t>(std::ranges::count_if(
          folder.work(), &FolderView::Entry::is_folder_or_archive)) < kSmallestClass;
  const bool is_plainly_a_class =
      folder.students >= kUnmistakableClass || has_many_documents(folder);
  const std::string extension = usual_extension(subfolder.entry->items);
  return std::ranges::none_of(beside, [&](const FolderView::Entry* other) {
    const bool is_same_kind = usual_extension(other->items) == extension;
    if (is_plainly_a_class && !other->is_folder_or_archive()) return false;
    // Beside another folder, loose files could be one student's, however many there are.
    if (has_loose_files)
      return folder.students < kFoldersOfAClass || is_same_kind || other->is_folder_or_archive();
    const bool is_as_large = 2 * other->items.size() >= subfolder.entry->items.size();
    return is_as_large ||
           (folder.students < kUnmistakableClass && (is_same_kind || is_archive_name(other->name)));
  });
}

std::vector<FolderView> search_from(const FolderTree& tree, FolderView folder, std::size_t depth) {
  if (folder.is_surely_class() || depth > kMostFoldersAboveAClass) return {std::move(folder)};
  FolderView::Entries work = folder.work();
  std::vector<Subfolder> subfolders;
  for (const FolderView::Entry* entry : work) {
    if (!entry->is_folder) continue;
    Subfolder subfolder{entry, search_from(tree, tree.open(folder, *entry), depth + 1)};
    for (const FolderView& found : subfolder.class_folders) subfolder.students += found.students;
    if (work.size() == 1 && subfolder.students > 0) return std::move(subfolder.class_folders);
    if (subfolder.students > 1) subfolders.push_back(std::move(subfolder));
  }

  // A grader keeps a few workbooks beside a class. More are what the class hands in.
  const bool has_many_workbooks = std::cmp_greater(
      std::ranges::count_if(work, is_workbook_name, &FolderView::Entry::name), kSmallestClass);
  std::erase_if(work, [&](auto* entry) {
    if (has_many_workbooks && is_workbook_name(entry->name)) return false;
    return is_handout(*entry) || entry->is_unpacked_beside;
  });
  for (const auto has_sign : {has_scheme, has_class_name, has_class_shape}) {
    if (folder.scheme != nullptr && has_sign != has_scheme) break;
    std::vector<Subfolder*> chosen;
    std::size_t students = 0;
    FolderView::Entries left_out = work;
    for (Subfolder& subfolder : subfolders) {
      FolderView::Entries beside = work;
      std::erase(beside, subfolder.entry);
      if (!has_sign(subfolder, beside)) continue;
      chosen.push_back(&subfolder);
      students += subfolder.students;
      std::erase(left_out, subfolder.entry);
    }
    // Shape alone does not tell several sections from several students' projects.
    if (students <= left_out.size() || (has_sign == has_class_shape && chosen.size() > 1)) continue;
    std::vector<FolderView> sections;
    for (Subfolder* subfolder : chosen)
      std::ranges::move(subfolder->class_folders, std::back_inserter(sections));
    return sections;
  }
  return {std::move(folder)};
}

}  // namespace

std::string kind_of_file(std::string_view name) {
  const std::string extension = extension_of(name);
  return is_listed("doc docx odt rtf pdf txt md pages", extension) ? kDocument : extension;
}

bool names_a_handout(std::string_view name) {
  name = without_extension(name);
  return names_any(name, kHandoutWords) &&
         names_only(name, std::string(kHandoutWords).append(kHandoutFillers));
}

bool is_handout(const FolderView::Entry& entry) {
  const auto is_empty = [](const Item* item) { return holds<EmptyFolder>(*item); };
  return is_table_name(entry.name) || std::ranges::all_of(entry.items, is_empty) ||
         names_a_handout(entry.name);
}

bool names_a_class(std::string_view name) { return names_any(name, kClassWords); }

std::vector<FolderView> find_class_folders(const FolderTree& tree, bool alone, bool beside_files) {
  std::vector<FolderView> found = search_from(tree, tree.top(), 0);
  if (alone || found[0].scheme != nullptr || found[0].path.empty()) return found;
  FolderView inner = tree.unwrap(tree.top());
  const auto folders =
      static_cast<std::size_t>(std::ranges::count_if(inner.work(), &FolderView::Entry::is_folder));
  const bool has_many = folders >= kFoldersOfAClass || has_many_documents(inner) ||
                        inner.students >= (beside_files ? kUnmistakableClass : kLooseFilesOfAClass);
  const bool is_class = inner.clones() > 1 || (has_many && !inner.looks_like_project());
  return {is_class ? std::move(inner) : tree.top()};
}

}  // namespace kindred::intake
