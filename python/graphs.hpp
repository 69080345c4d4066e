// Binds the two forms of a graph, and makes a graph of an array of edges.
#pragma once

#include <pybind11/pybind11.h>

namespace mfasp::python {

void bind_graphs(pybind11::module_& module);

}  // namespace mfasp::python
