#include "solver/search/milp_process.hpp"

#include <gtest/gtest.h>

#include <vector>

namespace mfasp {
namespace {

TEST(MilpProcess, EachFieldOfTheNewsArrives) {
  MilpProcess child("the child", [](const TellMilpNews& tell) {
    tell({std::vector<char>{1, 0, 1}, -7, true, "broken invariant"});
    tell({});
  });
  std::vector<MilpNews> heard;
  while (!child.ended()) {
    for (const MilpNews& news : child.run_for(1)) heard.push_back(news);
  }

  ASSERT_EQ(heard.size(), 2);
  EXPECT_EQ(heard[0].solution, (std::vector<char>{1, 0, 1}));
  EXPECT_EQ(heard[0].lower_bound, -7);
  EXPECT_TRUE(heard[0].finished);
  EXPECT_EQ(heard[0].fault, "broken invariant");
  EXPECT_FALSE(heard[1].solution || heard[1].lower_bound || heard[1].finished);
  EXPECT_EQ(heard[1].fault, "");
  EXPECT_EQ(child.failure(), "");
}

}  // namespace
}  // namespace mfasp
