// Files that get their name only once they are whole, so that a killed process leaves none behind.
#pragma once

#include <filesystem>
#include <string>

namespace mfasp {

/// A descriptor for writing a new file in this folder, or -1. Not every file system has such files.
[[nodiscard]] int open_unnamed_file(const std::filesystem::path& folder);
/// Gives such a file its name. Returns false and sets errno if that fails.
[[nodiscard]] bool name_file(int descriptor, const std::string& path);
/// A hidden name beside `target` that no other running thread would choose.
[[nodiscard]] std::string temporary_name(const std::filesystem::path& target);

}  // namespace mfasp
