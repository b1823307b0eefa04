#include <link.h>

#include <cstring>
#include <span>
#include <string_view>

#include "os/process.h"

namespace kindred::os {
namespace {

/// Each note is a header, its owner's name and its content. The last two are padded.
std::string build_id_among(std::string_view notes, std::size_t alignment) {
  const auto padded = [&](std::size_t size) {
    return (size + alignment - 1) / alignment * alignment;
  };
  ElfW(Nhdr) note{};
  for (std::size_t at = 0; at + sizeof note <= notes.size();) {
    std::memcpy(&note, &notes[at], sizeof note);
    const std::size_t content = padded(at + sizeof note + note.n_namesz);
    if (note.n_type == NT_GNU_BUILD_ID && notes.substr(at + sizeof note).starts_with("GNU"))
      return std::string(notes.substr(content, note.n_descsz));
    at = padded(content + note.n_descsz);
  }
  return "";
}

}  // namespace

std::string build_id() {
  dl_phdr_info program{};
  // The program itself comes before its libraries, so this stops at the first.
  dl_iterate_phdr(
      [](dl_phdr_info* first, std::size_t /*size*/, void* result) {
        *static_cast<dl_phdr_info*>(result) = *first;
        return 1;
      },
      &program);
  for (const ElfW(Phdr) & segment : std::span(program.dlpi_phdr, program.dlpi_phnum)) {
    if (segment.p_type != PT_NOTE) continue;
    // NOLINTNEXTLINE(*-reinterpret-cast,*-int-to-ptr): the loader gives addresses as numbers.
    const auto* notes = reinterpret_cast<const char*>(program.dlpi_addr + segment.p_vaddr);
    std::string id = build_id_among({notes, segment.p_memsz}, segment.p_align);
    if (!id.empty()) return id;
  }
  return "";
}

}  // namespace kindred::os
