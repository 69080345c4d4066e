// Users keep answers to the model `kernel`, so no change to the solver may show in its bytes.
#include <gtest/gtest.h>

#include <map>
#include <string>

#include "experiments/sha256.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using KernelModelFile = Scratch;

// In these graphs many components of one price compete for seats, so ties must be broken.
TEST_F(KernelModelFile, HasTheBytesThatWereReleased) {
  const std::map<std::string, std::string> released{
      {"tutte=40 components=45 singletons=15 p=0.03", "9d60ab9298a8"},
      {"tutte=300 components=330 singletons=100 p=0.003", "d37bc50198f4"},
      {"tutte=300 components=330 singletons=100 p=0.003 size=11 q=0.6", "fe919fc08c08"},
      {"tutte=2000 components=2100 singletons=600 p=0.001 size=3", "772c7884b8bb"}};
  for (const auto& [parameters, hash] : released) {
    ok("mfasp generate gallai-edmonds " + parameters + " -o graph.col");
    ok("mfasp export graph.col --model kernel -o model.lp");
    EXPECT_EQ(sha256(read("model.lp")).substr(0, hash.size()), hash) << parameters;
  }
}

}  // namespace
}  // namespace mfasp
