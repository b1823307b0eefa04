// The result of dividing a path among students, whether by file names (layout.cpp) or by the rows
// of a table (rows.cpp), and the helpers that both ways use.
#pragma once

#include <string>
#include <vector>

#include "intake/item.h"
#include "intake/lms_names.h"
#include "intake/reader.h"
#include "kindred/report.h"

namespace kindred::intake {

/// One student's items, perhaps not read yet.
struct UnreadSubmission {
  std::string name;  ///< Unique within its path.
  Items items;
  std::size_t root_size = 0;  ///< The length of the start of each path that is the class's folder.
  std::string team;
  std::string key;        ///< The system's id for the student, if the download has one.
  std::string full_name;  ///< As Submission::name.
  std::vector<std::string> aliases;
  std::string id;  ///< Only if there is a table of students.
  bool is_in_table = false;
  std::string input;                   ///< Only in `more`: the path that the items lie under.
  std::vector<UnreadSubmission> more;  ///< The same student's work in other places.
};

struct Division {
  std::string layout;
  std::vector<UnreadSubmission> submissions;
  Items unowned;  ///< What is nobody's.
  std::vector<Warning> warnings;
  std::vector<Column> columns;              ///< Of the tables that were read as rows.
  std::vector<std::string> left_out_names;  ///< As in Report.
};

/// Names each submission after the owner with the same index, and sorts them by name. Two students
/// with one name get their ids added, as in "Ana (102)".
void name_submissions(std::vector<UnreadSubmission>& submissions, const std::vector<Owner>& owners);

/// Marks the item as unwanted if its path, after the first `from` bytes, has a name that starts
/// with a dot.
void set_hidden_aside(Item& item, std::size_t from, const PathFilter& filter);

/// The item, or what it holds if it is on disk. `input` is the path that it lies under.
Items open_item(Item item, const std::string& input, const Reader& reader);

/// Makes a file at `path` from a text that was typed into a form. --encoding does not apply, as the
/// text has been decoded already.
Item typed_item(std::string_view text, const std::string& path, const Reader& reader);

}  // namespace kindred::intake
