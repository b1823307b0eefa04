#include "history/clone.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <span>

#include "history/libgit2.h"
#include "os/files.h"
#include "support/input_file.h"
#include "support/moment.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::history {
namespace {

// A term's project stays far below these. They keep a crafted repository from taking hours.
constexpr std::size_t kMostCommits = 2000;
constexpr std::size_t kMostTreeEntries = 500'000;
constexpr std::size_t kLargestTreeOrCommit = 4U << 20U;
constexpr std::size_t kLargestListOfBranches = 1U << 20U;
constexpr std::size_t kLongestPath = 1000;
/// In seconds. A commit keeps its author's time when it is amended, even with a paste days later.
constexpr std::int64_t kLongestCommitting = 3600;

struct Free {
  void operator()(git_object* object) const { libgit2().object_free(object); }
  void operator()(git_odb* store) const { libgit2().odb_free(store); }
  void operator()(git_repository* repository) const { libgit2().repository_free(repository); }
};
template <class Object>
using Owned = std::unique_ptr<Object, Free>;

/// The paths of all files below a folder. Throws Refusal at a link or a pipe, which libgit2 would
/// follow or wait for.
void list_plain_files(const std::string& folder, std::vector<std::string>& paths) {
  std::error_code error;
  for (const auto& [name, type] : os::list_folder(folder, error)) {
    if (type == os::FileType::other) throw Refusal::corrupt("it has a link");
    if (type == os::FileType::folder) list_plain_files(join_path(folder, name), paths);
    if (type == os::FileType::regular) paths.push_back(join_path(folder, name));
  }
}

bool has_entry(const std::string& folder, std::string_view name, os::FileType type) {
  std::error_code error;
  return std::ranges::any_of(os::list_folder(folder, error), [&](const os::FolderEntry& entry) {
    return entry.name == name && entry.type == type;
  });
}

bool is_own_branch(std::string_view name) {
  return name.starts_with("refs/heads/") || name.starts_with("refs/remotes/origin/");
}

git_oid oid_of(const std::string& id) {
  git_oid oid{};
  libgit2().oid_fromstr(&oid, id.c_str());
  return oid;
}

std::string id_of(const git_oid* oid) { return libgit2().oid_tostr_s(oid); }

/// The files that name branches, by their paths below the folder.
std::map<std::string, std::string> branch_files_in(const std::string& folder) {
  std::vector<std::string> paths;
  if (has_entry(folder, "refs", os::FileType::folder)) list_plain_files(folder + "/refs", paths);
  std::erase_if(
      paths, [&](std::string_view path) { return !is_own_branch(path.substr(folder.size() + 1)); });
  for (const char* name : {"HEAD", "packed-refs"}) {
    if (has_entry(folder, name, os::FileType::regular)) paths.push_back(join_path(folder, name));
  }
  std::map<std::string, std::string> files;
  for (const std::string& path : std::span(paths).last(std::min(paths.size(), kMostCommits)))
    files[path.substr(folder.size() + 1)] = InputFile(path).head(kLargestListOfBranches);
  return files;
}

/// The commit that is checked out. Empty if there is none.
std::string head_of(std::map<std::string, std::string> files) {
  constexpr std::string_view kNamesABranch = "ref: ";
  std::string text(trim(files["HEAD"]));
  if (text.starts_with(kNamesABranch)) {
    const std::string branch = text.substr(kNamesABranch.size());
    text = files[branch];
    for (const std::string_view line : split(files["packed-refs"], '\n')) {
      if (text.empty() && trim(line).ends_with(' ' + branch)) text = line;
    }
  }
  const std::vector<std::string> tips = tips_in(text);
  return tips.empty() ? "" : tips[0];
}

struct Node {
  Commit commit;
  std::string tree;
  std::vector<std::string> parents;
  std::int64_t seconds = 0;
};

/// A clock may have been wrong, so the times order only commits of which neither has the other as
/// an ancestor.
std::vector<const Node*> in_order(const std::map<std::string, Node>& nodes) {
  std::map<std::string_view, std::size_t> waiting_for;
  std::multimap<std::string_view, const Node*> children;
  std::set<std::pair<std::int64_t, std::string>> ready;
  for (const auto& [id, node] : nodes) {
    for (const std::string& parent : node.parents) {
      if (!nodes.contains(parent)) continue;
      children.emplace(parent, &node);
      ++waiting_for[id];
    }
    if (!waiting_for.contains(id)) ready.emplace(node.seconds, id);
  }
  std::vector<const Node*> order;
  while (!ready.empty()) {
    const Node* next = order.emplace_back(&nodes.at(ready.extract(ready.begin()).value().second));
    for (auto [at, end] = children.equal_range(next->commit.id); at != end; ++at) {
      const Node& child = *at->second;
      if (--waiting_for[child.commit.id] == 0) ready.emplace(child.seconds, child.commit.id);
    }
  }
  return order;
}

}  // namespace

