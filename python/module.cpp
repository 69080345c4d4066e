// The extension module mfasp._core: the public headers, with vertices as numbers and with values in
// halves as integers. mfasp/_core.pyi has its signatures.
#include <pybind11/pybind11.h>

#include "python/certificates.hpp"
#include "python/constructions.hpp"
#include "python/errors.hpp"
#include "python/graphs.hpp"
#include "python/models.hpp"
#include "python/reductions.hpp"
#include "python/solving.hpp"
#include "python/sources.hpp"
#include "python/validating.hpp"
#include "python/worst.hpp"

PYBIND11_MODULE(_core, module) {
  using namespace mfasp::python;
  bind_errors(module);
  bind_graphs(module);
  bind_sources(module);
  bind_solving(module);
  bind_reductions(module);
  bind_models(module);
  bind_certificates(module);
  bind_constructions(module);
  bind_validating(module);
  bind_worst(module);
}
