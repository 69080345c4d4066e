#include "io/front_door/containers/archive_member.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "core/shell.hpp"
#include "core/text.hpp"
#include "io/bytes/archive.hpp"
#include "io/bytes/extension.hpp"
#include "io/front_door/detect/prose.hpp"
#include "io/front_door/text/signatures.hpp"
#include "io/text/markup.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

using Path = std::filesystem::path;

/// Whether the member is there for people, or describes the data without being it.
bool accompanies(const Archive::Member& member) {
  const std::string name = lower_case(Path(member.path).filename().string());
  const std::string stem = name.substr(0, name.find_first_of(".-_ "));
  // KONECT keeps its edges in out.NAME, and notes and attributes in meta.NAME, ent.NAME, rel.NAME.
  if (name.starts_with("meta.") || name.starts_with("ent.") || name.starts_with("rel.")) {
    return true;
  }
  if (name.starts_with("out.")) return false;
  const Signature* binary = signature_of(member.head);
  return member.head.empty() || member.path.find("__MACOSX/") != std::string::npos ||
         among(stem, {"", "readme", "read", "license", "licence", "copying", "citation",
                      "changelog", "notice", "authors", "thumbs"}) ||
         among(extension_of(name), {"html", "htm", "md", "rst", "pdf", "bib", "tex", "doc", "docx",
                                    "py", "r", "m", "sh", "ipynb", "svg", "md5", "sha256"}) ||
         (binary != nullptr && binary->way_out.empty()) ||
         (among(extension_of(name), {"", "txt"}) && is_prose(member.head));
}

/// SuiteSparse ships NAME/NAME.mtx beside NAME/NAME_coord.mtx, NAME/NAME_nodename.txt and so on.
bool is_main_matrix(const std::string& path, const std::vector<std::string>& paths) {
  constexpr std::string_view extension = ".mtx";
  if (!path.ends_with(extension) || Path(path).parent_path().filename() != Path(path).stem()) {
    return false;
  }

  const std::string prefix = path.substr(0, path.size() - extension.size()) + '_';
  return std::ranges::all_of(
      paths, [&](const std::string& other) { return other == path || other.starts_with(prefix); });
}

std::string offer_of(std::vector<std::string> paths) {
  constexpr std::size_t most_named = 12;
  if (paths.empty()) return "";

  const bool more = paths.size() > most_named;
  if (more) paths.resize(most_named);
  for (std::string& path : paths) {
    path = "--member " + (has_control_character(path) ? in_quotes(path) : shell_quoted(path));
  }
  return concat("choose with ", join(paths, " or "), more ? " or another" : "");
}

}  // namespace

std::string choose_member(const Archive& archive, const std::string& wanted) {
  std::vector<std::string> all;
  std::vector<std::string> fitting;
  for (const Archive::Member& member : archive.members()) {
    if (member.path == wanted) return wanted;
    all.push_back(member.path);
    const bool fits =
        wanted.empty() ? !accompanies(member) : Path(member.path).filename() == wanted;
    if (fits) fitting.push_back(member.path);
  }

  if (fitting.size() == 1) return fitting[0];
  for (const std::string& path : fitting) {
    if (wanted.empty() && is_main_matrix(path, fitting)) return path;
  }

  if (!fitting.empty()) {
    throw InputError("the archive holds several files of data", offer_of(fitting));
  }
  if (wanted.empty()) throw InputError("the archive seems to hold no data", offer_of(all));
  throw InputError("the archive has no member " + in_quotes(wanted), offer_of(all));
}

}  // namespace mfasp
