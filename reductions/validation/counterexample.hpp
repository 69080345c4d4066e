// A counterexample as files. save() itself is declared in mfasp/validate.hpp.
#pragma once

#include <string>

namespace mfasp {

/// "counterexample", or else the first of "counterexample-2" and so on that does not exist.
[[nodiscard]] std::string unused_counterexample_folder();

}  // namespace mfasp
