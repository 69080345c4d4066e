# How our own targets are compiled. Nothing here reaches a consumer of the library.
find_path(MFASP_JSON_INCLUDE nlohmann/json.hpp REQUIRED)

function(mfasp_sources result)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

function(mfasp_settings target)
  target_compile_features(${target} PRIVATE cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  if(PROJECT_IS_TOP_LEVEL)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
    # GCC bug 105651: a false warning on every "literal" + std::string.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  # Most of the time that a small file takes goes into the standard library's headers.
  target_precompile_headers(${target} PRIVATE
    <algorithm> <array> <atomic> <chrono> <filesystem> <functional> <map> <memory> <mutex>
    <numeric> <optional> <set> <span> <string> <variant> <vector>)
  if(MFASP_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
  if(MFASP_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_definitions(${target} PRIVATE MFASP_SLOW_CHECKS)
    target_link_options(${target} PRIVATE -fsanitize=address,undefined)
  endif()
  if(MFASP_FUZZERS)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
endfunction()

# Lets a source include each of these files as a string literal, under its name with ".inc" added.
function(mfasp_embed source)
  foreach(path IN LISTS ARGN)
    file(READ ${path} text)
    cmake_path(GET path FILENAME name)
    file(CONFIGURE OUTPUT embedded/${name}.inc CONTENT "R\"embedded(@text@)embedded\"" @ONLY)
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
  set_property(SOURCE ${source} PROPERTY INCLUDE_DIRECTORIES ${PROJECT_BINARY_DIR}/embedded)
endfunction()

# LEMON 1.3.1 calls allocator members that C++20 removed.
function(mfasp_uses_lemon source)
  set_property(SOURCE ${source} PROPERTY COMPILE_OPTIONS -std=gnu++17 -Wno-uninitialized)
  set_property(SOURCE ${source} PROPERTY SKIP_PRECOMPILE_HEADERS ON)
endfunction()

# The Fast C++ CSV Parser is one header. Systems keep it in different folders, and libcsv has a
# header of the same name.
function(mfasp_uses_csv_parser source)
  find_file(MFASP_CSV_HEADER csv.h PATH_SUFFIXES libfccp fast-cpp-csv-parser)
  if(EXISTS "${MFASP_CSV_HEADER}")
    file(STRINGS ${MFASP_CSV_HEADER} reader REGEX "class CSVReader")
  endif()
  if(NOT reader)
    unset(MFASP_CSV_HEADER CACHE)
    message(FATAL_ERROR "The mfasp program needs csv.h of the Fast C++ CSV Parser (libfccp-dev). "
      "Name a copy of that file with -DMFASP_CSV_HEADER=PATH.")
  endif()
  cmake_path(GET MFASP_CSV_HEADER PARENT_PATH folder)
  set_property(SOURCE ${source} PROPERTY COMPILE_OPTIONS "-isystem${folder}")
endfunction()
