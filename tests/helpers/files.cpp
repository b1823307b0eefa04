#include "helpers/files.h"

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <cstdlib>
#include <fstream>
#include <memory>
#include <sstream>

namespace kindred::test {

namespace fs = std::filesystem;

Sandbox::Sandbox(const Entries& files) : previous_(fs::current_path()) {
  std::string pattern = fs::temp_directory_path() / "kindred-test-XXXXXX";
  folder_ = mkdtemp(pattern.data());
  fs::current_path(folder_);
  write_files(".", files);
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::current_path(previous_, ignored);
  fs::remove_all(folder_, ignored);
}

void write_file(const fs::path& path, const std::string& bytes) {
  fs::create_directories(fs::absolute(path).parent_path());
  std::ofstream(path, std::ios::binary) << bytes;
}

void write_files(const fs::path& folder, const Entries& files) {
  for (const auto& [name, bytes] : files) write_file(folder / name, bytes);
}

std::string read_file(const fs::path& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

std::string archive_of(const Entries& entries, const std::string& format,
                       const std::string& options) {
  const std::unique_ptr<archive, int (*)(archive*)> writer(archive_write_new(), archive_write_free);
  archive_write_set_format_filter_by_ext(writer.get(), ("x." + format).c_str());
  archive_write_set_options(writer.get(), options.c_str());
  archive_write_set_passphrase(writer.get(), "secret");
  archive_write_set_bytes_in_last_block(writer.get(), 1);
  std::string bytes;
  const auto append = [](archive*, void* out, const void* data, std::size_t size) {
    static_cast<std::string*>(out)->append(static_cast<const char*>(data), size);
    return static_cast<la_ssize_t>(size);
  };
  archive_write_open(writer.get(), &bytes, nullptr, append, nullptr);
  for (const auto& [name, content] : entries) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_set_pathname(entry.get(), name.c_str());
    archive_entry_set_size(entry.get(), std::ssize(content));
    archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
    archive_write_header(writer.get(), entry.get());
    archive_write_data(writer.get(), content.data(), content.size());
  }
  archive_write_close(writer.get());
  return bytes;
}

void put(std::string& bytes, std::size_t number, int size) {
  for (; size > 0; --size, number >>= 8U) bytes += static_cast<char>(number);
}

std::string rar_of(const Entries& entries) {
  const auto crc_of = [](const std::string& bytes) {
    return crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
  };
  std::string rar("Rar!\x1A\7\0", 7);
  const auto add_block = [&](int type, int flags, const std::string& fields) {
    std::string header;
    put(header, type, 1);
    put(header, flags, 2);
    put(header, fields.size() + 7, 2);
    put(rar, crc_of(header + fields), 2);
    rar += header + fields;
  };
  add_block(0x73, 0, std::string(6, '\0'));
  for (const auto& [name, content] : entries) {
    std::string fields;
    for (const auto& [number, size] :
         std::initializer_list<std::pair<std::size_t, int>>{{content.size(), 4},
                                                            {content.size(), 4},
                                                            {3, 1},
                                                            {crc_of(content), 4},
                                                            {0, 4},
                                                            {20, 1},
                                                            {0x30, 1},
                                                            {name.size(), 2},
                                                            {0100644, 4}}) {
      put(fields, number, size);
    }
    add_block(0x74, 0x8000, fields + name);
    rar += content;
  }
  add_block(0x7B, 0x4000, "");
  return rar;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string repeated(const std::string& text, std::size_t count) {
  std::string all;
  all.reserve(text.size() * count);
  for (; count > 0; --count) all += text;
  return all;
}

}  // namespace kindred::test
