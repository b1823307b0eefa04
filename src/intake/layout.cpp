// Decides whose each item is, once the class's folder is known. An item belongs to the student whom
// --id-pattern or the folder's naming scheme finds in its path. Failing that, each entry of the
// folder is one student, named as the entry is. What remains is nobody's and is listed as ignored.
#include <algorithm>
#include <cassert>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

#include "intake/download.h"
#include "intake/grader_files.h"
#include "intake/lms_names.h"
#include "intake/name_words.h"
#include "intake/times.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

/// Blackboard writes "Essay_1_a_diaz" for the user "a_diaz". As both parts may hold underscores,
/// the assignment's name is taken to be the part that all names share.
void drop_common_prefix(std::vector<Owner>& owners) {
  std::optional<std::string> prefix;
  for (const Owner& owner : owners) {
    if (owner.key.empty()) continue;
    if (!prefix) prefix = owner.name;
    prefix->erase(std::ranges::mismatch(*prefix, owner.name).in1, prefix->end());
  }
  const std::size_t size = prefix.value_or("").rfind('_') + 1;
  for (Owner& owner : owners) owner.name.erase(0, owner.key.empty() ? 0 : size);
}

std::optional<std::string> text_of_item(const Item& item, const Reader& reader) {
  const auto* on_disk = std::get_if<OnDisk>(&item.content);
  Items read = on_disk != nullptr ? reader.read(*on_disk, item.path) : Items{item};
  return holds<File>(read.front()) ? std::optional(read.front().text()) : std::nullopt;
}

/// A contest system numbers each attempt, as in "102.sum.c", and names its user in a comment on the
/// second line. Empty for any other item.
std::string contest_user_of(const Item& item, const Reader& reader) {
  constexpr std::size_t kHeader = 200;
  const std::vector<std::string_view> steps = split(base_name(item.path), '.');
  if (steps.size() < 3 || !std::ranges::all_of(steps[0], is_digit)) return "";
  std::string text = text_of_item(item, reader).value_or("").substr(0, kHeader);
  std::ranges::replace_if(text, is_space, ' ');
  const std::vector<std::string_view> words = split(text);
  const auto label = std::ranges::find(words, "user:");
  return words.end() - label > 1 && std::ranges::count(words, "task:") > 0 ? std::string(label[1])
                                                                           : "";
}

/// Where one item is to go. No item is moved until all are placed, as the views point to them.
struct Placement {
  bool is_in_class_folder = false;
  std::optional<Owner> owner;  ///< It has no key if the student is named after the entry.
  std::size_t root_size = 0;   ///< The length of the start of the path that is the class's folder.
  std::size_t owner_size = 0;  ///< The same, up to the end of the name that tells the owner.
};

class Divider {
 public:
  Divider(Items& items, const std::vector<FolderView>& class_folders, const Reader& reader)
      : items_(items), folders_(class_folders), reader_(reader), placements_(items.size()) {}

  Division run() {
    const InputOptions& options = reader_.options();
    const FolderView& first = folders_[0];
    const bool clones =
        options.layout.empty() ? 2 * first.clones() > first.students : options.layout == "git";
    division_.layout = first.scheme != nullptr ? first.scheme->layout : clones ? "git" : "entries";
    for (const FolderView& folder : folders_) place_entries(folder);
    warn_of_assignments();
    if (options.id_pattern.empty()) place_what_lies_beside();
    note_times();
    if (!options.id_pattern.empty()) place_by_pattern(options.id_pattern);
    for (std::size_t at = 0; at < items_.size(); ++at) move_item(items_[at], placements_[at]);
    if (division_.layout == "blackboard") drop_common_prefix(owners_);
    name_submissions(division_.submissions, owners_);
    return std::move(division_);
  }

 private:
  Placement& placement_of(const Item& item) {
    assert(&item >= items_.data() && &item < items_.data() + items_.size());
    return placements_[&item - items_.data()];
  }

