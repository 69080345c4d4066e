#include "io/cells/workbook.hpp"

#include "io/cells/xml.hpp"
#include "mfasp/boost_graph.hpp"

namespace mfasp {
namespace {

/// Excel's own limits.
constexpr std::size_t most_columns = 16'384;
constexpr std::size_t most_rows = 1'048'576;

struct Book {
  const Archive& archive;
  std::string name;
  std::vector<std::string> strings{};
  /// The styles of cell that show a date.
  std::set<std::uint64_t> dated{};
  bool from_1904 = false;
  /// Whether its writer left the formulas for a spreadsheet to calculate.
  bool uncalculated = false;
  /// Of the parts that were unpacked and the text that was made of them, which repeats strings.
  mutable std::uint64_t bytes = 0;

  void read(std::string_view part, const std::function<void(XmlReader&)>& prepare) const {
    if (!archive.has(part))
      throw InputError(concat(name, ": the workbook lacks ", in_quotes(part)));
    Input input(concat(name, '/', part), archive.open(part));
    XmlReader xml(input);
    prepare(xml);
    xml.run();
  }

  void grow(const XmlReader& xml, std::size_t more) const {
    check_expansion(archive.outermost(), bytes += more);
    if (bytes > limits::document_bytes)
      xml.fail(concat("the workbook's text is longer than the limit of ",
                      limits::document_bytes >> 20, " MiB; save the sheet as CSV"));
  }
};

/// Whether this is a cell's text, and not a hint at its pronunciation.
bool in_text(const XmlReader& xml) {
  return xml.inside("t") && std::ranges::count(xml.around(), "rPh") == 0;
}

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

/// A sheet as tab-separated text.
class SheetText {
 public:
  SheetText(const Book& book, std::string_view part) : book_(book) {
    book.read(part, [&](XmlReader& xml) {
      xml.on_open = [&](std::string_view name) { open(xml, name); };
      xml.on_close = [&](std::string_view name) {
        if (name == "c") close_cell(xml);
      };
      xml.on_text = [&](std::string_view more) {
        if (xml.inside("v") || in_text(xml)) value_ += more;
      };
    });
    if (!text.empty()) text += '\n';
    if (!first_zero_.empty() && all_zero_ && book.uncalculated) throw InputError(first_zero_);
  }

  std::string text;
  /// The same without quotes, as long as only one column is used: lines that were pasted there.
  std::string lines;
  bool one_column = true;
  bool dates = false;
  /// Empty columns to the left of the table.
  std::size_t margin = most_columns;

 private:
  void open(const XmlReader& xml, std::string_view name) {
    if (name == "row") {
      const std::uint64_t number = parse_unsigned(xml.attribute("r")).value_or(row_ + 1);
      if (number <= row_ || number > most_rows) xml.fail("a row's number is out of order");
      row_ = number;
      column_ = 0;
    } else if (name == "c") {
      std::size_t number = 0;
      for (const char c : xml.attribute("r").substr(0, 4)) {
        if (c >= 'A' && c <= 'Z') number = 26 * number + static_cast<std::size_t>(c - 'A' + 1);
      }
      if (number == 0) number = column_ + 1;
      if (row_ == 0 || number <= column_ || number > most_columns)
        xml.fail("a cell's place is out of order");
      column_ = number;
      type_ = xml.attribute("t");
      dated_ = !book_.dated.empty() &&
               book_.dated.contains(parse_unsigned(xml.attribute("s")).value_or(0));
      value_.clear();
      formula_ = false;
    } else if (name == "f") {
      formula_ = true;
    }
  }

  /// Turns the stored value into what the cell shows.
  void show_value() {
    const auto fault = [&](std::string_view cause) {
      return concat(book_.name, ':', row_, ": column ", column_, ' ', cause);
    };
    constexpr std::string_view never =
        "holds a formula that was never calculated; open the workbook and save it again";
    if (type_ == "e") throw InputError(fault("holds the error " + in_quotes(value_)));
    if (formula_ && value_.empty() && type_ != "str") throw InputError(fault(never));
    // Libraries store 0 as the value of every formula.
    if (formula_ && first_zero_.empty()) first_zero_ = fault(never);
    all_zero_ = all_zero_ && (!formula_ || value_ == "0");
    if (value_.empty()) return;
    const bool number = type_.empty() || type_ == "n";
    dates = dates || type_ == "d" || (number && dated_);
    if (type_ == "s") {
      const std::uint64_t index = parse_unsigned(value_).value_or(book_.strings.size());
      if (index >= book_.strings.size())
        throw InputError(fault("names a text that the workbook lacks"));
      value_ = book_.strings[index];
    }
    value_ = type_ == "b" ? (value_ == "0" ? "FALSE" : "TRUE")
             : !number    ? sheet_text(value_)
             : dated_     ? sheet_date(value_, book_.from_1904)
                          : sheet_number(value_);
  }

