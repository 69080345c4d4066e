#include "io/readings/layout.hpp"

#include "io/cells/words.hpp"

namespace mfasp {
namespace {

std::string text_of(Rows rows) {
  std::string text;
  for (const Table::Row& row : rows) text += join(row.fields, " ") + '\n';
  return text;
}

[[noreturn]] void refuse(const Table& table, Subject subject, std::size_t line,
                         const std::vector<Fit>& fits) {
  std::vector<std::string> offers;
  offers.reserve(fits.size());
  for (const Fit& fit : fits) {
    offers.push_back(concat(fit.what, " (--format ", fit.layout.shape,
                            fit.options.empty() ? "" : " ", fit.options, ')'));
  }
  const char* const start = fits.size() > 1 ? "this fits more than one reading: "
                            : fits.size() == 1
                                ? "this table is in no shape that is read unasked; it may be "
                                : "this table is in no known shape";
  table.input.fail_at(
      line, concat(start, join(offers, ", or "), "; if it is something else, save it as CSV with ",
                   subject == Subject::graph ? "the columns Source and Target"
                                             : "the columns Set and Element"));
}

}  // namespace

Layout choose_layout(Table& table, Subject subject, std::span<const Reading> readings,
                     std::string_view format) {
  const Layout headed = find_header(table, subject);
  const std::size_t line = table.sample.empty() ? 1 : table.sample[0].line;
  if (format == "table" && !headed.named &&
      (table.cut == Cut::blanks || width_count(table.sample) > 1) && table.cut != Cut::keyed &&
      is_prose(text_of(table.sample))) {
    table.input.fail_at(line, "this seems to be prose, such as a read-me, and no data");
  }
  const auto take = [&](const Fit& fit) {
    Layout layout = fit.layout;
    layout.separator = list_separator(Column(layout.data(table), layout.second).cells);
    const std::size_t titles = layout.above - (layout.header.empty() ? 0 : 1);
    if (titles > 0)
      table.input.note("skipped " + counted(titles, "row") +
                       (layout.header.empty() ? " above the data" : " above the header"));
    if (!layout.header.empty() && !layout.named && !table.input.table.header)
      table.input.note(concat("took line ", table.sample[layout.above - 1].line, " for a header"));
    if (!fit.assumed.empty()) table.input.note(fit.assumed);
    return layout;
  };
  std::vector<Fit> fits;
  for (const Reading& reading : readings) {
    const bool asked = reading.shape == format;
    if (!asked && format != "table") continue;
    for (Fit& fit : reading.judge(table, headed, asked)) {
      fit.layout.shape = reading.shape;
      if (asked || fit.strength == Fit::certain) return take(fit);
      fits.push_back(std::move(fit));
    }
  }
  if (fits.size() != 1 || fits[0].strength != Fit::plausible) refuse(table, subject, line, fits);
  return take(fits[0]);
}

void read_rows(Table& table, const Layout& layout,
               const std::function<void(const Table::Row&)>& take) {
  Table::Row row;
  for (std::size_t skipped = 0; skipped < layout.above; ++skipped) table.next(row);
  const CsvRow header = layout.shape == "pairs" && !layout.header.empty() ? row.fields : CsvRow();
  while (table.next(row)) {
    // Joined files repeat their header.
    if (header.empty() || row.fields != header || is_digits(header.back())) take(row);
  }
}

void read_pairs(Table& table, const Layout& layout,
                const std::function<void(const std::string&, const std::string&, bool)>& take) {
  const Rows data = layout.data(table);
  const std::size_t width = !layout.header.empty() && table.cut != Cut::blanks
                                ? layout.header.size()
                                : std::max<std::size_t>(widest(data), 4);
  const bool asked = !table.input.table.columns.empty();
  const std::size_t used =
      layout.header.empty() || !layout.header[0].empty() || layout.first == 0 ? 2 : 3;
  read_rows(table, layout, [&](const Table::Row& row) {
    const auto filled = static_cast<std::size_t>(
        std::ranges::count_if(row.fields, std::not_fn(&std::string::empty)));
    if (filled > width && !asked) {
      table.input.fail_at(
          row.line,
          concat("the row has ", filled,
                 " values, more than the first; a name with a separator in it needs quotes"));
    }
    for (const std::size_t column : {layout.first, layout.second}) {
      if (!cell_at(row, column).empty()) continue;
      table.input.fail_at(row.line, concat("column ", column + 1, " has no name in it"));
    }
    take(row.fields[layout.first], row.fields[layout.second], filled > used);
  });
}

void doubt_first_row(const Table& table, const Layout& layout, bool common,
                     const std::vector<std::string_view>& others) {
  const Table::Row& row = layout.data(table).front();
  const std::string_view one = cell_at(row, layout.first);
  const std::string_view other = cell_at(row, layout.second);
  const auto fits_in = [&](std::string_view name) {
    return std::ranges::any_of(
        others, [&](std::string_view known) { return style_of(known) == style_of(name); });
  };
  const auto lettered = [](std::string_view name) { return name.size() == 1; };
  const bool numbered = style_of(concat(one, other)).find('9') != std::string::npos;
  if (value_of(one) || value_of(other) || others.empty()) return;
  if (fits_in(one) && fits_in(other) &&
      (common || numbered || std::ranges::all_of(others, lettered)))
    return table.input.note(
        concat("took line ", row.line, " for data, though its names occur nowhere else"));
  table.input.fail_at(
      row.line,
      concat("this fits two readings, since ", in_quotes(one), " and ", in_quotes(other),
             " occur nowhere else: the line can be a header (--header) or data (--no-header)"));
}

}  // namespace mfasp
