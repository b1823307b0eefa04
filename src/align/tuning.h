// The constants that decide where a shared passage starts and ends. Sizes are in tokens.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace kindred::align {

// Tiling (tiler.cpp)

/// These bound the time on repetitive text, where tiling would be quadratic. A gram is compared
/// with only its first kHitsFollowed occurrences on the other side. A run of kTakenAtOnce tokens is
/// taken without looking for a longer one. What that leaves behind is found in further rounds.
inline constexpr unsigned kHitsFollowed = 32;
inline constexpr unsigned kTakenAtOnce = 256;
inline constexpr int kMostRounds = 12;

/// A run may be continued beyond a change of up to kWidestChange tokens, about one expression, if
/// at least kShortestContinuation tokens then agree again.
inline constexpr std::uint32_t kWidestChange = 8;
inline constexpr std::uint32_t kShortestContinuation = 3;

// Code

/// A run needs this many tokens, a short statement, to be taken wherever it is. Shorter runs recur
/// all over a program, so they are only taken as the continuation of another run.
inline constexpr unsigned kShortestSeed = 6;

/// Most programs for one task share such a statement in their first 40 tokens, nearly all in 200.
inline constexpr std::array kOpenings{40U, 200U};

/// Two runs belong to one edited passage if the gap between them is at most kLongestInsertion on
/// one side (a few inserted statements) and kLongestReplacement on the other (one statement).
inline constexpr std::uint32_t kLongestInsertion = 32;
inline constexpr std::uint32_t kLongestReplacement = 8;

/// Each gap in a passage is charged this many tokens, about as many as agree by chance after a gap.
inline constexpr std::uint32_t kCostOfAChange = 3;

/// When runs or chains are joined, only this many of the latest are tried. That keeps it linear.
inline constexpr std::size_t kChainsInReach = 8;

/// If a run reaches this far or less past an empty line, that end is probably just the header of
/// the next function, and is offered to other runs. See run_ends.cpp.
inline constexpr std::uint32_t kLongestSpill = 32;

/// If the other runs leave fewer tokens of a run than this, the rest is only closing brackets.
inline constexpr std::uint32_t kShortestRemains = 4;

// Prose: what counts as a passage
//
// The "surprise" of some words is -log of the probability that an honest writer has them at that
// place. The "evidence" of a passage is the sum of its surprises, less the costs of its gaps. All
// logarithms are natural. The values were chosen on whole classes of essays and on the PAN corpus,
// and small changes to any of them hardly change the results.

/// This many equal words in a row are always a passage, however many students have them. It is a
/// whole sentence, which two people do not write independently.
inline constexpr unsigned kShortestVerbatim = 20;

/// Any other passage needs this much evidence. Two honest essays on one prompt reach less through
/// proverbs and turns of phrase. With more, a reader can see that one text follows the other, or
/// that both follow a third.
inline constexpr float kEnoughEvidence = 23;

/// A rewording is about as long as its original. If one side of a passage is more than kEvenRatio
/// times the other, the evidence is divided by the square of the excess: by 4 for a ratio of 4.
inline constexpr float kEvenRatio = 2;

/// A rewording keeps at least this share of the words. Two texts that merely name the same people
/// share fewer, and their evidence shrinks in proportion.
inline constexpr float kUsualKeptPart = 0.25F;

/// A passage is dropped if stronger passages have taken more than this share of it, since its
/// evidence was computed for the whole.
inline constexpr float kMostLost = 0.3F;

/// So many words on one side, against less than a quarter as many on the other, are no rewording
/// but an insertion or a cut. The passage is divided there. A piece of it with less surprise than
/// kLeastPiece is only a stray word or two, and is dropped.
inline constexpr std::uint32_t kShortestInsertion = 20;
inline constexpr std::uint32_t kWordsPerReworded = 4;
inline constexpr float kLeastPiece = 15;

/// A summary skips much of its source, and is still one passage. So a passage is divided only if it
/// was copied rather than retold: this part of its pieces lies in anchors of kPhrase words or more.
inline constexpr float kCopiedPart = 0.55F;

/// People reword whole sentences, so a passage is extended to a sentence end within this many
/// words.
inline constexpr std::uint32_t kSentenceReach = 8;

