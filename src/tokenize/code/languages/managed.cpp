// Languages of the JVM and of .NET.
#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {

std::vector<Language> managed_languages() {
  constexpr StringRule kVerbatim = multiline(escaped(opened("@\"", kDouble), Escape::doubling));
  constexpr StringRule kRaw = escaped(kTripleDouble, Escape::none);
  return {
      Language{.name = "java",
               .extensions = "java pde",
               .comments = {kSlashes, kSlashStar},
               .strings = {kDouble, kSingle, kTripleDouble},
               .keywords =
                   "assert break case catch class continue default do else enum extends finally "
                   "for if implements instanceof interface new return super switch this throw "
                   "throws try while yield",
               .types = "boolean byte char double float int long short var void",
               .modifiers = "abstract final native private protected public static strictfp "
                            "synchronized transient volatile",
               .constants = "false null true",
               .imports = "import package",
               .name_start = "$",
               .semicolons = true,
               .classes = true},
      Language{
          .name = "csharp",
          .aliases = "c# cs",
          .extensions = "cs csx",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble, kSingle, kVerbatim, escaped(kTripleDouble, Escape::none),
                      embedding(opened("$\"", kDouble), "{"),
                      embedding(opened("$@\"", kVerbatim), "{"),
                      embedding(opened("@$\"", kVerbatim), "{"),
                      embedding(opened(R"($""")", kRaw), "{")},
          .keywords =
              "as await base break case catch class continue default delegate do else enum "
              "event finally for foreach goto if in interface is lock namespace new "
              "operator out ref return struct switch this throw try typeof using while yield",
          .types = "bool byte char decimal double float int long object sbyte short string uint "
                   "ulong ushort var void",
          .modifiers = "abstract async const extern internal override partial private protected "
                       "public readonly sealed static unsafe virtual volatile",
          .constants = "false null true",
          .imports = "using",
          .semicolons = true,
          .preprocessor = true,
          .classes = true},
      Language{.name = "kotlin",
               .aliases = "kt",
               .extensions = "kt kts",
               .comments = {kSlashes, kNestedSlashStar},
               .strings = {embedding(kDouble, "${"), kSingle,
                           embedding(escaped(kTripleDouble, Escape::none), "${")},
               .keywords =
                   "as break by catch class companion continue do else enum finally for fun if "
                   "in interface is object return super this throw try typealias when while",
               .types = "Boolean Char Double Float Int Long Unit val var",
               .modifiers = "abstract const final inline internal lateinit open override private "
                            "protected public sealed suspend",
               .constants = "false null true",
               .imports = "import package",
               .classes = true,
               .type_hints = true,
               .names_in_strings = true},
      Language{.name = "scala",
               .extensions = "scala sc",
               .comments = {kSlashes, kNestedSlashStar},
               .strings = {kDouble, kRaw, embedding(opened("s\"", kDouble), "${"),
                           embedding(opened("f\"", kDouble), "${"),
                           embedding(opened(R"(s""")", kRaw), "${"),
                           escaped(opened("raw\"", kDouble), Escape::none),
                           embedding(opened(R"(f""")", kRaw), "${"), opened(R"(raw""")", kRaw)},
               .keywords =
                   "case catch class def do else enum extends finally for given if match new "
                   "object return super then this throw trait try type while with yield",
               .types = "Boolean Char Double Float Int Long Unit val var",
               .modifiers = "abstract final implicit lazy override private protected sealed",
               .constants = "false null true",
               .imports = "import package",
               .apostrophe = Apostrophe::character,
               .classes = true,
               .type_hints = true,
               .names_in_strings = true},
  };
}

}  // namespace kindred::tokenize
