#include "io/front_door/containers/sheet.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "io/front_door/containers/book.hpp"
#include "io/front_door/containers/sheet_values.hpp"
#include "io/text/xml.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

/// Excel's own limits.
constexpr std::size_t most_columns = 16'384;

constexpr std::size_t most_rows = 1'048'576;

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
    if (first_formula_ && all_zero_ && book.uncalculated) throw InputError(*first_formula_);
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
      if (row_ == 0 || number <= column_ || number > most_columns) {
        xml.fail("a cell's place is out of order");
      }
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

  [[nodiscard]] InputError fault(std::string_view cause, const std::string& advice = {}) const {
    return InputError(concat("column ", column_, ' ', cause), advice)
        .at(concat(book_.name, ':', row_));
  }

  void check_formula() {
    const auto uncalculated = [&] {
      return fault("holds a formula that was never calculated",
                   "open the workbook and save it again");
    };
    if (value_.empty() && type_ != "str") throw uncalculated();

    // Libraries store 0 as the value of every formula.
    if (!first_formula_) first_formula_ = uncalculated();
    all_zero_ = all_zero_ && value_ == "0";
  }

  /// What the cell shows for its stored value.
  std::string shown_value() {
    if (type_ == "b") return value_ == "0" ? "FALSE" : "TRUE";
    if (type_ == "s") {
      const std::uint64_t index = parse_unsigned(value_).value_or(book_.strings.size());
      if (index >= book_.strings.size()) throw fault("names a text that the workbook lacks");
      return sheet_text(book_.strings[index]);
    }

    const bool number = type_.empty() || type_ == "n";
    dates = dates || type_ == "d" || (number && dated_);
    if (!number) return sheet_text(value_);
    return dated_ ? sheet_date(value_, book_.from_1904) : sheet_number(value_);
  }

  void close_cell(const XmlReader& xml) {
    if (type_ == "e") throw fault("holds the error " + in_quotes(value_));
    if (formula_) check_formula();
    if (!value_.empty()) value_ = shown_value();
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
    text.append(column_ - written_column_, '\t');
    written_column_ = column_;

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
  std::optional<InputError> first_formula_;
  bool all_zero_ = true;
};

}  // namespace

Sheet read_sheet(const Book& book, std::string_view part) {
  SheetText sheet(book, part);
  if (sheet.text.empty()) return {};
  if (sheet.one_column) return {std::move(sheet.lines) + '\n', std::nullopt, sheet.dates};

  if (sheet.margin > 0) {
    const std::string indented = '\n' + std::string(sheet.margin, '\t');
    sheet.text = replace_all('\n' + sheet.text, indented, "\n").substr(1);
  }
  return {std::move(sheet.text), '\t', sheet.dates};
}

}  // namespace mfasp