// Prose: the surprise of a word (anchors.cpp, word_weights.cpp)

/// A stem's rate is its share of all the words that the class wrote. A small class says little
/// about rates, so one use in kImaginedWords words is added to the counts. kLeastRate is added to
/// each rate, so that no single word is too surprising.
inline constexpr float kImaginedWords = 2000;
inline constexpr float kLeastRate = 1e-4F;

/// Two other rates are also estimated from few words, and are smoothed by adding to the divisor:
/// kImaginedUses for how often one word follows another, and kImaginedOwnWords for how often one
/// text uses a stem.
inline constexpr float kImaginedUses = 10;
inline constexpr float kImaginedOwnWords = 200;

/// Set phrases, such as "on the other hand", have up to kLongestSetPhrase words, and each word
/// follows the last with a probability of about kRateOfASetPhrase. A small class may not show that
/// a phrase is common, so that probability is assumed at the start of every run. The assumption
/// fades as the class writes more, and is halved at kWordsOfAPhrasebook words.
inline constexpr std::uint32_t kLongestSetPhrase = 8;
inline constexpr float kRateOfASetPhrase = 0.05F;
inline constexpr float kWordsOfAPhrasebook = 2000;

/// A function word, such as "of", has at most this surprise, since grammar often dictates it.
inline constexpr float kMostFunctionSurprise = 2;

/// Even someone who copies keeps the next word only about half of the time. So each word of a run
/// after the first has log 2 taken from its surprise.
inline constexpr float kCostOfGoingOn = 0.7F;

/// Anchors with less surprise than this are dropped. They are very many, and they would hardly pay
/// for the jump that a chain needs to reach them.
inline constexpr float kLeastSurprise = 3.5F;

/// A stem starts no anchors if its uses in one text, times its uses in the other, exceed this. Such
/// a frequent stem says little about where a passage is.
inline constexpr std::uint32_t kMostCombinations = 100;

// Prose: chains (chains.cpp)

/// A chain pays this for each word that it skips, since a rewording keeps about one word in five.
inline constexpr float kCostOfAMiss = 0.2F;

/// A jump of d words in the other text costs
/// kCostOfAJump + kCostOfDistance * log(1 + d / kUsualJump).
inline constexpr float kCostOfAJump = 2.5F;
inline constexpr float kCostOfDistance = 1.3F;
inline constexpr float kUsualJump = 3;

/// A jump must be shorter than this, since sentences are moved only within a paragraph or so.
inline constexpr int kLongestJump = 120;

/// A chain ends after this many words without an anchor, which is about two sentences.
inline constexpr int kLongestGap = 40;

/// A chain also ends when its evidence has fallen this far below its peak. Otherwise a strong
/// passage could afford to reach out to anchors that are mere chance.
inline constexpr float kLargestDrop = 13;

/// A chain is extended only if it has more evidence than this, about that of one rare word. Most
/// anchors are chance and have less, so this saves most of the work.
inline constexpr float kLeastToGoOn = 6.5F;

/// Two chains are joined if at most this many words, a sentence, lie between them in both texts.
inline constexpr int kLongestPause = 25;

/// Two anchors of a chain may overlap by this many words, as both may include the same "the".
inline constexpr int kLongestOverlap = 3;

/// A chain is joined to a stronger one only if this share of it is new, on both sides. Otherwise it
/// merely matches the same words in another way.
inline constexpr float kLeastFreshPart = 0.3F;

// Prose: words that others have too (anchors.cpp, word_weights.cpp)

/// A phrase is this many stems in a row. For each phrase, the students who have it are counted.
inline constexpr unsigned kPhrase = 5;

/// An anchor of at least this many words counts for less if other students have its phrases too. A
/// shorter anchor may lie inside such a phrase by chance.
inline constexpr unsigned kShortestQuotation = 4;

/// The more students have a phrase, the likelier it is that they all took it from the assigned
/// reading. If n have it, its weight is multiplied by 1 / (1 + kDoubtPerHolder * (n - 2)), which is
/// three quarters for three students.
inline constexpr float kDoubtPerHolder = 0.35F;

