// Binds validate(), for a reduction that is written as Python functions.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_validating(pybind11::module_& module);

}  // namespace mfasp::python
