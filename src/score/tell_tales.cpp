#include "score/tell_tales.h"

#include <algorithm>
#include <tuple>

#include "score/tuning.h"
#include "support/strings.h"
#include "tokenize/prose/words.h"

namespace kindred::score {
namespace {

constexpr candidates::Topic kTraits{.name = "traits", .least_holders = 2};

/// Keeps one of each trait: the first that `is_telling`, if there is one.
std::vector<Trait> each_once(const std::vector<Trait>& traits) {
  Vocabulary seen(traits.size() / 2);
  std::vector<Trait> kept;
  for (const Trait& trait : traits) {
    const std::uint32_t number = seen.add(trait.key);
    if (number == kept.size()) kept.push_back(trait);
    if (trait.is_telling && !kept[number].is_telling) kept[number] = trait;
  }
  return kept;
}

/// By submission. A duplicate gets none, since those of its original serve.
std::vector<std::vector<Trait>> distinct_traits(
    std::span<const fingerprint::Fingerprinted> submissions, const Workers& workers) {
  std::vector<std::vector<Trait>> traits(submissions.size());
  workers.for_each(submissions.size(), [&](std::size_t at) {
    if (!submissions[at].duplicate_of) traits[at] = each_once(traits_of(submissions[at]));
  });
  return traits;
}

/// Adds the traits to `keys`. Every submission is a holder, and each that is no duplicate is a use.
candidates::Census tally_traits(std::span<const std::vector<Trait>> traits,
                                std::span<const fingerprint::Fingerprinted> submissions,
                                fingerprint::Outlines outlines, Vocabulary& keys) {
  candidates::Census census;
  Hashes numbers;
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    const std::vector<Trait>& own = traits[submissions[at].duplicate_of.value_or(at)];
    numbers.resize(own.size());
    std::ranges::transform(own, numbers.begin(), &Trait::key);
    keys.add_all(numbers, numbers);
    census.tallies.resize(keys.size());
    for (const std::uint32_t number : numbers) {
      ++census.tallies[number].holders;
      census.tallies[number].uses += static_cast<std::uint32_t>(!outlines[at].duplicate_of);
    }
  }
  return census;
}

/// Calls `visit` with each word that this one could be a misspelling of: with one letter more or
/// less, two letters swapped, or another vowel. The first letter stays, since changing it mostly
/// gives an unrelated word.
template <class Visit>
void for_each_correction(const std::string& word, Visit visit) {
  constexpr std::string_view kVowels = "aeiou";
  for (std::size_t at = 1; at + 1 < word.size(); ++at) {
    for (char letter = 'a'; letter <= 'z'; ++letter) {
      visit(std::string(word).insert(at, 1, letter));
      if (contains(kVowels, letter) && contains(kVowels, word[at]))
        visit(std::string(word).replace(at, 1, 1, letter));
    }
    visit(std::string(word).erase(at, 1));
    std::string swapped = word;
    std::swap(swapped[at], swapped[at + 1]);
    visit(swapped);
  }
}

bool overlap(const Trait& a, const Trait& b) {
  return a.file == b.file && a.bytes.overlaps(b.bytes);
}

void extend(Trait& trait, const Trait& next) {
  trait.bytes.end = next.bytes.end;
  trait.text = {trait.text.data(), trait.bytes.size()};
}

/// A comment is counted in overlapping pieces of three words. This joins the shared pieces again.
/// The whole cannot have more holders than its rarest piece.
void join_comments(std::vector<SharedTrait>& shared) {
  std::ranges::stable_sort(shared, {}, [](const SharedTrait& one) {
    return std::tuple(one.left.kind, one.left.file, one.left.bytes.begin);
  });
  std::vector<SharedTrait> joined;
  for (const SharedTrait& next : shared) {
    const auto goes_on = [](const Trait& a, const Trait& b) {
      return a.kind == Trait::Kind::comment && b.kind == a.kind && overlap(a, b) &&
             b.bytes.end > a.bytes.end && b.bytes.end - a.bytes.begin <= kLongestTellTale;
    };
    if (!joined.empty() && goes_on(joined.back().left, next.left) &&
        goes_on(joined.back().right, next.right)) {
      extend(joined.back().left, next.left);
      extend(joined.back().right, next.right);
      joined.back().holders = std::min(joined.back().holders, next.holders);
    } else {
      joined.push_back(next);
    }
  }
  shared = std::move(joined);
}

}  // namespace

void count_traits(std::span<const fingerprint::Fingerprinted> submissions,
                  fingerprint::Outlines outlines, const candidates::CensusSink& sink,
                  const Workers& workers) {
  Vocabulary keys;
  const candidates::Census census =
      tally_traits(distinct_traits(submissions, workers), submissions, outlines, keys);
  sink(kTraits, keys, census);
}

