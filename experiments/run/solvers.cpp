#include "experiments/run/solvers.hpp"

#include <cmath>
#include <fstream>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "experiments/files.hpp"
#include "io/cells/words.hpp"

namespace mfasp {
namespace {

struct Ready {
  std::string_view name;
  const char* format;
  /// One thread, wall-clock time, and no gap within which a solution passes for optimal.
  const char* arguments;
  const char* install;
};

constexpr const char* from_conda =
    "scripts/solvers, or micromamba install -c conda-forge highs scip";
constexpr std::array<Ready, 4> ready_solvers{{
    {"cbc", "mps", "{model} timeMode elapsed seconds {time_limit} solve solution {answer}",
     "apt install coinor-cbc"},
    {"highs", "mps",
     "--time_limit {time_limit} --solution_file {answer} --options_file /dev/stdin {model} <<END\n"
     "mip_rel_gap = 0\nthreads = 1\nlog_file = /dev/null\nEND",
     from_conda},
    {"scip", "mps",
     "-c 'set limits time {time_limit} read {model} optimize write solution {answer} quit'",
     from_conda},
    {"clasp", "old-wcnf",
     "--opt-strategy=usc --opt-usc-shrink=min --quiet=1 --time-limit={whole_seconds} {model} > "
     "{answer}",
     "apt install clasp"},
}};

/// Without their quotes. Operators part words too.
std::vector<std::string> shell_words(const std::string& command) {
  std::vector<std::string> words(1);
  char quote = 0;
  for (const char c : command) {
    if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
      quote = quote == 0 ? c : '\0';
    } else if (quote == 0 && std::string_view(" \t\n;&|()<>=").find(c) != std::string_view::npos) {
      words.emplace_back();
    } else {
      words.back() += c;
    }
  }
  return words;
}

/// What follows one of these phrases in the line, if it starts like a number.
std::string figure_after(std::string_view line, std::initializer_list<std::string_view> phrases) {
  const std::string text = lower_case(line);
  for (const std::string_view phrase : phrases) {
    const std::size_t at = text.find(phrase);
    if (at == std::string::npos) continue;
    const std::size_t start = text.find_first_not_of(" :=[+", at + phrase.size());
    if (start < text.size() && is_digit(text[start]))
      return text.substr(start, text.find_first_of(" ,;)]\r", start) - start);
  }
  return {};
}

}  // namespace

Solver built_in_solver(const std::string& program, const std::string& algorithm) {
  return {algorithm,
          concat(shell_quoted(program), " solve {graph} --algorithm ", algorithm,
                 " --time-limit {time_limit} --threads 1 -o {solution}"),
          true};
}

std::vector<std::string> ready_solver_names() { return names_of(ready_solvers); }

Solver ready_solver(const std::string& program, const std::string& name) {
  const Ready& ready = ready_solvers.at(choose("ready solver", name, ready_solver_names()));
  const std::string beside = fs::path(program).parent_path() / name;
  const std::string path = !find_program(name) && find_program(beside) ? beside : name;
  return {name, concat(shell_quoted(path), ' ', ready.arguments), false, ready.format};
}

Solver users_solver(std::string name, std::string command, const std::string& format) {
  const bool on_model =
      command.find("{model}") != std::string::npos || command.find("{answer}") != std::string::npos;
  return {std::move(name), std::move(command), false, on_model ? format : ""};
}

std::optional<std::string> missing_program(const Solver& solver) {
  const std::string command(trim(solver.command));
  const std::string first = shell_words(command)[0];
  const bool is_assignment = command.starts_with(first + '=');
  const bool is_expanded = first.find_first_of("$`{~*?[\\#") != std::string::npos;
  if (first.empty() || is_assignment || is_expanded) return std::nullopt;
  if (run_program({"/bin/sh", "-c", "command -v -- " + shell_quoted(first)}).status == 0)
    return std::nullopt;

  const auto* const ready = std::ranges::find(ready_solvers, first, &Ready::name);
  return concat("solver ", in_quotes(solver.name), " needs the program ", in_quotes(first),
                ", which is not found; ",
                ready == ready_solvers.end() ? "install it, or give its path"
                                             : concat("to install it, run ", ready->install));
}

std::string fingerprint(const Solver& solver) {
  std::string all = solver.command;
  for (const std::string& word : shell_words(solver.command)) {
    std::error_code ignored;
    const bool is_script = among(extension_of(word), {"py", "sh", "bash", "pl", "rb", "jl", "js",
                                                      "jar", "r", "m", "lua", "awk"});
    const std::string path =
        is_script && fs::exists(word, ignored) ? word : find_program(word).value_or("");
    if (fs::is_regular_file(path, ignored)) all += sha256_of_file(path);
  }
  return sha256(all);
}

std::vector<std::string> last_lines(const std::string& path, std::streamoff bytes) {
  std::ifstream file(path, std::ios::ate);
  file.seekg(std::max<std::streamoff>(0, file.tellg() - bytes));
  std::vector<std::string> lines;
  for (std::string line; std::getline(file, line);) {
    std::ranges::replace_if(
        line, [](char c) { return c < ' ' || c > '~'; }, ' ');
    if (!trim(line).empty()) lines.emplace_back(trim(line));
  }
  return lines;
}

std::optional<Fraction> bound_in(const std::string& log) {
  constexpr std::streamoff summary_bytes = 100'000;
  std::optional<Fraction> bound;
  for (const std::string& line : last_lines(log, summary_bytes)) {
    // Those of mfasp and CBC, HiGHS and SCIP, CBC while it runs, Gurobi, and clasp.
    const std::string figure = figure_after(line, {"lower bound", "lower_bound\"", "dual bound",
                                                   "best possible", "best bound", "c bounds"});
    // Solvers write infinity as 1e20 or more.
    if (is_number(figure) && std::strtod(figure.c_str(), nullptr) < 1e19)
      bound = parse_fraction(figure, true);
  }
  return bound;
}

Fraction cost_bound(const Model& model, const Fraction& objective) {
  // The optimum is a multiple of 1/divisor. The margin is for the digits that a solver prints.
  const double steps = (objective * model.divisor).approximate();
  const Fraction least(static_cast<Amount>(std::ceil(steps - 1e-2 - 1e-7 * steps)), model.divisor);
  return std::max<Fraction>(model.cost_at ? model.cost_at(least) : least / model.scale, 0);
}

std::string version_in(const std::string& log) {
  constexpr int greeting_lines = 20;
  std::ifstream file(log);
  std::string line;
  for (int count = 0; count < greeting_lines && std::getline(file, line); ++count) {
    if (std::string figure = figure_after(line, {"version", "running highs"}); !figure.empty())
      return figure;
  }
  return {};
}

}  // namespace mfasp
