#include "pipeline/parts/extracting.h"

#include <algorithm>
#include <set>

#include "pipeline/memory.h"
#include "pipeline/parts/tuning.h"
#include "pipeline/reading.h"
#include "pipeline/roster.h"
#include "pipeline/stored_sources.h"
#include "store/index_file.h"
#include "store/stored_text.h"
#include "support/hash.h"

namespace kindred {
namespace {

/// Some submissions of one input. Those of an index have been read already.
struct Chunk {
  std::size_t input = 0;
  std::string origin;
  bool is_one_submission = false;
  std::vector<UnreadSubmission> unread;
  std::vector<TracedSubmission> read;
  Leftovers leftovers;
};
KINDRED_RECORD(Chunk, input, origin, is_one_submission, unread, read, leftovers)

class Lister {
 public:
  Lister(Job& job, StepOutput& output, const Stages& stages)
      : job_(job),
        output_(output),
        stages_(stages),
        shelf_(PieceFile::nameless(job.folder.path())),
        reader_(make_reader(job.options.input, nullptr, [this](std::string_view text) {
          return [this, piece = shelf_->add(text)] { return shelf_->read(piece); };
        })) {}

  std::vector<Input> inputs;

  void add(const std::string& path, const std::string& role, bool alone) {
    chunk_ = {.input = inputs.size()};
    looks_like_index(path) ? add_index(path, role, alone) : add_listing(path, role, alone);
    flush();
  }

 private:
  void add_index(const std::string& path, const std::string& role, bool alone) {
    IndexReader index(path);
    inputs.push_back(input_of(index, role));
    const InputOptions& options = job_.options.input;
    for (std::uint32_t number = 0; number < index.summaries().size(); ++number) {
      make_room();
      chunk_.read.push_back(role == "against"
                                ? load_stored(index, number, options)
                                : load_stored_student(index, number, options, !alone));
      for (const File& file : chunk_.read.back().submission.files) text_ += file.text.size();
    }
  }

  void add_listing(const std::string& path, const std::string& role, bool alone) {
    Listing listing = list_path(path, reader_, stages_.workers(), alone);
    inputs.push_back({listing.path, role, listing.layout, listing.submissions.size()});
    chunk_.origin = listing.origin;
    chunk_.is_one_submission = listing.is_one_submission;
    chunk_.leftovers = unowned_leftovers(listing, !alone);
    for (UnreadSubmission& unread : listing.submissions) {
      make_room();
      for (Item& item : unread.items) {
        item.unshelve();
        if (const auto* file = std::get_if<File>(&item.content)) text_ += file->text.size();
      }
      chunk_.unread.push_back(std::move(unread));
    }
  }

  void make_room() {
    if (chunk_.unread.size() + chunk_.read.size() >= kSubmissionsPerChunk || text_ >= kTextPerChunk)
      flush();
  }

  void flush() {
    output_.add("chunks", compress(encode(chunk_)));
    chunk_ = {chunk_.input, chunk_.origin, chunk_.is_one_submission};
    text_ = 0;
  }

  Job& job_;
  StepOutput& output_;
  const Stages& stages_;
  std::shared_ptr<PieceFile> shelf_;
  Reader reader_;
  Chunk chunk_;
  std::size_t text_ = 0;
};

}  // namespace

void list_inputs(Job& job, StepOutput& output, const Stages& stages) {
  const std::vector<LiveIndex> indexes = mark_indexes(job.paths, job.options);
  Lister lister(job, output, stages);
  for (const std::string& path : job.paths)
    lister.add(path, "submissions", is_alone(job.paths, job.options));
  std::set<std::string> seen;
  for (const std::string& path : job.options.against) {
    if (seen.insert(path).second) lister.add(path, "against", false);
  }
  Roster roster{.inputs = std::move(lister.inputs)};
  gather_base(job.options, stages, roster);
  output.add("inventory", encode(Inventory{roster.inputs, roster.base, roster.leftovers}));
}

std::size_t count_chunks(Job& job) { return job.result("list").count("chunks"); }

void extract_chunk(Job& job, std::size_t chunk, StepOutput& output) {
  auto given = decode<Chunk>(decompress(job.result("list").get("chunks", chunk)));
  const Input& input = job.inventory().inputs[given.input];
  Abstract abstract{.input = given.input, .leftovers = std::move(given.leftovers)};
  const PathFilter filter(job.options.input);
  std::vector<SubmissionFacts> holdings;
  const auto store = [&](TracedSubmission traced) {
    Submission& submission = traced.submission;
    submission.is_source = input.role == "against";
    output.add("texts", compress(encode(traced)));
    holdings.push_back(facts_of(submission.files, filter));
    abstract.memory.push_back(std::max(memory_for(submission.files), kMemoryPerFile));
    for (File& file : submission.files) file = File{.text = std::to_string(hash64(file.text))};
    abstract.submissions.push_back(std::move(traced));
  };
  const std::vector<LiveIndex> indexes = mark_indexes(job.paths, job.options);
  const Reader reader = make_reader(job.options.input);
  const Listing listing{{}, input.path, given.origin, given.is_one_submission};
  const bool qualified = !is_alone(job.paths, job.options);
  for (UnreadSubmission& unread : given.unread) {
    Leftovers leftovers;
    store({read_submission(listing, unread, qualified, reader, leftovers), unread.name,
           listing.origin_of(unread)});
    abstract.leftovers.append(std::move(leftovers));
  }
  for (TracedSubmission& traced : given.read) store(std::move(traced));
  output.add("abstract", encode(abstract));
  output.add("holdings", encode(holdings));
}

TracedSubmission read_extracted(Job& job, std::uint32_t number) {
  const Place& place = job.partition().places[number];
  return decode<TracedSubmission>(
      decompress(job.result("extract", place.chunk).get("texts", place.in_chunk)));
}

}  // namespace kindred
