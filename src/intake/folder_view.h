// The items of a path are a flat list. This presents them as a tree, one folder at a time, so that
// class_search.cpp can ask of each folder whether its entries are the students.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "intake/item.h"
#include "intake/lms_names.h"
#include "intake/reader.h"

namespace kindred::intake {

/// What lies directly in one folder. It points to the items, which must not change while it is
/// used.
struct FolderView {
  /// A file or a folder, with all the items at or below it.
  struct Entry {
    /// Only `work` can be a student. The kind follows from the entry's own name and content.
    enum class Kind { work, unwanted, hidden, roster, own_output };

    std::string_view name;
    std::vector<const Item*> items;
    bool is_folder = false;
    bool is_unpacked_beside = false;  ///< True for "ana.zip" if there is also a folder "ana".
    Kind kind = Kind::work;

    [[nodiscard]] bool is_folder_or_archive() const { return is_folder || is_archive_name(name); }
  };
  using Entries = std::vector<const Entry*>;

  std::string path;  ///< Empty for the top folder. Any other ends with "/".
  std::vector<Entry> entries;
  const Scheme* scheme = nullptr;  ///< Set if the entries are named as a system names its download.
  std::size_t students = 0;        ///< How many there would be if this folder were the class.

  /// The entries of the kind `work`.
  [[nodiscard]] Entries work() const;

  /// How many of those are Git repositories.
  [[nodiscard]] std::size_t clones() const;

  /// An item's path from this folder on, as a Scheme reads it.
  [[nodiscard]] std::string relative_path(const Item& item) const;

  /// The student whom the scheme finds in each entry of work, where it finds one. Requires a
  /// scheme.
  [[nodiscard]] std::vector<Owner> owners() const;

  /// Whether an entry is named as a part of one piece of work, such as "src" or "task2.c".
  [[nodiscard]] bool looks_like_project() const;

  /// Whether the entries are the students whatever they hold, because a system named them all or
  /// because there are many.
  [[nodiscard]] bool is_surely_class() const;
};

/// Makes the views of one path's folders.
class FolderTree {
 public:
  /// Only the scheme of `layout` is tried, unless that is empty. The arguments must outlive it.
  FolderTree(const Items& items, const Reader& reader, std::string_view layout);

  [[nodiscard]] FolderView top() const;
  [[nodiscard]] FolderView open(const FolderView& parent, const FolderView::Entry& folder) const;

  /// Steps down for as long as a folder's only work is one more folder.
  [[nodiscard]] FolderView unwrap(FolderView folder) const;

 private:
  [[nodiscard]] FolderView view_of(std::string path, const std::vector<const Item*>& items) const;
  [[nodiscard]] FolderView::Entry::Kind kind_of(const FolderView& folder,
                                                const FolderView::Entry& entry) const;
  void choose_scheme(FolderView& folder) const;

  std::vector<const Item*> items_;
  const Reader* reader_;
  std::string_view layout_;
  std::string usual_extension_;
};

/// Whether it is a name such as "src" or "task2.c", which no student has.
bool names_part_of_a_project(std::string_view name);

/// The most frequent extension among these files.
std::string usual_extension(const std::vector<const Item*>& items);

}  // namespace kindred::intake
