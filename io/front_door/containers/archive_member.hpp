// Which member of an archive holds the data.
#pragma once

#include <string>

#include "io/bytes/archive.hpp"

namespace mfasp {

/// The path of the member that --member names by its path or its file name. If nothing is `wanted`,
/// that of the only file of data. Otherwise throws an InputError that offers the members.
[[nodiscard]] std::string choose_member(const Archive& archive, const std::string& wanted);

}  // namespace mfasp
