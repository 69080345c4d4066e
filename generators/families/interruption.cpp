#include "generators/families/interruption.hpp"

#include <atomic>

#include "core/stop.hpp"

namespace mfasp {
namespace {

thread_local const std::atomic<bool>* watched = nullptr;

}  // namespace

Interruption::Interruption(const std::atomic<bool>& flag) { watched = &flag; }

Interruption::~Interruption() { watched = nullptr; }

void stop_if_interrupted() {
  if (watched != nullptr && watched->load(std::memory_order_relaxed)) throw Stopped();
}

}  // namespace mfasp
