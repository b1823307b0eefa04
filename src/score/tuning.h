// What shapes a score, beside the table in code_views.cpp. Sizes are in tokens.
#pragma once

#include <cstddef>
#include <cstdint>

namespace kindred {

// Code

/// A program weighs at least as if one gram in so many were rare. Without a floor, two programs of
/// nothing but common grams would share all of their tiny weight.
inline constexpr std::size_t kGramsPerRareOne = 10;

/// A program below this part of the class's median size is a stub. The bounds keep a class of stubs
/// from counting in full, and a real function in a class of large projects from being discounted.
inline constexpr std::uint32_t kStubsPerUsualProgram = 6;
inline constexpr std::uint32_t kLeastFullSize = 50;
inline constexpr std::uint32_t kMostFullSize = 150;

/// A shorter statement, such as `i++;` or `return n;`, is in every program.
inline constexpr std::uint32_t kShortestStatement = 5;

/// What half the class has is starter code, but a handful of students are no crowd.
inline constexpr std::size_t kSmallestCrowd = 4;

/// With less than a statement of its own, a program is untouched starter code. So is a solution
/// that most of the class copied, but that is not shorter than the median by one part in ten.
inline constexpr std::uint32_t kOwnTokensOfAProgram = 10;
inline constexpr std::uint32_t kPartsOfUsualSize = 10;

/// What untouched starter code keeps of its points: too few for a group, enough to be found.
inline constexpr float kStarterFactor = 0.3F;

/// A side that keeps less than this of its points is marked, so that a low score is not misread.
inline constexpr float kLittleEvidence = 0.5F;

/// The evidence at which two files keep half of their score. Honest answers to a short exercise
/// share about so much, and a copied file of 50 lines five times that.
inline constexpr float kEvidenceOfHalfAFile = 60;

/// What more of a student's files have is no mark of one file, and would make scoring them cubic.
inline constexpr std::uint32_t kMostFilesOfAGram = 8;

/// Files that score less are not said to match: honest ones do so often.
inline constexpr float kLeastFileScore = 0.25F;

// Prose

/// The evidence that earns half of the points: about 40 words, copied exactly.
inline constexpr float kEvidenceOfHalf = 100;

/// A word between verified runs is only estimated to be copied, and counts for this much.
inline constexpr float kEstimatedPart = 0.5F;

/// A text with less than this many words of its own is mostly the assignment's.
inline constexpr std::uint32_t kWordsOfAnAnswer = 30;

/// Beside a program it takes more, or a tool's README would do.
inline constexpr std::uint32_t kWordsOfAReport = 300;
inline constexpr std::uint32_t kCodeTokensPerWord = 4;

/// A passage is listed as common if it has a clause's words, and many hold two thirds of it.
inline constexpr std::uint32_t kShortestCommonPassage = 10;
inline constexpr double kHeldPart = 2.0 / 3;

/// More would not be read, and the first few make the point. Each try reads the whole class.
inline constexpr std::size_t kMostCommonPassages = 10;
inline constexpr std::size_t kMostCommonTries = 30;

// Standing out

/// With fewer submissions, nothing shows what is the prompt and what honest work shares.
inline constexpr std::size_t kSmallestClass = 4;

/// Two programs stand out if their lead over the class's usual score, as a part of the way from
/// there to 1, times the root of their evidence, reaches this. On the labelled C course it finds
/// about two thirds of the copies that its teachers found.
inline constexpr float kCodeBar = 5.6F;

/// However much two large projects share, it must be this part of the way.
inline constexpr float kLeastLead = 0.2F;

/// A student's two closest partners may be accomplices, so the usual score is that of the third.
inline constexpr std::size_t kAccomplices = 2;

/// A small class shows little of how alike honest programs get, so their usual score is taken to be
/// at least kUsualScoreOfFew / submissions, up to that for two or three.
inline constexpr float kUsualScoreOfFew = 1.8F;
inline constexpr float kCautiousUsualScore = 0.45F;

/// The shortest real exercises stay below this. More means that most of the class has copied.
inline constexpr float kMostUsualScore = 0.65F;

/// For two or three essays it takes a long paragraph, since a prompt is seldom longer.
inline constexpr float kCautiousProseBar = 300;

/// In a class, the bar starts at about 25 copied words: more than any honest pair of the large
/// labelled classes has. A small class hides how many would quote a sentence, so it adds
/// kProseBarOfFew / submissions.
inline constexpr float kLeastProseBar = 60;
inline constexpr float kProseBarOfFew = 500;

/// A class that retells one reading adds what its essays share with their closest partners: the
/// evidence that this part of them stays below.
inline constexpr double kUpperPart = 0.85;

// Cases

/// A link that clears the bar so many times over always joins two cases. A weaker one does only if
/// it is nearly as strong as the best link of one of them, as in a ring whose members are all
/// alike.
inline constexpr float kFirmTimesBar = 2;
inline constexpr float kNearlyAsStrong = 0.85F;

/// A case of up to so many distinct members keeps all its links; a larger one, those that connect
/// it.
inline constexpr std::size_t kMostFullyLinked = 5;

/// Someone has a passage who has this part of so many of its fingerprints, evenly spaced. More
/// would cost time and change few counts.
inline constexpr std::size_t kSampledFingerprints = 16;
inline constexpr double kPartOfAPassage = 0.75;

/// So has a member of the case whose link covers that part of it. This many links are all of a
/// member's in a usual case, and keep the cost of a ring linear.
inline constexpr std::size_t kLinksConsulted = 8;

// Tell-tales

/// A committee reads a few, and they convince more if they differ in kind.
inline constexpr std::size_t kMostTellTales = 5;
inline constexpr std::size_t kMostOfAKind = 2;

/// So many outside the pair's case may have one too.
inline constexpr std::size_t kOutsideHolders = 1;

/// Anything shorter is alike by chance: in words, tokens, and bytes.
inline constexpr std::size_t kWordsOfAComment = 3;
inline constexpr std::uint32_t kShortestDeadCode = 4;
inline constexpr std::size_t kShortestOddComment = 18;
inline constexpr std::size_t kShortestOddCodeComment = 40;
inline constexpr std::size_t kShortestOddString = 8;
inline constexpr std::size_t kShortestOddName = 4;
inline constexpr std::size_t kShortestOddNumber = 3;

/// Letters. Among shorter words, one a letter away from another is most often a word itself.
inline constexpr std::size_t kShortestMisspelling = 6;

/// Bytes that are quoted. A longer one is a passage.
inline constexpr std::size_t kLongestTellTale = 200;

// What is typical

/// Fewer submissions make too few pairs for a median.
inline constexpr std::size_t kFewestForABaseline = 5;

/// A table of 20 by 20 pairs fixes a median well and costs little.
inline constexpr std::size_t kBaselineSide = 20;

/// Unrelated essays all score 0, and nothing is infinitely unusual.
inline constexpr double kLeastSpread = 0.02;

// Listing

/// A ring of ten has 45 pairs, and is never thinned.
inline constexpr std::size_t kPairsOfAnyRing = 50;

/// A larger ring may fill a half of the report to show who is in it, but only a fifth otherwise.
inline constexpr std::size_t kPlacesPerConnectingPair = 2;
inline constexpr std::size_t kPlacesPerRingPair = 5;

/// Up to here, making sure that every pair has a passage is cheap, and the count of cut pairs
/// exact.
inline constexpr std::size_t kAlwaysVerified = 2000;

}  // namespace kindred
