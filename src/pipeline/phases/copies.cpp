#include "pipeline/phases/copies.h"

#include <algorithm>

#include "report/locator.h"
#include "score/ranking.h"
#include "tokenize/prose/normalize.h"

namespace kindred::pipeline {
namespace {

/// A job in parts loads so many members at once.
constexpr std::size_t kMembersPerBatch = 64;

/// Fewer tokens in a row that the others lack are the owner's edits.
constexpr std::uint32_t kShortestOwnText = 12;

/// `holders` has, for each token from `first` on, the number of other members who have it.
Range longest_piece(HashSpan holders, std::uint32_t first) {
  Range longest;
  Range piece;
  for (std::uint32_t at = first; at < first + holders.size(); ++at) {
    if (holders[at - first] < 2) continue;
    piece = {piece.empty() || at - piece.end >= kShortestOwnText ? at : piece.begin, at + 1};
    if (piece.size() > longest.size()) longest = piece;
  }
  return longest;
}

}  // namespace

/// The verified runs near the longest one. A short run elsewhere is a common phrase.
align::TokenRuns CopyFinder::runs_of_copy(const tokenize::TokenStream& owner, Range tokens,
                                          const tokenize::TokenStream& member, Medium medium) {
  const fingerprint::FingerprintSettings& settings = job_->plan.fingerprints;
  tiler_.start({owner.symbols, {tokens}}, align::Tiler::Side::of(member));
  tiler_.take_runs((medium == Medium::prose ? settings.prose : settings.code).k);
  tiler_.take_continuations();
  align::TokenRuns runs = tiler_.runs();
  if (runs.empty()) return runs;
  const align::TokenRun longest = std::ranges::max(runs, {}, &align::TokenRun::length);
  const tokenize::Segment& ours = owner.segment_of(longest.left);
  const tokenize::Segment& theirs = member.segment_of(longest.right);
  std::erase_if(runs, [&](const align::TokenRun& run) {
    if (!theirs.tokens.overlaps(run.right_tokens()) ||
        std::max(run.right, longest.right) - std::min(run.right, longest.right) > 2 * tokens.size())
      return true;
    for (std::uint32_t at = 0; at < run.length && medium == Medium::prose; ++at) {
      if (!tokenize::are_same_word(owner.text_of(ours, run.left + at),
                                   member.text_of(theirs, run.right + at)))
        return true;
    }
    return false;
  });
  return runs;
}

void CopyFinder::note(std::uint32_t member, std::uint32_t partner, Medium medium, Range tokens) {
  Verified& own = verified_.try_emplace(member, Verified{.partner = partner}).first->second;
  own.tokens += own.claims[medium].take(tokens);
}

Range CopyFinder::add_copies(const candidates::SharedMaterial& material, Range tokens,
                             std::vector<Copy>& copies) {
  const Medium medium = material.medium;
  Hashes holders(tokens.size());
  for (HashSpan rest = material.members; !rest.empty();) {
    const HashSpan some = rest.first(std::min(rest.size(), kMembersPerBatch));
    rest = rest.subspan(some.size());
    Hashes numbers;
    std::ranges::set_union(some, std::array{material.owner}, std::back_inserter(numbers));
    const auto batch = load_batch(*job_, numbers, *stages_);
    const auto place_of = [&](std::uint32_t number) { return batch->local({number, number}).left; };
    const tokenize::TokenStream& owner =
        batch->fingerprinted[place_of(material.owner)].stream(medium);
    for (const std::uint32_t member : some) {
      const tokenize::TokenStream& stream = batch->fingerprinted[place_of(member)].stream(medium);
      std::optional<Range> copy = member == material.owner ? std::optional(tokens) : std::nullopt;
      for (const align::TokenRun& run :
           copy ? align::TokenRuns() : runs_of_copy(owner, tokens, stream, medium)) {
        copy = cover(copy.value_or(run.right_tokens()), run.right_tokens());
        note(member, material.owner, medium, run.right_tokens());
        note(material.owner, member, medium, run.left_tokens());
        for (std::uint32_t& count : std::span(holders).subspan(run.left - tokens.begin, run.length))
          ++count;
      }
      if (copy)
        copies.push_back(
            {member,
             report::Locator(batch->submissions[place_of(member)].files).locate(stream, *copy)});
    }
  }
  return longest_piece(holders, tokens.begin);
}

void CopyFinder::raise_shares(std::span<Submission> submissions) const {
  for (const auto& [member, own] : verified_) {
    Submission& student = submissions[member];
    const double share =
        score::rounded(static_cast<double>(own.tokens) / static_cast<double>(student.tokens));
    if (student.is_source || share <= student.verified_share) continue;
    auto partner = std::ranges::find(student.sources, own.partner, &Partner::submission);
    if (partner == student.sources.end()) partner = student.sources.insert(partner, {own.partner});
    const double matched = std::max(share, student.matched_share);
    partner->verified = score::rounded(partner->verified + share - student.verified_share);
    partner->value = score::rounded(partner->value + matched - student.matched_share);
    student.verified_share = share;
    student.matched_share = matched;
    std::ranges::stable_sort(student.sources, std::greater(), &Partner::value);
  }
}

}  // namespace kindred::pipeline
