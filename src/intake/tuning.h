#pragma once

#include <cstddef>

namespace kindred::intake {

// Finding the students

/// A folder with fewer entries is as likely to be one student's work as a class.
inline constexpr std::size_t kSmallestClass = 3;
/// A project seldom has this many folders side by side, and a class seldom has fewer.
inline constexpr std::size_t kFoldersOfAClass = 5;
/// One student seldom hands in this many files without a name that shows them to be a project.
inline constexpr std::size_t kLooseFilesOfAClass = 50;
/// A folder with this many students is the class even if a file of the same kind lies beside it,
/// such as the teacher's example.c. With fewer, that file could be a classmate's.
inline constexpr std::size_t kUnmistakableClass = 10;
/// A grader keeps at most this many entries beside a class. More are the students themselves.
inline constexpr std::size_t kMostBesideAClass = 12;
/// A class hands in tables if it has more than this many for each file of another kind.
inline constexpr std::size_t kTablesPerOtherFile = 3;
/// Finding out whether an archive in a folder is the whole download means unpacking it, so that is
/// tried only if the folder has at most this many.
inline constexpr std::size_t kMostArchivesTried = 3;
/// It bounds the recursion of the search for the class.
inline constexpr std::size_t kMostFoldersAboveAClass = 32;
/// In digits. A system's ids for its users are longer, except on a new site.
inline constexpr std::size_t kLongestSectionNumber = 2;
/// In bytes. No system adds so much to a path, and the limit bounds the patterns' backtracking.
inline constexpr std::size_t kLongestSchemePath = 600;

// Files that are no student's work

/// In bytes: enough of a file to recognize one of Kindred's outputs, or the header of a roster.
inline constexpr std::size_t kRecognizableHead = 2048;
/// A line in a list of students is no longer than this, in bytes. Unless it has a grade or an
/// address, it is only a name, and has no more than so many words.
inline constexpr std::size_t kLongestListLine = 160;
inline constexpr std::size_t kWordsOfAListedName = 5;
/// In code points. Blackboard's English sentence for "nothing was typed" has 61.
inline constexpr std::size_t kLongestFixedSentence = 120;
/// If a folder such as `build` has more source files than this, a tool put them there.
inline constexpr std::size_t kMostOwnSources = 50;

// Tables with one student a row

/// A grader may add a total, a mean or a mark to an export. A workbook with more is a student's.
inline constexpr std::size_t kMostFormulasOfAGrader = 5;
/// A title and a few notes may stand above the header.
inline constexpr std::size_t kMostTitleRows = 12;
/// Fewer words are a name, a state or a choice, and too few to show copying.
inline constexpr std::size_t kWordsOfAnAnswer = 4;
/// The same for scripts without spaces, in characters.
inline constexpr std::size_t kWideCharactersOfAnAnswer = 10;
/// In bytes: a date or a duration, written out in any language.
inline constexpr std::size_t kLongestTime = 60;
/// In bytes: a person's name or address.
inline constexpr std::size_t kLongestId = 100;
/// No quiz gives a thousand points, and a student's number has more digits.
inline constexpr std::size_t kDigitsOfAScore = 3;
/// A heading of no more words may be a label, such as "Right answer". A longer one is a question.
inline constexpr std::size_t kWordsOfALabel = 3;
/// A question's text has at least this many words, and its number or title has fewer.
inline constexpr std::size_t kWordsOfAQuestion = 5;
/// A shared text of this many words can make a case, so it is never left out without a reason.
inline constexpr std::size_t kWordsOfACopy = 10;
/// A text of more words is an essay rather than an option or a grader's remark.
inline constexpr std::size_t kWordsOfTheLongestOption = 60;
/// A column of short texts is multiple choice if this share of it occurs for several students. It
/// must be above a half, which one copied answer among four reaches.
inline constexpr double kRepeatedInChoices = 0.6;
/// The same for long texts. It must be above what three copies among eight reach.
inline constexpr double kRepeatedInLongChoices = 0.8;
/// From this share on, texts as short as options are in doubt: two of four may have ticked one.
inline constexpr double kRepeatedInDoubt = 0.4;
/// If questions are drawn from a pool as large as the class, more than this share repeat.
inline constexpr double kRepeatedInQuestions = 0.5;
/// Repeats that fewer copiers explain are taken for copies, whatever share of a column they are.
inline constexpr std::size_t kUnlikelyCopiers = 3;
/// The same where options are the less likely reading, as for texts as long as essays.
inline constexpr std::size_t kUnlikelyCopiersOfEssays = 8;
/// A column can be the id if it tells apart at least this share of the students that the best
/// column does. It is below 1 because a student may spell their name in several ways.
inline constexpr double kDistinctInAnId = 0.75;
/// In code points: how much of a question is kept as the name of its answer's file.
inline constexpr std::size_t kLongestAnswerName = 32;

}  // namespace kindred::intake
