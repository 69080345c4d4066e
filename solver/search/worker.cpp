#include "solver/search/worker.hpp"

#include <atomic>
#include <cstdint>
#include <utility>

#include "solver/search/bounds.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {

Worker::Worker(SharedBounds& bounds, const std::atomic<bool>& over, std::uint64_t seed,
               double first_share, CheckIn check_in)
    : share(first_share),
      bounds_(bounds),
      over_(over),
      seed_(seed),
      check_in_(std::move(check_in)),
      steps_per_look_(tuning::steps_per_look) {}

void Worker::foresee(double done, double seconds) {
  sure_ = done >= tuning::sure_part;
  if (sure_) {
    share = tuning::hopeful_share;
  } else if (seconds <= done * tuning::patient_seconds) {
    share = tuning::steady_share;
  } else {
    share = tuning::faint_share;
  }
}

void Worker::check_in() { check_in_(*this, std::exchange(steps_, 0)); }

}  // namespace mfasp
