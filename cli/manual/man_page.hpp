// The man page, in roff.
#pragma once

#include <string>

namespace mfasp::cli {

[[nodiscard]] std::string man_page();

}  // namespace mfasp::cli
