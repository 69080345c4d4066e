// Large graphs are walked in random order, and then address translation costs as much as the cache
// misses do. So the program asks for huge pages under large arrays. The library leaves that choice
// to its callers, and a sanitizer needs its own allocator.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__clang__)

#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

void* operator new(std::size_t bytes) {
  auto* const memory = static_cast<char*>(std::malloc(bytes == 0 ? 1 : bytes));
  if (memory == nullptr) throw std::bad_alloc();
  constexpr std::size_t page = std::size_t{1} << 12;
  if (bytes >= std::size_t{4} << 20) {
    const std::size_t skipped = page - reinterpret_cast<std::uintptr_t>(memory) % page;
    madvise(memory + skipped, bytes - skipped, MADV_HUGEPAGE);
  }
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }

void operator delete(void* memory, std::size_t /*bytes*/) noexcept { std::free(memory); }

#endif
