// What decides which pairs are looked at, and what a shared gram weighs.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "tokenize/tokens.h"

namespace kindred::candidates {

// Weighing

/// A rarity is a natural logarithm, multiplied by this and cut to a whole number. Whole numbers add
/// up to the same sum in any order, so the number of threads changes no score.
inline constexpr unsigned kRarityUnits = 256;

/// In a class of three, what two share would be "common". So rarity imagines up to
/// kMostImaginedStudents more students, to bring the class up to kSmallestPopulation. It always
/// imagines one, so that what everyone has still weighs a little.
inline constexpr std::size_t kSmallestPopulation = 8;
inline constexpr std::size_t kMostImaginedStudents = 3;

/// The larger of a pair's two shares counts for this much, so that a copy still shows when it is
/// pasted into a much longer submission.
inline constexpr float kLargerShare = 0.75F;

/// A phrase is taken to be from the prompt or the reading if one student in kStudentsPerOneOfMany
/// has it, and at least kFewestOfMany do.
inline constexpr std::size_t kStudentsPerOneOfMany = 20;
inline constexpr std::size_t kFewestOfMany = 4;

// Following fingerprints

/// The budget of one submission, in holders visited: enough to see all of a small class, plus so
/// many for each of its fingerprints.
inline constexpr std::size_t kVisitsOfAnyone = 2000;
inline constexpr std::size_t kVisitsPerProbe = 24;

/// A stretch of prose loses this much weight with each word, so that shared words which lie far
/// apart never add up.
inline constexpr std::uint32_t kLossPerWord = 40;

/// Almost any two essays share a few words. A stretch is likely to be a passage only if it weighs
/// as much as so many of the rarest fingerprints. Under half of that, it is called faint.
inline constexpr float kDenseStretch = 6.5F;

/// Of a fingerprint that very many in an archive have, the index names only so many students, and
/// as many sources. Every holder is told the same ones, so a large ring is still joined through
/// them.
inline constexpr std::size_t kLeadingHolders = 2;

// Choosing pairs. With these, a default run lists over 99% of the best pairs of an exhaustive one.

/// Estimates are rough, so several pairs are scored for each one that the report lists. A `--top`
/// under kShortestReport scores no fewer, so a short report is exactly the start of the default
/// one.
inline constexpr std::size_t kScoredPerListed = 12;
inline constexpr std::size_t kShortestReport = 250;

/// A submission's best partners, which are always scored. An essay may have many sources.
inline constexpr PerMedium<std::size_t> kCertainPartners{.code = 6, .prose = 48};

/// How many further partners compete with everyone's. The members of a ring have many close ones.
inline constexpr std::size_t kOfferedPartners = 24;

/// A pasted function is too small a share of a program to make a close partner. So kRarePartners
/// more are scored: those who share most fingerprints that at most kHoldersOfARarePrint have.
inline constexpr std::size_t kRarePartners = 3;
inline constexpr std::size_t kHoldersOfARarePrint = 4;

/// Aligning prose is slow, so only so many faint partners are scored for each student.
inline constexpr std::size_t kFaintPartners = 4;

/// A rewording speaks of the same things as its original in each fifth of the text. In smaller
/// parts, one added paragraph would shift them all.
inline constexpr std::uint64_t kPartsOfAnEssay = 5;

/// So many proposals are tried as rewordings, where both sides may propose one pair. The fewest
/// cover every pair of a class of 25, and the most bound the time of an archive.
inline constexpr std::size_t kRewordingsPerStudent = 2;
inline constexpr std::size_t kFewestRewordings = 600;
inline constexpr std::size_t kMostRewordings = 8000;

/// `--top 0` aligns every two essays if that reads no more words than this, which takes a few
/// seconds: a class of 300 essays of 600 words.
inline constexpr std::size_t kMostWordsRead = 60'000'000;

/// The size of the ClassSample, and the partners that are scored for each student in it. The median
/// of 100 is steady, and a student's third closest partner is nearly always among the 8 best
/// estimates.
inline constexpr std::size_t kLargestSample = 100;
inline constexpr std::size_t kSampledPartners = 8;

/// Up to so many sources, all are compared. That is enough to show what is common in this kind of
/// work, however few students there are.
inline constexpr std::size_t kNearOverall = 500;

/// The nearest sources that each student gets at least. For code it is more than kCertainPartners,
/// since the estimate for a source is rougher.
inline constexpr PerMedium<std::size_t> kNearEach{.code = 16, .prose = 48};

// Material that many have (shared_material.cpp). Sizes are in fingerprints.

/// A `passage` would make a case if only two had it. `wording` is prose that so many have that it
/// is weighed down, if only a clause. A `file` was set aside as starter material.
enum class MaterialKind : std::uint8_t { passage, wording, file };

/// What one search for shared material takes. A limit that a search leaves out does not apply.
struct MaterialSearch {
  Medium medium = Medium::code;
  MaterialKind kind = MaterialKind::passage;
  /// A fingerprint is shared if so many have it, and one student in `students_per_holder` does.
  /// With under three holders nothing is weighed down, and a pair stands out by itself.
  std::size_t fewest_holders = 3;
  std::size_t students_per_holder = SIZE_MAX;
  /// The students in whose work stretches are looked for. A sample of five times
  /// `students_per_holder` has a holder 99 times in 100.
  std::size_t sample = SIZE_MAX;
  /// A stretch needs so many shared grams, and so many fingerprints that no longer stretch has.
  std::uint32_t least_grams = 0;
  std::uint32_t least_new = 0;
  /// A piece of it needs so many fingerprints. Each earns 1, and each missing one has a cost.
  std::uint32_t least_hits = 0;
  float cost_of_a_miss = 2;
  /// Material reaches as far as this part of its members have it.
  double most_members = 0.75;
  /// A member has half of the material, or else so many of its fingerprints.
  std::uint32_t enough_hits = UINT32_MAX;
  std::size_t fewest_members = fewest_holders;
  /// The material must weigh as much as so many fingerprints that only its members have.
  float least_weight = 0;
};

/// Code is looked for if one student in so many has it.
inline constexpr std::size_t kStudentsPerMember = 10;

inline constexpr std::array kMaterialSearches{
    // About 25 lines. Honest programs have half of each other's common fingerprints, so a miss is
    // dear, and nearly each has a stretch, so a sample must do. A few copies stand out as pairs.
    MaterialSearch{.students_per_holder = kStudentsPerMember,
                   .sample = 48,
                   .least_grams = 30,
                   .least_hits = 25,
                   .least_weight = 36},
    // About 35 words, even if one in seven was changed. Honest essays have a tenth of each other's
    // common fingerprints. Those who cite a passage hold it but are no members, so two can be left.
    MaterialSearch{.medium = Medium::prose,
                   .least_grams = 10,
                   .least_new = 1,
                   .least_hits = 16,
                   .cost_of_a_miss = 0.5F,
                   .enough_hits = 30,
                   .fewest_members = 2,
                   .least_weight = 24},
    // A clause, with hardly a change. Each student quotes another stretch of a reading, so wording
    // goes on while a third of them do, or it would fall into pieces.
    MaterialSearch{.medium = Medium::prose,
                   .kind = MaterialKind::wording,
                   .fewest_holders = kFewestOfMany,
                   .students_per_holder = kStudentsPerOneOfMany,
                   .sample = kLargestSample,
                   .least_grams = 4,
                   .least_new = 4,
                   .least_hits = 4,
                   .most_members = 0.33}};

/// A piece ends where it has lost so much, so that it cannot reach across other work to a second
/// one.
inline constexpr float kLargestFall = 16;

/// The longest stretches that are looked up. A class has fewer, and this bounds an archive's time.
inline constexpr std::size_t kMostStretches = 400;

/// What this part of the students, and at least kFewestOfNearlyAll, share with a source was more
/// likely handed out than copied.
inline constexpr double kNearlyAll = 0.9;
inline constexpr std::size_t kFewestOfNearlyAll = 4;

/// Code that more sources have, as in an index of past terms, is a convention and not one answer.
inline constexpr std::size_t kMostSourcesOfAnAnswer = 8;

}  // namespace kindred::candidates
