// `list` finds the submissions of every input, and cuts them into chunks for `extract` to read. It
// also reads the base material. A download has to be unpacked to tell who its students are, so the
// chunks of an archive hold text already.
#include <atomic>
#include <set>

#include "history/earlier_work.h"
#include "intake/grader_files.h"
#include "pipeline/memory.h"
#include "pipeline/phases/phases.h"
#include "pipeline/reading.h"
#include "pipeline/tuning.h"
#include "report/notices.h"
#include "store/index_file.h"
#include "support/catalogue.h"
#include "support/input_file.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::pipeline {
namespace {

/// Documents with one id form a submission.
intake::Listing list_documents(Job& job, Document::Role role, const Stages& stages) {
  std::map<std::string, std::vector<Document*>> by_id;
  for (Document& document : job.documents) {
    if (document.role == role) by_id[escape_invalid_utf8(document.submission)].push_back(&document);
  }
  const intake::Reader reader = role == Document::Role::base
                                    ? make_reader(job.options.input, job.reader.on_fault(), true)
                                    : job.reader;
  intake::Listing listing;
  for (const auto& [id, documents] : by_id)
    listing.submissions.push_back({.name = id, .root_size = std::string::npos});
  stages.for_each(by_id.size(), [&](std::size_t at) {
    intake::UnreadSubmission& unread = listing.submissions[at];
    for (Document* document : by_id.at(unread.name)) {
      const std::string name =
          document->name.empty() ? unread.name : escape_invalid_utf8(document->name);
      std::ranges::move(reader.read(std::move(document->content), name),
                        std::back_inserter(unread.items));
    }
  });
  return listing;
}

/// A handed-out scan, picture or xls file still keeps its copies out of the identical files.
bool has_no_text_to_lose(const Skipped& skipped) {
  return skipped.cause == Cause::no_text ||
         (skipped.cause == Cause::unsupported &&
          (intake::is_table_name(skipped.path) ||
           is_listed("png jpg jpeg gif tif tiff bmp heic webp", extension_of(skipped.path))));
}

class Lister {
 public:
  Lister(Job& job, const Stages& stages)
      : job_(job), stages_(stages), reader_(with_spiller(job.reader)) {}

  Inventory list_all() && {
    add_documents(Document::Role::submission);
    std::vector<std::string> downloads = job_.paths;
    std::erase_if(downloads, store::looks_like_index);
    listings_ =
        list_students_in(downloads, job_.options, reader_, stages_.workers(), job_.has_one_input(),
                         !job_.has_one_input(), inventory_.unused_rows);
    if (job_.options.history)
      add_base(history::add_earlier_work(listings_, reader_, stages_.workers()));
    std::ranges::reverse(listings_);
    for (const std::string& path : job_.paths) add_path(path, "submissions");
    add_documents(Document::Role::source);
    std::set<std::string> seen;
    for (const std::string& path : job_.options.against) {
      if (seen.insert(path).second) add_path(path, "against");
    }
    intake::Listing base = list_documents(job_, Document::Role::base, stages_);
    for (intake::UnreadSubmission& unread : base.submissions)
      add_base(intake::read_submission(base, unread, false, reader_, inventory_.of_base).files);
    for (const std::string& path : job_.options.base) add_base_path(path);
    return std::move(inventory_);
  }

 private:
  intake::Reader with_spiller(const intake::Reader& reader) {
    return reader.with_spiller([this](std::string_view text) { return spill_text(text); });
  }

  /// Once the texts of a download are too many to work on at once, the rest wait on disk.
  std::function<std::string()> spill_text(std::string_view text) {
    if ((unpacked_ += kMemoryPerByte * text.size()) <= room_) return nullptr;
    const auto& file = file_.get([&] { return store::PieceFile::nameless(job_.work); });
    return [file, piece = file->add(text)] { return file->read(piece); };
  }

  void add_documents(Document::Role role) {
    chunk_ = {.are_sources = role == Document::Role::source};
    add_unread(list_documents(job_, role, stages_).submissions);
    if (!chunk_.unread.empty()) end_chunk();
  }

  void add_path(const std::string& path, const std::string& role) {
    chunk_ = {.input = inventory_.inputs.size(), .are_sources = role == "against"};
    inventory_.searched_indexes.emplace_back();
    inventory_.inputs.push_back(store::looks_like_index(path) ? add_index(path, role)
                                                              : add_listing(path, role));
    end_chunk();
  }

  Input add_index(const std::string& path, const std::string& role) {
    auto index = std::make_unique<store::IndexReader>(path);
    Input input{index->name(), role, "index", index->summaries().size(),
                chunk_.are_sources && !index->was_made_with({})};
    const InputOptions& options = job_.options.input;
    if (chunk_.are_sources && can_be_searched(*index, options, job_.plan.fingerprints)) {
      inventory_.searched_indexes.back() = path;
      inventory_.sources += input.submissions;
      job_.open_indexes[path] = std::move(index);
      return input;
    }
    // If the index holds the whole class, its name is left out of ids and paths, as a folder's is.
    const std::size_t prefix = job_.has_one_input() ? join_path(input.path, "x").size() - 1 : 0;
    for (std::uint32_t number = 0; number < input.submissions; ++number) {
      make_room();
      Submission& one = chunk_.stored.emplace_back(load_stored(*index, number, options)).submission;
      one.id.erase(0, prefix);
      for (File& file : one.files) file.path.erase(0, prefix);
      memory_ += memory_for(one.files);
    }
    return input;
  }

