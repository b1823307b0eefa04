// Turns the results of steps into bytes, for when they cannot stay in memory. cereal does the work.
#pragma once

#include <cereal/archives/portable_binary.hpp>
#include <cereal/types/array.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/set.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/utility.hpp>
#include <cereal/types/variant.hpp>
#include <cereal/types/vector.hpp>

#include <sstream>
#include <string>

#include "store/bytes.h"
#include "support/basics.h"

namespace kindred::pipeline {

template <class... Values>
std::string encode(const Values&... values) {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);
  cereal::PortableBinaryOutputArchive archive(out);
  archive(values...);
  return std::move(out).str();
}

template <class Value>
Value decode(std::string bytes) {
  std::istringstream in(std::move(bytes));
  cereal::PortableBinaryInputArchive archive(in);
  Value value;
  archive(value);
  return value;
}

/// Wraps an array of mostly small numbers, so that each is written in as few bytes as it needs.
struct Packed {
  Hashes& numbers;

  template <class Archive>
  void save(Archive& archive) const {
    std::string bytes;
    for (const std::uint32_t number : numbers) store::put_number(bytes, number);
    archive(std::uint64_t{numbers.size()}, bytes);
  }

  template <class Archive>
  void load(Archive& archive) {
    std::uint64_t count = 0;
    std::string bytes;
    archive(count, bytes);
    numbers.resize(clamped_size(count));
    store::ByteReader reader(bytes);
    for (std::uint32_t& number : numbers) number = reader.number32();
  }
};

// Makes a struct writable. The structured binding must name every member, so the compiler notices
// one that is added to the struct and forgotten here.
#define KINDRED_RECORD(Type, ...)                                                    \
  template <class Archive>                                                           \
  void serialize(Archive& archive, Type& record) { /* NOLINT(*-macro-parentheses) */ \
    auto& [__VA_ARGS__] = record;                                                    \
    archive(__VA_ARGS__);                                                            \
  }

}  // namespace kindred::pipeline
