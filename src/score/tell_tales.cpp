#include "score/tell_tales.h"

#include <algorithm>
#include <mutex>
#include <tuple>

#include "score/tuning.h"
#include "support/strings.h"
#include "tokenize/plain_words.h"
#include "tokenize/prose/english.h"

namespace kindred::score {
namespace {

auto identity_of(const Trait& trait) { return std::pair(trait.key, trait.kind); }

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
    return std::tuple(one.left.kind, one.left.file, one.left.bytes.begin, one.left.text);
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

TellTales::TellTales(std::span<const ScoredPair> pairs,
                     std::span<const fingerprint::Fingerprinted> submissions,
                     fingerprint::Outlines outlines, const Reader& read, std::span<const File> base,
                     const Workers& workers)
    : submissions_(submissions),
      distinct_(fingerprint::count_distinct(outlines)),
      traits_(submissions.size()) {
  std::vector<bool> is_side(submissions.size());
  for (const ScoredPair& pair : pairs)
    is_side[original_of(pair.id.left)] = is_side[original_of(pair.id.right)] = true;
  std::mutex adding;
  workers.for_each(submissions.size(), [&](std::size_t at) {
    if (!is_side[at]) return;
    Hashes words;
    traits_[at] = traits_of(submissions[at], words);
    const std::scoped_lock lock(adding);
    for (Trait& trait : traits_[at]) trait.key = phrases_.add(slice(words, trait.words));
  });
  if (phrases_.size() > 0) count_holders(outlines, read, base, workers);
  workers.for_each(submissions.size(), [&](std::size_t at) {
    std::vector<Trait>& traits = traits_[at];
    std::erase_if(traits, [&](const Trait& trait) {
      const Spread spread = phrase_spreads_[trait.key];
      return spread.is_in_base || spread.holders < 2 ||
             spread.distinct > std::max<std::size_t>(distinct_ / 2, 2) ||
             spread.distinct > std::max(distinct_ / kStudentsPerTellTale, kHoldersOfAnyTellTale);
    });
    std::ranges::stable_sort(traits, {}, identity_of);
    const auto is_same = [](const Trait& a, const Trait& b) {
      return identity_of(a) == identity_of(b);
    };
    traits.erase(std::unique(traits.begin(), traits.end(), is_same), traits.end());
  });
}

void TellTales::count_holders(fingerprint::Outlines outlines, const Reader& read,
                              std::span<const File> base, const Workers& workers) {
  phrase_spreads_.resize(phrases_.size());
  std::mutex adding;
  const auto count = [&](std::span<const File> files, Spread one) {
    Hashes words;
    Hashes others;
    for (const File& file : files) {
      tokenize::for_each_plain_word(file.text, [&](tokenize::PlainWord word) {
        words.push_back(word.hash);
        if (word.bytes.size() + 1 >= kShortestMisspelling && is_letter(file.text[word.bytes.begin]))
          others.push_back(word.hash);
      });
      words.push_back(0);  // No phrase reaches into the next file.
    }
    const Hashes found = phrases_.found_in(words);
    const std::scoped_lock lock(adding);
    for (const std::uint32_t phrase : found) phrase_spreads_[phrase] += one;
    words_.add_all(others, others);
    word_spreads_.resize(words_.size());
    std::vector<bool> is_counted(words_.size());
    for (const std::uint32_t word : others) {
      if (!is_counted[word]) word_spreads_[word] += one;
      is_counted[word] = true;
    }
  };
  count(base, {.is_in_base = true});
  workers.for_each(outlines.size(), [&](std::size_t at) {
    count(read(at)->files, {.holders = 1, .distinct = outlines[at].duplicate_of ? 0U : 1U});
  });
}

TellTales::Spread TellTales::spread_of(std::string_view word) const {
  std::uint32_t hash = 0;
  tokenize::for_each_plain_word(word, [&](tokenize::PlainWord whole) { hash = whole.hash; });
  if (const auto phrase = phrases_.find(hash)) return phrase_spreads_[*phrase];
  const auto other = words_.find(hash);
  return other ? word_spreads_[*other] : Spread();
}

/// The dictionary lacks many names and terms. So a word that is not in it counts as misspelt only
/// if more of the class writes a very similar one that is.
bool TellTales::is_misspelling(const Trait& word) const {
  if (tokenize::is_english_word(word.normal_form())) return false;
  const std::uint32_t own = phrase_spreads_[word.key].distinct;
  bool found = false;
  for_each_correction(word.normal_form(), [&](const std::string& correction) {
    const Spread spread = spread_of(correction);
    if (spread.is_in_base || spread.distinct > own)
      found = found || tokenize::is_english_word(correction);
  });
  return found;
}

bool TellTales::convinces(const SharedTrait& shared, candidates::PairId pair) const {
  const auto& [left, right, holders] = shared;
  if (left.normal_form() != right.normal_form()) return false;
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
  const std::vector<Trait>& rights = traits_[original_of(scored.id.right)];
  std::vector<SharedTrait> shared;
  auto right = rights.begin();
  for (const Trait& left : traits_[original_of(scored.id.left)]) {
    while (right != rights.end() && identity_of(*right) < identity_of(left)) ++right;
    if (right == rights.end() || identity_of(*right) != identity_of(left)) continue;
    const Spread spread = phrase_spreads_[left.key];
    if (spread.distinct <= scored.insiders + kOutsideHolders)
      shared.push_back({left, *right, spread.holders});
  }
  return shared;
}

std::vector<SharedTrait> TellTales::of(const ScoredPair& scored) const {
  std::vector<SharedTrait> shared = rare_in_both(scored);
  join_comments(shared);
  std::ranges::stable_sort(shared, {}, [&](const SharedTrait& one) {
    const bool is_in_matching_files = std::ranges::any_of(scored.files, [&](const FilePair& files) {
      return files.left == one.left.file && files.right == one.right.file;
    });
    return std::tuple(!is_in_matching_files, one.holders, one.left.kind,
                      -std::ssize(one.left.text));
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
