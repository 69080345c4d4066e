#include "experiments/run/solvers/output.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <initializer_list>
#include <ios>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/fraction.hpp"
#include "core/text.hpp"
#include "io/text/words.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

// How much of an output is searched for what.
constexpr std::streamoff last_words_bytes = 1000;
constexpr std::streamoff summary_bytes = 100'000;
constexpr int greeting_lines = 20;

/// Solvers write infinity as 1e20 or more.
constexpr double largest_bound = 1e19;

bool is_unprintable(char c) { return c < ' ' || c > '~'; }

std::vector<std::string> lines_at_end(const std::string& path, std::streamoff bytes) {
  std::ifstream file(path, std::ios::ate);
  file.seekg(std::max<std::streamoff>(0, file.tellg() - bytes));

  std::vector<std::string> lines;
  for (std::string line; std::getline(file, line);) {
    std::ranges::replace_if(line, is_unprintable, ' ');
    if (!trim(line).empty()) lines.emplace_back(trim(line));
  }
  return lines;
}

/// What follows one of these phrases in the line, if it starts like a number.
std::string figure_after(std::string_view line, std::initializer_list<std::string_view> phrases) {
  const std::string text = lower_case(line);
  for (const std::string_view phrase : phrases) {
    const std::size_t at = text.find(phrase);
    if (at == std::string::npos) continue;

    const std::size_t start = text.find_first_not_of(" :=[+", at + phrase.size());
    if (start < text.size() && is_digit(text[start])) {
      return text.substr(start, text.find_first_of(" ,;)]\r", start) - start);
    }
  }
  return {};
}

/// The lower bound that the line states, or empty.
std::string bound_figure(std::string_view line) {
  // RoundingSat and Exact put the upper bound first: "c bounds 12 >= 9 @ 0.5".
  const std::vector<std::string_view> words = words_of(line);
  if (words.size() >= 5 && words[0] == "c" && words[1] == "bounds" && words[3] == ">=") {
    return std::string(words[4]);
  }
  // Open-WBO: "c LB : 9".
  if (words.size() >= 3 && words[0] == "c" && among(words[1], {"LB", "LB:"})) {
    return figure_after(line, {"lb"});
  }
  // Those of mfasp and CBC, HiGHS and SCIP, CBC while it runs, Gurobi, and clasp.
  return figure_after(line, {"lower bound", "lower_bound\"", "dual bound", "best possible",
                             "best bound", "c bounds"});
}

}  // namespace

std::vector<std::string> last_lines(const std::string& path) {
  return lines_at_end(path, last_words_bytes);
}

std::optional<Fraction> bound_in(const std::string& path) {
  std::optional<Fraction> bound;
  for (const std::string& line : lines_at_end(path, summary_bytes)) {
    const std::string figure = bound_figure(line);
    if (is_number(figure) && std::strtod(figure.c_str(), nullptr) < largest_bound) {
      bound = parse_fraction(figure, true);
    }
  }
  return bound;
}

std::string version_in(const std::string& path) {
  std::ifstream file(path);
  std::string line;
  for (int count = 0; count < greeting_lines && std::getline(file, line); ++count) {
    std::string figure = figure_after(line, {"version", "running highs"});
    if (!figure.empty()) return figure;
  }
  return {};
}

bool log_claims_optimal(const std::string& path) {
  return std::ranges::any_of(lines_at_end(path, summary_bytes), [](const std::string& line) {
    return line.starts_with("Optimal solution found");
  });
}

bool says_unknown(const std::string& path) {
  std::vector<std::string> lines = lines_at_end(path, summary_bytes);
  std::erase_if(lines,
                [](const std::string& line) { return line == "c" || line.starts_with("c "); });
  return !lines.empty() && lines.back() == "s UNKNOWN";
}

bool says_time_is_up(const std::string& path) {
  std::ifstream file(path);
  std::string first_line;
  std::getline(file, first_line);
  return first_line.starts_with("Stopped on time");
}

}  // namespace mfasp
