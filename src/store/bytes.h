// The integers and strings inside stored blobs. An integer is a LEB128 varint. A string is its
// size, then its bytes. A fingerprint's key is random, so a varint would not shorten it: it is four
// bytes, lowest first.
#pragma once

#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>

#include "support/basics.h"

namespace kindred::store {

/// Thrown when stored bytes cannot be what Kindred wrote.
class Damage : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline void put_number(std::string& out, std::uint64_t number) {
  for (; number >= 0x80; number >>= 7U) out += static_cast<char>(number | 0x80U);
  out += static_cast<char>(number);
}

inline void put_key(std::string& out, std::uint32_t key) {
  for (unsigned shift = 0; shift < 32; shift += 8) out += static_cast<char>(key >> shift);
}

inline void put_string(std::string& out, std::string_view text) {
  put_number(out, text.size());
  out.append(text);
}

/// Throws Damage instead of reading past the end.
class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : bytes_(bytes) {}

  [[nodiscard]] bool done() const { return bytes_.empty(); }

  std::uint64_t number(std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) {
    std::uint64_t value = 0;
    for (unsigned shift = 0; shift < 64 && !bytes_.empty(); shift += 7) {
      const auto byte = static_cast<unsigned char>(bytes_.front());
      bytes_.remove_prefix(1);
      value |= std::uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80 && value <= most) return value;
      if (byte < 0x80) break;
    }
    throw Damage("a stored number is out of range");
  }

  std::uint32_t number32() {
    return static_cast<std::uint32_t>(number(std::numeric_limits<std::uint32_t>::max()));
  }

  std::uint32_t key() {
    if (bytes_.size() < 4) throw Damage("a stored key is cut short");
    std::uint32_t value = 0;
    for (unsigned at = 0; at < 4; ++at)
      value |= std::uint32_t{static_cast<unsigned char>(bytes_[at])} << (8 * at);
    bytes_.remove_prefix(4);
    return value;
  }

  /// Reads how many items follow. Each takes at least a byte, which bounds a damaged count.
  std::size_t count() { return clamped_size(number(bytes_.size() - (bytes_.empty() ? 0 : 1))); }

  std::string_view string() {
    const std::size_t size = clamped_size(number());
    if (size > bytes_.size()) throw Damage("a stored text is cut short");
    const std::string_view text = bytes_.substr(0, size);
    bytes_.remove_prefix(size);
    return text;
  }

 private:
  std::string_view bytes_;
};

}  // namespace kindred::store
