// Letting Ctrl-C and its like stop a search, so that the best answer so far is still given.
#pragma once

#include <atomic>

namespace mfasp::cli {

/// From the first call on, one Ctrl-C sets the flag instead of ending the program.
const std::atomic<bool>& catch_interrupt();
/// The same for SIGTERM, SIGQUIT and SIGHUP too.
const std::atomic<bool>& catch_termination();
/// Ends the program as a shell reports a signal: with 128 plus the number of the last one caught.
[[noreturn]] void exit_as_interrupted();
[[nodiscard]] const std::atomic<bool>& interrupt_flag();

}  // namespace mfasp::cli
