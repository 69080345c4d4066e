// Writing a set system in the format that the user or the file's extension names.
#pragma once

#include <string>
#include <vector>

#include "io/bytes/output.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// Returns warnings about what the format could not hold.
std::vector<std::string> write_sets(Output& output, const SetSystem& system,
                                    const std::string& format = {});

}  // namespace mfasp
