#include "cli/commands/map_forward.hpp"

#include <string>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "cli/writing.hpp"
#include "core/any_stabilizer.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/front_door/open.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::cli {
namespace {

const std::vector<std::string> first_line_names{"size", "member"};

FirstLine first_line_of(const Arguments& arguments) {
  if (!arguments.has("first-line")) return FirstLine::unknown;
  const bool is_size = choose("--first-line", arguments.text("first-line"), first_line_names) == 0;
  return is_size ? FirstLine::size : FirstLine::member;
}

Status run(const Arguments& arguments) {
  refuse_overwriting(arguments, arguments.operands);
  Output output(arguments.required("output"));
  const CheckedRecord record = load_record(arguments.operands[0]);
  Input cover = open_handed_in(arguments.operands[1], arguments.text("encoding"));
  const Members members = record.read_cover(cover, first_line_of(arguments));
  notify(cover.take_notices());

  const ProgressLine progress("building the reduced graph");
  const AnyStabilizer stabilizer =
      record.build(record.record.form, max_edges(arguments)).map_forward(members);
  write_solution(output, stabilizer, record.names);

  const Half cost = cost_of(stabilizer);
  answer(arguments, Json::object({{"cost", cost}}), {row("cost", to_string(cost))});
  return done;
}

}  // namespace

Command map_forward_command() {
  return {
      "map-forward",
      {"RECORD COVER -o SOLUTION"},
      "turn a cover into a stabilizer of the reduced graph",
      "Builds the stabilizer that an answer to the source instance stands for. RECORD is the "
      "file that 'reduce' wrote beside the graph. COVER is a file that names all chosen sets "
      "or vertices, separated by white space, or the JSON that map-back prints. A name with a "
      "blank in it needs double quotes. COVER may also be a solution of the PACE challenge, whose "
      "first line is its size.",
      {"reduced.col.reduction.json cover.txt -o forward.json"},
      {2, 2},
      {output_flag("SOLUTION", "where to write the stabilizer"),
       {"first-line", "WHAT",
        "size or member: what a number alone on COVER's first line is, where both fit", 0, false,
        first_line_names},
       max_edges_flag(),
       encoding_flag()},
      run};
}

}  // namespace mfasp::cli
