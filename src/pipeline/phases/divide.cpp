// `divide` settles who takes part: the students, and the sources that are worth comparing. It
// numbers them, and deals them into parts that fit in memory. A class is one part.
#include <queue>
#include <set>

#include "intake/intake.h"
#include "pipeline/memory.h"
#include "pipeline/named_students.h"
#include "pipeline/phases/phases.h"
#include "pipeline/tuning.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

struct AllEntries {
  std::vector<Entry> students;
  EntriesByInput sources;
};

AllEntries read_entries(Job& job, intake::Leftovers& leftovers) {
  const std::vector<Input>& inputs = job.inventory().inputs;
  EntriesByInput students;
  AllEntries all;
  for (std::size_t input = 0; input < inputs.size(); ++input) {
    if (inputs[input].role == "against") all.sources.try_emplace(input);
  }
  for (std::size_t chunk = 0, chunks = job.results.count(kChunks); chunk < chunks; ++chunk) {
    Extracted some = job.results.take(kExtracted, {chunk});
    for (Entry& entry : some.entries) {
      (entry.traced.submission.is_source ? all.sources : students)[some.input].push_back(
          std::move(entry));
    }
    leftovers.append(std::move(some.leftovers));
  }
  leftovers.append(job.inventory().of_base);
  for (EntriesByInput* some : {&students, &all.sources}) {
    for (auto& [input, entries] : *some) {
      if (!input || inputs[*input].layout != "moodle") continue;
      std::vector<intake::TracedSubmission*> download;
      for (Entry& entry : entries) download.push_back(&entry.traced);
      intake::find_moodle_teams(download);
    }
  }
  for (auto& [input, entries] : students) {
    if (all.students.empty()) all.students.swap(entries);
    std::ranges::move(entries, std::back_inserter(all.students));
  }
  return all;
}

void check_none_is_named_twice(std::span<const Entry> students) {
  std::set<std::string_view> ids;
  std::set<std::string_view> origins;
  for (const Entry& student : students) {
    const auto& [submission, name, origin, digest] = student.traced;
    // An index may hold one place under two labels.
    const bool has_one_place = !origin.empty() && submission.label.empty();
    if (!ids.insert(submission.id).second || (has_one_place && !origins.insert(origin).second)) {
      throw NamingError<UsageError>(submission.id + ": this submission is named twice",
                                    "a submission is named twice");
    }
  }
}

void check_there_are_two(const Inventory& inventory, const AllEntries& all) {
  bool has_sources = false;
  for (const auto& [input, entries] : all.sources) {
    has_sources |= input && !inventory.searched_indexes[*input].empty() &&
                   inventory.inputs[*input].submissions > 0;
    for (const Entry& entry : entries) has_sources |= !entry.traced.submission.files.empty();
  }
  if (all.students.size() >= (has_sources ? 1 : 2)) return;
  const Wording fault = worded("error.too-few", {{"n", all.students.size()}});
  throw WordedError(inventory.inputs.empty() ? fault : about(inventory.inputs.front().path, fault));
}

std::set<std::string> find_own_sources(const AllEntries& all) {
  std::set<std::string_view> origins;
  for (const Entry& student : all.students) origins.insert(student.traced.origin);
  origins.erase("");
  std::set<std::string> ids;
  for (const auto& [input, entries] : all.sources) {
    for (const Entry& source : entries) {
      if (origins.contains(source.traced.origin)) ids.insert(source.traced.submission.id);
    }
  }
  return ids;
}

/// Each submission in turn goes to the lightest part, so all parts take about the same time.
Partition deal(std::vector<Place> places, std::uint64_t memory) {
  std::uint64_t total = 0;
  for (const Place& place : places) total += place.memory;
  const std::uint64_t working = working_memory(memory, places.size() * kMemoryPerOutline);
  const std::uint64_t most =
      std::clamp(working / kFewestStepsAtOnce, kLeastWorkingMemory, kMostMemoryOfAPart);
  const std::size_t count =
      total <= working_memory(memory) ? 1 : std::min(clamped_size(total / most + 1), places.size());
  Partition partition{.parts = std::vector<Hashes>(count),
                      .memory_of_a_part = std::max(most, total / count)};
  using Load = std::pair<std::uint64_t, std::uint32_t>;
  std::priority_queue<Load, std::vector<Load>, std::greater<>> loads;
  for (std::uint32_t part = 0; part < count; ++part) loads.emplace(0, part);
  std::uint64_t heaviest = partition.memory_of_a_part;
  for (std::uint32_t number = 0; number < places.size(); ++number) {
    const auto [load, part] = loads.top();
    loads.pop();
    places[number].part = part;
    partition.parts[part].push_back(number);
    loads.emplace(load + places[number].memory, part);
    // Any two may have to be loaded together.
    heaviest = std::max(heaviest, 2 * places[number].memory);
  }
  partition.steps_at_once = std::max<std::size_t>(clamped_size(working / heaviest), 1);
  partition.places = std::move(places);
  return partition;
}

}  // namespace

void divide_into_parts(Job& job, std::size_t /*number*/, const Stages& stages) {
  Accounts accounts;
  AllEntries all = read_entries(job, accounts.leftovers);
  if (!job.only_lists) {
    if (job.paths.size() > 1) check_none_is_named_twice(all.students);
    check_there_are_two(job.inventory(), all);
  }
  accounts.own_sources = find_own_sources(all);
  std::vector<Entry> sources =
      choose_sources(job, all.students, std::move(all.sources), accounts, stages);

  roles::ClassFacts facts{.students = all.students.size()};
  std::vector<Submission> submissions;
  std::vector<fingerprint::Outline> outlines;
  std::vector<Place> places;
  submissions.reserve(all.students.size() + sources.size());
  for (std::vector<Entry>* some : {&all.students, &sources}) {
    for (Entry& entry : std::exchange(*some, {})) {
      outlines.push_back({.origin = fingerprint::origin_key(entry.traced.origin),
                          .is_source = entry.traced.submission.is_source,
                          .counts_for_rarity = entry.counts_for_rarity});
      submissions.push_back(std::move(entry.traced.submission));
      facts.submissions.push_back(std::move(entry.facts));
      places.push_back(entry.place);
    }
  }
  find_student(job.options.for_student, submissions);  // A slip shows before the long part.
  accounts.absent_partners =
      assign_teams(job.options.teams, submissions, outlines, accounts.leftovers.warnings);
  if (job.options.pairs)
    job.results.put(kListedPairs, {}, resolve_listed_pairs(job.options, submissions, outlines));
  for (Submission& submission : submissions) accounts.teams.push_back(std::move(submission.team));

  Partition partition = deal(std::move(places), memory_of(job.options));
  if (partition.parts.size() > 1) job.results.spill();
  job.results.put(kPartition, {}, std::move(partition));
  job.results.put(kOutlines, {}, std::move(outlines));
  job.results.put(kFileFacts, {}, std::move(facts));
  job.results.put(kAccounts, {}, std::move(accounts));
}

}  // namespace kindred::pipeline
