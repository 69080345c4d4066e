#include "experiments/corpus/pack/unfinished.hpp"

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

namespace fs = std::filesystem;

void clear_unfinished_pack(const std::string& folder, const std::set<std::string>& planned) {
  const InputError refusal =
      InputError("this holds files", "pack into a new or empty folder").at(folder);
  std::vector<fs::path> left;
  bool has_model = false;
  bool has_description = false;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    const std::string path = entry.path().lexically_relative(folder);
    const std::string name = entry.path().filename();
    if (entry.is_symlink()) throw InputError(refusal);
    if (entry.is_directory() && among(path, {"instances", "solutions"})) continue;

    const bool is_model = planned.contains(path);
    const bool is_description = among(path, {"instances.csv", "corpus.spec", "README.md"});
    const bool is_half_written = name.starts_with(".mfasp-") && name.ends_with(".part");
    if (!is_model && !is_description && !is_half_written) throw InputError(refusal);
    has_model = has_model || is_model;
    has_description = has_description || is_description;
    left.push_back(entry.path());
  }

  // The models are written first. Without one, a README.md is the user's.
  if (has_description && !has_model) throw InputError(refusal);
  for (const fs::path& path : left) fs::remove(path);
}

}  // namespace mfasp
