#include "align/prose/anchors.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "align/tuning.h"

namespace kindred::align {
namespace {

TokenRun longest_run_through(const WeighedText& left, Range left_limits, const WeighedText& right,
                             Range right_limits, TokenRun run) {
  const Hashes& a = left.tokens->stems;
  const Hashes& b = right.tokens->stems;
  while (run.left > left_limits.begin && run.right > right_limits.begin &&
         a[run.left - 1] == b[run.right - 1])
    run = {run.left - 1, run.right - 1, run.length + 1};
  while (run.left + run.length < left_limits.end && run.right + run.length < right_limits.end &&
         a[run.left + run.length] == b[run.right + run.length])
    ++run.length;
  return run;
}

/// A question counts only if both students answered it. If one did not, it may stand in their quiz
/// under another heading.
std::uint32_t question_of(const tokenize::Segment& segment, const WeighedText& other) {
  return std::ranges::binary_search(other.questions, segment.question) ? segment.question : 0;
}

}  // namespace

Anchor AnchorFinder::weighed(const WeighedText& left, const WeighedText& right,
                             TokenRun run) const {
  // A word that a text also uses elsewhere belongs to its subject, and is less surprising there. So
  // the word's rate within each of the two texts is added to its rate in the class.
  const float per_left = 1 / (static_cast<float>(left.words.size()) + kImaginedOwnWords);
  const float per_right = 1 / (static_cast<float>(right.words.size()) + kImaginedOwnWords);
  Anchor anchor{run};
  for (std::uint32_t at = 0; at < run.length; ++at) {
    const WeighedText::Word& a = left.words[run.left + at];
    const WeighedText::Word& b = right.words[run.right + at];
    const float rate = weights_->stems[a.stem].rate + static_cast<float>(a.count - 1) * per_left +
                       static_cast<float>(b.count - 1) * per_right;
    const std::uint8_t sources = std::max(a.sources, b.sources);
    // A word is also less surprising if it often follows the word before it. The first words of a
    // run could be a set phrase, even if no other text in the class shows that.
    const float rate_after = at == 0 ? 0
                             : at < kLongestSetPhrase
                                 ? std::max(a.rate_after, weights_->least_rate_after)
                             : sources != 0 ? 0
                                            : a.rate_after;
    float surprise = -portable_log(std::max(rate, rate_after));
    if (left.tokens->is_function_word(run.left + at))
      surprise = std::min(surprise, kMostFunctionSurprise);
    if (at > 0) surprise = std::max(surprise - kCostOfGoingOn, 0.F);
    if (run.length == 1) return {run, surprise};
    if (run.length >= kShortestQuotation) {
      surprise *= sources != 0 ? weights_->source_phrase_weights[sources]
                               : weights_->phrase_weights[std::min(a.holders, b.holders)];
    }
    anchor.surprise += surprise;
    if (!left.is_own(run.left + at) && !right.is_own(run.right + at)) anchor.excused += surprise;
  }
  return anchor;
}

void AnchorFinder::add_anchors_at(const WeighedText& left, Answer ours, std::uint32_t word,
                                  const WeighedText& right, Anchors& anchors) {
  // Most anchors are just this one word. Their surprise is the same, so it is computed only once.
  std::optional<float> alone;
  for (std::uint32_t link = heads_[left.words[word].stem]; link != 0; link = links_[link - 1]) {
    std::uint32_t& reached = reached_[word + right.words.size() - link];
    if (reached > word) continue;
    const Answer& theirs = answers_[answer_of_[link - 1]];
    const TokenRun run =
        longest_run_through(left, ours.words, right, theirs.words, {word, link - 1, 1});
    reached = run.left_tokens().end;
    // Answers are matched within their question, but a long verbatim run is a copy wherever it is.
    if (ours.question != 0 && theirs.question != 0 && ours.question != theirs.question &&
        run.length < kShortestVerbatim)
      continue;
    Anchor anchor = run.length == 1 && alone ? Anchor{run, *alone} : weighed(left, right, run);
    if (run.length == 1) alone = anchor.surprise;
    if (run.length < kShortestVerbatim && anchor.surprise <= kLeastSurprise) continue;
    if (run.length == 1 && !left.is_own(word) && !right.is_own(run.right)) {
      // Single words would chain up between any two tables, or lists of references.
      if (left.tokens->kinds[word] != tokenize::TextKind::prose &&
          right.tokens->kinds[run.right] != tokenize::TextKind::prose)
        continue;
      anchor.excused = anchor.surprise;
    }
    anchors.push_back(anchor);
  }
}

Anchors AnchorFinder::find(const WeighedText& left, const WeighedText& right) {
  heads_.resize(weights_->stems.size());
  links_.resize(right.words.size());
  answer_of_.resize(right.words.size());
  answers_.clear();
  reached_.assign(left.words.size() + right.words.size(), 0);
  longest_skipped_stretch_ = 0;
  std::uint32_t skipped = 0;
  for (const tokenize::Segment& segment : right.tokens->segments) {
    for (std::uint32_t word = segment.tokens.begin; word < segment.tokens.end; ++word)
      links_[word] = std::exchange(heads_[right.words[word].stem], word + 1);
    std::fill_n(answer_of_.data() + segment.tokens.begin, segment.tokens.size(),
                static_cast<std::uint32_t>(answers_.size()));
    answers_.push_back({segment.tokens, question_of(segment, left)});
  }
  Anchors anchors;
  for (const tokenize::Segment& segment : left.tokens->segments) {
    const Answer ours{segment.tokens, question_of(segment, right)};
    for (std::uint32_t word = segment.tokens.begin; word < segment.tokens.end; ++word) {
      const std::uint32_t link = heads_[left.words[word].stem];
      const bool is_too_frequent =
          link != 0 &&
          (left.tokens->is_function_word(word) ||
           left.words[word].count * std::uint32_t{right.words[link - 1].count} > kMostCombinations);
      skipped = is_too_frequent ? skipped + 1 : 0;
      longest_skipped_stretch_ = std::max(longest_skipped_stretch_, skipped);
      if (!is_too_frequent) add_anchors_at(left, ours, word, right, anchors);
    }
  }
  for (const WeighedText::Word& word : right.words) heads_[word.stem] = 0;
  return anchors;
}

}  // namespace kindred::align
