#include "cli/output.h"

#include <filesystem>

#include "kindred/error.h"

namespace kindred::cli {

Output::Output(std::string path, unsigned mode) : path_(std::move(path)), buffer_(1U << 16U, '\0') {
  std::error_code ignored;
  const auto status = std::filesystem::status(path_, ignored);
  if (path_.empty()) throw UsageError("an output file needs a name");
  if (path_ == "-" || path_ == "/dev/stdout") {
    path_ = "standard output";
  } else if (exists(status) && !is_regular_file(status)) {
    // A pipe or a device must be written to, not replaced.
    try {
      device_ = os::FileHandle::open_to_write(path_);
    } catch (const std::system_error& error) {
      throw Error(path_ + ": cannot write: " + error.code().message());
    }
    destination_ = &device_;
  } else {
    destination_ = &file_.emplace(path_, mode).handle();
  }
  destination_->enlarge_pipe();
  setp(buffer_.data(), buffer_.data() + buffer_.size());
  stream_.exceptions(std::ios::badbit);
}

int Output::sync() {
  try {
    destination_->write({pbase(), pptr()});
  } catch (const std::system_error& error) {
    throw Error(path_ + ": cannot write: " + error.code().message());
  }
  setp(pbase(), epptr());
  return 0;
}

Output::int_type Output::overflow(int_type character) {
  sync();
  return traits_type::eq_int_type(character, traits_type::eof())
             ? 0
             : sputc(traits_type::to_char_type(character));
}

void Output::finish() {
  sync();
  if (file_) file_->replace_target();
}

void print(const std::function<void(std::ostream&)>& write) {
  Output output("-");
  write(output.stream());
  output.finish();
}

}  // namespace kindred::cli
