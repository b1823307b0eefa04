// Compiled languages with braces.
#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {

std::vector<Language> systems_languages() {
  // One list for both, so that C matches C++.
  constexpr std::string_view kStandardFunctions =
      "abs calloc ceil exit fabs fclose fgetc fgets floor fopen fprintf fputc fputs fread free "
      "fscanf fseek fwrite getchar malloc memcpy memset pow printf putchar puts qsort rand realloc "
      "round scanf sprintf sqrt sscanf strcat strcmp strcpy strlen tolower toupper";
  return {
      Language{.name = "c",
               .extensions = "c",
               .comments = {kSlashes, kSlashStar},
               .strings = {kDouble, kSingle, opened("L\"", kDouble), opened("L'", kSingle)},
               .keywords =
                   "break case continue default do else enum for goto if return sizeof struct "
                   "switch typedef union while",
               .types = "bool char double float int long short signed size_t unsigned void",
               .modifiers = "const extern inline register restrict static volatile",
               .constants = "NULL false true",
               .builtins = kStandardFunctions,
               .imports = "#include #pragma",
               .semicolons = true,
               .preprocessor = true},
      Language{
          .name = "cpp",
          .aliases = "c++ cc cxx",
          .extensions = "cpp cc cxx c++ h hpp hh hxx tpp ipp ino cu",
          .signs = "std::|template|namespace ",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble, kSingle, opened("L\"", kDouble), opened("L'", kSingle)},
          .keywords =
              "break case catch class co_await co_return co_yield concept const_cast continue "
              "decltype default delete do dynamic_cast else enum for goto if namespace new "
              "operator "
              "reinterpret_cast requires return sizeof static_assert static_cast struct switch "
              "template this throw try typedef typename union using while",
          .types = "auto bool char double float int long short signed size_t unsigned void wchar_t",
          .modifiers = "const constexpr explicit extern final friend inline mutable noexcept "
                       "override private "
                       "protected public register static virtual volatile",
          .constants = "NULL false nullptr true",
          .builtins = kStandardFunctions,
          .synonyms = "and && or || not !",
          .imports = "#include #pragma using",
          .raw_strings = RawStrings::cpp,
          .semicolons = true,
          .preprocessor = true,
          .classes = true},
      Language{
          .name = "go",
          .aliases = "golang",
          .extensions = "go",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble, kSingle, escaped(kBacktick, Escape::none)},
          .keywords = "break case chan continue default defer else fallthrough for func go goto if "
                      "import interface map range return select struct switch type",
          .types = "bool byte const error float32 float64 int int32 int64 rune string uint uint32 "
                   "uint64 uint8 var",
          .constants = "false nil true",
          .imports = "import package",
          .bare_conditions = true},
      Language{
          .name = "rust",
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
          .semicolons = true,
          .bare_conditions = true,
          .type_hints = true,
          .names_in_strings = true},
      Language{.name = "swift",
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
               .raw_strings = RawStrings::swift,
               .classes = true,
               .bare_conditions = true,
               .type_hints = true},
      Language{
          .name = "objective-c",
          .aliases = "objc objectivec",
          .extensions = "mm",
          .shared_extensions = "m h",
          .signs =
              "#import|@interface|@implementation|@end\n|@property|@autoreleasepool|NSString|NSLog",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble, kSingle, opened("@\"", kDouble)},
          .keywords =
              "@autoreleasepool @catch @class @end @finally @implementation @interface @property "
              "@protocol @selector @synthesize @throw @try break case continue default do else "
              "enum for goto if in return self sizeof struct super switch typedef union while",
          .types = "BOOL NSInteger NSUInteger bool char double float id instancetype int long "
                   "short signed size_t unsigned void",
          .modifiers = "const extern inline static volatile",
          .constants = "NO NULL YES false nil true",
          .imports = "#import #include #pragma @import",
          .name_start = "@",
          .semicolons = true,
          .preprocessor = true},
  };
}

}  // namespace kindred::tokenize
