// `stretches` and `shared` find the material that many submissions have together, as
// candidates/shared_material.h explains. report_shared_by_many is the part of `merge` that names
// it: wording in `common_passages`, and all other kinds in `shared_by_many`.
#include <map>
#include <numeric>

#include "align/prose/align_prose.h"
#include "pipeline/batch.h"
#include "pipeline/phases/copies.h"
#include "pipeline/phases/phases.h"
#include "report/locator.h"
#include "report/terminal_text.h"

namespace kindred::pipeline {
namespace {

using candidates::kMaterialSearches;
using candidates::MaterialKind;
using candidates::SharedMaterial;

/// A grader would read no more. The longest passages come first, so the rest are mostly pieces of
/// those. A starter project has dozens of files, and a few students have deleted each.
constexpr std::size_t kMostPassages = 50;
constexpr std::size_t kMostFiles = 5;
constexpr std::size_t kMostWordings = 10;
constexpr std::size_t kMostPlaces = 50;

/// Enough of what many share for a grader to recognize it.
constexpr std::size_t kWidthOfAnOpening = 100;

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

/// A location lies in one segment, so this takes the one that holds most of the fingerprints.
Range tokens_at(HashSpan positions, unsigned gram, const tokenize::TokenStream& stream) {
  Range tokens;
  for (const tokenize::Segment& segment : stream.segments) {
    const auto first = std::ranges::lower_bound(positions, segment.tokens.begin);
    const auto last = std::ranges::lower_bound(positions, segment.tokens.end);
    if (first == last) continue;
    const Range part{*first, std::min(*(last - 1) + gram, segment.tokens.end)};
    if (part.size() > tokens.size()) tokens = part;
  }
  return tokens;
}

/// Wording is quoted in full, so its ends matter. Its last fingerprint is a pair of stems, which
/// ends at the next word that is no function word. A sentence that ends within a gram of that most
/// likely belongs to it.
Range words_at(HashSpan positions, unsigned gram, const tokenize::ProseTokens& prose) {
  Range words = tokens_at(positions, 2, prose);
  const std::uint32_t limit = prose.segment_of(words.begin).tokens.end;
  while (words.end < limit && prose.is_function_word(words.end - 1)) ++words.end;
  return align::whole_sentences(prose, words, gram);
}

/// The owner's copy of some material.
struct Excerpt {
  Location where;
  std::string text;
  std::size_t words = 0;  ///< Only of prose.
  Range tokens;           ///< Empty for a whole file.
};

/// `part` is some of its tokens, or empty for all.
Excerpt excerpt_of(Job& job, const SharedMaterial& material, const Stages& stages,
                   Range part = {}) {
  const auto batch = load_batch(job, {material.owner}, stages);
  const std::size_t place = batch->local({material.owner, material.owner}).left;
  const report::Locator locator(batch->submissions[place].files);
  if (material.kind == MaterialKind::file) {
    const std::string& text = batch->submissions[place].files[material.file].text;
    return {locator.locate(material.file, {0, static_cast<std::uint32_t>(text.size())}), text};
  }
  const tokenize::TokenStream& stream = batch->fingerprinted[place].stream(material.medium);
  const bool is_prose = material.medium == Medium::prose;
  const unsigned gram = (is_prose ? job.plan.fingerprints.prose : job.plan.fingerprints.code).k;
  const Range tokens = !part.empty() ? part
                       : material.kind == MaterialKind::wording
                           ? words_at(material.positions, gram, batch->fingerprinted[place].prose)
                           : tokens_at(material.positions, gram, stream);
  const Range bytes = cover(stream.spans[tokens.begin], stream.spans[tokens.end - 1]);
  return {locator.locate(stream, tokens),
          std::string(stream.segment_of(tokens.begin).text.substr(bytes.begin, bytes.size())),
          is_prose ? tokens.size() : 0, tokens};
}

SharedByMany describe_material(const SharedMaterial& material, const Excerpt& excerpt) {
  return {.members = {material.members.begin(), material.members.end()},
          .owner = material.owner,
          .where = excerpt.where,
          .kind = material.kind == MaterialKind::file ? "file"
                  : material.medium == Medium::prose  ? "prose"
                                                      : "code",
          .words = excerpt.words,
          .opening = report::abridged(excerpt.text, kWidthOfAnOpening)};
}

/// Adds up to `most` entries. Materials of one medium that have the very same members share one.
void add_entries(Job& job, std::span<const SharedMaterial> materials, std::size_t most,
                 CopyFinder& finder, std::vector<SharedByMany>& listed, const Stages& stages) {
  std::map<std::pair<Medium, Hashes>, std::size_t> places;
  for (const SharedMaterial& material : materials) {
    const auto known = places.find({material.medium, material.members});
    if (known == places.end() ? places.size() >= most
                              : ++listed[known->second].places > kMostPlaces)
      continue;
    Excerpt excerpt = excerpt_of(job, material, stages);
    std::vector<Copy> copies;
    const Range core =
        excerpt.tokens.empty() ? Range() : finder.add_copies(material, excerpt.tokens, copies);
    // The owner's own sentences may lie between two pieces, and must not be quoted as shared.
    if (material.medium == Medium::prose) excerpt = excerpt_of(job, material, stages, core);
    const auto [entry, is_new] =
        places.try_emplace({material.medium, material.members}, listed.size());
    if (is_new) {
      listed.push_back(describe_material(material, excerpt));
    } else {
      listed[entry->second].other_places.push_back({material.owner, excerpt.where});
    }
    std::ranges::copy(copies, std::back_inserter(listed[entry->second].copies));
  }
}

std::vector<CommonPassage> list_wordings(Job& job, std::vector<SharedMaterial> wordings,
                                         const Stages& stages) {
  for (SharedMaterial& wording : wordings)
    std::erase_if(wording.members, [&](auto one) { return job.outlines()[one].is_source; });
  std::ranges::stable_sort(wordings, std::greater(),
                           [](const SharedMaterial& one) { return one.members.size(); });
  std::vector<CommonPassage> listed;
  for (const SharedMaterial& wording : wordings) {
    if (listed.size() == kMostWordings || wording.members.size() < job.distinct().prose.many())
      break;
    Excerpt excerpt = excerpt_of(job, wording, stages);
    listed.push_back({std::move(excerpt.text), excerpt.words, wording.members.size()});
  }
  return listed;
}

/// Adds a snippet to the materials, unless the search for those has found it too.
void add_snippet(const score::Snippet& snippet, unsigned gram, std::vector<SharedMaterial>& all) {
  SharedMaterial material;
  Range longest;
  for (const auto& [member, tokens] : snippet) {
    material.members.push_back(member);
    if (tokens.size() > longest.size())
      std::tie(material.owner, longest) = std::pair(member, tokens);
  }
  const auto is_the_same = [&](const SharedMaterial& known) {
    const auto own = snippet.find(known.owner);
    return known.medium == Medium::code && own != snippet.end() &&
           std::ranges::includes(known.members, material.members) &&
           own->second.overlaps({known.positions.front(), known.positions.back() + gram});
  };
  if (std::ranges::any_of(all, is_the_same)) return;
  material.positions.resize(longest.size() - std::min(longest.size(), gram) + 1);
  std::iota(material.positions.begin(), material.positions.end(), longest.begin);
  all.push_back(std::move(material));
}

}  // namespace

void find_part_stretches(Job& job, std::size_t number, const Stages& /*stages*/) {
  for (const Medium medium : kMedia) {
    const candidates::PartIndex index = job.index_of(number, medium);
    for (std::size_t at = 0; at < kMaterialSearches.size(); ++at) {
      if (kMaterialSearches.at(at).medium != medium) continue;
      job.results.put(kStretches, {number, at},
                      candidates::find_stretches(index, kMaterialSearches.at(at), job.outlines(),
                                                 job.distinct()[medium]));
    }
  }
}

void find_shared_material(Job& job, std::size_t /*number*/, const Stages& stages) {
  std::vector<SharedMaterial> all;
  for (std::size_t at = 0; at < kMaterialSearches.size(); ++at) {
    const candidates::MaterialSearch& search = kMaterialSearches.at(at);
    std::vector<candidates::Stretch> stretches;
    for (std::size_t part = 0; part < job.parts(); ++part)
      std::ranges::move(job.results.take(kStretches, {part, at}), std::back_inserter(stretches));
    const auto read = [&](std::size_t part) {
      return job.results.get(kFingerprints[search.medium], {part});
    };
    std::ranges::move(
        candidates::find_materials(std::move(stretches), search, job.partition().parts, read,
                                   job.outlines(), job.distinct()[search.medium], stages.workers()),
        std::back_inserter(all));
  }
  job.results.put(kSharedMaterial, {}, std::move(all));
}

void report_shared_by_many(Job& job, std::span<const score::Snippet> snippets, Report& report,
                           const Stages& stages) {
  std::map<MaterialKind, std::vector<SharedMaterial>> by_kind;
  std::vector<SharedMaterial> materials = *job.results.get(kSharedMaterial);
  for (const score::Snippet& snippet : snippets)
    add_snippet(snippet, job.plan.fingerprints.code.k, materials);
  for (const SharedMaterial& material : materials) {
    if (!is_accounted_for(material.members, report, job.outlines()))
      by_kind[material.kind].push_back(material);
  }
  report.common_passages = list_wordings(job, std::move(by_kind[MaterialKind::wording]), stages);
  std::vector<SharedByMany>& listed = report.shared_by_many;
  CopyFinder finder(job, stages);
  add_entries(job, by_kind[MaterialKind::passage], kMostPassages, finder, listed, stages);
  add_entries(job, find_starter_files(job, report), kMostFiles, finder, listed, stages);
  finder.raise_shares(report.submissions);
  std::ranges::stable_sort(listed, std::greater(),
                           [](const SharedByMany& one) { return one.members.size(); });
}

}  // namespace kindred::pipeline
