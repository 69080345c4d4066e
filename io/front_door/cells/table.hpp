// Any text as rows of cells. This stage finds how the cells are parted, and nothing of their
// meaning.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/separated.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"

namespace mfasp {

class Table {
 public:
  /// Empty cells at the end are left out.
  using Row = CsvReader::Record;
  using Source = std::function<bool(Row&)>;

  Table(Input& from, Cut how);
  /// The rows of a list of lists, a list of objects, or an object of lists.
  Table(Input& from, const Json& document);

  bool next(Row& row);
  /// The first rows below numbered columns, for a message.
  [[nodiscard]] std::string preview() const;

  Input& input;
  Cut cut;
  /// The first rows. Taking them has read nothing.
  std::vector<Row> sample;
  /// Whether those are all.
  bool whole = true;

 private:
  Source source_;
};

}  // namespace mfasp
