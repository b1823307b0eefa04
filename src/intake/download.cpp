// Divides a folder or an archive among students, in these steps:
//
//   1. Find the folder that holds the class (class_search.cpp).
//   2. If that folder has a few archives, search them too, as one may be the download itself.
//   3. If the folder holds a quiz's export and no class, each row is a student (rows.cpp).
//   4. Otherwise the names of the folder's entries say whose each file is (layout.cpp).
#include "intake/download.h"

#include <algorithm>
#include <iterator>

#include "intake/grader_files.h"
#include "intake/tuning.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/workbook_text.h"

namespace kindred::intake {
namespace {

bool wants_rows(const InputOptions& options) {
  return options.layout == "rows" || !options.id_column.empty() || !options.answer_columns.empty();
}

std::string bytes_of_table(const Item& item, const NamedPath& named) {
  const InputOptions& options = named.reader.options();
  if (const auto* on_disk = std::get_if<OnDisk>(&item.content)) {
    const InputFile input(on_disk->location);
    if (input.size() > options.max_file_size) throw Refusal::too_large(options.max_file_size);
    return input.head(input.size());
  }
  // The byte-order mark keeps a text that was decoded already from being decoded again.
  if (holds<File>(item) && !is_workbook(std::get<File>(item.content)))
    return "\xEF\xBB\xBF" + item.text();
  // The bytes of a spreadsheet in an archive are gone, so the archive is read once more.
  const Reader raw(options, [](std::string_view /*path*/, std::string bytes) {
    return File{.text = std::move(bytes)};
  });
  for (Item& again : raw.read(OnDisk{named.path}, "")) {
    auto* file = std::get_if<File>(&again.content);
    if (file != nullptr && again.path == item.path) return std::move(file->text);
  }
  throw Refusal(Cause::unsupported, worded("skipped.table-elsewhere"));
}

std::vector<Export> exports_in(const Item& table, const NamedPath& named) {
  return find_exports(table.path, named.read_tables(bytes_of_table(table, named)),
                      named.reader.options());
}

/// The number of a workbook's formulas. One that was filled over a range counts once.
std::size_t count_formulas(const Item& table, const Reader& reader) {
  const auto* on_disk = std::get_if<OnDisk>(&table.content);
  if (!is_workbook_name(on_disk != nullptr ? on_disk->location : table.path)) return 0;
  const Item read = on_disk != nullptr ? reader.read(*on_disk, table.path).front() : table;
  const auto* file = std::get_if<File>(&read.content);
  if (file == nullptr || file->language != kFormulas) return 0;
  const std::string text = read.text();
  return std::ranges::count_if(split(text, '\n'),
                               [](std::string_view line) { return contains(line, "\t="); });
}

/// Whether most of its rows have an answer that is long enough to be copied.
bool has_written_answers(const Export& source) {
  std::size_t written = 0;
  for (std::size_t at = 0; at < source.columns.answers.size(); ++at) {
    const CsvRow& row = source.table.rows[source.columns.header + 1 + at];
    written += std::ranges::any_of(source.columns.answers[at],
                                   [&](AnswerCell cell) {
                                     return count_words(cell_at(row, cell.column)) >= kWordsOfACopy;
                                   })
                   ? 1
                   : 0;
  }
  return 2 * written > source.columns.answers.size();
}

/// Whether a table that reads as these exports is rather a student's workbook, such as a payroll
/// with names and job titles. No system exports formulas, but a grader may add a few to a quiz.
bool is_students_workbook(const Item& table, const std::vector<Export>& exports,
                          const Reader& reader) {
  return count_formulas(table, reader) >
         (std::ranges::any_of(exports, has_written_answers) ? kMostFormulasOfAGrader : 0);
}

bool names_its_students(const Export& source) { return !source.columns.is_guessed; }

/// Reads the tables with one student a row. Unless the options ask for that, it needs exactly one
/// of them to be an export. If none is, it throws Error if `required`, and returns nothing
/// otherwise.
std::optional<Division> divide_tables(const std::vector<const Item*>& tables,
                                      const NamedPath& named, bool required) {
  const InputOptions& options = named.reader.options();
  std::vector<Export> exports;
  Items others;
  Wording fault = about(named.path, worded("error.no-table"));
  for (const Item* item : tables) {
    try {
      std::vector<Export> found = exports_in(*item, named);
      if (required || wants_rows(options) || !is_students_workbook(*item, found, named.reader)) {
        std::ranges::move(found, std::back_inserter(exports));
      } else {
        others.push_back({item->path, Unwanted{}});
      }
    } catch (const std::runtime_error& error) {
      fault = about(join_path(named.path, item->path), wording_of(error));
      others.push_back({item->path, Unwanted{}});
    }
  }
  if (exports.empty() && required) throw WordedError(fault);
  const bool is_one_file = tables.size() == others.size() + 1;
  const bool is_clear =
      is_one_file && (required || std::ranges::any_of(exports, names_its_students));
  if (exports.empty() || (!is_clear && !wants_rows(options))) return std::nullopt;
  // With one table, its name is left out of the answers' paths.
  const std::string only = is_one_file ? exports[0].path : "";
  if (is_one_file) {
    for (Export& source : exports) source.path.clear();
  }
  Division division = divide_rows(exports, named.reader, named.workers);
  for (Warning& warning : division.warnings) {
    if (warning.paths[0].empty()) warning.paths[0] = only;
  }
  division.unowned.insert(division.unowned.end(), others.begin(), others.end());
  return division;
}

/// Whether these entries beside a table of so many students are too little to be a class: handouts,
/// and one file or a few for a much larger table.
bool is_no_class(const FolderView::Entries& entries, std::size_t students) {
  constexpr std::size_t kRowsPerLateFile = 3;
  FolderView::Entries late = entries;
  std::erase_if(late, [](auto* entry) { return is_handout(*entry); });
  return std::ranges::none_of(late, &FolderView::Entry::is_folder_or_archive) &&
         late.size() <= std::clamp<std::size_t>(students / kRowsPerLateFile, 1, kSmallestClass);
}

/// Divides by the rows of the folder's tables, if the options ask for it or there is no other
/// class.
std::optional<Division> divide_folder_of_tables(const FolderView& folder, const Items& items,
                                                const NamedPath& named) {
  using enum FolderView::Entry::Kind;
  const InputOptions& options = named.reader.options();
  std::vector<const Item*> tables;
  FolderView::Entries beside;
  for (const FolderView::Entry& entry : folder.entries) {
    if (!is_table_name(entry.name) || entry.is_folder) {
      if (entry.kind == work) beside.push_back(&entry);
    } else if (entry.kind == work || entry.kind == roster) {
      tables.push_back(entry.items[0]);
    }
  }
  if (tables.empty() && (options.layout != "rows" || !named.alone)) return std::nullopt;
  const bool is_forced = wants_rows(options);
  // More than a few tables are what the class hands in, even if one of them reads as an export.
  const bool may_be_quiz = options.layout.empty() && options.id_pattern.empty() &&
                           folder.scheme == nullptr && tables.size() <= kSmallestClass &&
                           (named.alone ? is_no_class(beside, SIZE_MAX) : beside.empty());
  if (!is_forced && !may_be_quiz) return std::nullopt;
  std::optional<Division> division = divide_tables(
      tables, named, named.alone && (is_forced || (tables.size() == 1 && beside.empty())));
  if (!division || (!is_forced && !is_no_class(beside, division->submissions.size())))
    return std::nullopt;
  Warning warning = warning_of(worded("warning.beside-students.table"), {.flag = "--layout"});
  for (const FolderView::Entry* entry : is_forced ? FolderView::Entries() : beside) {
    if (is_handout(*entry)) {
      warning.paths.push_back(folder.path + std::string(entry->name));
    } else {
      division->submissions.push_back(
          {std::string(entry->name), {*entry->items[0]}, folder.path.size()});
      tables.push_back(entry->items[0]);  // Like the tables, it is accounted for.
    }
  }
  if (!warning.paths.empty()) division->warnings.push_back(std::move(warning));
  for (const Item& item : items) {
    if (holds<EmptyFolder>(item) || std::ranges::count(tables, &item) > 0) continue;
    const bool is_damage = holds<Skipped>(item) && item.path.empty();
    division->unowned.emplace_back(item).is_spare = holds_content(item) && !is_damage;
  }
  return division;
}

/// The class's folders, as far as the options leave them to be searched for.
std::vector<FolderView> class_folders_of(const Items& items, const NamedPath& named) {
  const InputOptions& options = named.reader.options();
  if (!options.id_pattern.empty()) {
    const FolderTree tree(items, named.reader, "entries");
    return {tree.unwrap(tree.top())};
  }
  const FolderTree tree(items, named.reader, options.layout);
  if (options.layout == "entries") return {tree.top()};
  std::vector<FolderView> folders = find_class_folders(tree, named.alone, named.beside_files);
  const auto asked = std::ranges::find(all_schemes(), options.layout, &Scheme::layout);
  if (asked == all_schemes().end() || folders[0].scheme != nullptr) return folders;
  // The scheme that --layout names applies even though the names did not prove it.
  folders = {tree.unwrap(tree.top())};
  folders[0].scheme = &*asked;
  return folders;
}

/// The items, with the folder's archives replaced by their contents. Returns nothing if the folder
/// has no archive, or so many that they must be the students'.
std::optional<Items> with_archives_open(const Items& items, const FolderView& folder,
                                        const NamedPath& named) {
  if (folder.is_surely_class()) return std::nullopt;
  const FolderView::Entries work = folder.work();
  std::vector<const Item*> archives;
  for (const FolderView::Entry* entry : work) {
    const auto* on_disk = std::get_if<OnDisk>(&entry->items[0]->content);
    if (entry->is_folder || on_disk == nullptr ||
        (work.size() > 1 && !is_archive_name(entry->name)))
      continue;
    if (named.reader.is_archive(*on_disk)) archives.push_back(entry->items[0]);
  }
  if (archives.empty() || archives.size() > (named.alone ? kMostArchivesTried : 1))
    return std::nullopt;
  Items opened;
  for (const Item& item : items) {
    if (std::ranges::count(archives, &item) == 0) {
      opened.push_back(item);
      continue;
    }
    for (Item& inner : named.reader.read(std::get<OnDisk>(item.content), "", named.workers)) {
      inner.path = join_path(item.path, inner.path);
      opened.push_back(std::move(inner));
    }
  }
  return opened;
}

/// The tables in the class's folder or above it that look like a quiz's export.
std::vector<std::string> unread_exports(const Items& items, const FolderView& folder,
                                        const NamedPath& named) {
  std::vector<const Item*> tables;
  for (const Item& item : items) {
    const std::string parent = item.path.substr(0, item.path.rfind('/') + 1);
    if (holds_content(item) && is_table_name(item.path) && folder.path.starts_with(parent))
      tables.push_back(&item);
  }
  // Many tables are what the class hands in, and not exports.
  if (folder.scheme != nullptr || tables.size() > kMostBesideAClass) return {};
  // A download may come with a list of its own files.
  const auto is_quiz = [&](const Export& source) {
    const auto names_a_file = [&](const std::string& cell) {
      return contains(cell, '.') && std::ranges::any_of(items, [&](const Item& item) {
               return base_name(item.path) == base_name(cell);
             });
    };
    return names_its_students(source) &&
           std::ranges::none_of(source.table.rows.back().cells, names_a_file);
  };
  std::vector<std::string> paths;
  for (const Item* table : tables) {
    try {
      const std::vector<Export> exports = exports_in(*table, named);
      if (std::ranges::any_of(exports, is_quiz) &&
          !is_students_workbook(*table, exports, named.reader))
        paths.push_back(table->path);
    } catch (const std::runtime_error&) {
      // A table without students and answers is no export.
    }
  }
  return paths;
}

/// Warns of signs that the search found the wrong students. A grader who chose a layout gets none.
std::vector<Warning> search_warnings(const Items& items, const std::vector<FolderView>& folders,
                                     const NamedPath& named) {
  const InputOptions& options = named.reader.options();
  if (!named.alone || !options.layout.empty() || !options.id_pattern.empty()) return {};
  std::vector<Warning> warnings;
  if (auto merged = warn_of_merged_students(FolderTree(items, named.reader, ""), folders))
    warnings.push_back(std::move(*merged));
  std::vector<std::string> exports = unread_exports(items, folders[0], named);
  if (!exports.empty()) {
    warnings.push_back(warning_of(worded("warning.unread-table"),
                                  {.flag = "--layout", .paths = std::move(exports)}));
  }
  return warnings;
}

}  // namespace

Division divide_download(Items items, const NamedPath& named) {
  std::vector<FolderView> folders = class_folders_of(items, named);
  if (std::optional<Items> opened = with_archives_open(items, folders[0], named)) {
    std::vector<FolderView> inner = class_folders_of(*opened, named);
    if (inner[0].path != folders[0].path) {
      // Moving a vector leaves its elements, to which the views point, in place.
      items = std::move(*opened);
      folders = std::move(inner);
    }
  }
  if (auto rows = divide_folder_of_tables(folders[0], items, named)) return std::move(*rows);
  std::vector<Warning> warnings = search_warnings(items, folders, named);
  Division division = divide(items, folders, named.reader);
  // Among several paths, one that the pattern does not fit may hold sources, so that is no error.
  const std::string& pattern = named.reader.options().id_pattern;
  if (named.alone && !pattern.empty() && division.layout != "pattern" &&
      !division.warnings.empty()) {
    throw WordedError(
        about(named.path, worded("error.pattern-fits-nothing",
                                 {{"pattern", pattern}, {"path", division.warnings[0].paths[0]}})));
  }
  std::ranges::move(warnings, std::back_inserter(division.warnings));
  return division;
}

std::optional<Division> divide_lone_file(const Item& file, const NamedPath& named) {
  const InputOptions& options = named.reader.options();
  const bool is_forced = wants_rows(options) && (named.alone || is_table_name(named.path));
  if (!holds<OnDisk>(file) ||
      (!is_forced && !(options.layout.empty() && is_table_name(named.path))))
    return std::nullopt;
  return divide_tables({&file}, named, is_forced || named.alone);
}

}  // namespace kindred::intake
