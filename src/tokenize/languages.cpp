// The languages. To add one, write its entry and list it in all_languages().
#include "tokenize/language.h"

namespace kindred {
namespace {

constexpr CommentRule kSlashes{.open = "//"};
constexpr CommentRule kHash{.open = "#"};
constexpr CommentRule kDashes{.open = "--"};
constexpr CommentRule kSemicolonComment{.open = ";"};
constexpr CommentRule kSlashStar{.open = "/*", .close = "*/"};
constexpr CommentRule kNestedSlashStar{.open = "/*", .close = "*/", .nests = true};

constexpr StringRule kDouble{.open = "\"", .close = "\""};
constexpr StringRule kSingle{.open = "'", .close = "'"};
constexpr StringRule kTripleDouble{.open = R"(""")", .close = R"(""")", .multiline = true};
constexpr StringRule kTripleSingle{.open = "'''", .close = "'''", .multiline = true};
constexpr StringRule kBacktick{.open = "`", .close = "`", .multiline = true};

constexpr StringRule multiline(StringRule rule) {
  rule.multiline = true;
  return rule;
}
constexpr StringRule escaped(StringRule rule, Escape escape) {
  rule.escape = escape;
  return rule;
}
constexpr StringRule embedding(StringRule rule, std::string_view interpolation) {
  rule.interpolation = interpolation;
  return rule;
}
constexpr StringRule opened(std::string_view open, StringRule rule) {
  rule.open = open;
  return rule;
}

Language c() {
  return {.name = "c",
          .extensions = "c",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble, kSingle, opened("L\"", kDouble), opened("L'", kSingle)},
          .keywords =
              "break case continue default do else enum for goto if return sizeof struct "
              "switch typedef union while",
          .types = "bool char double float int long short signed size_t unsigned void",
          .modifiers = "const extern inline register restrict static volatile",
          .constants = "NULL false true",
          .imports = "#include #pragma",
          .semicolons = true};
}

Language cpp() {
  Language language = c();
  language.name = "cpp";
  language.aliases = "c++ cc cxx";
  language.extensions = "cpp cc cxx c++ h hpp hh hxx tpp ipp ino cu";
  language.keywords =
      "and break case catch class co_await co_return co_yield concept const_cast continue "
      "decltype default delete do dynamic_cast else enum for goto if namespace new not operator "
      "or reinterpret_cast requires return sizeof static_assert static_cast struct switch "
      "template this throw try typedef typename union using while";
  language.types = "auto bool char double float int long short signed size_t unsigned void wchar_t";
  language.modifiers =
      "const constexpr explicit extern final friend inline mutable noexcept override private "
      "protected public register static virtual volatile";
  language.constants = "NULL false nullptr true";
  language.imports = "#include #pragma using";
  language.raw_strings = RawStrings::cpp;
  return language;
}

Language java() {
  return {.name = "java",
          .extensions = "java pde",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble, kSingle, kTripleDouble},
          .keywords =
              "assert break case catch class continue default do else enum extends finally "
              "for if implements instanceof interface new return super switch this throw "
              "throws try while yield",
          .types = "boolean byte char double float int long short var void",
          .modifiers =
              "abstract final native private protected public static strictfp "
              "synchronized transient volatile",
          .constants = "false null true",
          .imports = "import package",
          .name_start = "$",
          .semicolons = true};
}

Language python() {
  Language language{
      .name = "python",
      .aliases = "py python2 python3",
      .extensions = "py pyw pyi",
      .comments = {kHash},
      .strings = {kDouble, kSingle, kTripleDouble, kTripleSingle},
      .keywords =
          "and as assert async await break class continue def del elif else except finally "
          "for from global if import in is lambda nonlocal not or pass raise return try "
          "while with yield",
      .constants = "False None True",
      .imports = "import from",
      .indentation = true};
  const auto add_prefixed = [&](std::string_view open) {
    const bool triple = open.size() > 3;
    const bool formatted = open.find_first_of("fF") != std::string_view::npos;
    language.strings.push_back({.open = open,
                                .close = open.substr(open.size() - (triple ? 3 : 1)),
                                .multiline = triple,
                                .interpolation = formatted ? "{" : ""});
  };
  for (const std::string_view open :
       {"r'",   "r\"",     "b'",   "b\"",     "u'",   "u\"",    "f'",  "f\"",
        "F'",   "F\"",     "rb'",  "rb\"",    "rf'",  "rf\"",   "fr'", "fr\"",
        "r'''", R"(r""")", "b'''", R"(b""")", "f'''", R"(f""")"}) {
    add_prefixed(open);
  }
  return language;
}

Language csharp() {
  constexpr StringRule kVerbatim = multiline(escaped(opened("@\"", kDouble), Escape::doubling));
  return {
      .name = "csharp",
      .aliases = "c# cs",
      .extensions = "cs csx",
      .comments = {kSlashes, kSlashStar},
      .strings = {kDouble, kSingle, kVerbatim, escaped(kTripleDouble, Escape::none),
                  embedding(opened("$\"", kDouble), "{"), embedding(opened("$@\"", kVerbatim), "{"),
                  embedding(opened("@$\"", kVerbatim), "{")},
      .keywords =
          "as await base break case catch class continue default delegate do else enum "
          "event finally for foreach goto if in interface is lock namespace new "
          "operator out ref return struct switch this throw try typeof using while yield",
      .types =
          "bool byte char decimal double float int long object sbyte short string uint "
          "ulong ushort var void",
      .modifiers =
          "abstract async const extern internal override partial private protected "
          "public readonly sealed static unsafe virtual volatile",
      .constants = "false null true",
      .imports = "using",
      .semicolons = true};
}

Language javascript() {
  return {.name = "javascript",
          .aliases = "js node",
          .extensions = "js mjs cjs jsx",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble, kSingle, embedding(kBacktick, "${")},
          .keywords =
              "await break case catch class continue default delete do else extends finally "
              "for function if in instanceof new of return super switch this throw try "
              "typeof void while yield",
          .types = "const let var",
          .modifiers = "async export static",
          .constants = "false null true undefined",
          .imports = "import",
          .name_start = "$",
          .regex_literals = true};
}

Language typescript() {
  Language language = javascript();
  language.name = "typescript";
  language.aliases = "ts";
  language.extensions = "ts tsx mts cts";
  language.keywords =
      "as await break case catch class continue default delete do else enum extends finally for "
      "function if implements in instanceof interface keyof namespace new of return super switch "
      "this throw try typeof void while yield";
  language.types = "any bigint boolean const let never number string unknown var";
  language.modifiers =
      "abstract async declare export override private protected public readonly static";
  return language;
}

Language go() {
  return {.name = "go",
          .aliases = "golang",
          .extensions = "go",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble, kSingle, escaped(kBacktick, Escape::none)},
          .keywords =
              "break case chan continue default defer else fallthrough for func go goto if "
              "import interface map range return select struct switch type",
          .types =
              "bool byte const error float32 float64 int int32 int64 rune string uint uint32 "
              "uint64 uint8 var",
          .constants = "false nil true",
          .imports = "import package"};
}

Language rust() {
  return {.name = "rust",
          .aliases = "rs",
          .extensions = "rs",
          .comments = {kSlashes, kNestedSlashStar},
          .strings = {multiline(kDouble), multiline(opened("b\"", kDouble))},
          .keywords =
              "Self as await break continue crate dyn else enum fn for if impl in loop match "
              "mod move ref return self struct super trait type where while",
          .types = "bool char f32 f64 i128 i16 i32 i64 i8 isize let str u128 u16 u32 u64 u8 usize",
          .modifiers = "async const extern mut pub static unsafe",
          .constants = "false true",
          .imports = "use",
          .apostrophe = Apostrophe::character,
          .raw_strings = RawStrings::rust,
          .semicolons = true};
}

Language kotlin() {
  return {.name = "kotlin",
          .aliases = "kt",
          .extensions = "kt kts",
          .comments = {kSlashes, kNestedSlashStar},
          .strings = {embedding(kDouble, "${"), kSingle,
                      embedding(escaped(kTripleDouble, Escape::none), "${")},
          .keywords =
              "as break by catch class companion continue do else enum finally for fun if "
              "in interface is object return super this throw try typealias when while",
          .types = "Boolean Char Double Float Int Long Unit val var",
          .modifiers =
              "abstract const final inline internal lateinit open override private "
              "protected public sealed suspend",
          .constants = "false null true",
          .imports = "import package"};
}

Language swift() {
  return {.name = "swift",
          .extensions = "swift",
          .comments = {kSlashes, kNestedSlashStar},
          .strings = {embedding(kDouble, "\\("), embedding(kTripleDouble, "\\(")},
          .keywords =
              "as await break case catch class continue default defer do else enum extension "
              "for func guard if in init inout is protocol repeat return self struct super "
              "switch throw throws try typealias where while",
          .types = "Bool Character Double Float Int Void let var",
          .modifiers =
              "async fileprivate final internal lazy mutating override private public "
              "static weak",
          .constants = "false nil true",
          .imports = "import",
          .name_start = "$",
          .raw_strings = RawStrings::swift};
}

Language scala() {
  constexpr StringRule kRaw = escaped(kTripleDouble, Escape::none);
  return {
      .name = "scala",
      .extensions = "scala sc",
      .comments = {kSlashes, kNestedSlashStar},
      .strings = {kDouble, kRaw, embedding(opened("s\"", kDouble), "${"),
                  embedding(opened("f\"", kDouble), "${"), embedding(opened(R"(s""")", kRaw), "${"),
                  escaped(opened("raw\"", kDouble), Escape::none)},
      .keywords =
          "case catch class def do else enum extends finally for given if match new "
          "object return super then this throw trait try type while with yield",
      .types = "Boolean Char Double Float Int Long Unit val var",
      .modifiers = "abstract final implicit lazy override private protected sealed",
      .constants = "false null true",
      .imports = "import package",
      .apostrophe = Apostrophe::character};
}

