#include "io/pair_table.hpp"

#include <algorithm>
#include <array>

#include "io/cells/words.hpp"

namespace mfasp {
namespace {

struct Heading {
  std::string_view first;
  std::string_view second;
  PairKind kind = PairKind::edges;
};

constexpr std::array<Heading, 18> headings{{{"source", "target"},
                                            {"sourceid", "targetid"},
                                            {"source", "destination"},
                                            {"from", "to"},
                                            {"fromnodeid", "tonodeid"},
                                            {"src", "dst"},
                                            {"src", "dest"},
                                            {"origin", "destination"},
                                            {"tail", "head"},
                                            {"node1", "node2"},
                                            {"nodea", "nodeb"},
                                            {"vertex1", "vertex2"},
                                            {"id1", "id2"},
                                            {"set", "element", PairKind::memberships},
                                            {"sets", "elements", PairKind::memberships},
                                            {"setid", "elementid", PairKind::memberships},
                                            {"set", "item", PairKind::memberships},
                                            {"set", "member", PairKind::memberships}}};

struct Columns {
  std::size_t first = 0;
  std::size_t second = 1;
  PairKind kind = PairKind::edges;
};

std::size_t column_named(const CsvRow& row, std::string_view name) {
  const auto matches = [&](const std::string& field) {
    std::string bare = lower_case(field);
    std::erase_if(bare, [](char c) { return c == '_' || c == '#' || c == '-' || is_blank(c); });
    return bare == name;
  };
  return static_cast<std::size_t>(std::ranges::find_if(row, matches) - row.begin());
}

std::optional<Columns> named_columns(const CsvRow& row) {
  for (const auto& [first, second, kind] : headings) {
    const Columns columns{column_named(row, first), column_named(row, second), kind};
    if (columns.first < row.size() && columns.second < row.size()) return columns;
  }
  return std::nullopt;
}

using Records = std::deque<CsvReader::Record>;

/// Whether the record is a heading in unknown words: text above columns of numbers.
bool heads_numbers(const Records& records, std::size_t at) {
  const auto numeric_below = [&](std::size_t column) {
    const auto numeric = [&](const CsvReader::Record& record) {
      return column < record.fields.size() && is_number(record.fields[column]);
    };
    return column < records[at].fields.size() && !records[at].fields[column].empty() &&
           !numeric(records[at]) &&
           std::all_of(records.begin() + static_cast<std::ptrdiff_t>(at) + 1, records.end(),
                       numeric);
  };
  return at + 1 < records.size() && ((numeric_below(0) && numeric_below(1)) || numeric_below(2));
}

/// How many records come before the data.
std::size_t find_header(Input& input, const Records& records, PairKind kind, Columns& columns) {
  constexpr std::size_t most_titles = 10;
  const std::size_t searched = std::min(records.size(), most_titles);
  for (std::size_t at = 0; at < searched; ++at) {
    const auto found = named_columns(records[at].fields);
    if (!found) continue;
    if (found->kind != kind) {
      input.fail_at(records[at].line, kind == PairKind::edges
                                          ? "this table is a set system, but a graph is wanted"
                                          : "this table is a graph, but a set system is wanted");
    }
    if (at > 0) input.note("skipped " + counted(at, "row") + " above the header");
    columns = *found;
    return at + 1;
  }
  for (std::size_t at = 0; at < searched; ++at) {
    const CsvRow& row = records[at].fields;
    if (kind == PairKind::edges &&
        (column_named(row, "source") < row.size() || column_named(row, "target") < row.size()) &&
        (row.size() > 2 || column_named(row, "weight") < row.size()) && at == 0) {
      input.fail_at(records[at].line, "the header needs both a Source and a Target column");
    }
    if (heads_numbers(records, at)) {
      input.note(
          concat("took line ", records[at].line, " for a header and used the first two columns"));
      return at + 1;
    }
    if (row.size() > 1 && !row[1].empty()) break;
  }
  return 0;
}

}  // namespace

std::optional<PairKind> header_kind(const CsvRow& row) {
  const auto columns = named_columns(row);
  return columns ? std::optional(columns->kind) : std::nullopt;
}

void read_pairs(Input& input, PairKind kind,
                const std::function<void(const std::string&, const std::string&, bool)>& take) {
  CsvReader reader(input);
  Columns columns;
  CsvReader::Record record;
  const std::size_t above = find_header(input, reader.peek(1000), kind, columns);
  for (std::size_t skipped = 0; skipped < above; ++skipped) reader.next(record);
  const CsvRow header = record.fields;
  const auto filled = [](const CsvRow& row) {
    return static_cast<std::size_t>(std::ranges::count_if(row, std::not_fn(&std::string::empty)));
  };
  std::size_t width = header.size();
  while (reader.next(record)) {
    const CsvRow& row = record.fields;
    // Joined files repeat their header.
    if (row == header) continue;
    if (width == 0) width = std::max<std::size_t>(row.size(), 4);
    if (filled(row) > width) {
      input.fail_at(
          record.line,
          concat("the row has ", filled(row),
                 " values, more than the first; a name with a separator in it needs quotes"));
    }
    for (const std::size_t column : {columns.first, columns.second}) {
      if (column >= row.size() || row[column].empty()) {
        input.fail_at(record.line, concat("column ", column + 1, " has no name in it"));
      }
    }
    take(row[columns.first], row[columns.second], filled(row) > 2);
  }
}

}  // namespace mfasp
