#include "core/linux/huge_pages.hpp"

#include <sys/mman.h>

#include <cstddef>
#include <cstdint>

namespace mfasp {

void ask_for_huge_pages(char* memory, std::size_t bytes) {
  // The kernel takes advice only on memory that starts at the start of a page.
  constexpr std::size_t page = std::size_t{1} << 12;
  const std::size_t skipped = page - reinterpret_cast<std::uintptr_t>(memory) % page;
  if (bytes > skipped) madvise(memory + skipped, bytes - skipped, MADV_HUGEPAGE);
}

}  // namespace mfasp
