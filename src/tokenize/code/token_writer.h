#pragma once

#include <array>
#include <cassert>
#include <cstdint>

#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// Appends tokens in batches. Growing four arrays for each token costs as much as scanning it.
class TokenWriter {
 public:
  // NOLINTNEXTLINE(*-member-init): a batch is written before it is read.
  explicit TokenWriter(CodeTokens& out) : out_(out) {}

  void add(std::uint32_t symbol, std::uint32_t spelling, std::uint32_t spacing, std::size_t begin,
           std::size_t end) {
    if (held_ == kBatch) flush();
    symbols_[held_] = last_symbol_ = symbol;
    spellings_[held_] = spelling;
    spacings_[held_] = spacing;
    bytes_[held_++] = {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  }

  /// The number that the next token gets.
  [[nodiscard]] std::uint32_t size() const { return out_.size() + held_; }

  /// The symbol that was added last, or 0.
  [[nodiscard]] std::uint32_t last_symbol() const { return last_symbol_; }

  /// Where the last token ends in the text. Requires that there is one.
  [[nodiscard]] std::uint32_t last_end() const {
    assert(size() > 0);
    return (held_ > 0 ? bytes_[held_ - 1] : out_.spans.back()).end;
  }

  /// Call it before anything else reads or adds tokens.
  [[gnu::noinline]] void flush() {
    const auto append = [&](auto& all, const auto& batch) {
      all.insert(all.end(), batch.begin(), batch.begin() + held_);
    };
    append(out_.symbols, symbols_);
    append(out_.spellings, spellings_);
    append(out_.spacings, spacings_);
    append(out_.spans, bytes_);
    held_ = 0;
  }

 private:
  static constexpr std::size_t kBatch = 256;

  CodeTokens& out_;
  std::array<std::uint32_t, kBatch> symbols_;
  std::array<std::uint32_t, kBatch> spellings_;
  std::array<std::uint32_t, kBatch> spacings_;
  std::array<Range, kBatch> bytes_;
  std::size_t held_ = 0;
  std::uint32_t last_symbol_ = 0;
};

}  // namespace kindred::tokenize
