#include "intake/lms_names.h"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <mutex>

#include "intake/times.h"
#include "intake/tuning.h"
#include "os/files.h"
#include "support/moment.h"
#include "support/regex.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::intake {
namespace {

const Regex& regex_of(const Form& form) {
  static std::mutex mutex;
  static std::map<const Form*, Regex> compiled;
  const std::scoped_lock lock(mutex);
  return compiled.try_emplace(&form, form.pattern).first->second;
}

std::optional<Owner> owner_by(const Form& form, const std::string& path) {
  if (!os::glob_matches(form.glob, path.c_str(), /*wildcards_match_slashes=*/false))
    return std::nullopt;
  const Regex& regex = regex_of(form);
  std::optional<Regex::Found> found;
  try {
    found = regex.match_start(path);
  } catch (const std::runtime_error&) {
    // The pattern ran into its limit on backtracking, which no name from a system does.
    return std::nullopt;
  }
  if (!found) return std::nullopt;
  const auto group = [&](const char* name) { return regex.group(*found, name); };
  const std::string name = group("name").value_or("");
  const std::string key = group("key").value_or(name);
  return Owner{.key = key,
               .name = name.empty() ? key : name,
               .group = group("team").value_or(group("group").value_or("")),
               .group_is_team = group("team").has_value(),
               .upload = group("upload").value_or(""),
               .title = group("title").value_or(""),
               .time = group("time").value_or(""),
               .is_record = group("record").has_value(),
               .is_receipt = group("receipt").has_value(),
               .is_link = group("link").has_value(),
               .proof = form.proof,
               .rest = found->rest};
}

/// For each value of one member of Owner, the keys of the students who have it.
using StudentsByValue = std::map<std::string_view, std::set<std::string_view>>;

StudentsByValue students_by(std::string Owner::*member, const std::vector<Owner>& owners) {
  StudentsByValue students;
  for (const Owner& owner : owners) {
    if (!(owner.*member).empty()) students[owner.*member].insert(owner.key);
  }
  return students;
}

bool has_repeated_file_name(const std::vector<Owner>& owners) {
  return students_by(&Owner::rest, owners).size() < owners.size();
}

/// People also make names that fit a system's pattern. As a name from Canvas, "cs101_1_20240_ana.c"
/// would be by the student "cs101" with the id 1, and a whole class would be merged into a few such
/// students. This checks that each part of the names behaves as the pattern says it should.
bool makes_sense_as_class(const std::vector<Owner>& owners) {
  // An id has one name, and most ids have a name of their own.
  std::map<std::string_view, std::string_view> name_of;
  for (const Owner& owner : owners) {
    if (name_of.try_emplace(owner.key, owner.name).first->second != owner.name) return false;
  }
  const std::size_t students = name_of.size();
  if (students < 2 || 2 * students_by(&Owner::name, owners).size() <= students) return false;

  // Most uploads have an id that no other student has.
  const StudentsByValue upload_ids = students_by(&Owner::upload, owners);
  std::size_t uploads = 0;
  for (const auto& [id, holders] : upload_ids) uploads += holders.size();
  if (uploads > 0 && 2 * upload_ids.size() <= uploads) return false;

  // Most students share a title. If they share more titles than there are students, the two are
  // swapped, as in "First draft - Ana" and "Final draft - Ana".
  const StudentsByValue titles = students_by(&Owner::title, owners);
  const auto common = static_cast<std::size_t>(std::ranges::count_if(
      titles, [&](const auto& title) { return 2 * title.second.size() > students; }));
  if (!titles.empty() && (common == 0 || common > students)) return false;

  // Students who upload several files tend to repeat a name such as main.c. If no name repeats, the
  // files may be named for the real students, and the supposed students be sections. That is so if
  // the system prescribes the files' names, as it does with a question's title, if the ids are as
  // short as sections' numbers, or if there are more uploads for each student than students.
  if (uploads == 0 || owners.size() == students || has_repeated_file_name(owners)) return true;
  const bool has_short_ids = std::ranges::all_of(
      owners, [](const Owner& owner) { return owner.key.size() <= kLongestSectionNumber; });
  return titles.empty() && owners.size() / students <= (has_short_ids ? 1 : students);
}

/// Gradescope writes its keys as Ruby's symbols, with a colon in front.
YAML::Node ruby_field(const YAML::Node& node, const std::string& name) {
  if (!node.IsMap()) return {};
  const YAML::Node field = node[":" + name] ? node[":" + name] : node[name];
  return field ? field : YAML::Node();
}

}  // namespace

