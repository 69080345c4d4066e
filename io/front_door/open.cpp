#include "io/front_door/open.hpp"

#include <filesystem>

#include "core/shell.hpp"
#include "io/cells/markup.hpp"
#include "io/cells/workbook.hpp"
#include "io/files.hpp"

namespace mfasp {
namespace {

using Path = std::filesystem::path;

/// Whether the member is there for people, or describes the data without being it.
bool accompanies(const Archive::Member& member) {
  const std::string name = lower_case(Path(member.path).filename().string());
  const std::string stem = name.substr(0, name.find_first_of(".-_ "));
  // KONECT keeps its edges in out.NAME, and notes and attributes in meta.NAME, ent.NAME, rel.NAME.
  if (name.starts_with("meta.") || name.starts_with("ent.") || name.starts_with("rel."))
    return true;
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

std::string choose_member(const Archive& archive, const std::string& wanted) {
  std::vector<std::string> paths;
  for (const Archive::Member& member : archive.members()) {
    if (member.path == wanted) return wanted;
    if (wanted.empty() ? !accompanies(member) : Path(member.path).filename() == wanted)
      paths.push_back(member.path);
  }
  if (paths.size() == 1) return paths[0];
  // SuiteSparse ships NAME/NAME.mtx beside NAME/NAME_coord.mtx, NAME/NAME_nodename.txt and so on.
  for (const std::string& path : paths) {
    const std::string stem = Path(path).stem();
    const auto belongs = [&](const std::string& other) {
      return other == path || other.starts_with(path.substr(0, path.size() - 4) + '_');
    };
    if (wanted.empty() && Path(path).parent_path().filename() == stem && path.ends_with(".mtx") &&
        std::ranges::all_of(paths, belongs)) {
      return path;
    }
  }
  const std::string cause = paths.size() > 1 ? "the archive holds several files of data"
                            : wanted.empty() ? "the archive seems to hold no data"
                                             : "the archive has no member " + in_quotes(wanted);
  if (paths.empty()) {
    for (const Archive::Member& member : archive.members()) paths.push_back(member.path);
  }
  constexpr std::size_t most_named = 12;
  const bool more = paths.size() > most_named;
  if (more) paths.resize(most_named);
  for (std::string& path : paths)
    path = "--member " + (has_control_character(path) ? in_quotes(path) : shell_quoted(path));
  throw InputError(concat(cause, paths.empty() ? "" : "; choose with ", join(paths, " or "),
                          more ? " or another" : ""));
}

/// A document that is a zip inside, but no workbook that we read.
void refuse_office_file(const Archive& archive) {
  if (archive.has("META-INF/manifest.xml") && archive.has("content.xml"))
    throw InputError("this seems to be an OpenDocument file; save it as .xlsx or CSV");
  if (archive.has("[Content_Types].xml") && !is_workbook(archive))
    throw InputError(
        "this seems to be an Office document, but no .xlsx; save it as that or as text");
}

}  // namespace

Input open_text(const std::string& path, const std::string& encoding) {
  Input input(path);
  input.table.encoding = encoding;
  return input;
}

Input opened(Input input, const FileOptions& options) {
  std::string member = options.member;
  bool workbook = false;
  std::uint64_t outermost = 0;
  for (std::size_t depth = 0;; ++depth) {
    const Signature* signature = signature_of(input.head());
    if (signature == nullptr || !signature->archive) break;
    const std::string name = input.name();
    try {
      if (depth == limits::archive_nesting)
        throw InputError(concat("archives nest deeper than the limit of ", limits::archive_nesting,
                                "; unpack it first"));
      const Archive archive(input.take_stored(), outermost);
      outermost = archive.outermost();
      refuse_office_file(archive);
      workbook = is_workbook(archive);
      if (workbook) {
        input = open_sheet(archive, name, options.sheet);
        break;
      }
      // Around an inner archive, the wanted member is that one's.
      const bool wraps = archive.members().size() == 1 && !archive.has(member) &&
                         signature_of(archive.members()[0].head) != nullptr;
      const std::string path = choose_member(archive, wraps ? "" : std::exchange(member, {}));
      input = Input(concat(name, '/', path), archive.open(path));
    } catch (const InputError& error) {
      const std::string cause = error.what();
      throw InputError(cause.starts_with(name) ? cause : concat(name, ": ", cause));
    }
  }
  if (!member.empty()) throw InputError(input.name() + ": --member is for a zip or tar archive");
  if (!options.sheet.empty() && !workbook)
    throw InputError(input.name() + ": --sheet is for an .xlsx workbook");
  if (!options.columns.empty() && options.columns.size() != 2)
    throw InputError("--columns takes two columns, as in 2,3 or Lender,Borrower");
  static_cast<FileOptions&>(input.table) = options;
  input.blank_out(options.skip);
  return input;
}

}  // namespace mfasp
