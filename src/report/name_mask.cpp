#include "report/name_mask.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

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

/// A name is an ordinary word if at least so many unrelated submissions use it as one,
constexpr std::size_t kFewestUsers = 3;
/// and at least one in so many.
constexpr std::size_t kSubmissionsPerUser = 10;

/// The most words that are masked after a label such as "Author:".
constexpr std::size_t kWordsOfAName = 4;

using Words = std::vector<std::string>;

std::string_view cut(std::string_view text, Range range) {
  return text.substr(range.begin, range.size());
}

/// The word divided at capitals, digits, hyphens and apostrophes, in normal form: "annLee2's" gives
/// "ann", "lee", "2" and "s".
Words pieces_of(std::string_view word) {
  Words pieces;
  std::string piece;
  const auto end_piece = [&] {
    if (!piece.empty()) pieces.push_back(tokenize::normalize_word(piece).text);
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
    add(tokenize::normalize_word(word).text, 2);
    for (const std::string& piece : pieces_of(word))
      add(piece, std::ranges::any_of(word, is_digit) ? kShortestGuess : 2);
  }
  return words;
}

/// The words that most ids have name the task, as "essay" does in "essay_ana.txt".
void drop_usual_words(std::vector<Words>& ids) {
  std::map<std::string, std::size_t> holders;
  for (const Words& words : ids) {
    for (const std::string& word : words) ++holders[word];
  }
  for (Words& words : ids) {
    std::erase_if(words, [&](const std::string& word) {
      return holders[word] >= kFewestUsers && 2 * holders[word] > ids.size();
    });
  }
}

bool is_label(std::string_view text, Range range) {
  const std::string_view word = cut(text, range);
  if (range.begin > 0 && text[range.begin - 1] == '@') return word == "author";
  return peek(text, range.end) == ':' && is_upper(word[0]) &&
         is_listed("author authors autor auteur name student by", to_lower(word));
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
    // With one letter on a side, it is more likely a product of matrices.
    if (at - begin < 2 || end - at - 1 < 2) continue;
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

NameMask::NameMask(const Report& report) {
  std::vector<Words> students;
  std::vector<Words> others;
  for (const Submission& submission : report.submissions) {
    (submission.is_source ? others : students).push_back(naming_words(name_in_id(submission.id)));
    // The teams of --teams have only the numbers of their rows.
    if (!submission.team.empty() && !submission.team.starts_with("row "))
      others.push_back(naming_words(base_name(submission.team)));
  }
  for (const std::string& id : report.absent_partners) students.push_back(naming_words(id));
  drop_usual_words(students);
  drop_usual_words(others);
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
  const auto is_letters = [](const std::string& word) {
    return std::ranges::all_of(word, is_letter);
  };
  if (std::ranges::count_if(words, is_letters) != 1) return;
  const std::string& joined = *std::ranges::find_if(words, is_letters);
  if (is_student && joined.size() >= 2 * kShortestGuess) full_names_.insert(joined);
  for (std::size_t size = kShortestGuess; size < joined.size(); ++size) {
    names_.try_emplace(joined.substr(0, size), Name{.is_guess = true});
    names_.try_emplace(joined.substr(joined.size() - size), Name{.is_guess = true});
  }
}

void NameMask::find_ordinary_names(const Report& report) {
  // A name spreads with the work that is copied, so the members of a case count as one.
  std::vector<std::size_t> user_of(report.submissions.size());
  std::iota(user_of.begin(), user_of.end(), 0);
  for (const Case& one : report.cases) {
    for (const std::size_t member : one.members) user_of[member] = one.members.front();
  }
  std::map<const Name*, std::set<std::size_t>> users;
  for (std::size_t at = 0; at < report.submissions.size(); ++at) {
    std::set<const Name*> own;
    for (const std::string& word : naming_words(name_in_id(report.submissions[at].id)))
      own.insert(find(word));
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
    name.is_ordinary = tokenize::is_function_word(text) ||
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
  word.normal = tokenize::normalize_word(spelling).text;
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

bool NameMask::are_one_name(const Word& first, const Word& second) const {
  return first.whole != nullptr && second.whole != nullptr &&
         (full_names_.contains(first.normal + second.normal) ||
          full_names_.contains(second.normal + first.normal));
}

std::string NameMask::applied_to(std::string_view text) {
  std::vector<bool> is_masked(text.size());
  const auto mask = [&](Range range) {
    std::fill(is_masked.begin() + range.begin, is_masked.begin() + range.end, true);
  };
  std::size_t left_after_label = 0;
  Range previous;
  const Word* previous_word = nullptr;
  for (const Range range : tokenize::find_words(text, 0)) {
    const Word& word = word_of(cut(text, range));
    if (cut(text, {previous.end, range.begin}).find_first_not_of(": \t.,") != std::string::npos)
      left_after_label = 0;
    const bool is_as_name = word.whole != nullptr && word.whole->is_students && word.has_capital;
    if (left_after_label > 0 || is_as_name || !std::ranges::all_of(word.names, &Name::is_ordinary))
      mask(range);
    if (previous_word != nullptr && are_one_name(*previous_word, word)) {
      mask(previous);
      mask(range);
    }
    left_after_label =
        is_label(text, range) ? kWordsOfAName : left_after_label - (left_after_label > 0 ? 1 : 0);
    previous = range;
    previous_word = &word;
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
