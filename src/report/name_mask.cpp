#include "report/name_mask.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "intake/name_words.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/code/language.h"
#include "tokenize/prose/normalize.h"
#include "tokenize/prose/words.h"

namespace kindred::report {
namespace {

// The lengths are in bytes.

/// A name of this length is masked inside longer words too. A shorter one, such as "king", is in
/// many innocent words.
constexpr std::size_t kShortestInnerName = 5;
/// Only so much of a word is searched for names. A longer word is encoded data.
constexpr std::size_t kLongestWordSearched = 64;
/// Canvas runs surname and first name together, as in "doejane". Any start or end of such an id may
/// be a name, if it has this length.
constexpr std::size_t kShortestGuess = 3;
/// A shorter word with digits, such as "s1" or "100", names nobody but is common in programs.
constexpr std::size_t kShortestNumberedName = 5;

/// Students write their names within so much of a file.
constexpr std::size_t kHeadOfAFile = 2000;

/// Two small words may add up to a shorter name by chance, as "to by" does.
constexpr std::size_t kShortestFullName = 6;

/// A name is an ordinary word if at least so many unrelated submissions use it as one,
constexpr std::size_t kFewestUsers = 2;
/// and at least one in so many.
constexpr std::size_t kSubmissionsPerUser = 10;
/// These are names too, and a small class may not show how ordinary they are in programs.
constexpr std::string_view kWordsOfPrograms = "long short case do go new max min sum val list";

/// What is usually left out beside the students.
constexpr std::string_view kIgnoredNames =
    "node_modules venv index info report errors readme instructions notes roster grades students "
    "submission_metadata.yml";

/// Two students may share a surname. A word that most ids have, and at least so many, is no name.
constexpr std::size_t kFewestIdsOfATask = 3;

/// The most words of one name, and so the most that are masked after a label such as "Author:".
constexpr std::size_t kWordsOfAName = 5;

using Words = std::vector<std::string>;

std::string_view cut(std::string_view text, Range range) {
  return text.substr(range.begin, range.size());
}

/// Names are often typed without their accents, and a system may drop those from an id.
std::string normal_form(std::string_view word) {
  return tokenize::as_typed_in_haste(tokenize::normalize_word(word).text);
}

/// The word divided at capitals, digits, hyphens and apostrophes, in normal form: "annLee2's" gives
/// "ann", "lee", "2" and "s".
Words pieces_of(std::string_view word) {
  Words pieces;
  std::string piece;
  const auto end_piece = [&] {
    if (!piece.empty()) pieces.push_back(normal_form(piece));
    piece.clear();
  };
  for (std::size_t at = 0; at < word.size();) {
    const char first = word[at];
    const char32_t c = next_code_point(word, at);
    const bool is_joiner = tokenize::is_hyphen(c) || tokenize::is_apostrophe(c);
    const char last = piece.empty() ? first : piece.back();
    if (is_joiner || is_digit(first) != is_digit(last) || (is_upper(first) && is_lower(last)))
      end_piece();
    if (!is_joiner) append_utf8(piece, c);
  }
  end_piece();
  return pieces;
}

/// The words of an id that could name somebody. A login such as "jdoe42" gives "jdoe" too.
Words naming_words(std::string_view name) {
  name = name.substr(0, name.find('@'));
  Words words;
  const auto add = [&](const std::string& word, std::size_t shortest) {
    if (std::ranges::any_of(word, is_digit)) shortest = kShortestNumberedName;
    if (word.size() >= shortest && std::ranges::count(words, word) == 0) words.push_back(word);
  };
  for (const Range range : tokenize::find_words(name, 0)) {
    const std::string_view word = cut(name, range);
    add(normal_form(word), 2);
    for (const std::string& piece : pieces_of(word))
      add(piece, std::ranges::any_of(word, is_digit) ? kShortestGuess : 2);
  }
  return words;
}

/// Those of all that the student is called.
Words words_of(const Submission& student) {
  std::string all = std::string(name_in_id(student.id)) + ' ' + student.name;
  for (const std::string& alias : student.aliases) all.append(" ").append(name_in_id(alias));
  std::ranges::replace(all, '@', ' ');
  return naming_words(all);
}

/// The words that most ids have name the task, as "essay" does in "essay_ana.txt".
void drop_usual_words(std::vector<Words>& ids) {
  std::map<std::string, std::size_t> holders;
  for (const Words& words : ids) {
    for (const std::string& word : words) ++holders[word];
  }
  for (Words& words : ids) {
    std::erase_if(words, [&](const std::string& word) {
      return holders[word] >= kFewestIdsOfATask && 2 * holders[word] > ids.size();
    });
  }
}

/// Whether what was left out lay among the students' entries, and not inside one.
bool may_name_a_student(const Ignored& ignored, const Report& report) {
  const std::string_view name = base_name(ignored.path);
  if (name.starts_with('.') || name.starts_with("__") ||
      is_listed(kIgnoredNames, to_lower(name_in_id(name))))
    return false;
  const std::string_view folder =
      std::string_view(ignored.path).substr(0, ignored.path.size() - name.size());
  return ignored.may_be_work || std::ranges::any_of(report.submissions, [&](const Submission& one) {
           if (one.files.empty() || !one.files[0].path.starts_with(folder)) return false;
           // The student's own entry lies in the same folder, unless that folder is theirs.
           return !contains(folder, std::string(base_name(one.id)));
         });
}

/// Whether the word is the folder that holds each user's own, as in "C:\Users\jdoe".
bool holds_homes(std::string_view text, Range range) {
  return range.begin > 0 && contains("/\\", text[range.begin - 1]) &&
         contains("/\\", peek(text, range.end)) &&
         is_listed("users home homes benutzer usuarios utilisateurs", to_lower(cut(text, range)));
}

/// A name spreads with the work that is copied, so the members of a finding count as one user.
std::vector<std::size_t> users_by_submission(const Report& report) {
  std::vector<std::size_t> user_of(report.submissions.size());
  std::iota(user_of.begin(), user_of.end(), 0);
  for (const Case& one : report.cases) {
    for (const std::size_t member : one.members) user_of[member] = one.members.front();
  }
  for (const Lead& lead : report.leads) {
    // A member may also be in a case or another lead, whose members then join too.
    std::set<std::size_t> joined;
    for (const std::size_t member : lead.members) joined.insert(user_of[member]);
    for (std::size_t& user : user_of) user = joined.contains(user) ? *joined.begin() : user;
  }
  return user_of;
}

bool is_label(std::string_view text, Range range) {
  const std::string_view word = cut(text, range);
  if (range.begin > 0 && text[range.begin - 1] == '@') return word == "author";
  return peek(text, range.end) == ':' && is_upper(word[0]) &&
         is_listed("author authors autor auteur name student id by", to_lower(word));
}

/// Marks the bytes of each e-mail address but its "@".
void mark_addresses(std::string_view text, std::vector<bool>& is_masked) {
  const auto is_of_address = [](char c) { return is_alphanumeric(c) || contains("._%+-", c); };
  for (std::size_t at = text.find('@'); at != std::string_view::npos; at = text.find('@', at + 1)) {
    std::size_t begin = at;
    std::size_t end = at + 1;
    while (begin > 0 && is_of_address(text[begin - 1])) --begin;
    while (is_of_address(peek(text, end))) ++end;
    while (text[end - 1] == '.') --end;
    // With a single letter before it or at its end, it is a product of matrices, such as "x@ws.T".
    if (at - begin < 2 || end - at - 1 < 2 || text[end - 2] == '.') continue;
    for (std::size_t byte = begin; byte < end; ++byte) is_masked[byte] = byte != at;
  }
}

}  // namespace

std::string_view name_in_id(std::string_view id) {
  std::string_view name = base_name(id);
  const std::string extension = extension_of(name);
  const bool is_known =
      is_listed(
          "txt md rmd tex html htm pdf doc docx odt rtf epub pages ipynb pptx odp xlsx ods csv png "
          "jpg jpeg heic zip 7z rar tar tgz gz bz2 xz",
          extension) ||
      tokenize::detect_language(name, "") != tokenize::kProse;
  if (is_known && !extension.empty()) name.remove_suffix(extension.size() + 1);
  return name.ends_with(".tar") ? name_in_id(name) : name;
}

NameMask::NameMask(const Report& report, std::set<std::string> other_ids) {
  std::vector<Words> students;
  std::vector<Words> others;
  for (const Submission& submission : report.submissions) {
    (submission.is_source ? others : students).push_back(naming_words(name_in_id(submission.id)));
    other_ids.erase(submission.id);
    // The teams of --teams have only the numbers of their rows.
    if (!submission.team.empty() && !submission.team.starts_with("row "))
      others.push_back(naming_words(base_name(submission.team)));
  }
  other_ids.insert(report.absent_partners.begin(), report.absent_partners.end());
  for (const std::string& id : other_ids) students.push_back(naming_words(name_in_id(id)));
  std::set<std::string> all_aliases(report.left_out_names.begin(), report.left_out_names.end());
  for (const Submission& one : report.submissions)
    all_aliases.insert(one.aliases.begin(), one.aliases.end());
  // Numbers go apart from names, so that they do not hide which words most names have.
  std::vector<Words> aliases;
  for (const std::string& alias : all_aliases) {
    if (std::ranges::all_of(alias, is_digit)) {
      learn(naming_words(alias), true);
    } else {
      aliases.push_back(naming_words(name_in_id(alias)));
    }
  }
  drop_usual_words(aliases);
  for (const Words& words : aliases) learn(words, true);
  for (const Ignored& ignored : report.ignored) {
    if (may_name_a_student(ignored, report))
      others.push_back(naming_words(name_in_id(ignored.path)));
  }
  drop_usual_words(students);
  drop_usual_words(others);
  // A name is no id, so it has no word of the task, however many share a surname.
  for (const Submission& submission : report.submissions) {
    learn(naming_words(submission.name), true);
    learn_split_names(submission);
  }
  for (const Words& words : students) learn(words, true);
  for (const Words& words : others) learn(words, false);
  find_ordinary_names(report);
}

void NameMask::learn(const Words& words, bool is_student) {
  const auto add = [&](const std::string& word) {
    Name& name = names_[word];
    name = {.is_students = name.is_students || is_student};
  };
  for (const std::string& word : words) {
    add(word);
    for (const std::string& other : words) {
      if (!is_student || other == word) continue;
      add(word + other);
      full_names_.insert(word + other);
    }
  }
  const auto has_no_digit = [](const std::string& word) {
    return std::ranges::none_of(word, is_digit);
  };
  if (std::ranges::count_if(words, has_no_digit) != 1) return;
  const std::string& joined = *std::ranges::find_if(words, has_no_digit);
  if (is_student) full_names_.insert(joined);
  if (!is_ascii(joined)) return;
  for (std::size_t size = kShortestGuess; size < joined.size(); ++size) {
    names_.try_emplace(joined.substr(0, size), Name{.is_guess = true});
    names_.try_emplace(joined.substr(joined.size() - size), Name{.is_guess = true});
  }
}

/// Canvas's "doejane" does not say where the surname ends, but the student's own "Jane Doe" does.
void NameMask::learn_split_names(const Submission& student) {
  const Words id = words_of(student);
  for (const File& file : student.files) {
    std::string last;
    for (const Range range :
         tokenize::find_words(std::string_view(file.text).substr(
                                  0, line_end(file.text, std::min(kHeadOfAFile, file.text.size()))),
                              0)) {
      const std::string word = normal_form(cut(file.text, range));
      if (std::min(last.size(), word.size()) >= kShortestGuess &&
          (std::ranges::count(id, last + word) > 0 || std::ranges::count(id, word + last) > 0))
        learn({last, word}, true);
      last = word;
    }
  }
}

bool NameMask::knows_name_of(const Submission& student) {
  const auto has_name = [](std::string_view id) {
    id = name_in_id(id);
    return std::ranges::any_of(
        intake::words_in_name(id.substr(0, id.find('@')), true), [](const std::string& word) {
          return word.size() > 1 && std::ranges::none_of(word, is_digit) &&
                 !is_listed("anon submission student user line participant", word);
        });
  };
  return has_name(student.name) || has_name(student.id) ||
         std::ranges::any_of(student.aliases, has_name);
}

void NameMask::find_ordinary_names(const Report& report) {
  const std::vector<std::size_t> user_of = users_by_submission(report);
  std::map<const Name*, std::set<std::size_t>> users;
  for (std::size_t at = 0; at < report.submissions.size(); ++at) {
    std::set<const Name*> own;
    for (const std::string& word : words_of(report.submissions[at])) {
      for (std::size_t size = 1; size <= word.size(); ++size)
        own.insert({find(word.substr(0, size)), find(word.substr(word.size() - size))});
    }
    for (const File& file : report.submissions[at].files) {
      for (const Range range : tokenize::find_words(file.text, 0)) {
        const Word& word = word_of(cut(file.text, range));
        for (const Name* name : word.names) {
          const bool is_as_name = name->is_students && name == word.whole && word.has_capital;
          if (!is_as_name && !own.contains(name)) users[name].insert(user_of[at]);
        }
      }
    }
  }
  const std::size_t fewest = std::max(kFewestUsers, user_of.size() / kSubmissionsPerUser);
  for (auto& [text, name] : names_) {
    const auto found = users.find(&name);
    name.is_ordinary = tokenize::is_function_word(text) || is_listed(kWordsOfPrograms, text) ||
                       (found != users.end() && found->second.size() >= fewest);
  }
}

const NameMask::Name* NameMask::find(const std::string& normal) const {
  const auto found = names_.find(normal);
  return found == names_.end() ? nullptr : &found->second;
}

const NameMask::Word& NameMask::word_of(std::string_view spelling) {
  const auto [entry, is_new] = words_.try_emplace(std::string(spelling));
  Word& word = entry->second;
  if (!is_new) return word;
  word.normal = normal_form(spelling);
  std::size_t after_first = 0;
  word.has_capital = u_isupper(static_cast<UChar32>(next_code_point(spelling, after_first))) != 0;
  Words pieces = pieces_of(spelling);
  const bool is_possessive = pieces.size() == 2 && pieces[1] == "s";
  word.whole = find(is_possessive ? pieces[0] : word.normal);
  if (word.whole != nullptr && (word.has_capital || !word.whole->is_guess))
    word.names.push_back(word.whole);
  const std::size_t searched = std::min(word.normal.size(), kLongestWordSearched);
  for (std::size_t begin = 0; begin < searched; ++begin) {
    for (std::size_t size = kShortestInnerName; begin + size <= searched; ++size)
      pieces.push_back(word.normal.substr(begin, size));
  }
  for (const std::string& piece : pieces) {
    if (const Name* name = find(piece); name != nullptr && !name->is_guess)
      word.names.push_back(name);
  }
  return word;
}

bool NameMask::is_full_name(std::span<const Word* const> words) const {
  const bool has_capital = words.front()->has_capital;
  const auto is_no_name = [](const Word* word) { return word->whole == nullptr; };
  const bool is_latin = is_ascii(words.front()->normal);
  if (!has_capital && is_latin && std::ranges::all_of(words, is_no_name)) return false;
  std::string joined;
  for (const Word* word : words) joined += word->normal;
  if (!has_capital && joined.size() < kShortestFullName) return false;
  // The surname may come first or last.
  for (const Word* word : words) {
    if (full_names_.contains(joined)) return true;
    std::rotate(joined.begin(), joined.begin() + std::ssize(word->normal), joined.end());
  }
  return false;
}

std::string NameMask::applied_to_excerpt(std::string_view text) {
  std::string masked = applied_to(text);
  for (const std::string_view ending : {"…", "...", "...\""}) {
    if (!masked.ends_with(ending)) continue;
    const std::size_t end = masked.size() - ending.size();
    const std::vector<Range> words =
        tokenize::find_words(std::string_view(masked).substr(0, end), 0);
    if (!words.empty() && words.back().end == end)
      masked.replace(words.back().begin, words.back().size(),
                     count_code_points(cut(masked, words.back())), '*');
  }
  return masked;
}

std::string NameMask::applied_to(std::string_view text) {
  const std::vector<Range> ranges = tokenize::find_words(text, 0);
  std::vector<const Word*> words(ranges.size());
  std::vector<bool> is_masked(text.size());
  const auto mask = [&](Range range) {
    std::fill(is_masked.begin() + range.begin, is_masked.begin() + range.end, true);
  };
  std::size_t left_after_label = 0;
  for (std::size_t at = 0; at < ranges.size(); ++at) {
    const Word& word = *(words[at] = &word_of(cut(text, ranges[at])));
    const std::string_view gap = cut(text, {at > 0 ? ranges[at - 1].end : 0, ranges[at].begin});
    const bool ends_a_name = gap.find_first_not_of(": \t.,") != std::string::npos ||
                             (left_after_label == kWordsOfAName && !word.has_capital &&
                              tokenize::is_function_word(word.normal));
    if (ends_a_name) left_after_label = 0;
    const bool is_as_name = word.whole != nullptr && word.whole->is_students && word.has_capital;
    if (at > 0 && holds_homes(text, ranges[at - 1])) {
      // A login may have dots or a space, so all is masked up to the next slash.
      const std::size_t end =
          std::min(text.find_first_of("/\\\"'\n", ranges[at].begin), text.size());
      mask({ranges[at].begin,
            static_cast<std::uint32_t>(contains("/\\", peek(text, end)) ? end : ranges[at].end)});
    }
    if (left_after_label > 0 || is_as_name || !std::ranges::all_of(word.names, &Name::is_ordinary))
      mask(ranges[at]);
    for (std::size_t count = 2; count <= std::min(at + 1, kWordsOfAName); ++count) {
      if (is_full_name(std::span(words).subspan(at + 1 - count, count)))
        std::ranges::for_each(std::span(ranges).subspan(at + 1 - count, count), mask);
    }
    if (left_after_label > 0) --left_after_label;
    if (is_label(text, ranges[at])) left_after_label = kWordsOfAName;
  }
  mark_addresses(text, is_masked);

  std::string result;
  result.reserve(text.size());
  for (std::size_t at = 0; at < text.size(); ++at) {
    // A hyphenated word may go on in the next line.
    if (!is_masked[at] || text[at] == '\n') {
      result += text[at];
    } else if (!is_continuation_byte(text[at])) {
      result += '*';
    }
  }
  return result;
}

}  // namespace kindred::report
