// The layout of a path only proposes who the students are. This moves files between them: as the
// table of students says, or where a late hand-in bears a student's id.
#include <algorithm>
#include <map>
#include <set>

#include "intake/intake.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::intake {
namespace {

[[noreturn]] void refuse_row(const StudentRow& row, const std::string& fault) {
  const std::string start = "--students: line " + std::to_string(row.line) + ": ";
  throw NamingError(start + "'" + row.path + "' " + fault, start + "its path " + fault);
}

/// The same however a person or their system writes the path.
std::string plain_path(std::string path) {
  std::ranges::replace(path, '\\', '/');
  std::string plain;
  for (const std::string_view step : split(path, '/')) {
    if (step != ".") plain += (plain.empty() ? "" : "/") + std::string(step);
  }
  return composed(plain);
}

/// Finds the row for a path, and notes what has become of each row.
class RowFinder {
 public:
  explicit RowFinder(std::span<const StudentRow> rows) : rows_(rows) {
    for (std::size_t at = 0; at < rows.size(); ++at) {
      std::vector<std::size_t>& same = by_path_[plain_path(rows[at].path)].places;
      if (!same.empty() && rows[same[0]].id != rows[at].id)
        refuse_row(rows[at], "has another id in line " + std::to_string(rows[same[0]].line));
      same.push_back(at);
    }
  }

  /// The row for the path, or else for the nearest folder or archive around it. `nearer` is one
  /// that was found already, and so overrules these.
  const StudentRow* find(const Listing& listing, std::string_view below,
                         const StudentRow* nearer = nullptr) {
    for (bool is_last = false; !is_last;) {
      for (const std::string& form : forms_of(listing, below)) {
        const auto found = by_path_.find(form);
        if (found == by_path_.end()) continue;
        Rows& same = found->second;
        const StudentRow& row = rows_[same.places[0]];
        if (nearer == nullptr) {
          nearer = &row;
          if (same.rules_in != nullptr && same.rules_in != &listing)
            refuse_row(row, "fits files of two paths; start it with the one that you mean");
          same.rules_in = &listing;
        }
        same.fits = true;
        same.holds |= nearer->id == row.id;
      }
      is_last = below.empty();
      below = below.substr(0, contains(below, '/') ? below.rfind('/') : 0);
    }
    return nearer;
  }

  [[nodiscard]] bool has_rows_inside(const Listing& listing, std::string_view below) const {
    return std::ranges::any_of(forms_of(listing, below), [&](const std::string& form) {
      const auto next = by_path_.lower_bound(form + '/');
      return next != by_path_.end() && next->first.starts_with(form + '/');
    });
  }

  /// The places of the rows that have fitted nothing. Throws Error for one that is always
  /// overruled.
  [[nodiscard]] std::vector<std::size_t> unused() const {
    std::vector<std::size_t> places;
    for (const auto& [path, same] : by_path_) {
      if (same.fits && !same.holds)
        refuse_row(rows_[same.places[0]],
                   "has no effect, since each file in it has a row with another id");
      if (!same.fits) places.insert(places.end(), same.places.begin(), same.places.end());
    }
    std::ranges::sort(places);
    return places;
  }

 private:
  /// The rows with one path.
  struct Rows {
    std::vector<std::size_t> places;
    bool fits = false;
    bool holds = false;  ///< Some file has got their id.
    const Listing* rules_in = nullptr;
  };

  /// A run of several paths names a file with its input, and a run of one does not. A table from
  /// either must serve both, also from another folder.
  static std::vector<std::string> forms_of(const Listing& listing, std::string_view below) {
    std::vector<std::string> forms;
    for (const std::string_view input :
         {std::string_view(listing.path), base_name(listing.origin), std::string_view()}) {
      std::string form = plain_path(std::string(input).append("/").append(below));
      if (!form.empty()) forms.push_back(std::move(form));
    }
    return forms;
  }

