// Hides students' names inside their work, for --anonymize.
//
// The names are the words of the ids, and any others that the run knows. Many names are ordinary
// words too, and a report in which every "long" and "will" is starred out would be unreadable. So
// the class decides: a name that many unrelated students use as a word is masked only where it is
// written as a name, which is with a capital, or beside the rest of the name.
#pragma once

#include <set>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "kindred/report.h"

namespace kindred::report {

/// The id without its folders, and without the extension of a kind of file that students hand in.
/// Any other ending could be a surname, as in "ana.li".
std::string_view name_in_id(std::string_view id);

class NameMask {
 public:
  /// Learns the names from the report's ids, names, teams and left-out files, and from its texts
  /// which are ordinary words. `other_ids` are of students who may be named in the work although
  /// the report lacks them.
  explicit NameMask(const Report& report, std::set<std::string> other_ids = {});

  /// The text with a "*" for each character of a name, of an e-mail address, and of the words after
  /// a label such as "Author:". So every position in it stays right.
  [[nodiscard]] std::string applied_to(std::string_view text);

  /// The same for a text that may have been cut. The word before the cut could be half a name.
  [[nodiscard]] std::string applied_to_excerpt(std::string_view text);

  /// Whether the student has a name, or an id with a word that could be one.
  static bool knows_name_of(const Submission& student);

 private:
  struct Name {
    bool is_students = false;  ///< It is a word of a student's id, and not a guess or a source's.
    bool is_guess = false;     ///< It is only the start or the end of a word of an id.
    bool is_ordinary = false;
  };

  /// What is known of one spelling in the texts.
  struct Word {
    std::string normal;
    std::vector<const Name*> names;  ///< Those that it is or contains.
    const Name* whole = nullptr;     ///< The one that it is.
    bool has_capital = false;
  };

  void learn(const std::vector<std::string>& words, bool is_student);
  void learn_split_names(const Submission& student);
  void find_ordinary_names(const Report& report);
  [[nodiscard]] const Name* find(const std::string& normal) const;
  const Word& word_of(std::string_view spelling);
  [[nodiscard]] bool is_full_name(std::span<const Word* const> words) const;

  std::unordered_map<std::string, Name> names_;  ///< By their normal forms.
  std::unordered_set<std::string> full_names_;   ///< Words of a student's name, run together.
  std::unordered_map<std::string, Word> words_;
};

}  // namespace kindred::report
