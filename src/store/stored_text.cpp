// A submission's content is one zstd frame, with a checksum, of:
//
//   file count, then for each file:
//     path, format, language, encoding, text
//     part count, then for each: first byte, number, language
//     flag count, then for each: kind, message
#include "store/stored_text.h"

#include <zstd.h>

#include <memory>

#include "store/bytes.h"
#include "support/basics.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::store {

std::string serialize_files(std::span<const File> files) {
  std::string bytes;
  put_number(bytes, files.size());
  for (const File& file : files) {
    for (const std::string* field :
         {&file.path, &file.format, &file.language, &file.encoding, &file.text}) {
      put_string(bytes, *field);
    }
    put_number(bytes, file.parts.size());
    for (const Part& part : file.parts) {
      put_number(bytes, part.first_byte);
      put_number(bytes, part.number);
      put_string(bytes, part.language);
    }
    put_number(bytes, file.flags.size());
    for (const Flag& flag : file.flags) {
      put_string(bytes, flag.kind);
      put_string(bytes, flag.message);
    }
  }
  return bytes;
}

std::vector<File> parse_files(std::string_view bytes) {
  ByteReader reader(bytes);
  const auto text = [&] {
    const std::string_view value = reader.string();
    if (!is_valid_utf8(value)) throw Damage("a stored text is not UTF-8");
    return std::string(value);
  };
  std::vector<File> files;
  for (std::size_t count = reader.count(); count > 0; --count) {
    File& file = files.emplace_back(File{text(), text(), text(), text(), text()});
    for (std::size_t parts = reader.count(); parts > 0; --parts) {
      const std::uint32_t least = file.parts.empty() ? 0 : file.parts.back().first_byte;
      const Part& part =
          file.parts.emplace_back(Part{reader.number32(), reader.number32(), text()});
      if (part.first_byte < least || part.first_byte > file.text.size() ||
          is_continuation_byte(peek(file.text, part.first_byte))) {
        throw Damage("a stored page or cell is out of place");
      }
    }
    for (std::size_t flags = reader.count(); flags > 0; --flags)
      file.flags.push_back({text(), text()});
  }
  return files;
}

std::string compress(std::string_view bytes) {
  thread_local const std::unique_ptr<ZSTD_CCtx, std::size_t (*)(ZSTD_CCtx*)> context(
      ZSTD_createCCtx(), ZSTD_freeCCtx);
  if (!context) throw std::bad_alloc();
  ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
  std::string frame(ZSTD_compressBound(bytes.size()), '\0');
  const std::size_t size =
      ZSTD_compress2(context.get(), frame.data(), frame.size(), bytes.data(), bytes.size());
  if (ZSTD_isError(size) != 0) throw std::bad_alloc();
  return frame.substr(0, size);
}

std::string decompress(std::string_view frame) {
  constexpr std::uint64_t kLargestSubmission = UINT32_MAX;
  thread_local const std::unique_ptr<ZSTD_DCtx, std::size_t (*)(ZSTD_DCtx*)> context(
      ZSTD_createDCtx(), ZSTD_freeDCtx);
  if (!context) throw std::bad_alloc();
  const auto size = ZSTD_getFrameContentSize(frame.data(), frame.size());
  if (size > kLargestSubmission) throw Damage("a stored text has no valid size");
  std::string bytes(clamped_size(size), '\0');
  if (ZSTD_decompressDCtx(context.get(), bytes.data(), bytes.size(), frame.data(), frame.size()) !=
      size) {
    throw Damage("a stored text cannot be unpacked");
  }
  return bytes;
}

}  // namespace kindred::store