  void close_cell(const XmlReader& xml) {
    show_value();
    if (trim(value_).empty()) return;
    if (written_row_ < row_) {
      text.append(row_ - std::max<std::size_t>(written_row_, 1), '\n');
      lines.append(row_ - std::max<std::size_t>(written_row_, 1), '\n');
      written_row_ = row_;
      written_column_ = 1;
    }
    one_column = one_column && (margin == most_columns || margin == column_ - 1);
    margin = std::min(margin, column_ - 1);
    book_.grow(xml, 2 * value_.size() + column_ - written_column_);
    text.append(column_ - std::exchange(written_column_, column_), '\t');
    // A comment in the first cell stays one, and a name such as "#cats" stays a name.
    const bool comment = column_ == 1 && (value_.starts_with("# ") || value_.starts_with("% "));
    const bool plain = value_.find_first_of("\"\t\n\r #%/:=,;[{(<*") == std::string::npos;
    text += comment || plain ? value_ : '"' + replace_all(value_, "\"", "\"\"") + '"';
    if (one_column) lines += value_;
  }

  const Book& book_;
  std::size_t row_ = 0;
  std::size_t column_ = 0;
  std::size_t written_row_ = 0;
  std::size_t written_column_ = 0;
  std::string type_;
  std::string value_;
  bool formula_ = false;
  bool dated_ = false;
  /// The fault of the first formula, should all of them store 0.
  std::string first_zero_;
  bool all_zero_ = true;
};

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

/// Each sheet's name and part.
std::vector<std::pair<std::string, std::string>> read_contents(Book& book) {
  std::string main_part = "xl/workbook.xml";
  for (const Relation& relation : relations_of(book, "")) {
    if (relation.type == "officeDocument") main_part = relation.part;
  }
  std::map<std::string, std::string> parts;
  std::string styles;
  for (const auto& [id, type, part] : relations_of(book, main_part)) {
    if (type == "worksheet") parts[id] = part;
    if (type == "sharedStrings" && book.archive.has(part) && book.strings.empty())
      read_strings(book, part);
    if (type == "styles") styles = part;
  }
  if (book.archive.has(styles)) read_styles(book, styles);
  std::vector<std::pair<std::string, std::string>> sheets;
  book.read(main_part, [&](XmlReader& xml) {
    xml.on_open = [&](std::string_view name) {
      if (among(xml.attribute("date1904"), {"1", "true"})) book.from_1904 = true;
      if (among(xml.attribute("fullCalcOnLoad"), {"1", "true"})) book.uncalculated = true;
      if (name != "sheet") return;
      if (auto part = parts.extract(concat(xml.attribute("id"))))
        sheets.emplace_back(xml.attribute("name"), part.mapped());
    };
  });
  return sheets;
}

Input input_of(std::string name, SheetText sheet) {
  std::string text = sheet.one_column ? std::move(sheet.lines) + '\n' : std::move(sheet.text);
  if (!sheet.one_column && sheet.margin > 0)
    text = replace_all('\n' + text, '\n' + std::string(sheet.margin, '\t'), "\n").substr(1);
  const auto owned = std::make_shared<const std::string>(std::move(text));
  Input input(std::move(name),
              [owned, source = memory_source(*owned)](std::string& out) { return source(out); });
  if (!sheet.one_column) input.table.separator = '\t';
  input.table.dates = sheet.dates;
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
        among(lower_case(title), {"readme", "read me", "notes", "about"}))
      continue;
    if (sheet.empty() || at == wanted) {
      const std::string own = concat(name, '[', title, ']');
      book.name = own;
      SheetText text(book, part);
      if (sheet.empty() && text.text.empty()) continue;
      chosen = input_of(own, std::move(text));
    }
    offered.push_back("--sheet " + in_quotes(title));
  }
  if (chosen && (!sheet.empty() || offered.size() == 1)) return std::move(*chosen);
  if (offered.empty()) throw InputError(name + ": the workbook holds no data");
  throw InputError(concat(name, ": the workbook has ",
                          sheet.empty() ? "several sheets" : "no sheet " + in_quotes(sheet),
                          "; choose with ", join(offered, " or ")));
}

}  // namespace mfasp
