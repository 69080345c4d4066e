#include "tests/support.hpp"

#include <gtest/gtest.h>
#include <stdlib.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <vector>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "tests/basics.hpp"

namespace mfasp {

namespace fs = std::filesystem;

/// For mfasp, and for HiGHS and SCIP, which scripts/solvers puts beside it.
[[maybe_unused]] const int path_is_set =
    setenv("PATH", concat(MFASP_PROGRAM_FOLDER ":", std::getenv("PATH")).c_str(), 1);

std::string describe(const NamedGraph& named) {
  const auto& [graph, names] = named;
  std::vector<std::string> edges;
  std::vector<std::string> isolated;
  for (const auto [u, v] : graph.edges()) {
    edges.push_back(concat(std::min(names[u], names[v]), '-', std::max(names[u], names[v])));
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) == 0) isolated.push_back(names[v]);
  }
  std::ranges::sort(edges);
  std::ranges::sort(isolated);
  return join(edges, " ") + (isolated.empty() ? "" : " | " + join(isolated, " "));
}

std::string describe(const SetSystem& system) {
  std::vector<std::string> sets;
  for (const std::vector<Element>& set : system.sets) {
    std::vector<std::string> names;
    names.reserve(set.size());
    for (const Element element : set) names.push_back(system.element_names[element]);
    std::ranges::sort(names);
    sets.push_back(system.set_names[sets.size()] + ": " + join(names, " "));
  }
  std::ranges::sort(sets);
  return join(sets, "; ");
}

NamedGraph graph_from(std::string_view text, const std::string& name, const std::string& format) {
  Input input = opened(Input(name, text));
  return read_one_graph(input, format);
}

SetSystem sets_from(std::string_view text, const std::string& name, const std::string& format) {
  Input input = opened(Input(name, text));
  return read_sets(input, format);
}

std::vector<std::string> offers_in(const std::string& message) {
  std::vector<std::string> offers;
  for (std::size_t at = message.find("(--"); at != std::string::npos;
       at = message.find("(--", at + 1)) {
    offers.push_back(message.substr(at + 1, message.find(')', at) - at - 1));
  }
  return offers;
}

std::string source_path(const std::string& relative) { return MFASP_SOURCE "/" + relative; }

std::string file_text(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

void Scratch::SetUp() {
  folder_ = fs::temp_directory_path() / "mfasp-test-XXXXXX";
  ASSERT_NE(mkdtemp(folder_.data()), nullptr);
  fs::copy(source_path("examples"), folder_);
}

void Scratch::TearDown() { fs::remove_all(folder_); }

void Scratch::write(const std::string& name, std::string_view text) const {
  std::ofstream(path(name)) << text;
}

void Scratch::write_table(const std::string& name, const std::vector<std::string>& columns,
                          const std::vector<Row>& rows) const {
  std::string text = csv_line(columns);
  for (const Row& row : rows) {
    std::vector<std::string> cells;
    for (const std::string& column : columns) cells.push_back(row[column]);
    text += csv_line(cells);
  }
  write(name, text);
}

bool Scratch::exists(const std::string& name) const { return fs::exists(path(name)); }

Finished Scratch::shell(const std::string& script) const {
  const std::string start = concat("set -eo pipefail; cd ", shell_quoted(folder_), '\n');
  return run_program({"bash", "-c", start + script}, {}, Stop(600));
}

std::string Scratch::ok(const std::string& script) const {
  const Finished finished = shell(script);
  EXPECT_EQ(finished.status, 0) << script << '\n' << finished.out << finished.error;
  return finished.out;
}

Row Scratch::json(const std::string& arguments, int status) const {
  const Finished finished = shell("mfasp " + arguments + " --json");
  EXPECT_EQ(finished.status, status) << arguments << '\n' << finished.error;
  EXPECT_EQ(std::ranges::count(finished.out, '\n'), 1) << finished.out;
  Input input("output", finished.out);
  Row row;
  for (const Json& field : parse_json(input).items) {
    row.set(field.key, field.kind == Json::Kind::string ? field.text : field.dump());
  }
  return row;
}

void Scratch::refused(const std::string& script, const std::string& cause) const {
  const Finished finished = shell(script);
  EXPECT_EQ(finished.status, 2) << script;
  EXPECT_EQ(finished.out, "") << script;
  EXPECT_TRUE(contains(finished.error, cause)) << script;
}

}  // namespace mfasp
