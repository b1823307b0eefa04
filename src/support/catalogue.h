// What the command and the pages both say stands once, in src/catalogue/en.txt, whose first lines
// give the syntax. The engine names a sentence by its code, and says it in English itself.
#pragma once

#include <cmath>
#include <exception>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "kindred/error.h"
#include "kindred/report.h"
#include "kindred/wording.h"

namespace kindred {

/// Lets a caller write an argument as {"count", 3}.
struct Named : Wording::Argument {
  Named(const char* key, std::string_view text) : Argument{key, std::string(text)} {}
  Named(const char* key, Wording part) : Argument{key, std::vector{std::move(part)}} {}
  Named(const char* key, std::vector<Wording> parts) : Argument{key, std::move(parts)} {}
  /// A share keeps four decimals, as elsewhere in a report.
  template <class Number>
  requires std::is_arithmetic_v<Number> Named(const char* key, Number number)
      : Argument{key, std::round(1e4 * static_cast<double>(number)) / 1e4} {}
};

Wording worded(std::string code, std::initializer_list<Named> arguments = {});

/// For text that the catalogue does not have, such as a library's error.
Wording verbatim(std::string_view text);

/// What the wording is about, such as a path, and then the wording.
Wording about(std::string_view subject, Wording what);

/// The wording, or else the message as it is.
Wording wording_or(const Wording& wording, std::string_view message);

bool is_in_catalogue(std::string_view code);

std::string in_english(const Wording& wording);
std::string in_english(std::string code, std::initializer_list<Named> arguments = {});

// These two take their kind from the second step of the code, as in "warning.kept-apart.ids".

Flag flag_of(Wording wording);
Warning warning_of(Wording wording, Warning subjects = {});

/// What an exception that has a wording is, besides.
struct Worded {
  Wording wording;
};

template <class Base = Error>
class WordedError : public Base, public Worded {
 public:
  explicit WordedError(const Wording& said) : Base(in_english(said)), Worded{said} {}
};

Wording wording_of(const std::exception& error);

/// The text of en.txt, which cmake/EmbedWeb.cmake defines.
std::string_view english_catalogue();

}  // namespace kindred
