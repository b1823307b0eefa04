#include "cli/log.h"

#include <iostream>

#include "os/process.h"
#include "report/json.h"
#include "report/json_writer.h"
#include "report/table.h"
#include "report/terminal_text.h"
#include "support/catalogue.h"

namespace kindred::cli {
namespace {

using namespace std::chrono_literals;

template <class Fields>
void write_record(std::string_view level, std::string_view event, Fields fields) {
  const auto now = std::chrono::system_clock::now().time_since_epoch();
  report::JsonWriter json(std::cerr);
  json.object([&] {
    json.field("time", static_cast<double>(now / 1ms) / 1000);
    json.field("level", level);
    json.field("event", event);
    fields(json);
  });
  json.end_record();
  json.flush();
}

}  // namespace

void Log::write(Level level, std::string_view message) { write(level, verbatim(message)); }

void Log::write(Level level, const Wording& wording) {
  constexpr std::array kLevels{"info", "warning", "error"};
  if (quiet_ && level == Level::info) return;
  clear();
  const std::string message = in_english(wording);
  if (json_) {
    write_record(kLevels.at(static_cast<std::size_t>(level)), "message",
                 [&](report::JsonWriter& json) {
                   json.field("message", message);
                   report::write_wording(wording, json.key("wording"));
                 });
  } else {
    std::cerr << (level == Level::warning ? "kindred: warning: " : "kindred: ") +
                     report::printable(message) + '\n';
  }
}

Progress Log::progress() {
  if (Progress listener = os::progress_listener()) return listener;
  if (quiet_ || (!json_ && !os::is_terminal(os::Stream::errors))) return {};
  next_drawing_ = std::chrono::steady_clock::now() + 500ms;
  return [this](std::string_view stage, std::size_t done, std::size_t total) {
    if (!json_) {
      draw(stage, done, total);
    } else if (total == 0) {
      write_record("info", "stage", [&](report::JsonWriter& json) { json.field("stage", stage); });
    }
  };
}

void Log::draw(std::string_view stage, std::size_t done, std::size_t total) {
  constexpr std::size_t kCells = 30;
  const auto now = std::chrono::steady_clock::now();
  if (now < next_drawing_) return;
  next_drawing_ = now + 100ms;
  const std::size_t scale = std::max<std::size_t>(total, 1);
  std::cerr << "\r\x1B[K[" + report::pad_right(std::string(kCells * done / scale, '#'), kCells) +
                   "] " + report::pad_left(std::to_string(100 * done / scale), 3) + "% " +
                   report::printable(stage.substr(0, kCells));
  has_bar_ = true;
}

void Log::clear() {
  if (has_bar_) std::cerr << "\r\x1B[K";
  has_bar_ = false;
}

void Log::statistics(const Statistics& statistics) {
  const std::array<std::pair<const char*, std::size_t>, 5> counts{
      {{"tokens", statistics.tokens},
       {"fingerprints", statistics.fingerprints},
       {"candidates", statistics.candidates},
       {"rejected_hash_hits", statistics.rejected_hash_hits},
       {"peak_memory_kib", os::peak_memory() >> 10U}}};
  clear();
  if (json_) {
    write_record("info", "statistics", [&](report::JsonWriter& json) {
      json.key("seconds").object([&] {
        for (const auto& [stage, seconds] : statistics.seconds) json.field(stage, seconds);
      });
      for (const auto& [name, count] : counts) json.field(name, count);
    });
    return;
  }
  std::vector<std::vector<std::string>> rows;
  for (const auto& [stage, seconds] : statistics.seconds)
    rows.push_back({stage, report::decimal(seconds * 1000, 1) + " ms"});
  for (const auto& [name, count] : counts) rows.push_back({name, std::to_string(count)});
  report::write_columns(std::move(rows), "lr", std::cerr);
}

}  // namespace kindred::cli
