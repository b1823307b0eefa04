// A part of `divide`: which of the sources under `--against` take part. Up to kNearOverall, all do.
// If there are more, only the nearest do (see near_sources.h). `--top 0` adds all that share a
// fingerprint with a student, and `--pairs` adds those that it names. The added sources do not
// count for rarity, so they change no score.
#include <filesystem>
#include <set>

#include "candidates/tuning.h"
#include "pipeline/memory.h"
#include "pipeline/named_students.h"
#include "pipeline/phases/phases.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

/// The sources of one input: those that were read, or else an index that is searched.
struct Library {
  std::vector<Entry> entries;
  store::IndexReader* index = nullptr;

  [[nodiscard]] std::size_t size() const {
    return index != nullptr ? index->summaries().size() : entries.size();
  }
};

/// How the report lists a source that is not compared.
Submission as_unused(const Submission& source) {
  Submission unused{.id = source.id, .files = source.files, .is_source = true};
  for (File& file : unused.files) {
    file.parts.clear();
    file.role = file.language == "prose" ? FileRole::prose : FileRole::code;
  }
  return unused;
}

/// Notes in `nearness` how near each source is to this group of students. It has an entry for every
/// source: first those of the first library, then those of the second, and so on.
void mark_nearest(Job& job, std::span<const Entry> students, std::size_t all_students,
                  std::span<const Library> libraries, std::span<candidates::Nearness> nearness,
                  const fingerprint::ExclusionRules& rules, std::uint64_t memory,
                  const Stages& stages) {
  std::vector<std::shared_ptr<const intake::TracedSubmission>> texts(students.size());
  std::vector<fingerprint::Fingerprinted> fingerprinted(students.size());
  // Roles depend on the sources, so the search has to use every file.
  stages.for_each(students.size(), [&](std::size_t at) {
    texts[at] = job.texts_at(students[at].place);
    fingerprinted[at] =
        fingerprint::fingerprint_files(texts[at]->submission.files, job.plan.fingerprints, rules);
  });
  // A growing vector takes up to twice the size of its numbers.
  candidates::NearSourceFinder finder(fingerprinted, nearness,
                                      memory / (2 * sizeof(std::uint32_t)));
  std::vector<candidates::SourceSummary> summaries;
  for (const Library& library : libraries) {
    for (const Entry& entry : library.entries) {
      const auto source = job.results.get(kSourceKeys, entry.place.slot);
      finder.add_source(summaries.size(), source->keys);
      summaries.push_back(source->summary);
    }
    if (library.index == nullptr) continue;
    library.index->find_holders(finder.keys(), [&](std::uint32_t key, HashSpan sources) {
      finder.add_holders(key, sources, summaries.size());
    });
    std::ranges::copy(library.index->summaries(), std::back_inserter(summaries));
  }
  finder.mark_nearest(summaries, all_students, stages);
}

std::vector<candidates::Nearness> find_nearness(Job& job, std::span<const Entry> students,
                                                std::span<const Library> libraries,
                                                const Stages& stages) {
  std::size_t sources = 0;
  for (const Library& library : libraries) sources += library.size();
  const bool takes_all = sources <= candidates::kNearOverall;
  std::vector nearness(sources,
                       takes_all ? candidates::Nearness::near : candidates::Nearness::unrelated);
  if (takes_all) return nearness;
  const fingerprint::ExclusionRules rules = job.exclusions();
  // Half of the memory is for a group of students, and half for the holders of their fingerprints.
  const std::uint64_t half = working_memory(memory_of(job.options)) / 2;
  for (std::size_t first = 0, end = 0; first < students.size(); first = end) {
    for (std::uint64_t memory = 0; end < students.size() && memory < half; ++end)
      memory += students[end].place.memory;
    mark_nearest(job, students.subspan(first, end - first), students.size(), libraries, nearness,
                 rules, std::max(half, kMemoryOfAnyRun), stages);
  }
  return nearness;
}

bool has_lost_its_folder(const intake::TracedSubmission& source) {
  std::error_code ignored;
  return !source.submission.label.empty() &&
         std::filesystem::status(std::filesystem::path(source.origin).parent_path(), ignored)
                 .type() == std::filesystem::file_type::not_found;
}

