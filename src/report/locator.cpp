#include "report/locator.h"

#include <algorithm>
#include <cassert>

#include "support/utf8.h"

namespace kindred::report {
namespace {

/// Adds what the first `size` bytes of a block have. The loop runs over the whole block, since one
/// of a constant length becomes a few vector instructions.
template <class Counts>
Counts advanced(Counts counts, std::string_view block, std::uint8_t size) {
  assert(block.size() <= UINT8_MAX);
  // Narrow counters let the compiler use wide vectors.
  std::uint8_t code_points = 0;
  std::uint8_t line_ends = 0;
  std::uint8_t at = 0;
  for (const char byte : block) {
    const auto is_inside = static_cast<std::uint8_t>(at++ < size);
    code_points += is_inside & static_cast<std::uint8_t>(!is_continuation_byte(byte));
    line_ends += is_inside & static_cast<std::uint8_t>(byte == '\n');
  }
  return {counts.code_points + code_points, counts.line_ends + line_ends};
}

std::uint32_t part_at(const File& file, std::uint32_t byte) {
  const auto next = std::ranges::upper_bound(file.parts, byte, {}, &Part::first_byte);
  return next == file.parts.begin() ? 0 : std::prev(next)->number;
}

}  // namespace

Locator::Locator(std::span<const File> files) : files_(files) {
  for (const File& file : files) {
    std::vector<Counts>& checkpoints = checkpoints_.emplace_back(file.text.size() / kStride + 1);
    for (std::size_t at = 1; at < checkpoints.size(); ++at) {
      checkpoints[at] =
          advanced(checkpoints[at - 1], {&file.text[(at - 1) * kStride], kStride}, kStride);
    }
  }
}

Locator::Counts Locator::measure(std::uint32_t file, std::uint32_t byte) const {
  const Counts before = checkpoints_[file][byte / kStride];
  const std::string_view rest = std::string_view(files_[file].text).substr(byte - byte % kStride);
  const auto size = static_cast<std::uint8_t>(byte % kStride);
  return rest.size() >= kStride ? advanced(before, {rest.data(), kStride}, size)
                                : advanced(before, rest, size);
}

Location Locator::locate(std::uint32_t file, Range bytes) const {
  const Counts start = measure(file, bytes.begin);
  const Counts end = measure(file, bytes.end);
  const std::uint32_t last = bytes.empty() ? bytes.begin : bytes.end - 1;
  const bool ends_with_line = !bytes.empty() && files_[file].text[last] == '\n';
  return {file,
          start.code_points,
          end.code_points,
          start.line_ends + 1,
          end.line_ends + (ends_with_line ? 0 : 1),
          part_at(files_[file], bytes.begin),
          part_at(files_[file], last)};
}

Location Locator::locate(const tokenize::TokenStream& stream, Range tokens) const {
  assert(!tokens.empty() && tokens.end <= stream.segment_of(tokens.begin).tokens.end);
  const std::uint32_t file = stream.segment_of(tokens.begin).file;
  // A token for indentation covers no text, and may sit on a line that is not part of the match.
  while (tokens.size() > 1 && stream.spans[tokens.begin].empty()) ++tokens.begin;
  while (tokens.size() > 1 && stream.spans[tokens.end - 1].empty()) --tokens.end;
  return locate(file, {stream.spans[tokens.begin].begin, stream.spans[tokens.end - 1].end});
}

}  // namespace kindred::report
