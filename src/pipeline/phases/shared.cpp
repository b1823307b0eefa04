// `stretches` and `shared` find the material that many submissions have together, as
// candidates/shared_material.h explains. report_shared_by_many is the part of `merge` that names
// it.
#include <map>
#include <set>

#include "pipeline/batch.h"
#include "pipeline/phases/phases.h"
#include "report/locator.h"
#include "report/terminal_text.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

/// Enough of the material for a grader to recognize it.
constexpr std::size_t kWidthOfAnOpening = 100;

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
  const Range all{material.positions.begin, material.positions.end - 1 + gram};
  Range tokens;
  for (const tokenize::Segment& segment : stream.segments) {
    const Range part{std::max(all.begin, segment.tokens.begin),
                     std::min(all.end, segment.tokens.end)};
    if (segment.tokens.overlaps(all) && part.size() > tokens.size()) tokens = part;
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

/// The files that were set aside as starter code, though no `--base` named them. Those with the
/// same members are one entry, which points to the longest.
void add_starter_files(Job& job, Report& report) {
  std::map<std::string_view, Hashes> members_by_name;
  for (std::uint32_t number = 0; number < job.outlines().size(); ++number) {
    for (const File& file : report.submissions[number].files) {
      if (file.set_aside != "starter") continue;
      Hashes& members = members_by_name[base_name(file.path)];
      if (members.empty() || members.back() != number) members.push_back(number);
    }
  }
  std::map<Hashes, std::set<std::string_view>> names_by_members;
  for (const auto& [name, members] : members_by_name) names_by_members[members].insert(name);
  for (const auto& [members, names] : names_by_members) {
    const std::uint32_t owner = std::ranges::min(
        members, {}, [&](std::uint32_t one) { return job.outlines()[one].digest; });
    const std::vector<File> files = job.with_roles(owner).submission.files;
    const auto file = std::ranges::max_element(files, {}, [&, &own = names](const File& one) {
      return one.set_aside == "starter" && own.contains(base_name(one.path)) ? one.text.size() : 0;
    });
    report.shared_by_many.push_back(
        {.members = {members.begin(), members.end()},
         .owner = owner,
         .where = report::Locator(files).locate(file - files.begin(),
                                                {0, static_cast<std::uint32_t>(file->text.size())}),
         .kind = "file",
         .opening = report::abridged(file->text, kWidthOfAnOpening),
         .places = names.size()});
  }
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

void report_shared_by_many(Job& job, Report& report, const Stages& stages) {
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
  add_starter_files(job, report);
  std::ranges::stable_sort(listed, std::greater(),
                           [](const SharedByMany& one) { return one.members.size(); });
}

}  // namespace kindred::pipeline
