#include "core/version.hpp"

namespace mfasp {

const char* program_version() { return MFASP_VERSION; }

}  // namespace mfasp