Language php() {
  return {.name = "php",
          .extensions = "php phtml",
          .comments = {kSlashes, kHash, kSlashStar},
          .strings = {multiline(kDouble), multiline(kSingle)},
          .keywords =
              "and array as break case catch class continue default do echo else elseif "
              "extends finally fn for foreach function global if implements instanceof "
              "interface isset match new or print return switch throw trait try unset while",
          .types = "bool float int string void",
          .modifiers = "abstract const final private protected public readonly static",
          .constants = "false null true",
          .imports = "include include_once namespace require require_once use",
          .name_start = "$",
          .heredoc = "<<<",
          .semicolons = true,
          .ignores_case = true};
}

Language ruby() {
  return {.name = "ruby",
          .aliases = "rb",
          .extensions = "rb rake",
          .comments = {kHash, {.open = "=begin", .close = "\n=end", .starts_line = true}},
          .strings = {embedding(multiline(kDouble), "#{"), multiline(kSingle)},
          .keywords =
              "and begin break case class def do else elsif end ensure for if in module next "
              "not or redo rescue retry return self super then unless until when while yield",
          .modifiers = "private protected public",
          .constants = "false nil true",
          .imports = "require require_relative",
          .name_start = "@$",
          .name_rest = "?",
          .heredoc = "<<",
          .raw_strings = RawStrings::percent,
          .regex_literals = true};
}

