#include "core/race/walker.hpp"

namespace mfasp {

WalkerThread::WalkerThread(std::function<Walker()> make, Amount to_beat)
    : to_beat_(to_beat), running_(std::async(std::launch::async, [this, start = std::move(make)] {
        for (const Walker walker = start(); !ending_;) {
          std::optional<Choice> found = walker(to_beat_, 1'000'000);
          const std::scoped_lock lock(mutex_);
          if (found) found_ = std::move(found);
        }
      })) {}

WalkerThread::~WalkerThread() {
  ending_ = true;
  if (running_.valid()) running_.wait();
}

std::optional<Choice> WalkerThread::exchange(Amount to_beat) {
  if (running_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) running_.get();
  to_beat_ = to_beat;
  const std::scoped_lock lock(mutex_);
  return std::exchange(found_, std::nullopt);
}

}  // namespace mfasp
