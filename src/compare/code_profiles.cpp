#include "compare/code_profiles.h"

#include <algorithm>

#include "fingerprint/rolling_hash.h"
#include "index/vocabulary.h"
#include "tokenize/symbol.h"

namespace kindred {
namespace {

/// Makes the grams of one view, reusing its buffers.
class GramMaker {
 public:
  explicit GramMaker(unsigned view) : view_(view) {}

  /// Calls `take` with the grams of each piece of the sample.
  template <class Take>
  void for_each_piece(const Sample& sample, Take take) {
    const unsigned k = kViews.at(view_).k;
    const auto take_items = [&](HashSpan items) {
      if (items.empty()) return;
      hash_grams(items, static_cast<unsigned>(std::min<std::size_t>(k, items.size())), grams_);
      take(HashSpan(grams_));
    };
    if (view_ == kStructure) {
      for (const Range piece : sample.structure.pieces)
        take_items(slice(sample.structure.hashes, piece));
    } else if (view_ == kComments) {
      take_items(sample.code.comment_words);
    } else {
      for (const Segment& segment : sample.code.segments)
        take_items(items_of(sample.code, segment.tokens));
    }
  }

 private:
  HashSpan items_of(const CodeTokens& code, Range tokens) {
    const HashSpan spellings = slice(code.spellings, tokens);
    if (view_ == kNames) return spellings;
    items_.resize(tokens.size());
    if (view_ == kLayout) {
      std::ranges::transform(spellings, slice(code.spacings, tokens), items_.begin(),
                             [](std::uint32_t spelling, std::uint32_t spacing) {
                               return spelling + spacing * kHashMixer;
                             });
      return items_;
    }
    constexpr std::uint32_t kOpenBrace = punctuation("{");
    constexpr std::uint32_t kCloseBrace = punctuation("}");
    std::size_t count = 0;
    for (std::uint32_t at = 0; at < tokens.size(); ++at) {
      const std::uint32_t symbol = code.symbols[tokens.begin + at];
      items_[count] = symbol == kName ? kName : spellings[at];
      const int dropped = int{symbol == kImport} + int{symbol == kOpenBrace} +
                          int{symbol == kCloseBrace} + int{kind_of(symbol) == TokenKind::modifier};
      count += 1 - dropped;
    }
    return HashSpan(items_).first(count);
  }

