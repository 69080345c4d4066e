// map-forward on a solution of the PACE challenge, whose first line is its size.
#include <gtest/gtest.h>

#include <string>

#include "tests/support.hpp"

namespace mfasp {
namespace {

class PaceCover : public Scratch {
 protected:
  void SetUp() override {
    Scratch::SetUp();
    // The sets 1 and 3 cover, and so do 2 and 4. A cover of x sets costs 4 + x/2.
    write("square.hgr", "p hs 4 4\n1 2\n2 3\n3 4\n1 4\n");
    ok("mfasp reduce setcover square.hgr --variant sparse -o r.col");
  }

  [[nodiscard]] std::string command(const std::string& cover, const std::string& options) const {
    write("cover.sol", cover);
    return "map-forward r.col.reduction.json cover.sol -o s.json " + options;
  }
  [[nodiscard]] std::string cost(const std::string& cover, const std::string& options = {}) const {
    return json(command(cover, options))["cost"];
  }
};

TEST_F(PaceCover, TheSizeIsKnownByCommentsOrByARepeatedName) {
  EXPECT_EQ(cost("c a solver's remark\n2\n1\nc \"more\n3\n"), "5");
  EXPECT_EQ(cost("2\n2\n4\n"), "5");
  refused("mfasp " + command("c cut short\n3\n1\n3\n", ""), "not the number of the lines");
}

TEST_F(PaceCover, AListOfNamesStaysOne) {
  EXPECT_EQ(cost("2 1 3\n"), "5.5");
  EXPECT_EQ(cost("4\n1\n3\n"), "5.5");
  // Without its first line, this is no cover.
  EXPECT_EQ(cost("1\n3\n"), "5");
  refused("mfasp " + command("1 3\nc 2\n", ""), "has no set 'c'");
}

TEST_F(PaceCover, WhereBothReadingsGiveACoverTheUserIsAsked) {
  refused("mfasp " + command("2\n1\n3\n", ""), "--first-line size");
  EXPECT_EQ(cost("2\n1\n3\n", "--first-line size"), "5");
  EXPECT_EQ(cost("2\n1\n3\n", "--first-line member"), "5.5");
}

}  // namespace
}  // namespace mfasp
