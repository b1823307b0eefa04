#include "roles/starter.h"

#include <algorithm>
#include <cassert>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "roles/tuning.h"
#include "support/hash.h"
#include "support/strings.h"

namespace kindred::roles {
namespace {

struct Line {
  std::string_view text;
  std::uint64_t key = 0;
};

/// The lines that are long enough to say where they came from.
std::vector<Line> telling_lines(std::string_view text) {
  std::vector<Line> lines;
  for (const std::string_view whole : split(text, '\n')) {
    const std::string_view line = trim(whole);
    if (line.size() >= kShortestStarterLine) lines.push_back({line, hash64(line)});
  }
  return lines;
}

/// Counts the students who have each line, and each whole text.
class Holders {
 public:
  /// Requires that the calls for one student come together.
  void add(std::uint64_t key, std::size_t student) {
    Count& count = counts_[key];
    if (count.students == 0 || count.last != student) count = {count.students + 1, student};
  }

  void forget(std::uint64_t key) { counts_.erase(key); }

  [[nodiscard]] bool nearly_all_have(std::uint64_t key, std::size_t students,
                                     std::size_t fewest = kLeastStarterHolders) const {
    const auto count = counts_.find(key);
    return count != counts_.end() && count->second.students >= fewest &&
           100 * count->second.students >= kStarterPercent * students;
  }

 private:
  struct Count {
    std::size_t students = 0;
    std::size_t last = 0;
  };
  std::unordered_map<std::uint64_t, Count> counts_;
};

struct SampledFile {
  const File* file = nullptr;
  const FileFacts* facts = nullptr;
  std::vector<Line> lines;       ///< Without those of the base.
  std::size_t common_bytes = 0;  ///< In the lines that nearly all students have.
  std::size_t own_bytes = 0;     ///< In the other lines.
  bool is_unchanged = false;     ///< Nearly all students have its whole text.

  [[nodiscard]] bool is_mostly_common() const {
    return is_unchanged || common_bytes >= std::max(own_bytes, kLeastStarterBytes);
  }
};
using SampledFiles = std::vector<SampledFile>;

/// Whether the owner of `file` has work of their own beside it. Beside code, that work must be code
/// too: one program beside different reports is a shared solution. And edits do not excuse edits,
/// or three students who each touched up one solution would make it starter code.
bool is_beside_own_work(const SampledFile& file, const SampledFiles& all) {
  std::size_t bytes = 0;
  for (const SampledFile& other : all) {
    const bool is_same_medium = other.facts->is_code == file.facts->is_code;
    if (is_same_medium ? file.is_unchanged || !other.is_mostly_common() : other.facts->is_code)
      bytes += other.own_bytes;
  }
  return bytes >= kLeastOwnWork;
}

class StarterLearner {
 public:
  explicit StarterLearner(std::span<const File> base) {
    for (const File& file : base) {
      in_base_.insert(hash64(trim(file.text)));
      for (const Line& line : telling_lines(file.text)) in_base_.insert(line.key);
    }
  }

  /// Requires that the students come before the sources.
  void add(const SubmissionFacts& facts, std::span<const File> files, bool is_source) {
    assert(facts.size() == files.size());
    students_ += is_source ? 0 : 1;
    SampledFiles& sampled = sample_.emplace_back();
    for (std::size_t at = 0; at < files.size(); ++at) {
      // A quiz hands out no files, so an answer that nearly all give is a finding.
      if (facts[at].is_aside() || files[at].question != 0 || in_base_.contains(facts[at].digest))
        continue;
      sampled.push_back({&files[at], &facts[at], telling_lines(files[at].text)});
      std::erase_if(sampled.back().lines, [&](Line line) { return in_base_.contains(line.key); });
    }
  }

  std::vector<File> learn(ClassFacts& all) {
    measure_files();
    count_handouts();
    std::vector<File> texts = starter_texts();
    for (SubmissionFacts& files : all.submissions) {
      for (FileFacts& file : files) {
        if (file.is_aside() || !is_handed_out(whole_key(file))) continue;
        file.kind = FileKind::starter;
        file.is_kept = file.is_named;
      }
    }
    return texts;
  }

 private:
  /// It differs from the key of a line, also where the text is one line.
  static std::uint64_t whole_key(const FileFacts& file) { return ~file.digest; }

  static void for_each_key(const SampledFile& file, auto visit) {
    visit(whole_key(*file.facts));
    for (const Line& line : file.lines) visit(line.key);
  }

