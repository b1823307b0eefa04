#include "history/clone_folders.h"

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "intake/archive_reader.h"
#include "os/files.h"
#include "support/input_file.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::history {
namespace {

/// Git's objects are packed already, so an archive of real ones hardly grows when it is unpacked.
constexpr std::uint64_t kMostGrowth = 4;
constexpr std::uint64_t kAlwaysUnpacked = 64U << 20U;

/// The name comes from a student's archive, and must lead nowhere else.
bool is_part_of_history(std::string_view below) {
  const std::vector<std::string_view> steps = split(below, '/');
  return !steps.empty() && is_listed("objects refs HEAD packed-refs", steps[0]) &&
         std::ranges::count(steps, "..") == 0 &&
         below.find_first_of("\\:") == std::string_view::npos;
}

}  // namespace

struct CloneFolders::Unpacking {
  const std::map<std::string, std::string>& folders;
  const InputOptions& options;
  std::uint64_t room;

  void take_all(intake::ArchiveReader& archive, const std::string& path) {
    for (std::uint64_t left = options.max_entries; left > 0; --left) {
      os::DeferredSignals::check();
      const auto entry = archive.next();
      if (!entry) return;
      try {
        if (entry->type == intake::ArchiveEntry::Type::file)
          take(archive, join_path(path, entry->name));
      } catch (const Refusal&) {
        // The history then has a gap, and is reported as cut.
        continue;
      }
    }
  }

  void take(intake::ArchiveReader& archive, const std::string& path) {
    constexpr std::string_view kGitFolder = "/.git/";
    if (const auto inside = folders.lower_bound(path + '/');
        inside != folders.end() && inside->first.starts_with(path + '/')) {
      const std::string bytes = archive.read(options.max_file_size);
      intake::ArchiveReader nested(bytes);
      return take_all(nested, path);
    }
    const std::size_t start = path.find(kGitFolder);
    if (start == std::string::npos) return;
    const auto clone = folders.find(path.substr(0, start + kGitFolder.size() - 1));
    const std::string below = path.substr(start + kGitFolder.size());
    if (clone == folders.end() || !is_part_of_history(below)) return;
    const std::string bytes = archive.read(std::min(room, options.max_file_size));
    room -= bytes.size();
    const std::filesystem::path target = join_path(clone->second, below);
    std::error_code ignored;
    std::filesystem::create_directories(target.parent_path(), ignored);
    std::ofstream(target, std::ios::binary) << bytes;
  }
};

CloneFolders::CloneFolders(const std::set<std::string>& paths, const InputOptions& options) {
  std::set<std::string> archives;
  for (const std::string& path : paths) {
    const auto [outer, inner] = split_at_archive(path);
    if (!inner.empty() && archives.insert(outer).second && !deferred_) {
      deferred_.emplace();
      scratch_ = os::make_private_folder("kindred-history");
    }
    folders_[path] = inner.empty() ? path : join_path(scratch_, std::to_string(folders_.size()));
  }
  for (const std::string& path : archives) {
    try {
      const InputFile file(path);
      intake::ArchiveReader archive{intake::ArchiveSource(file)};
      Unpacking{folders_, options, kAlwaysUnpacked + kMostGrowth * file.size()}.take_all(archive,
                                                                                         path);
    } catch (const std::runtime_error&) {
      // The download's damage has been reported. After a signal, the destructor must still run.
      continue;
    }
  }
}

CloneFolders::~CloneFolders() {
  std::error_code ignored;
  if (!scratch_.empty()) std::filesystem::remove_all(scratch_, ignored);
}

}  // namespace kindred::history
