#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {

std::vector<Language> functional_languages() {
  return {
      Language{.name = "haskell",
               .aliases = "hs runghc",
               .extensions = "hs",
               .comments = {{.open = "--", .not_before = "!#$%&*+./<=>?@\\^|~:"},
                            {.open = "{-", .close = "-}", .nests = true}},
               .strings = {kDouble},
               .keywords =
                   "case class data deriving do else if in infix infixl infixr instance let "
                   "module newtype of then type where",
               .types = "Bool Char Double Float Int Integer",
               .constants = "False True",
               .imports = "import",
               .name_rest = "'",
               .apostrophe = Apostrophe::character,
               .indentation = true},
      Language{.name = "ocaml",
               .aliases = "ml",
               .extensions = "ml mli sml",
               .comments = {kParenStar},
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
               .raw_strings = RawStrings::ocaml},
      Language{.name = "scheme",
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
               .character_prefix = "#\\"},
      Language{.name = "prolog",
               .aliases = "swipl",
               .extensions = "pro prolog",
               .shared_extensions = "pl",
               .signs = ":-|).\n|\n%",
               .comments = {{.open = "%"}, kSlashStar},
               .strings = {kDouble, kSingle},
               .keywords = "append assert asserta assertz bagof fail findall forall is length "
                           "member mod nl not retract setof write",
               .constants = "false true",
               .character_prefix = "0'",
               .semicolons = true},
      Language{.name = "coq",
               .aliases = "rocq",
               .shared_extensions = "v",
               .signs = "Proof.|Qed.|Theorem |Lemma |Definition |Fixpoint |Inductive |Require ",
               .comments = {kParenStar},
               .strings = {multiline(escaped(kDouble, Escape::doubling))},
               .keywords =
                   "Admitted Definition Example Fixpoint Inductive Lemma Proof Qed Theorem apply "
                   "as assumption auto destruct else end exists forall fun if in induction intro "
                   "intros inversion let match reflexivity rewrite simpl split then unfold with",
               .constants = "false true",
               .imports = "From Require",
               .name_rest = "'",
               .semicolons = true},
  };
}

}  // namespace kindred::tokenize
