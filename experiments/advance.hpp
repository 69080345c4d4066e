// How long work reports its progress.
#pragma once

#include <cstddef>
#include <functional>

namespace mfasp {

/// Told how many of all tasks have finished, possibly from several threads.
using Advance = std::function<void(std::size_t finished, std::size_t total)>;

}  // namespace mfasp
