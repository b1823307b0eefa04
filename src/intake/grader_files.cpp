#include "intake/grader_files.h"

#include <algorithm>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "intake/tuning.h"
#include "support/csv.h"
#include "support/input_file.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

/// Only a list of students has one of these words as its name.
constexpr std::string_view kRosterWords =
    "roster rosters classlist gradebook gradesheet marksheet teilnehmerliste";
/// These may also be the title of an essay, or a surname, as "Marks" is.
constexpr std::string_view kAmbiguousRosterWords =
    " grades grading marks scores students participants enrollment enrolment attendance teams "
    "groups noten bewertungen teilnehmer notas calificaciones alumnos étudiants cijfers voti 成绩 "
    "名单 оценки";

/// These may say what the grades are for. Any further word could be a student's name.
constexpr std::string_view kOccasionWords =
    " class list sheet final hw homework lab essay assignment project exam midterm quiz week term "
    "course section for";

std::string head_of(const Item& item) {
  if (holds<File>(item)) return item.text(kRecognizableHead);
  const auto* on_disk = std::get_if<OnDisk>(&item.content);
  if (on_disk == nullptr) return "";
  try {
    std::string head = InputFile(on_disk->location).head(kRecognizableHead);
    // Without its zero bytes and its byte-order mark, ASCII text reads the same in any encoding.
    std::erase(head, '\0');
    return head.erase(0, head.find_first_not_of("\xEF\xBB\xBF\xFF\xFE"));
  } catch (const Refusal&) {
    // The file then counts as a submission, and reading it reports the cause.
    return "";
  }
}

/// Whether most of the text is in short lines that have just a name, or a grade or an address.
bool reads_as_list(const Item& item, const Reader& reader) {
  const auto* on_disk = std::get_if<OnDisk>(&item.content);
  const Item read = on_disk != nullptr ? reader.read(*on_disk, item.path).front() : item;
  if (!holds<File>(read)) return false;
  const std::string head = read.text(kRecognizableHead);
  std::size_t listed = 0;
  for (const std::string_view line : split(head, '\n')) {
    const bool has_grade =
        std::ranges::any_of(line, [](char c) { return is_digit(c) || c == '@'; });
    if (line.size() <= kLongestListLine && (has_grade || split(line).size() <= kWordsOfAListedName))
      listed += line.size() + 1;
  }
  return 2 * listed >= head.size();
}

/// Whether the text starts as the summary of `compare` or `course` does, or the table of `list` or
/// `index list`. The command and Kindred's messages may come first, or the messages may be all
/// there is.
bool is_saved_printout(const std::string& head) {
  for (std::string_view line : split(head, '\n')) {
    line = trim(line);
    if (line.empty() || contains(line, "kindred")) continue;
    std::string words(line);
    std::erase_if(words, is_space);
    if (words.starts_with("studentroleasfile") || words == "labelidfilesbytes") return true;
    line.remove_prefix(std::min(line.find_first_not_of("0123456789,"), line.size()));
    const bool is_headline =
        is_listed("Nothing No case cases pair pairs", trim(line).substr(0, trim(line).find(' '))) &&
        (contains(line, " stands out ") || contains(line, " stand out "));
    return is_headline && contains(line, " among ") &&
           (contains(line, " submission") || contains(line, " listed pairs") ||
            contains(line, " assignments"));
  }
  return head.starts_with("kindred: ");
}

}  // namespace

bool is_table_name(std::string_view path) {
  return is_listed("csv tsv xlsx xlsm xls ods", extension_of(path));
}

bool is_workbook_name(std::string_view path) {
  return is_listed("xlsx xlsm ods", extension_of(path));
}

bool is_own_output(const Item& item) {
  const std::string extension = extension_of(item.path);
  if (!extension.empty() &&
      !is_listed("json csv tsv html htm key db sqlite txt log out lst list md", extension) &&
      !contains(to_lower(base_name(item.path)), "key"))
    return false;
  std::string head = head_of(item);
  if (is_saved_printout(head)) return true;
  // An HTML report from an archive has been converted already, so only its visible text is left.
  const auto* file = std::get_if<File>(&item.content);
  const bool is_page = file != nullptr && file->format == "html";
  // Spaces and punctuation change when a spreadsheet or a formatter saves the file again.
  std::erase_if(head, [](char c) { return is_space(c) || contains("\",;", c); });
  return head.starts_with("{schema_version:1settings:{version:") ||
         head.starts_with("leftrightscoreleft_coverage") ||
         head.starts_with("leftrightstands_out_in") || head.starts_with("pseudonymkindreal") ||
         head.starts_with("idnamepathrole") ||
         (head.starts_with("<!doctypehtml>") && contains(head, "<title>Kindredreport</title>")) ||
         (is_page && head.starts_with("KindredOverview")) ||
         (head.starts_with("SQLiteformat3") && !extension.empty());
}

bool is_roster(const Item& item, const Reader& reader) {
  const std::string_view name = without_extension(base_name(item.path));
  const std::string extension = extension_of(item.path);
  const std::string words = std::string(kRosterWords).append(kAmbiguousRosterWords);
  if (!is_table_name(item.path)) {
    if (!is_listed("txt json pdf html md doc docx odt rtf", extension)) return false;
    if (!names_only(name, words + " class list sheet final")) {
      return names_any(name, words) && names_only(name, words + std::string(kOccasionWords)) &&
             reads_as_list(item, reader);
    }
    // "marks.txt" and "list.txt" could be work, but "roster.txt" and "class list.txt" could not.
    return names_any(name, kRosterWords) ||
           (names_any(name, "list sheet") && !names_only(name, "list sheet")) ||
           reads_as_list(item, reader);
  }
  if (names_any(name, words) || names_only(name, "class list student grade sheet")) return true;
  if (!is_listed("csv tsv", extension)) return false;
  return std::ranges::any_of(parse_csv(head_of(item)), [](const CsvRow& row) {
    return std::ranges::any_of(row.cells, [](const std::string& cell) {
      return heading_of(cell) != Heading::other || is_email(cell);
    });
  });
}

}  // namespace kindred::intake
