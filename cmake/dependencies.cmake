# What the library links to. The installed package reads this file too.
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(BZip2 REQUIRED)
# Part of glibc, but a conda environment has a library and a header of its own.
find_package(Iconv REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
# Boost's own target is visible only in this folder, and a consumer may link from another.
if(NOT TARGET mfasp::boost_headers)
  add_library(mfasp::boost_headers INTERFACE IMPORTED GLOBAL)
  get_target_property(mfasp_boost_folders Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
  target_include_directories(mfasp::boost_headers INTERFACE ${mfasp_boost_folders})
endif()

# Defines mfasp::NAME from a library and its headers, for packages with no file for pkg-config.
function(mfasp_find_plain name)
  string(TOUPPER MFASP_${name}_LIBRARY library)
  find_library(${library} ${name})
  set(folders)
  foreach(header IN LISTS ARGN)
    find_path(MFASP_FOLDER_OF_${header} ${header} PATH_SUFFIXES ${name})
    list(APPEND folders ${MFASP_FOLDER_OF_${header}})
  endforeach()
  if(${library} AND NOT folders MATCHES -NOTFOUND AND NOT TARGET mfasp::${name})
    add_library(mfasp::${name} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(mfasp::${name} PROPERTIES
      IMPORTED_LOCATION ${${library}} INTERFACE_INCLUDE_DIRECTORIES "${folders}")
  endif()
endfunction()

mfasp_find_plain(nauty nausparse.h nauty.h)
if(NOT TARGET mfasp::nauty)
  message(FATAL_ERROR "mfasp needs nauty's library and headers (libnauty-dev or libnauty2-dev). "
    "If they are in a folder of your own, name it in CMAKE_PREFIX_PATH.")
endif()
if(MFASP_CADICAL)
  mfasp_find_plain(cadical cadical.hpp)
endif()
if(NOT TARGET mfasp::cadical)
  set(MFASP_CADICAL OFF)
endif()

# We call what CBC is built on too, and conda-forge's cbc.pc keeps that to itself.
pkg_check_modules(MFASP_DEPENDENCIES REQUIRED IMPORTED_TARGET GLOBAL
  cbc cgl osi-clp clp osi coinutils lemon zlib liblzma libzstd expat libarchive libutf8proc)
if(MFASP_STATIC)
  # Graphviz has no static libraries, so the static program does without DOT input.
  # LAPACK and libarchive do not name all that they need.
  pkg_check_modules(MFASP_XML REQUIRED libxml-2.0)
  set(fortran -lgfortran)
  if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
    list(APPEND fortran -lquadmath)
  endif()
  set_property(TARGET PkgConfig::MFASP_DEPENDENCIES PROPERTY INTERFACE_LINK_LIBRARIES
    -Wl,--start-group ${MFASP_DEPENDENCIES_STATIC_LDFLAGS} ${MFASP_XML_STATIC_LDFLAGS} ${fortran}
    -Wl,--end-group)
else()
  pkg_check_modules(MFASP_CGRAPH REQUIRED IMPORTED_TARGET GLOBAL libcgraph)
endif()
