// Tar, 7z, rar and lone compressed files. Gzip goes through zlib first, as libarchive does not
// check its checksum.
#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <array>
#include <exception>
#include <system_error>

#include "intake/archive_reader.h"
#include "intake/zip_directory.h"
#include "os/process.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::intake {
namespace {

constexpr std::size_t kArchiveBlock = 65'536;

/// libarchive converts names to the thread's locale, and loses those that do not fit.
using os::Utf8Locale;

class LibarchiveFormat : public ArchiveFormat {
 public:
  explicit LibarchiveFormat(ArchiveSource source) : source_(source) { open(); }

  std::optional<ArchiveEntry> next() override {
    if (fatal_ && is_lone_file()) return std::nullopt;
    if (const std::optional<Refusal> fatal = fatal_; fatal && !resume()) throw Refusal(*fatal);
    const Utf8Locale locale;
    archive_entry* header = nullptr;
    encrypted_ = false;
    int status = ARCHIVE_OK;
    // After a bad header, a tar is searched for the next good one.
    while ((status = archive_read_next_header(archive_.get(), &header)) == ARCHIVE_RETRY) {
      if (format() != ARCHIVE_FORMAT_TAR || ++bad_blocks_ > kMostBadBlocks) fail(true);
    }
    if (status == ARCHIVE_EOF) {
      check_end();
      return std::nullopt;
    }
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN) fail(true);
    if (is_lone_file() && !gzip_ && archive_filter_count(archive_.get()) < 2)
      throw Refusal::corrupt("no entries can be found");
    ++entries_;
    return entry_of(header);
  }

  std::string read(std::uint64_t limit) override {
    if (encrypted_) throw Refusal::encrypted();
    const std::uint64_t before = unpacked_ - claimed_size_;
    std::string bytes;
    std::array<char, kArchiveBlock> block;  // NOLINT(*-member-init): filled before it is read.
    for (la_ssize_t size = 0;
         (size = archive_read_data(archive_.get(), block.data(), block.size())) != 0;) {
      if (size < 0) fail(size == ARCHIVE_FATAL);
      unpacked_ = std::max(unpacked_, before + bytes.size() + size);
      if (bytes.size() + size > limit) throw Refusal::too_large(limit);
      bytes.append(block.data(), size);
    }
    if (is_lone_file() && is_gzip_damaged()) fail(true);
    return bytes;
  }

  [[nodiscard]] std::uint64_t unpacked_size() const override { return unpacked_; }

 private:
  /// How far a damaged tar is searched for the next header: 256 MiB, in blocks of 512 bytes. The
  /// limits on unpacking do not count these bytes.
  static constexpr std::size_t kMostBadBlocks = 1U << 19U;

  void open() {
    archive* const reader = archive_read_new();
    if (reader == nullptr) throw std::bad_alloc();
    archive_.reset(reader);
    at_ = 0;
    const std::string head = source_.copy(0, 4);
    if (head.starts_with("\x1F\x8B")) gzip_.emplace(source_, Inflater::Wrapper::gzip);
    if (head == "PK\3\4") {
      archive_read_support_format_zip_streamable(reader);
    } else if (head == "Rar!" || head == "7z\xBC\xAF") {
      archive_read_support_format_7zip(reader);
      archive_read_support_format_rar(reader);
      archive_read_support_format_rar5(reader);
      archive_read_set_seek_callback(reader, seek);
      can_resume_ = true;
    } else {
      for (const auto enable :
           {archive_read_support_filter_bzip2, archive_read_support_filter_xz,
            archive_read_support_filter_zstd, archive_read_support_format_tar,
            archive_read_support_format_raw, archive_read_support_format_empty}) {
        enable(reader);
      }
    }
    const Utf8Locale locale;
    if (archive_read_open(reader, this, nullptr, supply, nullptr) != ARCHIVE_OK) fail(true);
  }

  /// libarchive gives up at a bad entry of a 7z or a rar, though later ones may be sound. This
  /// opens the archive again and skips past that entry. As skipping may decompress all the earlier
  /// entries once more, it is done only a few times.
  bool resume() {
    constexpr int kMostStarts = 16;
    if (!can_resume_ || ++starts_ > kMostStarts) return false;
    open();
    const Utf8Locale locale;
    archive_entry* header = nullptr;
    for (std::size_t passed = 0; passed < entries_; ++passed) {
      if (archive_read_next_header(archive_.get(), &header) < ARCHIVE_WARN) return false;
    }
    fatal_.reset();
    return true;
  }

