# Script mode. Writes OUTPUT from the help of the command KINDRED.
function(help_as_roff result)
  execute_process(COMMAND ${KINDRED} ${ARGN} --help OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\\" "\\e" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  string(REPLACE "'" "\\(aq" text "${text}")
  # A line of a list, which two spaces divide, becomes a tagged paragraph.
  string(REGEX REPLACE "\n  ([^ \n]+( [^ \n]+)*)  +" "\n.TP\n.B \\1\n" text "${text}")
  string(REGEX REPLACE "\n +kindred " "\n.br\nkindred " text "${text}")
  string(REGEX REPLACE "\n\n(Options|Examples|Commands):" "\n.SS \\1" text "${text}")
  string(REPLACE "\n\n" "\n.PP\n" text "${text}")
  set(${result} "${text}" PARENT_SCOPE)
endfunction()

help_as_roff(overview)
file(WRITE ${OUTPUT} ".TH KINDRED 1 \"\" \"kindred ${VERSION}\"\n.ad l\n.nh\n"
  ".SH NAME\nkindred \\- find what programs and essays have in common\n"
  ".SH DESCRIPTION\n${overview}")
foreach(command compare course list show extract search index moss step)
  help_as_roff(help ${command})
  string(TOUPPER ${command} heading)
  file(APPEND ${OUTPUT} ".SH KINDRED ${heading}\n${help}")
endforeach()
file(APPEND ${OUTPUT} ".SH EXIT STATUS\n0 if done, 1 if the job could not be done, 2 for wrong "
  "usage, 3 for a case under --fail-on-case, which ignores leads. "
  "The search command gives 0 if found, 1 if not found, 2 on error.\n"
  ".SH SEE ALSO\nThe manual in share/doc/kindred/docs.\n")
