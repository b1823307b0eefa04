// A zip is laid out as follows, and the offsets below are those of PKWARE's APPNOTE:
//
//     for each entry:  header, data, and in a streamed zip the sizes of the data
//     directory:       a second header for each entry, with the offset of the first
//     end record:      the offset and the size of the directory
//
// These numbers have 32 bits. In a Zip64 archive, one that is 0xFFFFFFFF is found in an "extra
// field" of its header, and a wider end record and a locator for it precede the ordinary one.
//
// Entries are listed from the directory. A download that broke off has none, so its entries are
// found by stepping from header to header. Such a download often ends in a student's zip, whose own
// end record must not be taken for that of the whole.
#include "intake/zip_directory.h"

#include <algorithm>

#include "support/refusal.h"

namespace kindred::intake {
namespace {

constexpr std::string_view kEntryMark = "PK\3\4";
constexpr std::string_view kListedMark = "PK\1\2";
constexpr std::string_view kEndMark = "PK\5\6";
constexpr std::string_view kSizesMark = "PK\7\10";
constexpr std::size_t kEntryHeader = 30;
constexpr std::size_t kListedHeader = 46;
constexpr std::size_t kEndRecord = 22;
constexpr std::uint64_t kSeeZip64 = 0xFFFFFFFF;

/// Little-endian. Bytes past the end are 0.
std::uint64_t number_at(std::string_view bytes, std::size_t offset, std::size_t size) {
  std::uint64_t number = 0;
  for (std::size_t at = std::min(offset + size, bytes.size()); at > offset; --at)
    number = number << 8U | static_cast<unsigned char>(bytes[at - 1]);
  return number;
}

/// `fields` starts at the flags, from where both kinds of header are alike.
ZipRecord record_of(std::string_view fields) {
  const std::uint64_t flags = number_at(fields, 0, 2);
  return {.claims_utf8 = (flags & 0x800U) != 0,
          .encrypted = (flags & 1U) != 0,
          .method = static_cast<unsigned>(number_at(fields, 2, 2)),
          .checksum = static_cast<std::uint32_t>(number_at(fields, 8, 4)),
          .packed_size = number_at(fields, 12, 4),
          .size = number_at(fields, 16, 4)};
}

void read_extra_fields(std::string_view extra, ZipRecord& record) {
  constexpr unsigned kZip64 = 1;
  constexpr unsigned kUnicodePath = 0x7075;
  constexpr std::size_t kBeforePath = 5;
  while (extra.size() >= 4) {
    const std::string_view field = extra.substr(4, clamped_size(number_at(extra, 2, 2)));
    if (number_at(extra, 0, 2) == kZip64) {
      std::size_t used = 0;
      for (std::uint64_t* number : {&record.size, &record.packed_size, &record.header}) {
        if (*number == kSeeZip64) *number = number_at(field, 8 * used++, 8);
      }
    } else if (number_at(extra, 0, 2) == kUnicodePath && field.size() > kBeforePath) {
      record.name = field.substr(kBeforePath);
      record.claims_utf8 = true;
    }
    extra.remove_prefix(4 + field.size());
  }
}

}  // namespace

ZipDirectory::ZipDirectory(ArchiveSource source) : source_(source) {
  has_directory_ = find_directory();
  if (!has_directory_) at_ = source_.copy(4, 4) == kEntryMark ? 4 : 0;
}

bool ZipDirectory::find_directory() {
  constexpr std::uint64_t kLongestTail = 65'535 + kEndRecord;
  constexpr std::size_t kLocator = 20;
  constexpr std::size_t kZip64EndRecord = 56;
  const std::uint64_t first = source_.size() - std::min(source_.size(), kLongestTail);
  std::string buffer;
  const std::string_view tail = source_.read(first, kLongestTail, buffer);
  for (std::size_t at = tail.size();
       at > 0 && (at = tail.rfind(kEndMark, at - 1)) != std::string_view::npos;) {
    if (at + kEndRecord > tail.size()) continue;
    directory_end_ = first + at;
    end_record_ = std::max(end_record_, directory_end_);
    std::uint64_t size = number_at(tail, at + 12, 4);
    at_ = number_at(tail, at + 16, 4);
    const std::string locator = source_.copy(directory_end_ - kLocator, kLocator);
    if (locator.starts_with("PK\6\7")) {
      const std::uint64_t offset = number_at(locator, 8, 8);
      if (offset + kZip64EndRecord + kLocator != directory_end_) continue;
      const std::string end = source_.copy(offset, kZip64EndRecord);
      directory_end_ = offset;
      size = number_at(end, 40, 8);
      at_ = number_at(end, 48, 8);
    }
    // The directory must end where the end record starts. That fails for an inner zip's record,
    // whose offsets count from the start of the inner zip.
    if (at_ <= directory_end_ && size == directory_end_ - at_ &&
        (size == 0 || source_.copy(at_, 4) == kListedMark)) {
      return true;
    }
  }
  return false;
}

std::optional<ZipRecord> ZipDirectory::next() {
  return has_directory_ ? next_in_directory() : next_by_scanning();
}

std::optional<ZipRecord> ZipDirectory::next_in_directory() {
  constexpr unsigned kMadeOnUnix = 3;
  if (at_ >= directory_end_) return std::nullopt;
  const std::string header = source_.copy(at_, kListedHeader);
  if (header.size() < kListedHeader || !header.starts_with(kListedMark))
    throw Refusal::corrupt("its list of entries breaks off");
  ZipRecord record = record_of(std::string_view(header).substr(8));
  const std::uint64_t name_size = number_at(header, 28, 2);
  const std::uint64_t extra_size = number_at(header, 30, 2);
  if (number_at(header, 5, 1) == kMadeOnUnix)
    record.mode = static_cast<unsigned>(number_at(header, 40, 2));
  record.header = number_at(header, 42, 4);
  record.name = source_.copy(at_ + kListedHeader, name_size);
  read_extra_fields(source_.copy(at_ + kListedHeader + name_size, extra_size), record);
  at_ += kListedHeader + name_size + extra_size + number_at(header, 32, 2);
  return record;
}

std::optional<ZipRecord> ZipDirectory::next_by_scanning() {
  constexpr unsigned kSizesFollow = 8;
  const std::string header = source_.copy(at_, kEntryHeader);
  if (header.starts_with(kListedMark) && end_record_ > at_) return std::nullopt;
  const std::uint64_t name_size = number_at(header, 26, 2);
  const std::uint64_t extra_size = number_at(header, 28, 2);
  const std::uint64_t data = at_ + kEntryHeader + name_size + extra_size;
  if (!header.starts_with(kEntryMark) || data > source_.size()) {
    throw Refusal::corrupt(header.starts_with(kListedMark)
                               ? "its list of entries breaks off"
                               : "it breaks off, and any later entries are lost");
  }
  ZipRecord record = record_of(std::string_view(header).substr(6));
  record.name = source_.copy(at_ + kEntryHeader, name_size);
  read_extra_fields(source_.copy(data - extra_size, extra_size), record);
  record.header = at_;
  if ((number_at(header, 6, 2) & kSizesFollow) != 0) {
    at_ = read_trailing_sizes(record, data);
  } else {
    record.is_cut = record.packed_size > source_.size() - data;
    at_ = record.is_cut ? source_.size() : data + record.packed_size;
  }
  return record;
}

/// Searches for the sizes that a streamed zip writes after an entry's data, and returns the offset
/// after them. The data may be a zip with such sizes too. The right ones are those whose packed
/// size equals their distance from the start of the data.
std::uint64_t ZipDirectory::read_trailing_sizes(ZipRecord& record, std::uint64_t data) const {
  constexpr std::size_t kWindow = 16'384;
  std::string buffer;
  for (std::uint64_t first = data; first < source_.size(); first += kWindow) {
    const std::string_view window = source_.read(first, kWindow + kSizesMark.size() - 1, buffer);
    for (std::size_t at = window.find(kSizesMark); at != std::string_view::npos;
         at = window.find(kSizesMark, at + 1)) {
      const std::string sizes = source_.copy(first + at, 26);
      const std::uint64_t packed_size = first + at - data;
      if (sizes.size() < 16 || number_at(sizes, 8, 4) != (packed_size & kSeeZip64)) continue;
      // Zip64 sizes take 8 bytes more, which shows in where the next header starts.
      const bool is_wide =
          sizes.size() == 26 && sizes.ends_with("PK") && sizes.substr(16, 2) != "PK";
      record.checksum = static_cast<std::uint32_t>(number_at(sizes, 4, 4));
      record.packed_size = packed_size;
      record.size = is_wide ? number_at(sizes, 16, 8) : number_at(sizes, 12, 4);
      return first + at + (is_wide ? 24 : 16);
    }
  }
  record.is_cut = true;
  return source_.size();
}

std::uint64_t ZipDirectory::data_offset(const ZipRecord& record) const {
  const std::string header = source_.copy(record.header, kEntryHeader);
  if (!header.starts_with(kEntryMark)) throw Refusal::corrupt("its header is missing");
  return record.header + kEntryHeader + number_at(header, 26, 2) + number_at(header, 28, 2);
}

}  // namespace kindred::intake
