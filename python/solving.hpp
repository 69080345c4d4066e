// Binds the solver, its stabilizers, and the checks and pictures of those.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_solving(pybind11::module_& module);

}  // namespace mfasp::python