  void give(const Item& item, Owner owner, std::size_t root_size) {
    const std::size_t named = item.path.size() - std::min(owner.rest.size(), item.path.size());
    Placement& placement = placement_of(item);
    placement.root_size = root_size;
    placement.owner_size = item.path.find('/', std::max(named, root_size + 1) - 1);
    placement.owner = std::move(owner);
  }

  /// Does nothing if there are no paths to warn of.
  void warn(const char* code, const char* flag, std::vector<std::string> paths) {
    if (paths.empty()) return;
    division_.warnings.push_back(
        warning_of(worded(code), {.flag = flag, .paths = std::move(paths)}));
  }

  void note_times() {
    const std::string& layout = division_.layout;
    std::vector<Item*> dated;
    std::vector<std::string_view> texts;
    for (Item& item : items_) {
      std::optional<Owner>& owner = placement_of(item).owner;
      if (!owner) continue;
      const bool is_stamp =
          (layout == "sakai" && owner->is_record && item.path.ends_with("timestamp.txt")) ||
          (layout == "submitty" && item.path.ends_with("/.submit.timestamp"));
      if (is_stamp) owner->time = text_of_item(item, reader_).value_or("");
      if (owner->time.empty()) continue;
      item.handed_in.source = is_stamp || layout == "gradescope" ? "record" : "name";
      item.handed_in.earlier = owner->first_time;
      dated.push_back(&item);
      texts.push_back(owner->time);
    }
    std::vector<std::string> moments = moments_in(texts);
    for (std::size_t at = 0; at < dated.size(); ++at)
      dated[at]->handed_in.moment = std::move(moments[at]);
  }

  /// Sections have different students. Downloads with the same ones are different assignments.
  void warn_of_assignments() {
    if (folders_.size() < 2) return;
    std::map<std::string, std::size_t> times;
    std::vector<std::string> paths;
    for (const FolderView& folder : folders_) {
      if (folder.scheme == nullptr) return;
      std::set<std::string> names;
      for (const Owner& owner : folder.owners()) names.insert(owner.name);
      for (const std::string& name : names) ++times[name];
      paths.push_back(folder.path.substr(0, folder.path.size() - 1));
    }
    const auto again =
        std::ranges::count_if(times, [](const auto& name) { return name.second > 1; });
    if (2 * again <= std::ssize(times)) return;
    warn("warning.several-assignments.folders", "", std::move(paths));
  }

  void place_entries(const FolderView& folder) {
    GradescopeRecords records;
    for (const FolderView::Entry& entry : folder.entries) {
      if (entry.name == kGradescopeMetadata)
        records = gradescope_records(text_of_item(*entry.items[0], reader_).value_or(""));
    }
    const std::set<std::string> false_names = false_classroom_names(folder);
    for (const FolderView::Entry& entry : folder.entries)
      place_entry(folder, entry, records, false_names);
  }

  /// Google Classroom writes "Name - Title" and no id, so it would read an upload called
  /// "Lab work - Ana" as by a student "Lab work". Such a name never comes with the class's title.
  std::set<std::string> false_classroom_names(const FolderView& folder) {
    if (folder.scheme == nullptr || folder.scheme->layout != "classroom" ||
        !reader_.options().layout.empty()) {
      return {};
    }
    std::set<std::string> names = keys_without_title(folder.owners());
    std::map<std::string, std::vector<std::string>> entries_of;
    for (const FolderView::Entry* entry : folder.work()) {
      const auto owner = folder.scheme->owner_of(folder.relative_path(*entry->items[0]));
      if (owner && names.contains(owner->key))
        entries_of[owner->key].push_back(folder.path + std::string(entry->name));
    }
    std::vector<std::string> paths;
    for (const auto& [key, entries] : entries_of) {
      if (entries.size() > 1) paths.insert(paths.end(), entries.begin(), entries.end());
    }
    warn("warning.kept-apart.titles", "--layout", std::move(paths));
    return names;
  }

