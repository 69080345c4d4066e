#include "core/linux/shared_number.hpp"

#include <sys/mman.h>

#include <atomic>
#include <new>

#include "core/amount.hpp"

namespace mfasp {

SharedNumber::SharedNumber(Amount value) {
  static_assert(std::atomic<Amount>::is_always_lock_free, "a lock would not be shared");
  void* page =
      mmap(nullptr, sizeof *number_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (page == MAP_FAILED) throw std::bad_alloc();
  number_ = new (page) std::atomic<Amount>(value);
}

SharedNumber::~SharedNumber() { munmap(number_, sizeof *number_); }

}  // namespace mfasp
