// How GoogleTest shows our numbers. CMake includes this in every test, so that all agree.
// It is precompiled, which `#pragma once` would not notice when clang-tidy reads it by itself.
#ifndef MFASP_TESTS_PRINTERS
#define MFASP_TESTS_PRINTERS

#include <ostream>

#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

inline void PrintTo(Half value, std::ostream* out) { *out << to_string(value); }
inline void PrintTo(const Fraction& value, std::ostream* out) { *out << to_string(value); }

}  // namespace mfasp

#endif
