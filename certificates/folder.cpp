#include "certificates/folder.hpp"

#include <cstddef>
#include <filesystem>
#include <fstream>
#include <ios>
#include <set>
#include <string>
#include <system_error>
#include <vector>

#include "certificates/readme.hpp"
#include "core/linux/unnamed_file.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// A hidden subfolder, in which files wait on the disk where they will stay. It is removed at the
/// end, and so is each folder that was made for it and is still empty.
class Staging {
 public:
  explicit Staging(const fs::path& folder) : path_(temporary_name(folder / "certificate")) {
    std::error_code error;
    for (fs::path up = folder; up.has_relative_path() && !fs::exists(fs::symlink_status(up, error));
         up = up.parent_path()) {
      made_.push_back(up);
    }
    fs::create_directories(path_, error);
    if (error) {
      clear();
      throw InputError("cannot write a certificate here: " + error.message()).at(folder);
    }
  }
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;
  ~Staging() { clear(); }

  [[nodiscard]] const fs::path& path() const { return path_; }

 private:
  void clear() const {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
    for (const fs::path& folder : made_) fs::remove(folder, ignored);
  }

  fs::path path_;
  /// The innermost first.
  std::vector<fs::path> made_;
};

/// The version of the first certificates that have a file of this name, or 0.
int first_version_with(const fs::path& path) {
  const std::string name = path.filename();
  if (among(name, {"certificate.json", "names.csv"})) return 2;
  const bool is_own =
      path.extension() == ".vipr" ||
      among(name, {"README.md", "check.py", "graph.col", "source.json", "solution.json"});
  return is_own ? 1 : 0;
}

/// The version of the certificate in the folder, or 0.
int version_in(const std::string& folder) {
  std::string first_line;
  std::getline(std::ifstream(folder + "/README.md"), first_line);
  for (int version = 1; version <= certificate_version; ++version) {
    if (first_line == concat(certificate_title, version)) return version;
  }
  return 0;
}

/// The files of an earlier certificate. Throws InputError for another file that has such a name.
std::vector<fs::path> earlier_files(const std::string& folder) {
  const int version = version_in(folder);
  std::vector<fs::path> found;
  for (const fs::path& path : fs::directory_iterator(folder)) {
    const int since = first_version_with(path);
    if (since == 0) continue;
    if (since > version || fs::is_directory(path)) {
      throw InputError("a certificate would replace this", "use another folder").at(path);
    }
    found.push_back(path);
  }
  return found;
}

InputError cannot_write(const fs::filesystem_error& error, const std::string& folder) {
  return InputError("cannot write the certificate: " + error.code().message()).at(folder);
}

/// Unlike fs::copy_file, this tells a full disk from other failures.
void copy_into(const fs::path& file, const fs::path& staging, const std::string& folder) {
  std::ifstream input(file, std::ios::binary);
  try {
    Output output(staging / file.filename());
    std::string chunk(chunk_bytes, '\0');
    while (input.read(chunk.data(), chunk_bytes).gcount() > 0) {
      output.write({chunk.data(), static_cast<std::size_t>(input.gcount())});
    }
    require(input.eof(), "cannot read the draft of " + file.filename().string());
    output.commit();
  } catch (const InputError& error) {
    throw InputError(error.cause(), "the folder is as it was").at(folder);
  }
}

}  // namespace

void require_room_for_certificate(const std::string& folder) {
  std::error_code ignored;
  if (folder.empty() || folder == "-" || fs::is_regular_file(folder, ignored)) {
    throw InputError("a certificate is a folder", "choose another name").at(folder);
  }

  try {
    const Staging staging(folder);
    (void)earlier_files(folder);
  } catch (const fs::filesystem_error& error) {
    throw cannot_write(error, folder);
  }
}

void install_certificate(const std::string& draft, const std::string& folder) {
  try {
    const Staging staging(folder);
    const std::vector<fs::path> earlier = earlier_files(folder);
    std::set<fs::path> names;
    for (const fs::path& path : fs::directory_iterator(draft)) {
      copy_into(path, staging.path(), folder);
      names.insert(path.filename());
    }

    // Nothing from here on needs room. The README states the cost, so it comes last.
    for (const fs::path& path : earlier) {
      if (!names.contains(path.filename())) fs::remove(path);
    }
    names.erase("README.md");
    for (const fs::path& name : names) fs::rename(staging.path() / name, folder / name);
    fs::rename(staging.path() / "README.md", folder + "/README.md");
  } catch (const fs::filesystem_error& error) {
    throw cannot_write(error, folder);
  }
}

std::string keep_failed_attempt(const std::string& draft, const std::string& folder) {
  const std::string kept = folder + "/failed-attempt";
  std::error_code error;
  fs::create_directories(kept, error);
  if (!error) {
    fs::copy(draft, kept, fs::copy_options::recursive | fs::copy_options::update_existing, error);
  }
  if (error) return concat("The answers could not be kept in ", kept, ": ", error.message());
  return "The answers are kept in " + kept;
}

}  // namespace mfasp
