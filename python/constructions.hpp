// Binds Construction, with which users describe graphs of their own.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_constructions(pybind11::module_& module);

}  // namespace mfasp::python
