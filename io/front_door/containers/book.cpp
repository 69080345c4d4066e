#include "io/front_door/containers/book.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/unpack.hpp"
#include "io/front_door/containers/sheet_values.hpp"
#include "io/front_door/open.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/xml.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

void read_strings(Book& book, std::string_view part) {
  book.read(part, [&](XmlReader& xml) {
    xml.on_open = [&](std::string_view name) {
      if (name != "si") return;
      book.grow(xml, sizeof(std::string));
      book.strings.emplace_back();
    };
    xml.on_text = [&](std::string_view text) {
      if (!in_text(xml) || book.strings.empty()) return;
      book.grow(xml, text.size());
      book.strings.back() += text;
    };
  });
}

void read_styles(Book& book, std::string_view part) {
  std::map<std::string, std::string> codes;
  std::uint64_t style = 0;
  book.read(part, [&](XmlReader& xml) {
    xml.on_open = [&](std::string_view name) {
      const std::string format(xml.attribute("numFmtId"));
      if (xml.inside("numFmts")) codes[format] = xml.attribute("formatCode");
      if (name != "xf" || !xml.inside("cellXfs")) return;
      book.grow(xml, sizeof style);
      if (shows_date(parse_unsigned(format).value_or(0), codes[format])) book.dated.insert(style);
      ++style;
    };
  });
}

struct Relation {
  std::string id;
  std::string type;
  std::string part;
};

/// The parts that this one refers to. The package itself is the part "".
std::vector<Relation> relations_of(const Book& book, const std::string& part) {
  const std::string folder = part.substr(0, part.rfind('/') + 1);
  std::vector<Relation> all;
  const std::string list = concat(folder, "_rels/", part.substr(folder.size()), ".rels");
  if (part.empty() && !book.archive.has(list)) return all;
  book.read(list, [&](XmlReader& xml) {
    xml.on_open = [&](std::string_view /*name*/) {
      const std::string_view type = xml.attribute("Type");
      const std::string_view target = xml.attribute("Target");
      book.grow(xml, sizeof(Relation));
      all.push_back({concat(xml.attribute("Id")), concat(type.substr(type.rfind('/') + 1)),
                     target.starts_with('/') ? concat(target.substr(1)) : concat(folder, target)});
    };
  });
  return all;
}

}  // namespace

void Book::read(std::string_view part, const std::function<void(XmlReader&)>& prepare) const {
  if (!archive.has(part)) throw InputError("the workbook lacks " + in_quotes(part)).at(name);

  Input input =
      as_text(Input(concat(name, '/', part), archive.open(part)), "", Invisibles::as_seen);
  XmlReader xml(input);
  prepare(xml);
  xml.run();
}

void Book::grow(const XmlReader& xml, std::size_t more) const {
  bytes += more;
  check_expansion(archive.outermost(), bytes);
  if (bytes > limits::document_bytes) {
    xml.fail(concat("the workbook's text is longer than the limit of ",
                    limits::document_bytes >> 20, " MiB"),
             "save the sheet as CSV");
  }
}

std::vector<std::pair<std::string, std::string>> read_contents(Book& book) {
  std::string main_part = "xl/workbook.xml";
  for (const Relation& relation : relations_of(book, "")) {
    if (relation.type == "officeDocument") main_part = relation.part;
  }

  std::map<std::string, std::string> parts;
  std::string styles;
  for (const auto& [id, type, part] : relations_of(book, main_part)) {
    if (type == "worksheet") parts[id] = part;
    if (type == "sharedStrings" && book.archive.has(part) && book.strings.empty()) {
      read_strings(book, part);
    }
    if (type == "styles") styles = part;
  }
  if (book.archive.has(styles)) read_styles(book, styles);

  std::vector<std::pair<std::string, std::string>> sheets;
  book.read(main_part, [&](XmlReader& xml) {
    xml.on_open = [&](std::string_view name) {
      if (among(xml.attribute("date1904"), {"1", "true"})) book.from_1904 = true;
      if (among(xml.attribute("fullCalcOnLoad"), {"1", "true"})) book.uncalculated = true;
      if (name != "sheet") return;
      if (auto part = parts.extract(concat(xml.attribute("id")))) {
        sheets.emplace_back(xml.attribute("name"), part.mapped());
      }
    };
  });
  return sheets;
}

bool in_text(const XmlReader& xml) {
  return xml.inside("t") && std::ranges::count(xml.around(), "rPh") == 0;
}

}  // namespace mfasp
