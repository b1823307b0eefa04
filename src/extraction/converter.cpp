#include "extraction/converter.h"

#include <algorithm>

#include "support/hash.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

bool ran_out_of_memory(const os::ChildResult& result) {
  constexpr std::array kMessages{"Out of memory", "bad_alloc", "Memory allocation failed",
                                 "failed to map segment", "annot allocate memory"};
  return std::ranges::any_of(kMessages,
                             [&](const char* message) { return contains(result.errors, message); });
}

/// Whether another copy of the document would fare the same. A shortage of memory may pass. A
/// time-out is blamed on the document, since waiting again for each copy could take hours.
bool is_repeatable(const os::ChildResult& result) {
  return result.end != os::ChildResult::End::killed &&
         result.end != os::ChildResult::End::not_started && !ran_out_of_memory(result);
}

}  // namespace

os::ChildResult Converters::run(const std::vector<std::string>& command, const std::string& package,
                                std::string_view document) {
  os::ChildResult result = run_or_recall(command, document);
  if (ran_out_of_memory(result)) throw Refusal::out_of_memory();
  const std::string& program = command.front();
  const std::initializer_list<Named> both{{"program", program}, {"package", package}};
  switch (result.end) {
    case os::ChildResult::End::not_found:
      throw Refusal::by_machine(Cause::unsupported, worded("skipped.no-converter", both));
    case os::ChildResult::End::not_started:
      throw Refusal::by_machine(Cause::unreadable, worded("skipped.converter-not-started", both));
    case os::ChildResult::End::killed:
      throw Refusal::by_machine(Cause::unreadable, worded("skipped.converter-killed", both));
    case os::ChildResult::End::timed_out:
      throw Refusal(Cause::too_large, worded("skipped.converter-slow",
                                             {{"program", program}, {"n", limits_.time.count()}}));
    case os::ChildResult::End::too_much_output:
      throw Refusal::too_large(limits_.output);
    case os::ChildResult::End::crashed:
      throw Refusal::corrupt(program + " crashed on it");
    case os::ChildResult::End::exited:
      break;
  }
  return result;
}

os::ChildResult Converters::run_or_recall(const std::vector<std::string>& command,
                                          std::string_view document) {
  const std::shared_ptr<Conversion> conversion = find_or_add(command, document);
  const std::scoped_lock lock(conversion->mutex);
  if (conversion->result) return *conversion->result;
  os::ChildResult result = os::run_child(command, document, limits_.time, limits_.output);
  if (result.end != os::ChildResult::End::exited) result.output.clear();
  if (is_repeatable(result)) conversion->result = result;
  charge_and_evict(*conversion, result.output.size() + result.errors.size());
  return result;
}

std::shared_ptr<Converters::Conversion> Converters::find_or_add(
    const std::vector<std::string>& command, std::string_view document) {
  const XXH128_hash_t hash = XXH3_128bits_withSeed(document.data(), document.size(), seed_);
  const std::array<std::uint64_t, 2> document_hash{hash.low64, hash.high64};
  const std::scoped_lock lock(mutex_);
  const auto found = std::ranges::find_if(cache_, [&](const auto& conversion) {
    return conversion->document_hash == document_hash && conversion->command == command;
  });
  if (found != cache_.end()) {
    cache_.splice(cache_.begin(), cache_, found);
  } else {
    cache_.push_front(std::make_shared<Conversion>());
    cache_.front()->command = command;
    cache_.front()->document_hash = document_hash;
  }
  return cache_.front();
}

void Converters::charge_and_evict(Conversion& conversion, std::size_t bytes) {
  // Even an empty result counts as this much, which keeps the list short enough to search.
  constexpr std::size_t kSmallestCharge = 8192;
  const std::scoped_lock lock(mutex_);
  conversion.size = std::max(bytes, kSmallestCharge);
  std::size_t room = limits_.cache;
  cache_.remove_if([&](const auto& cached) {
    if (cached->size > room) return true;
    room -= cached->size;
    return false;
  });
}

}  // namespace kindred::extraction
