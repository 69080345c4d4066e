// Replaying a counterexample that a program found through the library.
//
// The claim is code in that program, so replay.sh runs the program again. It sets MFASP_REPLAY to
// "PID CALL K FILE": its own process, which call of validate() failed, and the saved source. That
// call tries this source alone, and writes the script's exit status to the file that
// MFASP_REPLAY_VERDICT names. Users keep such scripts, so the variables may not change.
#pragma once

#include <optional>
#include <string>

#include "core/index.hpp"
#include "mfasp/validate.hpp"

namespace mfasp {

struct ReplayRequest {
  std::string source_file;
  Index k = 0;
};

/// The script for call number `call` of this process. For 0 it only says that it cannot replay.
[[nodiscard]] std::string replay_script(unsigned call, const ReplayRequest& request);

/// Whether such a script has started this process.
[[nodiscard]] bool is_replaying();

/// Nothing unless a script has started this process for this call.
[[nodiscard]] std::optional<ReplayRequest> replay_request(unsigned call);

/// Prints the verdict, hands it to the script, and throws ReplayEnded.
[[noreturn]] void end_replay(const Validation& report);

/// A program may catch ReplayEnded and go on, but nobody waits for its further validations.
void throw_if_replay_has_ended();

}  // namespace mfasp
