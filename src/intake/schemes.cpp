#include <array>

#include "intake/lms_names.h"

namespace kindred::intake {

std::span<const Form> all_forms() {
  using enum Proof;
  static constexpr std::array kForms = std::to_array<Form>({
      {"gradescope", certain, "submission_metadata.yml", R"((?<record>.+))"},
      {"gradescope", none, "submission_*", R"((?<name>submission_(?<key>\d+))(?:/|$))"},

      {"moodle", certain, "*_assignsubmission_*",
       R"((?<name>[^/]+?)_(?<key>\d+)_assignsubmission_)"},
      // The default group has no id.
      {"moodle", certain, "*_assignsubmission_*", R"((?<name>[^/]+?)_+assignsubmission_)"},

      // Moodle's Virtual Programming Lab. path_filter.cpp drops the feedback in "TIME.ceg".
      {"vpl", certain, "*/*.ceg", R"((?<name>[^/]+)/(?<time>\d{4}(?:-\d\d){5})\.ceg(?:/|$))"},
      {"vpl", certain, "* [0-9]*/[0-9]*-*",
       R"((?<name>[^/]+ \d+ [^/]*)/(?<time>\d{4}(?:-\d\d){5})/)"},
      {"vpl", none, "*/[0-9]*-*", R"((?<name>[^/]+)/(?<time>\d{4}(?:-\d\d){5})/)"},
      {"vpl", none, "*.txt", R"((?<record>(?:Report|Errors)\.txt$))"},

      // Moodle's plugin for a quiz's essays. The number is the attempt's, so only the name tells
      // the student. The last two forms group the files by question.
      {"essaydownload", certain, "*_[0-9]*_[0-9]*_[0-9]*",
       R"((?<name>[^/]+?)_\d+_(?<time>\d{8}_\d{6})[/_](?:.*[/_])?)"
       R"((?:response|(?<record>questiontext))\.(?:txt|pdf)$)"},
      {"essaydownload", none, "*_[0-9]*_[0-9]*_[0-9]*",
       R"((?<name>[^/]+?)_\d+_(?<time>\d{8}_\d{6})[/_])"},
      {"essaydownload", certain, "Question_*/*_[0-9]*_[0-9]*",
       R"([^/]+/(?<name>[^/]+?)_\d+_(?<time>\d{8}_\d{6})[/_](?:.*[/_])?)"
       R"((?:response|(?<record>questiontext))\.(?:txt|pdf)$)"},
      {"essaydownload", none, "Question_*/*",
       R"([^/]+/(?<name>[^/]+?)_\d+_(?<time>\d{8}_\d{6})[/_])"},

      // The name includes the assignment's, which layout.cpp removes. The second form is for sites
      // that translate "attempt".
      {"blackboard", certain, "*_attempt_*",
       R"((?<name>[^/]+?_[^/]+?)_attempt_(?<time>\d{4}(?:-\d\d){5})(?:(?<receipt>\.txt$)|[_/]|$))"},
      {"blackboard", likely, "*_[0-9][0-9][0-9][0-9]-*-*-*-*-*",
       R"((?<name>[^/]+?_[^/]+?)_(?<title>[^_/\d]+)_(?<time>\d{4}(?:-\d\d){5}))"
       R"((?:(?<receipt>\.txt$)|[_/]|$))"},

      // The school's own id may precede the name. A date follows it. With a time too, even a single
      // late submission is recognized.
      {"brightspace", certain, "[0-9]*-[0-9]* - *",
       R"((?<key>\d+-\d+) - (?:[^ /]*\d[^ /]* - )?(?<name>(?:(?!\d{4})[^/])+?) ?- )"
       R"((?=(?<time>[^/]{1,50}))[^-/]*\d{4}[^/]*? \d\d?[:._h]?\d\d)"},
      {"brightspace", likely, "[0-9]*-[0-9]* - *",
       R"((?<key>\d+-\d+) - (?:[^ /]*\d[^ /]* - (?=\D+- ))?(?<name>[^/]+?) ?- )"
       R"((?=(?<time>[^/]{1,50}))[^-/]*\d{4})"},
      {"brightspace", none, "index.html", R"((?<record>index\.html$))"},

      {"submitty", certain, "*/user_assignment_settings.json", R"((?<name>[^/]+)/(?<record>.+))"},
      {"submitty", none, "*/*", R"((?<name>[^/]+)/)"},

      // Only a translated word for "feedback" tells the grader's folder from the student's.
      {"sakai", likely, "*,*(*)*",
       R"((?<name>[^/]*,[^/]*?) ?\((?<key>[^()/]+)\)[/_](?<record>(?:timestamp|comments)\.txt$|)"
       R"(feedbackText\.html$|(?i)[^/_.]*(?:feedback|comentari|comentári|commentaire|correcci|)"
       R"(retroaliment|rétroaction|rückmeld|återkoppl|反馈|フィードバック)[^/_.]*(?:/|(?<=\))_))?)"},
      {"sakai", none, "*(*)*",
       R"((?<name>[^/]+?) ?\((?<key>[^()/]+)\)[/_](?<record>(?:timestamp|comments)\.txt$|)"
       R"(feedbackText\.html$|Feedback Attachment)?)"},

      // The folders of submitted and of working files have translated names.
      {"teams", likely, "*/*/*/* [0-9]*",
       R"([^/]+/(?<name>[^/]+)/(?<title>[^/]+)/)"
       R"((?:Vers\w+|Wersja|Verz\w+|Версия|Sürüm|版本|バージョン|버전) \d+/)"},
      {"teams", likely, "[SW]* files/*", R"((?:Submitted|Working) files/(?<name>[^/]+)/)"},
      {"teams", none, "*/*/*", R"([^/]+/(?<name>[^/]+)/)"},

      {"codegrade", likely, "* - [0-9][0-9][0-9][0-9]-*",
       R"((?<name>[^/]+) - (?<time>\d{4}-\d\d-\d\d[T _]\d\d[^/]*)/)"},

      // A question's id may contain slashes. In the later forms a group's name replaces the e-mail
      // address: for all submissions, and for manual grading with and without the field for a UIN.
      {"prairielearn", likely, "*@*_*_*",
       R"((?<name>[^/@]+@[^/_]+)_[^/_]*_.+?_(?<upload>\d{2,})_[^/])"},
      {"prairielearn", likely, "*_[0-9]*_*_[0-9]*_[0-9]*_[0-9]*_*",
       R"((?<name>[^/]+?)_\d+_[^\d/][^/]*?_\d+_\d+_(?<upload>\d+)_)"},
      {"prairielearn", likely, "*_*_*_[0-9][0-9][0-9]*_*",
       R"((?<name>[^/]+?)_(?:\d*|null)_(?<title>[^\d/][^/]*?)_(?<upload>\d{3,})_(?!\d+_))"},
      {"prairielearn", likely, "*_*_[0-9][0-9][0-9]*_*",
       R"((?!(?:LATE_)?anon_)(?<name>[^/]+?)_(?<title>[^\d/_][^/_]*)_(?<upload>\d{3,})_(?!\d+_))"},

      {"autolab", likely, "*@*_[0-9]*_*", R"((?<name>[^/@]+@[^/_]+)_\d+_)"},

      {"canvas", certain, "*_question_[0-9]*",
       R"((?<name>(?:(?!_\d+_\d)[^/\p{Lu} ])*?[^/\d_])(?<key>\d{2,})_question_\d{2,}_\d{3,}_)"},
      {"canvas", likely, "*_question_[0-9]*",
       R"((?<name>(?:(?!_\d+_\d)[^/])*?[^/\d_])_?(?<key>\d+)_question_\d+_(?<upload>\d+)_)"},
      {"canvas", likely, "*anon_*", R"((?:LATE_)?(?<name>anon_[A-Za-z0-9]+)_)"},
      // Long ids are tried first, because a group's name may end with a number, as "team_1" does.
      {"canvas", likely, "*_[0-9]*_*",
       R"((?<name>(?:(?!_\d+_\d{3,}_\D)[^/])+?)(?:_LATE|_late)?_(?<key>\d{3,})_)"
       R"((?:(?<upload>\d{3,})_|(?:text|(?<link>link))(?:-\d+)?\.html$))"},
      {"canvas", likely, "*_[0-9]*_*",
       R"((?<name>[^/\p{Lu} ]*?)(?:_LATE|_late)?_(?<key>\d+)_)"
       R"((?:(?<upload>\d+)_|(?:text|(?<link>link))(?:-\d+)?\.html$))"},
      {"canvas", none, "*_[0-9]*_*",
       R"((?<name>[^/]+?)(?:_LATE)?_(?<key>\d+)_(?:\d+_|(?:text|(?<link>link))(?:-\d+)?\.html$))"},

      {"ilias", likely, "*_*_*_[0-9]*/*", R"((?<name>[^/_]+_[^/]*_[^/]+)_(?<key>\d+)/)"},
      {"ilias", likely, "*[0-9]/*_*_*_[0-9]*/*",
       R"((?:(?<team>(?:Team|Équipe|Equipe|Equipo|Equipa|Squadra|Zespół|Tým|Csapat|Takım|Команда))"
       R"([ _]\d+)|(?<group>[^/]+ \d+))/(?<name>[^/_]+_[^/]*_[^/]+)_(?<key>\d+)/)"},

      {"classroom", likely, "* - *",
       R"((?<name>[^/\d]+? [^/\d]+?|[^/\p{ASCII}]+) - (?<title>[^/]+?)(?: ?\(\d+\))?)"
       R"((?:\.\w{1,5})?(?:/|$))"},
  });
  return kForms;
}

}  // namespace kindred::intake
