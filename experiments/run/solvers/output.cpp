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

}  // namespace

std::vector<std::string> last_lines(const std::string& path) {
  return lines_at_end(path, last_words_bytes);
}

std::optional<Fraction> bound_in(const std::string& path) {
  std::optional<Fraction> bound;
  for (const std::string& line : lines_at_end(path, summary_bytes)) {
    // Those of mfasp and CBC, HiGHS and SCIP, CBC while it runs, Gurobi, and clasp.
    const std::string figure = figure_after(line, {"lower bound", "lower_bound\"", "dual bound",
                                                   "best possible", "best bound", "c bounds"});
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

bool says_time_is_up(const std::string& path) {
  std::ifstream file(path);
  std::string first_line;
  std::getline(file, first_line);
  return first_line.starts_with("Stopped on time");
}

}  // namespace mfasp