/// A class that was added to the index before it was checked would match its own stored copies.
/// Such a copy has the same text and was read from the same place. The same name and text are not
/// enough, since this year's team1 may have copied last year's. But if the stored folder is gone,
/// and nearly the whole class matches its work by name and text, then the folder was only moved.
/// Returns how many it drops.
std::size_t drop_own_copies(std::span<const Entry> students, std::vector<Entry>& sources) {
  if (sources.empty()) return 0;
  using Key = std::pair<std::string_view, std::uint64_t>;
  std::set<Key> by_origin;
  std::set<Key> by_name;
  std::size_t with_work = 0;
  for (const Entry& student : students) {
    const auto& [submission, name, origin, digest] = student.traced;
    if (!origin.empty()) by_origin.emplace(origin, digest);
    by_name.emplace(name, digest);
    with_work += submission.files.empty() ? 0 : 1;
  }
  const auto name_of = [](const Entry& source) {
    return Key(base_name(source.traced.name), source.traced.digest);
  };
  const auto may_have_moved = [&](const Entry& source) {
    return by_name.contains(name_of(source)) && has_lost_its_folder(source.traced);
  };
  std::set<Key> moved;
  for (const Entry& source : sources) {
    if (source.counts_for_rarity && may_have_moved(source)) moved.insert(name_of(source));
  }
  const bool has_moved = moved.size() >= 2 && candidates::is_nearly_all(moved.size(), with_work);
  return std::erase_if(sources, [&](const Entry& source) {
    return by_origin.contains({source.traced.origin, source.traced.digest}) ||
           (has_moved && may_have_moved(source));
  });
}

std::vector<Library> open_libraries(Job& job, EntriesByInput& read, Accounts& accounts) {
  std::vector<Library> libraries;
  for (auto& [input, entries] : read) {
    for (const Entry& entry : entries) {
      // An index may hold a million, so only those from folders are all named.
      if (entry.traced.submission.label.empty())
        accounts.unused_sources.push_back(as_unused(entry.traced.submission));
    }
    std::erase_if(entries, [](const Entry& one) { return one.traced.submission.files.empty(); });
    Library& library = libraries.emplace_back(Library{std::move(entries)});
    const std::string path = input ? job.inventory().searched_indexes[*input] : "";
    if (path.empty()) continue;
    std::unique_ptr<store::IndexReader>& index = job.open_indexes[path];
    if (!index) index = std::make_unique<store::IndexReader>(path);
    library.index = index.get();
  }
  return libraries;
}

}  // namespace

std::vector<Entry> choose_sources(Job& job, std::span<const Entry> students, EntriesByInput read,
                                  Accounts& accounts, const Stages& stages) {
  std::vector<Library> libraries = open_libraries(job, read, accounts);
  const std::vector<candidates::Nearness> nearness =
      find_nearness(job, students, libraries, stages);
  const bool wants_related = job.options.top == 0 && !job.options.pairs;
  std::set<std::string> listed;
  for (const auto& [left, right] : job.options.pairs.value_or(IdPairs()))
    listed.insert({core_of_id(left), core_of_id(right)});
  for (const std::vector<std::string>& row : job.options.listed_together) {
    for (const std::string& cell : row) listed.insert(core_of_id(cell));
  }

  std::vector<Entry> chosen;
  std::size_t found = 0;
  auto next = nearness.begin();
  for (Library& library : libraries) {
    for (std::uint32_t number = 0; number < library.size(); ++number, ++next) {
      const bool is_wanted =
          *next >= (wants_related ? candidates::Nearness::related : candidates::Nearness::near);
      if (!is_wanted && listed.empty()) continue;
      intake::TracedSubmission source =
          library.index != nullptr ? library.index->load(number) : library.entries[number].traced;
      if (!is_wanted && !listed.contains(core_of_id(source.submission.id))) continue;
      if (library.index != nullptr)
        skip_what_cannot_be_held(job, source.submission, accounts.leftovers.skipped);
      chosen.push_back(library.index == nullptr
                           ? std::move(library.entries[number])
                           : store_submission(job, std::move(source), {{.item = found++}, true}));
      chosen.back().counts_for_rarity = *next == candidates::Nearness::near;
    }
  }
  job.open_indexes.clear();
  accounts.own_copies = drop_own_copies(students, chosen);
  std::ranges::stable_sort(chosen, std::greater(), &Entry::counts_for_rarity);

  std::set<std::string_view> used;
  for (const Entry& source : chosen) used.insert(source.traced.submission.id);
  std::erase_if(accounts.unused_sources,
                [&](const Submission& source) { return used.contains(source.id); });
  return chosen;
}

}  // namespace kindred::pipeline
