find_package(GTest REQUIRED)
include(GoogleTest)

mfasp_sources(test_sources .)
list(FILTER test_sources EXCLUDE REGEX "/tests/(\\./)?(fuzz|install)/")
add_executable(mfasp_tests ${test_sources})
mfasp_settings(mfasp_tests)
target_precompile_headers(mfasp_tests PRIVATE <gtest/gtest.h> printers.hpp)
# The tests spend their time in the library, and compile far sooner without optimisation.
target_compile_options(mfasp_tests PRIVATE -O0)
target_link_libraries(mfasp_tests PRIVATE
  mfasp_experiments mfasp_attacks PkgConfig::MFASP_DEPENDENCIES GTest::gtest_main)
set_property(SOURCE support.cpp PROPERTY COMPILE_DEFINITIONS
  MFASP_SOURCE="${PROJECT_SOURCE_DIR}" MFASP_PROGRAM_FOLDER="${PROJECT_BINARY_DIR}")
add_dependencies(mfasp_tests mfasp)
gtest_discover_tests(mfasp_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900)

add_executable(mfasp_example ../examples/roundtrip.cpp)
mfasp_settings(mfasp_example)
target_link_libraries(mfasp_example PRIVATE mfasp::mfasp)
add_test(NAME Library.TheExampleRuns COMMAND mfasp_example)
set_tests_properties(Library.TheExampleRuns PROPERTIES
  PASS_REGULAR_EXPRESSION "^cost 7.5, optimal: 0 1 2\n$")

# The searches and their tests once more, under ThreadSanitizer. They are built without CaDiCaL.
mfasp_sources(race_sources solver/search ../core ../solver/kernel ../solver/search)
add_executable(mfasp_race_tests EXCLUDE_FROM_ALL ${race_sources} ../solver/assignment.cpp)
mfasp_settings(mfasp_race_tests)
# Otherwise clang-tidy would check these files twice.
set_target_properties(mfasp_race_tests PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
target_include_directories(mfasp_race_tests PRIVATE ../include)
target_compile_definitions(mfasp_race_tests PRIVATE MFASP_VERSION="" MFASP_SLOW_CHECKS)
target_compile_options(mfasp_race_tests PRIVATE -O1 -fsanitize=thread -ffunction-sections)
target_link_options(mfasp_race_tests PRIVATE -fsanitize=thread -Wl,--gc-sections)
target_link_libraries(mfasp_race_tests PRIVATE
  mfasp::boost_headers mfasp::nauty PkgConfig::MFASP_DEPENDENCIES GTest::gtest_main)
