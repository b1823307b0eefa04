// One reader for each format, each in the file of its name. All throw Refusal.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "extraction/converter.h"
#include "extraction/package.h"
#include "kindred/input.h"

namespace kindred::extraction {

/// Reads a docx, pptx, xlsx, odt, odp, ods or epub file, all of which are zips, and sets the
/// format. `limit` is the most bytes to unpack.
File read_zip_document(std::string_view bytes, std::uint64_t limit);

/// `limit` is the most bytes to unpack of other docx files that are nested in this one.
File read_docx(const Package& package, std::uint64_t limit);
File read_pptx(const Package& package);
File read_odt(const Package& package);  ///< It also reads OpenDocument slides.
File read_epub(const Package& package);

/// `limit` is the most bytes that the cells may take.
File read_xlsx(const Package& package, std::uint64_t limit);
File read_ods(const Package& package, std::uint64_t limit);

/// Word 2003 XML, and a docx saved as one XML file.
File read_word_xml(std::string_view bytes);
File read_flat_odt(std::string_view bytes);

File read_pdf(std::string_view bytes, Converters& converters);
std::string doc_text(std::string_view bytes, Converters& converters);
File read_rtf(std::string_view bytes);

/// Whether the bytes start as a web page that is saved as a MIME message.
bool is_mht(std::string_view head);
File read_mht(std::string_view bytes);

/// Decodes the page by the charset that it names, or else by `charset`.
File read_encoded_html(std::string bytes, const std::string& charset = "");

// These take decoded text.
File read_html(std::string_view html);
File read_markdown(std::string_view markdown);
File read_latex(std::string_view latex);
File read_notebook(std::string_view json);

/// Whether a student wrote the markup, rather than a program that saved an essay as HTML. `visible`
/// is the text that the page shows.
bool is_authored_page(std::string_view html, std::string_view visible);

/// The charset that a page's meta element or XML declaration names, in lower case, or empty.
std::string declared_charset(std::string_view html);

/// A notebook's JSON with null for its outputs, attachments and widgets, which may be huge or hold
/// anything. What Python writes beyond JSON, such as NaN or half a surrogate pair, is mended.
std::string without_outputs(std::string_view source);

/// Whether more than a few quoted words are in a script such as Arabic or Hebrew.
bool has_right_to_left_text(std::string_view page);

/// Repairs what pdftotext's layout analysis prints for such a page. It has the words in reading
/// order, but the punctuation around numbers and Latin words is on the wrong side, and the letters
/// of a ligature are swapped.
std::string in_reading_order(std::string_view page);

}  // namespace kindred::extraction
