// From the text of a CSV file to its cells.
#include "experiments/tables/csv.hpp"

#include <gtest/gtest.h>

#include <cstddef>
#include <string_view>
#include <vector>

#include "core/random.hpp"
#include "io/text/csv_line.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

using tables::parse_csv;

TEST(ParseCsv, UndoesCsvLineForAnyBytes) {
  constexpr std::string_view special{"\"',;\t|\n\r #=-1\x1Bnq\xE9\0", 18};
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    std::vector<std::vector<std::string>> rows(50, std::vector<std::string>(2));
    const char separator = tables::separators[random.below(tables::separators.size())];
    std::string text = csv_line({"a", "b"}, separator);
    for (std::vector<std::string>& row : rows) {
      for (std::string& cell : row) {
        cell.resize(random.below(6));
        for (char& c : cell) c = special[random.below(special.size())];
      }
      text += csv_line(row, separator);
    }

    const tables::Cells table = parse_csv("t", text, {"a", "b"}, {separator});
    ASSERT_EQ(table.rows.size(), rows.size());
    for (std::size_t at = 0; at < rows.size(); ++at) EXPECT_EQ(table.rows[at].cells, rows[at]);
  }
}

TEST(ParseCsv, FindsColumnsByNameAndKnowsWhereEachRowStarts) {
  const tables::Cells table =
      parse_csv("t", "extra, B ,a\n\"x\ny\",5\" disk,1\nz,3\" disk,2", {"a", "b", "c"});
  EXPECT_EQ(table.present, (std::vector{true, true, false}));
  ASSERT_EQ(table.rows.size(), 2U);
  EXPECT_EQ(table.rows[0].cells, (std::vector<std::string>{"1", "5\" disk", ""}));
  EXPECT_EQ(table.rows[1].line, 4U);
}

TEST(ParseCsv, NamesTheLineOfWhatIsNoTable) {
  const auto error = [](const char* text) {
    return error_of([&] { (void)parse_csv("t", text, {"a"}); });
  };
  EXPECT_EQ(error(""), "t:1: the table is empty");
  EXPECT_EQ(error("a,A\n"), "t:1: there are two columns 'a'");
  EXPECT_EQ(error("a,b\n\"\n\",2\n1\n"), "t:4: the row has fewer fields than the header");
  EXPECT_EQ(error("a,b\n1,2,3\n"), "t:2: the row has more fields than the header");
  EXPECT_EQ(error("a,b\n1,\"2\n3,4\n"), "t:2: the quotation mark is never closed");
}

}  // namespace
}  // namespace mfasp
