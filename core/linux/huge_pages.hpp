// Huge pages, which make a walk through a large array in random order cheaper.
#pragma once

#include <cstddef>

namespace mfasp {

/// Asks the kernel to put this memory on huge pages. It may decline.
void ask_for_huge_pages(char* memory, std::size_t bytes);

}  // namespace mfasp
