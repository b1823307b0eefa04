// The thresholds that decide whether a file is compared or set aside.
#pragma once

#include <cstddef>
#include <cstdint>

namespace kindred::roles {

// The kind of one file

/// The typical wording of a licence, or of a framework's README, is looked for in this many bytes
/// at the top of the file.
inline constexpr std::size_t kOpeningBytes = 1500;

/// A licence has at least one legal term in this many words. The common licences have one in five
/// to nine, and an essay about licences has one in twenty or fewer.
inline constexpr std::size_t kWordsPerLegalTerm = 14;

/// A table or a log has at least this many lines. Fewer may look regular by chance.
inline constexpr std::size_t kLeastRows = 4;

/// A first line of up to this many bytes may be a table's heading. A longer one is a paragraph.
inline constexpr std::size_t kLongestTableHeading = 100;

/// The cells of a table average at most this many bytes. Longer pieces between commas are the
/// clauses of a sentence.
inline constexpr std::size_t kLongestUsualCell = 24;

/// The lines of minified code average at least this many bytes. Formatters wrap lines at about 120,
/// and minifiers at 500 or never.
inline constexpr std::size_t kMinifiedLine = 250;

/// A script of fewer bytes than this is not called minified, as a student may write a one-liner.
inline constexpr std::size_t kLeastMinified = 1000;

/// From this many bytes on, code under a copyright banner is taken for a library by its size alone.
inline constexpr std::size_t kLargeLibrary = 20'000;

/// This many bytes are enough if the banner has the wording of a known licence, and the student has
/// other code without a banner.
inline constexpr std::size_t kSmallLibrary = 4000;

/// The source files and READMEs that frameworks write have at most this many bytes. If such a file
/// is longer, the student has added to it.
inline constexpr std::size_t kLargestScaffold = 4000;

/// The same for the files of the demonstration that a new project shows.
inline constexpr std::size_t kLargestDemonstration = 1600;

// Solutions that look like libraries. "Usual work" is the class's median amount of own code.

/// A file that is more than this many times the usual work is too large to be a solution.
inline constexpr std::size_t kMostTimesUsualWork = 4;

/// A file is a student's main file if it is at least this many times the rest of their code. The
/// factor is above 1 because a small library may well be as long as the program that uses it.
inline constexpr std::size_t kTimesOtherCode = 2;

// Rendered documents

/// A document is compared with its source in runs of this many words.
inline constexpr std::uint32_t kRenderedGramWords = 3;

/// Titles, dates and captions add up to this many function words. A passage that could make a case,
/// of 30 words, has about as many.
inline constexpr std::size_t kMostAddedFunctionWords = 12;

// Starter material

/// So many students show well enough what nearly all have.
inline constexpr std::size_t kStarterSample = 48;

/// A text was handed out if at least this many students, and this share of the class, have it. Two
/// students, or half a class, may instead have copied it.
inline constexpr std::size_t kLeastStarterHolders = 3;
inline constexpr std::size_t kStarterPercent = 75;

/// In bytes. Every program has shorter lines, such as `} else {`.
inline constexpr std::size_t kShortestStarterLine = 10;

/// An edited file must have this many bytes in such lines. Honest programs have a few in common.
inline constexpr std::size_t kLeastStarterBytes = 200;

/// At least so many of them must have it beside work of their own. With only one, a copier could
/// make a solution pass for starter code by adding a file.
inline constexpr std::size_t kLeastStarterWorkers = 2;

/// Own work has at least this many bytes. Less is only a name or a stub, and then the shared file
/// is what they handed in as their work.
inline constexpr std::size_t kLeastOwnWork = 100;

// Copies that are disguised as files to set aside

/// Files are compared by their grams: runs of this many tokens of code, or words of prose. They are
/// short enough that most survive light edits. Renaming and minifying change no gram of code.
inline constexpr std::size_t kSimilarityGramTokens = 10;
inline constexpr std::size_t kSimilarityGramWords = 4;

/// Similar files share at least this many distinct grams. Tiny files are alike by chance.
inline constexpr std::size_t kLeastSharedGrams = 30;

/// At most this many texts are remembered for one gram, which bounds the time of a look-up. A gram
/// that is in more of them is an idiom.
inline constexpr std::size_t kMostTextsPerGram = 32;

}  // namespace kindred::roles
