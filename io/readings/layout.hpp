// What a table means. Each shape says how well it fits, and a table is read only if one stands out.
#pragma once

#include "io/readings/evidence.hpp"

namespace mfasp {

enum class Subject { graph, sets };

/// Where the data stands in a table.
struct Layout {
  /// A name that --format takes.
  std::string_view shape{};
  /// How many rows come before the data. The last of them is the header, if there is one.
  std::size_t above = 0;
  /// In line with the data's columns.
  CsvRow header{};
  /// The column that names a row, and the column of its partner, or where its partners start.
  std::size_t first = 0;
  std::size_t second = 1;
  /// What parts the names, where a cell holds a list.
  char separator = ' ';
  /// Whether the header has named those columns.
  bool named = false;
  /// Whether the first row was taken for data only for want of evidence.
  bool first_row_unsure = false;

  [[nodiscard]] Rows data(const Table& table) const {
    return Rows(table.sample).subspan(std::min(above, table.sample.size()));
  }
};

struct Fit {
  enum Strength {
    /// Offered in a refusal, but never taken unasked.
    possible,
    /// Taken if nothing else fits.
    plausible,
    /// Taken at once.
    certain
  };
  Strength strength;
  Layout layout;
  /// As in "an adjacency matrix".
  std::string what;
  /// Those that choose this reading, besides --format.
  std::string options{};
  /// What the user is told if it is taken unasked.
  std::string assumed{};
};

struct Reading {
  std::string_view shape;
  /// `asked` says that the user has named the shape; then the first fit is taken.
  std::vector<Fit> (*judge)(const Table& table, const Layout& headed, bool asked);
};

/// The layout in the shape `format`, or in the one that stands out if that is "table".
[[nodiscard]] Layout choose_layout(Table& table, Subject subject, std::span<const Reading> readings,
                                   std::string_view format);
[[nodiscard]] Layout graph_layout(Table& table, std::string_view format);
[[nodiscard]] Layout set_layout(Table& table, std::string_view format);

/// Titles, the header and the columns that it or the user names.
[[nodiscard]] Layout find_header(const Table& table, Subject subject);
/// What a row's headings say that its table holds.
[[nodiscard]] std::optional<Subject> subject_of(const CsvRow& row);

/// Whether the header or the user has said which two columns count.
[[nodiscard]] inline bool columns_are_known(const Table& table, const Layout& headed) {
  return headed.named || !table.input.table.columns.empty();
}

/// The ways to take two columns for the ends of edges, or for a set and an element.
[[nodiscard]] std::vector<Fit> pair_fits(const Table& table, const Layout& headed, Subject subject,
                                         bool asked);

/// Hands over the rows of data.
void read_rows(Table& table, const Layout& layout,
               const std::function<void(const Table::Row&)>& take);
/// Hands over each row's two names, and whether it has other values.
void read_pairs(Table& table, const Layout& layout,
                const std::function<void(const std::string&, const std::string&, bool)>& take);

/// For a first row whose two names occur nowhere else, as a header's would. Fails unless such rows
/// are `common` and its names are like the `others`.
void doubt_first_row(const Table& table, const Layout& layout, bool common,
                     const std::vector<std::string_view>& others);

}  // namespace mfasp
