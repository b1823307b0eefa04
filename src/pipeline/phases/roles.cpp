// Four phases decide which files are the students' own work, and which are set aside:
//
//   judge    applies the rules that need only a few facts about each file of the class;
//   aside    cuts the texts that would still be set aside into grams, a group at a time;
//   similar  looks one part's own texts up in those grams, so that a copy cannot pose as a library;
//   roles    keeps the texts that were found, and then learns what was handed out.
#include <algorithm>
#include <iterator>

#include "pipeline/memory.h"
#include "pipeline/phases/phases.h"
#include "roles/class_rules.h"
#include "roles/starter.h"
#include "roles/workbook_template.h"

namespace kindred::pipeline {
namespace {

/// The texts of one submission lie together in the list, so it is read only once.
std::vector<Hashes> grams_of(Job& job, const Texts& texts, const Stages& stages) {
  std::vector<Hashes> grams(texts.size());
  stages.workers().for_each(texts.size(), [&](std::size_t first) {
    const std::uint32_t number = texts[first].submission;
    if (first > 0 && texts[first - 1].submission == number) return;
    const auto traced = job.texts_at(job.partition().places[number]);
    for (std::size_t at = first; at < texts.size() && texts[at].submission == number; ++at)
      grams[at] = roles::similarity_grams(traced->submission.files[texts[at].file]);
  });
  return grams;
}

void put_texts_to_compare(Job& job, const roles::ClassFacts& facts) {
  std::vector<Texts> groups;
  std::uint64_t memory = 0;
  for (const roles::DistinctText& text : roles::set_aside_texts_in(facts)) {
    if (groups.empty() || memory > job.partition().memory_of_a_part / 2) {
      groups.emplace_back();
      memory = 0;
    }
    groups.back().push_back(text);
    memory += kMemoryPerByte * facts.submissions[text.submission][text.file].size;
  }
  if (groups.empty()) return;
  for (std::size_t group = 0; group < groups.size(); ++group)
    job.results.put(kAsideGroups, {.item = group}, std::move(groups[group]));
  std::vector<Texts> by_part(job.parts());
  for (const roles::DistinctText& text : roles::own_texts_in(facts))
    by_part[job.partition().places[text.submission].part].push_back(text);
  for (std::size_t part = 0; part < by_part.size(); ++part)
    job.results.put(kOwnTexts, {.item = part}, std::move(by_part[part]));
}

std::vector<File> learn_starter_material(Job& job, roles::ClassFacts& facts) {
  std::vector<std::shared_ptr<const intake::TracedSubmission>> loaded;
  const auto files_of = [&](const Hashes& sample) {
    loaded.clear();
    std::vector<std::span<const File>> files;
    for (const std::uint32_t number : sample) {
      loaded.push_back(job.texts_at(job.partition().places[number]));
      files.emplace_back(loaded.back()->submission.files);
    }
    return files;
  };
  const Hashes sample = roles::starter_sample(facts);
  std::vector<File> texts =
      roles::learn_starter_material(facts, sample, files_of(sample), job.inventory().base);
  std::ranges::move(roles::learn_template(files_of(roles::template_sample(facts))),
                    std::back_inserter(texts));
  return texts;
}

}  // namespace

void judge_files(Job& job, std::size_t /*number*/, const Stages& /*stages*/) {
  roles::ClassFacts facts = job.results.take(kFileFacts);
  if (facts.has_any_aside()) {
    roles::apply_class_rules(facts);
    put_texts_to_compare(job, facts);
  }
  job.results.put(kJudgedFacts, {}, std::move(facts));
}

void cut_aside_texts_into_grams(Job& job, std::size_t number, const Stages& stages) {
  job.results.put(kAsideGrams, {number},
                  grams_of(job, *job.results.get(kAsideGroups, {.item = number}), stages));
}

void find_similar_texts(Job& job, std::size_t number, const Stages& stages) {
  const Texts texts = job.results.take(kOwnTexts, {.item = number});
  const std::vector<Hashes> grams = grams_of(job, texts, stages);
  Texts kept;
  for (std::size_t group = 0, groups = job.results.count(kAsideGroups); group < groups; ++group) {
    const auto aside = job.results.get(kAsideGroups, {.item = group});
    const roles::SetAsideTable table(*aside, *job.results.get(kAsideGrams, {group}));
    std::vector<Texts> found(texts.size());
    stages.workers().for_each(found.size(), [&](std::size_t at) {
      found[at] = table.texts_to_keep(texts[at], grams[at]);
    });
    for (const Texts& some : found) kept.insert(kept.end(), some.begin(), some.end());
  }
  job.results.put(kTextsToKeep, {number}, std::move(kept));
}

void settle_roles(Job& job, std::size_t /*number*/, const Stages& /*stages*/) {
  roles::ClassFacts facts = job.results.take(kJudgedFacts);
  Texts kept;
  for (std::size_t step = 0; step < job.results.count(kOwnTexts); ++step)
    std::ranges::move(job.results.take(kTextsToKeep, {step}), std::back_inserter(kept));
  roles::keep_texts(kept, facts);
  job.results.put(kStarterTexts, {}, learn_starter_material(job, facts));
  for (std::size_t at = 0; at < facts.submissions.size(); ++at)
    job.results.put(kRoles, {.item = at}, std::move(facts.submissions[at]));
}

}  // namespace kindred::pipeline
