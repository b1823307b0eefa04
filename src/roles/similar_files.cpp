#include "roles/similar_files.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "roles/tuning.h"
#include "support/hash.h"
#include "support/strings.h"
#include "tokenize/tokenized.h"

namespace kindred {
namespace {

using TextKey = std::pair<std::uint64_t, std::uint64_t>;

TextKey key_of(const FileFacts& holding) { return {holding.digest, holding.language}; }

/// A table or a record has been read through, and holds neither a program nor an essay.
bool is_suspect(const FileFacts& holding) {
  return holding.is_aside() && holding.look != FileKind::table && holding.look != FileKind::records;
}

std::vector<DistinctText> distinct_texts(const ClassFacts& all,
                                         bool (*is_wanted)(const FileFacts&)) {
  std::vector<DistinctText> texts;
  std::map<TextKey, std::size_t> places;
  for (std::uint32_t owner = 0; owner < all.submissions.size(); ++owner) {
    for (std::uint32_t file = 0; file < all.submissions[owner].size(); ++file) {
      const FileFacts& holding = all.submissions[owner][file];
      if (!is_wanted(holding)) continue;
      const auto [place, is_new] = places.try_emplace(key_of(holding), texts.size());
      if (is_new) {
        const std::string_view name = base_name(holding.path);
        texts.push_back({owner, file, true, holding.look,
                         hash64(to_lower(name.substr(0, name.find_first_of(".-"))))});
      }
      if (texts[place->second].submission != owner) texts[place->second].has_one_owner = false;
    }
  }
  return texts;
}

/// Distinct grams: those of a text, those of a suspect, and those of both.
struct GramCounts {
  std::size_t text;
  std::size_t suspect;
  std::size_t shared;
};

/// It is largely the own text, or padding around it. A library that several hold unchanged is not
/// padding, though someone pasted a piece of it.
bool hides_own_work(const DistinctText& suspect, GramCounts grams) {
  return 3 * grams.shared >= grams.suspect ||
         (suspect.has_one_owner && 3 * grams.shared >= 2 * grams.text);
}

/// Libraries keep their names. Two that are nearly one text, under different names and in
/// different hands, are a solution and its copy.
bool are_renamed_twins(const DistinctText& a, const DistinctText& b, GramCounts grams) {
  return a.look == FileKind::library && b.look == FileKind::library && a.has_one_owner &&
         b.has_one_owner && a.stem != b.stem &&
         3 * grams.shared >= 2 * std::max(grams.text, grams.suspect);
}

}  // namespace

std::vector<DistinctText> set_aside_texts_in(const ClassFacts& all) {
  return distinct_texts(all, is_suspect);
}

std::vector<DistinctText> own_texts_in(const ClassFacts& all) {
  return distinct_texts(all,
                        [](const FileFacts& holding) { return holding.look == FileKind::own; });
}

Hashes similarity_grams(const File& file) {
  const Tokenized tokens = tokenize({&file, 1});
  Hashes grams;
  for (const Medium medium : kMedia) {
    const HashSpan symbols = tokens.stream(medium).symbols;
    const std::size_t size = medium == Medium::code ? kLikenessGram : kLikenessWords;
    for (std::size_t at = 0; at + size <= symbols.size(); ++at)
      grams.push_back(static_cast<std::uint32_t>(hash64(symbols.subspan(at, size))));
  }
  std::ranges::sort(grams);
  grams.erase(std::unique(grams.begin(), grams.end()), grams.end());
  return grams;
}

SetAsideTable::SetAsideTable(std::span<const DistinctText> suspects, std::span<const Hashes> grams)
    : suspects_(suspects) {
  for (std::uint32_t suspect = 0; suspect < suspects.size(); ++suspect) {
    sizes_.push_back(grams[suspect].size());
    for (const std::uint32_t gram : grams[suspect]) {
      const std::uint32_t number = known_.add(gram);
      if (number == holders_.size()) holders_.emplace_back();
      if (holders_[number].size() < kMostGramHolders) holders_[number].push_back(suspect);
    }
  }
}

std::vector<DistinctText> SetAsideTable::texts_to_keep(const DistinctText& text,
                                                       HashSpan grams) const {
  std::unordered_map<std::uint32_t, std::size_t> counts;
  for (const std::uint32_t gram : grams) {
    if (const auto number = known_.find(gram)) {
      for (const std::uint32_t suspect : holders_[*number]) ++counts[suspect];
    }
  }
  std::vector<DistinctText> found;
  for (const auto& [number, shared] : counts) {
    const DistinctText& suspect = suspects_[number];
    const bool are_in_one_hand =
        text.has_one_owner && suspect.has_one_owner && text.submission == suspect.submission;
    if (are_in_one_hand || shared < kLeastSharedGrams) continue;
    const GramCounts overlap{grams.size(), sizes_[number], shared};
    if (text.look == FileKind::own ? hides_own_work(suspect, overlap)
                                   : are_renamed_twins(text, suspect, overlap))
      found.push_back(suspect);
  }
  return found;
}

void keep_texts(std::span<const DistinctText> kept, ClassFacts& all) {
  std::set<TextKey> keys;
  for (const DistinctText& text : kept)
    keys.insert(key_of(all.submissions[text.submission][text.file]));
  for (SubmissionFacts& holdings : all.submissions) {
    for (FileFacts& holding : holdings)
      holding.is_kept |= is_suspect(holding) && keys.contains(key_of(holding));
  }
}

}  // namespace kindred