std::optional<Owner> Scheme::owner_of(std::string_view path) const {
  const std::string start(path.substr(0, kLongestSchemePath));
  for (const Form& form : forms) {
    if (auto owner = owner_by(form, start)) return owner;
  }
  return std::nullopt;
}

std::size_t Scheme::students_in(std::span<const EntryPaths> entries) const {
  std::vector<Owner> owners;
  std::size_t fitting = 0;
  std::size_t others = 0;
  std::size_t certain = 0;
  for (const EntryPaths& entry : entries) {
    const std::size_t before = owners.size();
    for (const std::string& path : entry.paths) {
      std::optional<Owner> owner = owner_of(path);
      if (!owner || owner->proof == Proof::none) continue;
      // The system's own file, such as Gradescope's metadata, settles the question.
      if (owner->key.empty()) return std::max<std::size_t>(entries.size() - 1, 1);
      if (owners.size() > before && owners.back().key == owner->key) continue;
      certain += owner->proof == Proof::certain ? 1 : 0;
      owners.push_back(std::move(*owner));
    }
    fitting += owners.size() > before ? 1 : 0;
    others += owners.size() == before && entry.needs_owner ? 1 : 0;
  }
  // Two names that only this system gives prove it, however many other entries lie among them.
  const bool is_certain = 2 * certain > owners.size() && (certain > 1 || fitting >= others);
  if (!is_certain && (fitting < others || !makes_sense_as_class(owners))) return 0;
  return students_by(&Owner::key, owners).size();
}

std::span<const Scheme> all_schemes() {
  static const std::vector<Scheme> schemes = [] {
    std::vector<Scheme> found;
    for (const Form& form : all_forms()) {
      if (found.empty() || found.back().layout != form.layout)
        found.push_back({form.layout, {&form, 0}});
      found.back().forms = {found.back().forms.data(), found.back().forms.size() + 1};
    }
    return found;
  }();
  return schemes;
}

bool may_be_sections(const std::vector<Owner>& owners) {
  const auto is_like_first = [&](const Owner& owner) {
    return !owner.upload.empty() && extension_of(owner.rest) == extension_of(owners[0].rest);
  };
  return !owners.empty() && std::ranges::all_of(owners, is_like_first) &&
         owners.size() >= 2 * students_by(&Owner::key, owners).size() &&
         !has_repeated_file_name(owners);
}

std::set<std::string> keys_without_title(const std::vector<Owner>& owners) {
  std::set<std::string> keys;
  for (const Owner& owner : owners) keys.insert(owner.key);
  const std::size_t students = keys.size();
  for (const auto& [title, holders] : students_by(&Owner::title, owners)) {
    if (2 * holders.size() <= students) continue;
    for (const std::string_view key : holders) keys.erase(std::string(key));
  }
  return keys.size() < students ? keys : std::set<std::string>();
}

GradescopeRecords gradescope_records(const std::string& metadata) {
  GradescopeRecords records;
  try {
    for (const auto& submission : YAML::Load(metadata)) {
      std::string all;
      for (const auto& submitter : ruby_field(submission.second, "submitters")) {
        const auto name = ruby_field(submitter, "name").as<std::string>("");
        if (!name.empty() && name != "null") all += (all.empty() ? "" : " & ") + name;
      }
      const auto time_of = [](const YAML::Node& attempt) {
        return moment_in(
            escape_invalid_utf8(ruby_field(attempt, "created_at").as<std::string>("")));
      };
      std::string first;
      for (const auto& attempt : ruby_field(submission.second, "history")) {
        const std::string time = time_of(attempt);
        if (first.empty() || (!time.empty() && seconds_of(time) < seconds_of(first))) first = time;
      }
      records[submission.first.as<std::string>()] = {escape_invalid_utf8(all),
                                                     time_of(submission.second), first};
    }
  } catch (const YAML::Exception&) {
    // The folders' own names will do as ids.
    return {};
  }
  return records;
}

}  // namespace kindred::intake