TellTales::TellTales(std::span<const fingerprint::Fingerprinted> submissions,
                     fingerprint::Outlines outlines, std::size_t distinct,
                     const tokenize::Tokenized& base, const candidates::Totals& totals,
                     const Workers& workers)
    : submissions_(submissions),
      distinct_(distinct),
      traits_(distinct_traits(submissions, workers)) {
  for (const Trait& trait : traits_of(base)) keys_.add(trait.key);
  keys_of_base_ = keys_.size();
  tallies_ = tally_traits(traits_, submissions, outlines, keys_).tallies;
  if (!totals.is_whole_job()) tallies_ = totals.look_up(kTraits, keys_).tallies;
  workers.for_each(submissions.size(), [&](std::size_t at) {
    std::erase_if(traits_[at], [&](const Trait& trait) {
      const Spread spread = spread_of(trait.key);
      return !trait.is_telling || spread.is_in_base || spread.holders < 2 ||
             spread.distinct > std::max<std::size_t>(distinct_ / 2, 2) ||
             spread.distinct > std::max(distinct_ / kStudentsPerTellTale, kHoldersOfAnyTellTale);
    });
    traits_[at].shrink_to_fit();
    std::ranges::stable_sort(traits_[at], {}, &Trait::key);
  });
}

TellTales::Spread TellTales::spread_of(std::uint32_t key) const {
  const std::optional<std::uint32_t> number = keys_.find(key);
  if (!number) return {};
  return {tallies_[*number].holders, tallies_[*number].uses, *number < keys_of_base_};
}

/// There is no dictionary. A word counts as misspelt if more of the class writes a very similar
/// one.
bool TellTales::is_misspelling(const Trait& word) const {
  // Short, common words have real words as neighbours: "though" is no misspelling of "through".
  if (tokenize::is_function_word(word.normal_form())) return false;
  const std::uint32_t own = spread_of(word.key).distinct;
  bool found = false;
  for_each_correction(word.normal_form(), [&](const std::string& correction) {
    if (tokenize::is_function_word(correction)) return;
    const Spread spread = spread_of(spelling_key(correction));
    found = found || spread.is_in_base || spread.distinct > own;
  });
  return found;
}

bool TellTales::convinces(const SharedTrait& shared, candidates::PairId pair) const {
  const auto& [left, right, holders] = shared;
  if (left.kind != right.kind || left.normal_form() != right.normal_form()) return false;
  switch (left.kind) {
    case Trait::Kind::spelling:
      return is_misspelling(left);
    case Trait::Kind::comment:
      return left.text.size() >= kShortestOddComment &&
             is_own_comment(left, submissions_[pair.left].code) &&
             is_own_comment(right, submissions_[pair.right].code);
    case Trait::Kind::dead_code:
      return true;
    default:
      // Without a class, nothing shows that a name or a message is not the obvious one.
      return distinct_ >= kSmallestClass;
  }
}

std::vector<SharedTrait> TellTales::rare_in_both(const ScoredPair& scored) const {
  const candidates::PairId pair = scored.id;
  const std::vector<Trait>& rights =
      traits_[submissions_[pair.right].duplicate_of.value_or(pair.right)];
  std::vector<SharedTrait> shared;
  auto right = rights.begin();
  for (const Trait& left : traits_[submissions_[pair.left].duplicate_of.value_or(pair.left)]) {
    while (right != rights.end() && right->key < left.key) ++right;
    if (right == rights.end() || right->key != left.key) continue;
    const Spread spread = spread_of(left.key);
    if (spread.distinct <= scored.insiders + kOutsideHolders)
      shared.push_back({left, *right, spread.holders});
  }
  return shared;
}

void TellTales::look_up_spellings(std::span<const ScoredPair> pairs,
                                  const candidates::Totals& totals) {
  if (totals.is_whole_job()) return;
  for (const ScoredPair& pair : pairs) {
    for (const SharedTrait& shared : rare_in_both(pair)) {
      if (shared.left.kind != Trait::Kind::spelling) continue;
      for_each_correction(shared.left.normal_form(), [&](const std::string& correction) {
        keys_.add(spelling_key(correction));
      });
    }
  }
  tallies_ = totals.look_up(kTraits, keys_).tallies;
}

std::vector<SharedTrait> TellTales::of(const ScoredPair& scored) const {
  std::vector<SharedTrait> shared = rare_in_both(scored);
  join_comments(shared);
  std::ranges::stable_sort(shared, {}, [&](const SharedTrait& one) {
    const bool is_in_matching_files = std::ranges::any_of(scored.files, [&](const FilePair& files) {
      return files.left == one.left.file && files.right == one.right.file;
    });
    return std::tuple(!is_in_matching_files, one.holders, one.left.kind, -std::ssize(one.left.text),
                      one.left.key);
  });
  std::vector<SharedTrait> best;
  for (const SharedTrait& one : shared) {
    if (best.size() == kMostTellTales) break;
    const auto of_its_kind = std::ranges::count(
        best, one.left.kind, [](const SharedTrait& other) { return other.left.kind; });
    const auto repeats = [&](const SharedTrait& other) {
      return overlap(other.left, one.left) || overlap(other.right, one.right);
    };
    if (static_cast<std::size_t>(of_its_kind) < kMostOfAKind &&
        std::ranges::none_of(best, repeats) && convinces(one, scored.id))
      best.push_back(one);
  }
  return best;
}

}  // namespace kindred::score
