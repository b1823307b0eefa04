#pragma once

#include <algorithm>
#include <cassert>
#include <charconv>
#include <concepts>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>

namespace kindred::report {

/// Writes JSON as it goes, without building a tree, since a report can be very large.
class JsonWriter {
 public:
  /// With `inside_html`, "<" is escaped, so that no string can end the <script> that holds the
  /// JSON.
  explicit JsonWriter(std::ostream& out, bool inside_html = false)
      : out_(out), inside_html_(inside_html) {}
  JsonWriter(const JsonWriter&) = delete;
  JsonWriter& operator=(const JsonWriter&) = delete;
  ~JsonWriter() = default;

  /// Writes out what is buffered. The destructor does not, so call this at the end.
  void flush();

  /// The name must need no escaping.
  JsonWriter& key(std::string_view name) {
    assert(name.find_first_of("\"\\<\n") == std::string_view::npos);
    separate();
    put('"');
    put(name);
    put("\":");
    return *this;
  }

  template <class Value>
  void field(std::string_view name, const Value& content) {
    key(name).value(content);
  }

  void value(std::string_view text);
  void value(const char* text) { value(std::string_view(text)); }
  void value(bool flag) { literal(flag ? "true" : "false"); }
  void value(double number);
  void null() { literal("null"); }

  void value(std::integral auto number) {
    constexpr std::size_t kMostDigits = 24;
    separate();
    char* first = room_for(kMostDigits);
    filled_ += std::to_chars(first, first + kMostDigits, number).ptr - first;
    needs_comma_ = true;
  }

  template <class Value>
  void value(const std::optional<Value>& maybe) {
    maybe ? value(*maybe) : null();
  }

  void object(std::invocable auto fields) {
    open('{');
    fields();
    close('}');
  }

  void array(std::invocable auto elements) {
    open('[');
    elements();
    close(']');
  }

  void values(const auto& elements) {
    array([&] {
      for (const auto& element : elements) value(element);
    });
  }

  /// An array with one object for each element.
  void objects(const auto& elements, auto fields) {
    array([&] {
      for (const auto& element : elements) object([&] { fields(element); });
    });
  }

  /// Starts the next key or element on a new line.
  void new_line() { breaks_line_ = true; }

  /// A key at the start of a line.
  JsonWriter& section(std::string_view name) {
    new_line();
    return key(name);
  }

  /// Writes an array with one object a line, which keeps a large report usable with grep and diff.
  void lines(std::string_view name, const auto& elements, auto is_wanted, auto fields) {
    section(name).array([&] {
      for (const auto& element : elements) {
        if (!is_wanted(element)) continue;
        new_line();
        object([&] { fields(element); });
      }
    });
  }

  void lines(std::string_view name, const auto& elements, auto fields) {
    lines(
        name, elements, [](const auto&) { return true; }, fields);
  }

  /// Ends a top-level value, for output of one value a line.
  void end_record();

 private:
  static constexpr std::size_t kBufferBytes = 1U << 16U;

  char* room_for(std::size_t bytes) {
    assert(bytes <= kBufferBytes);
    if (filled_ + bytes > kBufferBytes) flush();
    return &buffer_[filled_];
  }

  void put(char byte) {
    *room_for(1) = byte;
    ++filled_;
  }

  void put(std::string_view bytes) {
    if (filled_ + bytes.size() > kBufferBytes) {
      flush();
      out_.write(bytes.data(), std::ssize(bytes));
    } else {
      std::ranges::copy(bytes, &buffer_[filled_]);
      filled_ += bytes.size();
    }
  }

  void separate() {
    if (needs_comma_) put(',');
    if (breaks_line_) put('\n');
    needs_comma_ = breaks_line_ = false;
  }

  void literal(std::string_view text) {
    separate();
    put(text);
    needs_comma_ = true;
  }

  void open(char bracket) {
    separate();
    put(bracket);
  }

  void close(char bracket) {
    put(bracket);
    needs_comma_ = true;
  }

  void put_escaped(std::string_view text);

  std::ostream& out_;
  bool inside_html_;
  std::string buffer_ = std::string(kBufferBytes, '\0');
  std::size_t filled_ = 0;
  bool needs_comma_ = false;
  bool breaks_line_ = false;
};

}  // namespace kindred::report
