#include <new>

#include "intake/zip_directory.h"

namespace kindred::intake {

Inflater::Inflater(ArchiveSource source, Wrapper wrapper) : source_(source), wrapper_(wrapper) {
  constexpr int kWithGzipHeader = 16;
  if (inflateInit2(&stream_, wrapper == Wrapper::gzip ? MAX_WBITS + kWithGzipHeader : -MAX_WBITS) !=
      Z_OK) {
    throw std::bad_alloc();
  }
}

std::string_view Inflater::next() {
  constexpr std::size_t kBlock = 32'768;
  output_.resize(kBlock);
  stream_.next_out = reinterpret_cast<Bytef*>(output_.data());
  stream_.avail_out = kBlock;
  while (!ended_ && stream_.avail_out > 0) {
    if (stream_.avail_in == 0) {
      const std::string_view input = source_.read(offset_, kBlock, input_);
      offset_ += input.size();
      // NOLINTNEXTLINE(*-const-cast): zlib only reads it.
      stream_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(input.data()));
      stream_.avail_in = input.size();
    }
    const int status = inflate(&stream_, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_STREAM_END) {
      // One gzip file may be several, end to end.
      ended_ =
          wrapper_ != Wrapper::gzip || source_.copy(offset_ - stream_.avail_in, 2) != "\x1F\x8B";
      inflateReset(&stream_);
    } else if (status != Z_OK) {
      ended_ = true;
      const bool fails_check =
          stream_.msg != nullptr && std::string_view(stream_.msg).ends_with(" check");
      damage_ = status == Z_BUF_ERROR ? "its data ends early"
                : fails_check         ? "its checksum is wrong"
                                      : "its data cannot be decompressed";
    }
  }
  return std::string_view(output_).substr(0, kBlock - stream_.avail_out);
}

}  // namespace kindred::intake
