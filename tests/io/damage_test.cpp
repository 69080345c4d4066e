// The fuzz targets on their seeds, and on a quick seeded stream of damage to those.
#include <gtest/gtest.h>

#include <cstddef>
#include <filesystem>
#include <string>

#include "core/random.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST(Damage, IsRefusedOrReadButNeverCrashes) {
  std::size_t targets = 0;
  for (const auto& file : std::filesystem::directory_iterator(source_path("tests/fuzz/seeds"))) {
    const std::string target = file.path().filename();
    const std::string seed = file_text(file.path());
    EXPECT_TRUE(fuzz(target, seed)) << target;
    Random random(seed.size());
    int refused = 0;
    for (int round = 0; round < 200; ++round) {
      std::string damaged =
          seed.substr(0, random.chance(1, 4) ? 1 + random.below(seed.size()) : seed.size());
      const char foreign =
          random.chance(1, 2) ? random.pick(seed) : static_cast<char>(random.below(256));
      damaged[random.below(damaged.size())] = foreign;
      refused += fuzz(target, damaged) ? 0 : 1;
      fuzz(target.substr(0, target.find('-')), damaged);
    }
    EXPECT_GT(refused, 0) << target;
    ++targets;
  }
  EXPECT_EQ(targets, 38U);
}

TEST(Damage, WhatFuzzingFoundStaysMended) {
  EXPECT_EQ(graph_from("# edges: 4x").graph.vertex_count(), 0U);
  // A header's isolated vertices take no memory for names.
  EXPECT_TRUE(graph_from("400000 1\n7 9\n", "in", "counted").names.numbered());
}

}  // namespace
}  // namespace mfasp
