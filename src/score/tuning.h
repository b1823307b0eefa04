// What shapes a score, beside the table in code_views.cpp. Sizes are in tokens.
#pragma once

#include <cstddef>
#include <cstdint>

namespace kindred::score {

// Code

/// The floor of a program's weight: as if one in so many of its grams were rare. Without a floor,
/// two programs of nothing but common grams would share nearly all of their tiny weight, and score
/// high.
inline constexpr std::size_t kGramsPerRareOne = 10;
/// A bonus has at least this floor, or one shared heading would count as all of the comments.
inline constexpr std::size_t kLeastBonusGrams = 8;

/// A program is a stub if it is shorter than the class's median divided by kStubsPerUsualProgram.
/// The bounds keep that size sensible in a class of stubs and in a class of large projects.
inline constexpr std::uint32_t kStubsPerUsualProgram = 6;
inline constexpr std::uint32_t kLeastFullSize = 50;
inline constexpr std::uint32_t kMostFullSize = 150;

/// A shorter statement, such as `i++;` or `return n;`, is in every program.
inline constexpr std::uint32_t kShortestStatement = 5;

/// A crowd is half the class, but at least so many students. What a crowd has is taken for starter
/// code.
inline constexpr std::size_t kSmallestCrowd = 4;

/// A program counts as untouched starter code if fewer than kOwnTokensOfAProgram of its tokens are
/// not the crowd's. That also fits a solution that most of the class copied, so it must also be
/// shorter than the median, by one part in kPartsOfUsualSize.
inline constexpr std::uint32_t kOwnTokensOfAProgram = 10;
inline constexpr std::uint32_t kPartsOfUsualSize = 10;

/// The content factor of untouched starter code. Two such programs are still listed, but score too
/// little to form a group.
inline constexpr float kStarterFactor = 0.3F;

/// A side with a content factor under this is marked as having little evidence, so that its low
/// score is not misread.
inline constexpr float kLittleEvidence = 0.5F;

/// The evidence at which two files keep half of their score. Honest answers to a short exercise
/// share about so much, and a copied file of 50 lines five times that. In a small class it is this
/// part of chance_evidence instead, since two there may be alone in having a snippet from a lesson.
inline constexpr float kEvidenceOfHalfAFile = 60;
inline constexpr float kChanceOfHalfAFile = 0.6F;

/// A gram that more of one student's files have says nothing about one file. Leaving it out also
/// keeps the time of comparing files from growing with the cube of their number.
inline constexpr std::uint32_t kMostFilesOfAGram = 8;

/// Two files that score less are not listed as matching, since honest files often score that much.
inline constexpr float kLeastFileScore = 0.25F;

// The rare passage of two programs (rare_passage.h). A token that only two have earns up to 4.

/// Two programs alone cannot tell a pasted function from starter code.
inline constexpr std::size_t kFewestForAPassage = 3;

/// An anchor has at most so many holders, and at most a tenth of the class. What more have is a
/// convention, or is found as shared material.
inline constexpr std::size_t kMostHoldersOfAnAnchor = 5;

/// Only so many places of one gram in one program are anchors, which keeps the time linear.
inline constexpr std::uint8_t kMostOccurrencesOfAnAnchor = 6;

/// In tokens. A line that is repeated comes again within so many.
inline constexpr std::uint32_t kReachOfARepeat = 40;

/// A chain looks back at so many anchors, since a few between may belong elsewhere.
inline constexpr std::size_t kAnchorsInReach = 24;

/// What a gap between two anchors costs: for each token on both sides, and, if one side has more,
/// once and for each of those.
inline constexpr float kCostOfAPlace = 0.5F;
inline constexpr float kCostOfAnInsertion = 3;
inline constexpr float kCostOfAnInsertedPlace = 0.2F;

/// A passage stands out from kChanceEvidenceOfAClass divided by the size of the class, within these
/// bounds. Samples of 3 to 100 students from real projects seldom reach that without a copy. The
/// least is about five lines that are rare throughout, and the most about twenty.
inline constexpr float kChanceEvidenceOfAClass = 4000;
inline constexpr float kLeastChanceEvidence = 70;
inline constexpr float kMostChanceEvidence = 400;

/// Students have programs of their own beside a snippet if what each does not share is at least
/// this part of the class's median program.
inline constexpr float kLeastOtherWork = 0.5F;

// Prose

/// The evidence that earns half of the points: about 40 words, copied exactly.
inline constexpr float kEvidenceOfHalf = 100;

/// A word between verified runs is only estimated to be copied, and counts for this much.
inline constexpr float kEstimatedPart = 0.5F;

/// A text needs so many words that are not common to get its full score. With fewer, it is mostly
/// the wording of the assignment.
inline constexpr std::uint32_t kWordsOfAnAnswer = 30;

/// Beside a program, a text needs one word for every kCodeTokensPerWord tokens of code, up to
/// kWordsOfAReport. Otherwise two copies of a tool's short README would give the pair a high score.
inline constexpr std::uint32_t kWordsOfAReport = 300;
inline constexpr std::uint32_t kCodeTokensPerWord = 4;

// Standing out

/// With fewer submissions there is no class to learn from: nothing shows what honest programs
/// share.
inline constexpr std::size_t kSmallestClass = 4;

/// A pair's lead is how far its score lies above the class's usual score, as a part of the way from
/// there to 1. Two programs stand out if lead * sqrt(evidence) reaches this. On the labelled C
/// course, that finds about two thirds of the copies that its teachers found.
inline constexpr float kCodeBar = 5.6F;

/// The least lead that stands out, however much evidence two large projects have.
inline constexpr float kLeastLead = 0.2F;

/// A student's two closest partners may be accomplices, so the usual score is that of the third.
inline constexpr std::size_t kAccomplices = 2;

/// A small class shows little of how alike honest programs can be. So the usual score is taken to
/// be at least kUsualScoreOfFew divided by the size of the class, and for two or three submissions
/// it is kCautiousUsualScore.
inline constexpr float kUsualScoreOfFew = 1.8F;
inline constexpr float kCautiousUsualScore = 0.45F;

/// The usual score is never taken to be higher. Even the shortest real exercises stay below this,
/// so more would mean that most of the class has copied.
inline constexpr float kMostUsualScore = 0.65F;

/// The evidence at which two essays stand out, in a class of any size: about 30 copied words.
/// Honest pairs of the labelled classes stay below it, unless all retell one reading.
inline constexpr float kLeastProseBar = 65;

/// Such a class adds to the bar what its students share with their second closest partners: the
/// evidence that this part of them stays below.
inline constexpr double kUpperPart = 0.85;

/// One student's small matches stand out together if they add up to so many times the bar. Each
/// must add at least kLeastPatch, which is a short sentence.
inline constexpr float kPatchworkTimesBar = 2.5F;
inline constexpr float kLeastPatch = 20;

/// A pair that stands out by itself adds only this part of the bar. Otherwise one real copy would
/// draw every chance match into its case.
inline constexpr float kPartOfAStandingPair = 0.5F;

// Cases

/// A link that reaches kFirmTimesBar always joins two cases. A weaker one does only if it is nearly
/// as strong as the best link of one of them, as in a ring whose members are all about equally
/// alike.
inline constexpr float kFirmTimesBar = 2;
inline constexpr float kNearlyAsStrong = 0.85F;

/// A case of up to so many distinct members keeps all its links; a larger one, those that connect
/// it.
inline constexpr std::size_t kMostFullyLinked = 5;

/// So many fingerprints, evenly spaced, stand for a passage, and whoever has kPartOfAPassage of
/// them has the passage. A larger sample would cost time and change few counts.
inline constexpr std::size_t kSampledFingerprints = 16;
inline constexpr double kPartOfAPassage = 0.75;

/// How many of a member's links are searched for the passage. In a usual case that is all of them,
/// and in a large ring it keeps the time linear.
inline constexpr std::size_t kLinksConsulted = 8;

// Tell-tales

/// A committee reads a few, and they convince more if they differ in kind.
inline constexpr std::size_t kMostTellTales = 5;
inline constexpr std::size_t kMostOfAKind = 2;

/// A trait is still a tell-tale if so many submissions outside the pair's case have it too.
inline constexpr std::size_t kOutsideHolders = 1;

/// However large the case, a tell-tale must be rare in the class: one in kStudentsPerTellTale may
/// have it, or kHoldersOfAnyTellTale.
inline constexpr std::size_t kStudentsPerTellTale = 10;
inline constexpr std::size_t kHoldersOfAnyTellTale = 5;

/// Anything shorter is often the same by chance. The first is in words, the second in tokens, and
/// the rest in bytes.
inline constexpr std::uint32_t kWordsOfAComment = 3;
inline constexpr std::uint32_t kShortestDeadCode = 4;
inline constexpr std::size_t kShortestOddComment = 18;
inline constexpr std::size_t kShortestOddString = 8;
inline constexpr std::size_t kShortestOddName = 4;
inline constexpr std::size_t kShortestOddNumber = 3;

/// In letters. A shorter word that is one letter away from another is most often a real word
/// itself.
inline constexpr std::size_t kShortestMisspelling = 6;

/// In bytes. Anything longer is shown as a passage.
inline constexpr std::size_t kLongestTellTale = 200;

// What is typical

/// Fewer submissions make too few pairs for a median.
inline constexpr std::size_t kFewestForABaseline = 5;

/// A table of 20 by 20 pairs fixes a median well and costs little.
inline constexpr std::size_t kBaselineSide = 20;

/// Unrelated essays all score 0, and dividing by a spread of 0 would make any score infinitely
/// unusual.
inline constexpr double kLeastSpread = 0.02;

// Listing

/// A ring of ten has 45 pairs, and is never thinned.
inline constexpr std::size_t kPairsOfAnyRing = 50;

/// A larger ring may fill half of the report with the pairs that connect its members, but only a
/// fifth with others.
inline constexpr std::size_t kPlacesPerConnectingPair = 2;
inline constexpr std::size_t kPlacesPerRingPair = 5;

/// With up to so many candidates, it is cheap to make sure that each has a passage. The count of
/// the pairs that `--top` cut is then exact.
inline constexpr std::size_t kAlwaysVerified = 2000;

}  // namespace kindred::score
