# Script mode. Writes to OUTPUT, as C++, what src/tokenize/prose/english.cpp needs of the WordNet
# database in the folder WORDNET. Its notice, which must go with every copy, also goes to NOTICE.
set(ENV{LC_ALL} C)
file(GLOB indexes ${WORDNET}/index.noun ${WORDNET}/index.verb ${WORDNET}/index.ad?)
file(GLOB inflections ${WORDNET}/*.exc)
execute_process(COMMAND awk -f ${CMAKE_CURRENT_LIST_DIR}/wordnet.awk ${WORDNET}/cntlist.rev ${indexes}
  OUTPUT_VARIABLE wordnet_synonyms COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND awk "/^[a-z][a-z][a-z]+ / { print $1 }" ${indexes} ${inflections}
  COMMAND sort -u OUTPUT_VARIABLE wordnet_words COMMAND_ERROR_IS_FATAL ANY)

# Each index opens with it, in numbered lines.
execute_process(COMMAND awk "sub(/^  [0-9]+ /, \"\")" ${WORDNET}/index.adv
  OUTPUT_VARIABLE notice COMMAND_ERROR_IS_FATAL ANY)
file(WRITE ${NOTICE} "${notice}")
string(REPLACE "\n" "\n// " notice "${notice}")
file(WRITE ${OUTPUT} "// ${notice}\n#include \"tokenize/prose/english.h\"\n")
foreach(name wordnet_synonyms wordnet_words)
  string(LENGTH "${${name}}" size)
  file(APPEND ${OUTPUT}
    "\nstd::string_view kindred::tokenize::${name}() { return {R\"(${${name}})\", ${size}}; }\n")
endforeach()