/// The weight of a phrase that many have (see kFewestOfMany) is multiplied by this.
inline constexpr float kCommonPart = 0.15F;

/// In a share, a word of a reference, a heading or other text that is no running prose weighs only
/// this much.
inline constexpr float kPartOfOtherText = 0.05F;

/// Students who all copy one essay (a ring) must not make its phrases look common. A text is taken
/// for a member of a ring if most of it, and at least this many words, is in phrases that three or
/// more students have. The rest must also be short: under half of the unshared words of a student
/// at the class's upper quartile.
inline constexpr std::uint32_t kWordsOfARing = 50;

/// In that count, up to this many words between two shared phrases are edits, and not own writing.
inline constexpr std::uint32_t kLongestEdit = 12;

// Prose: a rewording of a whole essay (rewording.cpp). The chances were fitted to rewrites by two
// language models. Halving or doubling any one of them changes little.

/// The chance that the writer keeps the word under the finger, and that a sentence ends where that
/// of the original does.
inline constexpr float kWordsKept = 0.05F;
inline constexpr float kFunctionWordsKept = 0.2F;
inline constexpr float kEndsKept = 0.7F;

/// The chance of taking a synonym, before it is divided among those that the two words have.
inline constexpr float kSynonymsTaken = 0.6F;

/// Two honest essays on one topic share its words, though the rest of the class may write on other
/// things. So a word's rate is at least this part of its rate in the two.
inline constexpr float kPartOfATopic = 0.3F;

/// The chances that the finger moves on by kLongestStep places, by one less, and so on down to two
/// places back.
inline constexpr std::uint32_t kLongestStep = 5;
inline constexpr std::array kSteps{0.04F, 0.065F, 0.115F, 0.2F, 0.37F, 0.15F, 0.035F, 0.025F};

/// The chance that the finger is on the original's start at first. Between two sentences, those
/// that it jumps, is lifted, or is put down again. Within a sentence they are kFreedomInASentence
/// of that.
inline constexpr float kStartsFollowing = 0.7F;
inline constexpr float kJump = 0.02F;
inline constexpr float kLift = 0.02F;
inline constexpr float kPutDown = 0.3F;
inline constexpr float kFreedomInASentence = 0.01F;

/// Each followed word must pay this factor. Honest reports take up the same topics in the same
/// order, which would otherwise add up to a rewording if they are long enough.
inline constexpr float kToll = 0.95F;

/// So many places are always in reach, and more if the texts differ in length, up to kMostSteps for
/// all the words together. That keeps the time linear in a thesis.
inline constexpr std::uint32_t kPlacesInReach = 512;
inline constexpr std::uint32_t kMostSteps = 8'000'000;

/// A shorter text cannot show it. A longer row of words is cut, as if it had a full stop.
inline constexpr std::size_t kShortestRewording = 60;
inline constexpr std::uint32_t kLongestSentence = 80;

/// Two students' essays differ in length by at most this factor. Of a source, a student may reword
/// any part.
inline constexpr std::size_t kMostTimesLonger = 3;

/// The bar for two essays. The more pairs a class has, the likelier it is that one looks reworded
/// by chance, so it rises by kRewordingPerDoubt times the logarithm of their number.
inline constexpr float kLeastRewording = 5;
inline constexpr float kRewordingPerDoubt = 1.1F;

/// A pair that is so far under the bar after two fifths of the text, or after two pages, is given
/// up. One that ends so far under it is not tried the other way round. That saves two thirds of a
/// large class's time.
inline constexpr float kMostToCatchUp = 16;
inline constexpr std::uint32_t kLatestCheckpoint = 1000;

/// A passage is thin if under one in so many of its words is the same. Other passages with so much
/// evidence tell the whole story, and nearly always make a case.
inline constexpr std::uint32_t kWordsPerKeptWord = 3;
inline constexpr float kEvidenceOfACopy = 120;

/// A sentence is shown beside the one that explains most of its words, if that comes to so many,
/// and both have kShortestAnswer words.
inline constexpr float kLeastVotes = 0.5F;
inline constexpr std::uint32_t kShortestAnswer = 3;

}  // namespace kindred::align
