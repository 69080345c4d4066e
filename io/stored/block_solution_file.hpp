// Reading a solution in block form.
#pragma once

#include <optional>

#include "io/text/json_reader.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

struct BlockSolutionFile {
  BlockStabilizer stabilizer;
  std::optional<Half> stated_cost;
  bool claims_optimal = false;
};

[[nodiscard]] bool holds_block_solution(const JsonReader& json);
[[nodiscard]] BlockSolutionFile read_block_solution(const JsonReader& json);

}  // namespace mfasp
