#include "compare/code_profiles.h"

#include <algorithm>
#include <utility>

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
      const int dropped = static_cast<int>(symbol == kImport) +
                          static_cast<int>(symbol == kOpenBrace) +
                          static_cast<int>(symbol == kCloseBrace) +
                          static_cast<int>(kind_of(symbol) == TokenKind::modifier);
      count += 1 - dropped;
    }
    return HashSpan(items_).first(count);
  }

  unsigned view_;
  Hashes items_;
  Hashes grams_;
};

/// Builds one view in two passes: the first numbers and counts the grams, the second weighs them.
class Profiler {
 public:
  Profiler(std::span<const Sample> samples, const Voters& voters, unsigned view)
      : samples_(samples), voters_(voters), view_(view), maker_(view), has_twin_(samples.size()) {
    constexpr std::size_t kUsualOccurrences = 4;
    std::size_t items = 0;
    for (const Sample& sample : samples) {
      if (sample.twin) {
        has_twin_[*sample.twin] = true;
      } else {
        items += view == kComments ? sample.code.comment_words.size() : sample.code.size();
      }
    }
    vocabulary_ = Vocabulary(items / kUsualOccurrences);
    profile_.grams.reserve(items);
    counts_.reserve(items / 2);
  }

  ViewProfile build() && {
    for (std::uint32_t sample = 0; sample < samples_.size(); ++sample) {
      const std::size_t first = profile_.grams.size();
      if (!samples_[sample].twin)
        maker_.for_each_piece(samples_[sample], [&](HashSpan grams) { count(grams, sample); });
      profile_.programs.push_back({first, profile_.grams.size() - first});
    }
    const std::vector<std::uint16_t> rarities = rarity_table(voters_.count);
    profile_.weights.resize(vocabulary_.size());
    for (std::uint32_t gram = 0; gram < vocabulary_.size(); ++gram)
      profile_.weights[gram] = rarities[counts_[gram].votes];
    seen_in_.resize(vocabulary_.size());
    vocabulary_ = Vocabulary();
    for (std::uint32_t sample = 0; sample < samples_.size(); ++sample) {
      const std::optional<std::uint32_t> twin = samples_[sample].twin;
      profile_.programs[sample] = twin ? profile_.programs[*twin] : weigh(sample);
    }
    profile_.grams.resize(kept_);
    profile_.grams.shrink_to_fit();
    return std::move(profile_);
  }

 private:
  struct GramCount {
    std::uint32_t last_holder = 0;  ///< Plus one.
    std::uint32_t votes = 0;
  };

  void count(HashSpan hashes, std::uint32_t sample) {
    const std::size_t first = profile_.grams.size();
    profile_.grams.resize(first + hashes.size());
    const std::span numbers = std::span(profile_.grams).subspan(first);
    vocabulary_.add_all(hashes, numbers);
    counts_.resize(vocabulary_.size());
    const std::uint32_t vote = voters_.votes[sample];
    for (const std::uint32_t gram : numbers) {
      GramCount& tally = counts_[gram];
      tally = {sample + 1,
               tally.votes + (vote & static_cast<std::uint32_t>(tally.last_holder != sample + 1))};
    }
  }

  [[nodiscard]] std::uint32_t count_distinctive(HashSpan grams) const {
    constexpr std::size_t kSmallestCrowd = 4;
    const std::size_t crowd = std::max(kSmallestCrowd, voters_.count / 2);
    std::uint32_t distinctive = 0;
    std::uint32_t uncommon_in_a_row = 0;
    for (const std::uint32_t gram : grams) {
      uncommon_in_a_row =
          (uncommon_in_a_row + 1) * static_cast<std::uint32_t>(counts_[gram].votes < crowd);
      distinctive += static_cast<std::uint32_t>(uncommon_in_a_row >= kViews[kNames].k);
    }
    return distinctive;
  }

  /// Keeps the sample's distinct, shared grams, in place. Grams are numbered as they first occur,
  /// so one is this sample's alone if it is new here and nobody holds it later.
  ViewProfile::Program weigh(std::uint32_t sample) {
    const HashSpan grams = profile_.grams_of(sample);
    ViewProfile::Program program{
        .first_gram = kept_, .distinctive_tokens = view_ == kNames ? count_distinctive(grams) : 0};
    const std::uint32_t first_own = has_twin_[sample] ? ~0U : grams_seen_;
    std::size_t kept = kept_;
    std::uint32_t seen = grams_seen_;
    std::uint64_t mass = 0;
    std::size_t distinct = 0;
    for (const std::uint32_t gram : grams) {
      const auto is_first =
          static_cast<std::uint32_t>(std::exchange(seen_in_[gram], sample + 1) != sample + 1);
      const auto is_shared = static_cast<std::uint32_t>(gram < first_own) |
                             static_cast<std::uint32_t>(counts_[gram].last_holder != sample + 1);
      mass += profile_.weights[gram] & (0U - is_first);
      distinct += is_first;
      seen = std::max(seen, gram + 1);
      profile_.grams[kept] = gram;
      kept += is_first & is_shared;
    }
    program.gram_count = kept - std::exchange(kept_, kept);
    grams_seen_ = seen;
    // Without a floor, two programs of nothing but common grams would share all of their tiny
    // weight. And a few words of comment, such as a heading, should not count as all of them.
    constexpr std::size_t kGramsPerRareOne = 10;
    constexpr std::size_t kLeastCommentGrams = 8;
    const std::size_t least_grams =
        std::max(distinct / kGramsPerRareOne, view_ == kComments ? kLeastCommentGrams : 0);
    program.mass = static_cast<float>(
        std::max<std::uint64_t>({mass, least_grams * rarity(2, voters_.count), 1}));
    return program;
  }

  std::span<const Sample> samples_;
  const Voters& voters_;
  unsigned view_;
  GramMaker maker_;
  std::vector<bool> has_twin_;
  Vocabulary vocabulary_;
  std::vector<GramCount> counts_;
  std::vector<std::uint32_t> seen_in_;
  std::uint32_t grams_seen_ = 0;
  std::size_t kept_ = 0;
  ViewProfile profile_;
};

}  // namespace

ViewProfile profile_view(std::span<const Sample> samples, const Voters& voters, unsigned view) {
  return Profiler(samples, voters, view).build();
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
    shares.at(view) = {static_cast<float>(shared) / profile.programs[left].mass,
                       static_cast<float>(shared) / profile.programs[right].mass};
  }
  return shares;
}

}  // namespace kindred
