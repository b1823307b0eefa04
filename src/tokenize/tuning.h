// The constants of tokenizing. Stored indexes hold hashes of tokens, so a change that alters the
// tokens of any text must raise kFingerprintVersion.
#pragma once

#include <cstddef>
#include <cstdint>

namespace kindred::tokenize {

// Telling code from prose

/// How many bytes at the start of a file are read to detect its language: about two pages.
inline constexpr std::size_t kDetectionSample = 8192;

/// A file with an unknown extension is code if it has more than one bracket or operator in this
/// many visible characters.
inline constexpr std::ptrdiff_t kCharactersPerOperator = 25;

/// A .txt file, or one with no extension, is usually an essay, and an essay that is mistaken for
/// code is compared with no other essay. So such a file needs more operators to be code, and this
/// share of its lines must end as statements do.
inline constexpr std::ptrdiff_t kCharactersPerOperatorInTxt = 14;
inline constexpr std::ptrdiff_t kStatementLinesPercent = 40;

// Code

/// A search for a closing delimiter that is missing reads to the end of the file. After this many,
/// no more are tried, which keeps the time linear.
inline constexpr int kMostFailedSearches = 16;

/// The width of a tab. It is Python's, so that blocks nest as they do for the interpreter.
inline constexpr std::size_t kTabStop = 8;

/// The most bytes in the tag of a raw string or here-document, in a /regular expression/, and in an
/// escaped character literal. Real ones are far shorter, and the bounds keep the time linear.
inline constexpr std::size_t kLongestTag = 32;
inline constexpr std::size_t kLongestRegex = 400;
inline constexpr std::size_t kLongestEscape = 12;

/// The most tokens that are searched for the bracket that closes a condition or a loop header.
inline constexpr std::size_t kLongestHeader = 200;

/// Round brackets that hold others nested more deeply than this are never optional, which keeps the
/// time linear. Callbacks inside JSX reach about half of it.
inline constexpr int kDeepestGroup = 32;

/// In the structure of a program, a name is replaced by how many names ago it was last used, up to
/// this many. With a longer memory, one inserted statement would change the tokens far after it.
inline constexpr std::size_t kRecentNames = 4;

/// A closing bracket looks for its partner among this many of the innermost open brackets. Any that
/// it passes over are taken for typing errors.
inline constexpr std::size_t kMostStrayBrackets = 4;

/// The most tokens in a macro that is expanded. A longer macro is code in its own right, and the
/// bound keeps expansion linear.
inline constexpr std::uint32_t kLongestAlias = 8;

/// How deeply #include is followed, and how many macros a file may take from its headers. A
/// disguise needs few of either, and the bounds keep the time linear.
inline constexpr int kDeepestInclude = 8;
inline constexpr std::size_t kMostIncludedAliases = 256;

/// How many interpolations, such as ${x}, are passed over in search of the quote that ends a
/// string.
inline constexpr int kMostInterpolationsAhead = 8;

/// A string given to eval or exec is lexed as a program if it has this many bytes. A shorter one is
/// just an expression.
inline constexpr std::size_t kShortestQuotedProgram = 60;

/// How deeply such programs may nest in each other. Each level reads the text once more.
inline constexpr int kDeepestQuotedProgram = 3;

/// A variable that is not local and is never read may still be a result that another file reads. It
/// counts as padding only if it is assigned this many times, since a real result is not overwritten
/// so often with values that owe nothing to the program.
inline constexpr std::uint32_t kFewestPaddingStores = 4;

/// A message is debugging output if it is printed this many times, its numbers aside, and at least
/// once for so many other statements. The separator lines that a program prints on purpose are
/// rarer.
inline constexpr std::size_t kFewestMessageRepeats = 5;
inline constexpr std::size_t kStatementsPerRepeat = 10;

/// Prints with different messages are debugging output if they stand in this many separate places,
/// and in this many places for each hundred other statements. Output that is the purpose of a
/// program comes from a few places.
inline constexpr std::size_t kFewestDebugPrints = 8;
inline constexpr std::size_t kDebugPrintsPercent = 40;

/// Loops that are nested in more blocks than this are not rewritten, which keeps the time linear.
inline constexpr std::size_t kDeepestLoop = 16;

/// For the same reason, a class that is nested more deeply keeps its header and braces even if all
/// of its members are boilerplate.
inline constexpr std::size_t kDeepestNestedClass = 16;

// Prose

/// A stem is cut to six letters, which tell most words apart and leave out most endings in any
/// language. Final vowels, "n" and "s" are then dropped too, down to four letters.
inline constexpr std::size_t kLongestStem = 6;
inline constexpr std::size_t kShortestStem = 4;

/// A word of more bytes is data, on which a stemmer would only waste time.
inline constexpr std::size_t kLongestStemmedWord = 100;

/// Up to this many words with look-alike or invisible characters raise no flag. They can come from
/// pasting a name or a formula.
inline constexpr std::size_t kMostAccidentalWords = 2;

/// A word processor leaves soft hyphens at some line ends, but in no more than one of this many
/// words.
inline constexpr std::size_t kWordsPerOrdinarySoftHyphen = 50;

/// A line of more bytes is a sentence, and not a heading.
inline constexpr std::size_t kLongestHeading = 60;

/// "References" in the first tenth of a text is a line of the table of contents.
inline constexpr std::size_t kContentsWithinOneIn = 10;

/// A line of text that was wrapped to a page has between these many bytes. A shorter one ends its
/// paragraph, and a longer one is a whole paragraph.
inline constexpr std::size_t kShortestFullLine = 50;
inline constexpr std::size_t kLongestFullLine = 200;

// Kinds of text. Sizes are in words.

/// So many words without punctuation read as a clause, and not as a name.
inline constexpr std::uint32_t kWordsOfAClause = 5;

/// An author, a title, a journal or publisher, and a year.
inline constexpr std::uint32_t kFieldsOfAReference = 4;

/// The most in one reference, in its title, and in the brackets of a citation of three works.
inline constexpr std::uint32_t kWordsOfAReference = 60;
inline constexpr std::uint32_t kWordsOfATitle = 28;
inline constexpr std::uint32_t kWordsOfACitation = 24;

/// The share of a reference that its title may take. Prose has over four fifths in clauses, so the
/// second share is allowed only where a reference is expected.
inline constexpr std::uint32_t kPercentOfATitle = 58;
inline constexpr std::uint32_t kPercentOfALongTitle = 80;

/// A declaration has so many different words on authorship, and one in every kWordsPerCue. The rest
/// of the file has them at least kTimesMoreCues times as seldom.
inline constexpr std::size_t kCuesOfADeclaration = 4;
inline constexpr std::uint32_t kWordsPerCue = 14;
inline constexpr std::uint32_t kTimesMoreCues = 3;

/// The most in a declaration, which may take half a page, and in a question with its setting.
inline constexpr std::uint32_t kWordsOfADeclaration = 300;
inline constexpr std::uint32_t kWordsOfAQuestion = 90;

/// A sentence may name a few numbers. So many more numbers than words are a table or a formula.
inline constexpr int kFiguresOfATable = 6;

/// The most in a heading, and the most headings in a row: a chapter's, a section's and a caption.
inline constexpr std::uint32_t kWordsOfAHeading = 16;
inline constexpr std::size_t kLinesOfAHeading = 3;

/// Lines of no more words, on average, list things such as a lab's equipment. A poem's are longer.
inline constexpr std::uint32_t kWordsOfAnItem = 3;

// Quotations

/// Writers set a longer quotation as a block, so such marks are more often two stray ones.
inline constexpr std::uint32_t kWordsOfAQuotation = 220;

/// So many words of a quotation's sentence are searched for its source, on either side of it.
inline constexpr std::uint32_t kCitationReach = 20;

/// If this share of a file's words is quoted, `--exclude-quotes` leaves them in. Otherwise marks
/// around a whole copy would take it out of the comparison.
inline constexpr std::uint32_t kMostQuotedPercent = 80;

/// Real quotations nest two or three deep. The bound keeps the time linear among stray marks.
inline constexpr std::size_t kDeepestQuotation = 8;

// Workbooks

/// A formula of no more references, functions and operators, such as =B2*C2 or =SUM(B2:B9), is the
/// only way to say what it says.
inline constexpr std::size_t kPiecesOfAnObviousFormula = 3;

/// A cell of no more words is a label or an entry of a table, and not the student's own writing.
inline constexpr std::uint32_t kWordsOfACellLabel = 12;

/// Only so many words of a workbook's labels and numbers are compared, with an equal share for each
/// of its parts. The same measurements show in far fewer, and whole tables would make every word of
/// the class's reports seem rare, and so honest reports alike.
inline constexpr std::size_t kMostWordsOfTables = 300;

}  // namespace kindred::tokenize
