// How a spec says what a command says with --format, --columns and the other reading options.
#pragma once

#include <string_view>

#include "generators/families/family.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"

namespace mfasp {

[[nodiscard]] bool is_reading_option(std::string_view key);

/// Throws InputError for a value that its option does not take.
[[nodiscard]] FileOptions file_options(const Parameters& reading);

/// The readers advise one who types a command. This is the same error for one who writes a spec.
[[nodiscard]] InputError advising_a_spec(const InputError& error);

}  // namespace mfasp
