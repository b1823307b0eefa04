#pragma once

#include <algorithm>
#include <cassert>
#include <charconv>
#include <concepts>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>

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

  /// The name must be short and need no escaping. Inlining makes its copy one of a constant size.
  [[gnu::always_inline]] JsonWriter& key(std::string_view name) {
    assert(name.find_first_of("\"\\<\n") == std::string_view::npos);
    char* at = begin_item(name.size() + 3);
    *at++ = '"';
    at = std::copy_n(name.data(), name.size(), at);
    next_ = std::copy_n("\":", 2, at);
    return *this;
  }

  template <class Value>
  [[gnu::always_inline]] void field(std::string_view name, const Value& content) {
    key(name).value(content);
  }

  void value(std::string_view text);
  void value(const char* text) { value(std::string_view(text)); }
  void value(bool flag) { literal(flag ? "true" : "false"); }
  void value(double number);
  void null() { literal("null"); }

  void value(std::integral auto number) {
    char* at = begin_item(kMostDigits);
    next_ = std::cmp_less(number, kSmall) && std::cmp_greater_equal(number, 0)
                ? put_small(static_cast<std::uint32_t>(number), at)
                : std::to_chars(at, at + kMostDigits, number).ptr;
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
  static constexpr std::size_t kMostDigits = 32;
  static constexpr std::uint32_t kSmall = 10'000;

  /// Writes a number below kSmall, and returns its end.
  static char* put_small(std::uint32_t number, char* at);

  [[nodiscard]] std::size_t room() const { return buffer_.data() + kBufferBytes - next_; }

  /// Separates the next key or value from the last. Returns where it goes, with room for `bytes`.
  [[gnu::always_inline]] char* begin_item(std::size_t bytes) {
    assert(bytes + 2 <= kBufferBytes);
    if (room() < bytes + 2) flush();
    char* at = next_;
    const bool needs_comma = std::exchange(needs_comma_, false);
    const bool breaks_line = std::exchange(breaks_line_, false);
    *at = ',';
    at += needs_comma ? 1 : 0;
    *at = '\n';
    return at + (breaks_line ? 1 : 0);
  }

  void put(char byte) {
    if (room() == 0) flush();
    *next_++ = byte;
  }

  void put(std::string_view bytes) {
    if (bytes.size() > room()) {
      flush();
      out_.write(bytes.data(), std::ssize(bytes));
    } else {
      next_ = std::ranges::copy(bytes, next_).out;
    }
  }

  void literal(std::string_view text) {
    next_ = std::ranges::copy(text, begin_item(text.size())).out;
    needs_comma_ = true;
  }

  void open(char bracket) {
    char* at = begin_item(1);
    *at = bracket;
    next_ = at + 1;
  }

  void close(char bracket) {
    put(bracket);
    needs_comma_ = true;
  }

  void put_escaped(std::string_view text);

  std::ostream& out_;
  bool inside_html_;
  std::string buffer_ = std::string(kBufferBytes, '\0');
  char* next_ = buffer_.data();
  bool needs_comma_ = false;
  bool breaks_line_ = false;
};

}  // namespace kindred::report
