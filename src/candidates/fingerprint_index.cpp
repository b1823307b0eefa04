#include "candidates/fingerprint_index.h"

#include <algorithm>
#include <array>

#include "candidates/census.h"
#include "candidates/tuning.h"
#include "fingerprint/rolling_hash.h"
#include "support/vocabulary.h"
#include "tokenize/prose/english.h"

namespace kindred::candidates {
namespace {

/// The greatest length up to which all lists fit the budget. A list goes to at most as many parts
/// as it has holders.
std::size_t longest_within(const Lists& holders, std::size_t budget, std::size_t parts) {
  std::vector<std::uint64_t> lists_of_length;
  for (std::size_t list = 0; list < holders.size(); ++list) {
    const std::size_t length = holders[list].size();
    if (length >= lists_of_length.size()) lists_of_length.resize(length + 1);
    ++lists_of_length[length];
  }
  std::uint64_t spent = 0;
  for (std::size_t length = 2; length < lists_of_length.size(); ++length) {
    spent += lists_of_length[length] * length * std::min(length, parts);
    if (spent > budget) return length - 1;
  }
  return lists_of_length.size();
}

/// Those who cite a passage are not named as having it, but a source that cites it still has it for
/// a student to take. A table that many have may hold their measurements.
bool may_be_material(const fingerprint::Fingerprinted& submission, std::uint32_t word) {
  const tokenize::TextKind kind = submission.prose.kinds[word];
  return (kind == tokenize::TextKind::prose || kind == tokenize::TextKind::table) &&
         (submission.is_source || submission.prose.quoting[word] != tokenize::Quoting::cited);
}

/// Each stem, and the plainest word for it, with the part of the essay that it stands in.
Hashes themes_of(const tokenize::ProseTokens& prose) {
  Hashes stems;
  for (const tokenize::Segment& segment : prose.segments) {
    for (std::uint32_t word = segment.tokens.begin; word < segment.tokens.end; ++word) {
      if (!prose.is_function_word(word) && prose.is_composed(word))
        stems.push_back(prose.stems[word]);
    }
  }
  Hashes themes;
  for (std::uint64_t at = 0; const std::uint32_t stem : stems) {
    const auto part = static_cast<std::uint32_t>(at++ * kPartsOfAnEssay / stems.size());
    for (const std::uint32_t word : {stem, tokenize::plainest_synonym_of(stem)})
      themes.push_back(fingerprint::finish_hash(word * fingerprint::kHashBase + part));
  }
  Vocabulary distinct(themes.size());
  distinct.add_all(themes, themes);
  return distinct.hashes();
}

}  // namespace

PartFingerprints fingerprints_of(std::span<const fingerprint::Fingerprinted> submissions,
                                 Medium medium, const Workers& workers) {
  std::vector<Hashes> themes(submissions.size());
  if (medium == Medium::prose)
    workers.for_each(themes.size(),
                     [&](std::size_t at) { themes[at] = themes_of(submissions[at].prose); });
  PartFingerprints part;
  for (std::size_t at = 0; const fingerprint::Fingerprinted& submission : submissions) {
    const std::uint32_t size = submission.stream(medium).size();
    for (const fingerprint::Fingerprint print : submission.fingerprints[medium]) {
      part.keys.values.push_back(print.hash);
      part.positions.push_back(print.position);
      const bool is_other =
          print.position >= size ||
          (medium == Medium::prose && !may_be_material(submission, print.position));
      part.kinds.push_back(is_other                  ? PrintKind::other
                           : print.is_stem_pair != 0 ? PrintKind::stem_pair
                                                     : PrintKind::gram);
    }
    part.keys.add(themes[at++]);
    part.positions.resize(part.keys.values.size());
    part.kinds.resize(part.keys.values.size(), PrintKind::theme);
  }
  return part;
}

Lists find_holders(const PartFingerprints& prints, const Vocabulary& wanted, bool of_any_kind,
                   const Workers& workers) {
  std::vector<Hashes> found(prints.keys.size());
  workers.for_each(found.size(), [&](std::size_t place) {
    const std::span<const PrintKind> kinds = prints.kinds_at(place);
    if (of_any_kind) return wanted.find_all(prints.keys[place].first(kinds.size()), found[place]);
    Hashes keys;
    for (std::size_t at = 0; at < kinds.size(); ++at) {
      if (kinds[at] != PrintKind::other) keys.push_back(prints.keys[place][at]);
    }
    wanted.find_all(keys, found[place]);
  });
  Lists by_place;
  for (const Hashes& some : found) by_place.add(some);
  Hashes places(found.size());
  std::iota(places.begin(), places.end(), 0);
  return invert(by_place, places, wanted.size());
}

std::vector<Lists> split_fingerprints(const Lists& keys, std::size_t shards) {
  if (shards == 1) return {keys};
  std::vector<Lists> split(shards);
  for (std::size_t at = 0; at < keys.size(); ++at) {
    for (const std::uint32_t key : keys[at]) split[shard_of(key, shards)].values.push_back(key);
    for (Lists& shard : split) shard.end_list();
  }
  return split;
}

FingerprintIndex index_fingerprints(Lists keys, HashSpan owners, const Population& population) {
  constexpr std::size_t kUsualHolders = 5;
  FingerprintIndex index{.lists = std::move(keys)};
  Vocabulary vocabulary(index.lists.values.size() / kUsualHolders);
  vocabulary.add_all(index.lists.values, index.lists.values);
  index.holders = invert(index.lists, owners, vocabulary.size());
  index.unlisted.resize(vocabulary.size());
  index.weights.resize(vocabulary.size());
  for (std::size_t at = 0; at < owners.size(); ++at) {
    const std::uint32_t counted = population.is_counted[owners[at]];
    for (const std::uint32_t list : index.lists[at]) index.weights[list] += counted;
  }
  const std::vector<std::uint16_t> rarities = rarity_table(population.count);
  for (std::uint32_t& weight : index.weights) weight = rarities[weight];
  return index;
}

void shorten_lists(FingerprintIndex& index, std::size_t budget, std::size_t parts,
                   fingerprint::Outlines outlines, const Population& population) {
  const std::size_t longest = longest_within(index.holders, budget, parts);
  const std::size_t students = fingerprint::count_students(outlines);
  Lists kept;
  for (std::size_t list = 0; list < index.holders.size(); ++list) {
    const HashSpan all = index.holders[list];
    std::array<std::size_t, 2> taken{};  // Of the students, and of the sources.
    for (const std::uint32_t holder : all) {
      if (all.size() <= longest || (population.is_counted[holder] != 0 &&
                                    taken.at(holder < students ? 0 : 1)++ < kLeadingHolders))
        kept.values.push_back(holder);
    }
    kept.end_list();
    index.unlisted[list] = all.size() - kept[list].size();
  }
  index.holders = std::move(kept);
}

FingerprintIndex excerpt_of(const FingerprintIndex& index, Range submissions) {
  // Most fingerprints have one holder. They all get list 0, which is empty.
  FingerprintIndex excerpt{.weights = {0}, .unlisted = {0}};
  excerpt.holders.end_list();
  Vocabulary taken;
  for (std::size_t at = submissions.begin; at < submissions.end; ++at) {
    for (const std::uint32_t list : index.lists[at]) {
      const bool is_shared = index.holders[list].size() + index.unlisted[list] > 1;
      const std::uint32_t number = is_shared ? taken.add(list) + 1 : 0;
      excerpt.lists.values.push_back(number);
      if (!is_shared) excerpt.weights[0] = index.weights[list];
      if (number < excerpt.holders.size()) continue;
      excerpt.holders.add(index.holders[list]);
      excerpt.weights.push_back(index.weights[list]);
      excerpt.unlisted.push_back(index.unlisted[list]);
    }
    excerpt.lists.end_list();
  }
  return excerpt;
}

std::optional<std::size_t> PartIndex::place_of(std::uint32_t submission) const {
  const auto found = std::ranges::lower_bound(numbers, submission);
  if (found == numbers.end() || *found != submission) return std::nullopt;
  return found - numbers.begin();
}

void PartIndex::all_probes_at(std::size_t place, std::vector<Probe>& probes, unsigned least,
                              bool of_themes) const {
  // Each shard has its share of the submission's fingerprints in their order, so one cursor for
  // each puts them back together.
  Hashes cursors;
  for (const auto& shard : shards) cursors.push_back(shard->lists.starts[place]);
  probes.resize(prints->keys[place].size());
  std::size_t count = 0;
  const std::size_t first_theme = prints->keys.starts[place] + prints->kinds_at(place).size();
  const std::size_t end = of_themes ? prints->keys.starts[place + 1] : first_theme;
  for (std::size_t at = prints->keys.starts[place]; at < end; ++at) {
    const std::size_t shard = shard_of(prints->keys.values[at], shards.size());
    const FingerprintIndex& index = *shards[shard];
    const std::uint32_t list = index.lists.values[cursors[shard]++];
    if (of_themes && at < first_theme) continue;
    probes[count] = {index.holders[list], prints->positions[at], index.weights[list],
                     index.unlisted[list]};
    count += static_cast<std::size_t>(probes[count].size() >= least);
  }
  probes.resize(count);
}

void PartIndex::probes_of(std::uint32_t submission, std::vector<Probe>& probes,
                          bool of_themes) const {
  assert(place_of(submission));
  all_probes_at(place_of(submission).value_or(0), probes, 2, of_themes);
}

std::uint64_t PartIndex::weight_at(std::size_t place) const {
  std::uint64_t weight = 0;
  for (const auto& shard : shards) {
    for (const std::uint32_t list : shard->lists[place]) weight += shard->weights[list];
  }
  return weight;
}

}  // namespace kindred::candidates
