// How the long parts of `reproduce` tell how far they have come.
#pragma once

#include <cstddef>
#include <functional>

namespace mfasp {

/// Told, from any thread, how many tasks have finished and what they are, such as "claims".
using ShowProgress = std::function<void(std::size_t finished, std::size_t total, const char* what)>;

}  // namespace mfasp
