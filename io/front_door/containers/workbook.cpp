#include "io/front_door/containers/workbook.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/archive.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/front_door/containers/book.hpp"
#include "io/front_door/containers/sheet.hpp"
#include "io/front_door/open.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

Input input_of(std::string name, Sheet sheet) {
  Input input = as_text(Input(std::move(name), owning_source(std::move(sheet.text))), "",
                        Invisibles::as_seen);
  input.options.separator = sheet.separator;
  input.options.dates = sheet.dates;
  return input;
}

}  // namespace

bool is_workbook(const Archive& archive) {
  const auto is_sheet = [](const Archive::Member& member) {
    return member.head.find("<worksheet") < member.head.size() ||
           member.head.find(":worksheet") < member.head.size();
  };
  return archive.has("xl/workbook.xml") ||
         (archive.has("_rels/.rels") && std::ranges::any_of(archive.members(), is_sheet));
}

void refuse_office_file(const Archive& archive) {
  if (archive.has("META-INF/manifest.xml") && archive.has("content.xml")) {
    throw InputError("this seems to be an OpenDocument file", "save it as .xlsx or CSV");
  }
  if (archive.has("[Content_Types].xml") && !is_workbook(archive)) {
    throw InputError("this seems to be an Office document, but no .xlsx",
                     "save it as that or as text");
  }
}

Input open_sheet(const Archive& workbook, const std::string& name, const std::string& sheet) {
  Book book{workbook, name};
  const auto sheets = read_contents(book);
  const auto named = std::ranges::find(sheets, sheet, [](const auto& pair) { return pair.first; });
  const std::size_t wanted = named != sheets.end()
                                 ? static_cast<std::size_t>(named - sheets.begin())
                                 : parse_unsigned(sheet).value_or(0) - 1;

  std::vector<std::string> offered;
  std::optional<Input> chosen;
  for (std::size_t at = 0; at < sheets.size(); ++at) {
    const auto& [title, part] = sheets[at];
    if (sheet.empty() && sheets.size() > 1 &&
        among(lower_case(title), {"readme", "read me", "notes", "about"})) {
      continue;
    }
    if (sheet.empty() || at == wanted) {
      const std::string own = concat(name, '[', title, ']');
      book.name = own;
      Sheet content = read_sheet(book, part);
      if (sheet.empty() && content.text.empty()) continue;
      chosen = input_of(own, std::move(content));
    }
    offered.push_back("--sheet " + in_quotes(title));
  }

  if (chosen && (!sheet.empty() || offered.size() == 1)) return std::move(*chosen);
  if (offered.empty()) throw InputError("the workbook holds no data").at(name);
  const std::string found = sheet.empty() ? "several sheets" : "no sheet " + in_quotes(sheet);
  throw InputError("the workbook has " + found, "choose with " + join(offered, " or ")).at(name);
}

}  // namespace mfasp
