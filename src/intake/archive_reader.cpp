#include "intake/archive_reader.h"

#include <array>

namespace kindred::intake {

using namespace std::string_view_literals;

bool ArchiveReader::is_zip(std::string_view head) {
  // The last two are zips that were written to be split into volumes, but fitted into one.
  return head.starts_with("PK\3\4") || head.starts_with("PK\5\6") ||
         head.starts_with("PK\7\10PK\3\4") || head.starts_with("PK00PK\3\4");
}

bool ArchiveReader::recognizes(std::string_view head) {
  constexpr std::array kMagic{"7z\xBC\xAF\x27\x1C"sv, "Rar!\x1A\7"sv, "\x1F\x8B"sv,
                              "\xFD\x37zXZ\0"sv, "\x28\xB5\x2F\xFD"sv};
  constexpr std::size_t kTarMagic = 257;
  const auto has_at = [&](std::size_t offset, std::string_view magic) {
    return head.size() > offset && head.substr(offset).starts_with(magic);
  };
  return is_zip(head) ||
         std::ranges::any_of(kMagic, [&](std::string_view magic) { return has_at(0, magic); }) ||
         (has_at(0, "BZh") && has_at(4, "1AY&SY")) || has_at(kTarMagic, "ustar\0"sv) ||
         has_at(kTarMagic, "ustar  \0"sv);
}

ArchiveReader::ArchiveReader(ArchiveSource source)
    : format_(is_zip(source.copy(0, 8)) ? open_zip(source) : open_with_libarchive(source)) {}

}  // namespace kindred::intake
