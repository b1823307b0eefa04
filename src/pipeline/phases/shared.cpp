// `stretches` and `shared` find the material that many submissions have together, as
// candidates/shared_material.h explains. report_shared_by_many is the part of `merge` that names
// it.
#include <map>

#include "align/code/align_code.h"
#include "pipeline/batch.h"
#include "pipeline/phases/phases.h"
#include "pipeline/starter_files.h"
#include "pipeline/tuning.h"
#include "report/locator.h"
#include "report/terminal_text.h"

namespace kindred::pipeline {
namespace {

/// A grader would read no more. The longest come first, so the rest are mostly pieces of those.
constexpr std::size_t kMostMaterials = 50;

/// If all the members are in one case, the report names them already. A team may share its work.
bool is_accounted_for(HashSpan members, const Report& report, fingerprint::Outlines outlines) {
  const auto is_teammate = [&](std::uint32_t one) {
    return outlines[one].is_teammate_of(outlines[members[0]]);
  };
  return std::ranges::all_of(members, is_teammate) ||
         std::ranges::any_of(report.cases, [&](const Case& one) {
           return std::ranges::includes(one.members, members);
         });
}

SharedByMany describe_material(Job& job, const candidates::SharedMaterial& material,
                               const Stages& stages) {
  const auto batch = load_batch(job, {material.owner}, stages);
  const std::size_t place = batch->local({material.owner, material.owner}).left;
  const tokenize::TokenStream& stream = batch->fingerprinted[place].stream(material.medium);
  // A location lies in one segment, so it takes the one that holds most of the material.
  const bool is_prose = material.medium == Medium::prose;
  const unsigned gram = (is_prose ? job.plan.fingerprints.prose : job.plan.fingerprints.code).k;
  Range tokens;
  for (const tokenize::Segment& segment : stream.segments) {
    const auto first = std::ranges::lower_bound(material.positions, segment.tokens.begin);
    const auto last = std::ranges::lower_bound(material.positions, segment.tokens.end);
    if (first == last) continue;
    const Range part{*first, std::min(*(last - 1) + gram, segment.tokens.end)};
    if (part.size() > tokens.size()) tokens = part;
  }
  const Range bytes = cover(stream.spans[tokens.begin], stream.spans[tokens.end - 1]);
  return {.members = {material.members.begin(), material.members.end()},
          .owner = material.owner,
          .where = report::Locator(batch->submissions[place].files).locate(stream, tokens),
          .kind = is_prose ? "prose" : "code",
          .words = is_prose ? tokens.size() : 0,
          .opening = report::abridged(
              stream.segment_of(tokens.begin).text.substr(bytes.begin, bytes.size()),
              kWidthOfAnOpening)};
}

/// A snippet is shown by the longest passage of its two closest members, unless it is listed.
void add_snippet(Job& job, const score::Snippet& snippet, std::vector<SharedByMany>& listed,
                 const Stages& stages) {
  const auto is_the_same = [&](const SharedByMany& one) {
    return one.kind == "code" && one.members.size() <= 2 * snippet.members.size() &&
           std::ranges::includes(one.members, snippet.members);
  };
  if (std::ranges::any_of(listed, is_the_same)) return;
  const auto batch = load_sides(job, {&snippet.best, 1}, stages);
  const auto [left, right] = batch->local(snippet.best);
  const fingerprint::Winnowing winnowing = job.plan.fingerprints.code;
  align::Tiler tiler(job.plan.fingerprints.hash_mask);
  const align::Passages passages = align::align_code(
      batch->fingerprinted[left].code, batch->fingerprinted[right].code, winnowing, tiler);
  if (passages.empty()) return;
  const Range tokens =
      std::ranges::max_element(passages, {}, &align::Passage::verified_tokens)->left;
  const Hashes positions{tokens.begin, tokens.end - std::min(tokens.size(), winnowing.k)};
  listed.push_back(describe_material(job,
                                     {Medium::code,
                                      snippet.best.left,
                                      positions,
                                      {snippet.members.begin(), snippet.members.end()}},
                                     stages));
}

}  // namespace

void find_part_stretches(Job& job, std::size_t number, const Stages& /*stages*/) {
  for (const Medium medium : kMedia) {
    job.results.put(kStretches[medium], {number},
                    candidates::find_stretches(job.index_of(number, medium), medium, job.outlines(),
                                               job.distinct()[medium]));
  }
}

void find_shared_material(Job& job, std::size_t /*number*/, const Stages& stages) {
  std::vector<candidates::SharedMaterial> all;
  for (const Medium medium : kMedia) {
    std::vector<candidates::Stretch> stretches;
    for (std::size_t part = 0; part < job.parts(); ++part)
      std::ranges::move(job.results.take(kStretches[medium], {part}),
                        std::back_inserter(stretches));
    candidates::MaterialFinder finder(std::move(stretches), medium, job.outlines(),
                                      job.distinct()[medium]);
    for (std::size_t part = 0; part < job.parts() && finder.has_stretches(); ++part) {
      finder.look_in(*job.results.get(kFingerprints[medium], {part}), job.partition().parts[part],
                     stages.workers());
    }
    std::ranges::move(finder.materials(), std::back_inserter(all));
  }
  job.results.put(kSharedMaterial, {}, std::move(all));
}

void report_shared_by_many(Job& job, std::span<const score::Snippet> snippets, Report& report,
                           const Stages& stages) {
  std::vector<SharedByMany>& listed = report.shared_by_many;
  std::map<std::pair<Medium, Hashes>, std::size_t> places;
  const auto materials = job.results.get(kSharedMaterial);
  for (const candidates::SharedMaterial& material : *materials) {
    if (is_accounted_for(material.members, report, job.outlines())) continue;
    if (const auto known = places.find({material.medium, material.members});
        known != places.end()) {
      ++listed[known->second].places;
    } else if (listed.size() < kMostMaterials) {
      places[{material.medium, material.members}] = listed.size();
      listed.push_back(describe_material(job, material, stages));
    }
  }
  for (const score::Snippet& snippet : snippets) add_snippet(job, snippet, listed, stages);
  list_starter_files(job, report);
  std::ranges::stable_sort(listed, std::greater(),
                           [](const SharedByMany& one) { return one.members.size(); });
}

}  // namespace kindred::pipeline
