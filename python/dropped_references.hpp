// References to Python objects that a thread without the GIL has given up.
#pragma once

#include <Python.h>

namespace mfasp::python {

/// Takes over a reference, from any thread.
void drop_later(PyObject* object);

/// With the GIL: drops all that are waiting.
void drop_now();

}  // namespace mfasp::python
