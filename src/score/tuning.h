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

/// A program is a stub if it is shorter than the class's median divided by kStubsPerUsualProgram.
/// The bounds keep that size sensible in a class of stubs and in a class of large projects.
inline constexpr std::uint32_t kStubsPerUsualProgram = 6;
inline constexpr std::uint32_t kLeastFullSize = 50;
inline constexpr std::uint32_t kMostFullSize = 150;

/// A crowd is half the class, but at least so many students.
inline constexpr std::size_t kSmallestCrowd = 4;

/// A program counts as untouched starter code if fewer than kOwnGramsOfAProgram of its grams are
/// not the crowd's. That also fits a solution that most of the class copied, so it must also be
/// shorter than the median, by one part in kPartsOfUsualSize.
inline constexpr std::uint32_t kOwnGramsOfAProgram = 15;
inline constexpr std::uint32_t kPartsOfUsualSize = 10;

/// The content factor of untouched starter code. Two such programs are still listed, but score too
/// little to form a group.
inline constexpr float kStarterFactor = 0.3F;

/// A side with a content factor under this is marked as having little evidence, so that its low
/// score is not misread.
inline constexpr float kLittleEvidence = 0.5F;

// Bits (gram_table.h and rare_passage.h). A token that nobody else would have written has about 10.

/// Bits are kept as whole numbers of this part, so that they add up to the same sum in any order.
/// Those of one token then fit a byte.
inline constexpr float kUnitsOfABit = 8;

/// The chance of an item before anything is known of the class: one of some 32 likely tokens.
inline constexpr float kChanceOfAnyItem = 1.F / 32;

/// An estimate from shorter grams counts as so many students, and so a few holders move it little.
/// Against a long gram it counts for less, since even two more who have that are no accident.
inline constexpr float kTrustInShorter = 16;
inline constexpr float kTrustInShort = 4;

/// A choice goes with at least so many tokens before it: about one row of a table.
inline constexpr std::uint32_t kTokensBeforeAChoice = 7;

/// However odd, a line or two are an idiom, and no rare passage.
inline constexpr std::uint32_t kShortestRarePassage = 50;

/// A passage of about so many bits earns half of what the score lacks. Fewer would rank a pasted
/// snippet above a disguised copy of a whole program.
inline constexpr float kBitsOfHalfAPassage = 1200;

/// Two files that score less are not listed as matching, since honest files often score that much.
inline constexpr float kLeastFileScore = 0.5F;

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

/// Shared vocabulary earns up to this part of what the score lacks of 1. It ranks a heavy rewording
/// above honest pairs, but is no evidence, since essays on one topic have much of it.
inline constexpr float kWorthOfVocabulary = 0.3F;

// Standing out

/// With fewer submissions there is no class to learn from: nothing shows what honest programs
/// share.
inline constexpr std::size_t kSmallestClass = 4;

/// A pair's margin is how far its likeness lies above the class's usual score, as a part of the way
/// from there to 1. Honest pairs of large projects reach about this, and share many bits.
inline constexpr float kLeastMargin = 0.34F;

/// From this margin, all of a pair's bits count. If they are still too few, it is a lead, provided
/// that the two are as alike as a renamed copy is.
inline constexpr float kWideMargin = 0.6F;
inline constexpr float kLikenessOfALead = 0.78F;

/// Honest students do write the same short comment. So many words in a row make a lead a case.
inline constexpr unsigned kWordsOfAnOddComment = 8;

/// A small class cannot show what is obvious, so honest students in it share many bits: up to about
/// this, divided by the size of the class plus three.
inline constexpr float kChanceBitsOfAClass = 3250;

/// However large the class, a whole program needs so many bits, and a passage so many: a few lines
/// that are odd throughout.
inline constexpr float kLeastBits = 36;
inline constexpr float kLeastPassageBits = 115;

/// The less an exercise leaves to choose, the likelier it is that two write a whole function alike.
/// So a passage needs more bits: the square of this over the bits of the median program. That is
/// 225 more for a page of code, and next to nothing for a project.
inline constexpr float kBitsOfAShortExercise = 13'800;

/// An exercise is too constrained to judge if its median program has fewer bits than this, beyond
/// those that two can share by chance.
inline constexpr float kBitsOfAnOpenExercise = 240;

/// Students have programs of their own beside a snippet if what each does not share is at least
/// this part of the class's median program.
inline constexpr float kLeastOtherWork = 0.5F;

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

/// If all retell one source, the bar rises by so many times what any two share. Pairs that are the
/// same in more than kLikenessOfACopy of their words are copies, and do not raise it.
inline constexpr float kTimesUsualEvidence = 3;
inline constexpr float kLikenessOfACopy = 0.6F;

/// One student's small matches stand out together if they add up to so many times the bar. Each
/// must add at least kLeastPatch, which is a short sentence.
inline constexpr float kPatchworkTimesBar = 2.5F;
inline constexpr float kLeastPatch = 20;

/// A pair that stands out by itself adds only this part of the bar. Otherwise one real copy would
/// draw every chance match into its case.
inline constexpr float kPartOfAStandingPair = 0.5F;

// Leads of prose

/// Where rewordings link so many students, each needs so many times the bar. Honest reports on one
/// list of tasks reached 2.7 times it, and a real rewording mostly has far more.
inline constexpr std::uint32_t kFollowersOfAnOutline = 5;
inline constexpr float kTimesBarInAnOutline = 3;

/// The same measurements need so many odd digits: ten numbers such as 18.3, or twenty such as 47.
/// One number gives at most kMostOddDigits, since a long one is more often a constant of nature.
inline constexpr std::uint32_t kDigitsOfReadings = 20;
inline constexpr std::size_t kMostOddDigits = 3;

/// A table that more students have was probably handed out, and is listed as shared by many.
inline constexpr std::uint16_t kMostHoldersOfReadings = 4;

/// Bounds on the tables and the numbers that are read, which no lab report reaches.
inline constexpr std::size_t kMostColumns = 12;
inline constexpr std::size_t kMostDigits = 15;

/// An essay is mostly quotations only with so many quoted words, in pairs that have at least
/// kShortestQuotation each. A short answer on a reading may well be half quotation.
inline constexpr std::uint32_t kFewestQuotedWords = 150;
inline constexpr std::uint32_t kShortestQuotation = 20;

/// Two hand-ins are a lead if this much of both is the same, though it is no running prose.
inline constexpr std::uint32_t kPercentOfOtherText = 80;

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

/// The six pairs of four submissions are too few for a spread.
inline constexpr std::size_t kFewestForABaseline = 7;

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