  static la_ssize_t supply(archive* /*reader*/, void* state, const void** data) {
    auto& self = *static_cast<LibarchiveFormat*>(state);
    try {
      const std::string_view block = self.gzip_
                                         ? self.gzip_->next()
                                         : self.source_.read(self.at_, kArchiveBlock, self.buffer_);
      self.at_ += block.size();
      *data = block.data();
      return std::ssize(block);
    } catch (...) {
      self.failure_ = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }

  static la_int64_t seek(archive* /*reader*/, void* state, la_int64_t offset, int whence) {
    auto& self = *static_cast<LibarchiveFormat*>(state);
    const std::uint64_t size = self.source_.size();
    const std::uint64_t base = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? self.at_ : size;
    self.at_ = std::min(base + offset, size);
    return static_cast<la_int64_t>(self.at_);
  }

  [[nodiscard]] int format() const {
    return archive_format(archive_.get()) & ARCHIVE_FORMAT_BASE_MASK;
  }
  [[nodiscard]] bool is_lone_file() const { return format() == ARCHIVE_FORMAT_RAW; }
  [[nodiscard]] bool is_gzip_damaged() const { return gzip_ && !gzip_->damage().empty(); }

  ArchiveEntry entry_of(archive_entry* header) {
    ArchiveEntry entry;
    const char* name = archive_entry_pathname(header);
    if (name == nullptr) name = archive_entry_pathname_utf8(header);
    if (name != nullptr && !is_lone_file()) entry.name = names_.path_of(name);
    if (archive_entry_filetype(header) == AE_IFDIR) {
      entry.type = ArchiveEntry::Type::folder;
    } else if (archive_entry_filetype(header) != AE_IFREG ||
               archive_entry_hardlink(header) != nullptr) {
      entry.type = ArchiveEntry::Type::special;
    }
    if (archive_entry_size_is_set(header) != 0) entry.size = archive_entry_size(header);
    encrypted_ = archive_entry_is_encrypted(header) != 0;
    // Even skipping an entry decompresses it, so its size counts whether or not it is read.
    constexpr std::uint64_t kLargestClaim = std::uint64_t{1} << 48U;
    claimed_size_ = std::min(entry.size.value_or(0), kLargestClaim);
    unpacked_ += claimed_size_;
    return entry;
  }

  void check_end() {
    if (failure_) std::rethrow_exception(failure_);
    if (is_lone_file()) return;
    // Gzip's checksum comes after the tar's padding, so that has to be read too.
    constexpr std::size_t kMostPaddingBlocks = 1024;
    for (std::size_t blocks = 0; gzip_ && blocks < kMostPaddingBlocks; ++blocks) {
      if (gzip_->next().empty()) break;
    }
    if (is_gzip_damaged()) fail(true);
    if (bad_blocks_ > 0) throw Refusal::corrupt("the header of an entry is lost");
    if (format() == ARCHIVE_FORMAT_TAR &&
        archive_filter_bytes(archive_.get(), 0) == archive_read_header_position(archive_.get())) {
      throw Refusal::corrupt("it breaks off, and any later entries are lost");
    }
  }

  [[nodiscard]] Refusal last_refusal() const {
    if (is_gzip_damaged()) return Refusal::corrupt(std::string(gzip_->damage()));
    const char* reason = archive_error_string(archive_.get());
    const std::string detail =
        escape_invalid_utf8(trim(reason != nullptr ? reason : "unreadable data"));
    const std::string said = to_lower(detail);
    if (encrypted_ || contains(said, "encrypt")) return Refusal::encrypted();
    if (contains(said, "support") || contains(said, "codec"))
      return Refusal::unknown_packing(detail);
    return Refusal::corrupt(detail);
  }

  [[noreturn]] void fail(bool is_fatal) {
    if (failure_) std::rethrow_exception(failure_);
    if (std::errc{archive_errno(archive_.get())} == std::errc::not_enough_memory)
      throw std::bad_alloc();
    if (is_fatal) fatal_ = last_refusal();
    throw last_refusal();
  }

  ArchiveSource source_;
  std::uint64_t at_ = 0;
  std::string buffer_;
  std::optional<Inflater> gzip_;
  std::exception_ptr failure_;  ///< Thrown by the source, and kept here as libarchive is C.
  std::unique_ptr<archive, int (*)(archive*)> archive_{nullptr, archive_read_free};
  EntryNames names_;
  std::optional<Refusal> fatal_;
  std::uint64_t unpacked_ = 0;
  std::uint64_t claimed_size_ = 0;
  std::size_t bad_blocks_ = 0;
  std::size_t entries_ = 0;
  int starts_ = 1;
  bool can_resume_ = false;
  bool encrypted_ = false;
};

}  // namespace

std::unique_ptr<ArchiveFormat> open_with_libarchive(ArchiveSource source) {
  return std::make_unique<LibarchiveFormat>(source);
}

}  // namespace kindred::intake
