// Which computer this is, for the record of a measurement.
#pragma once

#include <string>

namespace mfasp {

/// The host and its processor, as in "node7, AMD EPYC 7763".
[[nodiscard]] std::string this_machine();

}  // namespace mfasp
