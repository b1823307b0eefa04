#include "score/rare_passage.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "score/tuning.h"

namespace kindred::score {
namespace {

/// A shared choice adds so many times what another takes off. A passage then goes on while a third
/// of it is shared, which bridges an edit but not unrelated code.
constexpr std::uint8_t kGain = 2;

}  // namespace

const PassageFinder::Marks& PassageFinder::hold(Marks& marks, Held held) {
  for (std::size_t view = 0; view < kViewCount && marks.held != held; ++view) {
    const GramTable& table = tables_->at(view);
    std::vector<std::uint8_t>& by_gram = marks.by_gram.at(view);
    by_gram.resize(table.holders.size());
    const std::span factors(by_gram);
    if (marks.held.program < table.programs.size()) {
      for (const std::uint32_t gram : table.programs[marks.held.program].choices) factors[gram] = 0;
    }
    const GramTable::Program& program = table.programs[held.program];
    // best_rise() first takes every choice off, but for those of names.
    const unsigned refund = code_views().at(view).is_of_names ? 0 : 1;
    if (held == Held{held.program}) {
      for (const std::uint32_t gram : program.choices) factors[gram] = refund + kGain;
      continue;
    }
    for (std::size_t at = 0; at < program.choices.size(); ++at) {
      const std::uint32_t gram = program.choices[at];
      if (program.tokens[at] - held.tokens.begin < held.tokens.size())
        factors[gram] = refund + (table.holders[gram] <= held.most_holders ? kGain : 0);
    }
  }
  marks.held = held;
  return marks;
}

float PassageFinder::shared_bits(candidates::PairId pair) {
  hold(whole_left_, {pair.left});
  std::uint64_t units = 0;
  for (std::size_t view = 0; view < kViewCount; ++view) {
    const GramTable::Program& right = tables_->at(view).programs[pair.right];
    const std::span factors(whole_left_.by_gram.at(view));
    for (std::size_t at = 0; at < right.choices.size(); ++at)
      units += std::max<std::uint64_t>(right.units[at], 1) * (factors[right.choices[at]] / kGain);
  }
  return static_cast<float>(units) / kUnitsOfABit;
}

PassageFinder::Rise PassageFinder::best_rise(std::uint32_t reader, const Marks& other) {
  steps_.assign(submissions_[reader].code.size(), 0);
  for (std::size_t view = 0; view < kViewCount; ++view) {
    const GramTable::Program& own = tables_->at(view).programs[reader];
    const std::span factors(other.by_gram.at(view));
    std::ranges::transform(steps_, own.units_by_token, steps_.begin(), std::minus());
    for (std::size_t at = 0; at < own.choices.size(); ++at)
      steps_[own.tokens[at]] += own.units[at] * factors[own.choices[at]];
  }
  Rise best;
  Rise rise;
  std::uint32_t file = 0;
  for (const tokenize::Segment& segment : submissions_[reader].code.segments) {
    if (std::exchange(file, segment.file) != segment.file) rise.units = 0;
    for (std::uint32_t token = segment.tokens.begin; token < segment.tokens.end; ++token) {
      rise.tokens.begin = rise.units <= 0 ? token : rise.tokens.begin;
      rise.units = std::max<std::int64_t>(rise.units, 0) + steps_[token];
      if (rise.units > best.units) best = {rise.units, {rise.tokens.begin, token + 1}};
    }
  }
  if (best.units == 0) return best;
  // A gram earns at its last token, so the passage starts a gram earlier.
  const std::uint32_t first = submissions_[reader].code.segment_of(best.tokens.begin).tokens.begin;
  best.tokens.begin -= std::min(best.tokens.begin - first, kTokensBeforeAChoice);
  return best;
}

RareCode PassageFinder::find(candidates::PairId pair, float bar, unsigned most_holders) {
  const auto bits_of = [](Rise rise) {
    return static_cast<float>(rise.units) / (kGain * kUnitsOfABit);
  };
  Rise right =
      best_rise(pair.right, hold(left_, {.program = pair.left, .most_holders = most_holders}));
  if (bits_of(right) < bar / 2) return {};
  Rise left =
      best_rise(pair.left, hold(other_, {.program = pair.right, .most_holders = most_holders}));
  const float bits = (bits_of(left) + bits_of(right)) / 2;
  if (bits < bar || bits_of(left) < bar / 2) return {};
  // The two may have found different passages. The better one is shown, with its counterpart.
  const bool keeps_left = left.units >= right.units;
  const Held better = keeps_left ? Held{pair.left, left.tokens, most_holders}
                                 : Held{pair.right, right.tokens, most_holders};
  const Rise counterpart = best_rise(keeps_left ? pair.right : pair.left, hold(other_, better));
  if (counterpart.units > 0) (keeps_left ? right : left) = counterpart;
  if (std::max(left.tokens.size(), right.tokens.size()) < kShortestRarePassage) return {};
  return {bits, left.tokens, right.tokens};
}

std::vector<FilePair> PassageFinder::match_files(candidates::PairId pair,
                                                 const align::Passages& passages) const {
  const auto file_of = [&](std::uint32_t side, Range tokens) {
    return submissions_[side].code.segment_of(tokens.begin).file;
  };
  std::map<std::pair<std::uint32_t, std::uint32_t>, candidates::Shares> shares;
  for (const bool is_left : {true, false}) {
    const std::uint32_t side = is_left ? pair.left : pair.right;
    const auto bits_in = [&](Range tokens) {
      const std::span units = std::span(tables_->at(kStructureView).programs[side].units_by_token)
                                  .subspan(tokens.begin, tokens.size());
      return static_cast<float>(std::reduce(units.begin(), units.end(), std::uint64_t{0})) /
             kUnitsOfABit;
    };
    std::map<std::uint32_t, float> file_bits;
    for (const tokenize::Segment& segment : submissions_[side].code.segments)
      file_bits[segment.file] += bits_in(segment.tokens);
    for (const align::Passage& passage : passages) {
      const std::pair files(file_of(pair.left, passage.left), file_of(pair.right, passage.right));
      const float whole =
          std::max(file_bits[is_left ? files.first : files.second], kLeastPassageBits);
      for (const align::TokenRun& run : passage.runs) {
        (is_left ? shares[files].left : shares[files].right) +=
            bits_in(is_left ? run.left_tokens() : run.right_tokens()) / whole;
      }
    }
  }

  std::vector<FilePair> all;
  all.reserve(shares.size());
  for (const auto& [files, both] : shares)
    all.push_back(
        {files.first, files.second, rounded(candidates::blend_shares(both.left, both.right))});
  std::ranges::stable_sort(all, std::greater(), &FilePair::score);
  std::vector<FilePair> kept;
  for (const FilePair& files : all) {
    const auto clashes = [&](const FilePair& other) {
      return other.left == files.left || other.right == files.right;
    };
    if (files.score >= kLeastFileScore && std::ranges::none_of(kept, clashes))
      kept.push_back(files);
  }
  return kept;
}

}  // namespace kindred::score
