#include "score/gram_weights.h"

#include <algorithm>
#include <utility>

#include "fingerprint/rolling_hash.h"
#include "score/tuning.h"
#include "support/vocabulary.h"

namespace kindred::score {
namespace {

/// Works in two passes: the first numbers and counts the grams, the second weighs them.
class GramWeigher {
 public:
  GramWeigher(std::span<const fingerprint::Fingerprinted> submissions,
              const candidates::Population& population, unsigned k,
              std::optional<std::size_t> crowd)
      : submissions_(submissions),
        population_(population),
        k_(k),
        crowd_(crowd),
        has_duplicate_(submissions.size()) {
    constexpr std::size_t kUsualOccurrences = 4;
    std::size_t items = 0;
    for (const fingerprint::Fingerprinted& submission : submissions) {
      if (submission.code.has_several_files()) result_.files.resize(submissions.size());
      if (submission.duplicate_of) {
        has_duplicate_[*submission.duplicate_of] = true;
      } else {
        items += submission.code.size();
      }
    }
    vocabulary_ = Vocabulary(items / kUsualOccurrences);
    result_.grams.reserve(items);
    counts_.reserve(items / 2);
  }

  void count_all(ItemsOf items_of) {
    for (std::uint32_t submission = 0; submission < submissions_.size(); ++submission) {
      const std::size_t first = result_.grams.size();
      if (!submissions_[submission].duplicate_of)
        items_of(submissions_[submission], [&](HashSpan items, std::optional<std::uint32_t> file) {
          const std::size_t before = result_.grams.size();
          count(items, submission);
          if (file && !result_.files.empty()) note_piece(result_.files[submission], *file, before);
        });
      result_.programs.push_back({first, result_.grams.size() - first});
    }
  }

  void report(const candidates::Topic& topic, const candidates::CensusSink& sink) const {
    candidates::Census census;
    for (const GramCount& gram : counts_) census.tallies.push_back({gram.holders, 0});
    sink(topic, vocabulary_, census);
  }

  GramWeights weigh_all(const candidates::Topic& topic, const candidates::Totals& totals) && {
    if (!totals.is_whole_job()) {
      const candidates::Census census = totals.look_up(topic, vocabulary_);
      for (std::size_t gram = 0; gram < counts_.size(); ++gram)
        counts_[gram].holders = census.tallies[gram].holders;
    }
    const std::vector<std::uint16_t> rarities = candidates::rarity_table(population_.count);
    result_.weights.resize(vocabulary_.size());
    for (std::uint32_t gram = 0; gram < vocabulary_.size(); ++gram)
      result_.weights[gram] = rarities[counts_[gram].holders];
    seen_in_.resize(vocabulary_.size());
    vocabulary_ = Vocabulary();
    for (std::uint32_t submission = 0; submission < submissions_.size(); ++submission) {
      const std::optional<std::uint32_t> duplicate_of = submissions_[submission].duplicate_of;
      if (!result_.files.empty()) {
        if (duplicate_of) result_.files[submission] = result_.files[*duplicate_of];
        if (!duplicate_of) weigh_files(result_.files[submission]);
      }
      result_.programs[submission] =
          duplicate_of ? result_.programs[*duplicate_of] : weigh(submission);
    }
    result_.grams.resize(kept_);
    result_.grams.shrink_to_fit();
    return std::move(result_);
  }

 private:
  struct GramCount {
    std::uint32_t last_holder = 0;  ///< Plus one.
    std::uint32_t holders = 0;
  };

  struct FileCount {
    std::uint32_t visit = 0;
    std::uint32_t count = 0;
  };

  void count(HashSpan items, std::uint32_t submission) {
    if (items.empty()) return;
    fingerprint::hash_grams(items, static_cast<unsigned>(std::min<std::size_t>(k_, items.size())),
                            hashes_);
    const std::size_t first = result_.grams.size();
    result_.grams.resize(first + hashes_.size());
    const std::span numbers = std::span(result_.grams).subspan(first);
    vocabulary_.add_all(hashes_, numbers);
    counts_.resize(vocabulary_.size());
    const std::uint32_t counted = population_.is_counted[submission];
    for (const std::uint32_t gram : numbers) {
      GramCount& tally = counts_[gram];
      tally = {submission + 1,
               tally.holders +
                   (counted & static_cast<std::uint32_t>(tally.last_holder != submission + 1))};
    }
  }

  /// Until a file is weighed, its `first_gram` and `gram_count` point into `grams`, not
  /// `file_grams`.
  void note_piece(std::vector<GramWeights::File>& files, std::uint32_t file,
                  std::size_t first) const {
    if (files.empty() || files.back().file != file) files.push_back({{.first_gram = first}, file});
    files.back().gram_count = result_.grams.size() - files.back().first_gram;
  }

