# Script mode. Puts the style and the scripts of WEB into its page.html, and writes the result to
# OUTPUT as C++. SCRIPTS are joined in the order given, less their import and export keywords.
file(READ ${WEB}/page.html page)
file(READ ${WEB}/style.css style)
set(script "")
string(REPLACE "," ";" SCRIPTS "${SCRIPTS}")
foreach(name IN LISTS SCRIPTS)
  file(READ ${WEB}/${name} source)
  string(REGEX REPLACE "\nimport [^;]*;" "" source "\n${source}")
  string(REPLACE "\nexport " "\n" source "${source}")
  string(APPEND script "${source}")
endforeach()
string(REPLACE "/* @STYLE@ */" "${style}" page "${page}")
string(REPLACE "/* @SCRIPT@ */" "${script}" page "${page}")
file(WRITE ${OUTPUT} "#include \"report/web_assets.h\"\n\n"
  "std::string_view kindred::report::web_page() { return R\"kindred(${page})kindred\"; }\n")
