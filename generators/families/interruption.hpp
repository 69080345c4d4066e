// Ending a family's work early. The flag belongs to the thread, since the long loops lie in small
// functions that know nothing but their random numbers.
#pragma once

#include <atomic>

namespace mfasp {

/// For its lifetime, stop_if_interrupted() on this thread looks at the flag.
class Interruption {
 public:
  explicit Interruption(const std::atomic<bool>& flag);
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  ~Interruption();
};

/// Throws Stopped if that flag is set. Every loop that draws for seconds calls it.
void stop_if_interrupted();

}  // namespace mfasp
