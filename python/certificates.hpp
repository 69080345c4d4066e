// Binds certify.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_certificates(pybind11::module_& module);

}  // namespace mfasp::python
