# Script mode. Writes to OUTPUT, as C++, the report's page from the folder WEB, and the English one
# of the CATALOGUES. The MODULES are joined in the order given, less their import and export
# keywords, so that building needs no JavaScript tool. No two may therefore use one name.
cmake_policy(VERSION 3.25)
set(script "")
string(REPLACE "," ";" MODULES "${MODULES}")
foreach(module IN LISTS MODULES)
  file(READ ${module} source)
  string(REGEX REPLACE "\nimport [^;]*;" "" source "\n${source}")
  string(REPLACE "\nexport " "\n" source "${source}")
  string(APPEND script "${source}")
endforeach()

set(catalogues "")
file(GLOB files ${CATALOGUES}/*.txt)
foreach(file IN LISTS files)
  get_filename_component(language ${file} NAME_WE)
  file(READ ${file} text)
  string(APPEND catalogues "<script type=\"text/plain\" data-language=\"${language}\">\n${text}</script>\n")
endforeach()

file(READ ${WEB}/page.html page)
file(READ ${WEB}/style.css style)
string(REPLACE "/* @STYLE@ */" "${style}" page "${page}")
string(REPLACE "<!-- @CATALOGUES@ -->" "${catalogues}" page "${page}")
string(REPLACE "/* @SCRIPT@ */" "${script}" page "${page}")
file(READ ${CATALOGUES}/en.txt english)

file(WRITE ${OUTPUT} "#include \"report/web_assets.h\"
#include \"support/catalogue.h\"

std::string_view kindred::report::web_page() { return R\"kindred(${page})kindred\"; }

std::string_view kindred::english_catalogue() { return R\"kindred(${english})kindred\"; }
")
