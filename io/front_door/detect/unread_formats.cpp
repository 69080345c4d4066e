#include "io/front_door/detect/unread_formats.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/detect/text_start.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

using Lines = std::vector<std::string_view>;

/// Nodes, a line "#", and edges between them.
bool is_tgf(const TextStart& start) {
  const std::size_t mark = start.text.find("\n#\n");
  std::set<std::string_view> ids;
  const auto is_new = [&](std::string_view line) { return ids.insert(Words(line).next()).second; };
  const auto edges = std::ranges::find_if_not(start.lines, is_new);
  if (edges == start.lines.begin() || edges == start.lines.end() || mark == std::string::npos) {
    return false;
  }
  const std::string_view between((edges - 1)->data(), edges->data());
  return between.find("\n#\n") != std::string_view::npos &&
         std::all_of(edges, start.lines.end(), [&](std::string_view line) {
           const Lines words = words_of(line);
           return words.size() > 1 && ids.contains(words[0]) && ids.contains(words[1]);
         });
}

/// Clauses without a problem line: a weight or h, literals, and a 0.
bool is_wcnf(const TextStart& start) {
  bool telling = start.extension == "wcnf";
  for (const std::string_view line : start.lines) {
    if (line[0] == 'c') continue;
    const Lines words = words_of(line);
    if (words.size() < 3 || std::ranges::find(words, "0") != words.end() - 1 ||
        !std::all_of(words.begin() + (words[0] == "h" ? 1 : 0), words.end(), is_number)) {
      return false;
    }
    telling = telling || words[0] == "h" || line.find('-') != std::string_view::npos;
  }
  return telling;
}

/// An objective as CPLEX or lp_solve write it, below any comments. It may fill all that we see.
bool is_lp(const TextStart& start) {
  const auto is_code = [](std::string_view line) { return line.find_first_of("\\/") != 0; };
  const auto line = std::ranges::find_if(start.lines, is_code);
  if (line == start.lines.end()) return false;
  const std::string word = lower_case(line->substr(0, line->find_first_of(" \t,;|:")));
  const bool spelled_out = among(word, {"minimize", "maximize", "minimise", "maximise"});
  return (spelled_out || among(word, {"min", "max", "minimum", "maximum"})) &&
         (start.has(">=") || start.has("<=") || (spelled_out && start.has("+")));
}

bool is_mps(const TextStart& start) {
  return start.with({"name", "rows", "*"}) && start.has("\nrows") && !start.has("\n*vertices");
}

struct Unread {
  /// Its possible first words, between bars.
  std::string_view marks;
  std::string_view what;
  std::string_view advice;
};

constexpr std::string_view convert_graph = "save it as GraphML, or its edges as CSV";
constexpr std::string_view convert_digraph6 = "nauty's underlyingg makes graph6 of it";
constexpr Unread by_first_words[]{
    {"version https://git-lfs", "a Git LFS pointer", "'git lfs pull' fetches the file itself"},
    {"/annex/objects/|../.git/annex/", "a git-annex pointer", "'git annex get' fetches the file"},
    {"404: not found|404 not found|403 forbidden", "a web server's error message", ""},
    {"```", "a block of Markdown", "remove its lines of backticks"},
    {">>digraph6<<", "digraph6", convert_digraph6},
    {"dl n=|dl n =|dl nr=|dl, n|dl\n", "UCINET DL, which is not read", convert_graph},
    {"leda.graph", "a LEDA graph, which is not read", convert_graph},
    {"@nodes", "a LEMON graph, which is not read", convert_graph},
    {"(tlp ", "a Tulip graph, which is not read", convert_graph},
    {"*node data|*tie data", "a NetDraw graph, which is not read", convert_graph},
    {"33d32945|section graph", "a SteinLib problem, which is not read", convert_graph},
    {"---|%yaml", "YAML, which is not read", convert_graph}};

/// For a format whose edges form a table below the line `mark`.
std::string convert_or_skip(const TextStart& start, std::string_view mark) {
  if (!start.has(concat('\n', mark))) return std::string(convert_graph);
  return concat(convert_graph, ", or read the edges alone, without isolated vertices (--skip ",
                start.lines_above(mark) + 1, " --columns 1,2 --no-header)");
}

}  // namespace

void refuse_unread_format(const Input& input, const TextStart& start) {
  const auto seems = [&](std::string_view what, std::string_view advice) {
    input.fail(concat("this seems to be ", what), std::string(advice));
  };

  for (const Unread& unread : by_first_words) {
    for (const std::string& mark : split(unread.marks, '|')) {
      if (start.with({mark})) seems(unread.what, unread.advice);
    }
  }

  if (start.with({"<"}) && (start.has("<!doctype html") || start.has("<html"))) {
    seems("a web page", "was the page saved in place of the file that it shows?");
  }
  if (is_mps(start)) seems("an MPS model, which is not read", "save its sets as CSV");
  if (is_lp(start)) seems("an LP model, which is not read", "save its sets as CSV");
  if (start.text.starts_with("#!/")) seems("a script", "");
  if (start.with({"&"}) && is_nauty_line(start.lines[0].substr(1))) {
    seems("digraph6", convert_digraph6);
  }
  if (problem_word(start.lines) == "wcnf" || is_wcnf(start)) {
    seems("a weighted formula (WCNF)", "only 'p cnf' is read");
  }
  if (start.with({"name"}) && start.has("\ndimension")) {
    seems("a TSPLIB problem, which is not read", convert_graph);
  }
  if (start.has("edges:\n") && start.has("- ")) seems("YAML, which is not read", convert_graph);
  if (start.with({"nodedef>"})) seems("GDF, which is not read", convert_or_skip(start, "edgedef>"));
  if (is_tgf(start)) {
    seems("Trivial Graph Format, which is not read", convert_or_skip(start, "#\n"));
  }
}

}  // namespace mfasp
