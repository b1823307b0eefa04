#include "roles/similar_files.h"

#include <algorithm>
#include <cassert>
#include <map>
#include <set>
#include <unordered_map>

#include "roles/tuning.h"
#include "support/hash.h"
#include "tokenize/tokenized.h"

namespace kindred::roles {
namespace {

/// Files with equal keys have equal grams.
using TextKey = std::pair<std::uint64_t, std::uint64_t>;

TextKey key_of(const FileFacts& file) { return {file.digest, file.language}; }

/// Tables, records and rendered documents are known by their whole text, so they cannot hide a
/// copy.
bool could_be_disguised(const FileFacts& file) {
  return file.is_aside() && file.kind != FileKind::table && file.kind != FileKind::records &&
         file.kind != FileKind::rendered;
}

bool is_own_work(const FileFacts& file) { return file.kind == FileKind::own; }

std::vector<DistinctText> distinct_texts(const ClassFacts& all,
                                         bool (*is_wanted)(const FileFacts&)) {
  std::vector<DistinctText> texts;
  std::map<TextKey, std::size_t> places;
  for (std::uint32_t owner = 0; owner < all.submissions.size(); ++owner) {
    for (std::uint32_t at = 0; at < all.submissions[owner].size(); ++at) {
      const FileFacts& file = all.submissions[owner][at];
      if (!is_wanted(file)) continue;
      const auto [place, is_new] = places.try_emplace(key_of(file), texts.size());
      if (is_new) texts.push_back({owner, at});
      if (texts[place->second].submission != owner) texts[place->second].has_one_owner = false;
    }
  }
  return texts;
}

}  // namespace

std::vector<DistinctText> set_aside_texts_in(const ClassFacts& all) {
  return distinct_texts(all, could_be_disguised);
}

std::vector<DistinctText> own_texts_in(const ClassFacts& all) {
  return distinct_texts(all, is_own_work);
}

Hashes similarity_grams(const File& file) {
  const tokenize::Tokenized tokens = tokenize::tokenize({&file, 1});
  Hashes grams;
  for (const Medium medium : kMedia) {
    const HashSpan symbols = tokens.stream(medium).symbols;
    const std::size_t size = medium == Medium::code ? kSimilarityGramTokens : kSimilarityGramWords;
    for (std::size_t at = 0; at + size <= symbols.size(); ++at)
      grams.push_back(static_cast<std::uint32_t>(hash64(symbols.subspan(at, size))));
  }
  std::ranges::sort(grams);
  grams.erase(std::unique(grams.begin(), grams.end()), grams.end());
  return grams;
}

SetAsideTable::SetAsideTable(std::span<const DistinctText> texts, std::span<const Hashes> grams)
    : texts_(texts) {
  assert(texts.size() == grams.size());
  for (std::uint32_t text = 0; text < texts.size(); ++text) {
    gram_counts_.push_back(grams[text].size());
    for (const std::uint32_t gram : grams[text]) {
      const std::uint32_t number = gram_numbers_.add(gram);
      if (number == texts_by_gram_.size()) texts_by_gram_.emplace_back();
      if (texts_by_gram_[number].size() < kMostTextsPerGram) texts_by_gram_[number].push_back(text);
    }
  }
}

std::vector<DistinctText> SetAsideTable::texts_to_keep(const DistinctText& text,
                                                       HashSpan grams) const {
  std::unordered_map<std::uint32_t, std::size_t> shared_grams;
  for (const std::uint32_t gram : grams) {
    if (const auto number = gram_numbers_.find(gram)) {
      for (const std::uint32_t other : texts_by_gram_[*number]) ++shared_grams[other];
    }
  }
  std::vector<DistinctText> found;
  for (const auto& [number, shared] : shared_grams) {
    const DistinctText& aside = texts_[number];
    const bool have_the_same_owner =
        text.has_one_owner && aside.has_one_owner && text.submission == aside.submission;
    if (have_the_same_owner || shared < kLeastSharedGrams) continue;
    // Either a third of the set-aside text is from the own text, or it is padding around two thirds
    // of the own text. A text that several students have is not padding: it is a real library, from
    // which the owner of the own text has pasted a piece.
    if (3 * shared >= gram_counts_[number] ||
        (aside.has_one_owner && 3 * shared >= 2 * grams.size()))
      found.push_back(aside);
  }
  return found;
}

void keep_texts(std::span<const DistinctText> kept, ClassFacts& all) {
  std::set<TextKey> keys;
  for (const DistinctText& text : kept)
    keys.insert(key_of(all.submissions[text.submission][text.file]));
  for (SubmissionFacts& files : all.submissions) {
    for (FileFacts& file : files)
      file.is_kept |= could_be_disguised(file) && keys.contains(key_of(file));
  }
}

}  // namespace kindred::roles