  /// One who returns the starter files untouched has no work beside them, and must not keep them
  /// from being learned. So there, only the students who have any work of their own are counted.
  [[nodiscard]] bool is_handed_out(std::uint64_t key) const {
    return holders_.nearly_all_have(key, students_) &&
           handed_out_.nearly_all_have(key, workers_, kLeastStarterWorkers);
  }

  void measure_files() {
    for (std::size_t student = 0; student < students_; ++student) {
      for (const SampledFile& file : sample_[student])
        for_each_key(file, [&](std::uint64_t key) { holders_.add(key, student); });
    }
    for (SampledFiles& files : sample_) {
      for (SampledFile& file : files) {
        file.is_unchanged = holders_.nearly_all_have(whole_key(*file.facts), students_);
        for (const Line& line : file.lines) {
          (holders_.nearly_all_have(line.key, students_) ? file.common_bytes : file.own_bytes) +=
              line.text.size();
        }
      }
    }
  }

  /// Counts the holders again, but now only in the files that could have been handed out. A file
  /// that is all the work of a source was not, however many have copied it.
  void count_handouts() {
    for (std::size_t owner = 0; owner < sample_.size(); ++owner) {
      std::size_t own_bytes = 0;
      for (const SampledFile& file : sample_[owner]) own_bytes += file.own_bytes;
      workers_ += owner < students_ && own_bytes >= kLeastOwnWork ? 1 : 0;
      for (const SampledFile& file : sample_[owner]) {
        if (!file.is_mostly_common() || file.facts->is_named) continue;
        const bool is_beside_work = is_beside_own_work(file, sample_[owner]);
        for_each_key(file, [&](std::uint64_t key) {
          if (owner < students_ && is_beside_work) handed_out_.add(key, owner);
          if (owner >= students_ && !is_beside_work) handed_out_.forget(key);
        });
      }
    }
  }

  [[nodiscard]] std::vector<File> starter_texts() const {
    std::vector<File> texts;
    std::unordered_set<std::uint64_t> learned;
    for (const SampledFiles& files : std::span(sample_).first(students_)) {
      for (const SampledFile& file : files) {
        if (!file.is_mostly_common()) continue;
        File text = *file.file;
        const std::size_t known = learned.size();
        for (const Line& line : file.lines) {
          if (is_handed_out(line.key)) {
            learned.insert(line.key);
          } else {
            text.text.replace(line.text.data() - file.file->text.data(), line.text.size(),
                              line.text.size(), ' ');
          }
        }
        if (learned.size() > known) texts.push_back(std::move(text));
      }
    }
    return texts;
  }

  std::unordered_set<std::uint64_t> in_base_;
  std::vector<SampledFiles> sample_;
  std::size_t students_ = 0;
  std::size_t workers_ = 0;  ///< The students who have any work of their own.
  Holders holders_;
  Holders handed_out_;
};

}  // namespace

std::vector<std::uint32_t> starter_sample(const ClassFacts& all) {
  // Students with identical submissions count as one, or a ring of copiers could pass for a class.
  std::map<std::uint64_t, std::uint32_t> students;
  std::map<std::uint64_t, std::uint32_t> sources;
  std::size_t with_several_files = 0;
  for (std::uint32_t at = 0; at < all.submissions.size(); ++at) {
    std::uint64_t digest = 0;
    std::size_t files = 0;
    for (const FileFacts& file : all.submissions[at]) {
      if (file.is_aside()) continue;
      digest += file.digest;
      ++files;
    }
    if (files == 0) continue;
    const bool is_new = (all.is_source(at) ? sources : students).try_emplace(digest, at).second;
    with_several_files += is_new && files > 1 && !all.is_source(at) ? 1 : 0;
  }
  std::vector<std::uint32_t> sample;
  if (with_several_files < std::max(kLeastStarterHolders, students.size() / 2)) return sample;
  for (const auto* some : {&students, &sources}) {
    const std::size_t limit = sample.size() + kStarterSample;
    for (auto one = some->begin(); one != some->end() && sample.size() < limit; ++one)
      sample.push_back(one->second);
  }
  return sample;
}

std::vector<File> learn_starter_material(ClassFacts& all, std::span<const std::uint32_t> sample,
                                         std::span<const std::span<const File>> files,
                                         std::span<const File> base) {
  assert(sample.size() == files.size());
  if (sample.empty()) return {};
  StarterLearner learner(base);
  for (std::size_t at = 0; at < sample.size(); ++at)
    learner.add(all.submissions[sample[at]], files[at], all.is_source(sample[at]));
  return learner.learn(all);
}

}  // namespace kindred::roles
