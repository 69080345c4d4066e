// save() of mfasp/worst.hpp: the record of a search as files.
#include "mfasp/files.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/solution.hpp"
#include "drawing/graph_picture.hpp"
#include "drawing/graphviz.hpp"
#include "io/bytes/output.hpp"
#include "io/stored/save_solution.hpp"
#include "io/stored/solution_formats.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/worst.hpp"
#include "reductions/check_solution.hpp"

namespace mfasp {
namespace {

std::string answer_text(const Worst& found) {
  std::vector<std::vector<Json>> subsidies;
  for (const auto& [edge, amount] : found.subsidies) {
    subsidies.push_back({edge.u + 1, edge.v + 1, Json::number(to_string(amount))});
  }
  const Json file = Json::object(
      {{"format", std::string(solution_format)}, {"version", solution_version}, {"c", subsidies}});
  return file.dump() + '\n';
}

/// With the witness that a picture needs. Nothing if only a tolerance made it valid.
std::optional<Solution> completed(const std::string& text, const Graph& graph) {
  Input input("the answer", text);
  CheckedSolution checked = check_solution(input, {.graph = NamedGraph{graph}});
  if (checked.violation) return std::nullopt;
  return std::get<Solution>(std::move(checked.solution));
}

/// Nothing if it is too large, or Graphviz is missing.
std::optional<std::string> picture(const Graph& graph, const std::optional<Solution>& solution) {
  try {
    return render(graph_picture({graph}, solution), "svg");
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

std::vector<std::string> save(const Worst& found, const std::string& folder) {
  const std::filesystem::path inside(folder);
  make_directory(folder);
  // Those of an earlier search would mislead.
  for (const char* name : {"graph.svg", "answer.json", "answer.svg", "optimum.json"}) {
    std::filesystem::remove(inside / name);
  }

  std::vector<std::string> written{inside / "graph.col"};
  write_graph(written.back(), {found.graph});
  const auto write = [&](const char* name, const std::optional<std::string>& text) {
    if (text) write_file(written.emplace_back(inside / name), *text);
  };

  std::optional<Solution> optimal;
  if (found.optimal) {
    save_solution(written.emplace_back(inside / "optimum.json"), *found.optimal, Names(), true);
    optimal = solution_of(*found.optimal);
  }
  write("graph.svg", picture(found.graph, optimal));

  if (found.optimal || found.invalid) write("answer.json", answer_text(found));
  if (found.optimal && !found.invalid) {
    const std::optional<Solution> answer = completed(answer_text(found), found.graph);
    if (answer) write("answer.svg", picture(found.graph, answer));
  }
  return written;
}

}  // namespace mfasp
