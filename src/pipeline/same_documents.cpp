#include "pipeline/same_documents.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "support/moment.h"

namespace kindred::pipeline {
namespace {

constexpr std::string_view kKind = "same-document";
constexpr std::int64_t kDay = std::int64_t{24} * 3600;
/// A student's document is saved within weeks of its creation. An older one is a template, or has a
/// converter's fixed date.
constexpr std::int64_t kLongestWriting = 30 * kDay;
/// If the files do not say when they were saved, the class's other files show the term.
constexpr std::int64_t kTerm = 180 * kDay;

/// A template has more holders: two are few unless they are all, three if they are at most half,
/// and more up to a tenth of the class.
bool are_few(std::size_t holders, std::size_t students) {
  return holders <= 2   ? holders < students
         : holders == 3 ? 2 * holders <= students
                        : 10 * holders <= students;
}

using Key = std::tuple<std::string_view, std::string_view, std::uint32_t>;
using Holders = std::map<std::size_t, const File*>;

Key key_of(const File& file) {
  return {file.identity.created, file.identity.author, file.identity.first_session};
}

/// Word rounds to the minute, in which two students at a lab's computers may both begin.
bool could_be_unique(const DocumentIdentity& identity) {
  return !identity.created.empty() &&
         (identity.first_session != 0 || seconds_of(identity.created).value_or(0) % 60 != 0);
}

/// Whether somebody wrote in the document soon after it was created.
bool was_written_then(const Holders& holders, std::int64_t usual_creation) {
  const std::int64_t created = seconds_of(holders.begin()->second->identity.created).value_or(0);
  std::set<std::int64_t> saved;
  for (const auto& [member, file] : holders) {
    if (const auto modified = seconds_of(file->identity.modified)) saved.insert(*modified);
  }
  if (saved.empty()) return std::abs(created - usual_creation) <= kTerm;
  // A converter gives every file one time for both.
  return *saved.rbegin() > created && *saved.begin() - created <= kLongestWriting;
}

/// For each editing session, the submissions that have it.
using SessionHolders = std::unordered_map<std::uint32_t, std::set<std::size_t>>;

/// Word's "Save as" gives a template a new time of creation, but keeps its sessions. So files that
/// share only sessions that others have too go back to a template.
bool have_a_session_alone(const Holders& holders, const SessionHolders& sessions) {
  const std::vector<std::uint32_t>& own = holders.begin()->second->identity.sessions;
  return own.empty() || std::ranges::any_of(own, [&](std::uint32_t session) {
           return std::ranges::equal(sessions.at(session), holders, {}, {},
                                     &Holders::value_type::first);
         });
}

SharedDocument document_of(const Holders& holders) {
  const DocumentIdentity& first = holders.begin()->second->identity;
  SharedDocument document{.created = first.created, .author = first.author};
  std::vector<std::uint32_t> sessions = first.sessions;
  for (const auto& holder : holders) {
    document.members.push_back(holder.first);
    document.paths.push_back(holder.second->path);
    std::erase_if(sessions, [&](auto id) {
      return !std::ranges::binary_search(holder.second->identity.sessions, id);
    });
  }
  document.sessions = sessions.size();
  return document;
}

void add_document(SharedDocument document, Report& report) {
  const auto has_all = [&](const auto& one) {
    return std::ranges::includes(one.members, document.members);
  };
  if (const auto one = std::ranges::find_if(report.cases, has_all); one != report.cases.end())
    return one->documents.push_back(std::move(document));
  auto lead = std::ranges::find_if(
      report.leads, [&](const Lead& one) { return one.kind == kKind && has_all(one); });
  if (lead == report.leads.end()) {
    lead = report.leads.insert(lead, {.members = document.members, .kind = std::string(kKind)});
    for (Pair& pair : report.pairs) {
      if (pair.stands_out || pair.same_team ||
          !std::ranges::binary_search(lead->members, pair.left) ||
          !std::ranges::binary_search(lead->members, pair.right)) {
        continue;
      }
      if (pair.lead.empty()) pair.lead = kKind;
      lead->links.push_back(pair);
    }
  }
  lead->documents.push_back(std::move(document));
}

}  // namespace

void add_same_documents(std::span<const File> base, Report& report) {
  std::map<Key, Holders> documents;
  SessionHolders sessions;
  std::vector<std::int64_t> creations;
  for (std::size_t at = 0; at < report.submissions.size(); ++at) {
    for (const File& file : report.submissions[at].files) {
      for (const std::uint32_t session : file.identity.sessions) sessions[session].insert(at);
      if (!could_be_unique(file.identity)) continue;
      documents[key_of(file)].emplace(at, &file);
      creations.push_back(seconds_of(file.identity.created).value_or(0));
    }
  }
  if (creations.empty() || report.settings.listed_pairs_only) return;
  for (const File& file : base) documents.erase(key_of(file));
  std::ranges::sort(creations);
  const std::size_t everyone = report.submissions.size();
  for (const auto& [key, holders] : documents) {
    // A team counts as one, and so do all sources.
    std::set<std::string> parties;
    for (const auto& [member, file] : holders) {
      const Submission& holder = report.submissions[member];
      parties.insert(holder.is_source ? "" : holder.team.empty() ? "/" + holder.id : holder.team);
    }
    if (parties.size() > 1 && are_few(holders.size(), everyone) &&
        have_a_session_alone(holders, sessions) &&
        was_written_then(holders, creations[creations.size() / 2]))
      add_document(document_of(holders), report);
  }
}

}  // namespace kindred::pipeline
