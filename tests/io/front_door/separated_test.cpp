// The cells of a user's table.
#include "io/front_door/cells/separated.hpp"

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "core/random.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"

namespace mfasp {
namespace {

std::vector<CsvRow> rows_in(const std::string& text, char separator) {
  Input input("in", text);
  CsvReader reader(input, separator);
  std::vector<CsvRow> rows;
  for (CsvReader::Record record; reader.next(record);) rows.push_back(record.fields);
  return rows;
}

TEST(Separated, QuotesCountOnlyAtTheStartOfACell) {
  EXPECT_EQ(rows_in(" \"a,b\" , 5\" nail,\"c\"d,\"\",\"\"\"\",\n", ',').at(0),
            (CsvRow{"a,b", "5\" nail", "\"c\"d", "", "\"", ""}));
  EXPECT_EQ(rows_in("a\t\t \"b\n\n\"\"c\"\td\n", '\t').at(0), (CsvRow{"a", "", "b\n\n\"c", "d"}));
  EXPECT_EQ(rows_in("  \"a b\" \t c\n", ' ').at(0), (CsvRow{"a b", "c"}));
}

TEST(Separated, ReadsBackWhatCsvLineWrites) {
  const std::string characters = "a1 \t\n\",;|'=#%-";
  Random random(35);
  for (int round = 0; round < 2000; ++round) {
    CsvRow row{"x", "", ""};
    for (int added = 0; added < 6; ++added) {
      row[random.below(row.size())] += random.pick(characters);
    }
    const char separator = random.pick(std::string(",;\t|"));
    const std::string line = csv_line(row, separator);
    EXPECT_EQ(rows_in(line, separator), std::vector<CsvRow>{row}) << line;
  }
}

}  // namespace

}  // namespace mfasp