Language r() {
  return {.name = "r",
          .aliases = "rscript",
          .extensions = "r",
          .comments = {kHash},
          .strings = {multiline(kDouble), multiline(kSingle)},
          .keywords = "break else for function if in next repeat return while",
          .constants = "FALSE Inf NA NULL NaN TRUE",
          .name_rest = ".",
          .raw_strings = RawStrings::r};
}

Language matlab() {
  return {.name = "matlab",
          .aliases = "octave",
          .extensions = "m",
          .comments = {{.open = "%{", .close = "%}", .nests = true, .starts_line = true},
                       {.open = "%"},
                       {.open = "..."}},
          .strings = {escaped(kDouble, Escape::doubling), escaped(kSingle, Escape::doubling)},
          .keywords =
              "break case catch classdef continue else elseif end for function global if "
              "otherwise parfor persistent return switch try while",
          .constants = "false true",
          .apostrophe = Apostrophe::transpose};
}

Language sql() {
  return {.name = "sql",
          .aliases = "plsql",
          .extensions = "sql pls ddl",
          .comments = {kDashes, kSlashStar},
          .strings = {multiline(escaped(kSingle, Escape::doubling)),
                      escaped(kDouble, Escape::doubling)},
          .keywords =
              "all alter and any as asc avg begin between by case check constraint count "
              "create cross declare default delete desc distinct drop else end except exists "
              "foreign from full function group having if in index inner insert intersect "
              "into is join key left like limit max min natural not on or order outer over "
              "partition primary procedure references return right select set sum table "
              "then trigger union unique update using values view when where with",
          .types =
              "bigint boolean char date decimal float int integer numeric real smallint text "
              "timestamp varchar varchar2",
          .constants = "false null true",
          .name_start = "@",
          .raw_strings = RawStrings::dollar,
          .semicolons = true,
          .ignores_case = true};
}

Language haskell() {
  return {.name = "haskell",
          .aliases = "hs runghc",
          .extensions = "hs",
          .comments = {kDashes, {.open = "{-", .close = "-}", .nests = true}},
          .strings = {kDouble},
          .keywords =
              "case class data deriving do else if in infix infixl infixr instance let "
              "module newtype of then type where",
          .types = "Bool Char Double Float Int Integer",
          .constants = "False True",
          .imports = "import",
          .name_rest = "'",
          .apostrophe = Apostrophe::character,
          .indentation = true};
}

Language ocaml() {
  return {.name = "ocaml",
          .aliases = "ml",
          .extensions = "ml mli sml",
          .comments = {{.open = "(*", .close = "*)", .nests = true}},
          .strings = {multiline(kDouble)},
          .keywords =
              "and as assert begin do done downto else end exception for fun function "
              "functor if in let match mod module mutable of raise rec sig struct then to "
              "try type val when while with",
          .types = "bool char float int string unit",
          .constants = "false true",
          .imports = "open",
          .name_rest = "'",
          .apostrophe = Apostrophe::character,
          .raw_strings = RawStrings::ocaml};
}