struct Clone::Objects {
  Owned<git_odb> store;
  Owned<git_repository> repository;

  /// Null unless it is there, and has at most so many bytes.
  [[nodiscard]] Owned<git_object> find(const std::string& id, git_object_t type,
                                       std::size_t most) const {
    const git_oid oid = oid_of(id);
    std::size_t size = 0;
    git_object_t found = GIT_OBJECT_INVALID;
    git_object* object = nullptr;
    if (libgit2().odb_read_header(&size, &found, store.get(), &oid) == 0 && size <= most &&
        found == type)
      libgit2().object_lookup(&object, repository.get(), &oid, type);
    return Owned<git_object>(object);
  }

  [[nodiscard]] std::optional<Node> commit(const std::string& id) const {
    const auto object = find(id, GIT_OBJECT_COMMIT, kLargestTreeOrCommit);
    if (!object) return std::nullopt;
    const auto* commit = as<git_commit>(object.get());
    const git_signature& author = *libgit2().commit_author(commit);
    const git_time& last = libgit2().commit_committer(commit)->when;
    const bool is_rewritten =
        last.time > kLongestCommitting && last.time - kLongestCommitting > author.when.time;
    Node node{{id, moment_at(author.when.time, author.when.offset), author.name,
               is_rewritten ? moment_at(last.time, last.offset) : ""},
              id_of(libgit2().commit_tree_id(commit)),
              {},
              author.when.time};
    for (unsigned at = 0; at < libgit2().commit_parentcount(commit); ++at)
      node.parents.push_back(id_of(libgit2().commit_parent_id(commit, at)));
    return node;
  }

  /// libgit2's types are one in C, and it asks for this cast.
  template <class Object>
  static const Object* as(const git_object* object) {
    return reinterpret_cast<const Object*>(object);  // NOLINT(*-reinterpret-cast)
  }
};

/// Gathers each version once. Most folders are the same from one commit to the next, and are then
/// not opened again.
struct Clone::TreeWalk {
  const Objects& objects;
  const std::function<bool(std::string_view, bool)>& is_wanted;
  std::set<std::pair<std::string, std::string>> seen;  ///< Paths, with the ids of what was there.
  std::vector<Version> versions;
  std::size_t budget = kMostTreeEntries;
  bool is_cut = false;

  void add(const std::string& id, const std::string& folder, std::size_t commit) {
    const auto object =
        budget > 0 ? objects.find(id, GIT_OBJECT_TREE, kLargestTreeOrCommit) : nullptr;
    const auto* tree = Objects::as<git_tree>(object.get());
    const std::size_t count = object ? libgit2().tree_entrycount(tree) : 0;
    is_cut |= !object || count > budget;
    const std::size_t taken = std::min(count, budget);
    budget -= taken;
    for (std::size_t at = 0; at < taken; ++at) {
      const git_tree_entry* entry = libgit2().tree_entry_byindex(tree, at);
      const git_filemode_t mode = libgit2().tree_entry_filemode(entry);
      const std::string path = folder + escape_invalid_utf8(libgit2().tree_entry_name(entry));
      const std::string content = id_of(libgit2().tree_entry_id(entry));
      if (mode == GIT_FILEMODE_LINK || mode == GIT_FILEMODE_COMMIT || path.size() > kLongestPath ||
          !seen.emplace(path, content).second || !is_wanted(path, mode == GIT_FILEMODE_TREE))
        continue;
      if (mode == GIT_FILEMODE_TREE) {
        add(content, path + '/', commit);
      } else {
        versions.push_back({path, content, commit});
      }
    }
  }
};