  std::span<const StudentRow> rows_;
  std::map<std::string, Rows> by_path_;
};

class Regrouper {
 public:
  Regrouper(std::span<const StudentRow> rows, bool qualified, const Reader& reader)
      : finder_(rows), qualified_(qualified), reader_(reader) {
    for (const StudentRow& row : rows) {
      if (!row.id.empty() && !row.name.empty()) names_[row.id] = row.name;
    }
  }

  /// The listing must outlive the next calls, which may add to its students.
  void regroup(Listing& listing, const Workers& workers) {
    std::vector<UnreadSubmission> proposed = std::exchange(listing.submissions, {});
    workers.for_each(proposed.size(),
                     [&](std::size_t at) { open_archives(listing, proposed[at].items); });
    open_archives(listing, listing.unowned);
    std::vector<std::string> lacking;
    Items unowned = std::exchange(listing.unowned, {});
    for (UnreadSubmission& student : proposed) regroup(listing, std::move(student), lacking);
    bool covers_all = lacking.empty();
    for (Item& item : unowned) covers_all &= claim(listing, std::move(item));
    // A table that says whose everything is has settled these doubts.
    std::erase_if(listing.warnings, [&](const Warning& warning) {
      return covers_all && is_listed(
                               "few-students folder-of-students kept-apart joined-rows "
                               "guessed-column beside-students unmatched-paths",
                               warning.kind);
    });
    if (lacking.empty()) return;
    listing.warnings.push_back(warning_of(worded("warning.not-in-table"),
                                          {.flag = "--students", .paths = std::move(lacking)}));
  }

  [[nodiscard]] std::vector<std::size_t> unused() const { return finder_.unused(); }

 private:
  void open_archives(const Listing& listing, Items& items) const {
    for (Item& item : std::exchange(items, {})) {
      if (finder_.has_rows_inside(listing, item.path)) {
        std::ranges::move(open_item(std::move(item), listing.path, reader_),
                          std::back_inserter(items));
      } else {
        items.push_back(std::move(item));
      }
    }
  }

  void regroup(Listing& listing, UnreadSubmission student, std::vector<std::string>& lacking) {
    Items items = std::exchange(student.items, {});
    std::vector<const StudentRow*> rows;
    std::set<std::string> ids;
    const bool has_work = std::ranges::any_of(items, holds_content);
    // A row may also name the student as the layout does, which serves one who has no file.
    for (const Item& item : items) {
      const bool counts = holds_content(item) || !has_work;
      rows.push_back(counts ? finder_.find(listing, student.name, finder_.find(listing, item.path))
                            : nullptr);
      if (rows.back() != nullptr) ids.insert(rows.back()->id);
    }
    if (const StudentRow* row = items.empty() ? finder_.find(listing, student.name) : nullptr)
      ids.insert(row->id);
    student.aliases.insert(student.aliases.end(), {student.name, student.full_name});
    if (ids.contains(""))
      std::ranges::copy(student.aliases, std::back_inserter(listing.left_out_names));
    // A new file follows the student's others, if those that are kept have stayed together.
    const bool is_left_out = ids.erase("") > 0 && ids.empty();
    const std::string usual = ids.size() == 1 ? *ids.begin() : listing.id_of(student, qualified_);
    const bool stays = !is_left_out && ids.size() < 2;
    student.is_in_table = !ids.empty();
    std::map<std::string, Items> by_id;
    if (stays && !has_work) by_id[usual];
    for (std::size_t at = 0; at < items.size(); ++at) {
      const bool is_work = holds_content(items[at]);
      if (is_work && rows[at] == nullptr) lacking.push_back(items[at].path);
      const std::string id = !is_work              ? (stays ? usual : "")
                             : rows[at] != nullptr ? rows[at]->id
                                                   : usual;
      items[at].is_spare = is_work && id.empty();
      (id.empty() ? listing.unowned : by_id[id]).push_back(std::move(items[at]));
    }
    for (auto& [id, own] : by_id) {
      // The layout's name tells a student's team and their stored copy, whatever their id. So only
      // work that is split off gets another.
      UnreadSubmission part = student;
      if (by_id.size() > 1 && id != student.name && id != listing.id_of(student, true)) {
        part.name += " (" + id + ")";
        part.full_name.clear();
      }
      part.items = std::move(own);
      give(listing, std::move(part), id);
    }
  }

