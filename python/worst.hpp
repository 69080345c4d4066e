// Binds worst() and greatest(), which call back into Python.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_worst(pybind11::module_& module);

}  // namespace mfasp::python
