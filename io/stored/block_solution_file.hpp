// Reading a solution in block form.
#pragma once

#include "core/basics.hpp"
#include "io/bytes/extension.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "io/text/json_reader.hpp"
#include "mfasp/block_graph.hpp"

namespace mfasp {

struct BlockSolutionFile {
  BlockStabilizer stabilizer;
  std::optional<Half> stated_cost;
  bool claims_optimal = false;
};

[[nodiscard]] bool holds_block_solution(const JsonReader& json);
[[nodiscard]] BlockSolutionFile read_block_solution(const JsonReader& json);

}  // namespace mfasp
