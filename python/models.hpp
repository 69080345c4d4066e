// Binds the models for other solvers.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_models(pybind11::module_& module);

}  // namespace mfasp::python
