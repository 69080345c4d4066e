# A project that uses mfasp: from a git repository if MFASP_GIT is set, and else as installed.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
enable_testing()

if(MFASP_GIT)
  include(FetchContent)
  FetchContent_Declare(mfasp GIT_REPOSITORY ${MFASP_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(mfasp)
else()
  find_package(mfasp 0.1 REQUIRED)
endif()

add_executable(consumer roundtrip.cpp)
target_link_libraries(consumer PRIVATE mfasp::mfasp)
