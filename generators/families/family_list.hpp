// The list of all families.
#pragma once

#include <string_view>
#include <vector>

#include "generators/families/family.hpp"

namespace mfasp {

[[nodiscard]] const std::vector<Family>& families();
/// Throws InputError for an unknown name.
[[nodiscard]] const Family& family_named(std::string_view name);

}  // namespace mfasp
