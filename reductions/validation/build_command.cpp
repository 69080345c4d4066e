#include "reductions/validation/build_command.hpp"

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "core/fraction.hpp"
#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/stop.hpp"
#include "core/temporary_folder.hpp"
#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/front_door/detect/block_graph.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_printed_bytes = 1'000'000;
constexpr std::uintmax_t most_graph_bytes = 1'000'000'000;

/// How the command names the graph's file. So do messages, since its true path is soon gone.
constexpr const char* graph_placeholder = "{graph}";

/// The error, ending with what the program said last.
InputError with_last_words(const InputError& error, const Finished& run) {
  const std::string words = last_words(trim(run.error).empty() ? run.out : run.error);
  if (words.empty()) return error;

  const std::string ending = ". Its last words:\n" + words;
  if (!error.advice().empty()) return error.advising(error.advice() + ending);
  return InputError(error.cause() + ending).at(error.place());
}

[[noreturn]] void refuse(const Finished& run, const std::string& deed,
                         const std::string& advice = {}) {
  throw with_last_words(InputError("the --build program " + deed, advice), run);
}

bool is_too_large(const std::string& graph_path) {
  std::error_code absent;
  const std::uintmax_t bytes = std::filesystem::file_size(graph_path, absent);
  return !absent && bytes > most_graph_bytes;
}

/// Throws unless the program ends well, in time and within its limits.
Finished run_within_limits(const std::string& line, double seconds, const std::string& graph_path,
                           const Stop& stop) {
  bool printed_too_much = false;
  bool wrote_too_much = false;
  Finished run = run_contained({"/bin/sh", "-c", line}, Stop(seconds), [&](std::size_t printed) {
    if (printed > most_printed_bytes) printed_too_much = true;
    if (is_too_large(graph_path)) wrote_too_much = true;
    return printed_too_much || wrote_too_much || stop.requested();
  });
  stop.throw_if_requested();

  if (wrote_too_much) refuse(run, "wrote a graph of more than 1 GB", "write it in block form");
  if (printed_too_much) refuse(run, "printed more than 1 MB");
  if (run.stopped) {
    refuse(run, concat("did not end within ", fixed(seconds, 1), " s (--case-limit allows more)"));
  }
  if (run.status != 0) refuse(run, concat("exited with status ", run.status));
  return run;
}

/// b + s x.
struct LinearCost {
  Fraction base;
  Fraction slope;
};

struct LinearClaim {
  std::optional<LinearCost> low;
  std::optional<LinearCost> high;

  CostRange operator()(const Fraction& x) const {
    CostRange range;
    if (low) range.low = low->base + low->slope * x;
    if (high) range.high = high->base + high->slope * x;
    return range;
  }
};

std::optional<LinearCost> parse_cost(std::string_view base, std::string_view slope) {
  try {
    return LinearCost{parse_fraction(base), parse_fraction(slope)};
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// "b s" claims both bounds. "<= b s" and ">= b s" claim one each, and may stand together.
std::optional<LinearClaim> parse_claim(std::string_view text) {
  constexpr std::size_t words_a_side = 3;
  std::vector<std::string_view> words = words_of(text);
  if (words.size() == 2) words = {">=", words[0], words[1], "<=", words[0], words[1]};
  if (words.empty() || words.size() % words_a_side != 0) return std::nullopt;

  LinearClaim claim;
  for (std::size_t at = 0; at < words.size(); at += words_a_side) {
    std::optional<LinearCost>& side = words[at] == "<=" ? claim.high : claim.low;
    if (!among(words[at], {"<=", ">="}) || side) return std::nullopt;

    side = parse_cost(words[at + 1], words[at + 2]);
    if (!side) return std::nullopt;
  }
  return claim;
}

LinearClaim printed_claim(const Finished& run) {
  const std::string text = replace_all(run.out, "\n", " ");
  if (const auto claim = parse_claim(text)) return *claim;

  refuse(run,
         concat("printed ", trim(text).empty() ? "nothing" : in_quotes(trim(text)),
                ", where 'b s', '<= b s', '>= b s' or 'skip' belongs, for numbers b and s"),
         "print all else to standard error");
}

Built::SomeGraph written_graph(const std::string& path, const Finished& run,
                               const BuildCommand& command) {
  if (!std::filesystem::is_regular_file(path)) {
    refuse(run, concat("wrote no graph to ", graph_placeholder));
  }

  try {
    Input input = opened(Input(graph_placeholder, file_source(path)));
    Built::SomeGraph graph =
        read_any_graph(input, holds_block_graph(input) ? "blocks" : "dimacs").bare();
    for (const std::string& notice : input.take_notices()) command.notice(notice);
    return graph;
  } catch (const InputError& error) {
    throw with_last_words(error.within("the --build program wrote a bad graph"), run);
  }
}

std::optional<Built> build(const SourceProblem& problem, const BuildCommand& command,
                           const Source& source, const Stop& stop) {
  const TemporaryFolder folder;
  const std::string source_path = folder.path() + "/source." + problem.extension;
  const std::string graph_path = folder.path() + "/graph.col";
  problem.write(source_path, source);

  const std::string line = fill_in(
      command.text, {{"source", source_path}, {"k", concat(source.k)}, {"graph", graph_path}});
  const Finished run = run_within_limits(line, command.seconds, graph_path, stop);
  if (trim(run.out) == "skip") return std::nullopt;

  Built built;
  built.range = printed_claim(run);
  built.graph = written_graph(graph_path, run, command);
  return built;
}

/// Every case would repeat the notices of the first.
BuildCommand with_one_notice(BuildCommand command) {
  const auto told = std::make_shared<std::atomic<bool>>(false);
  command.notice = [told, notice = command.notice](const std::string& text) {
    if (!told->exchange(true)) notice(text + " (said only once)");
  };
  return command;
}

}  // namespace

TimedBuilder by_command(const SourceProblem& problem, const BuildCommand& command) {
  if (command.text.find(graph_placeholder) == std::string::npos) {
    throw InputError("--build needs {graph} in its command, for the file that it is to write");
  }
  if (!problem.takes_k && command.text.find("{k}") != std::string::npos) {
    throw InputError(problem.name + " has no {k}");
  }

  return [&problem, quiet = with_one_notice(command)](const Source& source, const Stop& stop) {
    return build(problem, quiet, source, stop);
  };
}

}  // namespace mfasp
