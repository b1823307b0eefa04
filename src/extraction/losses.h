// Flags that warn the grader of text which is in a file but was not compared.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "kindred/input.h"

namespace kindred::extraction {

/// Reports invisible text, which the readers leave out: a few hidden letters between the words
/// would otherwise break up a copied passage. Hidden punctuation, such as the ¶ beside a heading,
/// gets no flag.
void flag_hidden_text(File& file, std::string_view hidden);

/// Whether a colour, as six hexadecimal digits or a name, cannot be told from white paper.
bool is_near_white(std::string_view color);

/// `what` says what is missing and what to do about it. Only the first such flag of a file is
/// kept.
void flag_partly_read(File& file, Wording what);

/// The flag that says so, or null.
const Flag* partly_read_flag(const File& file);

/// Flags a damaged file as partly read, or throws Refusal if none of its text could be read.
void flag_damage(File& file, const std::string& detail);

/// The pictures of a document, whose text Kindred cannot read.
class Pictures {
 public:
  /// The size is as the page shows it, in twips: twentieths of a point.
  void add(double width, double height);

  /// Flags the file as partly read if they take far more room than its text.
  void flag_if_most_of(File& file) const;

 private:
  std::size_t count_ = 0;
  double area_ = 0;  ///< In square centimetres.
};

/// Estimates how much prose a file's raw source holds, by counting the bytes in long runs of words.
/// It knows no format, so it does not share the mistakes of a format's reader.
std::size_t prose_bytes(std::string_view source);

/// The same, outside scripts, style sheets and comments that are properly closed.
std::size_t prose_bytes_in_markup(std::string_view source);

/// Flags a file whose reader returned far less text than the `expected` bytes, which prose_bytes
/// estimates. This catches text in constructs that the reader does not know.
void flag_if_little_read(File& file, std::size_t expected);

}  // namespace kindred::extraction