  void weigh_files(std::span<GramWeights::File> files) {
    files_with_.resize(result_.weights.size());
    const auto for_each_distinct = [&](const GramWeights::File& file, auto visit) {
      ++visit_;
      for (const std::uint32_t gram :
           HashSpan(result_.grams).subspan(file.first_gram, file.gram_count)) {
        if (std::exchange(files_with_[gram].visit, visit_) != visit_)
          visit(gram, files_with_[gram].count);
      }
    };
    for (const GramWeights::File& file : files)
      for_each_distinct(file, [](std::uint32_t, std::uint32_t& count) { count = 0; });
    for (const GramWeights::File& file : files)
      for_each_distinct(file, [](std::uint32_t, std::uint32_t& count) { ++count; });
    for (GramWeights::File& file : files) {
      GramWeights::File weighed{{.first_gram = result_.file_grams.size()}, file.file};
      for_each_distinct(file, [&](std::uint32_t gram, std::uint32_t count) {
        if (count > kMostFilesOfAGram) return;
        result_.file_grams.push_back(gram);
        weighed.weight += result_.weights[gram];
      });
      weighed.gram_count = weighed.distinct = result_.file_grams.size() - weighed.first_gram;
      file = weighed;
    }
  }

  [[nodiscard]] std::uint32_t count_distinctive(HashSpan grams, std::size_t crowd) const {
    std::uint32_t distinctive = 0;
    std::uint32_t uncommon_in_a_row = 0;
    for (const std::uint32_t gram : grams) {
      uncommon_in_a_row =
          (uncommon_in_a_row + 1) * static_cast<std::uint32_t>(counts_[gram].holders < crowd);
      distinctive += static_cast<std::uint32_t>(uncommon_in_a_row >= k_);
    }
    return distinctive;
  }

  /// Weighs a submission, and shrinks its list in `grams` to the distinct grams that another
  /// submission has too. Grams are numbered in the order in which they first occur. So no other has
  /// a gram if its number is new in this submission and this submission is also its last holder.
  GramWeights::Program weigh(std::uint32_t submission) {
    const HashSpan grams = result_.grams_of(submission);
    GramWeights::Program program{
        .first_gram = kept_, .distinctive_items = crowd_ ? count_distinctive(grams, *crowd_) : 0};
    const std::uint32_t first_own = has_duplicate_[submission] ? ~0U : grams_seen_;
    std::size_t kept = kept_;
    std::uint32_t seen = grams_seen_;
    std::uint64_t weight = 0;
    std::size_t distinct = 0;
    for (const std::uint32_t gram : grams) {
      const auto is_first = static_cast<std::uint32_t>(
          std::exchange(seen_in_[gram], submission + 1) != submission + 1);
      const auto is_shared =
          static_cast<std::uint32_t>(gram < first_own) |
          static_cast<std::uint32_t>(counts_[gram].last_holder != submission + 1);
      weight += result_.weights[gram] & (0U - is_first);
      distinct += is_first;
      seen = std::max(seen, gram + 1);
      result_.grams[kept] = gram;
      kept += is_first & is_shared;
    }
    program.gram_count = kept - std::exchange(kept_, kept);
    grams_seen_ = seen;
    program.distinct = distinct;
    program.weight = weight;
    return program;
  }

  std::span<const fingerprint::Fingerprinted> submissions_;
  const candidates::Population& population_;
  unsigned k_;
  std::optional<std::size_t> crowd_;
  Hashes hashes_;
  std::vector<bool> has_duplicate_;
  Vocabulary vocabulary_;
  std::vector<GramCount> counts_;
  std::vector<std::uint32_t> seen_in_;
  std::vector<FileCount> files_with_;  ///< By gram, within one submission.
  std::uint32_t visit_ = 0;
  std::uint32_t grams_seen_ = 0;
  std::size_t kept_ = 0;
  GramWeights result_;
};

}  // namespace

void count_grams(std::span<const fingerprint::Fingerprinted> submissions,
                 const candidates::Population& population, const Gramming& gramming,
                 const candidates::CensusSink& sink) {
  GramWeigher weigher(submissions, population, gramming.k, std::nullopt);
  weigher.count_all(gramming.items_of);
  weigher.report({gramming.name}, sink);
}

GramWeights weigh_grams(std::span<const fingerprint::Fingerprinted> submissions,
                        const candidates::Population& population, const Gramming& gramming,
                        std::optional<std::size_t> crowd, const candidates::Totals& totals) {
  GramWeigher weigher(submissions, population, gramming.k, crowd);
  weigher.count_all(gramming.items_of);
  return std::move(weigher).weigh_all({gramming.name}, totals);
}

std::uint64_t SharedWeight::of(candidates::PairId pair) {
  if (held_ != pair.left) {
    held_weights_.resize(weights_->weights.size());
    if (held_) {
      for (const std::uint32_t gram : weights_->grams_of(*held_)) held_weights_[gram] = 0;
    }
    for (const std::uint32_t gram : weights_->grams_of(pair.left))
      held_weights_[gram] = weights_->weights[gram];
    held_ = pair.left;
  }
  std::uint64_t shared = 0;
  for (const std::uint32_t gram : weights_->grams_of(pair.right)) shared += held_weights_[gram];
  return shared;
}

}  // namespace kindred::score
