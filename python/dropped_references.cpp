#include "python/dropped_references.hpp"

#include <mutex>
#include <utility>
#include <vector>

namespace mfasp::python {
namespace {

struct Dropped {
  std::mutex mutex;
  std::vector<PyObject*> objects;
};

/// Never destroyed, since a daemon thread may outlive main.
Dropped& dropped = *new Dropped;

std::vector<PyObject*> take_all() {
  const std::scoped_lock lock(dropped.mutex);
  return std::exchange(dropped.objects, {});
}

}  // namespace

void drop_later(PyObject* object) {
  const std::scoped_lock lock(dropped.mutex);
  dropped.objects.push_back(object);
}

void drop_now() {
  // A destructor may run Python code, so the lock is not held.
  for (PyObject* object : take_all()) Py_DECREF(object);
}

}  // namespace mfasp::python
