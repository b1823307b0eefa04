#include "fuzz/targets.h"

#include <array>
#include <cstdlib>

#include "extraction/decode.h"
#include "extraction/extract.h"
#include "extraction/formats.h"
#include "extraction/identity.h"
#include "extraction/losses.h"
#include "extraction/pdf_survey.h"
#include "fingerprint/fingerprinted.h"
#include "history/clone.h"
#include "intake/archive_reader.h"
#include "intake/download.h"
#include "intake/lms_names.h"
#include "intake/tables.h"
#include "intake/times.h"
#include "intake/zip_directory.h"
#include "kindred/compare.h"
#include "pipeline/reading.h"
#include "report/csv.h"
#include "store/segments.h"
#include "store/stored_text.h"
#include "support/moment.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "support/workbook_text.h"
#include "tokenize/code/language.h"

namespace kindred::test {
namespace {

constexpr std::uint64_t kFuzzLimit = 1U << 20U;

void require(bool holds) {
  if (!holds) std::abort();
}

void check_tokens(const File& file) {
  const fingerprint::Fingerprinted submission =
      fingerprint::fingerprint_files({&file, 1}, {}, {.quotes = true, .bibliography = true});
  for (const Medium medium : kMedia) {
    std::uint32_t passed = 0;
    for (const Range span : submission.stream(medium).spans) {
      require(span.begin >= passed && span.end >= span.begin && span.end <= file.text.size());
      require(!is_continuation_byte(peek(file.text, span.begin)) &&
              !is_continuation_byte(peek(file.text, span.end)));
      passed = span.end;
    }
  }
}

std::string as_text(std::string_view bytes) { return extraction::clean_utf8(std::string(bytes)); }

/// The first byte chooses the language.
void fuzz_lexer(std::string_view bytes) {
  if (bytes.empty()) return;
  const tokenize::Language& language =
      tokenize::all_languages()[static_cast<unsigned char>(bytes[0]) %
                                tokenize::all_languages().size()];
  check_tokens({.language = std::string(language.name), .text = as_text(bytes.substr(1))});
}

void fuzz_prose(std::string_view bytes) {
  check_tokens({.language = "prose", .text = as_text(bytes)});
}

void check_document(File file) {
  if (file.parts.empty()) file.text = as_text(file.text);
  file.language = "prose";
  require(is_valid_utf8(file.text));
  check_tokens(file);
}

/// A form feed starts a page.
void fuzz_sections(std::string_view bytes) {
  File file{.format = "pdf", .text = as_text(bytes)};
  for (std::size_t at = 0; at < file.text.size(); at = file.text.find('\f', at + 1)) {
    file.parts.push_back({static_cast<std::uint32_t>(at), 1});
  }
  for (const char* language : {"prose", "python"}) {
    file.language = language;
    check_tokens(file);
  }
  check_tokens({.format = "text", .language = "html", .text = file.text});
  extraction::is_authored_page(file.text, "");
}

void fuzz_roles(std::string_view bytes) {
  std::vector<Document> documents{{"b", "main.c", as_text(bytes)}};
  for (const char* path : {"main.c", "lib/a.js", "a.json", "a.yml", "LICENSE", "input.txt"})
    documents.push_back({"a", path, as_text(bytes)});
  const Report report = compare_documents(documents, {.threads = 1});
  for (const File& file : report.submissions[0].files)
    require(file.set_aside.empty() || file.role >= FileRole::data);
}

void fuzz_decoding(std::string_view bytes) {
  const std::string text =
      extraction::decode_text(std::string(bytes), "", extraction::declared_charset(bytes)).text;
  require(is_valid_utf8(text) && !contains(text, '\r'));
}

void fuzz_office(std::string_view bytes) {
  extraction::Package package;
  for (const char* part :
       {"word/document.xml", "word/styles.xml", "content.xml", "META-INF/container.xml", "book"})
    package[part] = bytes;
  check_document(extraction::read_docx(package, kFuzzLimit));
  check_document(extraction::read_odt(package));
  check_document(extraction::read_epub(package));
}

/// The input is every part, so its links can lead back to it.
void fuzz_slides(std::string_view bytes) {
  extraction::Package package;
  for (const char* part : {"ppt/presentation.xml", "ppt/_rels/presentation.xml.rels", "ppt/s.xml",
                           "ppt/_rels/s.xml.rels"})
    package[part] = bytes;
  check_document(extraction::read_pptx(package));
}

void fuzz_archive(std::string_view bytes) {
  std::uint64_t unpacked = 0;
  for (intake::ArchiveReader archive(bytes); const auto entry = archive.next();) {
    require(is_valid_utf8(entry->name) && !contains('/' + entry->name + '/', "/../"));
    try {
      require(archive.read(kFuzzLimit).size() <= kFuzzLimit);
    } catch (const Refusal&) {
    }
    require(archive.unpacked_size() >= std::exchange(unpacked, archive.unpacked_size()));
    if (unpacked > kFuzzLimit) return;
  }
}

void fuzz_deflate64(std::string_view bytes) {
  std::string output;
  intake::inflate64(bytes, kFuzzLimit, output);
  require(output.size() <= kFuzzLimit);
}

void fuzz_notebook(std::string_view bytes) {
  const File file = extraction::read_notebook(as_text(bytes));
  require(is_valid_utf8(file.text));
  check_tokens(file);
}

void fuzz_lms_names(std::string_view bytes) {
  const std::string text = escape_invalid_utf8(bytes);
  intake::gradescope_records(text);
  intake::Items items;
  for (const std::string_view path : split(text, '\n'))
    items.push_back({std::string(path), File{.text = text}});
  const InputOptions options;
  const intake::Reader reader = pipeline::make_reader(options);
  const std::size_t count = items.size();
  const intake::Division division = intake::divide(
      items, intake::find_class_folders(intake::FolderTree(items, reader, ""), true, false),
      reader);
  std::size_t kept = division.unowned.size();
  for (const intake::UnreadSubmission& submission : division.submissions)
    kept += submission.items.size();
  require(kept == count);
}

void fuzz_receipt(std::string_view bytes) {
  const std::string text = as_text(bytes);
  require(contains(text, intake::typed_answer(text).value_or("")));
}

void check_tables(std::vector<intake::Table> tables) {
  const InputOptions options;
  try {
    const intake::Division division =
        intake::divide_rows(intake::find_exports("", std::move(tables), options),
                            pipeline::make_reader(options), Workers(1));
    for (const intake::UnreadSubmission& submission : division.submissions)
      require(!submission.name.empty() && is_valid_utf8(submission.name));
  } catch (const Error&) {
  }
}

void fuzz_xlsx(std::string_view bytes) {
  constexpr std::uint64_t kLimit = 1U << 20U;
  extraction::Package package;
  for (const char* part : {"xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"})
    package[part] = bytes;
  check_tables(extraction::xlsx_sheets(package, kLimit));
}

/// The bytes are the content of an ods, the strings and the sheet of an xlsx, and a stored text.
void fuzz_workbook(std::string_view bytes) {
  const extraction::Package package{
      {"content.xml", std::string(bytes)},
      {"_rels/.rels", "<Relationship Id='a' Type='officeDocument' Target='workbook.xml'/>"},
      {"_rels/workbook.xml.rels", "<Relationship Id='a' Type='worksheet' Target='content.xml'/>"},
      {"workbook.xml", "<sheet name='A' id='a'/>"},
      {"xl/sharedStrings.xml", std::string(bytes)}};
  const auto check = [](File file) {
    file.format = "xlsx";
    require(is_valid_utf8(file.text));
    check_tokens(file);
    cells_of_lines(file, 1, 2);
  };
  check({.text = as_text(bytes), .parts = {{.language = std::string(kFormulas)}}});
  check(extraction::read_ods(package, kFuzzLimit));
  check(extraction::read_xlsx(package, kFuzzLimit));
}

void fuzz_origins(std::string_view bytes) {
  const std::string moment = intake::moment_in(as_text(bytes));
  require(moment.empty() || seconds_of(moment).has_value());
  for (const std::string& tip : history::tips_in(bytes))
    require(tip.find_first_not_of("0123456789abcdef") == std::string::npos);
  for (const char* part : {"docProps/core.xml", "word/settings.xml", "meta.xml"}) {
    const DocumentIdentity identity = extraction::identity_of({{part, std::string(bytes)}});
    require(is_valid_utf8(identity.author + readable_moment(identity.created)));
  }
}

void fuzz_postings(std::string_view bytes) {
  constexpr std::size_t kMembers = 1000;
  std::vector<std::uint32_t> members;
  for (store::PostingReader reader(bytes, kMembers); reader.next();) {
    reader.read_members(members);
    require(members.empty() || members.back() < kMembers);
  }
}

void fuzz_stored_text(std::string_view bytes) {
  for (const File& file : store::parse_files(bytes)) check_tokens(file);
}

void fuzz_csv(std::string_view bytes) {
  parse_csv(bytes);
  const std::string cell = "x" + std::string(bytes);
  require(parse_csv(report::csv_text(cell) + ",y").at(0).cells.at(0) == cell);
}

/// A form feed divides the two submissions.
void fuzz_comparison(std::string_view bytes) {
  const std::size_t cut = std::min(bytes.find('\f'), bytes.size());
  for (const char* name : {"a.py", "a.txt"}) {
    const Report report = compare_documents(
        {{"a", name, as_text(bytes.substr(0, cut))}, {"b", name, as_text(bytes.substr(cut))}},
        {.k = 3, .threads = 1});
    for (const Pair& pair : report.pairs)
      require(pair.score <= 1 && pair.left_coverage <= 1 && pair.right_coverage <= 1 &&
              !pair.matches.empty());
  }
}

}  // namespace

void FuzzTarget::run(std::string_view bytes) const {
  try {
    parse(bytes);
  } catch (const Refusal&) {
  } catch (const store::Damage&) {
  }
}

std::span<const FuzzTarget> fuzz_targets() {
  static constexpr std::array kTargets = std::to_array<FuzzTarget>({
      {"lexer", fuzz_lexer},
      {"prose", fuzz_prose},
      {"decoding", fuzz_decoding},
      {"rtf", [](std::string_view bytes) { check_document(extraction::read_rtf(bytes)); }},
      {"archive", fuzz_archive},
      {"deflate64", fuzz_deflate64},
      {"slides", fuzz_slides},
      {"mht", [](std::string_view bytes) { check_document(extraction::read_mht(bytes)); }},
      {"right-to-left",
       [](std::string_view bytes) {
         require(is_valid_utf8(extraction::in_reading_order(as_text(bytes))));
       }},
      {"latex",
       [](std::string_view bytes) { check_document(extraction::read_latex(as_text(bytes))); }},
      {"office", fuzz_office},
      {"html",
       [](std::string_view bytes) {
         check_document(extraction::read_html(as_text(bytes)));
         require(extraction::prose_bytes_in_markup(bytes) <= bytes.size());
         check_document(extraction::read_markdown(as_text(bytes)));
       }},
      {"sections", fuzz_sections},
      {"roles", fuzz_roles},
      {"notebook", fuzz_notebook},
      {"lms-names", fuzz_lms_names},
      {"receipt", fuzz_receipt},
      {"rows",
       [](std::string_view bytes) {
         check_tables(extraction::read_tables(std::string(bytes), {}));
       }},
      {"xlsx", fuzz_xlsx},
      {"workbook", fuzz_workbook},
      {"origins", fuzz_origins},
      {"pdf", [](std::string_view bytes) { extraction::survey_pdf(bytes); }},
      {"postings", fuzz_postings},
      {"stored-text", fuzz_stored_text},
      {"csv", fuzz_csv},
      {"comparison", fuzz_comparison},
  });
  return kTargets;
}

}  // namespace kindred::test
