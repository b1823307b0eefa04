// Zip. libarchive reads no Deflate64, changes names before their charset is known, and takes the
// last zip inside a cut one for the whole, so it only does the rare methods of compression.

#include <algorithm>
#include <array>

#include "intake/archive_reader.h"
#include "intake/zip_directory.h"
#include "support/refusal.h"

namespace kindred::intake {
namespace {

constexpr unsigned kStored = 0;
constexpr unsigned kDeflate = 8;
constexpr unsigned kDeflate64 = 9;
constexpr std::array kRareMethods{12U, 14U, 93U, 95U, 98U};  // bzip2, LZMA, zstd, xz, PPMd.

// A zip that was made on Unix records each entry's file mode, whose top bits give its type.
constexpr unsigned kTypeBits = 0170000;
constexpr unsigned kFolderType = 0040000;
constexpr unsigned kLinkType = 0120000;

class ZipFormat : public ArchiveFormat {
 public:
  explicit ZipFormat(ArchiveSource source) : source_(source), directory_(source) {
    try {
      for (ZipDirectory ahead = directory_; const auto record = ahead.next();) {
        if (!record->claims_utf8) names_.learn(record->name);
      }
    } catch (const Refusal&) {
      // next() reports it, after the entries before it.
    }
  }

  std::optional<ArchiveEntry> next() override {
    std::optional<ZipRecord> record = directory_.next();
    if (!record) return std::nullopt;
    record_ = std::move(*record);
    ArchiveEntry entry{.name = names_.path_of(record_.name, record_.claims_utf8)};
    if (!record_.is_cut) entry.size = record_.size;
    const unsigned file_type = record_.mode & kTypeBits;
    if (record_.size == 0 &&
        (record_.name.ends_with('/') || record_.name.ends_with('\\') || file_type == kFolderType)) {
      entry.type = ArchiveEntry::Type::folder;
    } else if (file_type == kLinkType) {
      entry.type = ArchiveEntry::Type::special;
    }
    return entry;
  }

  std::string read(std::uint64_t limit) override {
    if (record_.encrypted) throw Refusal::encrypted();
    const std::uint64_t offset = directory_.data_offset(record_);
    if (record_.is_cut || offset > source_.size() || record_.packed_size > source_.size() - offset)
      throw Refusal::corrupt("its data ends early");
    // Compression can add a little.
    if (record_.size > limit || record_.packed_size / 2 > limit) throw Refusal::too_large(limit);
    // Entries can share their data, so each pays in advance for all that it may take.
    unpacked_ += std::max(record_.size, record_.packed_size);
    std::string bytes = record_.packed_size == 0 ? "" : unpack(offset);
    if (bytes.size() != record_.size || crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()),
                                                bytes.size()) != record_.checksum) {
      throw Refusal::corrupt("its checksum is wrong");
    }
    return bytes;
  }

  [[nodiscard]] std::uint64_t unpacked_size() const override { return unpacked_; }

 private:
  [[nodiscard]] std::string unpack(std::uint64_t offset) const {
    std::string buffer;
    const std::string_view packed = source_.read(offset, record_.packed_size, buffer);
    if (record_.method == kStored) return std::string(packed);
    std::string bytes;
    if (record_.method == kDeflate) {
      Inflater inflater(ArchiveSource(packed), Inflater::Wrapper::none);
      for (std::string_view block;
           bytes.size() <= record_.size && !(block = inflater.next()).empty();) {
        bytes += block;
      }
    } else if (record_.method == kDeflate64) {
      inflate64(packed, record_.size, bytes);
    } else if (std::ranges::count(kRareMethods, record_.method) > 0) {
      const std::string lone = as_lone_entry(packed);
      const auto zip = open_with_libarchive(ArchiveSource(lone));
      if (zip->next()) bytes = zip->read(record_.size);
    } else {
      throw Refusal::unknown_packing("zip method " + std::to_string(record_.method));
    }
    return bytes;
  }

  /// The start of a zip that has this entry alone.
  [[nodiscard]] std::string as_lone_entry(std::string_view packed) const {
    std::string zip = source_.copy(record_.header, 14);
    zip[6] = static_cast<char>(zip[6] & ~8);  // The sizes are here, not after the data.
    for (const std::uint64_t number :
         {std::uint64_t{record_.checksum}, record_.packed_size, record_.size, std::uint64_t{1}}) {
      for (unsigned shift = 0; shift < 32; shift += 8) zip += static_cast<char>(number >> shift);
    }
    return zip.append("x").append(packed).append("PK\1\2").append(64, '\0');
  }

  ArchiveSource source_;
  ZipDirectory directory_;
  EntryNames names_;
  ZipRecord record_;
  std::uint64_t unpacked_ = 0;
};

}  // namespace

std::unique_ptr<ArchiveFormat> open_zip(ArchiveSource source) {
  return std::make_unique<ZipFormat>(source);
}

}  // namespace kindred::intake
