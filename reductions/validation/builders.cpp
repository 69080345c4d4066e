#include "reductions/validation/builders.hpp"

#include <filesystem>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/size.hpp"
#include "core/stop.hpp"
#include "core/temporary_folder.hpp"
#include "generators/mkec/mkec_construction.hpp"
#include "io/files.hpp"
#include "io/stored/block_file.hpp"
#include "reductions/instance.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// Past this the block form is far quicker, and the explicit graph cannot be drawn.
constexpr std::uint64_t most_explicit_edges = 3000;
constexpr std::size_t most_printed_bytes = 1'000'000;
constexpr std::uintmax_t most_graph_bytes = 1'000'000'000;

[[noreturn]] void refuse(const std::string& what, const Finished& run) {
  const std::string words = last_words(trim(run.error).empty() ? run.out : run.error);
  throw InputError(
      concat("the --build program ", what, words.empty() ? "" : ". Its last words:\n", words));
}

Finished run_checked(const BuildCommand& command, const std::string& line, const std::string& graph,
                     const Stop& stop) {
  std::string excess;
  const Finished run =
      run_contained({"/bin/sh", "-c", line}, Stop(command.seconds), [&](std::size_t printed) {
        std::error_code absent;
        const std::uintmax_t written = fs::file_size(graph, absent);
        if (printed > most_printed_bytes) excess = "printed more than 1 MB";
        if (!absent && written > most_graph_bytes)
          excess = "wrote a graph of more than 1 GB; write it in block form";
        return !excess.empty() || stop.requested();
      });
  stop.throw_if_requested();
  if (!excess.empty()) refuse(excess, run);
  if (run.stopped)
    refuse(
        concat("did not end within ", fixed(command.seconds, 1), " s (--case-limit allows more)"),
        run);
  if (run.status != 0) refuse(concat("exited with status ", run.status), run);
  return run;
}

/// "b s" claims both bounds. "<= b s" and ">= b s" claim one each, and may stand together.
std::function<CostRange(const Fraction&)> claim_in(const Finished& run) {
  const std::string flat = replace_all(run.out, "\n", " ");
  std::vector<std::string_view> words = words_of(flat);
  if (words.size() == 2) words = {">=", words[0], words[1], "<=", words[0], words[1]};
  try {
    std::map<std::string, std::pair<Fraction, Fraction>> sides;
    for (std::size_t at = 0; at + 2 < words.size() && among(words[at], {"<=", ">="}); at += 3)
      sides[std::string(words[at])] = {parse_fraction(words[at + 1]),
                                       parse_fraction(words[at + 2])};
    const auto range = [sides](const Fraction& x) {
      CostRange claim;
      for (const auto& [side, line] : sides)
        (side == "<=" ? claim.high : claim.low) = line.first + line.second * x;
      return claim;
    };
    if (!sides.empty() && words.size() == 3 * sides.size()) return range;
  } catch (const InputError&) {
    // The message below covers it.
  }
  refuse(concat("printed ", words.empty() ? "nothing" : in_quotes(trim(flat)),
                ", where 'b s', '<= b s', '>= b s' or 'skip' belongs, for numbers b and s; print "
                "all else to standard error"),
         run);
}

}  // namespace

Recipe with_source(Recipe recipe, const Source& source) {
  if (auto* mkec = std::get_if<Mkec>(&recipe.problem)) {
    mkec->source = {graph_of(source)};
    mkec->k = source.k;
  } else {
    std::get<SetCover>(recipe.problem).source = system_of(source);
  }
  return recipe;
}

Built built_from(const Maps& maps, std::optional<std::uint64_t> shuffle) {
  const auto cost = [at_0 = maps.cost_of(0), step = Half{maps.weight}](const Fraction& x) {
    return x * step + at_0;
  };
  if (buildable(size_of(maps.construction), most_explicit_edges)) {
    const auto own = std::make_shared<const Instance>(maps, shuffle);
    return {own->graph, cost, [own](const Built::SomeStabilizer& stabilizer) {
              return map_back(*own, solution_of(std::get<Stabilizer>(stabilizer))).members;
            }};
  }
  const auto own = std::make_shared<const BlockInstance>(maps, shuffle);
  return {own->graph, cost, [own](const Built::SomeStabilizer& stabilizer) {
            return map_back(*own, std::get<BlockStabilizer>(stabilizer)).members;
          }};
}

Builder built_in(const Recipe& recipe) {
  (void)maps_of(with_source(recipe, {2, {{0, 1}}, {{0, 1}}, 1}));
  return [recipe](const Source& source) -> std::optional<Built> {
    try {
      Maps maps = maps_of(with_source(recipe, source));
      if (std::holds_alternative<Mkec>(recipe.problem)) maps.base = Half{2 * Amount{source.k}};
      Built built = built_from(maps, std::nullopt);
      built.back = nullptr;
      return built;
    } catch (const TooFewCopies&) {
      return std::nullopt;
    }
  };
}

TimedBuilder by_command(const SourceProblem& problem, const BuildCommand& command) {
  if (command.text.find("{graph}") == std::string::npos)
    throw InputError("--build needs {graph} in its command, for the file that it is to write");
  if (!problem.takes_k && command.text.find("{k}") != std::string::npos)
    throw InputError(problem.name + " has no {k}");
  return [&problem, command](const Source& source, const Stop& stop) -> std::optional<Built> {
    const TemporaryFolder folder;
    const std::string given = folder.path() + "/source." + problem.extension;
    const std::string graph = folder.path() + "/graph.col";
    problem.write(given, source);
    const Finished run = run_checked(
        command,
        fill_in(command.text, {{"source", given}, {"k", concat(source.k)}, {"graph", graph}}),
        graph, stop);
    if (trim(run.out) == "skip") return std::nullopt;
    Built built{.range = claim_in(run)};
    if (!fs::is_regular_file(graph)) refuse("wrote no graph to {graph}", run);

    try {
      Input input(graph);
      built.graph = holds_block_graph(input) ? Built::SomeGraph(read_blocks(input))
                                             : read_one_graph(input, "dimacs").graph;
      for (const std::string& notice : input.take_notices())
        command.notice(replace_all(notice, graph, "{graph}"));
      return built;
    } catch (const InputError& error) {
      refuse("wrote a bad graph: " + replace_all(error.what(), graph, "{graph}"), run);
    }
  };
}

}  // namespace mfasp
