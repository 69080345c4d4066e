# What the library links to. The installed package reads this file too.
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(BZip2 REQUIRED)
find_package(Boost 1.74 REQUIRED GLOBAL CONFIG)
pkg_check_modules(MFASP_DEPENDENCIES REQUIRED IMPORTED_TARGET GLOBAL
  cbc lemon zlib liblzma libzstd expat libarchive libutf8proc)
# Graphviz has no static libraries, so the static program does without DOT input.
if(NOT MFASP_STATIC)
  pkg_check_modules(MFASP_CGRAPH REQUIRED IMPORTED_TARGET GLOBAL libcgraph)
endif()
