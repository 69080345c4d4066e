// Putting a certificate into the user's folder, so that no failure loses what is there.
#pragma once

#include <string>

namespace mfasp {

/// Throws InputError if the folder cannot be written, or if a certificate would replace files that
/// belong to no earlier one. It leaves nothing behind.
void require_room_for_certificate(const std::string& folder);

/// Puts the files of `draft` in the place of an earlier certificate's. If they do not fit on the
/// disk, it throws InputError and the folder stays as it was.
void install_certificate(const std::string& draft, const std::string& folder);

/// Copies the draft into the subfolder failed-attempt. Returns a sentence that says so, or why not.
[[nodiscard]] std::string keep_failed_attempt(const std::string& draft, const std::string& folder);

}  // namespace mfasp
