// A number that a process shares with the children that it forks afterwards.
#pragma once

#include <atomic>

#include "core/amount.hpp"

namespace mfasp {

class SharedNumber {
 public:
  /// Throws std::bad_alloc if the system grants no memory.
  explicit SharedNumber(Amount value);
  SharedNumber(const SharedNumber&) = delete;
  SharedNumber& operator=(const SharedNumber&) = delete;
  ~SharedNumber();

  [[nodiscard]] Amount get() const { return number_->load(); }
  void set(Amount value) { number_->store(value); }

 private:
  std::atomic<Amount>* number_;
};

}  // namespace mfasp
