// Deflate64 is Deflate (RFC 1951) with a window of 64 KiB, two more distance codes, and sixteen
// extra bits on the last length code.
#include <array>
#include <span>
#include <vector>

#include "intake/zip_directory.h"
#include "support/refusal.h"

namespace kindred::intake {
namespace {

void require_sound(bool holds) {
  if (!holds) throw Refusal::corrupt("its data cannot be decompressed");
}

class BitReader {
 public:
  explicit BitReader(std::string_view bytes) : bytes_(bytes) {}

  unsigned take(unsigned count) {
    for (; held_ < count; held_ += 8) {
      require_sound(at_ < bytes_.size());
      bits_ |= unsigned{static_cast<unsigned char>(bytes_[at_++])} << held_;
    }
    const unsigned value = bits_ & ((1U << count) - 1);
    bits_ >>= count;
    held_ -= count;
    return value;
  }

  void skip_to_byte() { take(held_); }

 private:
  std::string_view bytes_;
  std::size_t at_ = 0;
  unsigned bits_ = 0;
  unsigned held_ = 0;
};

/// A canonical Huffman code, given by each symbol's length in bits.
class PrefixCode {
 public:
  explicit PrefixCode(std::span<const std::uint8_t> lengths) {
    for (unsigned symbol = 0; symbol < lengths.size(); ++symbol)
      by_length_.at(lengths[symbol]).push_back(symbol);
  }

  unsigned read(BitReader& bits) const {
    std::size_t rank =
        0;  // The place of the bits read so far among the codes that may still match.
    for (std::size_t length = 1;; ++length) {
      require_sound(length < by_length_.size());
      rank = 2 * rank + bits.take(1);
      if (rank < by_length_[length].size()) return by_length_[length][rank];
      rank -= by_length_[length].size();
    }
  }

 private:
  std::array<std::vector<std::uint16_t>, 16> by_length_;
};

struct BlockCodes {
  PrefixCode literals;
  PrefixCode distances;
};

const BlockCodes& fixed_codes() {
  static const BlockCodes codes = [] {
    std::vector<std::uint8_t> lengths(144, 8);
    lengths.resize(256, 9);
    lengths.resize(280, 7);
    lengths.resize(288, 8);
    return BlockCodes{PrefixCode(lengths), PrefixCode(std::vector<std::uint8_t>(32, 5))};
  }();
  return codes;
}

BlockCodes read_codes(BitReader& bits) {
  constexpr std::array kOrder{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  const unsigned literals = bits.take(5) + 257;
  const unsigned total = literals + bits.take(5) + 1;
  const unsigned listed = bits.take(4) + 4;
  std::array<std::uint8_t, kOrder.size()> header{};
  for (unsigned at = 0; at < listed; ++at) header.at(kOrder.at(at)) = bits.take(3);
  const PrefixCode code(header);
  std::vector<std::uint8_t> lengths;
  while (lengths.size() < total) {
    const unsigned symbol = code.read(bits);
    if (symbol < 16) {
      lengths.push_back(symbol);
    } else if (symbol == 16) {
      require_sound(!lengths.empty());
      const std::uint8_t last = lengths.back();
      lengths.resize(lengths.size() + 3 + bits.take(2), last);
    } else {
      lengths.resize(lengths.size() + (symbol == 17 ? 3 + bits.take(3) : 11 + bits.take(7)));
    }
  }
  require_sound(lengths.size() == total);
  return {PrefixCode(std::span(lengths).first(literals)),
          PrefixCode(std::span(lengths).subspan(literals))};
}

/// Decodes a length or a distance. Their codes come in groups of `group`. From the third group on,
/// a code is followed by extra bits, and each group has one more than the last.
unsigned read_ranged(BitReader& bits, unsigned code, unsigned group) {
  if (code < group) return code;
  const unsigned extra = code / group - 1;
  return ((group + code % group) << extra) + bits.take(extra);
}

void read_coded_block(BitReader& bits, const BlockCodes& codes, std::uint64_t size,
                      std::string& output) {
  constexpr unsigned kEndOfBlock = 256;
  constexpr unsigned kLongMatch = 285;
  for (unsigned symbol = 0; (symbol = codes.literals.read(bits)) != kEndOfBlock;) {
    require_sound(symbol <= kLongMatch);
    if (symbol < kEndOfBlock) {
      output += static_cast<char>(symbol);
    } else {
      unsigned length =
          3 + (symbol == kLongMatch ? bits.take(16) : read_ranged(bits, symbol - 257, 4));
      const unsigned distance = 1 + read_ranged(bits, codes.distances.read(bits), 2);
      require_sound(distance <= output.size());
      for (; length > 0; --length) output += output[output.size() - distance];
    }
    require_sound(output.size() <= size);
  }
}

}  // namespace

void inflate64(std::string_view packed, std::uint64_t size, std::string& output) {
  BitReader bits(packed);
  for (bool is_last = false; !is_last;) {
    is_last = bits.take(1) != 0;
    const unsigned type = bits.take(2);
    require_sound(type != 3);
    if (type == 1) read_coded_block(bits, fixed_codes(), size, output);
    if (type == 2) read_coded_block(bits, read_codes(bits), size, output);
    if (type != 0) continue;
    bits.skip_to_byte();
    unsigned length = bits.take(16);
    require_sound((length ^ bits.take(16)) == 0xFFFF && output.size() + length <= size);
    for (; length > 0; --length) output += static_cast<char>(bits.take(8));
  }
}

}  // namespace kindred::intake
