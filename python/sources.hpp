// Binds set systems, the files of instances, and the seeded families.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_sources(pybind11::module_& module);

}  // namespace mfasp::python