  intake::Listing listing_of(const std::string& path) {
    if (!chunk_.are_sources) {
      intake::Listing next = std::move(listings_.back());
      listings_.pop_back();
      return next;
    }
    if (job_.options.input.layout != "project")
      return list_path(path, reader_, stages_.workers(), false);
    // That layout says nothing of the sources.
    InputOptions detecting = job_.options.input;
    detecting.layout.clear();
    return list_path(path, with_spiller(make_reader(detecting, reader_.on_fault())),
                     stages_.workers(), false);
  }

  Input add_listing(const std::string& path, const std::string& role) {
    intake::Listing listing = listing_of(path);
    Input input{listing.path, role, listing.layout, listing.submissions.size()};
    input.columns = std::move(listing.columns);
    chunk_.origin = listing.origin;
    chunk_.is_one_submission = listing.is_one_submission;
    chunk_.leftovers = intake::unowned_leftovers(listing, !job_.has_one_input());
    add_unread(std::move(listing.submissions));
    return input;
  }

  void add_unread(std::vector<intake::UnreadSubmission> submissions) {
    for (intake::UnreadSubmission& unread : submissions) {
      make_room();
      load_texts(unread);
      chunk_.unread.push_back(std::move(unread));
    }
  }

  void load_texts(intake::UnreadSubmission& unread) {
    for (intake::Item& item : unread.items) {
      item.load_text();
      if (const auto* file = std::get_if<File>(&item.content)) memory_ += memory_for(*file);
    }
    for (intake::UnreadSubmission& part : unread.more) load_texts(part);
  }

  [[nodiscard]] std::size_t chunk_size() const {
    return chunk_.unread.size() + chunk_.stored.size();
  }

  void make_room() {
    if (chunk_size() >= kSubmissionsPerChunk || memory_ >= kMemoryPerChunk) end_chunk();
  }

  void end_chunk() {
    if (chunk_.are_sources) inventory_.sources += chunk_size();
    Chunk next{chunk_.input, chunk_.origin, chunk_.is_one_submission, chunk_.are_sources};
    job_.results.put(kChunks, {.item = chunks_++}, std::exchange(chunk_, std::move(next)),
                     std::exchange(memory_, 0));
  }

  void add_base(std::vector<File> files) {
    std::ranges::move(files, std::back_inserter(inventory_.base));
  }

  void add_base_path(const std::string& path) {
    InputOptions whole = job_.options.input;
    whole.layout = "single";
    whole.id_pattern = whole.id_column = "";
    whole.answer_columns.clear();
    const intake::Reader reader = make_reader(whole, reader_.on_fault(), true);
    const auto [outer, inner] = split_at_archive(path);
    intake::Listing listing = list_path(outer, reader, stages_.workers(), false);
    inventory_.inputs.push_back({escape_invalid_utf8(path), "base", listing.layout, 1});
    if (!inner.empty()) {
      intake::Items& items = listing.submissions.front().items;
      std::erase_if(items, [&, within = inner + '/'](const intake::Item& item) {
        return !(item.path + '/').starts_with(within);
      });
      if (items.empty()) throw Error(path + ": " + outer + " has no such file");
    }
    intake::Leftovers leftovers;
    Submission base =
        intake::read_submission(listing, listing.submissions.front(), true, reader, leftovers);
    // Going on without it would present the starter code as evidence.
    if (base.files.empty() && !has_no_text_to_lose(leftovers.skipped.front()))
      throw WordedError(
          worded("error.base", {{"what", report::describe(leftovers.skipped.front())}}));
    for (Skipped& skipped : leftovers.skipped) skipped.submission.clear();
    inventory_.of_base.append(std::move(leftovers));
    add_base(std::move(base.files));
  }

  Job& job_;
  const Stages& stages_;
  const std::uint64_t room_ = working_memory(memory_of(job_.options));
  std::atomic<std::uint64_t> unpacked_ = 0;
  Lazy<std::shared_ptr<store::PieceFile>> file_;
  const intake::Reader reader_;
  Inventory inventory_;
  std::vector<intake::Listing> listings_;  ///< Of the students' paths yet to add, the next last.
  Chunk chunk_;
  std::uint64_t memory_ = 0;  ///< Of the texts in `chunk_`.
  std::size_t chunks_ = 0;
};

}  // namespace

void list_inputs(Job& job, std::size_t /*number*/, const Stages& stages) {
  if (!job.work.empty()) check_inputs_are_in_sight(job);
  job.results.put(kInventory, {}, Lister(job, stages).list_all());
}

}  // namespace kindred::pipeline
