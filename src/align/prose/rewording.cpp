// A language model that rewords an essay keeps few of its words, and no phrase. But it keeps their
// order: each sentence answers one of the original, and ends where that one does. No single place
// shows this, so all places are weighed together, with a hidden Markov model.
//
// Picture the writer's finger on the original. After each word, it mostly moves on by a word or
// two. Between sentences it may jump elsewhere, or be lifted while the writer adds something. The
// word that is written is sometimes the one under the finger, or a synonym, and otherwise any word,
// as in honest work. We read the rewording word by word, and keep the chance of each place that the
// finger could be at. The evidence is the log of how much likelier this story makes the text than
// honest writing does.
#include "align/prose/rewording.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numeric>

#include "align/claims.h"
#include "align/tuning.h"
#include "support/vectorized.h"
#include "tokenize/prose/normalize.h"

namespace kindred::align {
namespace {

/// Each lane has a sum of its own, so that the order of the additions is the same on every CPU.
constexpr std::uint32_t kLanes = 8;
using Lanes = float __attribute__((vector_size(kLanes * sizeof(float))));

/// Zeros lie before and after the chances, so that the loop needs no check of bounds.
constexpr std::uint32_t kMargin = 2 * kLanes;

/// Moves the finger on by one word. `from` starts kLongestStep places before `to`, and both run on
/// to a whole number of lanes. `anywhere` is what each place gets from jumps. Returns the sum.
KINDRED_VECTORIZED float move_on(const float* from, float* to, std::uint32_t count, float factor,
                                 float anywhere) {
  std::array<float, kSteps.size()> steps{};
  for (std::size_t step = 0; step < steps.size(); ++step) steps[step] = factor * kSteps[step];
  Lanes sums{};
  for (std::uint32_t at = 0; at < count; at += kLanes) {
    std::array<Lanes, 2> halves{Lanes{} + anywhere, Lanes{}};
#pragma GCC unroll 8
    for (std::size_t step = 0; step < steps.size(); ++step) {
      Lanes before;
      std::memcpy(&before, from + at + step, sizeof before);
      halves[step % 2] += steps[step] * before;
    }
    const Lanes chances = halves[0] + halves[1];
    std::memcpy(to + at, &chances, sizeof chances);
    sums += chances;
  }
  return ((sums[0] + sums[1]) + (sums[2] + sums[3])) + ((sums[4] + sums[5]) + (sums[6] + sums[7]));
}

/// The words that two sentences have in common. Function words count only beside others, or if
/// there are no others.
TokenRuns same_words(const tokenize::ProseTokens& a, Range left, const tokenize::ProseTokens& b,
                     Range right) {
  const tokenize::Segment& ours = a.segment_of(left.begin);
  const tokenize::Segment& theirs = b.segment_of(right.begin);
  std::vector<bool> is_taken(right.size());
  const auto are_same = [&](std::uint32_t x, std::uint32_t y) {
    return x < left.end && y < right.end && !is_taken[y - right.begin] &&
           a.symbols[x] == b.symbols[y] &&
           tokenize::are_same_word(a.text_of(ours, x), b.text_of(theirs, y));
  };
  TokenRuns runs;
  TokenRun fallback;
  for (std::uint32_t x = left.begin; x < left.end;) {
    TokenRun best;
    for (std::uint32_t y = right.begin; y < right.end; ++y) {
      TokenRun run{x, y, 0};
      while (are_same(x + run.length, y + run.length)) ++run.length;
      if (run.length > best.length) best = run;
    }
    if (best.length > 1 || (best.length == 1 && !a.is_function_word(x))) {
      runs.push_back(best);
      std::fill_n(is_taken.begin() + (best.right - right.begin), best.length, true);
    } else if (fallback.length == 0) {
      fallback = best;
    }
    x += std::max(best.length, 1U);
  }
  if (runs.empty() && fallback.length > 0) runs.push_back(fallback);
  return runs;
}

void swap_sides(Passages& passages) {
  for (Passage& passage : passages) {
    std::swap(passage.left, passage.right);
    for (TokenRun& run : passage.runs) std::swap(run.left, run.right);
    std::ranges::sort(passage.runs, {}, &TokenRun::left);
  }
}

/// Whether so few of its words are the same that it reads better sentence by sentence.
bool is_thin(const Passage& passage) {
  return 2 * passage.verified_tokens() * kWordsPerKeptWord <
         passage.left.size() + passage.right.size();
}

/// Makes a passage of each two sentences that no passage has yet, with the original on the left.
/// They take the place of the thin passages, and share their evidence.
void add_as_passages(const WeighedText& original, const WeighedText& rewording,
                     std::span<const std::pair<Range, Range>> answers, Passages& passages) {
  Claims lefts;
  Claims rights;
  double evidence = 0;
  for (const Passage& passage : passages) {
    if (is_thin(passage)) {
      evidence += passage.evidence;
    } else {
      lefts.take(passage.left);
      rights.take(passage.right);
    }
  }
  Passages sentences;
  // What is free of a sentence, as far as it lies in one segment.
  const auto free_part = [](const WeighedText& text, const Claims& claims, Range words) {
    return claims.free_part(
        {words.begin, std::min(words.end, text.tokens->segment_of(words.begin).tokens.end)});
  };
  for (const auto& [ours, theirs] : answers) {
    Passage passage{.kind = MatchKind::edited,
                    .left = free_part(original, lefts, ours),
                    .right = free_part(rewording, rights, theirs),
                    .is_reworded = true};
    if (2 * (passage.left.size() + passage.right.size()) <= ours.size() + theirs.size() ||
        std::min(passage.left.size(), passage.right.size()) < kShortestAnswer)
      continue;
    passage.runs = same_words(*original.tokens, passage.left, *rewording.tokens, passage.right);
    if (passage.runs.empty()) continue;
    lefts.take(passage.left);
    rights.take(passage.right);
    sentences.push_back(std::move(passage));
  }
  if (sentences.empty()) return;
  std::erase_if(passages, is_thin);
  for (Passage& sentence : sentences) {
    sentence.evidence = static_cast<float>(evidence / static_cast<double>(sentences.size()));
    passages.push_back(std::move(sentence));
  }
}

}  // namespace

float rewording_bar(std::size_t essays) {
  const auto count = static_cast<float>(std::max<std::size_t>(essays, 2));
  return std::round(kLeastRewording + kRewordingPerDoubt * portable_log(count * (count - 1) / 2));
}

void RewordingFinder::read(const WeighedText& text, Wording& wording) const {
  wording.stems.clear();
  wording.sentence_of.clear();
  wording.sentences.clear();
  const auto add = [&](std::size_t stem) {
    wording.stems.push_back(static_cast<std::uint32_t>(stem));
    wording.sentence_of.push_back(static_cast<std::uint32_t>(wording.sentences.size() - 1));
  };
  for (const tokenize::Segment& segment : text.tokens->segments) {
    bool is_open = false;
    for (std::uint32_t at = segment.tokens.begin; at < segment.tokens.end; ++at) {
      if (is_open && (text.tokens->starts_sentence(at) ||
                      at - wording.sentences.back().begin >= kLongestSentence)) {
        add(weights_->stems.size());
        is_open = false;
      }
      if (!text.tokens->is_composed(at)) continue;
      if (!std::exchange(is_open, true)) wording.sentences.push_back({at, at});
      wording.sentences.back().end = at + 1;
      add(text.words[at].stem);
    }
    if (is_open) add(weights_->stems.size());
  }
}

/// How often an honest writer uses the stem. One use is left out, since it may be the copied one.
float RewordingFinder::rate_of(std::uint32_t stem) const {
  if (stem == weights_->stems.size())
    return static_cast<float>(uses_[stem]) /
           static_cast<float>(left_.stems.size() + right_.stems.size());
  const auto uses = static_cast<float>(std::max(uses_[stem], 2U) - 1);
  return std::max(
      (weights_->stems[stem].other_uses + uses) / weights_->words,
      kPartOfATopic * uses / static_cast<float>(left_.stems.size() + right_.stems.size()));
}

/// Fills `gains_` for the rewording's word at this place, and puts the chance that it is no kept
/// word first.
void RewordingFinder::add_gains(const Wording& original, const Wording& rewording,
                                std::uint32_t at) {
  const std::uint32_t stem = rewording.stems[at];
  const bool is_end = stem == weights_->stems.size();
  const float kept = is_end                                   ? kEndsKept
                     : weights_->stems[stem].is_function_word ? kFunctionWordsKept
                                                              : kWordsKept;
  const float rate = rate_of(stem);
  gains_.assign(1, {0, 1 - kept});
  for (std::uint32_t link = heads_[stem]; link != 0; link = links_[link - 1]) {
    // Honest essays share set phrases, so a word that only goes on with one proves nothing.
    const bool goes_on = at > 0 && link > 1 && original.stems[link - 2] == rewording.stems[at - 1];
    gains_.emplace_back(link - 1, goes_on ? kept : kept / rate);
  }
  if (is_end) return;
  for (const std::uint32_t synonym : weights_->synonyms[stem]) {
    if (heads_[synonym] == 0) continue;
    const float choices =
        std::sqrt(weights_->stems[stem].synonyms * weights_->stems[synonym].synonyms);
    const float gain = kSynonymsTaken / (std::max(rate, rate_of(synonym)) * choices);
    for (std::uint32_t link = heads_[synonym]; link != 0; link = links_[link - 1])
      gains_.emplace_back(link - 1, gain);
  }
}

/// Pairs a sentence of the rewording with the one that has most votes, and with its neighbours if
/// they have some too.
void RewordingFinder::note_answer(const Wording& original, Range sentence, Answers& answers) {
  const std::size_t best = std::ranges::max_element(votes_) - votes_.begin();
  if (votes_[best] >= kLeastVotes) {
    Range answered = original.sentences[best];
    for (const std::size_t near : {best - 1, best + 1}) {
      if (near < votes_.size() && votes_[near] >= 2 * kLeastVotes)
        answered = cover(answered, original.sentences[near]);
    }
    if (!answers.empty() && answers.back().first == answered &&
        answers.back().second.end == sentence.begin) {
      answers.back().second.end = sentence.end;
    } else {
      answers.emplace_back(answered, sentence);
    }
  }
  std::ranges::fill(votes_, 0);
}

float RewordingFinder::follow(const Wording& original, const Wording& rewording, Answers* answers) {
  const auto places = static_cast<std::uint32_t>(original.stems.size());
  const auto words = static_cast<std::uint32_t>(rewording.stems.size());
  links_.resize(places);
  for (std::uint32_t at = 0; at < places; ++at)
    links_[at] = std::exchange(heads_[original.stems[at]], at + 1);
  chances_.assign(places + 2 * kMargin, 0);
  next_chances_.assign(chances_.size(), 0);
  votes_.assign(original.sentences.size(), 0);
  // In long texts, the finger is looked for only near the place that is as far into the original.
  const std::uint32_t difference = std::max(places, words) - std::min(places, words);
  const std::uint32_t width =
      std::min(places, kPlacesInReach + std::min(2 * difference, kMostSteps / words));
  const std::uint32_t checkpoint = std::min(words / 5 * 2, kLatestCheckpoint);

  float following = chances_[kMargin - 1] = kStartsFollowing;
  float lifted = 1 - following;
  float scale = 1;  // What `chances_` must still be multiplied by.
  float evidence = 0;
  for (std::uint32_t at = 0; at < words; ++at) {
    const auto first = static_cast<std::uint32_t>(std::uint64_t{places - width} * at / words);
    const bool is_between = at > 0 && rewording.sentence_of[at] != rewording.sentence_of[at - 1];
    const float freedom = is_between ? 1 : kFreedomInASentence;
    const float anywhere =
        freedom * (kJump * following + kPutDown * lifted) / static_cast<float>(width);
    lifted += freedom * (kLift * following - kPutDown * lifted);

    add_gains(original, rewording, at);
    const float plain = gains_[0].second;
    float* const next = &next_chances_[kMargin];
    following =
        move_on(&chances_[kMargin + first - kLongestStep], next + first, width,
                scale * (1 - freedom * (kJump + kLift)) * plain * kToll, anywhere * plain * kToll);
    // What has left the reach must not come back.
    for (std::uint32_t beyond = width; beyond % kLanes != 0; ++beyond)
      following -= std::exchange(next[first + beyond], 0);
    std::fill_n(&next_chances_[first], kMargin, 0);
    for (auto& [place, gain] : std::span(gains_).subspan(1)) {
      gain = place - first < width ? next[place] * gain / plain : 0;
      next[place] += gain;
      following += gain;
    }

    scale = 1 / (following + lifted);
    evidence -= portable_log(scale);
    following *= scale;
    lifted *= scale;
    chances_.swap(next_chances_);
    if (at == checkpoint && evidence < bar_ - kMostToCatchUp) break;
    if (answers == nullptr) continue;
    for (const auto& [place, gain] : std::span(gains_).subspan(1))
      votes_[original.sentence_of[place]] += gain * scale;
    if (rewording.stems[at] == weights_->stems.size())
      note_answer(original, rewording.sentences[rewording.sentence_of[at]], *answers);
  }
  for (const std::uint32_t stem : original.stems) heads_[stem] = 0;
  return evidence;
}

float RewordingFinder::add_sentences(candidates::PairId pair, Passages& passages) {
  const WeighedText& left = weights_->texts[pair.left];
  const WeighedText& right = weights_->texts[pair.right];
  float verbatim = 0;
  for (const Passage& passage : passages) verbatim += is_thin(passage) ? 0 : passage.evidence;
  if (verbatim >= kEvidenceOfACopy) return 0;
  read(left, left_);
  read(right, right_);
  const auto [shorter, longer] = std::minmax({left_.stems.size(), right_.stems.size()});
  const bool has_source = left.is_source || right.is_source;
  if (shorter < kShortestRewording || (longer > kMostTimesLonger * shorter && !has_source))
    return 0;
  heads_.resize(weights_->stems.size() + 1);
  uses_.resize(heads_.size());
  for (const Wording* wording : {&left_, &right_}) {
    for (const std::uint32_t stem : wording->stems) ++uses_[stem];
  }
  // Either may be the original. The wrong way round shows less, but enough to tell whether the
  // other is worth the time.
  const bool is_left_longer =
      std::pair(left_.stems.size(), left.digest) > std::pair(right_.stems.size(), right.digest);
  const Wording* original = is_left_longer ? &left_ : &right_;
  const Wording* rewording = is_left_longer ? &right_ : &left_;
  float evidence = follow(*original, *rewording, nullptr);
  if (const float reversed =
          evidence > bar_ - kMostToCatchUp ? follow(*rewording, *original, nullptr) : evidence;
      reversed > evidence) {
    std::swap(original, rewording);
    evidence = reversed;
  }
  Answers answers;
  if (evidence >= bar_) follow(*original, *rewording, &answers);
  for (const Wording* wording : {&left_, &right_}) {
    for (const std::uint32_t stem : wording->stems) uses_[stem] = 0;
  }

  if (evidence < bar_) return 0;
  // The original goes first, so that the students' names change nothing.
  if (original == &left_) {
    add_as_passages(left, right, answers, passages);
  } else {
    swap_sides(passages);
    add_as_passages(right, left, answers, passages);
    swap_sides(passages);
  }
  std::ranges::stable_sort(passages, {}, [](const Passage& passage) { return passage.left.begin; });
  return evidence;
}

}  // namespace kindred::align