bool can_read_clones() { return libgit2().is_loaded; }

Clone::Clone(const std::string& folder) : folder_(folder), objects_(std::make_unique<Objects>()) {
  const std::size_t slash = folder.rfind('/');
  if (!has_entry(slash == std::string::npos ? "." : folder.substr(0, slash + 1), base_name(folder),
                 os::FileType::folder) ||
      !has_entry(folder, "objects", os::FileType::folder))
    throw Refusal::corrupt("it has no objects");
  const std::string objects = folder + "/objects";
  std::vector<std::string> files;
  list_plain_files(objects, files);

  git_odb* store = nullptr;
  git_odb_backend* loose = nullptr;
  git_odb_backend* packed = nullptr;
  git_repository* repository = nullptr;
  const bool is_open = can_read_clones() && libgit2().odb_new(&store) == 0 &&
                       libgit2().odb_backend_pack(&packed, objects.c_str()) == 0 &&
                       libgit2().odb_add_backend(store, packed, 2) == 0 &&
                       libgit2().odb_backend_loose(&loose, objects.c_str(), -1, 0, 0, 0) == 0 &&
                       libgit2().odb_add_backend(store, loose, 1) == 0 &&
                       libgit2().repository_wrap_odb(&repository, store) == 0;
  objects_->store.reset(store);
  objects_->repository.reset(repository);
  if (!is_open) throw Refusal::corrupt("its objects cannot be opened");
}

Clone::~Clone() = default;

History Clone::history(const std::function<bool(std::string_view, bool)>& is_wanted) const {
  History history;
  const std::map<std::string, std::string> files = branch_files_in(folder_);
  std::deque<std::string> unread;
  for (const auto& [name, text] : files)
    std::ranges::move(tips_in(text), std::back_inserter(unread));
  std::map<std::string, Node> nodes;
  for (std::set<std::string> seen; !unread.empty(); unread.pop_front()) {
    if (!seen.insert(unread.front()).second) continue;
    std::optional<Node> node =
        seen.size() <= kMostCommits ? objects_->commit(unread.front()) : std::nullopt;
    history.is_cut |= !node;
    if (!node) continue;
    unread.insert(unread.end(), node->parents.begin(), node->parents.end());
    nodes.emplace(unread.front(), std::move(*node));
  }

  TreeWalk current{*objects_, is_wanted};
  if (const auto head = nodes.find(head_of(files)); head != nodes.end())
    current.add(head->second.tree, "", 0);
  TreeWalk all{*objects_, is_wanted};
  for (const Node* node : in_order(nodes)) {
    all.add(node->tree, "", history.commits.size());
    history.commits.push_back(node->commit);
  }
  history.is_cut |= all.is_cut;
  history.versions = std::move(all.versions);
  for (Version& version : history.versions)
    version.is_current = current.seen.contains({version.path, version.blob});
  return history;
}

std::optional<std::string> Clone::blob(const std::string& id, std::size_t most) const {
  const auto object = objects_->find(id, GIT_OBJECT_BLOB, most);
  if (!object) return std::nullopt;
  const auto* blob = Objects::as<git_blob>(object.get());
  return std::string(static_cast<const char*>(libgit2().blob_rawcontent(blob)),
                     static_cast<std::size_t>(libgit2().blob_rawsize(blob)));
}

std::vector<std::string> tips_in(std::string_view text) {
  constexpr std::size_t kSizeOfAnId = 40;
  std::vector<std::string> tips;
  for (const std::string_view line : split(text, '\n')) {
    const std::vector<std::string_view> words = split(trim(line));
    if (!words.empty() && words[0].size() == kSizeOfAnId &&
        words[0].find_first_not_of("0123456789abcdef") == std::string_view::npos &&
        (words.size() == 1 || is_own_branch(words[1])))
      tips.emplace_back(words[0]);
  }
  return tips;
}

}  // namespace kindred::history
