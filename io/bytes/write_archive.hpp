// A folder as one zip or tar file, through libarchive.
#pragma once

#include <string>

#include "io/bytes/output.hpp"

namespace mfasp {

/// For "a/b.tar.gz" it is "b". Empty unless the name ends in .zip or .tar, or in .tar and the
/// extension of a compression.
[[nodiscard]] std::string archive_stem(const std::string& path);

/// Writes the files below `folder`, and commits the output. They unpack into a folder that is named
/// after the archive. The same files give the same bytes.
void write_archive(Output& output, const std::string& folder);

}  // namespace mfasp
