// The libFuzzer entry. MFASP_FUZZ_TARGET chooses the parser; scripts/fuzz runs them all.
#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("MFASP_FUZZ_TARGET");
  mfasp::fuzz(target == nullptr ? "graph" : target, {reinterpret_cast<const char*>(data), size});
  return 0;
}
