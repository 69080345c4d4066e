#include "cli/commands/map_back.hpp"

#include <string>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "io/text/json.hpp"
#include "mfasp/fraction.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/maps.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  const Subject subject{.record = load_record(arguments.operands[0])};
  const Maps& maps = subject.record->maps;
  const CheckedSolution given = load_solution(arguments, subject);

  Json fields = Json::object();
  const std::string line = describe_cover(maps, given.cover.value(), fields, "edges");
  fields.set("stabilizer_cost", decimal(given.cost()));
  fields.set("size_bound", decimal(maps.size_bound(given.cost())));
  answer(arguments, fields, {row("stabilizer", "cost " + to_string(given.cost())), line});
  return done;
}

}  // namespace

Command map_back_command() {
  return {"map-back",
          {"RECORD SOLUTION"},
          "turn a stabilizer of a reduced graph into a cover",
          "Reads an answer to the source instance off any valid solution of its reduced graph. "
          "That answer, the cover, is a choice of sets or of vertices. RECORD is the file that "
          "'reduce' wrote beside the graph. A solution for another graph is refused.",
          {"reduced.col.reduction.json best.json"},
          {2, 2},
          {prune_flag(), tolerance_flag(), max_edges_flag()},
          run};
}

}  // namespace mfasp::cli
