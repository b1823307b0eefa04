#include "pipeline/results.h"

#include "os/files.h"
#include "os/process.h"
#include "store/stored_text.h"
#include "support/strings.h"

namespace kindred::pipeline {

std::string step_name(std::string_view phase, std::size_t step) {
  return std::string(phase) + '.' + std::to_string(step);
}

std::string Results::path_of(std::string_view phase, std::size_t step) const {
  return join_path(work_, step_name(phase, step));
}

void Results::write_out(Item& item, bool is_text) {
  const std::string bytes = item.encode(item.value.get());
  item = {.piece = is_text ? file_->add(store::compress(bytes)) : file_->add(bytes)};
}

void Results::spill() {
  const std::scoped_lock lock(mutex_);
  if (file_) return;
  file_ = store::PieceFile::nameless("");
  for (auto& [step, sections] : steps_) {
    for (auto& [name, section] : sections) {
      for (Item& item : section.items) {
        if (item.value) write_out(item, section.is_text);
      }
    }
  }
}

void Results::release_memory() const {
  if (const std::scoped_lock lock(mutex_); !file_ && work_.empty()) return;
  os::release_memory();
}

void Results::store(Kind kind, Slot slot, Item item) {
  if ((charged_ += item.charge) > room_) spill();
  std::unique_lock lock(mutex_);
  if (file_) {
    lock.unlock();
    write_out(item, kind.is_text);
    lock.lock();
  }
  Section& section = steps_[step_name(kind.phase, slot.step)][std::string(kind.name)];
  section.is_text = kind.is_text;
  if (section.items.size() <= slot.item) section.items.resize(slot.item + 1);
  section.items[slot.item] = std::move(item);
}

std::shared_ptr<void> Results::fetch(Kind kind, Slot slot, bool is_last, std::string& bytes) {
  if (work_.empty()) {
    std::unique_lock lock(mutex_);
    Item& stored =
        steps_.at(step_name(kind.phase, slot.step)).at(std::string(kind.name)).items.at(slot.item);
    const Item item = is_last ? std::exchange(stored, {}) : stored;
    lock.unlock();
    if (is_last) charged_ -= item.charge;
    if (item.value) return item.value;
    assert(item.piece.size > 0 && "a result was read after it had been taken");
    bytes = file_->read(item.piece);
    if (is_last) file_->discard(item.piece);
  } else {
    // A work folder keeps everything, so that any step can be run again.
    bytes = store::StepFile(path_of(kind.phase, slot.step)).get(kind.name, slot.item);
  }
  if (kind.is_text) bytes = store::decompress(bytes);
  return nullptr;
}

std::size_t Results::count_items(Kind kind, std::size_t step) const {
  if (!work_.empty()) return store::StepFile(path_of(kind.phase, step)).count(kind.name);
  const std::scoped_lock lock(mutex_);
  const auto sections = steps_.find(step_name(kind.phase, step));
  if (sections == steps_.end()) return 0;
  const auto section = sections->second.find(kind.name);
  return section == sections->second.end() ? 0 : section->second.items.size();
}

std::vector<std::string> Results::names(std::string_view phase, std::size_t step) const {
  if (!work_.empty()) return store::StepFile(path_of(phase, step)).sections();
  const std::scoped_lock lock(mutex_);
  std::vector<std::string> all;
  for (const auto& [name, section] : steps_.at(step_name(phase, step))) all.push_back(name);
  return all;
}

bool Results::is_done(std::string_view phase, std::size_t step) const {
  return os::status_of(path_of(phase, step)).has_value();
}

void Results::run_shared(std::string_view phase, std::size_t step,
                         const std::function<void()>& run) {
  store::write_step_file(path_of(phase, step), [&](const std::shared_ptr<store::PieceFile>& file) {
    file_ = file;
    run();
    store::Sections sections;
    for (const auto& [name, section] : steps_[step_name(phase, step)]) {
      for (const Item& item : section.items) sections[name].push_back(item.piece);
    }
    return sections;
  });
}

}  // namespace kindred::pipeline
