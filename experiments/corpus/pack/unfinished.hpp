// Starting a pack again in the folder where it was cut off.
#pragma once

#include <set>
#include <string>

namespace mfasp {

/// The file that a pack gets last.
inline constexpr const char* checksums_name = "SHA256SUMS";

/// Removes what a cut-off pack has left. `planned` has the paths, within the folder, of the models
/// and solutions that this pack may write. Throws InputError, and removes nothing, if the folder
/// holds any other file or a finished pack.
void clear_unfinished_pack(const std::string& folder, const std::set<std::string>& planned);

}  // namespace mfasp
