# Script mode. Writes the page of WEB and its two scripts to OUTPUT as C++. The files of
# REPORT_SCRIPT and of COURSE_SCRIPT are joined in the order given, less their import and export
# keywords.
file(READ ${WEB}/page.html web_page)
file(READ ${WEB}/style.css style)
string(REPLACE "/* @STYLE@ */" "${style}" web_page "${web_page}")

function(join_modules result names)
  set(script "")
  string(REPLACE "," ";" names "${names}")
  foreach(name IN LISTS names)
    file(READ ${WEB}/${name} source)
    string(REGEX REPLACE "\nimport [^;]*;" "" source "\n${source}")
    string(REPLACE "\nexport " "\n" source "${source}")
    string(APPEND script "${source}")
  endforeach()
  set(${result} "${script}" PARENT_SCOPE)
endfunction()
join_modules(report_script "${REPORT_SCRIPT}")
join_modules(course_script "${COURSE_SCRIPT}")

file(WRITE ${OUTPUT} "#include \"report/web_assets.h\"\n")
foreach(name web_page report_script course_script)
  file(APPEND ${OUTPUT}
    "\nstd::string_view kindred::report::${name}() { return R\"kindred(${${name}})kindred\"; }\n")
endforeach()
