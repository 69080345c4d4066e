#include "python/errors.hpp"

#include <exception>
#include <string>

#include "mfasp/error.hpp"
#include "mfasp/validate.hpp"

namespace mfasp::python {
namespace {

namespace py = pybind11;

/// The class of mfasp/_errors.py. Never freed, since the interpreter may be gone by then.
py::handle input_error_class;

/// A message may quote a path or a file that is not UTF-8.
py::object text_of(const std::string& bytes) {
  return py::bytes(bytes).attr("decode")("utf-8", "backslashreplace");
}

void translate(std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param)
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    const py::object raised =
        input_error_class(text_of(error.cause()), py::arg("advice") = text_of(error.advice()),
                          py::arg("place") = text_of(error.place()));
    PyErr_SetObject(input_error_class.ptr(), raised.ptr());
  } catch (const ReplayEnded& ended) {
    PyErr_SetObject(PyExc_SystemExit, py::int_(ended.exit_status).ptr());
  }
}

}  // namespace

void bind_errors(py::module_& module) {
  input_error_class = py::object(py::module_::import("mfasp._errors").attr("InputError")).release();
  // Pickled errors of the first release look for their class here.
  module.attr("InputError") = input_error_class;
  py::register_local_exception_translator(translate);
}

}  // namespace mfasp::python
