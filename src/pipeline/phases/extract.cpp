// `extract` turns the files of one chunk into text.
#include "candidates/tuning.h"
#include "pipeline/memory.h"
#include "pipeline/phases/phases.h"
#include "pipeline/reading.h"

namespace kindred::pipeline {

Entry store_submission(Job& job, intake::TracedSubmission traced, Place place) {
  const std::vector<File>& files = traced.submission.files;
  traced.digest = fingerprint::digest_of(files);
  place.memory = std::max(memory_for(files), kMemoryPerFile);
  Entry entry{traced, roles::facts_of(files, job.reader.filter()), place};
  drop_texts(entry.traced.submission);
  job.results.put(place.texts(), place.slot, std::move(traced), place.memory);
  return entry;
}

void extract_chunk(Job& job, std::size_t number, const Stages& stages) {
  Chunk chunk = job.results.take(kChunks, {.item = number});
  const Inventory& inventory = job.inventory();
  const intake::Listing listing{{},
                                chunk.input ? inventory.inputs[*chunk.input].path : "",
                                chunk.origin,
                                chunk.is_one_submission};
  const bool ids_have_paths = chunk.input && !job.has_one_input();
  std::vector<intake::Leftovers> leftovers(chunk.unread.size() + chunk.stored.size());
  const auto read = [&](std::size_t at) -> intake::TracedSubmission {
    if (!chunk.stored.empty()) return std::move(chunk.stored[at]);
    intake::UnreadSubmission& unread = chunk.unread[at];
    return {intake::read_submission(listing, unread, ids_have_paths, job.reader, leftovers[at]),
            unread.name, chunk.input ? listing.origin_of(unread) : ""};
  };

  Extracted extracted{chunk.input, std::vector<Entry>(leftovers.size()),
                      std::move(chunk.leftovers)};
  const auto store = [&](std::size_t at, intake::TracedSubmission traced) {
    traced.submission.is_source = chunk.are_sources;
    skip_what_cannot_be_held(job, traced.submission, leftovers[at].skipped);
    if (chunk.are_sources && inventory.sources > candidates::kNearOverall) {
      // These are the fingerprints that an index would hold, so both give the same report.
      const std::vector<File>& files = traced.submission.files;
      const fingerprint::Fingerprinted source =
          fingerprint::fingerprint_files(files, job.plan.fingerprints);
      job.results.put(kSourceKeys, {number, at},
                      {candidates::SourceSummary::of(source, files), source.keys()});
    }
    extracted.entries[at] = store_submission(job, std::move(traced), {.slot = {number, at}});
  };
  read_together(extracted.entries.size(), job.options.input, stages, read, store);
  for (intake::Leftovers& some : leftovers) extracted.leftovers.append(std::move(some));
  job.results.put(kExtracted, {number}, std::move(extracted));
}

}  // namespace kindred::pipeline
