// How each learning management system names the entries of a download. To add a system, add its
// rows to schemes.cpp.
#pragma once

#include <span>
#include <string_view>

namespace kindred {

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
///   record   matches if the system or the grader wrote the file, which is then ignored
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

}  // namespace kindred
