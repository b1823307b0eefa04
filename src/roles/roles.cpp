#include "roles/roles.h"

#include "roles/class_rules.h"
#include "roles/similar_files.h"
#include "roles/starter.h"

namespace kindred {
namespace {

void keep_likenesses(std::span<Submission* const> submissions, ClassFacts& all,
                     const Workers& workers) {
  const std::vector<DistinctText> suspects = set_aside_texts_in(all);
  if (suspects.empty()) return;
  const std::vector<DistinctText> own = own_texts_in(all);
  const auto grams_of = [&](const DistinctText& text) {
    return similarity_grams(submissions[text.submission]->files[text.file]);
  };
  std::vector<Hashes> grams(suspects.size());
  workers.for_each(suspects.size(), [&](std::size_t at) { grams[at] = grams_of(suspects[at]); });
  const SetAsideTable table(suspects, grams);
  std::vector<std::vector<DistinctText>> found(own.size() + suspects.size());
  workers.for_each(found.size(), [&](std::size_t at) {
    found[at] = at < own.size()
                    ? table.texts_to_keep(own[at], grams_of(own[at]))
                    : table.texts_to_keep(suspects[at - own.size()], grams[at - own.size()]);
  });
  std::vector<DistinctText> kept;
  for (const std::vector<DistinctText>& some : found)
    kept.insert(kept.end(), some.begin(), some.end());
  keep_texts(kept, all);
}

}  // namespace

void assign_roles(std::span<Submission* const> submissions, std::span<const File> base,
                  const PathFilter& filter, const Workers& workers) {
  ClassFacts all{std::vector<SubmissionFacts>(submissions.size())};
  for (const Submission* submission : submissions) all.students += submission->is_source ? 0 : 1;
  workers.for_each(submissions.size(), [&](std::size_t at) {
    all.submissions[at] = facts_of(submissions[at]->files, filter);
  });
  if (all.has_any_aside()) {
    apply_class_rules(all);
    keep_likenesses(submissions, all, workers);
  }
  mark_starter_files(all, base);
  for (std::size_t at = 0; at < submissions.size(); ++at)
    record_roles(all.submissions[at], submissions[at]->files);
}

}  // namespace kindred
