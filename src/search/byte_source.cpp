#include <algorithm>

#include "search/searcher.h"
#include "support/basics.h"

namespace kindred::search {

std::uint64_t FileSource::advance(std::uint64_t /*begin*/, std::uint64_t end) {
  return std::min(end, file_.size());
}

std::string_view FileSource::read(std::uint64_t offset, std::size_t count,
                                  std::string& buffer) const {
  file_.read(offset, count, buffer);
  return buffer;
}

std::uint64_t StreamSource::advance(std::uint64_t begin, std::uint64_t end) {
  if (stream_ != nullptr) {
    const std::size_t passed = std::min(clamped_size(begin - window_begin_), window_.size());
    window_.erase(0, passed);
    window_begin_ += passed;
    const std::size_t wanted = clamped_size(end - window_begin_);
    if (wanted > window_.size()) stream_->read(wanted - window_.size(), window_);
    if (wanted > window_.size()) stream_ = nullptr;
  }
  return std::min(end, window_begin_ + window_.size());
}

std::string_view StreamSource::read(std::uint64_t offset, std::size_t count,
                                    std::string& /*buffer*/) const {
  return std::string_view(window_).substr(
      std::min(clamped_size(offset - window_begin_), window_.size()), count);
}

}  // namespace kindred::search
