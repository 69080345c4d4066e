// The library's exceptions as Python's: InputError with its fields, and SystemExit for a replay.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_errors(pybind11::module_& module);

}  // namespace mfasp::python
