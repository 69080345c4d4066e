// Binds the two reductions, their maps and their round trips.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_reductions(pybind11::module_& module);

}  // namespace mfasp::python