  void place_entry(const FolderView& folder, const FolderView::Entry& entry,
                   const GradescopeRecords& records, const std::set<std::string>& false_names) {
    const std::string name(entry.name);
    const Scheme* scheme = folder.scheme;
    // In a system's download, a table that the system's names do not cover is a grade sheet.
    const bool is_student =
        entry.kind == FolderView::Entry::Kind::work && (scheme == nullptr || !is_table_name(name));
    std::string student = entry.is_folder ? "" : contest_user_of(*entry.items[0], reader_);
    if (student.empty()) student = entry.is_unpacked_beside ? without_extension(name) : name;
    for (const Item* item : entry.items) {
      placement_of(*item).is_in_class_folder = true;
      std::optional<Owner> owner =
          scheme != nullptr ? scheme->owner_of(folder.relative_path(*item)) : std::nullopt;
      if (owner && !false_names.contains(owner->key)) {
        // A form as loose as "NAME/" fits a hidden folder too.
        if (owner->proof == Proof::none && !is_student && entry.is_folder) continue;
        if (const auto record = records.find(name); record != records.end()) {
          if (!record->second.names.empty()) owner->name = record->second.names;
          owner->time = record->second.time;
          owner->first_time = record->second.first_time;
        }
        give(*item, std::move(*owner), folder.path.size());
      } else if (is_student && (scheme == nullptr || !holds<EmptyFolder>(*item))) {
        give(*item,
             {.name = folders_.size() > 1 ? folder.path + student : student,
              .rest = item->path.substr(folder.path.size() + name.size())},
             folder.path.size());
      }
    }
  }

  /// A grader may have saved a late submission beside the class's folder. It counts if the system
  /// named it, or if it is a file like the class's. Anything else that could be work gets a
  /// warning.
  void place_what_lies_beside() {
    if (std::ranges::all_of(placements_, &Placement::is_in_class_folder)) return;
    const Scheme* scheme = folders_[0].scheme;
    std::set<std::string> beside;
    std::set<std::string> kinds;
    for (const Item& item : items_) {
      if (placement_of(item).owner && holds_content(item)) kinds.insert(kind_of_file(item.path));
    }
    for (const Item& item : items_) {
      if (placement_of(item).is_in_class_folder || !holds_content(item) || encloses_class(item))
        continue;
      std::size_t root_size = 0;
      for (const FolderView& folder : folders_)
        root_size = std::max(root_size, common_folders_size(folder.path, item.path));
      const std::string_view below = std::string_view(item.path).substr(root_size);
      std::optional<Owner> owner = scheme != nullptr ? scheme->owner_of(below) : std::nullopt;
      if (owner && owner->proof != Proof::none) {
        give(item, std::move(*owner), root_size);
      } else if (reader_.filter().hidden_part(below).empty() && !is_table_name(below) &&
                 !is_roster(item, reader_) && !is_own_output(item)) {
        if (!contains(below, '/') && kinds.contains(kind_of_file(below)) &&
            !names_a_handout(below)) {
          give(item, {.name = item.path}, root_size);
        } else {
          beside.insert(item.path.substr(0, item.path.find('/', root_size)));
        }
      }
    }
    warn("warning.beside-students.folder", "--layout", {beside.begin(), beside.end()});
  }

  /// Whether the item stands for an archive that holds the class. It then reports damage.
  [[nodiscard]] bool encloses_class(const Item& item) const {
    return item.path.empty() || std::ranges::any_of(folders_, [&](const FolderView& folder) {
             return folder.path.starts_with(item.path + '/');
           });
  }

