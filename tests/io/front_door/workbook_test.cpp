// Workbooks as openpyxl and XlsxWriter write them.
#include <gtest/gtest.h>

#include <string>

#include "io/front_door/containers/sheet_values.hpp"
#include "mfasp/files.hpp"
#include "tests/io/containers.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Workbooks : public Scratch {
 protected:
  void SetUp() override {
    Scratch::SetUp();
    if (shell("/usr/bin/python3 -c 'import openpyxl, xlsxwriter'").status != 0) {
      GTEST_SKIP() << "openpyxl or XlsxWriter is not installed";
    }
  }
  /// Writes in.xlsx with XlsxWriter, and again.xlsx with openpyxl.
  void save(const std::string& rows) const {
    ok("/usr/bin/python3 - <<'END'\nfrom datetime import date\nimport openpyxl, xlsxwriter\nrows "
       "= " +
       rows + R"(
with xlsxwriter.Workbook("in.xlsx", {"default_date_format": "d-mmm"}) as book:
    sheet = book.add_worksheet()
    for at, row in enumerate(rows): sheet.write_row(at, 0, row)
book = openpyxl.Workbook()
for row in rows: book.active.append(row)
book.save("again.xlsx")
END)");
  }
  void expect_both(const std::string& graph, const FileOptions& options = {}) const {
    for (const char* name : {"in.xlsx", "again.xlsx"}) {
      EXPECT_EQ(describe(read_graph(path(name), options)), graph) << name;
    }
  }
};

TEST_F(Workbooks, CellsAreReadAsTheyAreShown) {
  save(
      R"([["from", "to", "since"], ["a\r", True, date(2020, 1, 1)], ["a", 1.1, date(2021, 1, 1)]])");
  expect_both("1.1-a TRUE-a");
}

TEST_F(Workbooks, ADateIsNoNameUnlessTheUserSaysSo) {
  save(R"([["from", "to"], ["TP53", date(2023, 9, 2)]])");
  for (const std::string name : {"in.xlsx", "again.xlsx"}) {
    refused("mfasp info " + name, "2023-09-02 is a date");
  }
  expect_both("2023-09-02-TP53", {.columns = {"1", "2"}});
}

TEST_F(Workbooks, AFormulaMustHaveBeenCalculated) {
  save(R"([["from", "to"], [1, "=A2+1"], [2, "=A3+1"]])");
  for (const std::string name : {"in.xlsx", "again.xlsx"}) {
    refused("mfasp info " + name, ":2: column 2 holds a formula that was never calculated");
  }
}

TEST(SheetValues, FollowTheStandard) {
  EXPECT_EQ(sheet_text("a_x0009_b_x005F_x0041__x00e9__x12_"), "a\tb_x0041_\xC3\xA9_x12_");
  EXPECT_EQ(sheet_number("1.1000000000000001"), "1.1");
  EXPECT_EQ(sheet_number("1.5E+3"), "1500");
  EXPECT_EQ(sheet_number("12345678901234567890"), "12345678901234567890");
  EXPECT_EQ(sheet_date("45171.75", false), "2023-09-02 18:00:00");
  EXPECT_EQ(sheet_date("0", true), "1904-01-01");
  EXPECT_TRUE(shows_date(14, ""));
  EXPECT_TRUE(shows_date(164, "[$-409]mmm\\-yy"));
  for (const char* code : {"General", "0.00E+00", "[Red]0 \"days\"", "0\\m", "@"}) {
    EXPECT_FALSE(shows_date(164, code)) << code;
  }
}

using WorkbookParts = Scratch;

TEST_F(WorkbookParts, MayHaveAnyName) {
  const auto relation = [](const std::string& type, const std::string& target) {
    return "<Relationships><Relationship Id='1' Type='x/" + type + "' Target='" + target +
           "'/></Relationships>";
  };
  write("in.xlsx",
        zip_of({{"_rels/.rels", relation("officeDocument", "b/main.xml")},
                {"b/main.xml", "<workbook><sheets><sheet name='S' id='1'/></sheets></workbook>"},
                {"b/_rels/main.xml.rels", relation("worksheet", "s.xml")},
                {"b/s.xml", "<worksheet><row><c><v>4</v></c><c><v>7</v></c></row></worksheet>"}}));
  EXPECT_EQ(describe(read_graph(path("in.xlsx"))), "4-7");
}

}  // namespace
}  // namespace mfasp
