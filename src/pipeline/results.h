// Where the steps of a job leave their results for later steps.
//
// A result stays in memory as the value that it is, so a class never touches the disk. Once the
// texts outgrow the memory, all results are *spilled*: those that are held, and all later ones, go
// to one temporary file. A job that several processes share keeps a file for each step in its work
// folder instead. The steps do not notice which of the three it is.
#pragma once

#include <atomic>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "pipeline/encoding.h"
#include "store/piece_file.h"

namespace kindred::pipeline {

/// Names one kind of result, and fixes its type.
template <class Value>
struct Result {
  std::string_view phase;
  std::string_view name;
  bool is_text = false;  ///< If so, it is compressed on disk.
};

/// A step may leave several results of one kind, which it numbers from 0.
struct Slot {
  std::size_t step = 0;
  std::size_t item = 0;
};
KINDRED_RECORD(Slot, step, item)

/// Such as "extract.3".
std::string step_name(std::string_view phase, std::size_t step);

/// Thread-safe. Failures throw Error.
class Results {
 public:
  /// `work` is the folder of a shared job, or empty. The `charge` of put() is the memory that
  /// working on a value will take. All results spill once those charges add up to over `room`.
  Results(std::string work, std::uint64_t room) : work_(std::move(work)), room_(room) {}

  template <class Value>
  void put(Result<Value> kind, Slot slot, std::type_identity_t<Value> value,
           std::uint64_t charge = 0) {
    store({kind.phase, kind.name, kind.is_text}, slot,
          {std::make_shared<Value>(std::move(value)),
           [](const void* held) { return encode(*static_cast<const Value*>(held)); }, charge});
  }

  template <class Value>
  std::shared_ptr<const Value> get(Result<Value> kind, Slot slot = {}) {
    return load(kind, slot, false);
  }

  /// Moves the result out instead of copying it. Nobody in this process may read it afterwards.
  template <class Value>
  Value take(Result<Value> kind, Slot slot = {}) {
    return std::move(*load(kind, slot, true));
  }

  /// How many results of this kind a step has left.
  template <class Value>
  [[nodiscard]] std::size_t count(Result<Value> kind, std::size_t step = 0) const {
    return count_items({kind.phase, kind.name}, step);
  }

  /// The names of all the kinds that a step has left.
  [[nodiscard]] std::vector<std::string> names(std::string_view phase, std::size_t step) const;

  void spill();

  /// Hands freed memory back to the system, unless everything fits in memory anyway.
  void release_memory() const;

  // The next two are for a shared job only.

  [[nodiscard]] bool is_done(std::string_view phase, std::size_t step) const;

  /// Runs one step, and writes all that it puts to the step's file.
  void run_shared(std::string_view phase, std::size_t step, const std::function<void()>& run);

 private:
  using Kind = Result<void>;

  struct Item {
    std::shared_ptr<void> value;  ///< Null once it is on disk.
    std::string (*encode)(const void*) = nullptr;
    std::uint64_t charge = 0;
    store::Piece piece;
  };

  struct Section {
    bool is_text = false;
    std::vector<Item> items;
  };

  template <class Value>
  std::shared_ptr<Value> load(Result<Value> kind, Slot slot, bool is_last) {
    std::string bytes;
    if (auto held = fetch({kind.phase, kind.name, kind.is_text}, slot, is_last, bytes))
      return std::static_pointer_cast<Value>(held);
    return std::make_shared<Value>(decode<Value>(std::move(bytes)));
  }

  void store(Kind kind, Slot slot, Item item);
  void write_out(Item& item, bool is_text);

  /// Returns the value if it is held, or else sets `bytes`.
  std::shared_ptr<void> fetch(Kind kind, Slot slot, bool is_last, std::string& bytes);
  [[nodiscard]] std::size_t count_items(Kind kind, std::size_t step) const;
  [[nodiscard]] std::string path_of(std::string_view phase, std::size_t step) const;

  const std::string work_;
  const std::uint64_t room_;
  std::atomic<std::uint64_t> charged_ = 0;
  mutable std::mutex mutex_;
  std::shared_ptr<store::PieceFile>
      file_;  ///< Set once it has spilled, and while a shared step runs.
  std::map<std::string, std::map<std::string, Section, std::less<>>> steps_;
};

}  // namespace kindred::pipeline
