// Local search that works a slice at a time, here or on a thread of its own.
#pragma once

#include <atomic>
#include <functional>
#include <future>
#include <mutex>
#include <optional>
#include <vector>

#include "core/choice.hpp"

namespace mfasp {

/// Goes on for about `steps` memory accesses. Returns the best that it met below `to_beat`, if any.
using Walker = std::function<std::optional<Choice>(Amount to_beat, std::size_t steps)>;

/// A Walker that owns an object with such a `walk`.
template <typename Search, typename... Arguments>
[[nodiscard]] Walker make_walker(Arguments&&... arguments) {
  return [search = std::make_shared<Search>(std::forward<Arguments>(arguments)...)](
             Amount to_beat, std::size_t steps) { return search->walk(to_beat, steps); };
}

class WalkerThread {
 public:
  WalkerThread(std::function<Walker()> make, Amount to_beat);
  WalkerThread(const WalkerThread&) = delete;
  WalkerThread& operator=(const WalkerThread&) = delete;
  ~WalkerThread();

  /// Tells the walker the best value, and takes its latest find. Rethrows its failure.
  [[nodiscard]] std::optional<Choice> exchange(Amount to_beat);

 private:
  std::atomic<Amount> to_beat_;
  std::atomic<bool> ending_ = false;
  std::mutex mutex_;
  std::optional<Choice> found_;
  std::future<void> running_;
};

}  // namespace mfasp
