#include "cli/command_list.hpp"

#include <vector>

#include "cli/command.hpp"
#include "cli/commands/certify.hpp"
#include "cli/commands/convert.hpp"
#include "cli/commands/corpus.hpp"
#include "cli/commands/draw.hpp"
#include "cli/commands/export.hpp"
#include "cli/commands/generate.hpp"
#include "cli/commands/import.hpp"
#include "cli/commands/info.hpp"
#include "cli/commands/manual.hpp"
#include "cli/commands/map_back.hpp"
#include "cli/commands/map_forward.hpp"
#include "cli/commands/normalize.hpp"
#include "cli/commands/reduce.hpp"
#include "cli/commands/report.hpp"
#include "cli/commands/reproduce.hpp"
#include "cli/commands/roundtrip.hpp"
#include "cli/commands/run.hpp"
#include "cli/commands/solve.hpp"
#include "cli/commands/stability.hpp"
#include "cli/commands/validate.hpp"
#include "cli/commands/verify.hpp"
#include "cli/commands/worst.hpp"

namespace mfasp::cli {

const std::vector<Command>& commands() {
  static const std::vector<Command> all = [] {
    std::vector<Command> made{
        info_command(),        solve_command(),     verify_command(),   stability_command(),
        certify_command(),     normalize_command(), reduce_command(),   map_back_command(),
        map_forward_command(), roundtrip_command(), validate_command(), worst_command(),
        generate_command(),    convert_command(),   export_command(),   import_command(),
        draw_command(),        reproduce_command(), corpus_command(),   run_command(),
        run_task_command(),    report_command(),    manual_command()};
    for (Command& command : made) {
      command.flags.push_back({"json", "", "print one JSON object on one line"});
      command.flags.push_back({"help", "", "show this text", 'h'});
    }
    return made;
  }();
  return all;
}

std::vector<Command> public_commands() {
  std::vector<Command> all = commands();
  std::erase_if(all, [](const Command& command) { return command.hidden; });
  return all;
}

}  // namespace mfasp::cli
