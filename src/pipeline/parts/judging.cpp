#include "pipeline/parts/judging.h"

#include <algorithm>

#include "pipeline/memory.h"
#include "pipeline/parts/extracting.h"
#include "roles/class_rules.h"
#include "roles/starter.h"

namespace kindred {
namespace {

using Texts = std::vector<DistinctText>;

ClassFacts read_holdings(Job& job) {
  const auto outlines = decode<std::vector<Outline>>(job.result("divide").get("outlines"));
  ClassFacts all{.students = count_students(outlines)};
  std::optional<std::uint32_t> chunk;
  std::vector<SubmissionFacts> of_chunk;
  for (const Place& place : job.partition().places) {
    if (std::exchange(chunk, place.chunk) != place.chunk)
      of_chunk =
          decode<std::vector<SubmissionFacts>>(job.result("extract", place.chunk).get("holdings"));
    all.submissions.push_back(std::move(of_chunk[place.in_chunk]));
  }
  return all;
}

/// Requires the texts in the order of their submissions, so that each is read once.
std::vector<Hashes> grams_of(Job& job, const Texts& texts, const Stages& stages) {
  std::vector<Hashes> grams(texts.size());
  stages.workers().for_each(texts.size(), [&](std::size_t first) {
    const std::uint32_t number = texts[first].submission;
    if (first > 0 && texts[first - 1].submission == number) return;
    const std::vector<File> files = read_extracted(job, number).submission.files;
    for (std::size_t at = first; at < texts.size() && texts[at].submission == number; ++at)
      grams[at] = similarity_grams(files[texts[at].file]);
  });
  return grams;
}

}  // namespace

void judge_holdings(Job& job, StepOutput& output) {
  ClassFacts all = read_holdings(job);
  if (all.has_any_aside()) apply_class_rules(all);
  output.add("holdings", encode(all));
  Texts texts = set_aside_texts_in(all);
  if (texts.empty()) return;

  Texts group;
  std::uint64_t memory = 0;
  for (const DistinctText& suspect : texts) {
    if (memory > job.partition().memory_of_a_part / 2) {
      output.add("groups", encode(std::exchange(group, {})));
      memory = 0;
    }
    group.push_back(suspect);
    memory += kMemoryPerByte * all.submissions[suspect.submission][suspect.file].size;
  }
  output.add("groups", encode(group));

  std::ranges::copy(own_texts_in(all), std::back_inserter(texts));
  std::ranges::stable_sort(texts, {}, &DistinctText::submission);
  std::vector<Texts> by_part(job.parts());
  for (const DistinctText& text : texts)
    by_part[job.partition().places[text.submission].part].push_back(text);
  for (const Texts& some : by_part) output.add("texts", encode(some));
}

std::size_t count_suspect_groups(Job& job) { return job.result("judge").count("groups"); }

void gram_suspects(Job& job, std::size_t group, StepOutput& output, const Stages& stages) {
  const auto suspects = decode<Texts>(job.result("judge").get("groups", group));
  output.add("grams", encode(grams_of(job, suspects, stages)));
}

std::size_t count_likeness_steps(Job& job) { return job.result("judge").count("texts"); }

void find_likenesses(Job& job, std::size_t part, StepOutput& output, const Stages& stages) {
  const auto texts = decode<Texts>(job.result("judge").get("texts", part));
  const std::vector<Hashes> grams = grams_of(job, texts, stages);
  Texts kept;
  for (std::size_t group = 0, groups = count_suspect_groups(job); group < groups; ++group) {
    const auto suspects = decode<Texts>(job.result("judge").get("groups", group));
    const SetAsideTable table(
        suspects, decode<std::vector<Hashes>>(job.result("suspects", group).get("grams")));
    std::vector<Texts> found(texts.size());
    stages.workers().for_each(texts.size(), [&](std::size_t at) {
      found[at] = table.texts_to_keep(texts[at], grams[at]);
    });
    for (const Texts& some : found) kept.insert(kept.end(), some.begin(), some.end());
  }
  output.add("kept", encode(kept));
}

void settle_roles(Job& job, StepOutput& output) {
  auto all = decode<ClassFacts>(job.result("judge").get("holdings"));
  Texts kept;
  for (std::size_t part = 0, steps = count_likeness_steps(job); part < steps; ++part)
    std::ranges::copy(decode<Texts>(job.result("likeness", part).get("kept")),
                      std::back_inserter(kept));
  keep_texts(kept, all);
  mark_starter_files(all, job.inventory().base);
  for (const SubmissionFacts& holdings : all.submissions) output.add("holdings", encode(holdings));
}

TracedSubmission read_with_roles(Job& job, std::uint32_t number) {
  TracedSubmission traced = read_extracted(job, number);
  record_roles(decode<SubmissionFacts>(job.result("roles").get("holdings", number)),
               traced.submission.files);
  return traced;
}

}  // namespace kindred
