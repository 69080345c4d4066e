// What the two experiments of `reproduce`, in factors/ and gap/, are told.
#pragma once

#include <atomic>
#include <cstdint>

#include "core/stop.hpp"

namespace mfasp {

struct ExperimentSettings {
  std::uint64_t seed = 1;
  bool thorough = false;
  /// For each solver run.
  double time_limit = 10;
  /// Ends the work. What has finished is kept.
  const std::atomic<bool>* interrupt = nullptr;

  [[nodiscard]] bool is_interrupted() const { return Stop({}, interrupt).requested(); }
};

}  // namespace mfasp
