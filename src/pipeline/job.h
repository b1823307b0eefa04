#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "intake/reader.h"
#include "pipeline/phase_results.h"
#include "pipeline/plan.h"
#include "score/verdict.h"
#include "store/index_reader.h"
#include "support/live_index.h"

namespace kindred::pipeline {

struct Batch;

/// A value that is made when it is first asked for. Thread-safe.
template <class Value>
class Lazy {
 public:
  const Value& get(const std::function<Value()>& make) {
    const std::scoped_lock lock(making_);
    return value_ ? *value_ : value_.emplace(make());
  }

 private:
  std::mutex making_;
  std::optional<Value> value_;
};

/// One run: what it was asked to do, and the results of its steps so far. The functions give the
/// results that many steps need, put together; each may be called once its phase is done, and from
/// any thread.
class Job {
 public:
  /// `folder` is the work folder of a shared job, or empty. The options must outlive it. Tests
  /// narrow `hash_mask` to force collisions. Throws UsageError for a bad option.
  Job(std::vector<std::string> named, const Options& chosen, std::string folder = "",
      std::uint32_t hash_mask = ~0U);

  const std::vector<std::string> paths;
  const Options& options;
  const std::string work;
  const Plan plan;
  const intake::Reader reader;
  std::vector<Document> documents;  ///< Inputs that are in memory, and have no path.
  bool only_lists = false;          ///< As `kindred list`, which is content with one student.
  Results results;

  /// The indexes of sources that `list` opened, by path. They stay open for `divide`, so that it
  /// sees the same contents even if someone writes to them meanwhile.
  std::map<std::string, std::unique_ptr<store::IndexReader>> open_indexes;

  /// If the job has only one part, that part stays loaded here from step to step. See load_batch.
  std::shared_ptr<Batch> only_part;

  /// Whether the one path must hold the whole class. Its ids then leave the path out.
  [[nodiscard]] bool has_one_input() const { return paths.size() == 1 && options.against.empty(); }

  const Inventory& inventory();
  fingerprint::ExclusionRules exclusions();

  /// The same, and what the phase `roles` has learned from the class.
  const fingerprint::ExclusionRules& exclusions_with_starter();

  const Partition& partition();
  std::size_t parts() { return partition().parts.size(); }

  /// Whether the job has several parts and more than kLargestClass submissions. Such a job may
  /// leave out weak pairs to save time.
  bool is_large_archive();

  std::shared_ptr<const intake::TracedSubmission> texts_at(const Place& place);

  /// A copy of a submission's texts, with the roles of its files.
  intake::TracedSubmission with_roles(std::uint32_t number);

  fingerprint::Outlines outlines();

  /// The submissions of each medium, with identical ones counted once.
  const PerMedium<candidates::Population>& distinct();

  /// Each student who has much of a source's code together with others, paired with that source.
  std::vector<candidates::PairId> source_takers();

  /// Those among whom rarity is measured: the distinct ones, but for the programs of source_takers.
  /// If they counted, a generated answer would look more common the more students copied it.
  const PerMedium<candidates::Population>& populations();

  /// Who has the fingerprints of one part.
  candidates::PartIndex index_of(std::size_t part, Medium medium);

  /// For each submission, 1 if its prose is in a ring. Empty if none is.
  const std::vector<std::uint8_t>& ring_members();

  /// By submission. A ring's text is weighed again later, so its members never count as slight.
  std::vector<bool> little_evidence();

  /// What the size of the class and of its programs ask of a pair. score::set_bar adds the rest.
  const score::Bar& bar_of_bits();

  /// Puts the vectors that a phase left for each part together, in the order of the submissions.
  template <class Value>
  std::vector<Value> gather(Result<std::vector<Value>> kind) {
    std::vector<Value> all(partition().places.size());
    for (std::size_t part = 0; part < parts(); ++part) {
      const auto some = results.get(kind, {part});
      for (std::size_t at = 0; at < some->size(); ++at)
        all[partition().parts[part][at]] = (*some)[at];
    }
    return all;
  }

 private:
  std::vector<LiveIndex> live_indexes_;
  Lazy<Inventory> inventory_;
  Lazy<fingerprint::ExclusionRules> exclusions_with_starter_;
  Lazy<Partition> partition_;
  Lazy<std::vector<fingerprint::Outline>> outlines_;
  Lazy<PerMedium<candidates::Population>> distinct_;
  Lazy<PerMedium<candidates::Population>> populations_;
  Lazy<std::vector<std::uint8_t>> ring_members_;
  Lazy<score::Bar> bar_of_bits_;
};

// A work folder has a signature: the build, the options and the state of the inputs that its job
// began with. So a resumed job never reports on other work than was named.

/// Signs a new or empty folder. If it is signed already, checks that neither the options nor the
/// inputs have changed. Throws Error.
void sign_or_check_inputs(const Job& job);

/// Throws Error unless the folder was signed by this build, with these options.
void check_arguments(const Job& job);

/// Throws Error unless this machine sees the files that the signing one saw. A share that is not
/// mounted looks like an empty folder, so listing it would raise no error.
void check_inputs_are_in_sight(const Job& job);

}  // namespace kindred::pipeline