  /// Gives an item that the layout took for nobody's to the student whom a row names. Returns
  /// whether nothing is left in doubt.
  bool claim(Listing& listing, Item item) {
    const StudentRow* row = holds<EmptyFolder>(item) ? nullptr : finder_.find(listing, item.path);
    const bool is_wanted = row != nullptr && !row->id.empty();
    if (is_wanted && holds<Unwanted>(item) && plain_path(row->path).ends_with(item.path))
      refuse_row(*row, "is ignored by its name or by --exclude, so no student can have it");
    const bool is_spare = std::exchange(item.is_spare, item.is_spare && !is_wanted);
    if (is_spare && is_wanted) {
      give(
          listing,
          {.name = item.path, .items = {item}, .root_size = std::string::npos, .is_in_table = true},
          row->id);
    } else {
      listing.unowned.push_back(std::move(item));
    }
    return !is_spare || row != nullptr;
  }

  void give(Listing& listing, UnreadSubmission part, const std::string& id) {
    const auto [host, is_new] = hosts_.try_emplace(id, &listing, listing.submissions.size());
    if (!is_new) {
      part.input = listing.path;
      host->second.first->submissions[host->second.second].more.push_back(std::move(part));
      return;
    }
    if (const auto name = names_.find(id); name != names_.end()) part.full_name = name->second;
    part.id = id;
    listing.submissions.push_back(std::move(part));
  }

  RowFinder finder_;
  bool qualified_;
  const Reader& reader_;
  std::map<std::string, std::string> names_;  ///< By id.
  std::map<std::string, std::pair<Listing*, std::size_t>> hosts_;
};

/// The student of the download whose id all of the hand-in's files bear, if there is one.
UnreadSubmission* student_of(const UnreadSubmission& late, const Listing& from, Listing& download) {
  const auto scheme = std::ranges::find(all_schemes(), download.layout, &Scheme::layout);
  if (scheme == all_schemes().end()) return nullptr;
  std::set<std::string> keys;
  for (const Item& item : late.items) {
    const std::size_t root = late.root_size < item.path.size() ? late.root_size : 0;
    const std::optional<Owner> owner = scheme->owner_of(
        item.path.empty() ? base_name(from.path) : std::string_view(item.path).substr(root));
    keys.insert(owner && owner->proof != Proof::none ? owner->key : "");
  }
  if (keys.size() != 1 || keys.begin()->empty()) return nullptr;
  const auto found = std::ranges::find(download.submissions, *keys.begin(), &UnreadSubmission::key);
  return found != download.submissions.end() ? &*found : nullptr;
}

}  // namespace

void join_resubmissions(std::span<Listing> listings) {
  if (listings.size() < 2) return;
  Listing& download = *std::ranges::max_element(
      listings, {}, [](const Listing& one) { return one.submissions.size(); });
  for (Listing& other : listings) {
    // A path with most of the class is another assignment, which gets a warning.
    if (2 * other.submissions.size() > download.submissions.size()) continue;
    for (UnreadSubmission& late : std::exchange(other.submissions, {})) {
      UnreadSubmission* student = late.is_in_table ? nullptr : student_of(late, other, download);
      late.input = other.path;
      (student != nullptr ? student->more : other.submissions).push_back(std::move(late));
    }
  }
}

std::vector<std::size_t> apply_student_table(std::span<const StudentRow> rows,
                                             std::span<Listing> listings, bool qualified,
                                             const Reader& reader, const Workers& workers) {
  Regrouper regrouper(rows, qualified, reader);
  for (Listing& listing : listings) regrouper.regroup(listing, workers);
  for (Listing& listing : listings)
    std::ranges::stable_sort(listing.submissions, {}, &UnreadSubmission::id);
  return regrouper.unused();
}

void refuse_unused_row(const StudentRow& row) {
  refuse_row(row, "fits no file; 'kindred list' shows the paths");
}

}  // namespace kindred::intake
