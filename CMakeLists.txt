cmake_minimum_required(VERSION 3.22)
project(mfasp
  VERSION 0.3.0
  DESCRIPTION "Minimum fractional additive stabilizers of graphs, and their hardness reductions"
  LANGUAGES CXX)

option(MFASP_TESTS "Build the tests" OFF)
option(MFASP_BENCHMARKS "Build the benchmark against LEMON, Boost.Graph and CBC" OFF)
option(MFASP_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(MFASP_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(MFASP_CADICAL "Use CaDiCaL for the core-guided search, if it is found" ON)
option(MFASP_PYTHON "Build the Python module (needs pybind11)" OFF)
option(MFASP_STATIC "Link the program statically, without DOT input" OFF)
option(MFASP_WERROR "Treat warnings as errors" OFF)
option(MFASP_PROGRAM "Build the mfasp program as well as the library" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  # Only the loops over text and over dense rows gain from -O3, and it compiles much longer.
  string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

if(MFASP_STATIC)
  set(CMAKE_FIND_LIBRARY_SUFFIXES .a)
  set(Boost_USE_STATIC_LIBS ON)
  add_link_options(-static)
endif()

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/settings.cmake)

mfasp_sources(library_sources core io solver generators reductions models certificates drawing)
add_library(mfasp_library STATIC ${library_sources})
add_library(mfasp::mfasp ALIAS mfasp_library)
set_target_properties(mfasp_library PROPERTIES
  OUTPUT_NAME mfasp EXPORT_NAME mfasp POSITION_INDEPENDENT_CODE ON)
mfasp_settings(mfasp_library)
target_compile_features(mfasp_library PUBLIC cxx_std_20)
target_include_directories(mfasp_library PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(mfasp_library SYSTEM PRIVATE ${MFASP_JSON_INCLUDE})
target_link_libraries(mfasp_library
  PUBLIC mfasp::boost_headers
  PRIVATE PkgConfig::MFASP_DEPENDENCIES mfasp::nauty BZip2::BZip2 Iconv::Iconv Threads::Threads)
if(MFASP_CADICAL)
  target_link_libraries(mfasp_library PRIVATE mfasp::cadical)
  set_property(SOURCE core/version.cpp solver/search/covering/cores/oracle.cpp PROPERTY COMPILE_DEFINITIONS MFASP_CADICAL)
else()
  message(NOTICE "mfasp is built without CaDiCaL, so without the core-guided search. "
    "Its answers are as right, but some proofs take far longer.")
endif()
if(MFASP_CGRAPH_FOUND)
  target_link_libraries(mfasp_library PRIVATE PkgConfig::MFASP_CGRAPH)
  set_property(SOURCE io/graphs/dot.cpp PROPERTY COMPILE_DEFINITIONS MFASP_CGRAPH)
endif()
set_property(SOURCE core/version.cpp APPEND PROPERTY COMPILE_DEFINITIONS MFASP_VERSION="${PROJECT_VERSION}")
# With the precompiled header, which is built at -O2, the dense search takes twice as long.
set_source_files_properties(solver/search/covering/dense/brancher.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O3> SKIP_PRECOMPILE_HEADERS ON)
mfasp_uses_lemon(solver/weighted_matching.cpp)
mfasp_embed(certificates/certificate.cpp certificates/check.py)
mfasp_embed(certificates/readme.cpp docs/certificate-proofs.md)

if(MFASP_PROGRAM)
  find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)
  find_package(OpenSSL REQUIRED COMPONENTS Crypto)

  mfasp_sources(experiment_sources experiments)
  list(FILTER experiment_sources EXCLUDE REGEX "/experiments/benchmark/")
  add_library(mfasp_experiments STATIC ${experiment_sources})
  mfasp_settings(mfasp_experiments)
  mfasp_uses_csv_parser(experiments/tables/csv.cpp)
  target_link_libraries(mfasp_experiments PUBLIC mfasp_library PRIVATE OpenSSL::Crypto)

  mfasp_sources(cli_sources cli)
  add_executable(mfasp ${cli_sources})
  mfasp_settings(mfasp)
  target_link_libraries(mfasp PRIVATE mfasp_experiments Boost::program_options)
endif()

if(MFASP_PYTHON)
  find_package(Python 3.8 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 2.9 REQUIRED CONFIG)
  mfasp_sources(python_sources python)
  pybind11_add_module(mfasp_python NO_EXTRAS ${python_sources})
  set_target_properties(mfasp_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY python)
  mfasp_settings(mfasp_python)
  target_link_libraries(mfasp_python PRIVATE mfasp_library)
  target_link_options(mfasp_python PRIVATE -Wl,--exclude-libs,ALL)
endif()

if(MFASP_BENCHMARKS OR MFASP_TESTS)
  mfasp_sources(attack_sources experiments/benchmark/attacks)
  add_library(mfasp_attacks STATIC ${attack_sources})
  mfasp_settings(mfasp_attacks)
  target_link_libraries(mfasp_attacks PUBLIC mfasp_library)
endif()

if(MFASP_BENCHMARKS)
  mfasp_sources(benchmark_sources experiments/benchmark)
  list(REMOVE_ITEM benchmark_sources ${attack_sources})
  add_executable(mfasp_benchmark ${benchmark_sources})
  mfasp_settings(mfasp_benchmark)
  target_link_libraries(mfasp_benchmark PRIVATE mfasp_experiments mfasp_attacks)
  mfasp_uses_lemon(experiments/benchmark/tables/lemon_matching.cpp)
  add_dependencies(mfasp_benchmark mfasp)
endif()

if(MFASP_FUZZERS)
  add_executable(mfasp_fuzz tests/fuzz/fuzz.cpp)
  mfasp_settings(mfasp_fuzz)
  target_link_libraries(mfasp_fuzz PRIVATE mfasp_experiments)
  target_link_options(mfasp_fuzz PRIVATE -fsanitize=fuzzer)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
endif()
if(MFASP_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
