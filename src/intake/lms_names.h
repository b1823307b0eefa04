// Finds the student in a path that a learning management system (LMS) wrote, by the forms of
// schemes.cpp, and decides whether a folder is a download from such a system.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kindred::intake {

// How each learning management system names the entries of a download. To add a system, add its
// rows to schemes.cpp.

/// How far a path of some form proves that the download comes from that system.
enum class Proof {
  certain,  ///< Only this system names a file in this way.
  likely,   ///< People might too, so the names must also make sense as a class.
  none,     ///< The form is so loose that it applies only once the system is known.
};

/// One way in which a system writes paths. They start in the folder that holds the students, and a
/// folder's path ends with "/".
///
/// The pattern must fit the start of the path. In Canvas's "diazana_101_9001_essay.pdf", for
/// example, it finds the name "diazana", the key 101 and the upload 9001. Its named groups are all
/// optional:
///   name     the student. A path without one is nobody's.
///   key      the system's id for the student; by default the name
///   group    a group that the student belongs to. It goes in front of the name.
///   team     the same, for a group whose members work together
///   upload   the system's id for one uploaded file, which no other student has
///   title    something that most students have in common, such as the assignment's title
///   time     starts with when it was handed in
///   record   matches if the system or the grader wrote the file, which is then ignored
///   link     matches a page that only links to the work
///   receipt  matches for Blackboard's receipt, of which only a typed answer is kept
struct Form {
  std::string_view layout;
  Proof proof;
  const char* glob;  ///< A cheap first test, so that an ordinary folder compiles no pattern.
  std::string_view pattern;
};

/// The forms of one layout are adjacent. The first layout that fits a folder is chosen, and a path
/// is read by the first of its forms that fits.
std::span<const Form> all_forms();

inline constexpr std::string_view kGradescopeMetadata = "submission_metadata.yml";

/// Whose a path is. The members hold the named groups of the Form that fits it.
struct Owner {
  std::string key;  ///< Empty if the path is nobody's.
  std::string name;
  std::string group;
  bool group_is_team = false;
  std::string upload;
  std::string title;
  std::string time;
  std::string first_time;  ///< As in GradescopeRecord.
  bool is_record = false;
  bool is_receipt = false;
  bool is_link = false;
  Proof proof = Proof::none;
  std::string rest;  ///< The path after what the system wrote: usually the file's own name.
};

/// The paths of the items in one entry of a folder.
struct EntryPaths {
  std::vector<std::string> paths;
  bool needs_owner = true;  ///< False for what may lie in any download, such as a roster.
};

/// All the forms of one system.
struct Scheme {
  std::string_view layout;
  std::span<const Form> forms;

  /// Unset if the path is not named in this system's way.
  [[nodiscard]] std::optional<Owner> owner_of(std::string_view path) const;

  /// How many students these entries have if they are a download from this system, or 0 if they
  /// are not.
  [[nodiscard]] std::size_t students_in(std::span<const EntryPaths> entries) const;
};

std::span<const Scheme> all_schemes();

/// Whether the owners may be sections, as in "am_101_900_ana.c" and "am_101_901_ben.c": each has
/// several uploads, all have one extension, and no two have the same name.
bool may_be_sections(const std::vector<Owner>& owners);

/// If most students share a title, the keys of those who have no entry with that title.
std::set<std::string> keys_without_title(const std::vector<Owner>& owners);

struct GradescopeRecord {
  std::string names;  ///< Of the submitters. It may be empty.
  std::string time;
  std::string first_time;  ///< Of the earliest attempt, whose files the export lacks.
};

/// For each folder of a Gradescope export, from the text of its metadata file. Empty if that cannot
/// be parsed.
using GradescopeRecords = std::map<std::string, GradescopeRecord>;
GradescopeRecords gradescope_records(const std::string& metadata);

/// The answer that a student typed into Blackboard, from a receipt in any language. It is empty if
/// nothing was typed, and there is none if the text is not a receipt.
std::optional<std::string_view> typed_answer(std::string_view receipt);

/// The student's name, from a first line such as "Name: Ana Diaz (adiaz)". Empty if there is none.
std::string_view name_on_receipt(std::string_view receipt);

}  // namespace kindred::intake
