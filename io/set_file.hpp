// Set systems in any format. An empty format name means: detect it, or go by the extension.
#pragma once

#include "io/bytes/input.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

[[nodiscard]] std::vector<std::string> set_format_names();

/// Each set comes back in ascending order, without repeats.
[[nodiscard]] SetSystem read_sets(Input& input, const std::string& format = {});

/// Returns warnings about what the format could not hold.
std::vector<std::string> write_sets(Output& output, const SetSystem& system,
                                    const std::string& format = {});

}  // namespace mfasp
