#include "intake/folder_view.h"

#include <algorithm>
#include <cassert>
#include <map>
#include <unordered_map>

#include "intake/grader_files.h"
#include "intake/name_words.h"
#include "intake/tuning.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

using EntryKind = FolderView::Entry::Kind;

constexpr std::string_view kProjectWords =
    "src source main include lib test tests app index makefile cmakelists pom init util utils doc "
    "docs assets static res resources public css js img images ex exercise task q question part "
    "problem lab week chapter aufgabe draft final version v attempt model models view views";

/// Where the students hand in tables, a table that looks like a roster is somebody's work too.
void keep_handed_in_tables(FolderView& folder) {
  std::size_t tables = 0;
  std::size_t others = 0;
  for (const FolderView::Entry& entry : folder.entries) {
    if (entry.kind != EntryKind::work && entry.kind != EntryKind::roster) continue;
    if (entry.is_folder_or_archive()) return;
    ++(is_table_name(entry.name) ? tables : others);
  }
  if (tables <= kTablesPerOtherFile * others) return;
  for (FolderView::Entry& entry : folder.entries) {
    if (entry.kind == EntryKind::roster && is_table_name(entry.name)) entry.kind = EntryKind::work;
  }
}

}  // namespace

FolderView::Entries FolderView::work() const {
  Entries found;
  for (const Entry& entry : entries) {
    if (entry.kind == EntryKind::work) found.push_back(&entry);
  }
  return found;
}

std::size_t FolderView::clones() const {
  return std::ranges::count_if(work(), [](const Entry* entry) {
    return std::ranges::any_of(entry->items,
                               [](const Item* item) { return item->path.ends_with("/.git"); });
  });
}

std::string FolderView::relative_path(const Item& item) const {
  return item.path.substr(path.size()) + (holds<EmptyFolder>(item) ? "/" : "");
}

std::vector<Owner> FolderView::owners() const {
  assert(scheme != nullptr);
  std::vector<Owner> found;
  for (const Entry* entry : work()) {
    std::optional<Owner> owner = scheme->owner_of(relative_path(*entry->items[0]));
    if (owner && !owner->key.empty()) found.push_back(std::move(*owner));
  }
  return found;
}

bool FolderView::looks_like_project() const {
  return std::ranges::any_of(work(), names_part_of_a_project, &Entry::name);
}

bool FolderView::is_surely_class() const {
  // A few late hand-ins may lie beside the download itself.
  const auto may_be_download = [&](const Entry* entry) {
    return entry->is_folder_or_archive() && !scheme->owner_of(relative_path(*entry->items[0]));
  };
  return students > kMostBesideAClass ||
         (scheme != nullptr && std::ranges::none_of(work(), may_be_download));
}

bool names_part_of_a_project(std::string_view name) {
  return names_only(without_extension(name), kProjectWords) ||
         is_listed("h hpp", extension_of(name));
}

std::string usual_extension(const std::vector<const Item*>& items) {
  std::map<std::string, std::size_t> counts;
  for (const Item* item : items) {
    if (holds_content(*item) && !base_name(item->path).starts_with('.'))
      ++counts[extension_of(item->path)];
  }
  const auto most = std::ranges::max_element(counts, {}, [](auto& count) { return count.second; });
  return most == counts.end() ? "" : most->first;
}

FolderTree::FolderTree(const Items& items, const Reader& reader, std::string_view layout)
    : reader_(&reader), layout_(layout) {
  for (const Item& item : items) items_.push_back(&item);
  usual_extension_ = usual_extension(items_);
}

FolderView FolderTree::top() const { return view_of("", items_); }

FolderView FolderTree::open(const FolderView& parent, const FolderView::Entry& folder) const {
  return view_of(parent.path + std::string(folder.name) + '/', folder.items);
}

FolderView FolderTree::unwrap(FolderView folder) const {
  for (std::size_t depth = 0; depth < kMostFoldersAboveAClass; ++depth) {
    const FolderView::Entries work = folder.work();
    if (work.size() != 1 || !work[0]->is_folder) break;
    folder = open(folder, *work[0]);
  }
  return folder;
}

FolderView FolderTree::view_of(std::string path, const std::vector<const Item*>& items) const {
  FolderView folder{.path = std::move(path)};
  std::unordered_map<std::string_view, std::size_t> place_of;
  for (const Item* item : items) {
    if (item->path.size() <= folder.path.size()) continue;
    const std::string_view below = std::string_view(item->path).substr(folder.path.size());
    const std::string_view name = below.substr(0, below.find('/'));
    // macOS keeps "._NAME" beside a file NAME, and a scheme would find a student in that name.
    if (name.starts_with("._") && holds<Unwanted>(*item)) continue;
    const auto [place, is_new] = place_of.try_emplace(name, folder.entries.size());
    if (is_new) folder.entries.push_back({.name = name});
    FolderView::Entry& entry = folder.entries[place->second];
    entry.items.push_back(item);
    entry.is_folder = entry.is_folder || name.size() < below.size();
  }
  for (FolderView::Entry& entry : folder.entries) {
    entry.kind = kind_of(folder, entry);
    if (!is_archive_name(entry.name)) continue;
    const auto other = place_of.find(without_extension(entry.name));
    entry.is_unpacked_beside = other != place_of.end() && folder.entries[other->second].is_folder;
  }
  keep_handed_in_tables(folder);
  folder.students = folder.work().size();
  choose_scheme(folder);
  return folder;
}

EntryKind FolderTree::kind_of(const FolderView& folder, const FolderView::Entry& entry) const {
  const Item& first = *entry.items[0];
  if (!entry.is_folder && holds<Unwanted>(first)) return EntryKind::unwanted;
  // A name that starts with a dot is a student's if it holds the kind of file that others hand in.
  const auto is_usual = [&](const Item* item) {
    const auto inside = std::string_view(item->path).substr(folder.path.size() + entry.name.size());
    return holds_content(*item) && !usual_extension_.empty() &&
           extension_of(item->path) == usual_extension_ &&
           reader_->filter().hidden_part(inside).empty();
  };
  if (!reader_->filter().hidden_part(entry.name).empty() &&
      std::ranges::none_of(entry.items, is_usual))
    return EntryKind::hidden;
  bool has_own_output = false;
  for (const Item* item : entry.items) {
    if (!holds_content(*item)) continue;
    if (!is_own_output(*item))
      return !entry.is_folder && is_roster(*item, *reader_) ? EntryKind::roster : EntryKind::work;
    has_own_output = true;
  }
  return has_own_output ? EntryKind::own_output : EntryKind::work;
}

void FolderTree::choose_scheme(FolderView& folder) const {
  std::vector<EntryPaths> entries;
  for (const FolderView::Entry& entry : folder.entries) {
    EntryPaths& paths = entries.emplace_back();
    paths.needs_owner = entry.kind == EntryKind::work && !is_table_name(entry.name);
    for (const Item* item : entry.items) paths.paths.push_back(folder.relative_path(*item));
  }
  for (const Scheme& scheme : all_schemes()) {
    if (!layout_.empty() && scheme.layout != layout_) continue;
    if (const std::size_t students = scheme.students_in(entries)) {
      folder.scheme = &scheme;
      folder.students = students;
      return;
    }
  }
}

}  // namespace kindred::intake