Language scheme() {
  return {.name = "scheme",
          .aliases = "racket lisp",
          .extensions = "scm ss rkt lisp lsp",
          .comments = {kSemicolonComment, {.open = "#|", .close = "|#", .nests = true}},
          .strings = {multiline(kDouble)},
          .keywords =
              "and append apply begin car case cdr cond cons define define-struct "
              "define-syntax defun do else empty? eq? equal? filter first foldl foldr if "
              "lambda let let* letrec list local map match not null? or quote rest set! "
              "struct unless when",
          .constants = "#f #false #t #true",
          .imports = "#lang",
          .name_start = "#",
          .name_rest = "-?!*<>=/+:.",
          .character_prefix = "#\\"};
}

Language shell() {
  return {.name = "shell",
          .aliases = "sh bash zsh dash ksh",
          .extensions = "sh bash zsh ksh",
          .comments = {{.open = "#", .after_space = true}},
          .strings = {embedding(multiline(kDouble), "$("),
                      multiline(escaped(kSingle, Escape::none)), opened("$'", kSingle)},
          .keywords =
              "awk break case cat cd continue cut do done echo elif else esac exit fi find "
              "for function grep if in printf read return sed select shift sort test then "
              "until while",
          .modifiers = "declare export local readonly",
          .constants = "false true",
          .heredoc = "<<",
          .character_prefix = "\\"};
}

Language verilog() {
  return {.name = "verilog",
          .aliases = "systemverilog",
          .extensions = "v sv vh svh",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble},
          .keywords =
              "always always_comb always_ff and assign begin case casex casez default else "
              "end endcase endfunction endgenerate endmodule endtask for forever function "
              "generate if initial inout input localparam module nand negedge nor not or "
              "output parameter posedge repeat task while xor",
          .types = "bit genvar int integer logic real reg wire",
          .modifiers = "automatic signed unsigned",
          .imports = "`include `timescale import",
          .name_start = "$",
          .apostrophe = Apostrophe::number_base,
          .semicolons = true};
}

Language vhdl() {
  constexpr StringRule kString = escaped(kDouble, Escape::doubling);
  return {
      .name = "vhdl",
      .extensions = "vhd vhdl",
      .comments = {kDashes, kSlashStar},
      .strings = {kString, opened("x\"", kString), opened("X\"", kString)},
      .keywords =
          "after and architecture array begin case component constant downto else elsif "
          "end entity for function generate generic if in inout is loop map nand nor not "
          "of or others out package port procedure process range return select signal "
          "then to type until variable wait when while with xor",
      .types = "bit bit_vector boolean integer natural signed std_logic std_logic_vector unsigned",
      .constants = "false true",
      .imports = "library use",
      .apostrophe = Apostrophe::character,
      .semicolons = true,
      .ignores_case = true};
}

/// MIPS, RISC-V and x86 in either syntax. Registers fold like names: swapping them is renaming.
Language assembly() {
  return {.name = "assembly",
          .aliases = "asm mips riscv risc-v x86 a8086",
          .extensions = "s asm nasm mips",
          .comments = {kHash, kSemicolonComment, kSlashes, kSlashStar},
          .strings = {kDouble},
          .keywords = "byte db dd dq dw dword equ offset ptr qword resb resd word",
          .name_start = "$%.@",
          .apostrophe = Apostrophe::character,
          .ignores_case = true,
          .mnemonics = true};
}

/// Comments stay in as tokens, since any marker could be an operator of the unknown language.
Language generic() {
  return {.name = kGenericCode,
          .aliases = "pascal ada fortran perl prolog vb modula2 spice",
          .extensions =
              "pas pp adb ads f f90 f95 for pl pm pro vb bas lua jl dart ex exs erl clj fs "
              "groovy tcl css scss less vue svelte json xml yml yaml toml ini csv tsv cmake "
              "mk gradle bat ps1 svg",
          .strings = {kDouble},
          .apostrophe = Apostrophe::character};
}

}  // namespace

std::span<const Language> all_languages() {
  static const std::vector<Language> languages{
      c(),       cpp(),    java(),     python(),  csharp(), javascript(), typescript(),
      go(),      rust(),   kotlin(),   swift(),   scala(),  php(),        ruby(),
      r(),       matlab(), sql(),      haskell(), ocaml(),  scheme(),     shell(),
      verilog(), vhdl(),   assembly(), generic()};
  return languages;
}

}  // namespace kindred