  unsigned view_;
  Hashes items_;
  Hashes grams_;
};

struct GramCount {
  std::uint32_t last_holder = 0;  ///< Plus one.
  std::uint32_t votes = 0;
};

std::uint32_t count_distinctive(HashSpan grams, const std::vector<GramCount>& counts,
                                std::size_t voters) {
  constexpr std::size_t kSmallestCrowd = 4;
  const std::size_t crowd = std::max(kSmallestCrowd, voters / 2);
  std::uint32_t distinctive = 0;
  std::uint32_t uncommon_in_a_row = 0;
  for (const std::uint32_t gram : grams) {
    uncommon_in_a_row = counts[gram].votes >= crowd ? 0 : uncommon_in_a_row + 1;
    distinctive += static_cast<std::uint32_t>(uncommon_in_a_row >= kViews[kNames].k);
  }
  return distinctive;
}

}  // namespace

ViewProfile profile_view(std::span<const Sample> samples, const Voters& voters, unsigned view) {
  constexpr std::size_t kUsualOccurrences = 6;
  std::size_t items = 0;
  for (const Sample& sample : samples) {
    items += view == kComments ? sample.code.comment_words.size() : sample.code.size();
  }
  ViewProfile profile;
  Vocabulary vocabulary(items / kUsualOccurrences);
  GramMaker maker(view);
  std::vector<GramCount> counts;
  std::vector<std::size_t> ends;
  profile.grams.reserve(items);
  for (std::uint32_t sample = 0; sample < samples.size(); ++sample) {
    maker.for_each_piece(samples[sample], [&](HashSpan grams) {
      constexpr std::size_t kAhead = 12;
      const std::size_t first = profile.grams.size();
      profile.grams.resize(first + grams.size());
      counts.resize(std::max(counts.size(), vocabulary.size() + grams.size()));
      for (std::size_t at = 0; at < grams.size(); ++at) {
        vocabulary.prefetch(grams[std::min(at + kAhead, grams.size() - 1)]);
        profile.grams[first + at] = vocabulary.add(grams[at]);
      }
      const std::uint32_t vote = voters.votes[sample];
      for (const std::uint32_t gram : HashSpan(profile.grams).subspan(first)) {
        GramCount& count = counts[gram];
        count.votes += count.last_holder != sample + 1 ? vote : 0;
        count.last_holder = sample + 1;
      }
    });
    ends.push_back(profile.grams.size());
  }

  const std::vector<std::uint16_t> rarities = rarity_table(voters.count);
  profile.weights.resize(vocabulary.size());
  for (std::uint32_t gram = 0; gram < vocabulary.size(); ++gram)
    profile.weights[gram] = rarities[counts[gram].votes];

  // Keeps each sample's distinct grams, in place. Grams are numbered as they first occur, so one
  // is this sample's alone if it is new here and nobody holds it later.
  std::vector<std::uint32_t> seen_in(vocabulary.size());
  std::size_t kept = 0;
  std::uint32_t first_new = 0;
  profile.first_grams.push_back(0);
  for (std::uint32_t sample = 0; sample < samples.size(); ++sample) {
    const std::size_t begin = sample == 0 ? 0 : ends[sample - 1];
    const HashSpan grams = HashSpan(profile.grams).subspan(begin, ends[sample] - begin);
    if (view == kNames)
      profile.distinctive_tokens.push_back(count_distinctive(grams, counts, voters.count));
    std::uint64_t mass = 0;
    std::uint32_t next_new = first_new;
    for (const std::uint32_t gram : grams) {
      const auto is_first =
          static_cast<std::uint32_t>(std::exchange(seen_in[gram], sample + 1) != sample + 1);
      const auto is_shared = static_cast<std::uint32_t>(gram < first_new) |
                             static_cast<std::uint32_t>(counts[gram].last_holder != sample + 1);
      mass += std::uint64_t{is_first} * profile.weights[gram];
      next_new = std::max(next_new, gram + 1);
      profile.grams[kept] = gram;
      kept += is_first & is_shared;
    }
    first_new = next_new;
    profile.first_grams.push_back(kept);
    profile.masses.push_back(static_cast<float>(mass));
  }
  profile.grams.resize(kept);
  profile.grams.shrink_to_fit();
  // A few words of comment, such as a heading, should not count as all of them.
  constexpr int kLeastCommentGrams = 8;
  const float least_mass =
      view == kComments ? static_cast<float>(kLeastCommentGrams * rarity(2, voters.count)) : 1;
  for (float& mass : profile.masses) mass = std::max(mass, least_mass);
  return profile;
}

void CodeScorer::hold(std::uint32_t left) {
  for (std::size_t view = 0; view < kViews.size(); ++view) {
    const ViewProfile& profile = profiles_->at(view);
    std::vector<std::uint16_t>& weights = held_weights_.at(view);
    weights.resize(profile.weights.size());
    if (held_) {
      for (const std::uint32_t gram : profile.grams_of(*held_)) weights[gram] = 0;
    }
    for (const std::uint32_t gram : profile.grams_of(left)) weights[gram] = profile.weights[gram];
  }
  held_ = left;
}

CodeShares CodeScorer::shares(std::uint32_t left, std::uint32_t right) {
  if (held_ != left) hold(left);
  CodeShares shares;
  for (std::size_t view = 0; view < kViews.size(); ++view) {
    const ViewProfile& profile = profiles_->at(view);
    const std::vector<std::uint16_t>& weights = held_weights_.at(view);
    std::uint64_t shared = 0;
    for (const std::uint32_t gram : profile.grams_of(right)) shared += weights[gram];
    shares.at(view) = {static_cast<float>(shared) / profile.masses[left],
                       static_cast<float>(shared) / profile.masses[right]};
  }
  return shares;
}

}  // namespace kindred
