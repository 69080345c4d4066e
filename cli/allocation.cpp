// Large graphs are walked in random order, and then address translation costs as much as the cache
// misses do. So the program asks for huge pages under large arrays. The library leaves that choice
// to its callers, and a sanitizer needs its own allocator.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__clang__)

#include <cstdlib>
#include <new>

#include "core/linux/huge_pages.hpp"

void* operator new(std::size_t bytes) {
  auto* const memory = static_cast<char*>(std::malloc(bytes == 0 ? 1 : bytes));
  if (memory == nullptr) throw std::bad_alloc();
  constexpr std::size_t large_array = std::size_t{4} << 20;
  if (bytes >= large_array) mfasp::ask_for_huge_pages(memory, bytes);
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }

void operator delete(void* memory, std::size_t /*bytes*/) noexcept { std::free(memory); }

#endif