  void place_by_pattern(const std::string& pattern) {
    const std::vector<std::string> ids = ids_by_pattern(pattern, items_, folders_[0].path.size());
    std::vector<std::string> unmatched;
    for (std::size_t at = 0; at < ids.size(); ++at) {
      std::optional<Owner>& owner = placements_[at].owner;
      if (!owner) continue;
      const Item& item = items_[at];
      const std::string below =
          item.path.substr(std::min(placements_[at].owner_size, item.path.size()));
      if (!ids[at].empty() && !holds<EmptyFolder>(item)) {
        owner = Owner{.key = ids[at], .name = ids[at]};
        division_.layout = "pattern";
      } else if (holds_content(item) && reader_.filter().hidden_part(below).empty()) {
        unmatched.push_back(item.path);
      } else {
        owner.reset();
      }
    }
    warn("warning.unmatched-paths", "--id-pattern", std::move(unmatched));
  }

  /// Returns the student's name, if the receipt has it.
  std::string replace_receipt_by_answer(Item& item) const {
    const std::optional<std::string> text = text_of_item(item, reader_);
    if (!text) return "";
    const std::optional<std::string_view> typed = typed_answer(*text);
    if (!typed) return "";
    item = typed->empty() ? Item{item.path, Unwanted{}} : typed_item(*typed, item.path, reader_);
    return std::string(name_on_receipt(*text));
  }

  void move_item(Item& item, Placement& placement) {
    if (!placement.owner || placement.owner->name.empty()) {
      const bool is_damage = holds<Skipped>(item) && encloses_class(item);
      if (holds_content(item) && !is_damage) {
        item.is_spare = !placement.owner && !is_own_output(item) &&
                        reader_.filter().hidden_part(item.path).empty();
        if (!item.is_spare) item.content = Unwanted{};
      }
      division_.unowned.push_back(std::move(item));
      return;
    }
    Owner& owner = *placement.owner;
    HandedIn handed_in = std::move(item.handed_in);
    if (owner.is_record && holds_content(item)) item.content = Unwanted{};
    if (owner.is_link && holds_content(item)) {
      item = {item.path, Refusal(Cause::no_text, worded("skipped.link")).of(item.path)};
    }
    const std::string full_name = owner.is_receipt ? replace_receipt_by_answer(item) : "";
    set_hidden_aside(item, placement.owner_size, reader_.filter());
    item.handed_in = std::move(handed_in);
    // The slash keeps a system's id apart from an entry that has the same name.
    const auto [slot, is_new] =
        index_of_.try_emplace(owner.key.empty() ? owner.name : '/' + owner.key, owners_.size());
    if (is_new) {
      division_.submissions.push_back(
          {.root_size = placement.root_size, .team = owner.group_is_team ? owner.group : ""});
      if (!owner.group.empty()) owner.name.insert(0, owner.group + '-');
      owners_.push_back(std::move(owner));
    }
    if (!full_name.empty()) division_.submissions[slot->second].full_name = full_name;
    division_.submissions[slot->second].items.push_back(std::move(item));
  }

  Items& items_;
  const std::vector<FolderView>& folders_;
  const Reader& reader_;
  std::vector<Placement> placements_;  ///< One for each item.
  Division division_;
  std::vector<Owner> owners_;  ///< One for each submission.
  std::unordered_map<std::string, std::size_t> index_of_;
};

}  // namespace

void check_layout(const InputOptions& options) {
  std::string known = "entries git rows single project";
  for (const Scheme& scheme : all_schemes()) known.append(" ").append(scheme.layout);
  if (!options.layout.empty() && !is_listed(known, options.layout)) {
    throw UsageError("unknown layout '" + options.layout + "'; choose from " + known);
  }
  const bool names_columns = !options.id_column.empty() || !options.answer_columns.empty();
  if (names_columns && !options.layout.empty() && options.layout != "rows")
    throw UsageError("--id-column and --answer-column go with --layout rows");
  if (options.id_pattern.empty()) return;
  if (names_columns || !options.layout.empty())
    throw UsageError("--id-pattern takes the place of a layout and its columns; give one of them");
  check_id_pattern(options.id_pattern);
}

Division divide(Items& items, const std::vector<FolderView>& class_folders, const Reader& reader) {
  assert(!class_folders.empty());
  return Divider(items, class_folders, reader).run();
}

}  // namespace kindred::intake
